// Which object a step of a plan is about, as people name it.

import { escapeControls } from "../../base/wording.ts";
import { TABLES } from "../../families/route/names.ts";
import { type Prefix, prefix } from "../../model/addresses.ts";
import type { Values } from "../../model/field.ts";

const MAIN_TABLE = 254;
const USUAL_METRIC = { ipv4: 0, ipv6: 1024 };

/** By type, the fields that name an object, each with the word that comes before it. */
const NAMING: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  address: { address: "", link: "on" },
  route: { to: "", from: "from", tos: "tos", table: "table", metric: "metric" },
  rule: { priority: "" },
  nexthop: { id: "" },
  neighbour: { address: "", link: "on" },
  fdb: { mac: "", link: "on", vlan: "vlan", remote: "to" },
  mdb: { group: "", link: "on", vlan: "vlan" },
  mplsRoute: { label: "" },
  vlan: { id: "", link: "on" },
  qdisc: { handle: "", link: "on" },
  class: { handle: "", link: "on" },
  filter: { priority: "", link: "on" },
  peer: { publicKey: "", link: "on" },
  ethtool: { link: "" },
  country: {},
  sar: { radio: "" },
  device: { link: "" },
  table: { family: "", name: "" },
  element: { family: "of", table: "", set: "" },
  flow: { ipProtocol: "" },
  firewall: { family: "", table: "" },
};

/** A route's place, whether the route is spelt as an input or as a result. */
export function placeOfRoute(route: Values): { to: Prefix; table: number; metric: number } {
  const paths = [route, ...route.nexthops as Values[] ?? []];
  const isIpv6 = route.family
    ? route.family === "ipv6"
    : paths.some(({ via, from, preferredSource }) => String(via ?? from ?? preferredSource).includes(":"));
  const to = prefix(route.to !== "default" ? route.to : isIpv6 ? "::/0" : "0.0.0.0/0");
  const metric = route.metric as number || USUAL_METRIC[to.family];
  return { to, table: TABLES.parse(route.table ?? MAIN_TABLE), metric };
}

function routeNames(route: Values): Values {
  const { to: { family, address, length }, table, metric } = placeOfRoute(route);
  return {
    ...route,
    to: family === "ipv4" && length === 0 ? "default" : `${address}/${length}`,
    table: table === MAIN_TABLE ? undefined : table,
    metric: metric === USUAL_METRIC[family] ? undefined : metric,
  };
}

/** In quotes unless it is one word, and with nothing that a terminal would obey. */
export function wordOf(value: unknown): string {
  const text = String(value);
  return /^[\w.:/+=*@%[\]-]+$/.test(text) ? text : escapeControls(JSON.stringify(text));
}

export function namingFields(type: string): string[] {
  return Object.keys(NAMING[type] ?? { name: "" });
}

/** As in "address 10.0.0.1/24 on br0". All the steps of one firewall table have one subject. */
export function subjectOf({ type, object }: { readonly type: string; readonly object: object }): string {
  const values = type === "route" ? routeNames(object as Values) : object as Values;
  const words = Object.entries(NAMING[type] ?? { name: "" })
    .flatMap(([field, lead]) => values[field] === undefined ? [] : [lead, wordOf(values[field])]);
  return [type, ...words].filter(Boolean).join(" ");
}
