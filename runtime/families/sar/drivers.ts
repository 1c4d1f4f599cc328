// The limits that drivers turn into higher ones. The facts are from the source of Linux 6.12.

import type { SarSetting } from "./table.ts";

interface Hazard {
  readonly driver: string;
  /** The lowest limit that the driver is taken to handle. */
  readonly leastDbm: number;
  /** What the driver does to a lower one. */
  readonly effect: string;
}

/** rtw89 and the other chips of mt76 keep a limit signed all the way, and ath12k takes none. */
const HAZARDS: readonly Hazard[] = [
  // Half dB, rounded towards zero. Zero stands for no limit, and a negative number goes out as a u32.
  { driver: "ath10k", leastDbm: 0.5, effect: "takes it for no limit, or sends it unsigned" },
  // Quarter dB in a u8, so -0.25 dBm is the byte of 63.75 dBm.
  { driver: "ath11k", leastDbm: 0, effect: "sends it unsigned" },
  // With two antennas, 3 dB are taken off before it goes into a u8.
  { driver: "mt7603", leastDbm: 3, effect: "can send it unsigned" },
  // Likewise, with 6 dB for four antennas.
  { driver: "mt7615", leastDbm: 6, effect: "can send it unsigned" },
  // Six bits hold the distance to the card's calibrated power, so they reach 16 dB below it. This is for 20 dBm.
  { driver: "mt76x0", leastDbm: 4, effect: "can wrap it round" },
  // The distance to a base power is an s8, which overflows from about -14 dBm on the RTL8822C. It is then added to
  // the card's calibrated index in a u8, where a sum below zero becomes full power. That point differs by card.
  { driver: "rtw88", leastDbm: 0, effect: "can wrap it round to full power" },
];

/** Says which of a table's limits some driver would not keep to, if there are any. */
export function describeHazards(table: readonly SarSetting[]): string | undefined {
  const hazardsOf = (dbm: number) => HAZARDS.filter(({ leastDbm }) => dbm < leastDbm);
  const unsafe = table.filter(({ dbm }) => dbm !== null && hazardsOf(dbm).length > 0);
  if (unsafe.length === 0) return undefined;
  const limits = unsafe.map(({ index, dbm }) => `${dbm} dBm on range ${index}`).join(", ");
  const effects = hazardsOf(Math.min(...unsafe.map(({ dbm }) => dbm!)))
    .map(({ driver, leastDbm, effect }) => `below ${leastDbm} dBm, ${driver} ${effect}`);
  return `on some drivers the radio may transmit above a limit as low as ${limits}: ${effects.join("; ")}`;
}
