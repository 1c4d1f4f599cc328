// What an undo brings back, what it leaves alone and what it says it cannot do, with `ip` and `tc` as the judges.

import { NlwasmError, RollbackError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, sleep, test } from "../support/harness.ts";
import { hostAddress } from "../support/kernel.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const down = (link) => (tx) => tx.links.set(link, { up: false });
const remove = (link) => (tx) => tx.links.delete(link);
const routes6 = (link) => `ip -6 route show dev ${link} | grep -v ^fe80`;
const mirred = (action) =>
  `tc qdisc add dev v0 ingress
  tc filter add dev v0 ingress prio 1 protocol all u32 match u32 0 0 action mirred egress ${action}`;
const TARGETS = "tc filter show dev v0 ingress | grep -o 'Egress [^)]*'";
const LIFETIMES = "ip -o address show v0 scope global | sed -E 's/[0-9]{2}sec/..sec/g'";
const THREE_SOURCES = "for n in 1 2 3; do ip address add 2001:db8::$n/64 dev v1 nodad; done";
const SOURCE_ORDER = "ip -6 -o address show v1 scope global | grep -o 'inet6 [^ ]*'";
const BRIDGE = "ip link add br0 up type bridge; ip link set p0 master br0; ip address add 10.4.0.1/24 dev br0";

const UNDONE = {
  "the class of a u32 filter that was changed in place": [
    "tc qdisc add dev v0 ingress; tc filter add dev v0 ingress prio 1 protocol ip u32 match ip dst 1.1.1.1 flowid 1:1",
    (tx) =>
      tx.tc.filters.replace({
        link: "v0",
        parent: "ingress",
        priority: 1,
        kind: "u32",
        options: { match: { to: "1.1.1.1" }, classId: "1:9" },
      }),
    "tc filter show dev v0 ingress | grep -o 'flowid [^ ]*'",
  ],
  "a redirect to a deleted link": [mirred("redirect dev v2"), remove("v2"), TARGETS],
  "a mirror to the peer of a deleted link": [mirred("mirror dev p2"), remove("v2"), TARGETS],
  "a redirect to a macvlan of a deleted link": [
    `ip link add m0 link v2 up type macvlan; ${mirred("redirect dev m0")}`,
    remove("v2"),
    TARGETS,
  ],
  "an IPv4 address's endless lifetime": [
    "",
    (tx) => tx.addresses.replace({ link: "v0", address: "192.168.0.1/24", validLifetimeS: 690 }),
    LIFETIMES,
  ],
  "an IPv6 address that was not deprecated": [
    "",
    (tx) => tx.addresses.replace({ link: "v0", address: "fd00::1/64", noDad: true, preferredLifetimeS: 0 }),
    LIFETIMES,
  ],
  "a lease that was made endless": [
    "ip address add 10.9.0.1/24 dev v0 valid_lft 3690 preferred_lft 1890",
    (tx) => tx.addresses.replace({ link: "v0", address: "10.9.0.1/24" }),
    LIFETIMES,
  ],
  "the order of IPv6 addresses, after a link went down": [THREE_SOURCES, down("v1"), SOURCE_ORDER],
  "the order of IPv6 addresses, after a link was deleted": [THREE_SOURCES, remove("v1"), SOURCE_ORDER],
  "the order of IPv6 addresses, after one was deleted": [
    THREE_SOURCES,
    (tx) => tx.addresses.delete({ link: "v1", address: "2001:db8::2/64" }),
    SOURCE_ORDER,
  ],
  "a bridge that its last port had left": [
    BRIDGE,
    async (tx) => {
      await tx.links.set("p0", { master: null });
      await tx.links.delete("br0");
    },
    "ip -4 -o address | grep -o 'br0 .*/24'; ip -o link show p0 | grep -o 'master [^ ]*'",
  ],
  "a bridge's MTU, which followed a new port": [
    `${BRIDGE}; ip link set p1 mtu 1400`,
    (tx) => tx.links.set("p1", { master: "br0" }),
    "ip -o link show br0 | grep -o 'mtu [0-9]*'",
  ],
  "a macvlan's MTU, which fell with its parent's": [
    "ip link add m0 link v1 type macvlan",
    (tx) => tx.links.set("v1", { mtu: 1400 }),
    "ip -o link show m0 | grep -o 'mtu [0-9]*'",
  ],
  "the absence of a route that the kernel lists otherwise than it was asked for": [
    "",
    async (tx) => {
      await tx.routes.add({ to: "2001:db8::/32", via: "fd00:1::2", protocol: 0, preference: 2 });
      await tx.links.set("v1", { up: false });
    },
    routes6("v1"),
  ],
  "the absence of a link's own prefix routes": [
    "ip route delete 192.168.1.0/24; ip route delete fd00:1::/64",
    (tx) => tx.links.set("v1", { up: false }),
    `ip -4 route show dev v1; ${routes6("v1")}; ip -br link show v1 | grep -c DOWN`,
  ],
  "a link-local address that was made from an earlier MAC address": [
    "ip link set v1 address 02:00:00:00:00:77",
    (tx) => tx.links.set("v1", { up: false }),
    "ip -6 -o address show v1 scope link | grep -o 'inet6 [^ ]*'",
  ],
  "the settings of a deleted link that have no field": [
    `ip link add m0 link v1 dynamic on gso_max_size 30000 type macvlan; ip link set m0 protodown on
    echo 1 >/proc/sys/net/ipv4/conf/m0/drop_gratuitous_arp`,
    (tx) => tx.links.delete("m0"),
    `ip -d link show m0 | grep -oE 'DYNAMIC|protodown on|gso_max_size [0-9]+'
    cat /proc/sys/net/ipv4/conf/m0/drop_gratuitous_arp`,
  ],
  "IPv6 addresses and routes, after an MTU under 1280": [
    "ip route add 2001:db8:9::/48 via fd00:1::2 proto bird",
    (tx) => tx.links.set("v1", { mtu: 1200 }),
    `${SOURCE_ORDER}; ${routes6("v1")}`,
  ],
  "routes that a manager learned from advertisements": [
    `ip address add 2001:db8:1::10/64 dev v1 nodad noprefixroute
    ip route add 2001:db8:1::/64 dev v1 proto ra metric 100
    ip route add default via fe80::1 dev v1 proto ra metric 100`,
    down("v1"),
    routes6("v1"),
  ],
  "an IPv6 prefix route that a manager marked as the kernel's": [
    `ip address add 2001:db8:2::10/64 dev v1 nodad noprefixroute
    ip route add 2001:db8:2::/64 dev v1 proto kernel metric 101
    ip route add default via 2001:db8:2::1 proto static metric 101`,
    down("v1"),
    routes6("v1"),
  ],
  "an IPv4 prefix route that a manager marked as the kernel's": [
    `ip address add 10.3.0.10/24 dev v1 noprefixroute
    ip route add 10.3.0.0/24 dev v1 proto kernel src 10.3.0.10 metric 101
    ip route add default via 10.3.0.1 proto dhcp metric 101`,
    down("v1"),
    "ip -4 route show dev v1",
  ],
  "a daemon's routes that went with their source address": [
    "ip route add 10.5.0.0/16 via 192.168.1.2 src 192.168.0.1 proto bird",
    (tx) => tx.addresses.delete({ link: "v0", address: "192.168.0.1/24" }),
    "ip -4 route",
  ],
  "the order of default routes over two links": [
    "ip route add default via 192.168.1.2 proto dhcp; ip route append default via 192.168.0.2 proto static",
    down("v1"),
    "ip -4 route show default",
  ],
};

for (const [name, lost] of Object.entries(UNDONE)) test(`an undo brings back ${name}`, () => assertUndone(lost));

test("an undo leaves a busy daemon's routes as the daemon left them", async () => {
  await using lab = await openLab("", { kinds: ["links"] });
  await using daemon = await openRoute({ netns: lab.netns });
  const routeAt = (index) => ({ to: hostAddress(index), via: "192.168.0.2", protocol: "bgp" });
  let [oldest, next] = [0, 3000];
  await daemon.routes.addMany(Array.from({ length: next }, (_, index) => routeAt(index)));
  const error = await lab.undo(async (tx) => {
    let isRunning = true;
    const step = tx.links.set("v0", { alias: "uplink" }).finally(() => isRunning = false);
    do {
      await daemon.routes.add(routeAt(next++));
      await daemon.routes.delete(routeAt(oldest++));
      await sleep(1);
    } while (isRunning);
    await step;
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  const there = new Set(lab.sh("ip route show proto bgp | cut -d' ' -f1").split("\n"));
  const held = new Set(Array.from({ length: next - oldest }, (_, index) => hostAddress(oldest + index)));
  assert.deepEqual({ lost: [...held.difference(there)], back: [...there.difference(held)] }, { lost: [], back: [] });
});

/** Our step, what another program does while it is under way, and a judge. */
const BESIDE = {
  "a DHCP client's default route": [
    (tx) => tx.routes.add({ to: "default", via: "192.168.0.2" }, { append: true }),
    "ip route append default via 192.168.1.2 proto dhcp",
    "ip route show default",
  ],
  "an IPv6 hop that the kernel merged with ours": [
    (tx) => tx.routes.add({ to: "::/0", via: "fe80::1", link: "v0" }, { append: true }),
    "ip route append default via fe80::2 dev v1 proto ra",
    "ip -6 route show default",
  ],
  "an address on the same link": [
    (tx) => tx.addresses.add({ link: "v0", address: "10.1.0.1/24" }),
    "ip address add 10.2.0.1/24 dev v0",
    "ip -4 -o address show v0 | grep -o 'inet [^ ]*'",
  ],
  "a rule of the same priority": [
    (tx) => tx.rules.add({ priority: 100, fwmark: 1, table: 7 }),
    "ip rule add priority 100 fwmark 2 table 8",
    "ip rule",
  ],
  "another setting of the same link": [
    (tx) => tx.links.set("v0", { alias: "uplink" }),
    "ip link set v0 txqueuelen 77",
    "ip -o link show v0 | grep -oE 'qlen [0-9]+|alias .*'",
  ],
};

for (const [name, [step, theirs, judge]] of Object.entries(BESIDE)) {
  test(`an undo leaves ${name}, whenever it came`, async () => {
    await using withoutUs = await openLab(theirs);
    for (const delayMs of [0, 2, 20]) {
      await using lab = await openLab();
      const error = await lab.undo((tx) => Promise.all([step(tx), sleep(delayMs).then(() => lab.sh(theirs))]));
      assert.equal(error.code, "UNCONFIRMED", error.stack);
      assert.equal(lab.look(judge), withoutUs.look(judge), `after ${delayMs} ms`);
    }
  });
}

test("a route that we put in place of one that cannot come back stays", async () => {
  await using lab = await openLab("ip route add default via 192.168.0.2 metric 10");
  const error = await lab.undo(async (tx) => {
    await tx.routes.add({ to: "default", via: "192.168.1.2", metric: 20 });
    await tx.routes.delete({ to: "default", metric: 10 });
    lab.sh("ip address delete 192.168.0.1/24 dev v0");
  });
  assert.ok(error instanceof RollbackError, error.stack);
  assert.deepEqual(error.remaining.map(({ action, object }) => [action, object.metric]), [["delete", 20], ["add", 10]]);
  assert.match(lab.look("ip route show default"), /via 192.168.1.2/);
});

for (const watchdog of [false, true]) {
  test(`what another program hung on our link goes with a warning, ${watchdog ? "with" : "without"} a watchdog`, async () => {
    await using lab = await openLab();
    const error = await lab.undo(async (tx) => {
      await tx.links.add({ name: "br0", kind: "bridge", up: true });
      lab.sh("ip route add 10.7.0.0/16 dev br0 proto bird");
    }, { watchdog });
    assert.equal(error.code, "UNCONFIRMED", error.stack);
    assert.match(lab.warnings.join("\n"), /the route to 10.7.0.0.16 .* went with it/);
  });
}

test("a snapshot brings back a link-local address", async () => {
  await using lab = await openLab();
  const judge = "ip -6 -o address show v1 scope link | grep -o 'inet6 [^ ]*'";
  const [before, snapshot] = [lab.look(judge), await lab.state.snapshot()];
  lab.sh("ip address flush v1");
  await lab.state.restore(snapshot);
  assert.match(before, /fe80/);
  assert.equal(lab.look(judge), before);
});

test("a step that the kernel refused is not undone", async () => {
  await using lab = await openLab("ip route add 10.1.0.0/16 via 192.168.0.2");
  const error = await lab.undo((tx) => tx.routes.add({ to: "10.1.0.0/16", via: "192.168.0.2" }));
  assert.equal(error.code, "EEXIST");
  assert.match(lab.look("ip route show 10.1.0.0/16"), /via 192.168.0.2/);
});

/** A set-up after which deleting v1 also deletes a link in the other namespace. */
const BEYOND_REACH = {
  "a macvlan": "ip link add m0 link v1 netns $OTHER type macvlan",
  "a veth's peer": "ip link set p1 netns $OTHER",
  "a macvlan of the peer": "ip link add m0 link p1 netns $OTHER type macvlan",
};
const OTHER_LINKS = "ip -n $OTHER -br link | grep -oE '^(m0|p1)'";

for (const [name, setUp] of Object.entries(BEYOND_REACH)) {
  test(`${name} in another namespace is not lost in silence`, async () => {
    await using lab = await openLab(setUp);
    const before = lab.look(OTHER_LINKS);
    const error = await lab.undo(remove("v1"));
    if (lab.look(OTHER_LINKS) === before) return assert.equal(error.code, "UNCONFIRMED", error.stack);
    assert.ok(error instanceof RollbackError, error.stack);
    assert.ok(error.remaining.length > 0);
    assert.match(lab.warnings.join("\n"), /v1/);
  });

  test(`requireUndo does not let ${name} in another namespace be lost`, async () => {
    await using lab = await openLab(setUp);
    const judge = `${OTHER_LINKS}; ip -4 route; ip -o link show v0 | grep -o 'alias .*'`;
    const before = lab.look(judge);
    const error = await lab.undo(async (tx) => {
      await tx.links.set("v0", { alias: "uplink" });
      await tx.links.delete("v1");
    }, { requireUndo: true });
    assert.equal(error.code, "IRREVERSIBLE", error.stack);
    assert.equal(lab.look(judge), before);
  });
}

test("a step that cannot be undone is allowed by default, with a warning", async () => {
  await using lab = await openLab(BEYOND_REACH["a macvlan"]);
  await lab.state.transaction(remove("v1"));
  assert.equal(lab.look(OTHER_LINKS), "");
  assert.match(lab.warnings.join("\n"), /v1/);
});

test("requireUndo allows a step that can be undone, and nothing is warned of", async () => {
  await using lab = await openLab("ip route add 10.1.0.0/16 via 192.168.1.2");
  await lab.state.transaction(remove("v1"), { requireUndo: true });
  assert.deepEqual([lab.look("ip route show 10.1.0.0/16"), lab.warnings], ["", []]);
});

test("an undo that the kernel refuses rejects with what remains, and does the rest", async () => {
  await using lab = await openLab("ip route add 10.1.0.0/16 via 192.168.1.2");
  const error = await lab.undo(async (tx) => {
    await tx.routes.add({ to: "10.2.0.0/16", via: "192.168.0.2" });
    await tx.routes.delete({ to: "10.1.0.0/16" });
    lab.sh("ip address flush dev v1");
  });
  assert.ok(error instanceof RollbackError, error.stack);
  assert.deepEqual(error.remaining.map(({ action, object }) => [action, object.to]), [["add", "10.1.0.0/16"]]);
  assert.equal(lab.look("ip route show 10.2.0.0/16"), "");
});

const NETWORK = "ip -4 -o address | grep -oE '[^ ]+ +inet [^ ]+' | sort; ip -4 route; ip rule";
const ROUTED = "ip route add 10.1.0.0/16 via 192.168.1.2; ip route add 10.2.0.0/16 via 192.168.2.2";

for (
  const [name, change] of Object.entries({
    "a link that was made again with another index": "ip link del v1; ip link add v1 index 90 type veth peer name p1",
    "links that have taken each other's indexes":
      `one=$(cat /sys/class/net/v1/ifindex) two=$(cat /sys/class/net/v2/ifindex)
      ip link del v1; ip link del v2
      ip link add v1 index $two type veth peer name p1 index 91; ip link add v2 index $one type veth peer name p2 index 92`,
  })
) {
  test(`restore knows by name ${name}`, async () => {
    await using lab = await openLab(ROUTED);
    const [before, snapshot] = [lab.look(NETWORK), JSON.stringify(await lab.state.snapshot())];
    lab.sh(change);
    const indexes = () => lab.look("cat /sys/class/net/v1/ifindex /sys/class/net/v2/ifindex");
    const kept = indexes();
    await lab.state.restore(JSON.parse(snapshot));
    assert.deepEqual([lab.look(NETWORK), indexes()], [before, kept]);
  });
}

for (
  const [name, [setUp, change, culprit]] of Object.entries({
    "a link is gone whose peer was in another namespace": ["ip link set p1 netns $OTHER", "ip link del v1", /v1/],
  })
) {
  test(`restore refuses a snapshot before any change when ${name}`, async () => {
    await using lab = await openLab(setUp);
    const snapshot = await lab.state.snapshot();
    lab.sh(`${change}; ip route add 10.7.0.0/16 via 192.168.0.2; ip rule add priority 9 table 9`);
    await using net = await openRoute({ netns: lab.netns });
    await using changes = await net.watch("rule");
    const before = lab.look(NETWORK);
    const error = await failure(lab.state.restore(snapshot), NlwasmError);
    assert.match(error.message, culprit);
    assert.equal(lab.look(NETWORK), before);
    lab.sh("ip rule add priority 10 table 10");
    assert.equal((await changes.next()).value.object.priority, 10, "a rule was deleted and put back");
  });
}

test.run();
