// The messages of a datagram: their headers, and which spec explains each.

import { type Operation, Schema } from "../../../codec/schema.ts";
import { attributesIn, messagesIn, type MessageView, viewOf } from "../../../codec/view.ts";
import { errnoName } from "../../../base/errno.ts";
import { DecodeError } from "../../../base/errors.ts";
import type { ByteOrder } from "../../../core/byte-order.ts";
import {
  GENL_ID_CTRL,
  MESSAGE_HEADER,
  NETLINK_GENERIC,
  NLM_F_ACK_TLVS,
  NLM_F_CAPPED,
  NLM_F_REQUEST,
  NLMSG_DONE,
  NLMSG_ERROR,
} from "../../../core/netlink.ts";
import type { Datagram } from "./capture.ts";
import { addGuesses, holdsAttributes, malformed, type Payload, SpecTree, type TreeNode } from "./tree.ts";
import { hexOf, integerOf, type Value } from "./values.ts";
import { BUNDLED } from "../../generated/bundled.ts";

const GENERIC_HEADER = 4;
const LONGEST_GUESSED_HEADER = 128;
/** Longer than rtnetlink's, a guessed header may have swallowed an attribute with a key. */
const LONGEST_SHOWN_HEADER = 20;
const CONTROL_NAMES = [undefined, "noop", "error", "done", "overrun"];
const FLAG_NAMES = ["request", "multi", "ack", "echo", "dump-interrupted", "dump-filtered"];

export async function bundledSchemas(byteOrder: ByteOrder): Promise<Schema[]> {
  return await Promise.all(
    [...BUNDLED.values()].map(async (load) => Schema.inOrder((await load()).default, byteOrder)),
  );
}

function operationOf({ operations }: Schema, id: number | undefined, flags: number): Operation | undefined {
  if (!id) return undefined;
  const request = operations.find(({ doId, dumpId }) => doId === id || dumpId === id);
  const event = operations.find(({ eventId }) => eventId === id);
  return flags & NLM_F_REQUEST ? request ?? event : event ?? request;
}

function addWithoutSpec(
  nodes: TreeNode[],
  payload: Payload,
  offset: number,
  skip: number,
  showsSecrets: boolean,
): void {
  const { bytes } = payload;
  const longest = Math.min(bytes.length, LONGEST_GUESSED_HEADER);
  const lengths = Array.from({ length: longest >> 2 }, (_, index) => 4 * index).filter((length) => length >= skip);
  // Where no length fits, one whose first attribute is sound shows where the damage is.
  const startsWell = (length: number) => {
    try {
      const [first] = payload.attributes(length);
      return first !== undefined && first.type > 0 && first.bytes.length > 0;
    } catch (error) {
      if (error instanceof DecodeError) return false;
      throw error;
    }
  };
  const header = lengths.find((length) => holdsAttributes(payload, length) || (length === 4 && startsWell(length))) ??
    lengths.find(startsWell) ?? (skip || bytes.length);
  if (header > skip) {
    const isShown = showsSecrets || header <= LONGEST_SHOWN_HEADER;
    const value: Value = isShown ? { hex: hexOf(bytes.subarray(skip, header)) } : { hidden: true };
    nodes.push({ offset: offset + skip, name: "header", ...value, note: "guessed" });
  }
  addGuesses(nodes, payload.attributes(header), showsSecrets);
}

/** The request that an error quotes is left out, as it may hold a key. */
function addVerdict(nodes: TreeNode[], message: MessageView, isBigEndian: boolean, showsSecrets: boolean): void {
  const { bytes, flags, type } = message;
  const offset = message.offset + MESSAGE_HEADER;
  if (type === NLMSG_DONE && bytes.length === 0) return;
  const shortest = type === NLMSG_ERROR ? 4 + MESSAGE_HEADER : 4;
  if (bytes.length < shortest) throw malformed(offset, `${bytes.length} bytes cannot hold a verdict of ${shortest}`);
  const value = Number(integerOf(bytes.subarray(0, 4), true, isBigEndian));
  nodes.push({ offset, name: "error", value, meaning: value < 0 ? errnoName(-value) : "success" });
  if (!(flags & NLM_F_ACK_TLVS)) return;
  const quotesAll = type === NLMSG_ERROR && !(flags & NLM_F_CAPPED);
  const first = nodes.length;
  const header = quotesAll ? 4 + Number(integerOf(bytes.subarray(4, 8), false, isBigEndian)) : shortest;
  addGuesses(nodes, message.attributes(header), showsSecrets);
  const names = [undefined, "message", "offset", "cookie", "policy", "missing-type", "missing-nest"];
  for (const node of nodes.slice(first)) node.name = names[node.type!] ?? node.name;
}

export class MessageTree {
  readonly #chosen: SpecTree | undefined;
  readonly #all: readonly SpecTree[];
  readonly #showsSecrets: boolean;
  readonly #byteOrder: ByteOrder;
  /** Generic families' names by id, as far as the capture has shown them. */
  readonly #familyNames = new Map<unknown, unknown>([[GENL_ID_CTRL, "nlctrl"]]);

  /** The schemas must be in `byteOrder`. */
  constructor(chosen: Schema | undefined, bundled: readonly Schema[], showsSecrets: boolean, byteOrder: ByteOrder) {
    this.#byteOrder = byteOrder;
    this.#showsSecrets = showsSecrets;
    this.#chosen = chosen && new SpecTree(chosen, showsSecrets);
    this.#all = [this.#chosen ?? [], bundled.map((schema) => new SpecTree(schema, showsSecrets))].flat();
  }

  #treeFor({ type, flags }: MessageView, protocol: number | undefined): SpecTree | undefined {
    if (protocol === undefined) return this.#chosen;
    if (protocol !== NETLINK_GENERIC) {
      return this.#all.find(({ schema }) => schema.protocol === protocol && operationOf(schema, type, flags));
    }
    const name = this.#familyNames.get(type);
    if (name === undefined) return this.#chosen?.schema.isGeneric ? this.#chosen : undefined;
    return this.#all.find(({ schema }) => schema.isGeneric && schema.name === name);
  }

  #addBody(
    node: TreeNode,
    payload: Payload,
    offset: number,
    tree: SpecTree | undefined,
    generic: boolean,
    flags: number,
  ): void {
    const nodes = node.children!;
    const skip = generic ? GENERIC_HEADER : 0;
    const { bytes } = payload;
    if (bytes.length < skip) throw malformed(offset, `${bytes.length} bytes cannot hold the generic header`);
    if (generic) {
      nodes.push({ offset, name: "command", value: bytes[0]! }, {
        offset: offset + 1,
        name: "version",
        value: bytes[1]!,
      });
    }
    if (!tree) return addWithoutSpec(nodes, payload, offset, skip, this.#showsSecrets);
    const operation = operationOf(tree.schema, generic ? bytes[0] : node.type, flags);
    // A command that the spec lacks must still hide its keys, and most families have only one set of attributes.
    const layouts = new Set(tree.schema.operations.map(({ layout }) => layout).filter(Boolean));
    const layout = operation?.layout || (generic && layouts.size === 1 ? [...layouts][0] : undefined);
    if (operation) node.name = `${tree.schema.name} ${operation.name}`;
    else node.note = `no operation of ${tree.schema.name}`;
    if (layout === undefined) addWithoutSpec(nodes, payload, offset, skip, this.#showsSecrets);
    else tree.addLayout(nodes, layout, payload, offset, skip);
    if (tree.schema.name !== "nlctrl") return;
    const [id, name] = ["family-id", "family-name"].map((wanted) => nodes.find(({ name }) => name === wanted)?.value);
    if (id && name) this.#familyNames.set(id, name);
  }

  addMessages(nodes: TreeNode[], { bytes, protocol }: Datagram): void {
    for (const message of messagesIn(bytes, { byteOrder: this.#byteOrder })) {
      const { offset, type, flags } = message;
      const meaning = FLAG_NAMES.filter((_, bit) => flags >> bit & 1).join(", ");
      const children: TreeNode[] = [
        { offset: offset + 6, name: "nlmsg-flags", value: flags, ...meaning && { meaning } },
        { offset: offset + 8, name: "nlmsg-seq", value: message.sequence },
        { offset: offset + 12, name: "nlmsg-pid", value: message.port },
      ];
      const node = { offset, name: CONTROL_NAMES[type] ?? "message", type, length: message.bytes.length, children };
      nodes.push(node);
      if (type === NLMSG_ERROR || type === NLMSG_DONE) {
        addVerdict(children, message, this.#byteOrder === "big", this.#showsSecrets);
      } else {
        const tree = CONTROL_NAMES[type] ? undefined : this.#treeFor(message, protocol);
        const generic = !CONTROL_NAMES[type] && (tree?.schema.isGeneric ?? protocol === NETLINK_GENERIC);
        this.#addBody(node, message, offset + MESSAGE_HEADER, tree, generic, flags);
      }
    }
  }

  /** One message that lacks its netlink header. */
  addGeneric(nodes: TreeNode[], bytes: Uint8Array): void {
    // An attribute stands in for the header, which keeps every offset true.
    const copy = Uint8Array.from(bytes);
    const byteOrder = this.#byteOrder;
    const attributes = function* (headerLength: number) {
      if (headerLength > copy.length) {
        throw malformed(0, `${copy.length} bytes cannot hold a header of ${headerLength}`);
      }
      viewOf(copy.fill(0, 0, 4)).setUint16(0, headerLength, byteOrder === "little");
      for (const attribute of attributesIn(copy, { byteOrder })) if (attribute.offset > 0) yield attribute;
    };
    const node = { offset: 0, name: "message", length: bytes.length, children: [] };
    nodes.push(node);
    this.#addBody(node, { bytes: copy, attributes }, 0, this.#chosen, true, NLM_F_REQUEST);
  }
}
