// The u32 filter, and its hash tables.

import type { U32Attrs } from "../../../../../../specs/generated/tc.ts";
import { bit, fieldGet, fieldPrep, replaceBits } from "../../../../../descriptor/bits.ts";
import { boolean, Input, integer, Invalid, keysOf, listOf, type Parse, u16, u32 } from "../../../../../base/input.ts";
import { impliedEtherType, uncheckedMatch, WHOLE_MARK } from "../match.ts";
import { readOutcome, writeOutcome } from "../outcome.ts";
import type { U32Options } from "../../types.ts";
import { formatU32Handle, isKernelNumbered, NODE, TABLE, u32Handle } from "./handles.ts";
import { keyByOffset, keysByName, packKeys, readKeys, type WireKey } from "./keys.ts";
import type { TcKindDefinition, WriteContext } from "../../../kind-definition.ts";

const [TERMINAL, FIXED_OFFSET, VARIABLE_OFFSET, EAT] = [bit(0), bit(1), bit(2), bit(3)];

const KEYS = keysOf<U32Options<never>>({
  match: true,
  keys: true,
  fwmark: true,
  fwmask: true,
  divisor: true,
  table: true,
  linkTable: true,
  hashKey: true,
  nextHeader: true,
  terminal: true,
  classId: true,
  actions: true,
  unsupported: true,
  skip: true,
  iif: true,
});
const s16 = integer(-0x8000, 0x7fff);

const tableHandle: Parse<number> = (value) => {
  const table = u32Handle(value);
  if (fieldGet(TABLE, table) === 0 || fieldGet(NODE, table) !== 0) {
    throw new Invalid('must be a table, such as "1:" or "1:2a:"');
  }
  return table;
};

function writeMark(input: Input): object | undefined {
  if (!input.has("fwmark") && !input.has("fwmask")) return undefined;
  const [val, mask] = [input.required("fwmark", u32), input.optional("fwmask", u32) ?? WHOLE_MARK];
  if ((val & ~mask) !== 0) input.refuse("fwmark", "has bits outside fwmask");
  return { val, mask };
}

const hashKey: Parse<object> = (value) => {
  const input = new Input(value, new Set(["offset", "mask"]));
  return { hoff: input.required("offset", s16), hmask: input.required("mask", u32) };
};

const nextHeader: Parse<{ flags: number }> = (value) => {
  const input = new Input(value, new Set(["plus", "offset", "mask", "shift", "eat"]));
  const isVariable = input.has("offset") || input.has("mask") || input.has("shift");
  return {
    flags: fieldPrep(FIXED_OFFSET, Number(input.has("plus"))) | fieldPrep(VARIABLE_OFFSET, Number(isVariable)) |
      fieldPrep(EAT, Number(input.optional("eat", boolean) ?? false)),
    off: input.optional("plus", u16),
    offoff: input.optional("offset", s16),
    offmask: input.optional("mask", u16),
    offshift: input.optional("shift", integer(0, 15)),
  };
};

function writeTable(options: object, input: Input, context: WriteContext): object {
  const stray = Object.keys(options).find((key) => key !== "divisor" && input.has(key));
  if (stray) input.refuse(stray, "cannot go with divisor, which makes a table");
  const divisor = input.required("divisor", integer(1, 256));
  if (!Number.isInteger(Math.log2(divisor))) input.refuse("divisor", "must be a power of two");
  if (fieldPrep(TABLE, fieldGet(TABLE, context.handle)) !== context.handle) {
    input.refuse("divisor", 'needs a handle such as "1:"');
  }
  return { divisor };
}

function write(options: unknown, context: WriteContext): object {
  const input = new Input(options, KEYS);
  if (input.has("divisor")) return writeTable(options as object, input, context);
  const keys = packKeys([
    ...input.optional("match", keysByName(context.protocol)) ?? [],
    ...input.optional("keys", listOf(keyByOffset)) ?? [],
  ]);
  const outcome = writeOutcome(input, context);
  const isTerminal = input.optional("terminal", boolean) ?? Boolean(outcome.classid || outcome.act);
  const offsets = input.optional("nextHeader", nextHeader);
  const flags = replaceBits(offsets?.flags ?? 0, Number(isTerminal), TERMINAL);
  const tableOfHandle = isKernelNumbered(context.handle) ? 0 : replaceBits(context.handle, 0, NODE);
  const table = input.optional("table", tableHandle);
  if (table && tableOfHandle && table !== tableOfHandle) input.refuse("table", "is not the one in the filter's handle");
  return {
    ...outcome,
    hash: table ?? (tableOfHandle || undefined),
    link: input.optional("linkTable", tableHandle),
    mark: writeMark(input),
    sel: { ...offsets, ...input.optional("hashKey", hashKey), flags, nkeys: keys.length, keys },
  };
}

function read(wire: U32Attrs, { protocol }: Pick<WriteContext, "protocol">): object {
  const { divisor, sel, hash, link, mark } = wire;
  if (!sel) return { divisor };
  const has = (flag: number) => fieldGet(flag, sel.flags ?? 0) === 1;
  const keys = (sel.keys ?? []) as WireKey[];
  const offsets = {
    ...has(FIXED_OFFSET) && { plus: sel.off },
    ...has(VARIABLE_OFFSET) && { offset: sel.offoff, mask: sel.offmask, shift: sel.offshift },
    ...has(EAT) && { eat: true },
  };
  return {
    ...readKeys(keys, protocol),
    ...mark && { fwmark: mark.val, ...mark.mask !== WHOLE_MARK && { fwmask: mark.mask } },
    ...hash && { table: formatU32Handle(hash) },
    ...link && { linkTable: formatU32Handle(link) },
    ...sel.hmask && { hashKey: { offset: sel.hoff, mask: sel.hmask } },
    ...Object.keys(offsets).length > 0 && { nextHeader: offsets },
    ...has(TERMINAL) !== Boolean(wire.classid || wire.act || wire.police) && { terminal: has(TERMINAL) },
    ...keys.some(({ offmask }) => offmask !== 0 && offmask !== -1) && { unsupported: ["a key's offset mask"] },
    ...readOutcome(wire),
  };
}

export const U32: TcKindDefinition<object> = {
  read,
  write,
  protocolOf: (options) => impliedEtherType(uncheckedMatch(options)),
};
