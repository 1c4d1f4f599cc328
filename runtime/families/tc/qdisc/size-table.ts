// A qdisc's size table, by which it counts what a packet really takes on a link such as DSL.

import { integer, oneOf } from "../../../base/input.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { type Field, ifSet, named, plain, type Wire } from "../../../model/field.ts";
import { inAtmCells, LINK_LAYERS } from "../token-bucket.ts";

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

const SIZE_TABLE_FIELDS = new FieldTable<SizeTable>(() => ({
  overhead: ifSet(plain("base.overhead", integer(-0xffff, 0xffff))),
  mpu: ifSet(plain("base.mpu", integer(0, 0xffff))),
  linkLayer: { ...named("base.linklayer", LINK_LAYERS), parse: oneOf(["ethernet", "atm"]), none: 0 },
  mtu: ifSet({
    ...plain("base.mtu", integer(1, 0x40000)),
    fromWire: (mtu, { base }: { base: Wire }) => base.tsize && mtu,
  }),
  entries: ifSet(plain("base.tsize", integer(1, 0x4000), "tsize")),
}));

function writeSizeTable({ overhead, mpu = 0, linkLayer, mtu = 2047, entries = 512 }: SizeTable): Wire {
  if (linkLayer !== "atm" && mpu === 0) return { base: {}, ...SIZE_TABLE_FIELDS.write({ overhead, linkLayer }) };
  let [cellLog, sizeLog] = [0, 0];
  while (mtu >> cellLog >= entries) cellLog++;
  const sizes = Array.from({ length: entries }, (_, index) => Math.max(mpu, (index + 1) << cellLog))
    .map((size) => linkLayer === "atm" ? inAtmCells(size) : size);
  while (sizes.at(-1)! >> sizeLog > 0xffff) sizeLog++;
  const { base } = SIZE_TABLE_FIELDS.write({ overhead, mpu, linkLayer, mtu, entries });
  const data = new Uint8Array(Uint16Array.from(sizes, (size) => size >> sizeLog).buffer);
  return { base: { ...base as Wire, cellLog, sizeLog, cellAlign: -1 }, data };
}

export function sizeTableField(): Field {
  return { ...SIZE_TABLE_FIELDS.nestedIn("stab"), toWire: writeSizeTable, aliases: ["stab"] };
}
