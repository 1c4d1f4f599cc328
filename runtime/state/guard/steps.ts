// A view's `tx`. It has only the methods that the registry names. The undo runs beneath it, where no manager is asked.

import { Deadline } from "../../base/deadline.ts";
import { check } from "../../base/input.ts";
import { Call } from "../../socket/call.ts";
import { Turns } from "../../base/turns.ts";
import { ignoreErrno } from "../../families/common/refusals.ts";
import type { FlowKey } from "../../families/conntrack/index.ts";
import { settingsIn } from "../../families/ethtool/resource.ts";
import { sysctlsOf, withoutKey } from "../../families/route/sysctl/resource.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Part } from "../../model/resource.ts";
import type { Action } from "../../model/step.ts";
import type { Listing } from "../../socket/listing.ts";
import type { CallOptions } from "../../socket/options.ts";
import { holdsKey, sysctlName } from "../../transport/sysctl-names.ts";
import { nameOfNamespace, type Namespace } from "../../transport/transport.ts";
import type { Engine } from "../change/engine.ts";
import type { Workspace } from "../change/plan/workspace.ts";
import type { Transaction } from "../change/types.ts";
import { byPath, PARTS, resourceOf } from "../registry.ts";
import { deepCopy } from "./copies.ts";
import type { Gate, Question, Tag } from "./gate.ts";

type Fields = Record<string, unknown>;
type Methods = Record<string, (...args: unknown[]) => unknown>;

const IN_TABLES = ["firewall.rules", "firewall.elements"];

const partNamed = (kind: string) => PARTS.find(({ name }) => name === kind)!;

/** A card's settings can be reached by group or as a whole, so a manager is asked about them under one kind. */
const askedKind = (kind: string) => kind.startsWith("ethtool.") ? "ethtool" : kind;

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function namespacesIn(value: unknown): unknown[] {
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([name, field]) =>
    name === "netns" && field !== undefined ? [nameOfNamespace(field as Namespace)] : namespacesIn(field)
  );
}

class Steps {
  readonly #tx: Transaction;
  readonly #gate: Gate;
  readonly #source: string;
  /** Finding a link takes time, in which a later step must not overtake. */
  readonly #turns = new Turns();
  #denial: { error: unknown } | undefined;
  #failure: { error: unknown } | undefined;

  constructor(tx: Transaction, gate: Gate, source: string) {
    this.#tx = tx;
    this.#gate = gate;
    this.#source = source;
  }

  /** Throws if a step was denied or failed, even one that the caller caught or never awaited. */
  async finish(): Promise<void> {
    await this.#turns.drain();
    const fault = this.#denial ?? this.#failure;
    if (fault) throw fault.error;
  }

  methodsOf({ name: kind, reads, writes }: Part): Methods {
    return Object.fromEntries(
      [...reads, ...Object.keys(writes)].map((operation) => [operation, (...args: unknown[]) => {
        if (operation === "list") return this.#list(kind, deepCopy(args));
        const step = operation.endsWith("Many")
          ? this.#changeMany(kind, operation, args)
          : this.#step(kind, operation, args);
        const ended = step.catch((error) => {
          // A read that finds nothing is the caller's to handle.
          if (!reads.includes(operation)) this.#failure ??= { error };
        });
        // A step copies its arguments at once and then waits for its turn, which it holds until it ends.
        void this.#turns.take(() => ended);
        return step;
      }]),
    );
  }

  #judging<T>(ask: () => T): T {
    if (this.#denial) throw this.#denial.error;
    try {
      return ask();
    } catch (error) {
      this.#denial = { error };
      throw error;
    }
  }

  #demand(question: Question, tag: Tag): void {
    this.#judging(() => this.#gate.demand({ ...question, kind: askedKind(question.kind), source: this.#source }, tag));
  }

  #call(kind: string, operation: string, args: unknown[]): unknown {
    const methods = partNamed(kind).path.split(".").reduce(
      (parent, name) => (parent as Fields)[name]!,
      this.#tx as unknown,
    ) as Methods;
    return methods[operation]!(...args);
  }

  #demandSecrets(operation: string, args: unknown[]): void {
    if (args.some((arg) => isObject(arg) && arg.secrets)) this.#demand({ kind: "secrets", operation }, "obj:modify");
  }

  #list(kind: string, args: unknown[]): Listing<unknown> {
    const question = { kind: askedKind(kind), operation: "list", source: this.#source };
    const isWithinTable = IN_TABLES.includes(kind);
    const demand = () => {
      this.#demand(question, "obj:list");
      this.#demandSecrets("list", args);
      // A rule or an element does not say which table it is in.
      if (isWithinTable) this.#demand({ ...question, fields: args[0] }, "obj:read");
    };
    const isVisible = (fields: unknown) =>
      isWithinTable || this.#judging(() => this.#gate.allows({ ...question, fields }, "obj:read"));
    const sifted = (objects: unknown[]) => {
      const kept = objects.filter(isVisible);
      demand();
      return kept;
    };
    demand();
    const listing = this.#call(kind, "list", args) as Listing<unknown>;
    const turn = async () => {
      await this.#turns.idle;
      demand();
    };
    return {
      async *[Symbol.asyncIterator]() {
        await turn();
        for await (const object of listing) yield* sifted([object]);
      },
      async *batches(options?: CallOptions) {
        await turn();
        for await (const batch of listing.batches(options)) yield sifted(batch);
      },
      async toArray(options?: CallOptions) {
        await turn();
        return sifted(await listing.toArray(options));
      },
    };
  }

  async #step(kind: string, operation: string, given: unknown[]): Promise<unknown> {
    const earlier = this.#turns.idle;
    const { gather } = partNamed(kind);
    const args = deepCopy(gather ? await gather(operation, given, new Call(new Deadline(kind, undefined))) : given);
    await earlier;
    if (partNamed(kind).reads.includes(operation)) return await this.#read(kind, operation, args);
    await this.demandWrite(kind, operation, args);
    return await this.#call(kind, operation, args);
  }

  /** A link that `args` name is then named by its index. */
  async demandWrite(
    kind: string,
    operation: string,
    args: unknown[],
    links = new Map<unknown, unknown>(),
  ): Promise<void> {
    this.#demand({ kind, operation }, "obj:modify");
    for (const netns of namespacesIn(args)) {
      this.#demand({ kind: "namespaces", operation, fields: { netns } }, "obj:modify");
    }
    const [subject, change] = args;
    if (operation === "create") {
      this.#demand({ kind, operation, fields: { name: subject } }, "obj:modify");
    } else if (kind.startsWith("firewall")) {
      // The rule or the elements are the change, and the options come last.
      const own = IN_TABLES.includes(kind) ? change : undefined;
      for (const fields of [subject].flat()) this.#demand({ kind, operation, fields, change: own }, "obj:modify");
    } else if (kind === "sysctl") {
      // Judged by the one spelling of each name, whichever was given.
      const step = { action: operation as Action, objects: [subject] };
      for (const sysctl of check("setting sysctls", step, () => sysctlsOf(step))) {
        this.#demand({ kind, operation: "set", fields: withoutKey(sysctl) }, "obj:modify");
      }
    } else if (askedKind(kind) === "ethtool") {
      // Judged as it is, and then named by index, as a link's own settings are.
      const link = await this.#tx.links.get(subject as LinkReference);
      const fields = { link: args[0] = link.index, name: link.name };
      this.#demand({ kind, operation: "set", fields, change: settingsIn(kind, change), link }, "obj:modify");
    } else if (kind === "flows") {
      // Judged as it is, and then named by its id, as a key could pair one flow's tuple with another's.
      const fields = args[0] = await this.#tx.conntrack.flows.get(subject as FlowKey);
      const mark = operation === "mark" ? { mark: change, mask: (args[2] as Fields | undefined)?.mask } : undefined;
      this.#demand({ kind, operation, fields, change: mark }, "obj:modify");
    } else if (kind === "country") {
      this.#demand({ kind, operation, fields: { country: String(subject).toUpperCase() } }, "obj:modify");
    } else if (kind === "sar") {
      this.#demand({ kind, operation, fields: await this.#radio(args), change: { limits: change } }, "obj:modify");
    } else if (kind === "wifi" && operation === "add" && isObject(subject)) {
      const named = [subject.radio];
      const { name: radio } = await this.#radio(named);
      this.#demand({ kind, operation, fields: { ...subject, radio } }, "obj:modify");
      args[0] = { ...subject, radio: named[0] };
    } else if (["links", "wireguard", "wifi"].includes(kind) && operation !== "add") {
      // Judged as it is, and then named by index, so that an alternative name or a forged object changes nothing.
      const fields = await this.#tx.links.get((isObject(subject) ? subject.index : subject) as LinkReference);
      this.#demand({ kind, operation, fields, change: operation === "delete" ? undefined : change }, "obj:modify");
      args[0] = fields.index;
    } else {
      await this.#demandChange(kind, operation, subject, links);
      // A manager that forbids `delete` may know nothing of `flush`.
      const flushed = operation === "flush" ? await this.#tx.addresses.list(subject as object).toArray() : [];
      for (const address of flushed) await this.#demandChange(kind, "delete", address, links);
    }
  }

  /** The radio that the first of `args` names. That is then its index, so that the one that is judged is used. */
  async #radio(args: unknown[]): Promise<{ index: number; name: string; mac: string | undefined }> {
    const { index, name, mac } = await this.#tx.wifi.radio(args[0] as string);
    args[0] = index;
    return { index, name, mac };
  }

  async #read(kind: string, operation: string, args: unknown[]): Promise<unknown> {
    this.#demand({ kind, operation }, "obj:read");
    this.#demandSecrets(operation, args);
    // A plan shows what the tables have now.
    if (operation === "plan") {
      for (const fields of [args[0]].flat()) this.#demand({ kind, operation, fields }, "obj:read");
      return await this.#call(kind, operation, args);
    }
    if (kind === "sysctl") {
      const name = check("reading a sysctl", args[0], sysctlName, "name");
      this.#demandSecrets(operation, [{ secrets: holdsKey(name) }]);
      const value = await this.#call(kind, operation, args) as string;
      this.#demand({ kind, operation, fields: withoutKey({ name, value }) }, "obj:read");
      return value;
    }
    if (askedKind(kind) === "ethtool") {
      // Not every result says which link it is of.
      const link = await this.#tx.links.get(args[0] as LinkReference);
      this.#demand({ kind, operation, fields: { link: link.index, name: link.name }, link }, "obj:read");
      return await this.#call(kind, operation, [link.index, args[1]]);
    }
    if (kind === "sar") {
      this.#demand({ kind, operation, fields: await this.#radio(args) }, "obj:read");
      return await this.#call(kind, operation, args);
    }
    const fields = await this.#call(kind, operation, args);
    this.#demand({ kind, operation, fields }, "obj:read");
    return fields;
  }

  async #demandChange(
    kind: string,
    operation: string,
    subject: unknown,
    links: Map<unknown, unknown>,
  ): Promise<void> {
    const fields = isObject(subject) ? subject : { id: subject };
    if (fields.link !== undefined && !links.has(fields.link)) {
      links.set(fields.link, await this.#tx.links.get(fields.link as LinkReference));
    }
    this.#demand({ kind, operation, fields, link: links.get(fields.link) }, "obj:modify");
  }

  /** Gives the link's index. A manager that forbids `delete` may know nothing of `deleteMany`, so both are asked. */
  async #demandDeleting(link: unknown): Promise<unknown> {
    const args = [link];
    for (const operation of ["deleteMany", "delete"]) await this.demandWrite("links", operation, args);
    return args[0];
  }

  /** A flow that has ended is not sent, as a later one of its tuple has not been judged. */
  async #deleteFlows(keys: unknown[], options: unknown): Promise<unknown> {
    const flows: unknown[] = [];
    for (const key of keys) {
      const fields = await ignoreErrno("ENOENT", this.#tx.conntrack.flows.get(key as FlowKey));
      if (!fields) continue;
      for (const operation of ["deleteMany", "delete"]) {
        this.#demand({ kind: "flows", operation, fields }, "obj:modify");
      }
      flows.push(fields);
    }
    const { succeeded } = await this.#call("flows", "deleteMany", [flows, options]) as { succeeded: number };
    return { succeeded, absent: keys.length - succeeded };
  }

  /** No item is sent until all are allowed. */
  async #changeMany(kind: string, operation: string, [given, givenOptions]: unknown[]): Promise<unknown> {
    const earlier = this.#turns.idle;
    const options = deepCopy(givenOptions);
    this.#demand({ kind, operation }, "obj:modify");
    const items: unknown[] = [];
    for await (const item of given as AsyncIterable<unknown>) items.push(deepCopy(item));
    await earlier;
    if (kind === "flows") return await this.#deleteFlows(items, options);
    const links = new Map();
    for (const [at, item] of items.entries()) {
      if (kind === "links") items[at] = await this.#demandDeleting(item);
      else await this.#demandChange(kind, operation, item, links);
    }
    return await this.#call(kind, operation, [items, options]);
  }
}

export function guardedWorkspace(engine: Engine, gate: Gate, source: string): Workspace {
  const steps = new Steps(engine.tx, gate, source);
  return {
    engine,
    tx: byPath((part) => steps.methodsOf(part)) as Transaction,
    visible(name, objects) {
      const question = { kind: resourceOf(name).part.name, operation: "list", source };
      gate.demand(question, "obj:list");
      return objects.filter((fields) => gate.allows({ ...question, fields }, "obj:read"));
    },
    async permit({ kind, action, objects, change }) {
      const links = new Map<unknown, unknown>();
      for (const object of objects) {
        await steps.demandWrite(resourceOf(kind).part.name, action, [object, change], links);
      }
    },
  };
}

/** Runs `work` on a guarded `tx`. It rejects if any step was denied, so that the transaction is undone. */
export async function runGuarded<T>(
  work: (tx: Transaction) => T | Promise<T>,
  tx: Transaction,
  gate: Gate,
  source: string,
): Promise<T> {
  const steps = new Steps(tx, gate, source);
  const result = await work(byPath((part) => steps.methodsOf(part)) as Transaction);
  await steps.finish();
  return result;
}
