// Bridge VLANs, forwarding entries in them, and neighbours on tunnels.

import { NetlinkError, PartialError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, run, test } from "../support/harness.ts";
import { ipBatch, ipJson } from "../support/kernel.ts";

const [BR0, P0, P1] = [100, 101, 102];
const mac = "02:aa:00:00:00:01";
const bridge = (lines) => run("bridge", ["-batch", "-"], { input: lines.join("\n") + "\n" });
const show = (what) => JSON.parse(run("bridge", ["-j", "-d", what, "show"]));
const entries = () =>
  show("fdb").filter((entry) => entry.mac === mac)
    .map(({ ifname, vlan = 0, state, flags }) => [vlan, ifname, state, ...flags].join(" ")).sort();
const codeOf = async (promise) => (await failure(promise, NetlinkError)).code;

test.before(() => {
  ipBatch([
    `link add br0 index ${BR0} type bridge vlan_filtering 1`,
    `link add p0 index ${P0} master br0 type veth peer name q0`,
    `link add p1 index ${P1} master br0 type veth peer name q1`,
    "link set p1 type bridge_slave vlan_tunnel on",
    "link add gre1 type gre local 192.0.2.1",
  ]);
  bridge([
    "vlan add dev p0 vid 10-12",
    "vlan add dev p0 vid 4094 pvid untagged",
    "vlan set dev p0 vid 12 state blocking mcast_router 2",
    "vlan add dev p1 vid 10-11",
    "vlan add dev p1 vid 10-11 tunnel_info id 500-501",
    "vlan add dev br0 vid 10 untagged self",
  ]);
});

test("VLANs that bridge adds are read, and can be deleted and added again", async () => {
  await using net = await openRoute();
  const usual = {
    pvid: false,
    untagged: false,
    state: "forwarding",
    multicastRouter: "auto",
    neighbourSuppress: false,
  };
  const listed = await net.vlans.list().toArray();
  assert.deepEqual(
    listed,
    [
      { link: BR0, id: 1, pvid: true, untagged: true },
      { link: BR0, id: 10, untagged: true },
      { link: P0, id: 1, untagged: true },
      { link: P0, id: 10 },
      { link: P0, id: 11 },
      { link: P0, id: 12, state: "blocking", multicastRouter: "always" },
      { link: P0, id: 4094, pvid: true, untagged: true },
      { link: P1, id: 1, pvid: true, untagged: true },
      { link: P1, id: 10, tunnelId: 500 },
      { link: P1, id: 11, tunnelId: 501 },
    ].map((vlan) => ({ ...usual, ...vlan })),
  );
  assert.deepEqual(await net.vlans.list({ id: 11 }).toArray(), listed.filter(({ id }) => id === 11));
  assert.deepEqual(await net.vlans.list({ link: "q0" }).toArray(), []);
  const before = show("vlan");
  for (const vlan of listed) await net.vlans.delete(vlan);
  assert.deepEqual(show("vlan").flatMap(({ vlans }) => vlans), []);
  for (const vlan of listed) await net.vlans.add(vlan);
  assert.deepEqual(show("vlan"), before);
  assert.deepEqual(await net.vlans.list().toArray(), listed);
});

test("add and delete of a VLAN look first, and replace changes it", async () => {
  await using net = await openRoute();
  assert.equal(await codeOf(net.vlans.add({ link: "p0", id: 4094 })), "EEXIST");
  assert.equal(await codeOf(net.vlans.delete({ link: "p0", id: 13 })), "ENOENT");
  assert.match(
    (await failure(net.vlans.add({ link: "q0", id: 5 }), NetlinkError)).message,
    /VLAN 5 on the link "q0".*bridge/,
  );
  await net.vlans.replace({ link: "p1", id: 11, pvid: true, tunnelId: 900, neighbourSuppress: true });
  const { pvid, tunnelId, neighbourSuppress } = await net.vlans.get({ link: "p1", id: 11 });
  assert.deepEqual([pvid, tunnelId, neighbourSuppress], [true, 900, true]);
  assert.equal((await net.vlans.get({ link: "p1", id: 1 })).pvid, false);
  await net.vlans.replace({ link: "p0", id: 12 });
  assert.equal((await net.vlans.get({ link: "p0", id: 12 })).state, "blocking");
  const error = await failure(net.vlans.replace({ link: "p0", id: 10, tunnelId: 7 }), PartialError);
  assert.deepEqual(error.applied, { link: P0, id: 10, pvid: false, untagged: false });
});

test("an entry in no VLAN is changed without those in VLANs", async () => {
  await using net = await openRoute();
  bridge([`fdb add ${mac} dev p0 vlan 10 master static sticky`, `fdb add ${mac} dev p1 vlan 11 master static`]);
  const others = ["10 p0 static sticky", "11 p1 static"];
  const entry = { link: "p0", mac, vlan: 0 };
  assert.equal(await codeOf(net.fdb.delete({ link: "p0", mac })), "ENOENT");
  assert.equal(await codeOf(net.fdb.add({ link: "p0", mac })), "EEXIST");
  await net.fdb.add(entry);
  assert.deepEqual(entries(), ["0 p0 static", ...others]);
  await net.fdb.replace({ ...entry, state: "permanent" });
  assert.deepEqual(entries(), ["0 p0 permanent", ...others]);
  await net.fdb.delete(entry);
  assert.deepEqual(entries(), others);
  for (const listed of await net.fdb.list({ mac }).toArray()) await net.fdb.delete(listed);

  await net.fdb.add({ link: "p1", mac });
  await net.fdb.replace({ link: "p1", mac, vlan: 10, sticky: true });
  assert.deepEqual(entries(), ["0 p1 static", "1 p1 static", "10 p1 static sticky", "11 p1 static"]);
  await net.fdb.delete({ link: "p1", mac });
  assert.deepEqual(entries(), ["10 p1 static sticky"]);
});

test("a tunnel's neighbour has an IP address for its link-layer address", async () => {
  await using net = await openRoute();
  await net.neighbours.add({ link: "gre1", address: "10.0.0.2", mac: "192.0.2.7" });
  const [listed] = await net.neighbours.list({ link: "gre1" }).toArray();
  assert.equal(listed.mac, "c0:00:02:07");
  await net.neighbours.delete(listed);
  await net.neighbours.add(listed);
  assert.equal(ipJson("neighbour show dev gre1")[0].lladdr, "192.0.2.7");
});

test.run();
