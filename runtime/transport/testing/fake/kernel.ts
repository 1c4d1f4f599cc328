// A kernel with state, played in this process: its namespaces, and what a test can do to it from outside.

import { errnoNamed, refusal } from "../../../base/errno.ts";
import { NetlinkError, NlwasmError, PolicyError } from "../../../base/errors.ts";
import { boolean, check, checkOptions, integer, oneOf, satisfying, string } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import type { FamilyTypes, Spec } from "../../../spec/spec.ts";
import {
  type Host,
  type NamespaceChange,
  type NamespaceHandle,
  type NamespaceName,
  type Transport,
  transportOf,
} from "../../transport.ts";
import { FakeChannel, wrapChannel } from "../parts.ts";
import type { Call, Handlers, ServedFamily, Server } from "../serve.ts";
import { refuse } from "../served-messages.ts";
import { destroy, move, register, setCarrier, setUp } from "./link/changes.ts";
import { isVirtual } from "./link/message.ts";
import { draftLink, type Machine } from "./link/requests.ts";
import { withServedLinks } from "./link/served.ts";
import { serveNetwork, type Wrap } from "./namespace.ts";
import { LOOPBACK_INDEX, type Network } from "./network.ts";

/** A transport to a kernel that is played in this process. Handles that share it see the same network. */
export interface FakeKernel extends Transport {
  /** Plugs in a network card, which is down and has a carrier unless `carrier` is false. Gives its index. */
  addNic(
    name: string,
    options?: {
      readonly mac?: string | undefined;
      readonly mtu?: number | undefined;
      readonly carrier?: boolean | undefined;
      readonly netns?: string | undefined;
    },
  ): number;
  /** Plugs in or pulls the cable of a card that `addNic` made. */
  setCarrier(name: string, carrier: boolean, options?: { readonly netns?: string | undefined }): void;
  /**
   * Refuses one request with an errno such as `ENOMEM`: the next one of `operation`, such as `newroute` or `getlink`,
   * or else the next that would change something. Several calls fail as many requests.
   */
  failNext(code: string, options?: { readonly operation?: string | undefined }): void;
  /** How many of the failures that `failNext` asked for have met no request yet. */
  readonly unusedFailures: number;
  /** Serves a family in every namespace. Its handlers get the requests that the fake does not model. */
  serve<Types extends FamilyTypes>(spec: Spec<Types>, handlers: NoInfer<Handlers<Types>>): ServedFamily<Types>;
}

interface Namespace {
  readonly network: Network;
  readonly server: Server;
  readonly identity: string;
  /** What `apply` keeps, by owner. */
  readonly records: Map<number, string>;
  /** How many names, handles, sockets and descriptors keep it alive. */
  holders: number;
}

/** An undo names the first namespace by this file, to bring a link back to it. */
const OWN_FILE = /^\/proc\/(thread-)?self\/ns\/net$/;
const NAMED_FILES = /^(\/var)?\/run\/netns\//;

const nicName = satisfying<string>(
  "a name of 1 to 15 bytes",
  (name) => typeof name === "string" && /^[^\0]+$/.test(name) && new TextEncoder().encode(name).length <= 15,
);
const macText = satisfying<string>("a MAC address", (mac) => /^[\da-f]{2}(:[\da-f]{2}){5}$/i.test(string(mac)));

function failure(attempt: string, code: string, explanation?: string): NetlinkError {
  return refusal(attempt, { errno: errnoNamed(code)!, operation: "open", explanation });
}

class Kernel implements Machine {
  readonly faults: { readonly error: NetlinkError; readonly operation: string | undefined }[] = [];
  /** The names of the operations that are modelled. */
  readonly operations = new Set(["addnetns", "delnetns"]);
  readonly #all = new Set<Namespace>();
  readonly #named = new Map<string, Namespace>();
  readonly #files = new Map<number, Namespace>();
  readonly #watchers = new Set<(change: NamespaceChange) => void>();
  /** Each serves one of the test's families in a namespace. */
  readonly #additions: ((namespace: Namespace) => void)[] = [];
  readonly #initial: Namespace;
  #lastFile = 0;
  #lastMac = 0;

  constructor() {
    this.#initial = this.#create();
    setUp(this.#initial.network.link(LOOPBACK_INDEX), true);
  }

  newMac(): string {
    return `02fa${(++this.#lastMac).toString(16).padStart(8, "0")}`.match(/../g)!.join(":");
  }

  networkOfFile(fd: number): Network {
    if (!this.#files.has(fd)) throw refuse("EBADF");
    return this.#files.get(fd)!.network;
  }

  #failIfDue(name: string, attempt?: string): void {
    const at = this.faults.findIndex(({ operation }) => operation ? operation === name : !name.startsWith("get"));
    if (at < 0) return;
    const { error } = this.faults.splice(at, 1)[0]!;
    throw attempt === undefined ? error : failure(attempt, error.code, error.kernelMessage);
  }

  readonly #withFaults: Wrap = (handlers) => {
    const wrap = ([name, handler]: [string, (...given: unknown[]) => unknown]) => {
      this.operations.add(name);
      return [name, (...given: unknown[]) => {
        const { create, replace } = given[1] as Call;
        // An add that may neither create nor replace only asks whether a route is there.
        if (name !== "newroute" || create || replace) this.#failIfDue(name);
        return handler(...given);
      }];
    };
    return Object.fromEntries(
      Object.entries(handlers).map((
        [way, byName],
      ) => [way, Object.fromEntries(Object.entries<never>(byName).map(wrap))]),
    );
  };

  #create(): Namespace {
    const served = serveNetwork(this, this.#withFaults);
    const namespace = { ...served, identity: crypto.randomUUID(), records: new Map(), holders: 1 };
    for (const add of this.#additions) add(namespace);
    this.#all.add(namespace);
    return namespace;
  }

  /** A namespace ends with its last holder. Its cards go back to the first namespace, and its other links are deleted. */
  #release(namespace: Namespace): void {
    if (--namespace.holders > 0) return;
    const home = this.#initial.network;
    for (const link of namespace.network.links.values()) {
      if (isVirtual(link)) destroy(link);
      else if (link.kind === "nic") move(link, home, home.linksByName.has(link.name) ? `dev${link.index}` : link.name);
    }
    this.#all.delete(namespace);
    for (const { network } of this.#all) network.ids.delete(namespace.network);
  }

  /** Gives a function that lets the namespace go, however often it is called. */
  #hold(namespace: Namespace): () => void {
    let isHeld = true;
    namespace.holders++;
    return () => void (isHeld && (isHeld = false, this.#release(namespace)));
  }

  #lookFor(name: NamespaceName | undefined): Namespace | undefined {
    if (name === undefined || OWN_FILE.test(String(name))) return this.#initial;
    return typeof name === "string" ? this.#named.get(name.replace(NAMED_FILES, "")) : undefined;
  }

  find(attempt: string, name: NamespaceName | undefined): Namespace {
    const namespace = this.#lookFor(name);
    if (namespace) return namespace;
    if (typeof name === "string" && !name.replace(NAMED_FILES, "").includes("/")) {
      throw failure(attempt, "ENOENT", `there is no namespace ${quote(name)}`);
    }
    const reason = "the fake kernel does not model the namespaces of processes and files; give a name";
    throw failure(attempt, "EOPNOTSUPP", reason);
  }

  #hostOf({ records, identity }: Namespace): Host {
    const announce = (change: NamespaceChange) => this.#watchers.forEach((watcher) => watcher(change));
    const methods = {
      listNamespaces: () => [...this.#named.keys()].sort(),
      addNamespace: (attempt: string, name: string) => {
        this.#failIfDue("addnetns", attempt);
        if (this.#named.has(name)) throw failure(attempt, "EEXIST");
        this.#named.set(name, this.#create());
        announce({ action: "new", name });
      },
      deleteNamespace: (attempt: string, name: string) => {
        this.#failIfDue("delnetns", attempt);
        const namespace = this.find(attempt, name);
        this.#named.delete(name);
        announce({ action: "delete", name });
        this.#release(namespace);
      },
      openNamespaceFile: (attempt: string, name: NamespaceName) => {
        const namespace = this.find(attempt, name);
        namespace.holders++;
        this.#files.set(++this.#lastFile, namespace);
        return this.#lastFile;
      },
      closeNamespaceFile: (fd: number) => {
        const namespace = this.#files.get(fd);
        if (this.#files.delete(fd)) this.#release(namespace!);
      },
      watchNamespaces: (_: string, listener: (change: NamespaceChange) => void) => {
        this.#watchers.add(listener);
        return { close: () => Promise.resolve(void this.#watchers.delete(listener)) };
      },
      readRecord: (owner: number) => records.get(owner),
      listRecords: () => [...records.keys()],
      writeRecord: (owner: number, text: string | null) =>
        void (text === null ? records.delete(owner) : records.set(owner, text)),
      identify: () => identity,
    } satisfies Partial<Record<keyof Host, unknown>>;
    const promising = (
      [name, method]: [string, (...given: never[]) => unknown],
    ) => [name, async (...given: never[]) => await method(...given)];
    return Object.fromEntries(Object.entries(methods).map(promising));
  }

  enter(name: NamespaceName | undefined): NamespaceHandle {
    const namespace = this.find("entering a namespace", name);
    return {
      host: this.#hostOf(namespace),
      open: (protocol, { allNamespaces }) => {
        if (allNamespaces) {
          return Promise.reject(
            new NlwasmError("UNSUPPORTED", "the fake kernel does not model allNamespaces; watch each one"),
          );
        }
        const [channel, release] = [new FakeChannel(namespace.server, protocol, name), this.#hold(namespace)];
        return Promise.resolve(wrapChannel(channel, { close: () => channel.close().then(release) }));
      },
      isCurrent: () => Promise.resolve(this.#lookFor(name) === namespace),
      close: this.#hold(namespace),
    };
  }

  serve<Types extends FamilyTypes>(spec: Spec<Types>, handlers: Handlers<Types>): ServedFamily<Types>["emit"] {
    const families = new WeakMap<Namespace, ServedFamily<Types>>();
    const add = (namespace: Namespace) =>
      void families.set(namespace, namespace.server.add(spec, withServedLinks(handlers, namespace.network, this)));
    this.#all.forEach(add);
    this.#additions.push(add);
    return (...event) => this.#all.forEach((namespace) => families.get(namespace)!.emit(...event));
  }
}

/**
 * Makes a kernel with namespaces, links, addresses, routes, rules and neighbours, which needs no root and no FFI. It
 * starts with `lo`, which is up. What it does not model is refused with `EOPNOTSUPP`.
 *
 * ```ts
 * await using net = await openRoute({ transport: fakeKernel() });
 * ```
 */
export function fakeKernel(): FakeKernel {
  if (arguments.length > 0) throw new PolicyError("fakeKernel takes no options; call addNic on it");
  const kernel = new Kernel();
  const transport = transportOf(async (name) => await kernel.enter(name));
  const serve: FakeKernel["serve"] = (spec, handlers) => ({ ...transport, emit: kernel.serve(spec, handlers), serve });
  return {
    ...transport,
    serve,
    get unusedFailures() {
      return kernel.faults.length;
    },
    addNic(name, options) {
      const attempt = `adding the card ${quote(check("adding a card", name, nicName, "name"))}`;
      checkOptions(options, { mac: macText, mtu: integer(0), carrier: boolean, netns: string });
      const { mac, mtu, carrier = true, netns } = options ?? {};
      const { network } = kernel.find(attempt, netns);
      try {
        const wanted = { ifname: name, ...mac && { address: mac.toLowerCase() }, ...mtu !== undefined && { mtu } };
        const link = Object.assign(draftLink(kernel, network, "nic", wanted), { carrier });
        register(link);
        return link.index;
      } catch (error) {
        throw error instanceof NetlinkError ? failure(attempt, error.code, error.kernelMessage) : error;
      }
    },
    setCarrier(name, carrier, options) {
      const attempt = `setting the carrier of ${quote(check("setting a carrier", name, string, "name"))}`;
      check(attempt, carrier, boolean, "carrier");
      checkOptions(options, { netns: string });
      const link = kernel.find(attempt, options?.netns).network.linksByName.get(name);
      if (!link) throw failure(attempt, "ENODEV");
      if (link.kind !== "nic") throw failure(attempt, "EOPNOTSUPP", "only a card that addNic made has a cable");
      setCarrier(link, carrier);
    },
    failNext(code, options) {
      checkOptions(options, { operation: oneOf([...kernel.operations]) });
      const error = refuse(check("failing a request", code, string, "code"), "failNext asked for this failure");
      kernel.faults.push({ error, operation: options?.operation });
    },
  };
}
