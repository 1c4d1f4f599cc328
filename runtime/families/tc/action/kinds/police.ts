// The police action: a token bucket that judges packets and queues none.

import { refuse } from "../../../../base/input.ts";
import { FieldTable, type Some } from "../../../../model/field-table.ts";
import {
  alias,
  converted,
  ifSet,
  plain,
  readField,
  required,
  type Values,
  type Wire,
  withDefault,
} from "../../../../model/field.ts";
import { bytesIn, size, ticksFor, U32_MAX } from "../../../../model/units.ts";
import { type Framing, framingFields, inAtmCells, LINK_LAYERS, wideRate } from "../../token-bucket.ts";
import { type ActionKind, restOfAction, sharedActionFields } from "../kind-definition.ts";
import { isDecoded } from "../portable.ts";
import { verdictField } from "../verdicts.ts";

const TABLE_CELLS = 256;

/** The ticks that a packet of each size takes. */
function rateTable(rate: number, cellLog: number, { mpu = 0, linkLayer }: Some<Framing>): Uint8Array {
  const table = Uint32Array.from({ length: TABLE_CELLS }, (_, cell) => {
    const bytes = Math.max(mpu, (cell + 1) * 2 ** cellLog);
    return Math.min(U32_MAX, ticksFor(linkLayer === "atm" ? inAtmCells(bytes) : bytes, rate));
  });
  return new Uint8Array(table.buffer);
}

const POLICE_FIELDS = new FieldTable<Values>(() => {
  const rate = wideRate("tbf.rate.rate", "rate64");
  const burstTicks = (bytes: number, wire: Wire) => ticksFor(bytes, readField(rate, wire) as number);
  const { overhead, mpu, linkLayer } = framingFields("tbf.rate");
  return {
    ...sharedActionFields(),
    rate: required(rate),
    burst: required(
      converted(
        "tbf.burst",
        size,
        burstTicks,
        (ticks: number, wire) => bytesIn(ticks, readField(rate, wire) as number),
      ),
    ),
    mtu: withDefault(plain("tbf.mtu", size), 2040),
    peakRate: ifSet(wideRate("tbf.peakrate.rate", "peakrate64")),
    overhead: ifSet(overhead),
    mpu: ifSet(mpu),
    linkLayer: ifSet({ ...linkLayer, fromWire: (raw) => raw === LINK_LAYERS.atm && "atm" }),
    exceed: alias(withDefault(verdictField("tbf.action"), "reclassify"), "conform-exceed"),
    conform: { ...verdictField("result"), unreported: "pass" },
    raw: restOfAction("tbf", "tbf.limit", "tbf.rate", "tbf.peakrate"),
  };
});

/** Adds the tables that the kernel needs with a rate, and never reports. */
export function withRateTables(wire: Wire): Wire {
  if (!isDecoded(wire.tbf)) return wire;
  const tbf = { ...wire.tbf };
  const tables: Wire = {};
  // The table must reach the MTU, and the kernel refuses cells of one byte.
  const cellLog = Math.max(1, Number(tbf.mtu ?? 0).toString(2).length - Math.log2(TABLE_CELLS));
  for (const key of ["rate", "peakrate"]) {
    const spec = tbf[key] as { rate?: number; mpu?: number; linklayer?: number } | undefined;
    if (!spec?.rate) continue;
    const rate = Math.max(spec.rate, Number(wire[`${key}64`] ?? 0)) * 8;
    const linkLayer = spec.linklayer === LINK_LAYERS.atm ? "atm" : "ethernet";
    tbf[key] = { ...spec, cellLog, cellAlign: -1 };
    tables[key] = rateTable(rate, cellLog, { mpu: spec.mpu, linkLayer });
  }
  return { ...wire, tbf, ...tables };
}

function writePolice(given: Values): Wire {
  const values = POLICE_FIELDS.withDefaults(given) as Some<Framing> & { rate: number; mtu: number; peakRate?: number };
  const { rate, peakRate, mtu } = values;
  if (peakRate && given.mtu === undefined) refuse("mtu", "is required with peakRate");
  if (mtu === 0) refuse("mtu", "must be at least 1 byte");
  const wire = POLICE_FIELDS.write(values);
  const tbf = wire.tbf as { burst: number; rate: Wire; peakrate?: Wire };
  if (tbf.burst > U32_MAX) refuse("burst", `must be at most ${bytesIn(U32_MAX, rate) - 1} bytes at this rate`);
  if (peakRate) tbf.peakrate = { ...tbf.rate, ...tbf.peakrate };
  return withRateTables(wire);
}

/** Undefined for one that counts packets, goes by an estimate, or jumps. */
function readPolice(wire: Wire): Values | undefined {
  const values = POLICE_FIELDS.read(wire);
  return values.rate && values.exceed && values.conform && !wire.avrate ? { kind: "police", ...values } : undefined;
}

export const police: ActionKind = { name: "police", fields: POLICE_FIELDS, write: writePolice, read: readPolice };
