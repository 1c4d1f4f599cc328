// What the law allows a radio to do.

import type { Open } from "../../../base/input.ts";

/** What is allowed in one range of frequencies. */
export interface RegulatoryRule {
  startMhz: number;
  endMhz: number;
  maxWidthMhz: number;
  maxEirpDbm: number;
  maxAntennaGainDbi?: number;
  /** How long to listen for radar, where that is not the default. */
  cacTimeMs?: number;
  /** The rule's restrictions, such as `dfs`, `no-ir`, `no-outdoor` and `auto-bw`. */
  flags: string[];
}

/** A regulatory domain: the rules for radios in one country. */
export interface RegulatoryDomain {
  /** An ISO 3166 code; or `00` for the world, `98` for what two domains both allow and `99` for a driver's own. */
  country: string;
  dfsRegion: Open<"unset" | "fcc" | "etsi" | "jp">;
  rules: RegulatoryRule[];
  /** The index of the radio, if this is its own domain and not the machine's. */
  radio?: number;
  /** Whether the radio's firmware chooses its domain, and so ignores `set`. */
  selfManaged: boolean;
}
