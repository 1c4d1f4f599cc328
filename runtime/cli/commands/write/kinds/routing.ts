// The words of `ip route`, `ip nexthop` and `ip rule`.

import { HEADER_KINDS } from "../../../../families/route/encap/kinds.ts";
import { MPLS_HOP_FIELDS } from "../../../../families/route/mpls/fields.ts";
import { MPLS_ROUTES } from "../../../../families/route/mpls/resource.ts";
import { LOCAL_TABLE } from "../../../../families/route/names.ts";
import { NEXTHOPS } from "../../../../families/route/nexthop/resource.ts";
import { HOP_FIELDS } from "../../../../families/route/route/fields.ts";
import { METRIC_FIELDS } from "../../../../families/route/route/metrics.ts";
import { ROUTES } from "../../../../families/route/route/resource/resource.ts";
import { RULES } from "../../../../families/route/rule/resource.ts";
import type { Values } from "../../../../model/field.ts";
import type { WritableKind } from "../kind.ts";
import type { Idiom, WordReader } from "../words/reader.ts";
import { inputRows, listAt, objectAt, type Rows } from "../words/vocabulary.ts";
import { guessValue, valueOf } from "../words/value.ts";

const ONE_PATH = ["via", "link", "onLink"];

/** `ip` may name the gateway's family first. */
const via: Idiom = (reader, path) => {
  reader.takeAny("inet", "inet6");
  reader.set(path, "via", valueOf("via", HOP_FIELDS.rows.get("via")!.parse!, reader.take()));
};

const encap: Idiom = (reader, path) => {
  if (reader.next?.startsWith("{")) return reader.set(path, "encap", reader.takeGuess());
  const type = reader.takeOneOf(Object.keys(HEADER_KINDS)) as keyof typeof HEADER_KINDS;
  const [{ rows }, header] = [HEADER_KINDS[type].fields, {} as Values];
  reader.set(path, "encap", { [type]: header });
  if (type === "mpls" && reader.next !== "labels") header.labels = reader.takeValue("labels", rows.get("labels")!);
  reader.enter({ rows, isBrief: true, target: () => header });
};

const hopWith = (rows: Rows): Idiom => (reader, route) => {
  const hop: Values = {};
  listAt(route, "nexthops").push(hop);
  reader.enter({ rows, readers: { via, encap }, target: () => hop });
};

/** As in `mtu lock 1400`. */
function addMetrics(reader: WordReader): void {
  const { rows } = METRIC_FIELDS;
  const readers = inputRows(rows).map(([key, field]): [string, Idiom] => [key, (_, metrics) => {
    if (reader.takeAny("lock")) listAt(metrics, "locked").push(key);
    reader.set(metrics, key, reader.takeValue(key, field));
  }]);
  const target = () => objectAt(reader.values, "metrics");
  reader.scopes.push({ rows, path: "metrics", readers: Object.fromEntries(readers), target });
}

/** `all` stands for every table, and in a rule for every address. */
const unlessAll = (key: string, rows: Rows, meaning?: null): Idiom => (reader, values) => {
  const value = reader.takeAny("all") ? meaning : reader.takeValue(key, rows.get(key)!);
  if (value !== undefined) reader.set(values, key, value);
};

/** As for `ip`, words that name no IPv6 address are about IPv4 alone. */
function assumeFamily(values: Values): void {
  const address = [values.to, values.from, values.via].find((each) => each !== undefined && each !== "default");
  values.family ??= String(address).includes(":") ? "ipv6" : "ipv4";
}

export const ROUTE: WritableKind = {
  resource: ROUTES as never,
  examples: {
    add: "10.2.0.0/16 via 10.1.0.2 dev v0 metric 5",
    set: "10.2.0.0/16 via 10.1.0.3",
    replace: "default nexthop via 10.1.0.2 weight 2 nexthop via 10.1.0.3",
    delete: "10.2.0.0/16 metric 5",
    flush: "table 7",
  },
  operand: "to",
  bare: ["type"],
  idioms: { nexthop: hopWith(HOP_FIELDS.rows) },
  readers: { via, encap },
  prepare(reader, verb) {
    addMetrics(reader);
    if (verb !== "flush") return;
    const own = reader.scopes[0]!;
    reader.scopes[0] = { ...own, readers: { ...own.readers, table: unlessAll("table", own.rows, null) } };
  },
  filters: ["family", "table", "link", "via", "to", "type", "protocol", "scope"],
  assumed: { table: "main" },
  finish: (route, verb) => void (verb === "flush" && assumeFamily(route)),
  // A route with several hops has others, which still work. The local table follows the addresses.
  spares: ({ nexthops, protocol, table }, { link, via }) =>
    (nexthops !== undefined && (link ?? via) !== undefined) || (protocol === "kernel" && table === LOCAL_TABLE),
  displaces: {
    via: [...ONE_PATH, "nexthops", "nexthopId", "scope"],
    link: ["nexthops", "nexthopId"],
    nexthops: [...ONE_PATH, "nexthopId", "scope"],
    nexthopId: [...ONE_PATH, "nexthops", "scope"],
    type: [...ONE_PATH, "nexthops", "nexthopId", "scope"],
  },
};

export const MPLS_ROUTE: WritableKind = {
  resource: MPLS_ROUTES as never,
  examples: {
    add: "100 as 200 via 10.1.0.2 dev v0",
    set: "100 as 300",
    replace: "100 dev lo",
    delete: "100",
    flush: "proto static",
  },
  operand: "label",
  deletion: "by key",
  idioms: { nexthop: hopWith(MPLS_HOP_FIELDS.rows) },
  readers: { via },
  filters: [],
  displaces: { via: ["link", "nexthops"], nexthops: ["via", "link", "outLabels"] },
  spares: ({ protocol }) => protocol === "kernel",
};

/** As in `1,3/2`: the members, each with its weight after a comma. */
const group: Idiom = (reader, nexthop) => {
  const word = reader.take();
  if (word.startsWith("[")) return reader.set(nexthop, "group", guessValue(word));
  if (!/^\d+(,\d+)?(\/\d+(,\d+)?)*$/.test(word)) {
    reader.refuse("must be ids, as in 1/2, or with weights, as in 1,3/2,1");
  }
  const members = word.split("/").map((member) => member.split(",").map(Number));
  reader.set(nexthop, "group", members.map(([id, weight = 1]) => ({ id, weight })));
};

export const NEXTHOP: WritableKind = {
  resource: NEXTHOPS as never,
  examples: {
    add: "id 1 via 10.1.0.2 dev v0",
    set: "id 1 via 10.1.0.3",
    replace: "id 3 group 1/2",
    delete: "id 1",
    flush: "dev v0",
  },
  operand: "id",
  deletion: "by key",
  readers: { via, encap, group },
  filters: [],
  displaces: { via: ["blackhole", "scope"], blackhole: ONE_PATH },
  depth: (nexthop) => nexthop.group ? 1 : 0,
};

/** As in `fwmark 0x10/0xff`. */
const fwmark: Idiom = (reader, rule) => {
  const words = reader.take().split("/");
  if (words.length > 2) reader.refuse("must be a mark, with or without /MASK");
  words.forEach((word, at) => {
    const key = at === 0 ? "fwmark" : "fwmask";
    reader.set(rule, key, valueOf(key, RULES.fields.rows.get(key)!.parse!, word));
  });
};

export const RULE: WritableKind = {
  resource: RULES as never,
  examples: {
    add: "from 10.1.0.0/24 lookup 7 priority 90",
    set: "priority 90 lookup 8",
    replace: "priority 90 fwmark 1 lookup 7",
    delete: "priority 90",
    flush: "lookup 7",
  },
  bare: ["action"],
  readers: { fwmark, from: unlessAll("from", RULES.fields.rows), to: unlessAll("to", RULES.fields.rows) },
  identity: ["priority", "family"],
  deletion: "as listed",
  finish: assumeFamily,
  filters: ["family"],
  displaces: { table: ["action", "goto"], goto: ["action", "table"], action: ["table", "goto"], fwmark: ["fwmask"] },
  // Without the kernel's own rules, nothing is routed.
  spares: ({ protocol }, given) => protocol === "kernel" && given.protocol === undefined,
};
