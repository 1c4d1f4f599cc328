// The tree that `nlwasm tc` draws.

import type { Cell } from "../../../base/text-table.ts";
import type { Filter, Qdisc, TcStats, TrafficClass } from "../../../families/tc/index.ts";
import type { LinkNames } from "../../output/link-names.ts";
import { formatTable } from "../../output/table.ts";
import { formatRate, RATE_KEY } from "../../output/units.ts";

interface Objects {
  readonly qdiscs: readonly Qdisc[];
  readonly classes: readonly TrafficClass[];
  readonly filters: readonly Filter[];
}

interface Branch {
  readonly label: string;
  readonly options?: unknown;
  readonly stats?: TcStats | undefined;
  readonly children: readonly Branch[];
}

/** These have many options; the tree shows the ones that people look for, and --json has them all. */
const MAIN_OPTIONS: Readonly<Record<string, RegExp>> = {
  htb: /^(rate|ceil|priority|defaultClass)$/,
  tbf: /^(rate|burst|limit|peakRate)/,
  fq: /^(limit|maxRate)/,
  fq_codel: /^(limit|target|interval)/,
  codel: /^(limit|target|interval)/,
  pie: /^(limit|target)/,
  fq_pie: /^(limit|target)/,
  ets: /^(bands|strictBands|quanta)/,
  mqprio: /^(queues|offload)/,
  cake: /^(bandwidth|diffserv|rtt)/,
  sfq: /^(limit|perturb)/,
  prio: /^bands/,
};

function describe(value: unknown, names: LinkNames, key = ""): string {
  if (value === true) return key;
  if (!value || key === "stats" || value instanceof Uint8Array) return "";
  // Its numbers are in the kernel's units, and --json has them.
  if (key === "raw" || key === "rawAttributes") return key;
  if (typeof value === "object") {
    const isList = Array.isArray(value);
    const parts = Object.entries(value).map(([name, inner]) => describe(inner, names, isList ? "" : name)).filter(
      Boolean,
    );
    return parts.length === 0 ? "" : key ? `${key} (${parts.join(isList ? ", " : " ")})` : parts.join(" ");
  }
  if (typeof value === "number" && RATE_KEY.test(key)) return `${key} ${formatRate(value)}`;
  return `${key === "kind" ? "" : key} ${key === "link" ? names.of(value as number) : value}`.trim();
}

function mainOptions({ kind, options }: Qdisc | TrafficClass): unknown {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([key]) => MAIN_OPTIONS[kind]?.test(key) ?? true));
}

const majorOf = (handle: string) => handle.split(":")[0] || "0";

/** The objects are those of one link. */
function rootsOf({ qdiscs, classes, filters }: Objects): Branch[] {
  const handles = new Set(classes.map(({ handle }) => handle));
  const filtersOn = (...parents: string[]) =>
    filters.filter(({ parent }) => parents.includes(parent)).map((
      { kind, priority, parent, protocol, chain, options },
    ): Branch => ({
      label: `${parent.includes(":") ? "" : `${parent} `}filter ${kind} priority ${priority}`,
      options: { protocol, chain, ...options },
      children: [],
    }));
  const ofClass = (own: TrafficClass): Branch => ({
    label: `class ${own.kind} ${own.handle}`,
    options: mainOptions(own),
    stats: own.stats,
    children: [
      ...own.handle.endsWith(":") ? [] : filtersOn(own.handle),
      ...classes.filter(({ parent, handle }) => parent === own.handle && handle !== own.handle).map(ofClass),
      ...qdiscs.filter(({ parent }) => parent === own.handle).map(ofQdisc),
    ],
  });
  const ofQdisc = (own: Qdisc): Branch => {
    // Default qdiscs share one handle, and only the root among them has anything under it.
    const owns = (handle: string) =>
      (own.handle !== "0:" || own.parent === "root") && handle.includes(":") && majorOf(handle) === majorOf(own.handle);
    return {
      label: `qdisc ${own.kind} ${own.handle}`,
      options: mainOptions(own),
      stats: own.stats,
      children: [
        ...own.parent === "ingress" ? filtersOn("ingress", "egress", own.handle) : filtersOn(own.handle),
        ...classes.filter(({ handle, parent }) => owns(handle) && (parent === handle || !handles.has(parent))).map(
          ofClass,
        ),
        ...qdiscs.filter(({ parent }) => owns(parent) && !handles.has(parent)).map(ofQdisc),
      ],
    };
  };
  return qdiscs.filter(({ parent }) => parent === "root" || parent === "ingress").map(ofQdisc);
}

function rowsOf({ label, options, stats, children }: Branch, names: LinkNames, lead = "", margin = ""): Cell[][] {
  const rate = stats?.rate === undefined ? undefined : formatRate(stats.rate);
  return [
    [
      lead + label,
      stats?.bytes,
      stats?.packets,
      stats?.drops,
      stats?.overlimits,
      stats?.backlogBytes,
      rate,
      describe(options, names),
    ],
    ...children.flatMap((child, index) =>
      index === children.length - 1
        ? rowsOf(child, names, `${margin}└─ `, `${margin}   `)
        : rowsOf(child, names, `${margin}├─ `, `${margin}│  `)
    ),
  ];
}

export function drawTrees({ qdiscs, classes, filters }: Objects, names: LinkNames): string {
  const [classesOf, filtersOf] = [Map.groupBy(classes, ({ link }) => link), Map.groupBy(filters, ({ link }) => link)];
  const rows = [...Map.groupBy(qdiscs, ({ link }) => link)].flatMap(([link, own]) => {
    const children = rootsOf({ qdiscs: own, classes: classesOf.get(link) ?? [], filters: filtersOf.get(link) ?? [] });
    return rowsOf({ label: names.of(link)!, children }, names);
  });
  return rows.length === 0
    ? ""
    : formatTable(["LINK", "BYTES", "PACKETS", "DROPS", "OVERLIMITS", "BACKLOG", "RATE NOW", "OPTIONS"], rows);
}
