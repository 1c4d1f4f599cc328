// What a declared router owns, adopts, skips and gives back. `ip`, `tc` and `nft` are the judges.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { assert, run, test } from "../support/harness.ts";
import { openLab } from "../support/state-lab.ts";

const RECORDS = "/run/nlwasm";
const HTB = { link: "v0", handle: "1:", kind: "htb" };
const classOf = (handle, rate) => ({ link: "v0", handle, kind: "htb", options: { rate } });
const table = (port) => ({
  family: "inet",
  name: "own",
  chains: { out: { hook: "output", rules: [{ counter: true }, { ipProtocol: "tcp", destinationPort: port }] } },
});
const ROUTER = {
  links: [{ name: "br0", kind: "bridge", up: true }],
  addresses: [{ link: "br0", address: "10.1.0.1/24" }],
  routes: [{ to: "10.2.0.0/16", via: "192.168.0.2" }, { to: "fd02::/64", via: "fd00::2" }],
  rules: [{ priority: 90, fwmark: 7, table: 7 }],
  nexthops: [{ id: 1, link: "v0", via: "192.168.0.2" }],
  neighbours: [{ link: "v0", address: "192.168.0.9", mac: "02:00:00:00:00:09" }],
  qdiscs: [HTB],
  classes: [classOf("1:1", "1mbit")],
  filters: [{ link: "v0", priority: 5, kind: "u32", options: { match: { to: "10.0.0.0/8" }, classId: "1:1" } }],
  firewall: [table(22)],
};
const BY_HAND = `ip link add br0 up type bridge; ip address add 10.1.0.1/24 dev br0
  ip route add 10.2.0.0/16 via 192.168.0.2; ip route add fd02::/64 via fd00::2; ip rule add priority 90 fwmark 7 lookup 7
  ip nexthop add id 1 via 192.168.0.2 dev v0; ip neigh add 192.168.0.9 lladdr 02:00:00:00:00:09 dev v0
  tc qdisc add dev v0 root handle 1: htb; tc class add dev v0 classid 1:1 parent 1: htb rate 1mbit
  tc filter add dev v0 prio 5 protocol ip u32 match ip dst 10.0.0.0/8 flowid 1:1
  nft 'table inet own { chain out { type filter hook output priority 0; counter; tcp dport 22; }; }'`;
const EVERYTHING = `ip -br link | cut -d' ' -f1; ip -4 route; ip -6 route show fd02::/64; ip rule
  ip nexthop; ip neigh show nud permanent; tc qdisc show dev v0 | cut -d' ' -f1-3; tc class show dev v0; tc filter show dev v0; nft -s list ruleset`;
const brief = (steps) => steps.map(({ action, type }) => `${action} ${type}`);

test.before.each(() => rmSync(RECORDS, { recursive: true, force: true }));

test("a router is made from one set, and an empty set takes all of it away", async () => {
  await using lab = await openLab();
  const before = lab.look(EVERYTHING);
  const planned = await lab.state.plan(ROUTER);
  assert.deepEqual(await lab.reach(ROUTER), planned);
  assert.match(
    lab.look(EVERYTHING),
    /id 1 via 192.168.0.2 .*proto 201[^]*class htb 1:1 [^]*flowid 1:1[^]*tcp dport 22/,
  );
  await lab.reach({});
  assert.equal(lab.look(EVERYTHING), before);
  assert.deepEqual(lab.warnings, []);
});

test("an edit leaves the queues and counters of all that is unchanged", async () => {
  await using lab = await openLab();
  await lab.reach(ROUTER);
  lab.sh("ping -c1 -W0.01 10.2.0.1 || true");
  const counted = () => lab.look("nft list ruleset | grep counter; tc filter show dev v0");
  const before = counted();
  const steps = await lab.reach({
    ...ROUTER,
    classes: [classOf("1:1", "2mbit"), classOf("1:2", "3mbit")],
    firewall: [table(23)],
  });
  assert.deepEqual(brief(steps), ["delete firewall", "add firewall", "replace class", "add class"]);
  assert.equal(counted().replace(/packets [1-9].*/, ""), before.replace(/packets [1-9].*/, ""));
  assert.match(counted(), /packets [1-9]/);
});

test("a running router is not owned until it is adopted, and a first apply says so", async () => {
  await using lab = await openLab(BY_HAND);
  const before = lab.look(EVERYTHING);
  assert.deepEqual(await lab.reach(ROUTER), []);
  assert.match(lab.warnings.join(), /^not owned.*the link "br0", the address 10.1.0.1\/24, .* and 8 more/);
  await lab.reach({});
  assert.equal(lab.look(EVERYTHING), before);
  for (const edit of [{ firewall: [table(23)] }, { classes: [classOf("1:1", "2mbit")] }]) {
    await assert.rejects(lab.state.apply({ ...ROUTER, ...edit }), /\[0] conflicts with .* not owned; adopt/);
  }
  assert.equal(lab.warnings.length, 1);
  assert.deepEqual(brief(await lab.state.apply(ROUTER, { adopt: true })), [
    "replace route",
    "replace route",
    "add rule",
    "delete rule",
  ]);
  assert.deepEqual(await lab.state.plan(ROUTER), []);
  await lab.reach({});
  await using fresh = await openLab();
  assert.equal(lab.look(EVERYTHING), fresh.look(EVERYTHING));
});

test("owners leave each other alone, and so does one whose qdisc another program has replaced", async () => {
  await using lab = await openLab();
  await lab.reach({ owner: 202, qdiscs: [{ ...HTB, link: "v1" }], firewall: [table(22)] });
  await lab.reach({ qdiscs: [HTB] });
  lab.sh("tc qdisc replace dev v0 root handle 5: pfifo");
  assert.deepEqual(brief(await lab.state.plan({ qdiscs: [HTB] })), ["replace qdisc"]);
  assert.deepEqual(await lab.reach({}), []);
  assert.match(lab.look("tc qdisc; nft list tables"), /pfifo 5: dev v0[^]*htb 1: dev v1[^]*inet own/);
});

test("with a record that is lost, damaged or unwritable, less is owned, and a warning says so", async () => {
  const wanted = { qdiscs: [HTB], firewall: [table(22)] };
  const file = () => `${RECORDS}/${readdirSync(RECORDS)[0]}`;
  for (
    const [harm, warning] of [
      [() => rmSync(file()), /no record/],
      [() => writeFileSync(file(), readFileSync(file(), "utf8").slice(0, 50)), /cannot be read.*damaged/],
      [() => writeFileSync(file(), readFileSync(file(), "utf8").replace('"version":1', '"version":2')), /version 2/],
    ]
  ) {
    rmSync(RECORDS, { recursive: true, force: true });
    await using lab = await openLab();
    await lab.reach(wanted);
    harm();
    await lab.reach(wanted);
    assert.match(lab.warnings[0], warning);
    assert.deepEqual(await lab.reach({}), []);
  }
  await using lab = await openLab();
  run("mount", ["-t", "tmpfs", "-o", "ro", "none", RECORDS]);
  await lab.reach(wanted).finally(() => run("umount", [RECORDS]));
  assert.match(lab.warnings.join(), /cannot be written.*EROFS/);
  assert.match(lab.look("tc qdisc show dev v0"), /htb/);
});

test("an undo puts the record back too, also a watchdog's", async () => {
  for (const watchdog of [false, true]) {
    await using lab = await openLab();
    await lab.reach({ qdiscs: [HTB] });
    await assert.rejects(lab.state.apply({}, { confirm: () => false, watchdog }), { code: "UNCONFIRMED" });
    assert.deepEqual(brief(await lab.state.plan({})), ["delete qdisc"]);
  }
});

test("with revert a setting that leaves gets its earlier value, unless another program has set it since", async () => {
  await using lab = await openLab("ip link set v0 mtu 1480; echo 2 >/proc/sys/net/ipv4/conf/v1/rp_filter");
  const look = () =>
    lab.look("cd /proc/sys/net/ipv4; cat conf/v1/rp_filter ip_default_ttl; cd /sys/class/net; cat v0/mtu v1/mtu").split(
      "\n",
    );
  const declared = (mtu) => ({
    sysctl: { "net.ipv4.conf.v1.rp_filter": 1, "net.ipv4.ip_default_ttl": 33 },
    links: [{ name: "v0", mtu }, { name: "v1", mtu }],
  });
  await lab.reach(declared(1400));
  await lab.reach(declared(1300));
  lab.sh("ip link set v1 mtu 1350; echo 44 >/proc/sys/net/ipv4/ip_default_ttl");
  await lab.reach({ revert: true });
  assert.deepEqual(look(), ["2", "44", "1480", "1350"]);
  await lab.reach(declared(1400));
  await lab.reach({});
  assert.deepEqual(look(), ["1", "33", "1400", "1400"]);
});

test("an optional link that is absent skips only what needs it, and gets all of it once it is there", async () => {
  await using lab = await openLab();
  const wanted = {
    sysctl: { "net.ipv4.conf.lte0.rp_filter": 2 },
    links: [{ name: "lte0", up: true, optional: true }],
    addresses: [{ link: "lte0", address: "10.64.0.2/24" }],
    nexthops: [{ id: 1, link: "v0", via: "192.168.0.2" }, { id: 2, link: "lte0", via: "10.64.0.1" }, {
      id: 3,
      group: [1, 2],
    }],
    routes: [
      { to: "10.1.0.0/16", via: "10.64.0.1" },
      { to: "10.2.0.0/16", nexthops: [{ via: "10.64.0.1" }, { via: "192.168.0.2", weight: 3 }] },
      { to: "10.3.0.0/16", nexthopId: 2 },
      { to: "10.4.0.0/16", nexthopId: 3 },
    ],
    qdiscs: [{ ...HTB, link: "lte0" }],
  };
  const routes = () => lab.look("ip -o route show proto 201").match(/^10\.\d|dev \w+/gm).join();
  await lab.reach(wanted);
  assert.match(lab.warnings[0], /optional link "lte0" is absent/);
  assert.equal(routes(), "10.2,dev v0,10.4,dev v0");
  const wrong = { ...wanted, routes: [...wanted.routes, { to: "10.5.0.0/16", link: "none0" }] };
  await assert.rejects(lab.state.plan(wrong), { attribute: "routes[4].link" });
  lab.sh("ip link add lte0 type veth peer name tower; ip link set tower up");
  await lab.reach(wanted);
  assert.equal(routes(), "10.1,dev lte0,10.2,dev lte0,dev v0,10.3,dev lte0,10.4,dev v0,dev lte0");
  assert.match(lab.look("tc qdisc show dev lte0; cat /proc/sys/net/ipv4/conf/lte0/rp_filter"), /htb[^]*\n2$/);
  lab.sh("ip link delete lte0");
  await lab.reach(wanted);
  assert.equal(routes(), "10.2,dev v0,10.4,dev v0");
});

test("among many routes that are as declared, a plan finds each that is not, and each that a step takes along", async () => {
  await using lab = await openLab();
  const path = (n) =>
    [{ via: "192.168.0.2" }, { link: "v1" }, { nexthops: [{ via: "192.168.0.2" }, { via: "192.168.2.2" }] }][n % 3];
  const routes = Array.from({ length: 600 }, (_, n) => ({ to: `10.${n >> 8}.${n & 255}.0/24`, ...path(n) }));
  await lab.reach({ routes });
  for (
    const [drift, steps] of [
      ["ip route delete 10.0.3.0/24", ["add route"]],
      ["ip route add 10.9.0.0/24 dev v0 proto 201", ["delete route"]],
      ["ip route replace 10.0.1.0/24 dev v2 proto 201", ["replace route"]],
      ["ip route append 10.0.1.0/24 dev v2 proto 201; ip route delete 10.0.3.0/24", ["add route", "delete route"]],
    ]
  ) {
    lab.sh(drift);
    assert.deepEqual(brief(await lab.reach({ routes })), steps);
  }
  assert.equal((await lab.state.plan({ links: [{ name: "v1", up: false }], routes })).length, 201);
});

test("a mistake in any list is refused by its path, before any change, and shows no key", async () => {
  await using lab = await openLab();
  const key = "A".repeat(42) + "E=";
  const device = (more) => ({ links: [{ name: "wg0", kind: "wireguard" }], wireguard: [{ name: "wg0", ...more }] });
  for (
    const [wanted, attribute] of [
      [{ links: [{ name: "br0", kind: "Bridge" }] }, "links[0].kind"],
      [{ links: [{ name: "wan", match: { permanentMac: "02:00:00:00:00:01" } }] }, "links[0].match"],
      [{ sysctl: { "kernel.hostname": "x" } }, 'sysctl["kernel.hostname"]'],
      [{ sysctl: { "net.ipv4.conf.none0.rp_filter": 1 } }, 'sysctl["net.ipv4.conf.none0.rp_filter"]'],
      [{ sysctl: { "net.ipv4.tcp_fastopen_key": key } }, 'sysctl["net.ipv4.tcp_fastopen_key"]'],
      [{ nexthops: [{ blackhole: true }] }, "nexthops[0].id"],
      [{ neighbours: [{ ...ROUTER.neighbours[0], link: "none0" }] }, "neighbours[0].link"],
      [{ qdiscs: [HTB, { ...HTB, handle: "2:" }] }, "qdiscs[1]"],
      [{ classes: [classOf("1:1", "fast")] }, "classes[0].options.rate"],
      [
        { firewall: [table(22), { ...table("ssh?"), name: "other" }] },
        "firewall[1].chains.out.rules[1].destinationPort",
      ],
      [device({ privateKeyFile: key }), "wireguard[0].privateKeyFile"],
      [device({ privateKeyFile: "/dev/zero" }), "wireguard[0].privateKeyFile"],
      [device({ peers: [{ publicKey: key, allowedIps: ["10.0.0"] }] }), "wireguard[0].peers[0].allowedIps[0]"],
    ]
  ) {
    const error = await lab.state.apply({ routes: ROUTER.routes, ...wanted }).then(assert.fail, (error) => error);
    assert.deepEqual([error.attribute, error.message.includes(key)], [attribute, false], error.message);
  }
  assert.equal(lab.look("ip route show proto 201"), "");
});

test("links and classes that are named and will not exist are warned of", async () => {
  await using lab = await openLab();
  const toClass = (classId, priority) => ({
    ...ROUTER.filters[0],
    priority,
    options: { match: { to: "10.0.0.0/8" }, classId },
  });
  await lab.state.plan({
    links: [...ROUTER.links, { name: "lte", optional: true }],
    rules: [{ iif: "br0" }, { oif: "lte" }, { iif: "v1" }, { iif: "gest" }].map((rule) => ({ ...rule, table: 7 })),
    firewall: [{
      ...table(22),
      chains: { out: { rules: [{ oif: ["br0", "lte", "ppp*", "docker0"] }, { iif: { not: "rb0" } }, { oif: "rb0" }] } },
    }],
    qdiscs: [{ ...HTB, options: { defaultClass: "1:20" } }, { ...HTB, link: "v1", options: { defaultClass: "1:a" } }],
    classes: [classOf("1:a", "1mbit"), { ...classOf("1:a", "1mbit"), link: "v1" }],
    filters: [toClass("0x1:0A", 5), toClass("1:", 6), toClass("1:10", 7), toClass("2:a", 8)],
  });
  assert.deepEqual(lab.warnings.slice(1), [
    'rules[3].iif names "gest", and no link has that name',
    'firewall[0].chains.out.rules[1].iif names "rb0", and no link has that name; did you mean "br0"?',
    "qdiscs[0].options.defaultClass names 1:20, and its link has no such class",
    "filters[2].options.classId names 1:10, and its link has no such class",
    "filters[3].options.classId names 2:a, and its link has no such class",
  ]);
});

test.run();
