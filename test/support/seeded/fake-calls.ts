// Random calls of the route module, of all that the fake kernel models. Few names and addresses, so that they collide.

import { release } from "node:os";
import { randomFrom } from "./random.ts";

/** Linux 6.12 keeps the route of a deleted IPv6 address that had a lifetime. 7.3 deletes it, and so does the fake. */
const HAS_SAME_IPV6_LIFETIMES = parseFloat(release()) >= 7.3;

/** Each call is `[place, part, method, ...arguments]`. `places` are the names of two namespaces. */
export function randomCalls(seed: number, places: string[], hasDummy: boolean) {
  const { between, chance, pick } = randomFrom(seed, "fake calls");
  const maybe = (share, fields) => chance(share) ? fields : {};
  const hex = (value) => value.toString(16).padStart(2, "0");
  // The kernel would choose a random one.
  const mac = () => `02:00:00:${hex(between(0, 255))}:${hex(between(0, 255))}:${hex(between(0, 255))}`;
  const name = () => pick(["v0", "v0", "v0", "v1", "v2", "v2", "v3", "br0", "x0"]);
  const family = () => pick([4, 6]);
  const host = (version, last) => `${version === 4 ? `10.0.${between(0, 1)}.` : `2001:db8:${between(1, 2)}::`}${last}`;
  const own = (version) => host(version, between(1, 3));
  const other = (version) => host(version, between(8, 9));
  const prefix = (version) =>
    pick(
      version === 4
        ? ["0.0.0.0/0", "10.0.1.0/24", "10.7.0.0/16", "10.7.1.0/24"]
        : ["::/0", "2001:db8:2::/64", "2001:db8:7::/48", "2001:db8:7:1::/64"],
    );
  const table = () => pick([254, 254, 254, 7, 1000]);

  const address = (version = family()) => ({
    link: chance(0.07) ? "lo" : name(),
    address: `${own(version)}/${version === 4 ? pick([24, 24, 24, 16, 32]) : pick([64, 64, 64, 128])}`,
    ...maybe(0.15, { metric: pick([5, 300]) }),
    ...maybe(0.1, { noPrefixRoute: true }),
    ...maybe(0.1, { protocol: 77 }),
    ...maybe(version === 4 || HAS_SAME_IPV6_LIFETIMES ? 0.15 : 0, { validLifetimeS: 9000 }),
    ...maybe(0.1, { preferredLifetimeS: 0 }),
    ...version === 6 ? maybe(0.3, { noDad: true }) : {
      ...maybe(0.1, pick([{ scope: "link" }, { peer: "10.0.5.1" }, { broadcast: "10.0.0.127" }, { label: "v0:a" }])),
    },
  });
  const route = (version = family()) => ({
    to: prefix(version),
    table: table(),
    ...pick([
      { via: other(version) },
      { via: other(version) },
      { via: other(version), link: name() },
      { link: name() },
      { link: name() },
      { type: pick(["blackhole", "unreachable", "prohibit", "throw"]) },
      { via: other(version), link: name(), onLink: true },
      { via: version === 4 ? own(4) : "fe80::9", link: name() },
      version === 4
        ? { nexthops: [{ via: other(4) }, { link: name(), weight: 3 }] }
        : { link: name(), preference: "high" },
    ]),
    ...maybe(0.3, { metric: pick([5, 300]) }),
    ...maybe(0.15, { protocol: "static" }),
    ...maybe(0.15, { preferredSource: own(version) }),
    ...maybe(0.1, { metrics: { mtu: 1400 } }),
    ...version === 6 && maybe(0.1, { expiresS: 9000 }),
  });
  const rule = (version = family()) => ({
    family: `ipv${version}`,
    ...maybe(0.7, { priority: pick([10, 20, 30]) }),
    ...pick([{}, { to: prefix(version) }, { fwmark: 1 }, { iif: name() }, { oif: name() }, { not: true, fwmark: 1 }, {
      from: `${own(version)}/${version === 4 ? 32 : 128}`,
    }, { ipProtocol: "tcp", destinationPort: 80 }]),
    ...pick([{ table: table() }, { table: 7 }, { table: 254, suppressPrefixLength: 0 }, { goto: 30 }, {
      action: "prohibit",
      fwmark: 2,
    }]),
  });
  const neighbour = () => ({
    link: name(),
    address: other(family()),
    mac: pick(["02:00:00:00:00:08", "02:00:00:00:00:09"]),
    state: pick(["permanent", "permanent", "noarp", "stale"]),
    ...maybe(0.2, pick([{ router: true }, { protocol: "static" }])),
  });
  const change = () =>
    pick([
      { up: true },
      { up: true },
      { up: true },
      { up: false },
      { up: false },
      { mtu: pick([1300, 9000, 1000, 1500, 70000]) },
      { mac: mac() },
      { name: name() },
      { master: pick(["br0", "br0", "v1", null]) },
      { netns: pick(places) },
      pick([{ alias: "uplink" }, { group: 3 }, { txQueueLength: 50 }, { altNames: ["spare"] }, { promiscuous: true }, {
        arp: chance(0.5),
      }, { multicast: false }]),
      { ipv6: { addressGeneration: pick(["none", "eui64"]) } },
    ]);
  const veth = (name, peer, more = {}) => ({
    name,
    kind: "veth",
    mac: mac(),
    up: chance(0.8),
    options: { peer: { name: peer, mac: mac(), ...more } },
  });
  const newLink = () =>
    pick([
      veth(pick(["v0", "v2"]), pick(["v1", "v3"]), pick([{ up: true }, { netns: places[1] }, {}])),
      { name: pick(["br0", "x0"]), kind: hasDummy ? pick(["dummy", "bridge"]) : "bridge", mac: mac(), up: true },
    ]);

  // A deletion or a replacement often names what an earlier call added.
  const added = { addresses: [], routes: [], rules: [], neighbours: [] };
  const about = (part, make, methods) => () => {
    const method = pick(methods);
    const object = method !== "add" && added[part].length > 0 && chance(method === "replace" ? 0.4 : 0.8)
      ? pick(added[part])
      : make();
    added[part].push(object);
    return [part, method, object];
  };
  const kinds = [
    [1, () => {
      const version = family();
      return [
        "routes",
        "lookup",
        other(version),
        pick([{ from: own(version) }, { ipProtocol: "tcp", destinationPort: 80 }]),
      ];
    }],
    [1, () => ["links", "add", newLink()]],
    [6, () => ["links", "set", name(), change()]],
    [
      1,
      () => pick([["links", "delete", name()], ["links", "get", name()], ["links", "set", "lo", { up: chance(0.7) }]]),
    ],
    [6, about("addresses", address, ["add", "add", "add", "replace", "delete", "delete", "get"])],
    [8, about("routes", route, ["add", "add", "add", "replace", "delete"])],
    [2, about("rules", rule, ["add", "add", "delete"])],
    [2, about("neighbours", neighbour, ["add", "add", "replace", "delete", "get"])],
    [
      2,
      () => ["routes", "lookup", pick([own(family()), other(family()), "10.7.1.1", "2001:db8:7:1::1"]), {
        fwmark: between(0, 2),
        entry: chance(0.5),
      }],
    ],
  ].flatMap(([weight, make]) => Array(weight).fill(make));

  const start = [
    ["links", "set", "lo", { up: true }],
    ["links", "add", veth("v0", "v1", { up: true })],
    ["links", "add", veth("v2", "v3", maybe(0.7, { up: true }))],
    ...chance(0.5)
      ? [["links", "add", { name: "br0", kind: "bridge", mac: mac(), up: true }], ["links", "set", "v1", {
        master: "br0",
      }]]
      : [],
    ["addresses", "add", { link: "v0", address: "10.0.0.1/24" }],
    ["addresses", "add", { link: "v0", address: "2001:db8:1::1/64" }],
  ];
  return [
    ...start.map((call) => [places[0], ...call]),
    ...Array.from({ length: 40 }, () => [chance(0.93) ? places[0] : places[1], ...pick(kinds)()]),
  ];
}
