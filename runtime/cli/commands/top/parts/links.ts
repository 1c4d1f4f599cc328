// The links' rates. Names and states follow from events, so that each sample asks the kernel only for counters.

import { DumpInterruptedError } from "../../../../base/errors.ts";
import type { Cell } from "../../../../base/text-table.ts";
import type { Link, LinkStats, NetworkEvent, RouteHandle } from "../../../../families/route/index.ts";
import { LinkNames } from "../../../output/link-names.ts";
import { stateOf } from "../../network/views.ts";
import { COUNT_WIDTH, countCell, graphCell, LOSS_WIDTH, lossCell, RATE_WIDTH, rateCell } from "../cells.ts";
import type { Column, Section } from "../layout.ts";
import { Meter, trafficOf } from "../meter.ts";

const GRAPH_SAMPLES = 12;
/** The bit of `getstats` that asks for the 64-bit counters. */
const LINK_COUNTERS = 1;

const COLUMNS: readonly Column[] = [
  { heading: "LINK" },
  { heading: "STATE", spare: 3 },
  { heading: "RX", width: RATE_WIDTH },
  { heading: "TX", width: RATE_WIDTH },
  { heading: "TRAFFIC", spare: 2 },
  { heading: "RX P/S", width: COUNT_WIDTH, spare: 4 },
  { heading: "TX P/S", width: COUNT_WIDTH, spare: 4 },
  { heading: "ERRORS", width: LOSS_WIDTH, spare: 1 },
  { heading: "DROPS", width: LOSS_WIDTH, spare: 1 },
];

interface Entry {
  link: Link;
  /** Bytes and packets, each received and sent, then errors and drops. */
  counters: readonly bigint[] | undefined;
  rates: readonly number[] | undefined;
  readonly history: number[];
  /** The sum of the history. Sorting by it keeps rows from changing places at each sample. */
  recent: number;
}

function unlessInterrupted(error: unknown): undefined {
  if (!(error instanceof DumpInterruptedError)) throw error;
}

function busiestFirst(one: Entry, other: Entry): number {
  return other.recent - one.recent || Number(other.link.up) - Number(one.link.up) || one.link.index - other.link.index;
}

export class LinkRates {
  readonly #net: RouteHandle;
  readonly #hasGraph: boolean;
  readonly #entries = new Map<number, Entry>();
  readonly #meter = new Meter<number>();
  readonly names: LinkNames = new LinkNames([]);

  constructor(net: RouteHandle, hasGraph: boolean) {
    this.#net = net;
    this.#hasGraph = hasGraph;
  }

  ofKind(kind: string): Link[] {
    return [...this.#entries.values()].map(({ link }) => link).filter((link) => link.kind === kind);
  }

  #learn(link: Link): void {
    this.names.learn(link);
    const entry = this.#entries.get(link.index);
    if (entry) entry.link = link;
    else this.#entries.set(link.index, { link, counters: undefined, rates: undefined, history: [], recent: 0 });
  }

  #forget(link: Link): void {
    this.names.retire(link);
    this.#entries.delete(link.index);
    this.#meter.forget(link.index);
  }

  /** Starts anew, as any index may have passed to another link while events were lost. */
  async list(): Promise<void> {
    let links: Link[] | undefined;
    // A storm of new links must not end a view that is there to watch it.
    while (!links) links = await this.#net.links.list().toArray().catch(unlessInterrupted);
    for (const { link } of this.#entries.values()) this.#forget(link);
    for (const link of links) this.#learn(link);
  }

  /** After a stop, events lag behind counters, which may by then be those of another link with the same index. */
  restart(): void {
    for (const index of this.#entries.keys()) this.#meter.forget(index);
  }

  async follow(events: AsyncIterable<NetworkEvent>): Promise<void> {
    for await (const event of events) {
      if (event.type === "overrun") await this.list();
      else if (event.type !== "link") continue;
      else if (event.action === "delete") this.#forget(event.object);
      else this.#learn(event.object);
    }
  }

  async update(): Promise<void> {
    this.#meter.startRound();
    for (const entry of this.#entries.values()) entry.rates = undefined;
    try {
      for await (const batch of this.#net.raw.link.dump("getstats", { filterMask: LINK_COUNTERS }).batches()) {
        const atMs = performance.now();
        for (const { ifindex, link64 } of batch) {
          const stats = link64 as LinkStats | undefined;
          const entry = this.#entries.get(ifindex!);
          if (!entry || !stats) continue;
          const errors = stats.rxErrors + stats.txErrors;
          // As in /proc/net/dev, what the device had no room for counts as dropped.
          const drops = stats.rxDropped + stats.txDropped + stats.rxMissedErrors;
          this.#record(entry, [stats.rxBytes, stats.txBytes, stats.rxPackets, stats.txPackets, errors, drops], atMs);
        }
      }
    } catch (error) {
      // Links came or went meanwhile. What was read is sound, and a link that was missed shows no rate.
      unlessInterrupted(error);
    }
  }

  #record(entry: Entry, counters: readonly bigint[], atMs: number): void {
    entry.counters = counters;
    entry.rates = this.#meter.rates(entry.link.index, counters, atMs);
    if (entry.history.push(trafficOf(entry)) > GRAPH_SAMPLES) entry.history.shift();
    entry.recent = entry.history.reduce((sum, traffic) => sum + traffic);
  }

  #row({ link, counters, rates = [], history }: Entry): Cell[] {
    return [
      link.name,
      stateOf(link),
      rateCell(rates[0]),
      rateCell(rates[1]),
      this.#hasGraph ? graphCell(history, GRAPH_SAMPLES) : undefined,
      countCell(rates[2]),
      countCell(rates[3]),
      ...[4, 5].map((at) => lossCell(counters?.[at], rates[at])),
    ];
  }

  get section(): Section {
    const entries = [...this.#entries.values()];
    const rows = (most: number) => entries.sort(busiestFirst).slice(0, most).map((entry) => this.#row(entry));
    return { columns: COLUMNS, count: entries.length, noun: "links", rows };
  }
}
