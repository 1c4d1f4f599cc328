// The bpf filter, which runs a classic program that it is given, or an eBPF program that is loaded already.

import { integer, Invalid, listOf, objectOf, refuse, satisfying, u16, u32, u8 } from "../../../../base/input.ts";
import { bit, ifSet, plain, rest, status, type Values, type Wire } from "../../../../model/field.ts";
import { type AnyTcKind, tcKind } from "../../kind-definition.ts";
import type { BpfInstruction } from "../types.ts";
import { outcomeFields, skipField } from "./outcome.ts";

const INSTRUCTION_BYTES = 8;
const MOST_INSTRUCTIONS = 4096;
const SOURCES = ["fd", "path", "instructions"];

function parseInstructions(value: unknown): unknown[] {
  const instructions = listOf(objectOf({ code: u16, jt: u8, jf: u8, k: u32 }, ["code"]))(value);
  if (instructions.length > 0 && instructions.length <= MOST_INSTRUCTIONS) return instructions;
  throw new Invalid(`must have from 1 to ${MOST_INSTRUCTIONS} entries`);
}

function writeInstructions(instructions: BpfInstruction[], wire: Wire): void {
  const words = instructions.flatMap(({ code, jt = 0, jf = 0, k = 0 }) => [code | jt << 16 | jf << 24, k]);
  Object.assign(wire, { opsLen: instructions.length, ops: new Uint8Array(Uint32Array.from(words).buffer) });
}

function readInstructions({ ops }: { ops?: Uint8Array }): BpfInstruction[] | undefined {
  if (!ops) return undefined;
  const view = new DataView(ops.buffer, ops.byteOffset, ops.length);
  return Array.from({ length: Math.floor(ops.length / INSTRUCTION_BYTES) }, (_, index) => {
    const at = index * INSTRUCTION_BYTES;
    return { code: view.getUint16(at, true), jt: ops[at + 2]!, jf: ops[at + 3]!, k: view.getUint32(at + 4, true) };
  });
}

const text = (what: string) => satisfying(what, (value) => typeof value === "string" && /^[^\0]+$/.test(value));

export const bpf: AnyTcKind = {
  ...tcKind<Values>(() => ({
    fd: plain("fd", integer(0)),
    path: { parse: text("the path of a pinned program"), aliases: ["object-pinned", "pinned"] },
    instructions: {
      uses: ["ops", "opsLen"],
      parse: parseInstructions,
      read: readInstructions,
      write: writeInstructions,
      aliases: ["bytecode"],
    },
    name: plain("name", text("a name")),
    programId: { attribute: "id", parse: u32, write() {} },
    tag: status({ attribute: "tag", fromWire: (tag: Uint8Array) => Array.from(tag, hexOfByte).join("") }),
    directAction: { ...ifSet(bit("flags", 1)), aliases: ["da", "direct-action"] },
    skip: skipField("flagsGen"),
    ...outcomeFields(),
    raw: rest(),
  })),
  hasBytes: true,
  check(values) {
    const [source, other] = SOURCES.filter((key) => values[key] !== undefined);
    if (other) refuse(other, `cannot be given with ${source}`);
    if (source) return;
    if (values.programId === undefined) refuse("fd", "or path or instructions is required");
    refuse("programId", "names an eBPF program, which a listed filter does not hold; give its fd or its pinned path");
  },
};

function hexOfByte(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}
