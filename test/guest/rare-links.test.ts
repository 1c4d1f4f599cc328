// The kinds of link that are loaded on demand, and the options that are newer than Linux 5.10.

import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { assert, failure, run, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { assertHas, assertKinds, assertRebuilds, shownLinks, steadyLinks } from "../support/links.ts";
import { assertRefusals } from "../support/route.ts";

const warnings = [];
const net = await openRoute();
const state = await openState({
  sources: [{ name: "here", kinds: ["links"], onWarning: ({ message }) => warnings.push(message) }],
});
const { links } = net;
const shownOptions = (name) => shownLinks()[name].linkinfo.info_data;
const undo = (work) => state.transaction(work, { confirm: () => false }).catch((error) => error);

const V4 = { local: "192.0.2.1", remote: "192.0.2.9" };
const V6 = { local: "2001:db8::1", remote: "2001:db8::9" };
const words = ({ local, remote }) => `local ${local} remote ${remote}`;
const SESSION = { inputKey: 9, outputKey: 9, inputSequence: true, outputSequence: true };

ip("link add d0 type dummy");
test.after(() => Promise.all([net.close(), state.close()]));

const CASES = [
  {
    link: { name: "g6", kind: "ip6gre", parent: "d0", options: { ...V6, inputKey: 1, flowLabel: 5, trafficClass: 32 } },
    words: `type ip6gre ${words(V6)} ikey 1 flowlabel 5 tclass 0x20 dev d0`,
    shows: { ...V6, ikey: "0.0.0.1", flowlabel: "0x00005", tclass: "0x20", ttl: 64, encap_limit: 4 },
  },
  {
    link: { name: "gt6", kind: "ip6gretap", options: { external: true } },
    words: "type ip6gretap external",
    shows: { external: true },
  },
  {
    link: { name: "t6", kind: "ip6tnl", options: { ...V6, payload: "ipv4", ttl: 7, ignoreEncapLimit: true } },
    words: `type ip6tnl ${words(V6)} mode ipip6 hoplimit 7 encaplimit none`,
    shows: { ...V6, proto: "ipip6", ttl: 7, ip6_tnl_f_ign_encap_limit: true },
  },
  {
    link: {
      name: "e4",
      kind: "erspan",
      options: { ...V4, ...SESSION, version: 2, direction: "egress", hardwareId: 7 },
    },
    words: `type erspan ${words(V4)} seq key 9 erspan_ver 2 erspan_dir egress erspan_hwid 7`,
    shows: { ...V4, erspan_ver: 2, erspan_dir: "egress", erspan_hwid: "0x7" },
  },
  {
    link: { name: "e6", kind: "ip6erspan", options: { ...V6, ...SESSION, portIndex: 488 } },
    words: `type ip6erspan ${words(V6)} seq key 9 erspan 488`,
    shows: { ...V6, erspan_ver: 1, erspan_index: 488 },
  },
  {
    link: { name: "v4", kind: "vti", options: { ...V4, inputKey: 1, outputKey: 2 } },
    words: `type vti ${words(V4)} ikey 1 okey 2`,
    shows: { ...V4, ikey: "0.0.0.1", okey: "0.0.0.2" },
  },
  {
    link: { name: "v6", kind: "vti6", options: { ...V6, fwmark: 3 } },
    words: `type vti6 ${words(V6)} fwmark 3`,
    shows: { ...V6, fwmark: "0x3" },
  },
  {
    link: { name: "x0", kind: "xfrm", parent: "d0", options: { id: 7 } },
    words: "type xfrm dev d0 if_id 7",
    shows: { if_id: "0x7" },
  },
  {
    link: {
      name: "s0",
      kind: "macsec",
      parent: "d0",
      options: {
        port: 42,
        encrypt: true,
        cipher: "gcm-aes-256",
        replayProtect: true,
        replayWindow: 8,
        endStation: true,
      },
    },
    words: "link d0 type macsec port 42 encrypt on cipher gcm-aes-256 replay on window 8 end_station on",
    shows: { encrypt: true, cipher_suite: "GCM-AES-256", replay_protect: true, window: 8, es: true, inc_sci: true },
  },
];

test("each kind is made as ip makes it, and is added back as it was listed", async () => {
  await assertKinds(links, CASES);
  await assertRebuilds(links, CASES.map(({ link }) => link.name));
});

test("a change keeps the other options and the MTU", async () => {
  ip("link add gt4 type gretap local 192.0.2.1 key 77");
  const changes = {
    g6: { flowLabel: 6 },
    gt4: { ttl: 5 },
    e6: { portIndex: 1 },
    t6: { inheritFwmark: true },
    e4: { hardwareId: 1 },
    v4: { outputKey: 5 },
    v6: { inputKey: 5 },
    x0: { id: 8 },
    s0: { validation: "check", singleCopyBroadcast: true },
  };
  for (const [name, options] of Object.entries(changes)) {
    const before = await links.get(name);
    await links.set(name, { options });
    assertHas(await links.get(name), { mtu: before.mtu, options: { ...before.options, ...options } }, name);
  }
  assertHas(shownOptions("g6"), { flowlabel: "0x00006", tclass: "0x20" });
});

test("options that the kernel would ignore, or refuse without a cause, are refused by name", async () => {
  await assertRefusals(([kind, options]) => links.add({ name: "bad", kind, parent: "d0", options }), [
    [["erspan", V4], "options.inputKey", /is required/],
    [["erspan", { ...V4, ...SESSION, hardwareId: 1 }], "options.hardwareId", /version 2/],
    [["ip6tnl", V4], "options.local", /IPv6/i],
    [["xfrm", {}], "options.id", /is required/],
    [["macsec", { replayWindow: 3 }], "options.replayWindow", /replayProtect/],
    [["macsec", { sci: "0102030405060708", port: 1 }], "options.port", /sci/],
  ]);
});

test("an undo brings a MACsec link back encrypted, and reports the keys that it had", async () => {
  const before = steadyLinks().s0;
  assert.equal((await undo((tx) => tx.links.delete("s0"))).code, "UNCONFIRMED");
  assert.deepEqual([steadyLinks().s0, warnings], [before, []]);
  ip(`macsec add s0 tx sa 0 pn 1 on key 01 ${"ab".repeat(32)}`);
  const { remaining } = await undo((tx) => tx.links.delete("s0"));
  assert.match(remaining.map(({ error }) => error.message).join(), /"s0" is back without .*associations/);
  assert.match(warnings.join(), /keys cannot be read/);
  assert.equal(shownOptions("s0").encrypt, true);
});

test("an undo brings back a tunnel that was deleted after the link that it is bound to", async () => {
  ipBatch(["link add d9 type dummy", "link add x9 type xfrm dev d9 if_id 9"]);
  const error = await undo(async (tx) => {
    for (const name of ["d9", "x9"]) await tx.links.delete(name);
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assertHas(shownLinks().x9, { link: "d9" });
});

test("an undo reports a link that it could not put back in its HSR link", async () => {
  ipBatch(["link add h1 type dummy", "link add h2 type dummy", "link add h0 type hsr slave1 h1 slave2 h2"]);
  const { remaining } = await undo((tx) => tx.links.delete("h1"));
  assert.match(remaining.map(({ error }) => error.message).join(), /"h1" is back without .*HSR link "h0"/);
  ip("link delete h0");
});

test("a netkit or vxcan pair is added back from either end, and undone", async () => {
  await links.add({ name: "n0", kind: "netkit", options: { policy: "blackhole", peer: { name: "n1", mtu: 1300 } } });
  ip("link add c0 type vxcan peer name c1");
  // Debian's `ip` is too old to show the options of a netkit.
  const ends = () =>
    Promise.all(["n0", "n1"].map(async (ifname) => (await net.raw.link.do("getlink", { ifname })).linkinfo.data));
  const before = await ends();
  assertHas(before[0], { primary: 1, policy: "blackhole", peerPolicy: "forward" });
  for (const names of [["n0", "c0"], ["n1", "c1"]]) {
    await assertRebuilds(links, names);
    assert.deepEqual(await ends(), before);
  }
  const shown = steadyLinks();
  const error = await undo(async (tx) => {
    await tx.links.set("n0", { options: { peerPolicy: "blackhole" } });
    await tx.links.deleteMany(["n1", "c0"]);
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.deepEqual([steadyLinks(), await ends()], [shown, before]);
  assert.match(warnings.join("\n"), /"n1" may have BPF programs[^]*if it had BPF programs/);
});

test("a snapshot from before these kinds had options leaves their links alone", async () => {
  const snapshot = JSON.parse(JSON.stringify(await state.snapshot(), (_, value) => {
    if (!["netkit", "vxcan", "macsec", "ip6gre"].includes(value?.kind)) return value;
    return { ...value, options: undefined, parent: value.parent ?? value.options.peer?.index };
  }));
  const before = steadyLinks();
  await state.restore(snapshot);
  assert.deepEqual(steadyLinks(), before);
});

test("an option that this kernel drops is refused, in another namespace too", async () => {
  ipBatch(["netns add far", "link add b0 type bond"]);
  const vxlan = { name: "w0", kind: "vxlan", netns: "far" };
  const error = await failure(
    links.add({ ...vxlan, options: { id: 1, reservedBits: "00000000000000ff" } }),
    NetlinkError,
  );
  assert.deepEqual([error.code, error.attribute], ["EOPNOTSUPP", "options.reservedBits"]);
  assert.doesNotMatch(ip("-n far link"), /w0/);
  await links.add({ ...vxlan, options: { id: 1, localBypass: false } });
  assert.match(ip("-n far link"), /w0/);
  const dropped = await links.set("b0", { options: { broadcastNeighbours: true } }).catch((error) => error);
  assert.match(dropped.message, /broadcastNeighbours needs Linux 6.17/);
});

test("the VNIs of a VXLAN link are listed, replaced, added back and undone", async () => {
  const shown = () => run("bridge", ["vni", "show"]).replace(/\s+/g, " ").replace(/^.*w1 /, "").trim();
  const vnis = [{ start: 20, end: 20, remote: "192.0.2.7" }, { start: 6, end: 9 }, { start: 3, end: 5 }];
  const made = await links.add({ name: "w1", kind: "vxlan", options: { external: true, vniFilter: true, vnis } });
  assert.deepEqual(made.options.vnis, [{ start: 3, end: 9 }, vnis[0]]);
  assert.equal(shown(), "3-9 20 192.0.2.7");
  await assertRebuilds(links, ["w1"]);
  const error = await undo(async (tx) => {
    await tx.links.set("w1", { options: { vnis: [{ start: 5, end: 6 }, { start: 20, end: 21 }] } });
    assert.equal(shown(), "5-6 20-21");
    await tx.links.delete("w1");
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.equal(shown(), "3-9 20 192.0.2.7");
});

test("a bridge's newer options are added back", async () => {
  const options = { vlanFiltering: true, multicastVlanSnooping: true, linkLocalLearning: false, maxLearned: 9 };
  assertHas((await links.add({ name: "br0", kind: "bridge", options })).options, options);
  assertHas(shownOptions("br0"), { mcast_vlan_snooping: 1, no_linklocal_learn: 1 });
  const port = { locked: true, macAuthenticationBypass: true, multicastMaxGroups: 4, backupNexthop: 7 };
  assertHas((await links.add({ name: "d1", kind: "dummy", master: "br0", port })).port, port);
  await assertRebuilds(links, ["br0", "d1"]);
});

test.run();
