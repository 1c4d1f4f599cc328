// Rates, sizes, times and shares, as numbers or as `tc` writes them.

import { Invalid, type Parse } from "../base/input.ts";
import { nearMiss, quote } from "../base/wording.ts";

/** Bits a second, or text such as `10mbit`. As in `tc`, `5mbps` is five megabytes a second. */
export type Rate = number | string;
/** Bytes, or text such as `32kb`, in which a kilobyte is 1,024 bytes. */
export type Size = number | string;
/** Microseconds, or text such as `20ms`. */
export type Time = number | string;
/** Per cent, or text such as `0.5%`. */
export type Percent = number | string;

const NS_PER_TICK = 64;
export const U32_MAX = 0xffffffff;
export const S32_MAX = 0x7fffffff;

const RATE_UNITS = new Map<string, number>(
  ([["bit", 1], ["bps", 8]] as const).flatMap(([unit, bits]) => [
    [unit, bits],
    ...[..."kmgt"].flatMap((letter, index): [string, number][] => [
      [letter + unit, bits * 1000 ** (index + 1)],
      [`${letter}i${unit}`, bits * 1024 ** (index + 1)],
    ]),
  ]),
);
const SIZE_UNITS = new Map<string, number>([
  ["b", 1],
  ...[..."kmg"].flatMap((letter, index) =>
    ([["", 1], ["b", 1], ["bit", 1 / 8]] as const).map((
      [unit, bytes],
    ): [string, number] => [letter + unit, bytes * 1024 ** (index + 1)])
  ),
]);
const TIME_UNITS = new Map<string, number>(
  ([["", 1e6], ["m", 1e3], ["u", 1], ["n", 1e-3]] as const).flatMap(([letter, micros]) =>
    ["s", "sec", "secs"].map((unit): [string, number] => [letter + unit, micros])
  ),
);

function quantity(what: string, units: ReadonlyMap<string, number>, most: number, step: number): Parse<number> {
  return (value) => {
    let amount = value;
    if (typeof value === "string") {
      const [, digits, unit = ""] = /^\s*((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(\S*)\s*$/.exec(value.toLowerCase()) ??
        [];
      if (digits === undefined) throw new Invalid(`must be ${what}, not ${quote(value)}`);
      if (unit !== "" && !units.has(unit)) {
        const meant = units.has(`${unit}bit`) ? `${unit}bit` : nearMiss(unit, units.keys());
        const hint = meant ? `did you mean ${quote(meant)}? The` : "the";
        throw new Invalid(`has the unknown unit ${quote(unit)}; ${hint} units are ${[...units.keys()].join(", ")}`);
      }
      amount = Number(digits) * (units.get(unit) ?? 1);
    }
    if (typeof amount !== "number" || !(amount >= 0 && amount <= most)) {
      throw new Invalid(`must be ${what}, from 0 to ${most}`);
    }
    // Decimal fractions are inexact in binary, so 4.1mbit falls just short of its whole number.
    return step === 0 ? amount : Math.floor(amount / step * (1 + 2 ** -50)) * step;
  };
}

/** In bit/s, rounded down to whole bytes, as the kernel counts. */
export const bitRate: Parse<number> = quantity("a rate, in bit/s or such as 10mbit", RATE_UNITS, 2 ** 50, 8);

export const positiveRate: Parse<number> = (value) => {
  const rate = bitRate(value);
  if (rate === 0) throw new Invalid("must be at least 8 bit/s");
  return rate;
};

/** In whole bytes. */
export const size: Parse<number> = quantity("a size, in bytes or such as 32kb", SIZE_UNITS, U32_MAX, 1);
/** In microseconds, with any fraction. */
export const time: Parse<number> = quantity("a time, in microseconds or such as 20ms", TIME_UNITS, U32_MAX, 0);

/** For an amount that the kernel would clamp or wrap. */
export function bounded(parse: Parse<number>, least: number, most: number, unit: string): Parse<number> {
  return (value) => {
    const amount = parse(value);
    if (amount < least || amount > most) throw new Invalid(`must be from ${least} to ${most} ${unit}`);
    return amount;
  };
}

export function sizeBetween(least: number, most: number): Parse<number> {
  return bounded(size, least, most, "bytes");
}

export function wholeMicroseconds(least: number, most: number): Parse<number> {
  return bounded((value) => Math.round(time(value)), least, most, "microseconds");
}

export const percent: Parse<number> = quantity("a share, in per cent or such as 0.5%", new Map([["%", 1]]), 100, 0);

/** From per cent to the kernel's probability, which spans 32 bits. */
export const probability: Parse<number> = (value) => {
  const exact = percent(value) / 100 * U32_MAX;
  // A tie goes to the even number, as in `tc`.
  return exact % 1 === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
};

/** The shortest number that gives this probability again. */
export function percentOf(scaled: number): number {
  for (let digits = 1;; digits++) {
    const share = Number((scaled / U32_MAX * 100).toPrecision(digits));
    if (digits === 12 || probability(share) === scaled) return share;
  }
}

/** How long these bytes take at this rate in bit/s, to the nearest tick. It may not fit in 32 bits. */
export function ticksFor(bytes: number, rate: number): number {
  return Math.round(bytes * 1e9 / NS_PER_TICK / (rate / 8));
}

export function bytesIn(ticks: number, rate: number): number {
  return Math.round(ticks * NS_PER_TICK * (rate / 8) / 1e9);
}
