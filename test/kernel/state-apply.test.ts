// `apply` reaches what is declared, with no gap and no harm to other programs' objects. `ip` is the judge.

import { NlwasmError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { record } from "nlwasm/testing";
import { assert, failure, test } from "../support/harness.ts";
import { hostAddress } from "../support/kernel.ts";
import { openLab } from "../support/state-lab.ts";

const V4 = { link: "p0", address: "192.0.2.10/24" };
const V6 = { link: "p0", address: "2001:db8::10/64", noDad: true };

/** An address, how it is declared first and next, and what `ip` must then show. */
const IN_PLACE = {
  "an IPv4 address's metric": [V4, { metric: 30 }, { metric: 40 }, /metric 40/],
  "an IPv4 address's lifetime, to endless": [V4, { validLifetimeS: 3600 }, {}, /valid_lft forever/],
  "an IPv4 address's lifetime, from endless": [V4, {}, { validLifetimeS: 3600 }, /valid_lft \d+sec/],
  "an IPv6 address's metric": [V6, { metric: 30 }, { metric: 40 }, /metric 40/],
  "an IPv6 address to deprecated": [V6, {}, { preferredLifetimeS: 0 }, /deprecated/],
  "an IPv6 address from deprecated": [V6, { preferredLifetimeS: 0 }, {}, /preferred_lft forever/],
};

for (const [name, [address, first, next, shown]] of Object.entries(IN_PLACE)) {
  test(`apply changes ${name} in place, and a daemon's route that uses it stays`, async () => {
    await using lab = await openLab();
    await lab.reach({ addresses: [{ ...address, ...first }] });
    const source = address.address.split("/")[0];
    const path = address === V4 ? "198.51.100.0/24 via 192.0.2.1" : "2001:db8:9::/48 via 2001:db8::1";
    lab.sh(`ip route add ${path} src ${source} proto bird`);
    const theirs = () => lab.look("ip route show table all proto bird");
    const before = theirs();
    await lab.reach({ addresses: [{ ...address, ...next }] });
    assert.match(lab.look(`ip -o address show p0 to ${source}`), shown);
    assert.equal(theirs(), before);
  });
}

for (
  const [name, wanted] of Object.entries({
    "nothing": {},
    "an address": { addresses: [V4] },
    "a route in that table": { routes: [{ to: "198.51.100.0/24", via: "192.168.1.2", table: 100 }] },
    "a rule and a bridge": { rules: [{ fwmark: 1, table: 100 }], links: [{ name: "br0", kind: "bridge", up: true }] },
  })
) {
  test(`applying ${name} does not read a daemon's large table`, async () => {
    const transport = record();
    await using lab = await openLab("", { transport, kinds: ["links"] });
    const listing = record();
    await using daemon = await openRoute({ netns: lab.netns });
    await daemon.routes.addMany(
      Array.from(
        { length: 20_000 },
        (_, at) => ({ to: hostAddress(at), via: "192.168.0.2", table: 100, protocol: "bgp" }),
      ),
    );
    await using lister = await openRoute({ netns: lab.netns, transport: listing });
    await lister.routes.list({ table: 100 }).toArray();
    const before = (await transport.save()).length;
    await lab.state.apply(wanted);
    const [read, whole] = [(await transport.save()).length - before, (await listing.save()).length];
    assert.ok(read < whole / 2, `${read} bytes, where a listing has ${whole}`);
    assert.deepEqual(await lab.state.plan(wanted), []);
  });
}

const mtuOf = (lab, link) => Number(lab.sh(`cat /sys/class/net/${link}/mtu`));

for (
  const [bridge, port, portBefore] of [[1500, 8950, 8950], [1400, 1500, 1500], [9000, 9000, 1500], [1500, 1400, 1500]]
) {
  test(`a bridge of MTU ${bridge} with a port of ${port} is as declared after one apply`, async () => {
    await using lab = await openLab(`ip link set p0 mtu ${portBefore}`);
    await lab.reach({
      links: [{ name: "br0", kind: "bridge", mtu: bridge }, { name: "p0", master: "br0", mtu: port }],
    });
    assert.deepEqual([mtuOf(lab, "br0"), mtuOf(lab, "p0")], [bridge, port]);
  });
}

test("a bridge keeps its declared MTU when a later apply gives it a port", async () => {
  await using lab = await openLab("ip link set p0 mtu 9000");
  const bridge = { name: "br0", kind: "bridge", mtu: 1500 };
  await lab.reach({ links: [bridge] });
  await lab.reach({ links: [bridge, { name: "p0", master: "br0" }] });
  assert.equal(mtuOf(lab, "br0"), 1500);
});

test("a child and its parent get their MTUs, whichever is declared first", async () => {
  await using lab = await openLab();
  for (const mtu of [9000, 1400, 4000]) {
    await lab.reach({ links: [{ name: "m0", kind: "macvlan", parent: "v0", mtu }, { name: "v0", mtu }] });
    assert.deepEqual([mtuOf(lab, "m0"), mtuOf(lab, "v0")], [mtu, mtu]);
  }
});

const tunnel = (id) => ({
  links: [{ name: "x0", kind: "vxlan", up: true, options: { id } }],
  addresses: [{ link: "x0", address: "10.8.0.1/24" }],
  routes: [{ to: "10.9.0.0/16", via: "10.8.0.2" }],
});

test("a link that the kernel cannot change in place is made again, with what is declared on it", async () => {
  await using lab = await openLab();
  await lab.reach(tunnel(5));
  const planned = await lab.state.plan(tunnel(6));
  const outline = (steps) => steps.map(({ action, type }) => `${action} ${type}`);
  assert.deepEqual(outline(await lab.reach(tunnel(6))), outline(planned));
  assert.match(lab.look("ip -d link show x0"), /vxlan id 6 /);
  assert.match(lab.look("ip route show 10.9.0.0/16"), /via 10.8.0.2 dev x0/);
});

const lossesOf = (steps) => steps.flatMap(({ loses = [] }) => loses);

test("a plan shows another program's route that a step will take with it", async () => {
  await using lab = await openLab("ip route add 10.5.0.0/16 via 192.168.1.2 proto bird");
  const losses = lossesOf(await lab.state.plan({ links: [{ name: "v1", up: false }] }));
  const lost = losses.filter(({ object }) => object.to === "10.5.0.0/16");
  assert.deepEqual(lost.map(({ type, irreversible }) => [type, Boolean(irreversible)]), [["route", false]]);
  assert.deepEqual(lossesOf(await lab.state.plan({ links: [{ name: "v1", alias: "uplink" }] })), []);
});

test("a plan shows what could not come back, and requireUndo refuses it", async () => {
  await using lab = await openLab();
  await lab.reach({ links: [{ name: "br0", kind: "bridge" }] });
  lab.sh("ip link add m0 link br0 netns $OTHER type macvlan");
  const lost = lossesOf(await lab.state.plan({})).filter(({ irreversible }) => irreversible);
  assert.deepEqual(lost.map(({ type }) => type), ["link"]);
  assert.equal((await failure(lab.state.apply({}, { requireUndo: true }), NlwasmError)).code, "IRREVERSIBLE");
  assert.match(lab.look("ip -n $OTHER -br link"), /m0/);
});

const OUR_HOP = { to: "::/0", via: "fe80::1", link: "v0" };
const THEIR_HOP = "ip route append default via fe80::2 dev v1 proto ra";
const gateways = (lab) => lab.look("ip -6 route show default").match(/fe80::\d/g)?.sort() ?? [];

for (const isTheirsFirst of [false, true]) {
  for (
    const [name, [routes, left]] of Object.entries({
      "the same set": [[OUR_HOP], ["fe80::1", "fe80::2"]],
      "an empty set": [[], ["fe80::2"]],
      "a new gateway": [[{ ...OUR_HOP, via: "fe80::3" }], ["fe80::2", "fe80::3"]],
      "a new metric": [[{ ...OUR_HOP, metric: 50 }], ["fe80::1", "fe80::2"]],
    })
  ) {
    test(`${name} leaves another program's IPv6 hop that is ${isTheirsFirst ? "before" : "after"} ours`, async () => {
      await using lab = await openLab();
      await lab.reach({ routes: [OUR_HOP] });
      lab.sh(THEIR_HOP);
      if (isTheirsFirst) lab.sh("for verb in del append; do ip route $verb default via fe80::1 dev v0 proto 201; done");
      await lab.reach({ routes });
      assert.deepEqual(gateways(lab), left);
      // The kernel finds their hop only if it still has their protocol.
      lab.sh(THEIR_HOP.replace("append", "del"));
    });
  }
}

test("a new gateway for our IPv4 route leaves another program's that is before it", async () => {
  await using lab = await openLab();
  await lab.reach({ routes: [{ to: "default", via: "192.168.0.2" }] });
  lab.sh("ip route prepend default via 192.168.1.2 proto dhcp");
  await lab.reach({ routes: [{ to: "default", via: "192.168.0.3" }] });
  assert.deepEqual(lab.look("ip route show default").match(/via \S+/g), ["via 192.168.1.2", "via 192.168.0.3"]);
});

const DEFAULT = { to: "default", via: "192.168.0.2", metric: 100 };
const DEFAULT6 = { to: "default", via: "fd00::2", metric: 100 };

for (
  const [name, [first, change, shown]] of Object.entries({
    "gateway": [DEFAULT, { via: "192.168.1.2" }, /via 192.168.1.2 dev v1/],
    "metric": [DEFAULT, { metric: 200 }, /metric 200/],
    "table": [DEFAULT, { table: 7 }, /table 7/],
    "MTU": [DEFAULT, { metrics: { mtu: 1400 } }, /mtu 1400/],
    "IPv6 gateway": [DEFAULT6, { via: "fd00:1::2" }, /via fd00:1::2 dev v1/],
    "IPv6 metric": [DEFAULT6, { metric: 50 }, /metric 50/],
  })
) {
  test(`there is always a default route while its ${name} changes`, async () => {
    await using lab = await openLab();
    await lab.reach({ routes: [first] });
    await using net = await openRoute({ netns: lab.netns });
    await using changes = await net.watch("route");
    await lab.reach({ routes: [{ ...first, ...change }] });
    lab.sh("ip route add blackhole 10.7.7.7");
    let count = 1;
    for await (const { action, object, replaces } of changes) {
      if (object?.to === "10.7.7.7/32") break;
      if (object?.to.endsWith("/0") && !replaces) count += action === "new" ? 1 : -1;
      assert.ok(count > 0, "there was no default route");
    }
    const [route, ...more] = lab.look("ip route show table all proto 201").split("\n");
    assert.match(route, shown);
    assert.deepEqual(more, []);
  });
}

test("a route with no link follows its gateway's network to another link", async () => {
  await using lab = await openLab();
  for (const link of ["p0", "p1"]) {
    await lab.reach({
      addresses: [{ ...V4, link }, { link: "p0", address: "10.3.0.1/24" }],
      routes: [{ to: "10.9.0.0/16", via: "192.0.2.1" }],
    });
    assert.match(lab.look("ip route show 10.9.0.0/16"), new RegExp(`dev ${link}`));
  }
});

const RULES = [{ not: true, fwmark: 51820, table: 11 }, { table: 12, suppressPrefixLength: 0 }, {
  fwmark: 3,
  table: 13,
}];
const ruleOrder = (lab) => lab.look("ip rule | grep -o 'lookup 1[0-9]'").match(/\d+/g).map(Number);

for (const table of [11, 12, 13]) {
  test(`rules with no priority return to their order after the one for table ${table} was deleted`, async () => {
    await using lab = await openLab();
    await lab.reach({ rules: RULES });
    assert.deepEqual(ruleOrder(lab), [13, 12, 11]);
    lab.sh(`ip rule del table ${table}`);
    await lab.reach({ rules: RULES });
    assert.deepEqual(ruleOrder(lab), [13, 12, 11]);
  });
}

test("rules with no priority follow the declaration when one is inserted, or they are reordered", async () => {
  await using lab = await openLab();
  for (const rules of [[RULES[0], RULES[2]], RULES, RULES.toReversed()]) {
    await lab.reach({ rules });
    assert.deepEqual(ruleOrder(lab), rules.map(({ table }) => table).reverse());
  }
});

test("a plan shows the priorities that rules will get", async () => {
  await using lab = await openLab("ip rule add priority 500 table 9");
  const planned = (await lab.state.plan({ rules: RULES })).map(({ object }) => [object.priority, object.table]);
  await lab.reach({ rules: RULES });
  const made = JSON.parse(lab.sh("ip -j rule")).filter(({ protocol }) => protocol === "201");
  assert.deepEqual(planned.sort(), made.map(({ priority, table }) => [priority, Number(table)]).sort());
});

const DETECTION = "for link in default p0; do echo 1 >/proc/sys/net/ipv6/conf/$link/accept_dad; done";
const sourced = (link) => ({
  addresses: [{ link, address: "2001:db8::10/64" }],
  routes: [{ to: "::/0", via: "2001:db8::1", preferredSource: "2001:db8::10" }],
});
const NEW_PAIR = [{ name: "n0", kind: "veth", options: { peer: { name: "n1" } }, up: true }, { name: "n1", up: true }];

for (
  const [name, [setUp, wanted]] of Object.entries({
    "a link that is up": ["", sourced("p0")],
    "a link that the same set brings up": ["ip link set p0 down", {
      ...sourced("p0"),
      links: [{ name: "p0", up: true }],
    }],
    "a link that the same set makes": ["", { ...sourced("n0"), links: NEW_PAIR }],
  })
) {
  test(`a route waits for duplicate detection of its source, on ${name}`, async () => {
    await using lab = await openLab(`${DETECTION}\n${setUp}`);
    await lab.reach(wanted);
    assert.match(lab.look("ip -6 route show default"), /src 2001:db8::10/);
  });
}

test("a source address that proves to be a duplicate fails the apply, which is undone", async () => {
  await using lab = await openLab(DETECTION);
  lab.sh(
    "ip link set v0 netns $OTHER; ip -n $OTHER link set v0 up; ip -n $OTHER address add 2001:db8::10/64 dev v0 nodad",
  );
  await failure(lab.state.apply(sourced("p0")), NlwasmError);
  assert.equal(lab.look("ip -6 address show p0 scope global; ip -6 route show default"), "");
});

test("a link that is made again keeps its master and its MTU, though they are not declared", async () => {
  await using lab = await openLab("ip link add br0 type bridge");
  const tunnel = (id) => ({ links: [{ name: "x0", kind: "vxlan", options: { id, port: 4789 } }] });
  await lab.reach(tunnel(5));
  lab.sh("ip link set x0 master br0 mtu 1400 up");
  await lab.reach(tunnel(6));
  assert.match(lab.look("ip -d -o link show x0"), /UP.* mtu 1400 .*master br0 .*vxlan id 6 /);
});

test("a plan lists the ports that a deleted bridge lets go", async () => {
  await using lab = await openLab();
  await lab.reach({ links: [{ name: "br0", kind: "bridge" }] });
  lab.sh("ip link set p1 master br0");
  const [{ loses }] = await lab.state.plan({});
  assert.deepEqual(loses, [{ type: "port", object: { name: "p1", master: "br0" } }]);
});

test("an IPv6 address is refused by its path where the MTU is too small, and a conflict names what differs", async () => {
  await using lab = await openLab("ip address add 10.1.0.1/24 dev v1 metric 7");
  const refusal = (wanted) =>
    lab.state.plan(wanted).then(() => assert.fail("it was planned"), ({ message }) => message);
  assert.match(
    await refusal({ links: [{ name: "v0", mtu: 1200 }], addresses: [{ link: "v0", address: "2001:db8::1/64" }] }),
    /addresses\[0\] is IPv6, which needs an MTU of at least 1280 on "v0"/,
  );
  assert.match(await refusal({ addresses: [{ link: "v1", address: "10.1.0.1/24" }] }), /differs in its metric$/);
});

test("values that the kernel lists otherwise than they were declared are reached, undone and deleted", async () => {
  await using lab = await openLab("ip nexthop add id 2 blackhole");
  const wanted = {
    links: [{ name: "br0", kind: "bridge", options: { forwardDelayMs: 4010, maxAgeMs: 7770 } }],
    addresses: [
      { link: "v0", address: "10.1.0.1/24", preferredLifetimeS: 100 },
      { link: "v0", address: "2001:db8::1/64", validLifetimeS: 0xffffffff },
    ],
    routes: [
      { to: "10.2.0.0/16", via: "192.168.0.2", metrics: { mtu: 70_000, advmss: 70_000, hopLimit: 300 } },
      { to: "10.3.0.0/16", nexthopId: 2 },
      { to: "2001:db8:1::/48", via: "fd00::2", expiresS: 0xffffffff },
    ],
  };
  const owned = () => lab.look("ip route show proto 201; ip -6 route show proto 201");
  await assert.rejects(lab.state.apply(wanted, { confirm: () => false }), { code: "UNCONFIRMED" });
  assert.equal(owned(), "");
  await lab.reach(wanted);
  assert.equal(owned().split("\n").length, 3);
  await lab.reach({});
  assert.equal(owned(), "");
});

test.run();
