// Compares two namespaces as `ip` and `tc` show them: each object's fields, and the orders that decide what packets do.

import { run } from "../harness.ts";
import { ipJson } from "../kernel.ts";
import { batchJson } from "../lab.ts";
import { OWNER } from "./declared.ts";
import { isWritersHost, WRITER_PROTOCOL } from "./writer.ts";

const FOREVER = 2 ** 32 - 1;
/** The starting network's first rule. Rules with no priority get lower numbers. */
const FIRST_PRIORITY = 100;
/** The kernel makes these in its own time. */
const isAutomatic = (address = "") => /^(fe80:|ff00:)/.test(address);

// Each reader gives entries: a `name`, its `fields`, and the `queue` and `firstOf` whose orders it counts in.

function linkEntries(links, { declared }) {
  return links.map(({ addr_info: _, linkinfo = {}, ...link }) => {
    const fields = { ...link, kind: linkinfo.info_kind, ...linkinfo.info_data, ...linkinfo.info_slave_data };
    if (declared?.links.some(({ name }) => name === link.ifname)) delete fields.ifindex;
    return { name: `link ${link.ifname}`, fields };
  });
}

function addressEntries(links, { declared }) {
  return links.flatMap(({ ifname, addr_info }) =>
    addr_info.filter(({ local }) => !isAutomatic(local)).map(({ local, prefixlen, ...address }) => {
      const fields = {
        ...address,
        valid_life_time: address.valid_life_time === FOREVER ? "forever" : "expires",
        preferred_life_time: address.preferred_life_time === FOREVER ? "forever" : "expires",
      };
      const name = `address ${local}/${prefixlen} dev ${ifname}`;
      if (declared?.addresses.some(({ address }) => address === `${local}/${prefixlen}`)) {
        return { name, fields: { ...fields, secondary: undefined, protocol: undefined } };
      }
      const whose = isWritersHost(local) ? "the writer's " : "";
      return { name, fields, queue: `order of ${whose}${address.family} addresses on ${ifname}` };
    })
  );
}

function routeEntries(routes, { declared, sharedPrefixes }) {
  const declaredLocals = declared?.addresses.map(({ address }) => address.split("/")[0]) ?? [];
  // Only IPv6 routes have `pref`.
  const isSettled = ({ dst, pref, table }) => !isAutomatic(dst) && !(pref && table === "local");
  // Some kernels leave the route of an IPv6 address with a lifetime to expire by itself when the address is deleted.
  const mayLinger = ({ protocol, expires }) => declared && protocol === "kernel" && expires !== undefined;
  return routes.filter((route) => isSettled(route) && !mayLinger(route)).flatMap(
    ({ dst, table, metric = 0, ...route }) => {
      const slot = `${route.pref ? "ipv6" : "ipv4"} route ${dst} table ${table} metric ${metric}`;
      const isMerged = route.pref && sharedPrefixes.has(dst);
      // IPv6 hops come and go one by one, and a merged route shows only its first hop's protocol.
      const parts = route.pref && route.nexthops
        ? route.nexthops.map((hop) => ({ ...route, nexthops: undefined, ...hop }))
        : [route];
      return parts.map(({ gateway, dev, ...part }) => {
        const fields = {
          weight: 1,
          ...part,
          expires: "expires" in part || undefined,
          ...isMerged && { protocol: "any" },
        };
        // The kernel's routes name a network's primary address, and a set does not say which that is.
        if (route.protocol === "kernel" && declaredLocals.includes(part.prefsrc)) fields.prefsrc = "a declared address";
        const name = `${slot}${gateway ? ` via ${gateway}` : ""}${dev ? ` dev ${dev}` : ""}`;
        const isOrdered = !isWritersHost(gateway) && !(declared && (isMerged || route.protocol === String(OWNER)));
        const isFirstJudged = !route.pref && !declared;
        return { name, fields, queue: isOrdered && `order of ${slot}`, firstOf: isFirstJudged && `first of ${slot}` };
      });
    },
  );
}

function ruleEntries(family, rules, { declared }) {
  return rules.map(({ priority, ...rule }) => {
    const isDeclared = declared && rule.protocol === String(OWNER);
    const place = isDeclared && priority < FIRST_PRIORITY ? "chosen" : priority;
    const whose = rule.protocol === WRITER_PROTOCOL ? "the writer's " : "";
    return {
      name: `${family} rule ${place} ${JSON.stringify(rule).replaceAll('"', "")}`,
      queue: (!isDeclared || place === "chosen") && `order of ${whose}${family} rules at ${place}`,
    };
  });
}

function tcEntries(netns, links) {
  const commands = [["a0", "class show dev a0"], ["a0", "filter show dev a0"], ["b0", "filter show dev b0 ingress"]]
    .filter(([link]) => links.some(({ ifname }) => ifname === link)).map(([, command]) => command);
  const input = ["qdisc show", ...commands].join("\n") + "\n";
  return run("tc", ["-n", netns, "-d", "-batch", "-"], { input }).trim().split(/\n(?=qdisc|class|filter)/)
    // The kernel numbers u32's tables afresh, and keeps an empty one while its qdisc has other u32 filters.
    .filter((text) => !text.includes("ht divisor"))
    .map((text) => text.replace(/(refcnt|direct_packets_stat|key ht) \w+|\b8\w\w(?=::)/g, "").replace(/\s+/g, " "))
    .map((text) => ({ name: `tc ${text.trim()}` }));
}

/**
 * Gives the fields of every object and order, by name. `sharedPrefixes` are those at which the writer shared a slot.
 * With `declared`, a set that was applied, what the set leaves open is left out: its indexes, priorities and orders.
 */
export function observe(netns: string, options) {
  const [links, routes, nexthops, rules, neighbours, proxies] = batchJson("ip", netns, [
    "address show",
    "route show table all",
    "nexthop show",
    "rule show",
    "neighbour show nud permanent",
    "neighbour show proxy",
  ]);
  const entries = [
    ...linkEntries(links, options),
    ...addressEntries(links, options),
    ...routeEntries(routes, options),
    ...ruleEntries("ipv4", rules, options),
    ...ruleEntries("ipv6", ipJson(`-n ${netns} -d -6 rule show`), options),
    ...nexthops.map(({ id, ...fields }) => ({ name: `nexthop ${id}`, fields })),
    ...[...neighbours, ...proxies].map(({ dst, dev, ...fields }) => ({ name: `neighbour ${dst} dev ${dev}`, fields })),
    ...tcEntries(netns, links),
  ];
  const [objects, orders] = [new Map(), new Map()];
  for (let { name, fields = {}, queue, firstOf } of entries) {
    while (objects.has(name)) name += " again";
    objects.set(name, fields);
    for (const order of [queue, firstOf].filter(Boolean)) {
      orders.set(order, [...orders.get(order) ?? [], name]);
    }
  }
  return { objects, orders };
}

function objectDifferences(expected, found) {
  return [...new Set([...expected.keys(), ...found.keys()])].flatMap((name) => {
    if (!found.has(name)) return [`missing ${name}`];
    if (!expected.has(name)) return [`extra   ${name}`];
    const [was, is] = [expected.get(name), found.get(name)];
    const changes = Object.keys({ ...was, ...is }).map((
      key,
    ) => [key, JSON.stringify(is[key]), JSON.stringify(was[key])])
      .filter(([, a, b]) => a !== b).map(([key, a, b]) => `${key} is ${a}, not ${b}`);
    return changes.length > 0 ? [`changed ${name}: ${changes.join("; ")}`] : [];
  });
}

/** Only the objects that both sides have are compared, as the others are reported already. */
function orderDifferences(expected, found) {
  return [...expected].flatMap(([queue, names]) => {
    const foundNames = found.get(queue) ?? [];
    const common = (some, others) =>
      some.filter((name) => others.includes(name)).slice(0, queue.startsWith("first") ? 1 : undefined)
        .map((name) => name.replace(/^(address|.* metric \d+|.* rule \w+) /, "")).join(", ");
    const [was, is] = [common(names, foundNames), common(foundNames, names)];
    return was === is ? [] : [`${queue}: [${is}], not [${was}]`];
  });
}

export function differences(expected, found): string[] {
  return [...objectDifferences(expected.objects, found.objects), ...orderDifferences(expected.orders, found.orders)];
}
