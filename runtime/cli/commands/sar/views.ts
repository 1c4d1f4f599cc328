// SAR ranges and limits as a table.

import type { SarRange, SarSetting } from "../../../families/sar/index.ts";
import { formatTable } from "../../output/table.ts";

export function tableOf(ranges: readonly (SarRange & Partial<SarSetting>)[], radio?: string): string {
  const rows = ranges.map((
    { index, startMhz, endMhz, dbm },
  ) => [radio, index, startMhz, endMhz, dbm === null ? "unlimited" : dbm]);
  return formatTable(["RADIO", "RANGE", "FROM MHZ", "TO MHZ", "DBM"], rows);
}
