// The undo of steps on links, where another program acts meanwhile or the kernel resets more than was asked.

import { RollbackError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, test } from "../support/harness.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const NAMESAKES = {
  "a tap with another owner": ["ip tuntap add n0 mode tap user 1000", "ip tuntap add n0 mode tap user 2000"],
  "a link of the same kind": ["ip link add n0 type ifb", "ip link add n0 type ifb"],
  "a link of another kind at the same index": [
    "ip link add n0 index 70 type ifb",
    "ip link add n0 index 70 type bridge",
  ],
  "a VXLAN with another id at the same index": [1, 2].map((id) =>
    `ip link add n0 index 70 type vxlan id ${id} dstport 9`
  ),
};

for (const [name, [mine, theirs]] of Object.entries(NAMESAKES)) {
  test(`an undo leaves alone ${name} that has taken a deleted link's name`, async () => {
    await using lab = await openLab(`${mine}; ip address add 10.1.0.1/24 dev n0; tc qdisc add dev n0 root pfifo`);
    const judge = "ip -d address show n0; tc qdisc show dev n0";
    let before;
    const error = await lab.undo(async (tx) => {
      await tx.links.delete("n0");
      lab.sh(theirs);
      before = lab.look(judge);
    });
    assert.ok(error instanceof RollbackError, error.stack);
    assert.equal(error.remaining[0].object.name, "n0");
    assert.equal(lab.look(judge), before);
  });
}

const bridge = () => ({ name: "n0", kind: "bridge" });
const veth = (netns) => ({ name: "n0", kind: "veth", options: { peer: { name: "n1", netns } } });
const BYSTANDERS = {
  "a macvlan": [bridge, "ip link add m0 link n0 type macvlan", /^the link "m0" depended/],
  "a macvlan on the peer": [() => veth(), "ip link add m0 link n1 type macvlan", /^the link "m0" depended/],
  "a macvlan in a pod": [bridge, "ip link add m0 link n0 netns $OTHER type macvlan", /^the link "m0" in another/],
  "a port": [bridge, "ip link set p0 master n0", /^the place of "p0" in "n0" depended/],
  "an address in a pod": [veth, "ip -n $OTHER address add 10.0.0.1/24 dev n1", /^the address 10\.0\.0\.1 in another/],
};

for (const [name, [link, theirs, warning]] of Object.entries(BYSTANDERS)) {
  test(`an undo that deletes a new link warns of ${name} that another program hung on it`, async () => {
    await using lab = await openLab();
    const error = await lab.undo(async (tx) => {
      await tx.links.add(link(`${lab.netns}-other`));
      lab.sh(theirs);
    });
    assert.equal(error.code, "UNCONFIRMED", error.stack);
    assert.match(lab.warnings.join("\n"), warning);
  });
}

test("an undo does not warn of its own ports and children", async () => {
  await using lab = await openLab();
  await lab.undo(async (tx) => {
    await tx.links.add(bridge());
    await tx.links.set("p0", { master: "n0" });
    await tx.links.add({ name: "m0", kind: "macvlan", parent: "n0" });
  });
  assert.deepEqual([lab.warnings, lab.look("ip -br link show type bridge")], [[], ""]);
});

const BRIDGE = "ip link add br0 up type bridge; ip link set p0 master br0; ip link set p1 master br0";
const BACKUP = [`${BRIDGE}; bridge link set dev p0 backup_port p1`, "ip -d link show p0 | grep -o 'backup_port [^ ]*'"];
const DISABLED = [
  `${BRIDGE}; bridge link set dev p0 state 0`,
  "bridge link show dev p0 | grep -o '<.*state [a-z]*'; ip -br link show br0 up | cut -c1-3",
];
const GROUPS = [
  "bridge fdb add 01:00:5e:01:01:07 dev v0 self; bridge fdb add 03:00:00:00:00:07 dev v0 self",
  "bridge fdb show dev v0 | grep ':07 ' | grep -v ^33 | sort",
];
const UNDONE = {
  "a backup port that was deleted": [BACKUP, (tx) => tx.links.delete("p1")],
  "a backup port that left its bridge": [BACKUP, (tx) => tx.links.set("p1", { master: null })],
  "a disabled port that left its bridge": [DISABLED, (tx) => tx.links.set("p0", { master: null })],
  "a disabled port whose cost was changed": [DISABLED, (tx) => tx.links.set("p0", { port: { cost: 7 } })],
  "a disabled port that was deleted": [DISABLED, (tx) => tx.links.delete("p0")],
  "a disabled port whose peer went down": [DISABLED, (tx) => tx.links.set("v0", { up: false })],
  "a disabled port whose bridge went down": [DISABLED, (tx) => tx.links.set("br0", { up: false })],
  "a disabled port whose bridge was deleted": [DISABLED, (tx) => tx.links.delete("br0")],
  "a deleted link's multicast entries": [GROUPS, (tx) => tx.links.delete("v0")],
  "a deleted multicast entry": [GROUPS, (tx) => tx.fdb.delete({ link: "v0", mac: "01:00:5e:01:01:07", self: true })],
};

for (const [name, [[setUp, judge], work]] of Object.entries(UNDONE)) {
  test(`an undo brings back ${name}`, () => assertUndone([setUp, work, judge]));
}

test("a snapshot has the multicast entries that were added by hand, and none of a joined group", async () => {
  await using lab = await openLab(`${GROUPS[0]}; ip address add ff05::99/128 dev v0 autojoin`);
  const [before, snapshot] = [lab.look(GROUPS[1]), await lab.state.snapshot()];
  assert.match(lab.look("bridge fdb show dev v0"), /33:33:00:00:00:99/);
  assert.deepEqual(snapshot.objects.fdb.map(({ mac }) => mac).sort(), ["01:00:5e:01:01:07", "03:00:00:00:00:07"]);
  lab.sh("bridge fdb delete 01:00:5e:01:01:07 dev v0 self");
  await lab.state.restore(snapshot);
  assert.equal(lab.look(GROUPS[1]), before);
});

test("add and restore warn of a disabled port that comes back forwarding", async () => {
  await using lab = await openLab(DISABLED[0]);
  const snapshot = await lab.state.snapshot();
  await using net = await openRoute({ netns: lab.netns, onWarning: ({ message }) => lab.warnings.push(message) });
  const listed = await net.links.get("p0");
  await net.links.delete(listed);
  await net.links.add(listed);
  assert.match(lab.warnings.splice(0).join(), /its port was disabled, and comes back forwarding/);
  await lab.state.restore(snapshot);
  assert.match(lab.warnings.join(), /the port "p0" was disabled/);
});

test("a link's sysctl is undone under the link's new name, and not on a link that has taken the old one", async () => {
  await using lab = await openLab("ip link add i0 type ifb; echo 1 >/proc/sys/net/ipv4/conf/i0/rp_filter");
  const error = await lab.undo(async (tx) => {
    await tx.sysctl.set({ "net.ipv4.conf.i0.rp_filter": 2 });
    lab.sh("ip link set i0 name i.1; ip link add i0 type ifb; echo 2 >/proc/sys/net/ipv4/conf/i0/rp_filter");
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.equal(lab.look("cd /proc/sys/net/ipv4/conf; cat i.1/rp_filter i0/rp_filter"), "1\n2");
});

test.run();
