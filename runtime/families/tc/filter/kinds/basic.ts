// The basic filter, which matches by a tree of extended matches.

import { bytes, refuseAny } from "../../../../base/input.ts";
import { plain, rest, type Values } from "../../../../model/field.ts";
import { type AnyTcKind, tcKind } from "../../kind-definition.ts";
import { locate, type LocatedMatch, parseFieldMatches, parseLocations } from "./locations.ts";
import { locatedEtherType, withProtocolMatches } from "./match.ts";
import { outcomeFields } from "./outcome.ts";

const [TREE_HEADER, TREE_LIST] = [1, 2];
const [COMPARISON, AND, TC_PROGRAM] = [1, 1, 2];
const LAYERS = { network: 1, transport: 2 };
const [HEADER_BYTES, ENTRY_BYTES] = [12, 24];

/** A tree in which each match must hold. The kernel gives each kind of match a layout of its own, so the spec has bytes. */
function comparisons(matches: readonly LocatedMatch[]): Uint8Array {
  const listBytes = 4 + matches.length * ENTRY_BYTES;
  const halves = [8, TREE_HEADER, matches.length, TC_PROGRAM, listBytes, TREE_LIST];
  for (const [at, { value, mask, offset, size, layer }] of matches.entries()) {
    halves.push(ENTRY_BYTES, at + 1, 0, COMPARISON, at < matches.length - 1 ? AND : 0, 0);
    halves.push(value & 0xffff, value >>> 16, mask & 0xffff, mask >>> 16, offset, size | LAYERS[layer] << 8);
  }
  return new Uint8Array(Uint16Array.from(halves).buffer, 0, HEADER_BYTES + matches.length * ENTRY_BYTES);
}

export const basic: AnyTcKind = {
  ...tcKind<Values>(() => ({
    fields: { parse: parseFieldMatches },
    locations: { parse: parseLocations },
    extendedMatches: {
      ...plain("ematches", bytes, "match"),
      fromWire: (tree: Uint8Array) => tree.length > HEADER_BYTES ? tree : undefined,
    },
    ...outcomeFields(),
    raw: rest("pcnt"),
  }), (values, { protocol }, write) => {
    // To the kernel a mask of zero is every bit, and such a match asks nothing.
    const matches = withProtocolMatches(locate(values), protocol).filter(({ mask }) => mask !== 0);
    if (matches.length === 0) return write(values);
    refuseAny(values, ["extendedMatches"], "cannot go with fields");
    return write({ ...values, extendedMatches: comparisons(matches) });
  }),
  protocolOf: (values) => locatedEtherType(locate(values)),
  hasBytes: true,
};
