// Seeded random changes to a named namespace, and `ip -j` as the judge of a copy of its state.

import { spawnSync } from "node:child_process";
import { assert } from "./harness.ts";
import { ipJson } from "./kernel.ts";

/** Gives a function that picks one of its arguments. */
export function seededPicker(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (...choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor(state / 2 ** 32 * choices.length)];
  };
}

const linkUp = (n) => [
  `link add a${n} type veth peer name b${n}`,
  `link set a${n} up`,
  `link set b${n} up`,
  `address add 10.0.${n}.1/24 dev a${n}`,
  `address add fd00:${n}::1/64 dev a${n} nodad`,
];

/** What makes most random commands succeed. */
export const GROUNDWORK = ["link set lo up", ...[1, 2, 3].flatMap(linkUp), "link add br0 up type bridge"];

/** Names come from small sets, so that commands meet each other's objects. Some will fail. */
export function randomCommands(seed: number, count: number): string[] {
  const pick = seededPicker(seed);
  const n = () => pick(1, 2, 3);
  const end = () => pick("a", "b") + n();
  const mac = () => `02:00:00:00:00:0${n()}`;
  const hop4 = (at = n()) => `via 10.0.${at}.${pick(2, 3)} dev a${at}`;
  const hop6 = (at = n()) => `via fd00:${at}::${pick(2, 3)} dev a${at}`;
  const place = () => pick("", "", " metric 7", " table 1000");
  const to4 = () => `172.16.${n()}.0/24${place()}`;
  const to6 = () => `fd99:${n()}::/64${place()}`;
  const verb = () => pick("add", "append", "append", "prepend", "replace", "del");
  const hops = (hop) => `nexthop ${hop()} weight ${n()} nexthop ${hop()}`;
  const route4 = () =>
    `route ${verb()} ${to4()} ${pick(hop4(), hop4(), hops(hop4), `dev a${n()}`, `${hop4()} src 10.0.${n()}.1`)}`;
  const route6 = () => `route ${verb()} ${to6()} ${pick(hop6(), hop6(), hops(hop6), `dev a${n()}`)}`;
  const makers = [
    ...[route4, route6].flatMap((maker) => [maker, maker, maker, maker]),
    () => `route ${verb()} ${pick("blackhole", "unreachable")} ${pick(to4, to6)()}`,
    () => `route del ${pick(to4, to6)()}`,
    () => `route ${verb()} ${pick(`${to4()} nhid ${pick(1, 2, 9)}`, `${to6()} nhid 6`)}`,
    () => `nexthop replace ${pick(`id 1 ${hop4()}`, `id 2 ${hop4()}`, `id 6 ${hop6()}`, "id 9 group 1/2")}`,
    () => `nexthop ${pick(`replace id ${pick(1, 2)} ${hop4()}`, `del id ${pick(1, 2, 6, 9)}`)}`,
    () => linkUp(n()),
    () => linkUp(n()),
    () => pick(`link set ${end()} down`, `link set ${end()} down`, `link del ${end()}`),
    () => `link set ${end()} ${pick(`mtu ${pick(1200, 1400, 1500, 1500)}`, `address ${mac()}`, `alias x${n()}`)}`,
    () => `link set b${n()} ${pick("master br0", "master br0", "nomaster")}`,
    () => pick("link add br0 up type bridge", "link del br0", `link add m0 up link a${n()} type macvlan`),
    () => pick("link set m0 name m1", "link del m1"),
    (at = n()) => `address ${pick("add", "del")} ${pick(`10.0.${at}.${pick(1, 9)}/24`, `fd00:${at}::1/64`)} dev a${at}`,
    (at = n()) =>
      `neigh ${pick("replace", "replace", "del")} ${pick(`10.0.${at}.7`, `fd00:${at}::7`)} lladdr ${mac()} dev a${at}`,
    (at = n()) => `neigh ${pick("add", "del")} proxy 10.0.${at}.8 dev a${at}`,
    () =>
      `rule ${pick("add", "add", "del")} pref ${n()} ${
        pick("from 10.0.0.0/8", `iif a${n()}`, `fwmark ${n()}`)
      } table 1000`,
  ];
  return Array.from({ length: count }, () => pick(...makers)()).flat();
}

/** Runs every line, whether or not others fail. The event loop is blocked meanwhile. */
export function runCommands(netns: string, lines: string[]) {
  // Even with -force, ip exits at some errors. An unknown command after each line shows how far it got.
  for (let next = 0; next < lines.length; next++) {
    const input = lines.slice(next).map((line) => `${line}\nreached\n`).join("");
    const { stderr, error } = spawnSync("ip", ["-n", netns, "-force", "-batch", "-"], { input, encoding: "utf8" });
    assert.ifError(error);
    assert.doesNotMatch(stderr, /Cannot open network namespace/);
    next += stderr.split('"reached"').length - 1;
  }
}

const TABLES = { default: 253, main: 254, local: 255 };
const tableNumber = (table) => TABLES[table] ?? Number(table);
const line = (...words) => words.map((word) => word ?? "-").join(" ");
const bothFamilies = (ask, command) =>
  [4, 6].flatMap((version) => ask(`-${version} ${command}`).map((each) => ({ ...each, family: `ipv${version}` })));

function prefixOf({ dst, family }) {
  if (dst === "default") return family === "ipv4" ? "0.0.0.0/0" : "::/0";
  return dst.includes("/") ? dst : `${dst}/${family === "ipv4" ? 32 : 128}`;
}

/** For a tunnel, ip shows an IP address in the place of a MAC address. */
const macOf = (address) => /^(..:){5}..$/.test(address) ? address : undefined;

/** For each kind, the same lines from the objects and from ip. */
const DESCRIBERS = {
  links: {
    ours: (link) => line(link.index, link.name, link.mtu, link.up, link.carrier, link.master, link.mac, link.alias),
    theirs: (ask, indexOf) =>
      ask("link").map(({ ifindex, ifname, mtu, flags, master, address, ifalias }) =>
        line(
          ifindex,
          ifname,
          mtu,
          flags.includes("UP"),
          flags.includes("LOWER_UP"),
          indexOf(master),
          macOf(address),
          ifalias,
        )
      ),
  },
  addresses: {
    ours: ({ link, address, secondary }) => line(link, address, secondary),
    theirs: (ask) =>
      ask("address").flatMap(({ ifindex, addr_info }) =>
        addr_info.map(({ local, prefixlen, secondary }) => line(ifindex, `${local}/${prefixlen}`, secondary ?? false))
      ),
  },
  routes: {
    ours: (route) =>
      line(
        route.table,
        route.type,
        route.to,
        route.metric,
        route.preferredSource,
        route.nexthopId,
        ...(route.nexthops ?? [route]).map((hop) => line(hop.via, hop.link, hop.weight, !!hop.dead, !!hop.linkDown)),
      ),
    theirs: (ask, indexOf) =>
      bothFamilies(ask, "route show table all").map((route) =>
        line(
          tableNumber(route.table ?? "main"),
          route.type ?? "unicast",
          prefixOf(route),
          route.metric ?? 0,
          route.prefsrc,
          route.nhid,
          ...(route.nexthops ?? [route]).map(({ gateway, dev, weight, flags }) =>
            line(gateway, indexOf(dev), weight, flags.includes("dead"), flags.includes("linkdown"))
          ),
        )
      ),
  },
  nexthops: {
    ours: ({ id, via, link, group }) => line(id, via, link, group?.map((member) => member.id)),
    theirs: (ask, indexOf) =>
      ask("nexthop").map(({ id, gateway, dev, group }) =>
        line(id, gateway, indexOf(dev), group?.map((member) => member.id))
      ),
  },
  // The others come and go with the kernel's own traffic.
  neighbours: {
    ours: ({ link, address, mac, state, proxy }) => (proxy || state === "permanent") && line(link, address, mac),
    theirs: (ask, indexOf) =>
      [...ask("neigh show nud permanent"), ...ask("neigh show proxy")]
        .map(({ dev, dst, lladdr }) => line(indexOf(dev), dst, lladdr)),
  },
  rules: {
    ours: (rule) => line(rule.family, rule.priority, rule.table, rule.from, rule.iif, rule.iifDetached, rule.fwmark),
    theirs: (ask) =>
      bothFamilies(ask, "rule").map((rule) =>
        line(
          rule.family,
          rule.priority,
          tableNumber(rule.table),
          rule.srclen && `${rule.src}/${rule.srclen}`,
          rule.iif,
          "iif_detached" in rule,
          rule.fwmark && Number(rule.fwmark),
        )
      ),
  },
};

export const JUDGED_KINDS = Object.keys(DESCRIBERS);

/** The lines that only one side has, as often as it has them more. */
export function differingLines(ours: string[], theirs: string[]): string[] {
  const excess = new Map();
  for (const text of ours) excess.set(text, (excess.get(text) ?? 0) + 1);
  for (const text of theirs) excess.set(text, (excess.get(text) ?? 0) - 1);
  return [...excess].filter(([, count]) => count).map(([text, count]) => `${count > 0 ? "extra" : "missing"}: ${text}`);
}

/** Asks ip now, and gives a function that lists how objects, by kind, differ from its answers. */
export function judgeByIp(netns: string, kinds = JUDGED_KINDS) {
  const ask = (command) => ipJson(`-n ${netns} ${command}`);
  const indexes = new Map(ask("link").map(({ ifname, ifindex }) => [ifname, ifindex]));
  const answers = kinds.map((kind) => DESCRIBERS[kind].theirs(ask, (name) => indexes.get(name)));
  return (objectsOf: (kind: string) => object[]): string[] =>
    kinds.flatMap((kind, at) =>
      differingLines(objectsOf(kind).map(DESCRIBERS[kind].ours).filter(Boolean), answers[at])
        .map((text) => `${kind} ${text}`)
    );
}
