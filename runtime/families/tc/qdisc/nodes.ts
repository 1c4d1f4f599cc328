// `tc.qdiscs` and `tc.classes`, which the kernel treats almost alike.

import type { CallOptions } from "../../../base/deadline.ts";
import { isSame } from "../../../base/equality.ts";
import { NetlinkError } from "../../../base/errors.ts";
import { check } from "../../../base/input.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Some } from "../../../model/field-table.ts";
import type { Wire } from "../../../model/field.ts";
import { type Doubt, doubtsAbout, findDropped } from "../../../model/kept.ts";
import { Call } from "../../../socket/call.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { TcContext } from "../context.ts";
import { formatHandle, MAJOR, makeHandle, ROOT } from "../ids.ts";
import { checkKind } from "../kind-definition.ts";
import { CLASS_FIELDS, type NodeMessage, QDISC_FIELDS } from "./fields.ts";
import { describeNode, type NodeType, parseNode, type WantedNode } from "./input.ts";
import { CLASS_KINDS, QDISC_KINDS, WITH_FIXED_CLASSES } from "./kinds/registry.ts";
import { bytesToSend, unlistedIn } from "./loss.ts";
import { Occupants } from "./occupant.ts";
import type { Nodes, Qdisc } from "./types.ts";

const FILTER = QDISC_FIELDS.filter(["link"]);
const TYPES = {
  qdisc: { kinds: QDISC_KINDS, fields: QDISC_FIELDS, add: "newqdisc", remove: "delqdisc" },
  class: { kinds: CLASS_KINDS, fields: CLASS_FIELDS, add: "newtclass", remove: "deltclass" },
} as const;

/** A class's parent, with its qdisc for the top. */
function above({ parent, handle }: { parent: number; handle: number }): number {
  return parent === ROOT ? makeHandle(fieldGet(MAJOR, handle), 0) : parent;
}

async function* messagesOf(
  context: TcContext,
  type: NodeType,
  call: Call,
  link?: LinkReference,
): AsyncGenerator<NodeMessage[], void> {
  const qdiscs = await context.qdiscMessages(call, link);
  if (type === "qdisc") return yield qdiscs;
  for (const ifindex of new Set(qdiscs.filter(({ kind }) => kind !== "noqueue").map((qdisc) => qdisc.ifindex))) {
    yield* context.client.pages(call, "gettclass", { ifindex });
  }
}

/** The part of a request that depends on the kind. */
interface Encoded {
  readonly body: Wire;
  readonly doubts: readonly Doubt[];
  /** The options of the changes that must follow it. */
  readonly sequels: readonly object[];
  /** What the first release sent in place of `body`, for a kind that had no typed options. A recording may have it. */
  readonly released?: Wire | undefined;
}

/** One call about one qdisc or class. */
class NodeCall {
  readonly #context: TcContext;
  readonly #type: NodeType;
  readonly #wanted: WantedNode;
  #call: Call;
  readonly #occupants: Occupants;
  #isTableLarge = false;

  constructor(occupants: Occupants, verb: string, value: unknown, isNew: boolean, options?: CallOptions) {
    const { context, type } = this.#occupants = occupants;
    this.#context = context;
    this.#type = type;
    this.#wanted = check(`${verb} a ${type}`, value, (given) => parseNode(type, given, isNew));
    this.#call = context.connection.call(`${verb} ${describeNode(type, this.#wanted)}`, options);
  }

  /** What is at the object's place, whatever its kind and its handle. */
  async #occupant(isChanging: boolean): Promise<NodeMessage | undefined> {
    const { message, isTableLarge } = await this.#occupants.find(this.#call, this.#wanted, isChanging);
    this.#isTableLarge = isTableLarge;
    return message;
  }

  #isElsewhere(found: NodeMessage): boolean {
    const { parent } = this.#wanted;
    return this.#type === "class" && parent !== undefined && above({ parent, handle: found.handle }) !== above(found);
  }

  #refusal(code: "ENOENT" | "EEXIST", explanation: string): NetlinkError {
    return this.#call.refusal(TYPES[this.#type].add, code, explanation);
  }

  #describe({ kind, handle, parent }: NodeMessage): [name: string, place: string] {
    return [`the ${kind} ${this.#type} ${formatHandle(handle)}`, `under ${formatHandle(parent)}`];
  }

  async find(isChanging = true): Promise<NodeMessage> {
    const { handle, kind } = this.#wanted;
    const found = await this.#occupant(isChanging);
    if (!found) throw this.#refusal("ENOENT", `no such ${this.#type}`);
    const hasOtherHandle = fieldGet(MAJOR, handle) !== 0 && found.handle !== handle;
    if (!hasOtherHandle && (kind ?? found.kind) === found.kind && !this.#isElsewhere(found)) return found;
    throw this.#refusal("ENOENT", `what is there is ${this.#describe(found).join(", ")}`);
  }

  /** `present` is the object that is changed. */
  async #encode(name: string, options: object = {}, present?: NodeMessage, wanted = this.#wanted): Promise<Encoded> {
    const { kinds, fields } = TYPES[this.#type];
    const { optionBytes, options: given = {} } = wanted;
    this.#call.check(() => checkKind(kinds, name, Object.keys(options).length > 0, optionBytes !== undefined));
    const kind = kinds.get(name);
    if (!kind || (optionBytes && !wanted.options)) {
      const unlisted = this.#call.check(() => unlistedIn(name, optionBytes));
      if (unlisted) this.#context.warn(this.#call, "newqdisc", "optionBytes", `it loses any ${unlisted}`);
      return {
        body: fields.write({ optionBytes: this.#call.check(() => bytesToSend(name, optionBytes)) }),
        doubts: [],
        sequels: [],
      };
    }
    const values = this.#call.check(() => kind.fields.parse(options), "options");
    const context = {
      isChange: present !== undefined,
      given: new Set(Object.keys(given).filter((key) => given[key] !== undefined)),
      current: present && fields.read(present).options,
      handle: (present ?? wanted).handle,
      protocol: undefined,
    };
    const body = { options: await this.#context.write(this.#call, kind, values, context) };
    const sequels = present ? [] : this.#call.check(() => kind.sequels?.(values) ?? [], "options");
    const released = kind.hasBytes && (optionBytes || !wanted.options) ? fields.write({ optionBytes }) : undefined;
    return { body, doubts: doubtsAbout(kind.fields as never, values, "options"), sequels, released };
  }

  /** Sends the object whole, or else puts back `old`, which is what was in its place. */
  async #sendWhole(place: Wire, encoded: Encoded, flags: RequestFlags, old?: NodeMessage): Promise<NodeMessage> {
    const { body, doubts, sequels, released } = encoded;
    const sending = this.#send({ ...place, ...body }, flags);
    let made = released
      ? await unlessUnrecorded(sending, undefined) ?? await this.#send({ ...place, ...released }, flags)
      : await sending;
    try {
      for (const options of sequels) {
        made = await this.#send({
          kind: made.kind,
          handle: made.handle,
          parent: made.parent,
          stab: place.stab,
          options,
        }, {});
      }
      const { add, fields } = TYPES[this.#type];
      const dropped = doubts.length > 0 && findDropped(this.#call, add, doubts, fields.read(made));
      if (dropped) throw dropped;
      return made;
    } catch (error) {
      this.#call = this.#call.cleanup();
      await this.#takeBack(made, old?.handle ? old : undefined, error as Error);
      throw error;
    }
  }

  async #takeBack(made: NodeMessage, old: NodeMessage | undefined, error: Error): Promise<void> {
    const { client } = this.#context;
    const { add, remove, fields } = TYPES[this.#type];
    const { ifindex, handle, parent, kind } = made;
    const isSameObject = old?.handle === handle && old.kind === kind;
    if (!isSameObject) await client.do(this.#call, remove, { ifindex, handle, parent, kind } as never);
    if (!old) return;
    const wanted = parseNode(this.#type, fields.read(old), true);
    const { body, sequels } = await this.#encode(old.kind!, wanted.options, isSameObject ? made : undefined, wanted);
    const place = { ifindex, kind: old.kind, handle: old.handle, parent, stab: wanted.extras.stab };
    await client.do(this.#call, add, { ...place, ...body } as never, { create: !isSameObject });
    for (const options of sequels) await client.do(this.#call, add, { ...place, options } as never);
    if (!isSameObject) {
      error.message += `. The ${old.kind} qdisc that it replaced is back, without any classes or filters`;
    }
  }

  async #send(request: object, flags: RequestFlags): Promise<NodeMessage> {
    const { client } = this.#context;
    const ifindex = await this.#context.linkIndex(this.#call, this.#wanted.link);
    const advice = {
      ENOENT: "its parent may be missing, or the kernel may lack the module for this kind",
      EOPNOTSUPP: "its parent's kind may have no such classes",
    };
    const { add, remove } = TYPES[this.#type];
    const echo = await client.do(
      this.#call,
      add,
      { ifindex, ...request },
      { ...flags, echo: this.#type === "class" || this.#isTableLarge },
      advice,
    );
    if (!echo || !this.#isElsewhere(echo)) return echo ?? await this.find(false);
    // htb puts a class whose parent is missing at the top, outside every ceiling.
    await client.do(this.#call.cleanup(), remove, { ifindex, handle: echo.handle, parent: echo.parent });
    throw this.#refusal("ENOENT", `there is no class ${formatHandle(this.#wanted.parent!)} to be its parent`);
  }

  /** An htb qdisc cannot be changed, but a script that runs again asks for what is there. */
  async #isSameHtb(there: NodeMessage, { options }: Wire): Promise<boolean> {
    if (this.#type !== "qdisc" || there.kind !== "htb" || there.stab || Object.keys(this.#wanted.extras).length > 0) {
      return false;
    }
    const listed = (await this.#encode("htb", QDISC_FIELDS.read(there).options)).body.options as Wire;
    return isSame({ directQlen: listed.directQlen, ...options as Wire }, listed);
  }

  /** A class that its qdisc makes, such as a queue of mq, if it is there as wanted. Undefined if the kernel must tell. */
  async #fixedClass(): Promise<NodeMessage | undefined> {
    const { kind, options, optionBytes, extras } = this.#wanted;
    if (this.#type !== "class" || !WITH_FIXED_CLASSES.includes(kind!) || options) return undefined;
    const there = await unlessUnrecorded(this.#occupant(false), null);
    if (there === null || Object.keys(extras).length > 0) return undefined;
    if (there && there.kind === kind && !this.#isElsewhere(there)) {
      return !optionBytes?.length || isSame(optionBytes, CLASS_FIELDS.read(there).optionBytes) ? there : undefined;
    }
    if (there) return undefined;
    throw this.#refusal("ENOENT", `such a class is made by its qdisc, and the link has no ${kind} qdisc that has it`);
  }

  async put(replaces: boolean): Promise<NodeMessage> {
    const { kind, handle, parent = ROOT, options, extras } = this.#wanted;
    const fixed = await this.#fixedClass();
    if (fixed) return fixed;
    let encoded = await this.#encode(kind!, options);
    const there = this.#type === "class" && !replaces ? undefined : await this.#occupant(true);
    // The kernel would put a qdisc with no handle in the place of one of another kind, whatever the flags say.
    if (there?.handle && (!replaces || this.#isElsewhere(there))) {
      throw this.#refusal("EEXIST", this.#describe(there).join(" is there, "));
    }
    if (there?.handle && there.kind === kind && (handle || there.handle) === there.handle) {
      if (await this.#isSameHtb(there, encoded.body)) return there;
      encoded = await this.#encode(kind!, options, there);
    }
    const flags = { create: true, replace: replaces, excl: !replaces };
    return await this.#sendWhole({ kind, handle, parent, ...extras }, encoded, flags, there);
  }

  async change(): Promise<NodeMessage> {
    const found = await this.find();
    const { kind = "", handle, parent } = found;
    if (handle === 0) throw this.#refusal("ENOENT", "a default qdisc cannot be changed, only replaced");
    const changes = Object.entries(this.#wanted.options ?? {}).filter(([, value]) => value !== undefined);
    const listed: Some<Qdisc> = TYPES[this.#type].fields.read(found) as Qdisc;
    const merged = Object.entries({ ...listed.options, ...Object.fromEntries(changes) });
    const encoded = await this.#encode(kind, Object.fromEntries(merged.filter(([, value]) => value !== null)), found);
    // The kernel drops a size table that a change does not repeat.
    const { rate, stab = QDISC_FIELDS.write({ sizeTable: listed.sizeTable }).stab } = this.#wanted.extras;
    const isOnlyEstimator = this.#type === "qdisc" && changes.length === 0 && !this.#wanted.optionBytes;
    const place = { kind, handle, parent, rate, stab };
    return await (isOnlyEstimator ? this.#send(place, {}) : this.#sendWhole(place, encoded, {}, found));
  }

  async delete(): Promise<void> {
    const { ifindex, handle, parent, kind } = await this.find();
    const advice = {
      EBUSY: "it has classes under it, or a filter points at it",
      ENOENT: "a default qdisc cannot be deleted",
      EOPNOTSUPP: "such a class is part of its qdisc",
    };
    await this.#context.client.do(
      this.#call,
      TYPES[this.#type].remove,
      { ifindex, handle, parent, kind } as never,
      {},
      advice,
    );
  }
}

export function nodesOn<Listed, New, Change>(context: TcContext, type: NodeType): Nodes<Listed, New, Change> {
  const read = (message: NodeMessage) => TYPES[type].fields.read(message) as Listed;
  const occupants = new Occupants(context, type);
  const begin = (verb: string, value: unknown, isNew: boolean, options?: CallOptions) =>
    new NodeCall(occupants, verb, value, isNew, options);
  const attempt = type === "qdisc" ? "listing qdiscs" : "listing classes";
  return {
    list(filter = {}, options) {
      const { link } = check(attempt, filter, FILTER);
      return context.connection.listing(
        attempt,
        options,
        (call) => convertPages(messagesOf(context, type, call, link), read),
      );
    },
    get: async (place, options) => read(await begin("getting", place, false, options).find(false)),
    add: async (object, options) => read(await begin("adding", object, true, options).put(false)),
    replace: async (object, options) => read(await begin("replacing", object, true, options).put(true)),
    change: async (object, options) => read(await begin("changing", object, false, options).change()),
    delete: async (object, options) => await begin("deleting", object, false, options).delete(),
  };
}
