// The u32 filter, and its hash tables.

import type { U32Attrs } from "../../../../../../specs/generated/tc.ts";
import {
  boolean,
  integer,
  Invalid,
  listOf,
  objectOf,
  powerOfTwo,
  refuse,
  refuseAny,
  u16,
  u32,
  within,
} from "../../../../../base/input.ts";
import { fieldGet, fieldPrep, replaceBits } from "../../../../../descriptor/bits.ts";
import type { Fields, Some } from "../../../../../model/field-table.ts";
import { converted, type Field, plain, rest, type Wire } from "../../../../../model/field.ts";
import { U32_MAX } from "../../../../../model/units.ts";
import { type AnyTcKind, tcKind } from "../../../kind-definition.ts";
import type { IpMatch, U32Options } from "../../types.ts";
import { locate, parseFieldMatches, parseLocations } from "../locations.ts";
import { hintAtMatch, impliedEtherType, IP_MATCH, locatedEtherType, withProtocolMatches } from "../match.ts";
import { iifField, outcomeFields, skipField } from "../outcome.ts";
import { formatU32Handle, isKernelNumbered, NODE, TABLE, u32Handle } from "./handles.ts";
import { keyByOffset, keysByLocation, keysByName, packKeys, parseKey, readKeys, type WireKey } from "./keys.ts";

type CheckedU32 = Some<U32Options<unknown>>;

const [TERMINAL, FIXED_OFFSET, VARIABLE_OFFSET, EAT] = [1, 2, 4, 8];
const s16 = integer(-0x8000, 0x7fff);

function tableField(attribute: string, ...aliases: string[]): Field {
  const parse = (value: unknown) => {
    const table = u32Handle(value);
    if (fieldGet(TABLE, table) === 0 || fieldGet(NODE, table) !== 0) {
      throw new Invalid('must be a table, such as "1:" or "1:2a:"');
    }
    return formatU32Handle(table);
  };
  return { ...converted(attribute, parse, u32Handle, formatU32Handle), none: 0, aliases };
}

function readNextHeader({ sel = {} }: U32Attrs): object | undefined {
  const { flags = 0 } = sel;
  if (!(flags & ~TERMINAL)) return undefined;
  return {
    ...flags & FIXED_OFFSET && { plus: sel.off },
    ...flags & VARIABLE_OFFSET && { offset: sel.offoff, mask: sel.offmask, shift: sel.offshift },
    ...flags & EAT && { eat: true },
  };
}

function writeSelector(
  { match = {}, keys = [], fields, locations, hashKey, nextHeader = {} }: CheckedU32,
  isTerminal: boolean,
  protocol?: number,
): Wire {
  const packed = packKeys([
    ...within("match", () => keysByName(match, protocol), match),
    ...keysByLocation(withProtocolMatches(locate({ fields, locations }), protocol), protocol),
    ...keys.map(keyByOffset),
  ]);
  const { plus, offset, mask, shift, eat } = nextHeader;
  const flags = (isTerminal ? TERMINAL : 0) | (plus === undefined ? 0 : FIXED_OFFSET) |
    ((offset ?? mask ?? shift) === undefined ? 0 : VARIABLE_OFFSET) | (eat ? EAT : 0);
  const offsets = { off: plus, offoff: offset, offmask: mask, offshift: shift };
  return { ...offsets, hoff: hashKey?.offset, hmask: hashKey?.mask, flags, nkeys: packed.length, keys: packed };
}

function writeTable({ divisor, ...others }: CheckedU32, handle: number): Wire {
  refuseAny(others, Object.keys(others) as never, "cannot go with divisor, which makes a table");
  if (fieldPrep(TABLE, fieldGet(TABLE, handle)) !== handle) refuse("divisor", 'needs a handle such as "1:"');
  return { divisor };
}

function rows(): Fields<CheckedU32> {
  const keysOf = ({ sel }: U32Attrs, { protocol }: { protocol: number }) =>
    readKeys((sel?.keys ?? []) as WireKey[], protocol);
  const { unsupported, ...outcome } = outcomeFields();
  return {
    divisor: plain("divisor", powerOfTwo(1, 256)),
    match: { parse: objectOf(IP_MATCH, [], hintAtMatch), read: (wire, filter) => keysOf(wire, filter).match },
    keys: { parse: listOf(parseKey), read: (wire, filter) => keysOf(wire, filter).keys },
    fields: { parse: parseFieldMatches },
    locations: { parse: parseLocations },
    fwmark: plain("mark.val", u32, "mark"),
    fwmask: { ...plain("mark.mask", u32), none: U32_MAX },
    table: tableField("hash", "ht"),
    linkTable: tableField("link", "link"),
    hashKey: {
      parse: objectOf({ offset: s16, mask: u32 }, ["offset", "mask"]),
      read: ({ sel }: U32Attrs) => sel?.hmask ? { offset: sel.hoff, mask: sel.hmask } : undefined,
    },
    nextHeader: {
      parse: objectOf({ plus: u16, offset: s16, mask: u16, shift: integer(0, 15), eat: boolean }),
      read: readNextHeader,
    },
    terminal: {
      parse: boolean,
      read({ sel, classid, act, police }: U32Attrs) {
        const isTerminal = ((sel?.flags ?? 0) & TERMINAL) !== 0;
        return isTerminal === Boolean(classid || act || police) ? undefined : isTerminal;
      },
    },
    iif: iifField(),
    skip: skipField(),
    ...outcome,
    unsupported: {
      ...unsupported,
      read: (wire: U32Attrs) =>
        (wire.sel?.keys as WireKey[] | undefined)?.some(({ offmask }) => offmask !== 0 && offmask !== -1)
          ? ["a key's offset mask"]
          : undefined,
    },
    raw: rest("sel", "pcnt", "mark.success"),
  };
}

export const u32Filter: AnyTcKind = {
  ...tcKind<CheckedU32>(rows, (values, { handle, protocol }, write) => {
    if (values.divisor) return writeTable(values, handle);
    const { fwmark, fwmask = fwmark === undefined ? undefined : U32_MAX } = values;
    if (fwmask !== undefined && ((fwmark ?? refuse("fwmark", "is required")) & ~fwmask) !== 0) {
      refuse("fwmark", "has bits outside fwmask");
    }
    const wire = write({ ...values, fwmask });
    const tableOfHandle = isKernelNumbered(handle) ? 0 : replaceBits(handle, 0, NODE);
    if (wire.hash && tableOfHandle && wire.hash !== tableOfHandle) {
      refuse("table", "is not the one in the filter's handle");
    }
    const sel = writeSelector(values, values.terminal ?? Boolean(wire.classid || wire.act), protocol);
    return { ...wire, hash: wire.hash ?? (tableOfHandle || undefined), sel };
  }),
  protocolOf: (values) => impliedEtherType(values.match as IpMatch | undefined) ?? locatedEtherType(locate(values)),
};
