// Random whole routers. From any one to any other, `apply` must reach what it makes in a fresh namespace.

import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { assert, temporaryFolder } from "../harness.ts";
import { openLab } from "../state-lab.ts";
import { randomFrom } from "./random.ts";

const keyOf = (word) => {
  const key = createHash("sha256").update(word).digest();
  [key[0], key[31]] = [key[0] & 0xf8, key[31] & 0x7f | 0x40];
  return key.toString("base64");
};

function shaper(link, { chance, pick }, isGuest) {
  if (chance(0.25)) return {};
  if (chance(0.25)) {
    const options = { rate: pick(["1mbit", "7mbit"]), burst: 10_000, latencyUs: 50_000 };
    return { qdiscs: [{ link, handle: pick(["1:", "2:"]), kind: "tbf", options }] };
  }
  const leaves = ["1:10", "1:20", "1:30"].filter(() => chance(0.8));
  const leafKinds = [{ kind: "pfifo", options: { limit: pick([10, 20]) } }, { kind: isGuest ? "fq_codel" : "pfifo" }];
  const filter = (classId, at) => ({
    link,
    ...chance(0.5) && { parent: "1:" },
    priority: pick([5, 5, 6]),
    protocol: "ipv4",
    kind: "u32",
    options: { match: { to: `10.${at}.${pick([0, 0, 1])}.0/24` }, classId },
  });
  return {
    qdiscs: [
      { link, handle: "1:", kind: "htb", options: chance(0.8) ? { defaultClass: "1:10" } : {} },
      ...leaves.filter(() => chance(0.6)).map((parent) => ({
        link,
        parent,
        handle: `${parent.slice(2)}:`,
        ...pick(leafKinds),
      })),
    ],
    classes: [
      ...leaves.map((handle) => ({
        link,
        handle,
        parent: chance(0.9) ? "1:1" : "1:",
        kind: "htb",
        options: { rate: pick(["1mbit", "333kbit"]), ...chance(0.4) && { ceil: "9mbit", burst: 3001 } },
      })),
      { link, handle: "1:1", kind: "htb", options: { rate: pick(["10mbit", "20mbit"]) } },
    ],
    filters: leaves.map(filter).filter(() => chance(0.8)),
  };
}

/** A random shaper may have too fast a class, or lack its default one. */
export const isUnforeseen = (warning: string) => !/quantum|defaultClass names 1:10/.test(warning);

function guestParts({ chance, pick }, folder) {
  const file = (word) => (writeFileSync(`${folder}/${word}`, `${keyOf(word)}\n`), `${folder}/${word}`);
  const peer = (at) => ({
    publicKey: keyOf(`peer ${at}`),
    allowedIps: [`10.9.${at}.0/24`, ...chance(0.3) ? [`fd09:${at}::/64`] : []],
    endpoint: `192.168.0.${pick([7, 8])}:${5000 + at}`,
    ...chance(0.4) && { presharedKeyFile: file(pick(["shared", "other"])) },
    ...chance(0.3) && { persistentKeepaliveS: 25 },
  });
  const tunnel = chance(0.8) && {
    links: [{ name: "wg0", kind: "wireguard" }],
    wireguard: [{
      name: "wg0",
      privateKeyFile: file(pick(["one", "one", "two"])),
      listenPort: pick([51820, 51821]),
      ...chance(0.3) && { fwmark: 9 },
      peers: [1, 2, 3].filter(() => chance(0.7)).map(peer),
    }],
  };
  const ifb = pick(["ifb7", "ifb8"]);
  const ingress = chance(0.7) && {
    links: [{ name: ifb, kind: "ifb", up: true }],
    qdiscs: [
      { link: "v0", kind: pick(["ingress", "clsact"]) },
      { link: ifb, handle: "7:", kind: "cake", options: chance(0.7) ? { bandwidth: pick(["8mbit", "9mbit"]) } : {} },
    ],
    filters: [{
      link: "v0",
      parent: "ingress",
      kind: "matchall",
      options: { actions: [{ kind: "redirect", link: ifb }] },
    }],
  };
  const vlans = ["br0", "p2"].flatMap((link) => {
    const ids = [1, 10, 20].filter(() => chance(0.4));
    const pvid = pick([...ids, 0]);
    return ids.map((id) => ({ link, id, ...id === pvid && { pvid: true }, ...chance(0.5) && { untagged: true } }));
  });
  const mdb = vlans.filter(({ link }) => link === "p2" && chance(0.5)).map(({ link, id }) => ({
    link,
    vlan: id,
    group: "239.1.1.1",
  }));
  const mplsRoutes = [100, 101].filter(() => chance(0.6)).map((label) => ({
    label,
    via: `192.168.0.${pick([2, 3])}`,
    link: "v0",
  }));
  return [tunnel, ingress, { vlans, mdb, mplsRoutes }];
}

export function randomRouter(random, folder, isGuest) {
  const { chance, pick } = random;
  const some = (all) => all.filter(() => chance(0.6));
  const hops = some([0, 1]).map((n) => ({ id: n + 1, link: `v${n}`, via: `192.168.${n}.${pick([2, 3])}` }));
  const hasGroup = hops.length > 0 && chance(0.6);
  const table = (name) => ({
    family: "inet",
    name,
    chains: {
      input: {
        hook: "input",
        rules: some([22, 80, 443]).map((port) => ({ ipProtocol: "tcp", destinationPort: port })),
      },
    },
  });
  const parts = [
    {
      links: [
        {
          name: "br0",
          kind: "bridge",
          mac: "02:00:00:00:00:b0",
          up: true,
          ...isGuest && { options: { vlanFiltering: true } },
        },
        { name: "p2", master: "br0" },
        { name: "v1", ...chance(0.5) && { mtu: pick([1400, 1450]) }, ...chance(0.3) && { alias: "uplink" } },
      ],
      nexthops: [...hasGroup ? [{ id: 9, group: hops.map(({ id }) => id) }] : [], ...hops],
      routes: hops.length > 0 ? [{ to: "10.7.0.0/16", nexthopId: hasGroup ? 9 : hops[0].id }] : [],
      neighbours: some([5, 6]).map((n) => ({
        link: "v0",
        address: `192.168.0.${n}`,
        ...chance(0.8) ? { mac: `02:00:00:00:00:0${pick([1, 2])}` } : { proxy: true },
      })),
      fdb: some([1, 2]).map((n) => ({
        link: "p2",
        mac: `02:00:00:00:01:0${n}`,
        vlan: 0,
        ...chance(0.3) && { sticky: true },
      })),
      firewall: some(["one", "two"]).map(table),
    },
    shaper("v0", random, isGuest),
    shaper("v1", random, isGuest),
    ...isGuest ? guestParts(random, folder) : [],
  ];
  const wanted = {
    revert: true,
    sysctl: Object.fromEntries(some([
      ["net.ipv4.ip_forward", true],
      ["net.ipv4.conf.v0.rp_filter", pick([1, 2])],
      ["net.ipv4.ip_local_reserved_ports", pick(["80,81,82", "90"])],
    ])),
  };
  if (isGuest) wanted.sysctl["net.mpls.platform_labels"] = 200;
  for (const [list, entries] of parts.flatMap((part) => Object.entries(part))) {
    wanted[list] = [...wanted[list] ?? [], ...entries];
  }
  return wanted;
}

/** What the tools show, without the numbers that the kernel chooses, or takes from the MTU of the moment. The order counts only among filters and rules. */
export function listings(lab, isGuest) {
  const sorted = [
    "ip -o link show | sed -E 's/^[0-9]+: //; s/ (state|qdisc) [^ ]+//g; s/<.*>//; s/link.ether.*brd//'",
    "ip nexthop; ip route; ip neigh show nud permanent; ip neigh show proxy",
    "bridge fdb show | grep 02:00:00:00:01",
    "tc -d qdisc show | grep -v noqueue; for link in v0 v1; do tc -d class show dev $link | grep htb; done",
    "cd /proc/sys/net/ipv4; grep . ip_forward conf/v0/rp_filter ip_local_reserved_ports",
    ...isGuest
      ? ["bridge -j vlan show | tr '}' '\\n'", "wg show all dump", "bridge mdb show | grep permanent", "ip -M route"]
      : [],
  ];
  const script = [
    `{ ${sorted.join("; ")}; } | sort`,
    "for at in 'v0' 'v0 ingress' v1; do tc filter show dev $at | grep -v 'ht divisor\\|u32 chain 0 $'; done",
    "for name in one two; do nft list table inet $name 2>/dev/null; done",
  ];
  return lab.look(`set +e; ${script.join("; ")}`)
    .replace(/(quantum(?= \d+ target)|refcnt|direct_packets_stat|key ht|order|fh|index|ref|bind) [\w:]+/g, "");
}

export async function checkRouters(seed, count, isGuest) {
  using folder = temporaryFolder();
  const random = randomFrom(seed, "router");
  await using lab = await openLab();
  for (let round = 0; round < count; round++) {
    const wanted = randomRouter(random, folder.path, isGuest);
    try {
      const before = listings(lab, isGuest);
      const { code, stack } = await lab.state.apply(wanted, { confirm: () => false }).then(
        assert.fail,
        (error) => error,
      );
      assert.equal(code, "UNCONFIRMED", stack);
      assert.equal(listings(lab, isGuest), before);
      await lab.reach(wanted);
      await using fresh = await openLab();
      await fresh.reach(wanted);
      assert.equal(listings(lab, isGuest), listings(fresh, isGuest));
      assert.deepEqual(lab.warnings.filter(isUnforeseen), []);
    } catch (error) {
      error.message = `seed ${seed}, round ${round}: ${error.message}\n${JSON.stringify(wanted)}`;
      throw error;
    }
  }
}
