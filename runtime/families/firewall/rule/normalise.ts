// One spelling for expressions that do the same, as versions of nft and of the kernel differ in theirs.

import { type Attributes, defined, type Expression } from "../wire/plain.ts";
import { inWholeTicks, writableQuota } from "../values/shared.ts";
import { FIB } from "./fields.ts";
import { IMPLIED_NAT_FLAGS } from "./nat.ts";
import type { InlineSet } from "./program.ts";

/** The keys of typed rules that change as packets pass. */
export const RUNNING_STATE: ReadonlySet<string> = new Set(["usedBytes"]);

/** nft compares neighbouring fields in one go. These are their sizes, by the header and the offset of the first. */
const NEIGHBOURS: Readonly<Record<string, readonly (readonly number[])[]>> = {
  "transport-header 0": [[2, 2], [1, 1]],
  "network-header 12": [[4, 4], [4, 3], [4, 2], [4, 1]],
  "network-header 6": [[1, 1]],
  "ll-header 0": [[6, 6], [6, 6, 2]],
  "ll-header 6": [[6, 2]],
};
const ADDRESS_SIZES = [4, 16];
const ICMP = ["01", "3a"];

/** An expression without what it has counted. */
export function withoutState(expression: Expression): Expression {
  const { name, data } = expression;
  if (name === "counter") return { name, data: { packets: 0, bytes: 0 } };
  if (name === "quota") return { name, data: { ...writableQuota(data as Attributes), consumed: 0 } };
  return name === "last" ? { name } : expression;
}

/** An element's attributes without its time left and its counts. */
export function settledRest(rest: Attributes | undefined): Attributes | undefined {
  if (!rest) return undefined;
  const { expiration: _, expr, expressions, ...others } = rest;
  return defined({ ...others, expr: expr && withoutState(expr), expressions: expressions?.elem.map(withoutState) });
}

/** Only what a lookup depends on. */
function normalisedSet({ flags, keyLen, dataLen, desc, expr, entries }: InlineSet, isSettled: boolean): Attributes {
  const kept = isSettled ? entries.map((entry) => ({ ...entry, rest: settledRest(entry.rest) })) : entries;
  return { flags, keyLen, dataLen, concat: desc?.concat, expr, entries: kept };
}

function normalisedOne(expression: Expression, isSettled: boolean): Expression {
  const { name, data } = isSettled ? withoutState(expression) : expression;
  if (typeof data !== "object") return data ? { name, data } : { name };
  const own = name === "quota" ? writableQuota(data) : { ...data };
  if (name === "nat" || name === "masq" || name === "redir") own.flags &= ~IMPLIED_NAT_FLAGS;
  if (name === "bitwise" && own.op === 0) delete own.op;
  if (name === "dynset" && isSettled && own.timeout) own.timeout = inWholeTicks(own.timeout);
  if (own.flags === 0) delete own.flags;
  if (own.csumFlags === 0) delete own.csumFlags;
  if (typeof own.set === "object") {
    own.set = { ...normalisedSet(own.set, isSettled), ...own.set.dataType && { dataType: own.set.dataType } };
  }
  const rules = own.data?.verdict?.chain?.rules;
  if (rules && isSettled) {
    const settled = rules.map((rule: Attributes) => ({ ...rule, expressions: normalised(rule.expressions, true) }));
    own.data = { verdict: { ...own.data.verdict, chain: { rules: settled } } };
  }
  return Object.keys(own).length > 0 ? { name, data: own } : { name };
}

function readAndCompare(load: Attributes, offset: number, comparison: Attributes, value: string): Expression[] {
  return [
    { name: "payload", data: { ...load, offset, len: value.length / 2 } },
    { name: "cmp", data: { ...comparison, data: { value } } },
  ];
}

/** `isSettled` leaves out what changes as packets pass. */
export function normalised(given: readonly Expression[], isSettled = false): Expression[] {
  const all = given.map((expression) => normalisedOne(expression, isSettled));
  const dataAt = (at: number, name: string) => all[at]?.name === name ? all[at].data as Attributes : undefined;
  let isIcmp = false;
  for (let at = 0; at < all.length; at++) {
    const load = dataAt(at, "payload");
    const [mask, comparison] = [dataAt(at + 1, "bitwise"), dataAt(at + 1, "cmp")];
    if (comparison?.op === "eq" && (load?.base === "network-header" || dataAt(at, "meta")?.key === "l4proto")) {
      isIcmp ||= ICMP.includes(comparison.data.value);
    }
    // Some versions of nft compare only the first byte with "exists", as the kernel sets no other.
    if (dataAt(at, "fib")?.flags & FIB.isPresent && /^0[01]$/.test(comparison?.data.value)) {
      all[at + 1] = { name: "cmp", data: { ...comparison, data: { value: `${comparison!.data.value}000000` } } };
    }
    if (load?.dreg !== 1) continue;
    const kept = /^(ff)+(?=(00)+$)/.exec(mask?.mask?.value ?? "")?.[0].length;
    const masked = kept && ADDRESS_SIZES.includes(load.len) && /^0*$/.test(mask!.xor.value) && dataAt(at + 2, "cmp");
    if (masked && (masked.op === "eq" || masked.op === "neq") && /^0*$/.test(masked.data.value.slice(kept))) {
      all.splice(at, 3, ...readAndCompare(load, load.offset, masked, masked.data.value.slice(0, kept)));
    }
    const sizes = comparison?.op === "eq" && comparison.data.value.length === load.len * 2 &&
      NEIGHBOURS[`${load.base} ${load.offset}`]?.find((sizes) => sizes.reduce((sum, size) => sum + size) === load.len);
    // Two bytes there are otherwise one port.
    const isAmbiguous = load.len === 2 && load.base === "transport-header" && !isIcmp;
    if (!sizes || isAmbiguous || dataAt(at + 2, "cmp")) continue;
    let offset = 0;
    all.splice(
      at,
      2,
      ...sizes.flatMap((size) => {
        const value = comparison!.data.value.slice(offset * 2, (offset += size) * 2);
        return readAndCompare(load, load.offset + offset - size, comparison!, value);
      }),
    );
  }
  return all;
}
