// `apply` and undo on bonds, VLANs and VRFs, with `ip` as the judge.

import { assert, test } from "../support/harness.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const bonded = (options, more = {}, links = []) => ({
  links: [
    ...links,
    { name: "bond0", kind: "bond", up: true, options, ...more },
    ...["p0", "p1"].map((name) => ({ name, master: "bond0", up: true })),
  ],
  addresses: [{ link: "bond0", address: "192.0.2.10/24" }],
  routes: [{ to: "10.9.0.0/16", via: "192.0.2.1" }],
});
const BACKUP = { mode: "active-backup", miiIntervalMs: 100 };
const vlan = (id, more = {}) => ({ name: "vlan0", kind: "vlan", parent: "bond0", options: { id }, ...more });

/** What is declared first and next, and what `ip` must then show. */
const CHANGES = {
  "a bond's monitoring interval": [bonded(BACKUP), bonded({ ...BACKUP, miiIntervalMs: 200 }), /miimon 200/],
  "a bond's mode": [bonded(BACKUP), bonded({ ...BACKUP, mode: "802.3ad" }), /mode 802.3ad/],
  "the mode of a bond that has a VLAN": [
    bonded(BACKUP, {}, [vlan(100)]),
    bonded({ ...BACKUP, mode: "balance-xor" }, {}, [vlan(100)]),
    /mode balance-xor[^]*vlan0@bond0/,
  ],
  "a bond's MTU, for a new VLAN that needs it": [
    bonded(BACKUP),
    bonded(BACKUP, { mtu: 9000 }, [vlan(100, { mtu: 9000 })]),
    /vlan0@bond0.* mtu 9000/,
  ],
  "a VLAN's id": [bonded(BACKUP, {}, [vlan(100)]), bonded(BACKUP, {}, [vlan(200)]), /802.1Q id 200/],
};

for (const [name, [first, next, shown]] of Object.entries(CHANGES)) {
  test(`apply changes ${name}`, async () => {
    await using lab = await openLab();
    await lab.reach(first);
    await lab.reach(next);
    assert.match(lab.look("ip -d link"), shown);
    assert.deepEqual(lab.look("ip -br link show master bond0").match(/^p\d/gm), ["p0", "p1"]);
    assert.match(lab.look("ip route show 10.9.0.0/16"), /via 192.0.2.1 dev bond0/);
  });
}

const VRF = "ip link add red up type vrf table 10";
const ROUTED = "ip -6 -o address show v1 scope global | grep -o 'inet6 [^ ]*'; ip route show table all proto bird";
const routesIn = (table) =>
  `ip route add 10.5.0.0/16 via 192.168.1.2 proto bird table ${table}
  ip route add 2001:db8:5::/48 via fd00:1::2 dev v1 proto bird table ${table}`;
const BOND = "ip link add bond0 up type bond mode active-backup; ip link set p0 down; ip link set p1 down";
const PORTS = "for port in p0 p1; do ip -o link show $port | grep -oE 'master [^ ]+|ether [^ ]+|permaddr [^ ]+'; done";

const UNDONE = {
  "what a link lost by joining a VRF": [
    `${VRF}; ${routesIn("main")}`,
    (tx) => tx.links.set("v1", { master: "red" }),
    ROUTED,
  ],
  "what a link lost by leaving a VRF": [
    `${VRF}; ip link set v1 master red; ip address add fd00:1::1/64 dev v1 nodad; ${routesIn(10)}`,
    (tx) => tx.links.set("v1", { master: null }),
    ROUTED,
  ],
  "a port's own MAC, after it joined a bond": [
    `${BOND}; ip link set p0 master bond0`,
    (tx) => tx.links.set("p1", { master: "bond0" }),
    PORTS,
  ],
  "a deleted bond, whose ports remember their own MACs": [
    `${BOND}; ip link set p0 master bond0; ip link set p1 master bond0`,
    (tx) => tx.links.delete("bond0"),
    `${PORTS}; ip -d link show p1 | grep -o 'perm_hwaddr [^ ]*'`,
  ],
  "a VLAN of a deleted link, with its address": [
    "ip link add vlan0 link v1 up type vlan id 7; ip address add 10.7.0.1/24 dev vlan0",
    (tx) => tx.links.delete("v1"),
    "ip -d link show vlan0 | grep -o '802.1Q id [0-9]*'; ip route show 10.7.0.0/24",
  ],
};

for (const [name, lost] of Object.entries(UNDONE)) test(`an undo brings back ${name}`, () => assertUndone(lost));

test.run();
