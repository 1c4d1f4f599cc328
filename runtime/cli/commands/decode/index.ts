// `nlwasm decode`: netlink bytes as an annotated tree.

import { DecodeError, messageOf } from "../../../base/errors.ts";
import { stringifyForTerminal } from "../../../base/to-json.ts";
import { escapeControls } from "../../../base/wording.ts";
import { Schema } from "../../../codec/schema.ts";
import { messagesIn } from "../../../codec/view.ts";
import type { ByteOrder } from "../../../core/byte-order.ts";
import { BYTE_ORDER_FLAG, byteOrderOf } from "../../byte-order.ts";
import { chooseSpec, SPEC_FLAGS } from "../../choose-spec.ts";
import { type Command, type Flags, refuseOperands, UsageError } from "../../command.ts";
import { readInput, STDIN } from "../../input.ts";
import { print } from "../../output/stdout.ts";
import type { Datagram } from "./capture.ts";
import { datagramsIn } from "./input.ts";
import { bundledSchemas, MessageTree } from "./messages.ts";
import type { TreeNode } from "./tree.ts";

const MOST_MIB = 256;

const FLAGS = {
  ...SPEC_FLAGS,
  ...BYTE_ORDER_FLAG,
  generic: { help: "The bytes start at the generic netlink header" },
  secrets: { help: "Show key material, and unexplained bytes that may be some" },
  json: { help: "Print JSON" },
} as const satisfies Flags;

interface Decoded {
  readonly protocol: number | undefined;
  readonly messages: TreeNode[];
}

function treeText(node: TreeNode, depth = 0): string {
  const { offset, name, type, length, value, hex, meaning, hidden, note, children = [] } = node;
  const facts = [type !== undefined && `type ${type}`, length !== undefined && `length ${length}`, note]
    .filter(Boolean).join(", ");
  const shown = hidden ? "(hidden)" : hex ? `hex ${hex}` : JSON.stringify(value);
  const line = `${name}${facts && ` [${facts}]`}${shown ? `: ${shown}` : ""}${meaning ? ` (${meaning})` : ""}`;
  return `${String(offset).padStart(6)}  ${"  ".repeat(depth)}${escapeControls(line)}\n` +
    children.map((child) => treeText(child, depth + 1)).join("");
}

function datagramText({ protocol, messages }: Decoded, number: number, isAlone: boolean): string {
  const heading = protocol !== undefined ? `datagram ${number}, protocol ${protocol}\n` : `datagram ${number}\n`;
  return (isAlone ? "" : heading) + messages.map((message) => treeText(message)).join("");
}

/** The byte order that the core's fault says the bytes have, if that is the fault. */
function orderNamedBy(fault: unknown): string | undefined {
  return fault instanceof DecodeError ? /the bytes are (little|big)-endian/.exec(fault.message)?.[1] : undefined;
}

/** A capture has the byte order of its kernel, unless another machine saved it again. */
function likelyOrder({ bytes, isFileBigEndian }: Datagram): ByteOrder {
  if (!isFileBigEndian) return "little";
  try {
    messagesIn(bytes, { byteOrder: "big" }).next();
  } catch (fault) {
    if (orderNamedBy(fault)) return "little";
  }
  return "big";
}

function hintFor(fault: DecodeError, mayLackHeader: boolean): string {
  const order = orderNamedBy(fault);
  if (order) return `; give --byte-order ${order}`;
  return mayLackHeader && fault.offset === 0
    ? "; if the bytes start at the generic netlink header, give --generic"
    : "";
}

export const command: Command<typeof FLAGS> = {
  usage: ["decode [FILE|-] [--family NAME | --spec FILE] [--byte-order little|big] [--generic] [--secrets] [--json]"],
  about: "Explains a hex dump (plain, xxd, hexdump, od or strace), raw bytes, or an nlmon pcap or pcapng.\n" +
    "Offsets are decimal. Without a spec it guesses the structure, and hides bytes that may be a key.",
  flags: FLAGS,
  async run(flags, [file = "-", ...others]) {
    refuseOperands(others);
    const givenOrder = byteOrderOf(flags);
    const chosen = (flags.family ?? flags.spec) === undefined ? undefined : Schema.of(await chooseSpec(flags));
    if (flags.generic && chosen?.isGeneric === false) throw new UsageError(`${chosen.name} is not a generic family`);
    const trees: { [Order in ByteOrder]?: MessageTree } = {};
    const newTree = async (order: ByteOrder) =>
      new MessageTree(chosen && Schema.inOrder(chosen.spec, order), await bundledSchemas(order), flags.secrets, order);
    const input = datagramsIn(await readInput(file === "-" ? STDIN : file, MOST_MIB), givenOrder);
    const isAlone = Array.isArray(input) && input.length === 1;
    let datagram = 0;
    let error: { message: string; datagram?: number; offset?: number } | undefined;
    if (flags.json) print('{"datagrams":[');
    try {
      // Each is printed at once, as the trees of a whole capture are many times its size.
      for (const each of input) {
        const { bytes, protocol } = each;
        const order = givenOrder ?? likelyOrder(each);
        const tree = trees[order] ??= await newTree(order);
        const decoded: Decoded = { protocol, messages: [] };
        datagram++;
        try {
          if (flags.generic && protocol === undefined) tree.addGeneric(decoded.messages, bytes);
          else tree.addMessages(decoded.messages, { bytes, protocol });
        } finally {
          print(
            flags.json
              ? `${datagram > 1 ? "," : ""}${stringifyForTerminal(decoded)}`
              : datagramText(decoded, datagram, isAlone),
          );
        }
      }
    } catch (cause) {
      error = { message: messageOf(cause) };
      if (cause instanceof DecodeError) {
        const hint = hintFor(cause, datagram === 1 && !flags.generic);
        error = { message: `datagram ${datagram}: ${cause.message}${hint}`, datagram, offset: cause.offset };
      }
    }
    if (flags.json) print(`]${error ? `,"error":${stringifyForTerminal(error)}` : ""}}\n`);
    if (error) throw new Error(error.message);
  },
};
