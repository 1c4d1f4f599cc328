// The tracked flows that carry the most.

import { ignoreErrno } from "../../../../families/common/refusals.ts";
import { type ConntrackHandle, type Flow, openConntrack } from "../../../../families/conntrack/index.ts";
import { formatEnd } from "../../../../model/addresses.ts";
import type { RouteHandle } from "../../../../families/route/index.ts";
import type { HandleOptions } from "../../../../socket/options.ts";
import { COUNT_WIDTH, countCell, RATE_WIDTH, rateCell } from "../cells.ts";
import type { Column } from "../layout.ts";
import { Meter, trafficOf } from "../meter.ts";
import type { Source } from "../part.ts";

/** The kernel cannot sort flows, so finding the largest means reading all. */
const MOST_FLOWS_READ = 50_000;
const MOST_FLOWS_SHOWN = 20;
const ACCOUNTING = "net.netfilter.nf_conntrack_acct";

const COLUMNS: readonly Column[] = [
  { heading: "FLOW" },
  { heading: "PROTO", spare: 1 },
  { heading: "SENT", width: RATE_WIDTH },
  { heading: "REPLIED", width: RATE_WIDTH },
  { heading: "BYTES", width: COUNT_WIDTH, spare: 2 },
];

interface Entry {
  readonly flow: Flow;
  readonly bytes: number;
  readonly rates: readonly number[] | undefined;
}

function largest(entries: Entry[]): Entry[] {
  return entries.sort((a, b) => trafficOf(b) - trafficOf(a) || b.bytes - a.bytes).slice(0, MOST_FLOWS_SHOWN);
}

function endsOf({ original: { from, to, sourcePort, destinationPort } }: Flow): string {
  return `${formatEnd(from, sourcePort)} > ${formatEnd(to, destinationPort)}`;
}

export function flows(options: HandleOptions, net: RouteHandle): Source<ConntrackHandle> {
  const meter = new Meter<string>();
  return {
    name: "flows",
    objectsPerSecond: 1500,
    open: () => openConntrack(options),
    async read(open) {
      meter.startRound();
      // Asking conntrack itself would load it into a kernel that does without.
      const accounting = await ignoreErrno("ENOENT", net.sysctl.get(ACCOUNTING));
      if (accounting === undefined) return { absence: "the kernel has not loaded conntrack" };
      const conntrack = await open();
      const { flows: tracked } = await conntrack.stats();
      if (tracked === 0) return { absence: "the kernel tracks none" };
      if (accounting === "0") return { absence: `they are counted only with sysctl ${ACCOUNTING}=1` };
      if (tracked > MOST_FLOWS_READ) {
        return { absence: `${tracked.toLocaleString("en")} are too many to rank; try nlwasm conntrack --counters` };
      }
      let [entries, count]: [Entry[], number] = [[], 0];
      for await (const batch of conntrack.flows.list().batches()) {
        const atMs = performance.now();
        for (const flow of batch) {
          if (!flow.counters) continue;
          const [sent, replied] = [flow.counters.original.bytes, flow.counters.reply.bytes];
          const rates = meter.rates(`${flow.id} ${endsOf(flow)}`, [sent, replied], atMs);
          entries.push({ flow, bytes: Number(sent + replied), rates });
          count++;
        }
        entries = largest(entries);
      }
      const rows = (most: number) =>
        entries.slice(0, most).map(({ flow, bytes, rates = [] }) => [
          endsOf(flow),
          flow.ipProtocol,
          rateCell(rates[0]),
          rateCell(rates[1]),
          countCell(bytes),
        ]);
      return { section: { columns: COLUMNS, count, mostRows: entries.length, noun: "flows", rows }, objects: tracked };
    },
  };
}
