// Multicast entries, VNI filters and the global options of VLANs, with `bridge` as the judge.

import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { assert, failure, run, test, until } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { assertRefusals, assertRoundTrips } from "../support/route.ts";

ipBatch([
  "link add br0 up type bridge vlan_filtering 1 mcast_igmp_version 3",
  "link add p0 up master br0 type dummy",
  "link add vx0 up type vxlan dstport 4789 external vnifilter local 192.0.2.1",
]);
const net = await openRoute();
const state = await openState({ sources: [{ name: "local", kinds: ["links", "vlans"] }] });
test.after(() => Promise.all([net.close(), state.close()]));

const bridge = (words) => run("bridge", words.split(" "));
const codeOf = async (action) => (await failure(action, NetlinkError)).code;
const showMdb = () => bridge("-d mdb show").split("\n").filter((line) => /permanent/.test(line)).sort().join("\n");
const showAll = () => [showMdb(), bridge("vni show"), bridge("vlan global show")].join("\n");

test("multicast entries are added as bridge shows them, and listed ones go back", async () => {
  const entries = [
    { link: "p0", group: "239.1.1.1" },
    { link: "p0", group: "ff0e::1", vlan: 1, protocol: "zebra" },
    { link: "p0", group: "01:02:03:04:05:06", vlan: 1 },
    { link: "p0", group: "232.1.1.1", source: "192.0.2.7", vlan: 1 },
    { link: "vx0", group: "239.1.1.2", remote: "192.0.2.9", port: 4790, vni: 7, sourceVni: 5 },
  ];
  for (const entry of entries) await net.mdb.add(entry);
  for (
    const line of [
      /p0 grp 239.1.1.1 .*vid 1/,
      /ff0e::1 .*zebra/,
      /01:02:03:04:05:06/,
      /src 192.0.2.7/,
      /vx0 grp 239.1.1.2/,
    ]
  ) {
    assert.match(showMdb(), line);
  }
  const listed = await net.mdb.list({ permanent: true }).toArray();
  assert.equal(listed.length, entries.length);
  const { remote, port, vni, sourceVni } = listed.find((entry) => entry.bridge === undefined);
  assert.deepEqual([remote, port, vni, sourceVni], ["192.0.2.9", 4790, 7, 5]);
  await assertRoundTrips(net.mdb, listed, showMdb);
  await net.mdb.add({ link: "p0", group: "239.1.1.3", filterMode: "exclude", sources: ["192.0.2.8"] });
  assert.match(showMdb(), /239.1.1.3 src 192.0.2.8 .*blocked/);
  assert.equal(await codeOf(() => net.mdb.add(entries[0])), "EEXIST");
  assert.equal(await codeOf(() => net.mdb.delete({ link: "p0", group: "239.9.9.9" })), "ENOENT");
  await assertRefusals((entry) => net.mdb.add({ ...entries[0], ...entry }), [
    [{ group: "192.0.2.1" }, "group", /multicast/],
    [{ link: "lo" }, "link", /neither a bridge/],
    [{ vlan: 0 }, "vlan", /every VLAN/],
    [{ source: "2001:db8::1" }, "source", /ipv4/],
    [{ blocked: true }, "blocked", /cannot be written/],
    [{ raw: { $unknown: [{ type: 11, bytes: Uint8Array.of(1) }] } }, "raw", /type 11/],
  ]);
});

test("a VLAN lists the global options that are not at their defaults, and the mirror follows them", async () => {
  const vlan = { link: "p0", id: 10 };
  await net.vlans.add(vlan);
  assert.equal((await net.vlans.get(vlan)).global, undefined);
  await until(() => state.vlans.list({ id: 10 }).length > 0, "the mirror's VLAN");
  bridge("vlan global set dev br0 vid 10 mcast_snooping 0 mcast_query_interval 5000");
  const listed = await net.vlans.get(vlan);
  assert.deepEqual(listed.global, { multicastSnooping: false, multicastQueryIntervalMs: 50_000 });
  await until(() => state.vlans.list({ id: 10 })[0].global, "the mirror's options");
  await assertRoundTrips(net.vlans, [listed], () => bridge("vlan global show"));
  await net.vlans.replace(vlan);
  assert.deepEqual(await net.vlans.get(vlan), listed);
  await net.vlans.replace({ ...vlan, global: { multicastIgmpVersion: 3 } });
  assert.match(bridge("vlan global show vid 10"), /mcast_snooping 1 .*mcast_igmp_version 3 .*query_interval 12500/);
});

test("a snapshot restores the global options, and one from before they were listed leaves them alone", async () => {
  const show = () => bridge("vlan global show");
  const [before, snapshot] = [show(), await state.snapshot()];
  const old = structuredClone(snapshot);
  for (const vlan of old.objects.vlans) delete vlan.global;
  bridge("vlan global set dev br0 vid 1 mcast_igmp_version 3");
  const changed = show();
  assert.notEqual(changed, before);
  // The membership is replaced, which must not touch them either.
  bridge("vlan add dev p0 vid 10 untagged");
  await state.restore(old);
  assert.deepEqual([show(), (await net.vlans.get({ link: "p0", id: 10 })).untagged], [changed, false]);
  await state.restore(snapshot);
  assert.equal(show(), before);
});

test("an undo brings them all back, and leaves another program's entry", async () => {
  const before = showAll();
  for (
    const work of [
      async (tx) => {
        await tx.mdb.add({ link: "p0", group: "239.2.2.2" });
        await tx.mdb.delete({ link: "p0", group: "239.1.1.3", vlan: 1 });
        await tx.links.set("vx0", { options: { vnis: [{ start: 100, end: 102, remote: "192.0.2.5" }] } });
        await tx.vlans.add({ link: "br0", id: 10, global: { multicastMldVersion: 2 } });
      },
      async (tx) => {
        for (const name of ["br0", "vx0"]) await tx.links.delete(name);
      },
    ]
  ) {
    const confirm = () => (assert.notEqual(showAll(), before), false);
    const error = await state.transaction(work, { confirm }).catch((error) => error);
    assert.equal(error.code, "UNCONFIRMED", error.stack);
    assert.equal(showAll(), before);
  }
  await state.transaction(async (tx) => {
    await tx.mdb.add({ link: "p0", group: "239.3.3.3", vlan: 1 });
    bridge("mdb add dev br0 port p0 grp 239.3.3.3 permanent vid 10");
  }, { confirm: () => false }).catch(() => {});
  assert.deepEqual(showMdb().match(/239.3.3.3 .*/g).map((line) => line.match(/vid \d+/)[0]), ["vid 10"]);
});

test.run();
