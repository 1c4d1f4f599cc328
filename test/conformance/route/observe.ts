// A namespace as `ip -d -j` and `bridge -d -j` show it, and the difference between two such views.

import { batch, readSysctl } from "../system.ts";

/** A tunnel module puts these in every namespace. */
export const FALLBACK_LINK = /^(gre0|gretap0|erspan0|tunl0|sit0|ip6tnl0|ip6gre0|ip_vti0|ip6_vti0)$/;
/** The kernel joins these multicast groups by itself, as links come up. */
export const JOINED_MAC = /^(33:33|01:00:5e:00|01:80:c2)/;

const anyOf = (...patterns: string[]) => new RegExp(`^(${patterns.join("|")})$`);
const OVERLOOKED = anyOf(
  // The kernel numbers links and bridge ports. Every reference to a link is compared by its name.
  "ifindex|no",
  // An IPv6 tunnel draws this at random, and nothing can set it.
  "permaddr",
  // These follow the carrier and duplicate address detection, in the kernel's own time.
  "operstate|qdisc|tentative|mii_status",
  // Running timers. A resilient nexthop group's idle_timer and unbalanced_timer are settings, and are compared.
  "(?!idle_|unbalanced_)\\w*_timer|unbalanced_time|used|updated|confirmed",
  // The election of a multicast querier, which follows the bridge's link-local address. mcast_querier is compared.
  "mcast_querier_state_ipv[46]",
  // A read-only bound on gso_max_size, which is compared. A VLAN copies it from what its parent has at the moment.
  "tso_max_size",
  // Counters.
  "refcnt|probes|fdb_n_learned|mcast_n_groups|link_failure_count|stats64|packets|bytes|errors",
  // What spanning tree and LACP have negotiated so far.
  "topology_change\\w*|config_pending|root_id|root_port|root_path_cost|designated_\\w+",
  "ad_(actor|partner)_oper\\w+|ad_aggregator_id|ad_info",
);
/** Of a port: its id holds the kernel's port number, and the other two are spanning tree's or the bond's to choose. */
const OVERLOOKED_OF_PORT = anyOf("id|state|bridge_id");
/** These flags follow the carrier. */
const OVERLOOKED_FLAG = anyOf("LOWER_UP|NO-CARRIER|linkdown|M-DOWN");
/** A lifetime counts down, so it is compared only as finite, over or endless. */
const LIFETIME = anyOf("valid_life_time|preferred_life_time|expires");
const FOREVER = 2 ** 32 - 1;

/** Each is asked only of a set-up that can have changed it, as each costs a process. */
const BRIDGE_QUESTIONS = {
  "vlan show": /vlan_filtering/,
  "vlan global show": /vlan global|mcast_vlan/,
  "vlan tunnelshow": /tunnel_info/,
  "vni show": /vnifilter/,
};

function flatten(value, path = "", into = {}) {
  if (Array.isArray(value) && value.every((item) => typeof item !== "object")) {
    into[path] = value.filter((flag) => !OVERLOOKED_FLAG.test(flag)).join();
  } else if (typeof value !== "object" || value === null) into[path] = value;
  else {
    for (const [key, inner] of Object.entries(value)) {
      if (OVERLOOKED.test(key) || path.endsWith("info_slave_data") && OVERLOOKED_OF_PORT.test(key)) continue;
      // A bond that probes a target which never answers tries its ports in turn, one each interval.
      if (key === "active_slave" && value.arp_interval > 0) continue;
      const isCounting = LIFETIME.test(key) && inner > 0 && inner < FOREVER;
      flatten(isCounting ? "counting" : inner, path ? `${path}.${key}` : key, into);
    }
  }
  return into;
}

/** iproute2 prints a few things as broken JSON, which is then compared as text, without its running timers. */
function parse(answer: string) {
  try {
    return JSON.parse(answer);
  } catch {
    return [{ text: answer.replace(/"\w*_timer": *[\d.]+/g, "") }];
  }
}

function ask(tool: string, ...questions: string[]) {
  const { stdout, complaint } = batch(`${tool} -d -j -force`, questions);
  const answers = stdout.trim().split("\n");
  if (answers.length !== questions.length) throw new Error(`${tool} left a question unanswered: ${complaint}`);
  return answers.map(parse);
}

function* addressesAndRoutes(addressed, routes) {
  // A link-local address and its routes come with the carrier. The link's inet6_addr_gen_mode is compared instead.
  const automatic = new Set(["fe80::/64", "ff00::/8", "fe80::"]);
  for (const { ifname, addr_info = [] } of addressed) {
    for (const { protocol, local } of addr_info) if (protocol === "kernel_ll") automatic.add(local);
    const own = addr_info.filter(({ protocol }) => protocol !== "kernel_ll");
    for (const address of own) yield [`address ${ifname} ${address.local}`, address];
    if (own.length > 1) yield [`order of addresses on ${ifname}`, { order: own.map(({ local }) => local) }];
  }
  for (const route of routes) {
    // The kernel adds an IPv6 address's local route a moment after the address, which is compared.
    const isAutomatic = automatic.has(route.dst) || route.table === "local" && route.dst.includes(":");
    if (route.protocol === "kernel" && isAutomatic) continue;
    yield [`route ${route.dst} table ${route.table} metric ${route.metric ?? 0}`, route];
  }
}

/** One process for each question: `bridge -j` does not survive several about VLANs in a batch. */
function* bridgeTables(text: string) {
  for (const entry of ask("bridge", "fdb show")[0]) {
    // An entry with no state was learned from a packet.
    if (JOINED_MAC.test(entry.mac) || !entry.state && !entry.flags?.includes("extern_learn")) continue;
    yield [`fdb ${entry.ifname} ${entry.mac} ${entry.vlan ?? ""} ${entry.dst ?? ""} ${entry.master ?? "self"}`, entry];
  }
  for (const [question, wanted] of Object.entries(BRIDGE_QUESTIONS)) {
    if (wanted.test(text)) {
      for (const entry of ask("bridge", question)[0]) yield [`${question} ${entry.ifname}`, entry];
    }
  }
  for (const entry of /mdb/.test(text) ? ask("bridge", "mdb show")[0].flatMap(({ mdb = [] }) => mdb) : []) {
    // A temporary entry was learned from a packet, and `index` is the bridge's ifindex.
    if (entry.state === "permanent") yield [`mdb ${entry.grp}`, { ...entry, index: 0 }];
  }
}

function* objectsOf(text: string) {
  const [links, addressed, routes, rules, nexthops, neighbours, proxies, settings] = ask(
    "ip",
    ...["link show", "addr show", "route show table all", "rule show", "nexthop show"],
    ...["neigh show nud all", "neigh show proxy", "netconf show"],
  );
  for (const link of links.filter(({ ifname }) => !FALLBACK_LINK.test(ifname))) {
    yield [`link ${link.ifname}`, { ...link, carrier: text.includes("carrier") && link.flags.includes("LOWER_UP") }];
  }
  yield* addressesAndRoutes(addressed, routes);
  for (const rule of rules) yield [`rule ${rule.priority}`, rule];
  for (const nexthop of nexthops) yield [`nexthop ${nexthop.id}`, nexthop];
  for (const entry of [...neighbours, ...proxies]) {
    // The other neighbours were learned from packets.
    const isGiven = text.includes(`neigh add ${"proxy" in entry ? "proxy " : ""}${entry.dst} `);
    if (isGiven) yield [`neighbour ${entry.dst}`, entry];
  }
  for (const entry of settings) {
    if (!FALLBACK_LINK.test(entry.interface)) yield [`netconf ${entry.family} ${entry.interface}`, entry];
  }
  for (const [, name] of text.matchAll(/^sysctl (.*)=/gm)) yield [`sysctl ${name}`, { value: readSysctl(name) }];
  for (const rule of /-6 rule/.test(text) ? ask("ip -6", "rule show")[0] : []) yield [`rule6 ${rule.priority}`, rule];
  for (const token of /ip token/.test(text) ? ask("ip", "token list")[0] : []) yield [`token ${token.ifname}`, token];
  if (/type (bridge|vxlan)|^bridge /m.test(text)) yield* bridgeTables(text);
}

/** A map from each object's name to its fields. Objects of one name are numbered, so that their order counts. */
export function observe(lines: string[]) {
  const seen = new Map();
  for (const [name, object] of objectsOf(lines.join("\n"))) {
    let key = name;
    for (let place = 2; seen.has(key); place++) key = `${name} #${place}`;
    seen.set(key, flatten(object));
  }
  return seen;
}

/** Empty if the two views are the same. */
export function difference(before, after): string {
  const found = [...after.keys()].filter((key) => !before.has(key)).map((key) => `${key}: extra`);
  for (const [key, was] of before) {
    const now = after.get(key);
    const changes = Object.keys({ ...was, ...now }).filter((field) => was[field] !== now?.[field]).map((field) =>
      `${field.replace(/linkinfo\.info_(slave_)?data\./, "")} ${was[field] ?? "-"} -> ${now?.[field] ?? "-"}`
    );
    if (!now || changes.length > 0) found.push(`${key}: ${now ? changes.join(", ") : "gone"}`);
  }
  return found.join("; ");
}
