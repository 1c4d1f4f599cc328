// Random declared sets, and the commands with which `ip` builds the same thing.

import { UPLINKS } from "./network.ts";

export const OWNER = 201;
const OWNED_GROUP = 0x6e6c0000 + OWNER;

/** Every set gives all of a link's fields, as a field that leaves a set keeps its value. */
function randomLinks({ chance, pick }) {
  return [
    { name: "d0", kind: "bridge" },
    { name: "d1", kind: "macvlan", parent: pick(["a0", "a0", "a0", "b0"]) },
    { name: "d2", kind: "vxlan", options: { id: pick([7, 7, 7, 8]), port: 4790 } },
  ].filter(() => chance(0.5)).map((link) => ({
    ...link,
    up: true,
    mtu: pick([1400, 1450]),
    mac: `02:00:00:00:0${link.name[1]}:${pick(["d0", "d0", "d1"])}`,
  }));
}

function randomAddresses({ chance, pick, shuffle }, links) {
  const candidates = [
    ...UPLINKS.flatMap(({ link, ipv4 }) => [21, 22].map((host) => ({ link, address: `${ipv4}${host}/24` }))),
    ...["a0", ...links.map(({ name }) => name)].flatMap((link) => {
      const network = link === "a0" ? 9 : link[1];
      return [`172.20.${network}.1/24`, `172.20.${network}.9/24`, `2001:db8:e:${network}1::1/64`]
        .map((address) => ({ link, address }));
    }),
  ];
  return shuffle(candidates.filter(() => chance(0.5))).map((address) => ({
    ...address,
    ...address.address.includes(":") && { noDad: true },
    ...pick([{}, {}, {}, { validLifetimeS: 7000 }]),
  }));
}

function randomRoutes({ chance, pick, shuffle }, addresses) {
  const slots = [20, 21, 22].flatMap((id) =>
    [`10.${id}.0.0/16`, `2001:db8:${id}::/48`].map((to) => ({ to, table: id === 22 ? 7 : 254 }))
  );
  const shared = slots.filter(() => chance(0.6)).map((slot) => {
    const hop = (host) => {
      const uplink = pick(UPLINKS);
      return { via: `${slot.to.includes(":") ? uplink.ipv6 : uplink.ipv4}${host}`, link: uplink.link };
    };
    return { ...slot, ...pick([hop(2), hop(2), { nexthops: [hop(2), { ...hop(3), weight: 2 }] }]) };
  });
  const dependent = addresses.filter(({ address }) => /^172.*\.1\/|:/.test(address) && chance(0.6))
    .map(({ link, address }) => {
      const local = address.split("/")[0];
      const metric = 10 + parseInt(link, 16);
      const to = address.includes(":") ? "2001:db8:23::/48" : "10.23.0.0/16";
      return { to, metric, via: local.replace(/1$/, "2"), link, ...chance(0.5) && { preferredSource: local } };
    });
  const backups = [{ to: "10.1.0.0/16", metric: 7, type: pick(["blackhole", "unreachable"]) }];
  return shuffle([...shared, ...dependent, ...backups.filter(() => chance(0.5))]);
}

function randomRules({ chance, pick, shuffle }) {
  return shuffle([21, 22, 23, 24, 25].filter(() => chance(0.5))).map((fwmark) => ({
    family: fwmark === 25 ? "ipv6" : "ipv4",
    fwmark,
    table: pick([7, 7, 1000]),
    ...fwmark > 23 && { priority: pick([100, 200]) },
  }));
}

export function randomSet(random) {
  const links = randomLinks(random);
  const addresses = randomAddresses(random, links);
  return { links, addresses, routes: randomRoutes(random, addresses), rules: randomRules(random) };
}

/** The slots of a set in which the second writer may put routes beside the declared ones. */
export function sharedSlotsOf({ routes }) {
  return routes.filter(({ table }) => table !== undefined).map(({ to, table }) => ({ to, table }));
}

const word = (name, value) => value === undefined ? "" : ` ${name} ${value}`;
const hopWords = ({ via, link, weight }) => word("via", via) + word("dev", link) + word("weight", weight);

export function commandsFor({ links, addresses, routes, rules }): string[] {
  return [
    ...links.map(({ name, kind, parent, mtu, mac, options }) =>
      `link add ${name}${word("link", parent)} up mtu ${mtu} address ${mac} group ${OWNED_GROUP} type ${kind}` +
      word("id", options?.id) + word("dstport", options?.port)
    ),
    ...addresses.map(({ link, address, noDad, validLifetimeS }) =>
      `address add ${address} dev ${link}${noDad ? " nodad" : ""}` +
      word("valid_lft", validLifetimeS) + word("preferred_lft", validLifetimeS)
    ),
    ...routes.map((route) =>
      `route add ${route.type ?? "unicast"} ${route.to} proto ${OWNER}` + word("table", route.table) +
      word("metric", route.metric) + word("src", route.preferredSource) + hopWords(route) +
      (route.nexthops ?? []).map((hop) => ` nexthop${hopWords(hop)}`).join("")
    ),
    ...rules.map(({ family, fwmark, table, priority }) =>
      `${family === "ipv6" ? "-6 " : ""}rule add fwmark ${fwmark} lookup ${table} proto ${OWNER}` +
      word("priority", priority)
    ),
  ];
}
