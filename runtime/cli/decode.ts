// `nlwasm decode`: netlink bytes as an annotated tree.

import { Schema } from "../codec/schema.ts";
import { DecodeError, messageOf } from "../errors.ts";
import { escapeControls } from "../wording.ts";
import { chooseSpec, SPEC_FLAGS } from "./choose-spec.ts";
import { type Command, type Flags, refuseOperands, UsageError } from "./command.ts";
import { datagramsIn } from "./decode-input.ts";
import { bundledSchemas, MessageTree } from "./decode-messages.ts";
import type { TreeNode } from "./decode-tree.ts";
import { print } from "./output.ts";
import { readInput, STDIN } from "./input.ts";

const FLAGS = {
  ...SPEC_FLAGS,
  generic: { help: "The bytes start at the generic netlink header" },
  secrets: { help: "Show what the spec marks as key material" },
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

function printTrees(datagrams: readonly Decoded[]): void {
  for (const [index, { protocol, messages }] of datagrams.entries()) {
    if (protocol !== undefined) print(`datagram ${index + 1}, protocol ${protocol}\n`);
    else if (datagrams.length > 1) print(`datagram ${index + 1}\n`);
    for (const message of messages) print(treeText(message));
  }
}

/** JSON.stringify leaves some characters that a terminal obeys. */
function printJson(value: object): void {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  print(`${JSON.stringify(value).replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escape)}\n`);
}

export const command: Command<typeof FLAGS> = {
  usage: ["decode [FILE|-] [--family NAME | --spec FILE] [--generic] [--secrets] [--json]"],
  about: "Explains a hex dump (plain, xxd, hexdump -C or strace), raw bytes or an nlmon pcap, with decimal offsets.\n" +
    "Without a spec it guesses the structure, and cannot tell which bytes are secret.",
  flags: FLAGS,
  async run(flags, [file = "-", ...others]) {
    refuseOperands(others);
    const chosen = (flags.family ?? flags.spec) === undefined ? undefined : Schema.of(await chooseSpec(flags));
    if (flags.generic && chosen?.isGeneric === false) throw new UsageError(`${chosen.name} is not a generic family`);
    const tree = new MessageTree(chosen, await bundledSchemas(), flags.secrets);
    const input = datagramsIn(await readInput(file === "-" ? STDIN : file));
    const datagrams: Decoded[] = [];
    let error: { message: string; datagram?: number; offset?: number } | undefined;
    try {
      for (const datagram of input) {
        const messages: TreeNode[] = [];
        datagrams.push({ protocol: datagram.protocol, messages });
        if (flags.generic && datagram.protocol === undefined) tree.addGeneric(messages, datagram.bytes);
        else tree.addMessages(messages, datagram);
      }
    } catch (cause) {
      error = { message: messageOf(cause) };
      if (cause instanceof DecodeError) {
        const datagram = datagrams.length;
        const hint = datagram === 1 && cause.offset === 0 && !flags.generic
          ? "; if the bytes start at the generic netlink header, give --generic"
          : "";
        error = { message: `datagram ${datagram}: ${cause.message}${hint}`, datagram, offset: cause.offset };
      }
    }
    if (flags.json) printJson({ datagrams, error });
    else printTrees(datagrams);
    if (error) throw new Error(error.message);
  },
};
