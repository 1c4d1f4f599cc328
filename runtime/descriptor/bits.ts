// The kernel's bitfield macros. Nothing here loads the core.

import { PolicyError } from "../base/errors.ts";

/** One run of bits: an unsigned number within 32 bits, or a bigint within 64. */
export type Mask = number | bigint;
/** Values are of their mask's type. */
export type ValueOf<M> = M extends bigint ? bigint : number;

type Below<N extends number, All extends number[] = []> = All["length"] extends N ? All[number]
  : Below<N, [...All, All["length"]]>;
/** The type of a mask whose top bit is `High`. */
export type MaskUpTo<High extends number> = number extends High ? Mask : High extends Below<32> ? number : bigint;

/** Shows an integer that a user gave, or else only its type. */
export function showValue(value: unknown): string {
  return typeof value === "number" || typeof value === "bigint"
    ? String(value)
    : value === null
    ? "null"
    : typeof value;
}

/** Says why a value is not a valid mask, or gives undefined if it is valid. */
export function maskFault(mask: Mask): string | undefined {
  if (typeof mask === "bigint" ? mask !== BigInt.asUintN(64, mask) : typeof mask !== "number" || mask !== mask >>> 0) {
    return `must be an unsigned 32-bit number or 64-bit bigint, not ${showValue(mask)}`;
  }
  if (!mask) return "is empty";
  const hasGap = typeof mask === "bigint" ? (mask + (mask & -mask)) & mask : (mask + (mask & -mask)) & mask;
  return hasGap ? `is not contiguous (0x${mask.toString(16)})` : undefined;
}

function shiftOf(mask: Mask): number {
  const fault = maskFault(mask);
  if (fault) throw new PolicyError(`the mask ${fault}`, "mask");
  return typeof mask === "bigint" ? (mask & -mask).toString(2).length - 1 : 31 - Math.clz32(mask & -mask);
}

/** A negative word stands for its two's complement, as JavaScript's `|` leaves one with bit 31 set. */
function wideWord(word: number | bigint): bigint {
  if (typeof word === "bigint") return BigInt.asUintN(64, word);
  if (!Number.isSafeInteger(word) || word < -(2 ** 31)) {
    throw new PolicyError(`the word must be an integer that a number holds exactly, not ${showValue(word)}`, "word");
  }
  return BigInt(word < 0 ? word >>> 0 : word);
}

/** GENMASK: bits `high` down to `low`. A bigint from bit 32 up. */
export function genmask<High extends number>(high: High, low: number): MaskUpTo<High> {
  if (!Number.isInteger(high) || !Number.isInteger(low) || low < 0 || low > high || high > 63) {
    throw new PolicyError(`a mask needs 63 >= high >= low >= 0, not bits ${showValue(high)} to ${showValue(low)}`);
  }
  return (high < 32 ? 2 ** (high + 1) - 2 ** low : (2n << BigInt(high)) - (1n << BigInt(low))) as MaskUpTo<High>;
}

/** BIT: one bit. A bigint from bit 32 up. */
export function bit<Index extends number>(index: Index): MaskUpTo<Index> {
  return genmask(index, index);
}

/** FIELD_MAX: the largest value that the field holds. */
export function fieldMax<M extends Mask>(mask: M): ValueOf<M> {
  const shift = shiftOf(mask);
  return (typeof mask === "bigint" ? mask >> BigInt(shift) : mask >>> shift) as ValueOf<M>;
}

/** FIELD_FIT: whether the field holds the value. */
export function fieldFit(mask: Mask, value: number | bigint): boolean {
  const most = fieldMax(mask);
  return (typeof value === "bigint" || Number.isSafeInteger(value)) && value >= 0 && value <= most;
}

/** FIELD_PREP: the value, moved to the field's place. Throws a `PolicyError` if it does not fit. */
export function fieldPrep<M extends Mask>(mask: M, value: number | bigint): ValueOf<M> {
  if (!fieldFit(mask, value)) {
    throw new PolicyError(`the value must be an integer from 0 to ${fieldMax(mask)}, not ${showValue(value)}`, "value");
  }
  const shift = shiftOf(mask);
  return (typeof mask === "bigint" ? BigInt(value) << BigInt(shift) : Number(value) << shift >>> 0) as ValueOf<M>;
}

/** FIELD_GET: the field's value in a word. */
export function fieldGet<M extends Mask>(mask: M, word: number | bigint): ValueOf<M> {
  const shift = shiftOf(mask);
  if (typeof mask === "number" && typeof word === "number" && word === word >>> 0) {
    return (word & mask) >>> shift as ValueOf<M>;
  }
  const value = (wideWord(word) & BigInt(mask)) >> BigInt(shift);
  return (typeof mask === "bigint" ? value : Number(value)) as ValueOf<M>;
}

/** u32_replace_bits and its kin: the word with a new value in the field. A bigint if the word or the mask is one. */
export function replaceBits<W extends number | bigint, M extends Mask>(
  word: W,
  value: number | bigint,
  mask: M,
): W extends bigint ? bigint : ValueOf<M> {
  const replaced = BigInt(fieldPrep(mask, value)) | wideWord(word) & ~BigInt(mask);
  const isWide = typeof word === "bigint" || typeof mask === "bigint";
  return (isWide ? replaced : Number(replaced)) as W extends bigint ? bigint : ValueOf<M>;
}
