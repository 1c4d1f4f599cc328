// The stations of every Wi-Fi interface.

import { ignoreErrno } from "../../../../families/common/refusals.ts";
import { openWifi, type WifiHandle } from "../../../../families/nl80211/index.ts";
import type { HandleOptions } from "../../../../socket/options.ts";
import type { LinkNames } from "../../../output/link-names.ts";
import { barsOf } from "../../wifi/views.ts";
import { countCell, LOSS_WIDTH, lossCell, RATE_WIDTH, rateCell } from "../cells.ts";
import type { Column } from "../layout.ts";
import { Meter, trafficOf } from "../meter.ts";
import type { Source } from "../part.ts";

const COLUMNS: readonly Column[] = [
  { heading: "STATION" },
  { heading: "LINK", spare: 2 },
  { heading: "RX", width: RATE_WIDTH },
  { heading: "TX", width: RATE_WIDTH },
  { heading: "DBM", spare: 1 },
  { heading: "SIGNAL", spare: 3 },
  { heading: "TX MBPS", spare: 5 },
  { heading: "RETRY/S", spare: 6 },
  { heading: "FAILED", width: LOSS_WIDTH, spare: 4 },
];

export function stations(options: HandleOptions, names: LinkNames): Source<WifiHandle> {
  const meter = new Meter<string>();
  return {
    name: "Wi-Fi stations",
    missing: "the kernel has no nl80211",
    objectsPerSecond: 200,
    open: () => openWifi(options),
    async read(open) {
      meter.startRound();
      const wifi = await open();
      const entries = [];
      for (const { index, up } of await wifi.interfaces.list().toArray()) {
        const found = up ? await ignoreErrno("EOPNOTSUPP", ignoreErrno("ENODEV", wifi.stations(index))) : [];
        const atMs = performance.now();
        for (const station of found ?? []) {
          const { mac, rxBytes = 0n, txBytes = 0n, txRetries = 0n, txFailed = 0n } = station;
          entries.push({
            station,
            rates: meter.rates(`${index} ${mac}`, [rxBytes, txBytes, txRetries, txFailed], atMs),
          });
        }
      }
      const sorted = entries.sort((one, other) => trafficOf(other) - trafficOf(one));
      const rows = (most: number) =>
        sorted.slice(0, most).map(({ station, rates = [] }) => [
          station.mac,
          names.of(station.link),
          rateCell(station.rxBytes === undefined ? undefined : rates[0]),
          rateCell(station.txBytes === undefined ? undefined : rates[1]),
          station.signalDbm,
          barsOf(station.signalDbm),
          station.txRate?.mbps,
          station.txRetries === undefined ? undefined : countCell(rates[2]),
          station.txFailed === undefined ? undefined : lossCell(station.txFailed, rates[3]),
        ]);
      return { section: { columns: COLUMNS, count: sorted.length, noun: "stations", rows }, objects: sorted.length };
    },
  };
}
