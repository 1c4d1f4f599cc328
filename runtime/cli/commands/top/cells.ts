// Figures as cells. Each has a fixed width, so that columns stand still while the figures change.

import { dim } from "deno-std/fmt/colors.js";
import type { Cell } from "../../../base/text-table.ts";
import { green, red } from "../../output/colour.ts";
import { formatCount, formatRate } from "../../output/units.ts";

/** There is no full block, which would join the graph of the row above. */
const BARS = "▁▂▃▄▅▆▇";
/** In bytes a second. Below it, a graph does not blow a stray packet up to full height. */
const LEAST_PEAK = 1250;

export const RATE_WIDTH = 8;
export const COUNT_WIDTH = 6;
export const LOSS_WIDTH = 7;

function figure(value: number | undefined, format: (value: number) => string, width: number): Cell {
  return value ? format(value).padStart(width) : { text: (value === 0 ? "0" : "-").padStart(width), style: dim };
}

export function rateCell(bytesPerSecond: number | undefined): Cell {
  // Rounded first, so that 999.9kbit becomes 1mbit.
  return figure(bytesPerSecond, (bytes) => formatRate(Number((bytes * 8).toPrecision(3)), 3), RATE_WIDTH);
}

export function countCell(count: number | bigint | undefined): Cell {
  return figure(count === undefined ? undefined : Number(count), formatCount, COUNT_WIDTH);
}

/** A total, or while it rises, how fast. */
export function lossCell(total: bigint | undefined, perSecond: number | undefined): Cell {
  if (!perSecond) return figure(total === undefined ? undefined : Number(total), formatCount, LOSS_WIDTH);
  return { text: `${formatCount(perSecond)}/s`.padStart(LOSS_WIDTH), style: red };
}

/** The newest value is on the right, and the highest has the tallest bar. */
export function graphCell(values: readonly number[], width: number): Cell {
  const peak = Math.max(LEAST_PEAK, ...values);
  const bars = values.map((value) => value === 0 ? " " : BARS[Math.ceil(value / peak * BARS.length) - 1]);
  return { text: bars.join("").padStart(width), style: green };
}
