// Rates, sizes and times as people write them for `tc`.

/** The options of traffic control that hold a rate. */
export const RATE_KEY = /(rate|^ceil|^bandwidth|^m1|^m2)$/i;

export function formatRate(bitsPerSecond: number, digits = 4): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bitsPerSecond)) / 3));
  return `${Number((bitsPerSecond / 1000 ** power).toPrecision(digits))}${["", "k", "m", "g", "t"][power]}bit`;
}

/** To three digits, as in `12.3k`. */
export function formatCount(count: number): string {
  const rounded = Number(count.toPrecision(count < 1 ? 1 : 3));
  const power = Math.min(6, Math.floor(Math.log10(Math.max(1, rounded)) / 3));
  return `${Number((rounded / 1000 ** power).toPrecision(3))}${["", "k", "M", "G", "T", "P", "E"][power]}`;
}

/** In the largest of the units, each `base` times the one before, that gives a whole number. */
function inWholeUnits(amount: number, base: number, units: readonly string[]): string {
  const power = Math.max(0, units.findLastIndex((_, at) => amount > 0 && amount % base ** at === 0));
  return `${amount / base ** power}${units[power]}`;
}

export function formatSize(bytes: number): string {
  return inWholeUnits(bytes, 1024, ["b", "kb", "mb", "gb"]);
}

export function formatTime(microseconds: number): string {
  return inWholeUnits(microseconds, 1000, ["us", "ms", "s"]);
}
