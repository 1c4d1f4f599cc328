// The qdiscs that have had packets.

import { openTc, type TcHandle } from "../../../../families/tc/index.ts";
import type { HandleOptions } from "../../../../socket/options.ts";
import type { LinkNames } from "../../../output/link-names.ts";
import { COUNT_WIDTH, countCell, LOSS_WIDTH, lossCell, RATE_WIDTH, rateCell } from "../cells.ts";
import type { Column } from "../layout.ts";
import { Meter } from "../meter.ts";
import type { Source } from "../part.ts";

const COLUMNS: readonly Column[] = [
  { heading: "QUEUE" },
  { heading: "QDISC", spare: 2 },
  { heading: "PARENT", spare: 5 },
  { heading: "SENT", width: RATE_WIDTH },
  { heading: "QUEUED", width: COUNT_WIDTH },
  { heading: "BYTES", width: COUNT_WIDTH, spare: 3 },
  { heading: "OVER/S", width: COUNT_WIDTH, spare: 4 },
  { heading: "DROPS", width: LOSS_WIDTH, spare: 1 },
];

export function queues(options: HandleOptions, names: LinkNames): Source<TcHandle> {
  const meter = new Meter<string>();
  return {
    name: "queues",
    objectsPerSecond: 300,
    open: () => openTc(options),
    async read(open) {
      const qdiscs = await (await open()).qdiscs.list().toArray();
      const atMs = performance.now();
      meter.startRound();
      const used = qdiscs.filter(({ kind }) => kind !== "noqueue").map(({ link, parent, handle, kind, stats }) => {
        const key = `${link} ${parent} ${handle} ${kind}`;
        const rates = meter.rates(key, [stats.bytes, stats.overlimits, stats.drops], atMs) ?? [];
        return { link, parent, label: `${kind} ${handle}`, stats, rates };
      }).filter(({ stats }) => stats.packets > 0 || stats.drops > 0 || stats.queueLength > 0);
      used.sort((one, other) =>
        (other.rates[2] ?? 0) - (one.rates[2] ?? 0) || other.stats.backlogBytes - one.stats.backlogBytes ||
        (other.rates[0] ?? 0) - (one.rates[0] ?? 0)
      );
      const rows = (most: number) =>
        used.slice(0, most).map(({ link, parent, label, stats, rates }) => [
          names.of(link),
          label,
          parent,
          rateCell(rates[0]),
          countCell(stats.queueLength),
          countCell(stats.backlogBytes),
          countCell(rates[1]),
          lossCell(stats.drops, rates[2]),
        ]);
      return { section: { columns: COLUMNS, count: used.length, noun: "queues", rows }, objects: qdiscs.length };
    },
  };
}
