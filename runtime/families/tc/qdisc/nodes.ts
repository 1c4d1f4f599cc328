// `tc.qdiscs` and `tc.classes`, which the kernel treats almost alike.

import type { Deadline } from "../../../base/deadline.ts";
import { PolicyError } from "../../../base/errors.ts";
import { check, Input } from "../../../base/input.ts";
import { suggest } from "../../../base/wording.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import { isSame } from "../../../model/legacy-map.ts";
import type { CallOptions, RequestFlags } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { localRefusal } from "../../common/refusals.ts";
import type { TcContext } from "../context.ts";
import { formatHandle, MAJOR, makeHandle, MINOR, ROOT } from "../ids.ts";
import { type NodeMessage, readClass, readQdisc } from "./fields.ts";
import { describeNode, type NodeType, parseNode, type WantedNode } from "./input.ts";
import { CLASS_KINDS, QDISC_KINDS } from "./kinds/registry.ts";
import { readSizeTable, sizeTable } from "./size-table.ts";
import type { Nodes } from "./types.ts";

type HtbBody = { options: { directQlen?: number } };

const TCA_OPTIONS = 2;
const FILTER_KEYS = new Set(["link"]);
const TYPES = {
  qdisc: { kinds: QDISC_KINDS, read: readQdisc, add: "newqdisc", remove: "delqdisc" },
  class: { kinds: CLASS_KINDS, read: readClass, add: "newtclass", remove: "deltclass" },
} as const;

/** A class's parent, with its qdisc for the top. */
function above({ parent, handle }: { parent: number; handle: number }): number {
  return parent === ROOT ? makeHandle(fieldGet(MAJOR, handle), 0) : parent;
}

async function* messagesOf(
  context: TcContext,
  type: NodeType,
  attempt: string,
  link: LinkReference | undefined,
  deadline: Deadline,
): AsyncGenerator<NodeMessage[], void> {
  const qdiscs = await context.qdiscMessages(attempt, link, deadline);
  if (type === "qdisc") return yield qdiscs;
  for (const ifindex of new Set(qdiscs.filter(({ kind }) => kind !== "noqueue").map((qdisc) => qdisc.ifindex))) {
    yield* context.client.pages(attempt, "gettclass", { ifindex }, deadline);
  }
}

/** One call about one object. */
class NodeCall {
  readonly #context: TcContext;
  readonly #type: NodeType;
  readonly #wanted: WantedNode;
  readonly #attempt: string;
  readonly #deadline: Deadline;

  constructor(context: TcContext, type: NodeType, verb: string, value: unknown, isNew: boolean, options?: CallOptions) {
    this.#context = context;
    this.#type = type;
    this.#wanted = check(`${verb} a ${type}`, value, (given) => parseNode(type, given, isNew));
    this.#attempt = `${verb} ${describeNode(type, this.#wanted)}`;
    this.#deadline = context.connection.deadline(this.#attempt, callOptions(options));
  }

  /** What is at the object's place, whatever else it is. */
  async #occupant(): Promise<NodeMessage | undefined> {
    const { link, parent, handle } = this.#wanted;
    const [context, attempt, deadline] = [this.#context, this.#attempt, this.#deadline];
    if (this.#type === "qdisc") {
      return (await context.qdiscMessages(attempt, link, deadline))
        .find((qdisc) => parent === undefined ? qdisc.handle === handle : qdisc.parent === parent);
    }
    // Not a get, whose answer the kernel sends to every watcher as if the class had changed.
    const ifindex = await context.existingLink(attempt, link, deadline.remaining());
    const classes = await context.client.listing(
      attempt,
      deadline.remaining(),
      (own) => context.client.pages(attempt, "gettclass", { ifindex }, own),
    ).toArray();
    return classes.find((found) =>
      fieldGet(MAJOR, handle) === 0 ? fieldGet(MINOR, found.handle) === handle : found.handle === handle
    );
  }

  #isElsewhere(found: NodeMessage): boolean {
    const { parent } = this.#wanted;
    return this.#type === "class" && parent !== undefined && above({ parent, handle: found.handle }) !== above(found);
  }

  async find(): Promise<NodeMessage> {
    const { handle, kind } = this.#wanted;
    const found = await this.#occupant();
    const isOther = found &&
      ((fieldGet(MAJOR, handle) !== 0 && found.handle !== handle) || (kind ?? found.kind) !== found.kind ||
        this.#isElsewhere(found));
    if (found && !isOther) return found;
    const other = found &&
      `what is there is the ${found.kind} ${this.#type} ${formatHandle(found.handle)}, under ${
        formatHandle(found.parent)
      }`;
    throw localRefusal(this.#attempt, TYPES[this.#type].add, "ENOENT", other ?? `no such ${this.#type}`);
  }

  async #encode(name: string, options: unknown, present?: NodeMessage): Promise<object> {
    const { kinds } = TYPES[this.#type];
    const kind = kinds.get(name);
    const { optionBytes } = this.#wanted;
    if (kind && optionBytes) {
      throw new PolicyError(`${this.#attempt}: optionBytes is only for kinds with no typed options`, "optionBytes");
    }
    if (!kind && Object.keys(options ?? {}).length > 0) {
      const reason = `has no typed options${suggest(name, kinds.keys() as Iterable<string>) || "; give optionBytes"}`;
      throw new PolicyError(`${this.#attempt}: kind ${reason}`, "kind");
    }
    if (!kind) return { $unknown: optionBytes && [{ type: TCA_OPTIONS, bytes: optionBytes, nested: true }] };
    const given = Object.entries(this.#wanted.options ?? {}).flatMap(([key, value]) => value === undefined ? [] : key);
    const context = {
      isChange: present !== undefined,
      given: new Set(given),
      current: present && TYPES[this.#type].read(present).options,
      handle: (present ?? this.#wanted).handle,
      protocol: undefined,
    };
    return { options: await this.#context.write(this.#attempt, kind, options, context, this.#deadline.remaining()) };
  }

  async #send(header: object, body: object, flags: RequestFlags): Promise<NodeMessage> {
    const ifindex = await this.#context.linkIndex(this.#attempt, this.#wanted.link, this.#deadline.remaining());
    const advice = {
      ENOENT: "its parent may be missing, or the kernel may lack the module for this kind",
      EOPNOTSUPP: "its parent's kind may have no such classes",
    };
    const request = { ifindex, ...header, ...body } as never;
    const { add, remove } = TYPES[this.#type];
    const options = { ...flags, echo: this.#type === "class", ...this.#deadline.remaining() };
    const echo = await this.#context.client.do(this.#attempt, add, request, options, advice);
    if (!echo || !this.#isElsewhere(echo)) return echo ?? await this.find();
    // htb puts a class whose parent is missing at the top, outside every ceiling.
    await this.#context.client.do(this.#attempt, remove, { ifindex, handle: echo.handle, parent: echo.parent });
    throw localRefusal(
      this.#attempt,
      add,
      "ENOENT",
      `there is no class ${formatHandle(this.#wanted.parent!)} to be its parent`,
    );
  }

  async put(replaces: boolean): Promise<NodeMessage> {
    const { kind, handle, parent = ROOT, options, extras } = this.#wanted;
    let body = await this.#encode(kind!, options);
    const there = this.#type === "class" && !replaces ? undefined : await this.#occupant();
    // The kernel would put a qdisc with no handle in the place of one of another kind, whatever the flags say.
    if (there && there.handle !== 0 && (!replaces || this.#isElsewhere(there))) {
      const explanation = `the ${there.kind} ${this.#type} ${formatHandle(there.handle)} is there, under ${
        formatHandle(there.parent)
      }`;
      throw localRefusal(this.#attempt, TYPES[this.#type].add, "EEXIST", explanation);
    }
    if (there && there.handle !== 0 && there.kind === kind && (handle || there.handle) === there.handle) {
      // An htb qdisc cannot be changed, but a script that runs again asks for what is there.
      if (kind === "htb" && this.#type === "qdisc") {
        const { directQlen, ...listed } =
          (await this.#encode(kind, TYPES.qdisc.read(there).options) as HtbBody).options;
        const { directQlen: wantedQlen = directQlen, ...wanted } = (body as HtbBody).options;
        const hasExtras = there.stab || Object.values(extras).some((extra) => extra !== undefined);
        if (wantedQlen === directQlen && isSame(wanted, listed) && !hasExtras) return there;
      }
      body = await this.#encode(kind!, options, there);
    }
    return await this.#send(
      { kind, handle, parent, ...extras },
      body,
      replaces ? { create: true, replace: true } : { create: true, excl: true },
    );
  }

  async change(): Promise<NodeMessage> {
    const found = await this.find();
    const { kind = "", handle, parent } = found;
    if (handle === 0) {
      throw localRefusal(this.#attempt, "newqdisc", "ENOENT", "a default qdisc cannot be changed, only replaced");
    }
    const changes = Object.entries(this.#wanted.options ?? {}).filter(([, value]) => value !== undefined);
    const merged = Object.entries({ ...TYPES[this.#type].read(found).options, ...Object.fromEntries(changes) });
    const options = Object.fromEntries(merged.filter(([, value]) => value !== null));
    const body = await this.#encode(kind, options, found);
    // The kernel drops a size table that a change does not repeat.
    const { rate, stab = found.stab && sizeTable(readSizeTable(found.stab)) } = this.#wanted.extras as {
      rate?: object;
      stab?: object;
    };
    const isOnlyEstimator = this.#type === "qdisc" && changes.length === 0 && !this.#wanted.optionBytes;
    return await this.#send({ kind, handle, parent, rate, stab }, isOnlyEstimator ? {} : body, {});
  }

  async delete(): Promise<void> {
    const { ifindex, handle, parent, kind } = await this.find();
    const advice = {
      EBUSY: "it has classes under it, or a filter points at it",
      ENOENT: "a default qdisc cannot be deleted",
      EOPNOTSUPP: "such a class is part of its qdisc",
    };
    const request = { ifindex, handle, parent, kind } as never;
    await this.#context.client.do(
      this.#attempt,
      TYPES[this.#type].remove,
      request,
      this.#deadline.remaining(),
      advice,
    );
  }
}

export function nodesOn<Listed, New, Change>(context: TcContext, type: NodeType): Nodes<Listed, New, Change> {
  const read = TYPES[type].read as (message: NodeMessage) => Listed;
  const call = (verb: string, value: unknown, isNew: boolean, options?: CallOptions) =>
    new NodeCall(context, type, verb, value, isNew, options);
  const attempt = type === "qdisc" ? "listing qdiscs" : "listing classes";
  return {
    list: (filter = {}, options) =>
      context.client.listing(attempt, options, async function* (deadline) {
        const link = check(attempt, filter, (value) => new Input(value, FILTER_KEYS).optional("link", linkReference));
        yield* convertPages(messagesOf(context, type, attempt, link, deadline), read);
      }),
    get: async (place, options) => read(await call("getting", place, false, options).find()),
    add: async (object, options) => read(await call("adding", object, true, options).put(false)),
    replace: async (object, options) => read(await call("replacing", object, true, options).put(true)),
    change: async (object, options) => read(await call("changing", object, false, options).change()),
    delete: async (object, options) => await call("deleting", object, false, options).delete(),
  };
}
