// A qdisc's size table, by which it counts what a packet really takes on a link such as DSL.

import type { TcAttrs, TcAttrsRequest } from "../../../../specs/generated/tc.ts";
import { Input, integer, keysOf, oneOf, type Parse } from "../../../base/input.ts";

/** What `tc` calls `stab`. Sizes are in bytes. */
export interface SizeTable {
  overhead?: number;
  /** The least that a packet counts as. */
  mpu?: number;
  linkLayer?: "ethernet" | "atm";
  /** The largest size in the table, and how many entries it has. */
  mtu?: number;
  entries?: number;
}

const KEYS = keysOf<SizeTable>({ overhead: true, mpu: true, linkLayer: true, mtu: true, entries: true });
const LINK_LAYERS = { ethernet: 1, atm: 2 };
const ATM_CELL = { payload: 48, whole: 53 };

export function readSizeTable({ base = {} }: NonNullable<TcAttrs["stab"]>): SizeTable {
  const { overhead, mpu, linklayer, mtu, tsize } = base;
  const linkLayer = linklayer === LINK_LAYERS.atm ? "atm" : linklayer === LINK_LAYERS.ethernet && "ethernet";
  return {
    ...overhead && { overhead },
    ...mpu && { mpu },
    ...linkLayer && { linkLayer },
    ...tsize && { mtu: mtu!, entries: tsize },
  } as SizeTable;
}

export const sizeTable: Parse<TcAttrsRequest["stab"]> = (value) => {
  const input = new Input(value, KEYS);
  const overhead = input.optional("overhead", integer(-0xffff, 0xffff));
  const mpu = input.optional("mpu", integer(0, 0xffff)) ?? 0;
  const layer = input.optional("linkLayer", oneOf(["ethernet", "atm"]));
  const linklayer = layer && LINK_LAYERS[layer];
  const mtu = input.optional("mtu", integer(1, 0x40000)) ?? 2047;
  const tsize = input.optional("entries", integer(1, 0x4000)) ?? 512;
  if (layer !== "atm" && mpu === 0) return { base: { overhead, linklayer } };
  let [cellLog, sizeLog] = [0, 0];
  while (mtu >> cellLog >= tsize) cellLog++;
  const sizes = Array.from({ length: tsize }, (_, index) => Math.max(mpu, (index + 1) << cellLog))
    .map((size) => layer === "atm" ? Math.ceil(size / ATM_CELL.payload) * ATM_CELL.whole : size);
  while (sizes.at(-1)! >> sizeLog > 0xffff) sizeLog++;
  const data = new Uint8Array(Uint16Array.from(sizes, (size) => size >> sizeLog).buffer);
  return { base: { cellLog, sizeLog, cellAlign: -1, overhead, linklayer, mpu, mtu, tsize }, data };
};
