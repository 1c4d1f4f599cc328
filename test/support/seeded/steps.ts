// Random steps of a transaction. A step is a method's path and its arguments.

import { UPLINKS } from "./network.ts";

const HTB = { link: "a0", parent: "1:1", kind: "htb" };
const TBF = { kind: "tbf", options: { rate: "4mbit", burst: 16000, limit: 50000 } };
const u32 = (destinationPort) => ({ kind: "u32", options: { match: { destinationPort }, classId: "1:10" } });
const LIFETIMES = { validLifetimeS: 7000, preferredLifetimeS: 6000 };

/** The slots, each a prefix in a table at the default metric, that both the steps and the second writer use. */
export const SHARED_SLOTS = [
  { to: "10.1.0.0/16" },
  { to: "10.2.0.0/16" },
  { to: "10.9.0.0/16", table: 7 },
  { to: "2001:db8:1::/48" },
  { to: "2001:db8:2::/48" },
  { to: "2001:db8:9::/48", table: 7 },
];

/** Steps that the kernel refuses in any state, the last after it has taken a part. */
export const REFUSED_STEPS = [
  ["routes.add", { to: "10.99.0.0/16", via: "233.252.0.1", link: "lo", preferredSource: "198.18.0.1" }],
  ["links.add", { name: "lo", kind: "bridge" }],
  ["routes.addMany", [1, 2, 1, 3].map((host) => ({ to: `10.99.0.${host}`, type: "blackhole" }))],
];

function linkSteps({ pick, between }) {
  const link = pick(["a0", "a1", "b0", "b1", "c0", "c1", "br0", "m0", "x0"]);
  const name = `n${between(0, 9)}`;
  return [
    ["links.set", link, { up: false }],
    ["links.set", link, { up: false }],
    ["links.set", link, { up: true }],
    ["links.set", link, { mtu: pick([1000, 1300, 1400]) }],
    ["links.set", link, { mac: `02:00:00:00:02:${between(10, 99)}` }],
    ["links.set", link, { alias: pick(["changed", null]), txQueueLength: 77 }],
    ["links.set", link, { up: false, name }],
    ["links.set", pick(["a1", "b1", "x0"]), { master: "br0" }],
    ["links.set", "c1", { master: null }],
    ["links.delete", link],
    ["links.add", {
      name,
      up: true,
      ...pick([
        { kind: "bridge" },
        { kind: "veth", options: { peer: { name: `${name}p` } } },
        { kind: "macvlan", parent: pick(["a0", "b0"]) },
        { kind: "vxlan", options: { id: between(10, 99) } },
      ]),
    }],
  ];
}

function addressSteps({ pick, between }) {
  const { link, ipv4, ipv6 } = pick(UPLINKS);
  const host = between(20, 99);
  const lifetimes = pick([{}, LIFETIMES]);
  const present = pick([
    ...["192.0.2.1/24", "192.0.2.12/24", "2001:db8:a::11/64", "2001:db8:aa::1/64"]
      .map((address) => ({ link: "a0", address })),
    { link: "br0", address: "172.16.0.1/24" },
    { link, address: `${ipv4}1/24` },
    { link, address: `${ipv6}1/64` },
  ]);
  const noDad = present.address.includes(":") ? { noDad: true } : {};
  const verb = pick(["addresses.add", "addresses.replace"]);
  return [
    [verb, { link, address: pick([`${ipv4}${host}/24`, `172.18.${host}.1/24`]), ...lifetimes }],
    [verb, { link, address: pick([`${ipv6}${host}/64`, `2001:db8:d:${host}::1/64`]), noDad: true, ...lifetimes }],
    ["addresses.replace", { ...present, ...noDad, ...pick([{}, LIFETIMES, { metric: 30 }]) }],
    ["addresses.delete", present],
    ["addresses.delete", pick([present, { link: "a0", address: "192.0.2.11/24" }])],
  ];
}

function routeSteps({ pick, between }) {
  const slot = pick(SHARED_SLOTS);
  const family = slot.to.includes(":") ? "ipv6" : "ipv4";
  const hop = () => ({ via: `${pick(UPLINKS)[family]}${between(20, 99)}` });
  const path = () => pick([hop(), hop(), { nexthops: [hop(), { ...hop(), weight: 2 }] }]);
  const to = () => family === "ipv4" ? `10.10.${between(0, 255)}.0/24` : `2001:db8:10:${between(1, 999)}::/64`;
  const extra = family === "ipv4" ? { nexthopId: pick([1, 2, 3]) } : { ...hop(), expiresS: 7000 };
  const source = { ...hop(), preferredSource: `${pick(UPLINKS)[family]}1` };
  const fresh = () => ({ to: to(), table: pick([254, 7, 1000]), ...pick([path(), extra, source]) });
  const present = [
    ...UPLINKS.map(({ ipv4 }) => ({ to: "10.1.0.0/16", via: `${ipv4}2` })),
    ...["10.3.0.0/16", "10.6.0.0/16", "10.7.0.0/16", "2001:db8:3::/48"].map((to) => ({ to })),
    { to: "2001:db8:1::/48", via: "2001:db8:a::2" },
    { to: "2001:db8:2::/48", via: pick(["2001:db8:a::2", "2001:db8:b::2"]) },
    { to: "default", metric: 100 },
    { to: "::/0" },
  ];
  return [
    ["routes.add", fresh()],
    ["routes.add", { ...slot, ...path() }, { append: true }],
    ["routes.add", { ...slot, ...path() }, { append: true }],
    ["routes.add", { ...slot, ...path(), metric: between(1, 40) }],
    ["routes.replace", { ...slot, ...pick([path(), path(), { type: "unreachable" }]) }],
    ["routes.replace", { to: pick(family === "ipv4" ? ["10.3.0.0/16", "10.7.0.0/16"] : ["::/0"]), ...hop() }],
    ["routes.addMany", [fresh(), fresh(), { ...slot, ...hop() }], pick([{ append: true }, { replace: true }])],
    ["routes.delete", pick(present)],
    ["routes.delete", pick(present)],
    ["routes.deleteMany", [...new Set([pick(present), pick(present), pick(present)])]],
  ];
}

function nexthopAndNeighbourSteps({ pick, between }) {
  const { link, ipv4, ipv6 } = pick(UPLINKS);
  const host = between(20, 99);
  const mac = `02:00:00:00:03:${host}`;
  return [
    ["nexthops.add", { via: `${ipv4}${host}`, link }],
    ["nexthops.replace", pick([{ id: pick([1, 2]), via: `${ipv4}${host}`, link }, { id: 3, group: [2] }])],
    ["nexthops.delete", pick([1, 2, 3])],
    ["neighbours.add", { link, address: `${pick([ipv4, ipv6])}${host}`, mac }],
    ["neighbours.replace", { link: "a0", address: "192.0.2.2", mac }],
    [
      "neighbours.delete",
      pick([{ link: "b0", address: "2001:db8:b::2" }, { link: "a0", address: "192.0.2.77", proxy: true }]),
    ],
  ];
}

function ruleSteps({ pick, between }) {
  const rule = { family: pick(["ipv4", "ipv6"]), fwmark: between(20, 99), table: 7 };
  const present = [{ from: "10.0.0.0/8", table: 1000 }, { fwmark: 7, table: 7 }, { table: 1000 }];
  return [
    ["rules.add", { ...rule, ...pick([{}, { priority: 100 }, { priority: 200 }]) }],
    ["rules.delete", { priority: 100, ...pick(present) }],
  ];
}

function tcSteps({ pick, between }) {
  const id = between(30, 99);
  return [
    ["tc.qdiscs.delete", pick([{ link: pick(["a0", "b0"]), parent: "root" }, { link: "b0", parent: "ingress" }])],
    ["tc.qdiscs.add", { ...pick([{ link: "a1", parent: "root" }, { link: "a0", parent: "1:10" }]), ...TBF }],
    ["tc.qdiscs.replace", { link: pick(["a0", "b0", "br0"]), parent: "root", handle: `${id}:`, ...TBF }],
    ["tc.qdiscs.change", { link: "b0", parent: "root", handle: "2:", ...TBF }],
    ["tc.classes.add", { ...HTB, handle: `1:${id}`, options: { rate: "3mbit" } }],
    ["tc.classes.change", { ...HTB, handle: pick(["1:10", "1:20"]), options: { rate: "4mbit" } }],
    ["tc.classes.delete", { ...HTB, handle: "1:20" }],
    ["tc.filters.add", { link: "a0", parent: "1:", ...pick([{}, { priority: 5 }]), ...u32(id) }],
    ["tc.filters.delete", { link: "a0", parent: "1:", priority: 5, ...u32(pick([443, 22])) }],
  ];
}

const SUBJECTS = [linkSteps, addressSteps, routeSteps, routeSteps, nexthopAndNeighbourSteps, ruleSteps, tcSteps];

function mentionedUplinks(step): string[] {
  return UPLINKS.filter(({ mentions }) => mentions.test(JSON.stringify(step))).map(({ link }) => link);
}

/** The uplinks whose addresses and routes the step may remove, or leave resting on something of the transaction's. */
export function disturbedUplinks(step): string[] {
  const [method, target, change] = step;
  // IPv6 ends under this MTU, which the bridge takes over if the link is or becomes its port.
  if (method === "links.set" && change.mtu < 1280) return [...mentionedUplinks(target), "br0"];
  const isDisturbing = method === "links.set"
    ? change.up === false
    : ["links.delete", "addresses.delete", "addresses.replace"].includes(method);
  return isDisturbing ? mentionedUplinks(target) : [];
}

/** The prefixes from which the step may remove a route, and "rules" if it may move rules. */
export function contestedPlaces([method, target, options]): string[] {
  if (method === "rules.delete") return ["rules"];
  const isRemoving = /^routes\.(replace|delete)/.test(method) || options?.replace;
  return isRemoving ? [target].flat().map(({ to }) => to) : [];
}

/** A refused step ends a transaction, so most steps keep away from what the earlier ones have disturbed. */
export function randomSteps(random) {
  const steps = [];
  for (const count = random.between(1, 8); steps.length < count;) {
    const step = random.pick(random.pick(SUBJECTS)(random));
    const disturbed = steps.flatMap(disturbedUplinks);
    if (mentionedUplinks(step).some((link) => disturbed.includes(link)) && random.chance(0.8)) continue;
    steps.push(step);
    if (step[0] === "links.add" && random.chance(0.7)) {
      const { name: link } = step[1];
      steps.push(["addresses.add", { link, address: `172.19.${steps.length}.1/24` }]);
      if (steps.length < count) steps.push(["routes.add", { to: `10.11.${steps.length}.0/24`, link }]);
    }
  }
  return steps;
}

export function perform(tx, [path, ...args]) {
  const names = path.split(".");
  const method = names.pop();
  return names.reduce((part, name) => part[name], tx)[method](...args);
}
