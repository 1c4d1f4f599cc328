// Values that rules, elements and named objects have alike.

import { boolean, integer, Invalid, objectOf, oneOf, type Parse, string } from "../../../base/input.ts";
import type { Counts, Limit, Quota, Verdict } from "../types.ts";
import { type Attributes, badHexIn, defined, isHex } from "../wire/plain.ts";
import { objectName } from "../wire/userdata.ts";
import { plainData } from "./plain-input.ts";

export const VERDICT_CODES = { drop: 0, accept: 1, continue: -1, jump: -3, goto: -4, return: -5 } as const;
const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86400, week: 604800 };
const DEFAULT_BURST = { packets: 5, bytes: 0 };
const INVERTED = 1;

export const amount: Parse<number> = integer(0, Number.MAX_SAFE_INTEGER);

/** The kernel rounds a timeout down to its tick, and each usual tick divides this. */
const COMMON_TICK_MS = 20;

/** A timeout as it is compared, so that the kernel's rounding makes no difference. */
export function inWholeTicks(timeoutMs: number | undefined): number | undefined {
  return typeof timeoutMs === "number" ? timeoutMs - timeoutMs % COMMON_TICK_MS : timeoutMs;
}

/** A listing's counts may come back as numbers, or through JSON as digits. */
const count: Parse<number | bigint> = (value) => {
  const given = typeof value === "string" && /^\d+$/.test(value) ? BigInt(value) : value;
  if (typeof given !== "bigint") return amount(given);
  return given > Number.MAX_SAFE_INTEGER && BigInt.asUintN(64, given) === given ? given : amount(Number(given));
};

export const COUNT_FIELDS = { packets: count, bytes: count };
const givenCounts = objectOf(COUNT_FIELDS);

export const counts: Parse<Attributes> = (value) => ({ packets: 0, bytes: 0, ...givenCounts(value) });

export function readCounts({ packets, bytes }: Attributes): Counts {
  return { packets: BigInt(packets), bytes: BigInt(bytes) };
}

export const hexText: Parse<string> = (value) => {
  if (!isHex(string(value))) throw new Invalid("must be hex, in lower case");
  return value as string;
};

/** The kernel's attributes, which the codec checks further. */
export const rawAttributes: Parse<Attributes> = (value) => {
  const path = badHexIn(plainData(value));
  if (path !== undefined) throw new Invalid("must be hex, in lower case", path);
  return structuredClone(value) as Attributes;
};

/** The attributes of an expression or an object, or hex for a kind that the spec does not describe. */
export const rawData: Parse<Attributes | string> = (value) =>
  typeof value === "string" ? hexText(value) : rawAttributes(value);

const plainVerdict = oneOf(["accept", "drop", "return", "continue"]);
const toChain = objectOf({ jump: objectName, goto: objectName });

export const verdictData: Parse<Attributes> = (value) => {
  if (typeof value !== "object") return { verdict: { code: VERDICT_CODES[plainVerdict(value)] } };
  const { jump, goto } = toChain(value);
  if ((jump === undefined) === (goto === undefined)) throw new Invalid("must have one of jump and goto");
  return { verdict: { code: jump === undefined ? VERDICT_CODES.goto : VERDICT_CODES.jump, chain: jump ?? goto } };
};

export function readVerdict({ verdict: { code, chain } }: Attributes): Verdict {
  const name = Object.keys(VERDICT_CODES).find((name) => VERDICT_CODES[name as "drop"] === code)!;
  return (chain === undefined ? name : { [name]: chain }) as Verdict;
}

const givenLimit = objectOf({
  rate: integer(1, Number.MAX_SAFE_INTEGER),
  per: oneOf(Object.keys(SECONDS) as (keyof typeof SECONDS)[]),
  unit: oneOf(["packets", "bytes"]),
  burst: integer(0, 0xffffffff),
  over: boolean,
}, ["rate"]);

export const limitData: Parse<Attributes> = (value) => {
  const { rate, per = "second", unit = "packets", burst, over } = givenLimit(value);
  const type = unit === "bytes" ? 1 : 0;
  return { rate, unit: SECONDS[per], burst: burst || DEFAULT_BURST[unit], type, flags: over ? INVERTED : 0 };
};

export function readLimit({ rate, unit: seconds, burst, type, flags }: Attributes): Limit {
  return defined({
    rate,
    per: Object.keys(SECONDS).find((per) => SECONDS[per as "day"] === seconds),
    unit: type === 1 ? "bytes" : undefined,
    burst: burst === DEFAULT_BURST[type === 1 ? "bytes" : "packets"] ? undefined : burst,
    over: flags & INVERTED ? true : undefined,
  }) as Limit;
}

const givenQuota = objectOf({ bytes: amount, over: boolean, usedBytes: amount }, ["bytes"]);

export const quotaData: Parse<Attributes> = (value) => {
  const { bytes, over, usedBytes = 0 } = givenQuota(value);
  return { bytes, flags: over ? INVERTED : 0, consumed: Math.min(usedBytes, bytes) };
};

export function readQuota({ bytes, flags, consumed }: Attributes): Quota {
  return defined({ bytes, over: flags & INVERTED ? true : undefined, usedBytes: consumed || undefined }) as Quota;
}

/** The kernel adds a flag to a quota that is used up, and refuses that flag in a request. */
export function writableQuota(data: Attributes): Attributes {
  return { ...data, flags: data.flags & INVERTED };
}
