// From named fields to u32's masked words, and back.

import { boolean, integer, Invalid, objectOf, type Parse, refuse, u32 } from "../../../../../base/input.ts";
import { fieldGet, fieldPrep, genmask } from "../../../../../descriptor/bits.ts";
import { ADDRESS_BITS, type IpFamily, splitPrefix } from "../../../../../model/addresses.ts";
import { IP_PROTOCOLS } from "../../../../../model/ip-protocols.ts";
import type { IpMatch, U32Key } from "../../types.ts";
import type { LocatedMatch } from "../locations.ts";
import { familyCarried, maskWords, matchFamily, prefixOf, wordsOf } from "../match.ts";

export interface WireKey {
  readonly off: number;
  readonly offmask: number;
  readonly val: number;
  readonly mask: number;
}

type NumberField = Exclude<keyof IpMatch, "from" | "to">;

const WORD = genmask(31, 0);
const [HIGH_HALF, LOW_HALF] = [genmask(31, 16), genmask(15, 0)];
const ADDRESSES = { ipv4: { from: 12, to: 16 }, ipv6: { from: 8, to: 24 } } as const;
/** The offset of each field's word, and its bits. Ports are where `tc` looks: straight after a plain header. */
const NUMBERS: Record<IpFamily, Record<NumberField, [number, number]>> = {
  ipv4: {
    dscp: [0, genmask(23, 18)],
    ipProtocol: [8, genmask(23, 16)],
    sourcePort: [20, HIGH_HALF],
    destinationPort: [20, LOW_HALF],
  },
  ipv6: {
    dscp: [0, genmask(27, 22)],
    ipProtocol: [4, genmask(15, 8)],
    sourcePort: [40, HIGH_HALF],
    destinationPort: [40, LOW_HALF],
  },
};
/** The kernel needs a selector, and this is how `tc` says "everything". */
const MATCH_ALL: WireKey = { off: 0, offmask: 0, val: 0, mask: 0 };

const KEY = objectOf({ offset: integer(-0x80000000), value: u32, mask: u32, fromNextHeader: boolean }, [
  "offset",
  "value",
]);

export const parseKey: Parse<U32Key> = (given) => {
  const { offset, value, mask = WORD, fromNextHeader } = KEY(given);
  if (offset % 4 !== 0) refuse("offset", "must be a multiple of 4");
  if ((value & ~mask) !== 0) refuse("value", "has bits outside its mask");
  return { offset, value, mask, ...fromNextHeader && { fromNextHeader } };
};

export function keyByOffset({ offset, value, mask = WORD, fromNextHeader }: U32Key): WireKey {
  return { off: offset, offmask: fromNextHeader ? -1 : 0, val: value, mask };
}

/** In the order given, as `tc` has them. */
export function keysByName(match: IpMatch, etherType: number | undefined): WireKey[] {
  const family = matchFamily(match, etherType)!;
  return Object.entries(match).flatMap(([name, value]) => {
    if (name !== "from" && name !== "to") {
      const [off, mask] = NUMBERS[family][name as NumberField];
      return { off, offmask: 0, mask, val: fieldPrep(mask, name === "ipProtocol" ? IP_PROTOCOLS.parse(value) : value) };
    }
    const [address, length] = splitPrefix(value);
    const masks = maskWords(family, length);
    return wordsOf(address)
      .map((val, index) => ({ off: ADDRESSES[family][name] + 4 * index, offmask: 0, val, mask: masks[index]! }))
      .filter(({ mask }, index) => mask !== 0 || index === 0);
  });
}

/** A key for each byte, as a field may lie across two words. The transport header is where ports are looked for. */
export function keysByLocation(matches: readonly LocatedMatch[], etherType: number | undefined): WireKey[] {
  return matches.flatMap(({ layer, offset, size, value, mask }) => {
    const start = offset + (layer === "transport" ? NUMBERS[familyCarried(etherType)!].sourcePort[0] : 0);
    return Array.from({ length: size }, (_, index) => {
      const at = start + index;
      const placed = (bits: number) => (bits >>> 8 * (size - 1 - index) & 0xff) * 2 ** (24 - 8 * (at % 4));
      return { off: at - at % 4, offmask: 0, val: placed(value), mask: placed(mask) };
    }).filter((key) => key.mask !== 0);
  });
}

/** Joins keys of one word, as `tc` does. */
export function packKeys(keys: readonly WireKey[]): WireKey[] {
  const words = new Map<string, WireKey>();
  for (const key of keys) {
    const word = `${key.off} ${key.offmask}`;
    const { val, mask } = words.get(word) ?? MATCH_ALL;
    if (((val ^ key.val) & mask & key.mask) !== 0) {
      throw new Invalid(`asks for two values at offset ${key.off}`, ".keys");
    }
    words.set(word, { ...key, val: (val | key.val) >>> 0, mask: (mask | key.mask) >>> 0 });
  }
  if (words.size > 0xff) throw new Invalid("must cover at most 255 words", ".keys");
  return words.size > 0 ? [...words.values()] : [MATCH_ALL];
}

/** The names for a key, and the keys that they account for; undefined unless they account for every bit. */
function nameKey(family: IpFamily, key: WireKey, plain: readonly WireKey[]): [IpMatch, WireKey[]] | undefined {
  for (const [name, start] of Object.entries(ADDRESSES[family])) {
    if (key.off !== start) continue;
    const parts = Array.from(
      { length: ADDRESS_BITS[family] / 32 },
      (_, index) => index === 0 ? key : plain.find(({ off }) => off === start + 4 * index),
    );
    const text = prefixOf(family, parts.map((part) => part?.val ?? 0), parts.map((part) => part?.mask ?? 0));
    return text === undefined ? undefined : [{ [name]: text }, parts.filter((part) => part !== undefined)];
  }
  const fields = Object.entries(NUMBERS[family]).filter(([, [off, mask]]) =>
    off === key.off && (mask & ~key.mask) === 0
  );
  if (fields.length === 0 || fields.reduce((sum, [, [, mask]]) => sum + mask, 0) !== key.mask) return undefined;
  const values = fields.map((
    [name, [, mask]],
  ) => [name, name === "ipProtocol" ? IP_PROTOCOLS.name(fieldGet(mask, key.val)) : fieldGet(mask, key.val)]);
  return [Object.fromEntries(values), [key]];
}

export function readKeys(all: readonly WireKey[], etherType: number | undefined): { match?: IpMatch; keys?: U32Key[] } {
  const family = familyCarried(etherType);
  const plain = all.filter(({ offmask }) => offmask === 0);
  const match: IpMatch = {};
  const unnamed = new Set(all.filter(({ off, offmask, mask }) => off !== 0 || offmask !== 0 || mask !== 0));
  for (const key of plain) {
    const [names, used] = (family && nameKey(family, key, plain)) ?? [{}, []];
    if (Object.keys(names).some((name) => name in match)) continue;
    Object.assign(match, names);
    for (const part of used) unnamed.delete(part);
  }
  const keys = [...unnamed].map(({ off, offmask, val, mask }) => ({
    offset: off,
    value: (val & mask) >>> 0,
    mask,
    ...offmask && { fromNextHeader: true },
  }));
  return { ...Object.keys(match).length > 0 && { match }, ...keys.length > 0 && { keys } };
}
