// How a message says where a filter is.

import { fieldGet, fieldPrep, genmask } from "../../../descriptor/bits.ts";
import type { Parse } from "../../../base/input.ts";
import { formatHandle, handle, INGRESS, MAJOR, makeHandle, MINOR, ROOT } from "../ids.ts";

const INGRESS_QDISC = makeHandle(0xffff, 0);
export const INGRESS_SIDE: number = makeHandle(0xffff, 0xfff2);
export const EGRESS_SIDE: number = makeHandle(0xffff, 0xfff3);
/** The parent that stands for a link's root qdisc, whatever its handle. */
export const ROOT_QDISC = 0;

const [HIGH_BYTE, LOW_BYTE] = [genmask(15, 8), genmask(7, 0)];

export const filterParent: Parse<number> = (value) => {
  if (typeof value === "string" && value.toLowerCase() === "egress") return EGRESS_SIDE;
  const parent = handle(value);
  return parent === ROOT ? ROOT_QDISC : parent === INGRESS ? INGRESS_SIDE : parent;
};

export function formatParent(parent: number): string {
  if (parent === INGRESS_QDISC || parent === INGRESS_SIDE) return "ingress";
  return parent === EGRESS_SIDE ? "egress" : parent === ROOT_QDISC ? "root" : formatHandle(parent);
}

function swapBytes(half: number): number {
  return fieldPrep(HIGH_BYTE, fieldGet(LOW_BYTE, half)) | fieldGet(HIGH_BYTE, half);
}

/** The header's `info` has the priority, and the protocol in network order. */
export function packInfo(priority: number, protocol: number): number {
  return makeHandle(priority, swapBytes(protocol));
}

export function unpackInfo(info: number): { priority: number; protocol: number } {
  return { priority: fieldGet(MAJOR, info), protocol: swapBytes(fieldGet(MINOR, info)) };
}
