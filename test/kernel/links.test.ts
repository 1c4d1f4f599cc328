import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { NetlinkError, NlwasmError, PartialError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { readLink } from "../../runtime/families/route/link/fields.ts";
import { assert, failure, ROOT, run, scriptCommand, temporaryFolder, test } from "../support/harness.ts";
import { eventsUntil, ip, ipBatch, ipJson } from "../support/kernel.ts";
import { assertHas, assertKinds, assertRebuilds, shownLinks, steadyLinks } from "../support/links.ts";
import { assertRefusals } from "../support/route.ts";

const net = await openRoute();
const { links } = net;
const names = async (filter?) => (await links.list(filter).toArray()).map((link) => link.name).sort();
const shownIn = (netns: string, name: string) => ipJson(`-n ${netns} -d link show ${name}`)[0];

test.before.each(() => {
  const others = ipJson("link show").filter((link) => link.ifname !== "lo");
  if (others.length > 0) {
    // A veth whose peer's namespace was deleted goes by itself, at a moment of the kernel's choosing.
    const lines = [...others.map((link) => `link set dev ${link.ifname} group 99`), "link del group 99"];
    spawnSync("ip", ["-force", "-batch", "-"], { input: lines.join("\n") });
  }
  ipBatch(["link add name v0 type veth peer name v1", "link add name br0 type bridge"]);
});
test.after(() => net.close());

const SETTINGS = {
  mtu: 1400,
  mac: "02:00:00:00:0a:01",
  alias: "uplink é",
  altNames: ["short", "a-name-well-over-fifteen-bytes"],
  group: 7,
  txQueueLength: 42,
  arp: false,
  multicast: false,
  allMulticast: true,
  promiscuous: true,
  up: true,
};
const SHOWN_SETTINGS = {
  mtu: 1400,
  address: SETTINGS.mac,
  ifalias: SETTINGS.alias,
  altnames: SETTINGS.altNames,
  group: "7",
  txqlen: 42,
  master: "br0",
};

function assertSettings(shown) {
  assertHas(shown, SHOWN_SETTINGS);
  const flags = shown.flags.filter((flag) => !["NO-CARRIER", "M-DOWN", "LOWER_UP"].includes(flag));
  assert.deepEqual(flags.sort(), ["ALLMULTI", "BROADCAST", "NOARP", "PROMISC", "UP"]);
}

test("what ip sets is read, by any name or by index", async () => {
  ip(["link", "set", "v0", "alias", SETTINGS.alias]);
  ipBatch([
    `link set v0 mtu 1400 address ${SETTINGS.mac} group 7 txqueuelen 42 master br0 up`,
    "link set v0 arp off multicast off allmulticast on promisc on",
    ...SETTINGS.altNames.map((name) => `link property add dev v0 altname ${name}`),
  ]);
  const { v0, v1, br0 } = shownLinks();
  for (const reference of ["v0", ...SETTINGS.altNames, v0.ifindex]) {
    assertHas(await links.get(reference), {
      ...SETTINGS,
      index: v0.ifindex,
      kind: "veth",
      master: br0.ifindex,
      carrier: false,
      minMtu: v0.min_mtu,
      maxMtu: v0.max_mtu,
      txQueues: v0.num_tx_queues,
      qdisc: v0.qdisc,
      options: { peer: { index: v1.ifindex, name: "v1", mac: v1.address, mtu: 1500, up: false } },
    });
  }
  ip("link set v1 up");
  assert.equal((await links.get("v0")).carrier, true);
  assertHas(await links.get("v1"), { up: true, master: undefined });
  assertHas(await links.get("br0"), { operState: "down" });
  assertHas(await links.get(1), { name: "lo", kind: undefined, loopback: true, operState: "unknown" });
});

test("set and add write every setting, and null clears", async () => {
  await links.set("v0", { ...SETTINGS, name: "wan", mac: "02-00-00-00-0A-01", master: "br0" });
  assertSettings(shownLinks().wan);
  await links.set("wan", { alias: null, altNames: null, master: null });
  assertHas(shownLinks().wan, { ifalias: undefined, altnames: undefined, master: undefined, mtu: 1400 });
  const peer = { name: "b", mac: "02:00:00:00:0b:01", mtu: 1300, up: true };
  const made = await links.add({ ...SETTINGS, name: "a", kind: "veth", master: "br0", txQueues: 5, options: { peer } });
  const { a, b } = shownLinks();
  assertSettings(a);
  assertHas(b, { address: peer.mac, mtu: 1300, link: "a", num_tx_queues: 5 });
  assertHas(made, { ...SETTINGS, index: a.ifindex, carrier: true, options: { peer: { ...peer, index: b.ifindex } } });
});

test("taking a link down leaves its other flags, and a name swaps with an alternative one", async () => {
  ipBatch(["link set v0 up promisc on arp off", "link property add dev v0 altname other"]);
  await links.set("other", { up: false, name: "other", altNames: ["v0"] });
  assertHas(shownLinks().other, { altnames: ["v0"], flags: ["BROADCAST", "MULTICAST", "NOARP", "PROMISC", "M-DOWN"] });
});

test("what get returned undoes a change", async () => {
  await links.set("v0", { master: "br0", alias: "before" });
  const before = [steadyLinks(), await links.get("v0"), await links.get("br0")];
  await links.set("v0", { ...SETTINGS, name: "wan", port: { cost: 9 }, ipv4: { proxyArp: true } });
  await links.set("br0", { options: { stp: true, forwardDelayMs: 4000, priority: 1 } });
  for (const link of before.slice(1)) await links.set(link.index, link);
  assert.deepEqual(steadyLinks(), before[0]);
  assert.deepEqual((await links.get("v0")).ipv4, before[1].ipv4);
});

test("filters select, and a kind with no module selects nothing", async () => {
  ipBatch(["link set v0 master br0 up group 3", "link add name m0 link v1 type macvlan", "link add name i0 type ifb"]);
  assert.deepEqual(await names(), ["br0", "i0", "lo", "m0", "v0", "v1"]);
  assert.deepEqual(await names({ kind: "veth" }), ["v0", "v1"]);
  assert.deepEqual(await names({ kind: "no-such-kind" }), []);
  assert.deepEqual(await names({ master: "br0" }), ["v0"]);
  assert.deepEqual(await names({ master: null, kind: "veth" }), ["v1"]);
  assert.deepEqual(await names({ parent: "v1" }), ["m0"]);
  assert.deepEqual(await names({ up: true }), ["lo", "v0"]);
  assert.deepEqual(await names({ up: true, carrier: false }), ["v0"]);
  assert.deepEqual(await names({ group: 3 }), ["v0"]);
  assert.equal((await links.list({ group: 3 }).toArray())[0].options.peer.name, "v1");
  assertHas(await links.get("i0"), { kind: "ifb", options: undefined });
  assert.equal((await failure(names({ master: "nope" }), NetlinkError)).code, "ENODEV");
});

test("a link too large for a dump's usual chunk is listed, and so are those after it", async () => {
  const altNames = Array.from({ length: 400 }, (_, index) => `${index}`.padEnd(120, "x"));
  await links.set("v1", { altNames });
  const listed = await links.list().toArray();
  assert.deepEqual(listed.map((link) => link.name), ["lo", "v1", "v0", "br0"]);
  assert.deepEqual(listed[1].altNames, altNames);
});

test("statistics are bigints that agree with ip", async () => {
  const socket = createSocket("udp4");
  await new Promise((resolve) => socket.send("hello", 9, "127.0.0.1", resolve));
  socket.close();
  const { stats } = await links.get("lo");
  const { rx, tx } = ipJson("-s link show lo")[0].stats64;
  assert.ok(stats.txBytes > 0n);
  assertHas(stats, { rxBytes: BigInt(rx.bytes), txPackets: BigInt(tx.packets), rxErrors: 0n });
});

test("each IP setting is the file of its name in /proc/sys", async () => {
  const path = (family, key) => {
    const file = { disabled: "disable_ipv6" }[key] ?? key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return `/proc/sys/net/${family}/conf/v0/${file}`;
  };
  const inFile = (family, key) => Number(readFileSync(path(family, key), "utf8"));
  await links.set("v0", { ipv4: { rpFilter: "off" } });
  const before = await links.get("v0");
  const { otherSysctls: _, ...typed } = before.ipv4;
  for (const [key, old] of Object.entries(typed)) {
    const [value, number] = key === "rpFilter" ? ["loose", 2] : typeof old === "number" ? [2, 2] : [!old, Number(!old)];
    const original = inFile("ipv4", key);
    await links.set("v0", { ipv4: { [key]: value } });
    assert.deepEqual([key, inFile("ipv4", key)], [key, number]);
    assert.deepEqual((await links.get("v0")).ipv4, { ...before.ipv4, [key]: value });
    writeFileSync(path("ipv4", key), `${original}`);
  }
  const ipv6 = { forwarding: true, hopLimit: 9, mtu: 1300, acceptRa: 2, autoconf: false, disabled: true };
  for (const [key, value] of Object.entries(ipv6)) {
    writeFileSync(path("ipv6", key), `${Number(value)}`);
    assert.equal((await links.get("v0")).ipv6[key], value, key);
  }
  await links.set("v1", { up: true, ipv6: { addressGeneration: "none" } });
  assert.equal(shownLinks().v1.inet6_addr_gen_mode, "none");
  assert.equal((await links.get("v1")).ipv6.addressGeneration, "none");
});

test("vxlan and macvlan options go both ways", async () => {
  await assertKinds(links, [{
    link: {
      name: "x4",
      kind: "vxlan",
      parent: "v0",
      options: {
        ...{ id: 0xffffff, local: "192.0.2.1", remote: "239.1.1.1", port: 4789, sourcePorts: { start: 10, end: 20 } },
        ...{ ttl: 9, tos: 16, dontFragment: "set", learning: false, ageingTimeS: 30, maxAddresses: 50, proxy: true },
        ...{ l2Miss: true, udpChecksum: false, remoteChecksumTx: true, gbp: true },
      },
    },
    words: "type vxlan id 16777215 dev v0 local 192.0.2.1 group 239.1.1.1 dstport 4789 srcport 10 20 ttl 9 tos 0x10 " +
      "df set nolearning ageing 30 maxaddress 50 proxy l2miss noudpcsum remcsumtx gbp",
    shows: {
      ...{ id: 0xffffff, link: "v0", local: "192.0.2.1", group: "239.1.1.1", port: 4789, ttl: 9, tos: "0x10" },
      ...{ port_range: { low: 10, high: 20 }, df: "set", learning: false, ageing: 30, limit: 50, proxy: true },
      ...{ l2miss: true, udp_csum: false, remcsum_tx: true, gbp: true },
    },
  }, {
    link: {
      name: "x6",
      kind: "vxlan",
      options: {
        ...{ id: 6, local: "2001:db8::1", remote: "2001:db8::2", flowLabel: 0x12345, inheritTtl: true, l3Miss: true },
        ...{ routeShortCircuit: true, udp6ZeroChecksumTx: true, udp6ZeroChecksumRx: false, remoteChecksumRx: true },
      },
    },
    words:
      "type vxlan id 6 dstport 8472 local 2001:db8::1 remote 2001:db8::2 flowlabel 0x12345 ttl inherit l3miss rsc " +
      "udp6zerocsumtx remcsumrx",
    shows: {
      ...{ local6: "2001:db8::1", remote6: "2001:db8::2", label: "0x12345", l3miss: true, rsc: true },
      ...{ udp_zero_csum6_tx: true, udp_zero_csum6_rx: false, remcsum_rx: true },
    },
  }, {
    link: { name: "xe", kind: "vxlan", options: { external: true, gpe: true, learning: false, port: 4790 } },
    words: "type vxlan external gpe dstport 4790",
    shows: { external: true, gpe: true },
  }, {
    link: { name: "xf", kind: "vxlan", options: { external: true, vniFilter: true, port: 4791 } },
    words: "type vxlan external vnifilter dstport 4791",
    shows: { external: true, vnifilter: true },
  }, {
    link: {
      name: "ms",
      kind: "macvlan",
      parent: "v0",
      options: { mode: "source", noDestination: true, sources: ["02:00:00:00:00:09"], broadcastQueueLength: 77 },
    },
    words: "link v0 type macvlan mode source nodst bcqueuelen 77 macaddr add 02:00:00:00:00:09",
    shows: { mode: "source", nodst: true, bcqueuelen: 77, macaddr_data: ["02:00:00:00:00:09"] },
  }, {
    link: { name: "mp", kind: "macvlan", parent: "v1", options: { mode: "passthru", noPromiscuous: true } },
    words: "link v1 type macvlan mode passthru nopromisc",
    shows: { mode: "passthru", nopromisc: true },
  }]);
  await assertRebuilds(links, ["x4", "x6", "xe", "xf", "ms", "mp"]);
  // Its JSON leaves this out.
  assert.match(ip("-d link show x6"), /ttl inherit/);

  await links.set("x4", { mtu: 1300, options: { ...(await links.get("x4")).options, ttl: 3, local: null } });
  await links.set("ms", { options: { sources: ["02:00:00:00:00:07"], noPromiscuous: true } });
  const { x4, ms } = shownLinks();
  assert.equal(x4.mtu, 1300);
  assertHas(x4.linkinfo.info_data, { ttl: 3, local: undefined, group: "239.1.1.1" });
  assertHas(ms.linkinfo.info_data, { nodst: true, nopromisc: true, macaddr_data: ["02:00:00:00:00:07"] });
});

test("awkward links are deleted and added again as they were listed", async () => {
  ipBatch([
    "link del v0",
    "link set br0 address 02:00:00:00:00:b0 mtu 1400 type bridge stp_state 1 forward_delay 400 priority 7",
    "link add name 123 index 900 mtu 1400 numtxqueues 4 numrxqueues 4 type veth peer name é$; mtu 9000 " +
    "numtxqueues 4 numrxqueues 4",
    "link set dev 123 master br0 group 5 alias x promisc on addrgenmode none",
    "link set dev 123 type bridge_slave cost 9 hairpin on",
    "link property add dev 123 altname a-name-well-over-fifteen-bytes",
    "link add name -m link br0 type macvlan mode bridge",
    "link add name i0 type ifb",
  ]);
  await assertRebuilds(links, ["br0", "123", "-m", "i0"]);
});

test("a taken index is given up, and a stale link never deletes its successor", async () => {
  const stale = await links.get("br0");
  ipBatch(["link del br0", `link add name heir index ${stale.index} type bridge`]);
  assert.match((await failure(links.delete(stale), NetlinkError)).message, /"br0".*now belongs to "heir".*ENODEV/);
  assert.equal((await failure(links.set(stale, { up: true }), NetlinkError)).code, "ENODEV");
  const again = await links.add(stale);
  assert.notEqual(again.index, stale.index);
  assert.equal((await failure(links.delete(stale), NetlinkError)).code, "ENODEV");
  assert.deepEqual(await names({ kind: "bridge" }), ["br0", "heir"]);
});

test("links move to, and are made in, a namespace given by name, path or pid", async () => {
  ip("netns add blue");
  const child = spawn("ip", ["netns", "exec", "blue", "sh", "-c", "echo; exec sleep 60"]);
  try {
    await once(child.stdout, "data");
    await links.set("v1", { netns: "blue", name: "eth0", up: true, mtu: 1400, ipv6: { addressGeneration: "none" } });
    assertHas(shownIn("blue", "eth0"), { mtu: 1400, inet6_addr_gen_mode: "none" });
    assert.ok(shownIn("blue", "eth0").flags.includes("UP"));
    assertHas(await links.get("v0"), { parentNamespaceId: shownLinks().v0.link_netnsid });
    await links.add({ name: "a", kind: "veth", options: { peer: { name: "br0", netns: "/run/netns/blue" } } });
    assert.equal(shownIn("blue", "br0").link_index, shownLinks().a.ifindex);
    assert.equal(await links.add({ name: "m", kind: "macvlan", parent: "v0", netns: child.pid, up: true }), undefined);
    assert.equal(shownIn("blue", "m").link_index, shownLinks().v0.ifindex);
    await links.add({ name: "c", kind: "veth", netns: "blue", options: { peer: { name: "d" } } });
    assert.equal(shownIn("blue", "c").link_index, shownLinks().d.ifindex);

    await using blue = await openRoute({ netns: "blue" });
    const listed = await blue.links.get("m");
    await blue.links.delete(listed);
    await blue.links.add(listed);
    assertHas(shownIn("blue", "m"), { link_index: shownLinks().v0.ifindex, address: listed.mac });
    assert.match((await failure(links.set("v0", { netns: "nowhere" }), NlwasmError)).message, /nowhere/);
    await links.set("d", { name: "m" });
    assert.equal((await failure(links.set("m", { netns: "blue" }), NetlinkError)).code, "EEXIST");
    assert.ok(shownLinks().m);
    const moved = await failure(links.set("a", { netns: "blue", name: "m" }), PartialError);
    assert.deepEqual([moved.applied, shownIn("blue", "dev a").ifname], [["netns"], "a"]);
  } finally {
    child.kill();
    ip("netns del blue");
  }
});

test("a change that fails midway says what was applied, and a failed add leaves nothing", async () => {
  const partial = await failure(links.set("v0", { name: "wan", mtu: 1, up: true }), PartialError);
  assert.deepEqual([partial.applied, partial.cause.code], [["name"], "EINVAL"]);
  assert.match(partial.message, /"v0", mtu: .*already changed: name/);
  const inOptions = links.set("br0", { options: { ageingTimeMs: 5000, groupForwardMask: 1 } });
  assert.deepEqual((await failure(inOptions, PartialError)).applied, ["options"]);
  await failure(links.set("br0", { options: { groupForwardMask: 1 } }), NetlinkError);
  assert.equal(
    (await failure(links.add({ name: "b", kind: "bridge", altNames: ["v1"] }), NetlinkError)).code,
    "EEXIST",
  );
  assert.deepEqual(Object.keys(shownLinks()).sort(), ["br0", "lo", "v1", "wan"]);
});

test("without CAP_NET_ADMIN a refusal says so", () => {
  using folder = temporaryFolder();
  const script = `${folder.path}/unprivileged.ts`;
  writeFileSync(
    script,
    `import { openRoute } from ${JSON.stringify(`${ROOT}runtime/families/route/index.ts`)};
    await using net = await openRoute();
    await net.links.set("v0", { mtu: 1400 }).catch((error) => console.log(error.message));`,
  );
  assert.match(run("unshare", ["--user", ...scriptCommand(script)]), /"v0", mtu.*EPERM.*CAP_NET_ADMIN/);
});

test("the kernel's refusals name the link and the cause", async () => {
  for (
    const [call, reason] of [
      [() => links.get("nope"), /getting the link "nope".*ENODEV/],
      [() => links.delete(999), /deleting link 999.*ENODEV/],
      [() => links.delete("lo"), /"lo".*only a link that was added/],
      [() => links.set("v0", { master: "nope" }), /"v0".*there is no link "nope"/],
      [() => links.set("v0", { master: "lo" }), /cannot be its master/],
      [() => links.set("v0", { mac: "01:00:00:00:00:01" }), /unicast/],
      [() => links.add({ name: "v0", kind: "bridge" }), /adding the link "v0".*EEXIST/],
      [() => links.add({ name: "x", kind: "nosuch" }), /lack the module for nosuch links/],
    ]
  ) assert.match((await failure(call, NetlinkError)).message, reason);
});

test("bad values are refused by name, and nothing changes", async () => {
  ip("link add name x0 type vxlan id 1 dstport 4789");
  const before = steadyLinks();
  const vxlan = (options) => ({ name: "a", kind: "vxlan", options });
  await assertRefusals(links.add, [
    [{ name: "é".repeat(8), kind: "veth" }, "name", /15 bytes/],
    [{ name: "a%d", kind: "veth" }, "name", /%/],
    [{ name: "a" }, "kind", /required/],
    [{ name: "a", kind: "veth", mut: 1 }, "mut", /not a known key/],
    [{ name: "a", kind: "veth", options: { peer: { name: "a b" } } }, "options.peer.name", /space/],
    [{ name: "a", kind: "bridge", options: { forwardDelayMs: 15 } }, "options.forwardDelayMs", /multiple of 10/],
    [{ name: "a", kind: "bridge", options: { stp: 1 } }, "options.stp", /true or false/],
    [{ name: "a", kind: "bridge", parent: "v0" }, "parent", /not for/],
    [{ name: "a", kind: "bridge", netns: 1, alias: "x" }, "alias", /netns/],
    [{ name: "a", kind: "bridge", ipv6: { forwarding: 2 } }, "ipv6.forwarding", /true or false/],
    [{ name: "a", kind: "vlan", options: { id: 1 } }, "parent", /required/],
    [{ name: "a", kind: "vlan", parent: "v0" }, "options.id", /required/],
    [{ name: "a", kind: "dummy", options: { id: 1 } }, "options", /not known/],
    [{ name: "a", kind: "gre", options: { remote: "::1" } }, "options.remote", /IPv4/],
    [{ name: "a", kind: "sit", options: { ttl: 1, pathMtuDiscovery: false } }, "options.pathMtuDiscovery", /ttl/],
    [vxlan({}), "options.id", /required/],
    [vxlan({ id: 1, local: "192.0.2.1", remote: "::1" }), "options.remote", /same family/],
  ]);
  await assertRefusals((change) => links.set("x0", { up: true, ...change }), [
    [{ options: { id: 2 } }, "options.id", /cannot be changed/],
    [{ kind: "veth" }, "kind", /cannot be changed/],
    [{ parent: "v0" }, "parent", /cannot be changed/],
    [{ mtu: null }, "mtu", /integer/],
    [{ altNames: ["ok", ""] }, "altNames[1]", /bytes/],
    [{ port: { cost: 1 } }, "port", /needs a master/],
    [{ master: "br0", port: { queueId: 1 } }, "port.queueId", /not a known key/],
    [{ master: "br0", netns: 1 }, "master", /netns/],
    [{ ipv4: { rpFilter: "lose" } }, "ipv4.rpFilter", /loose/],
    [{ netns: "blue", ipv6: { hopLimit: 3 } }, "ipv6.hopLimit", /cannot go with netns/],
  ]);
  await assertRefusals(links.delete, [[0, "link", /integer/], [{ name: "v0" }, "link.index", /required/]]);
  await assertRefusals(links.list, [[{ upp: true }, "upp", /not a known key/]]);
  assert.deepEqual(steadyLinks(), before);
});

test("a bridge's message about a port, and a wireless event, are not links", async () => {
  ip("link set v0 master br0");
  await using events = await net.raw.link.subscribe("rtnlgrp-link");
  ip("link set v0 nomaster");
  const { message } = (await eventsUntil(events, (event) => event.name === "dellink")).at(-1);
  assert.deepEqual([message.ifname, readLink(message)], ["v0", undefined]);
  const wireless = { ifiFamily: 0, ifiIndex: 3, ifiFlags: ["up"], ifname: "wlan0", wireless: new Uint8Array(8) };
  assert.equal(readLink(wireless), undefined);
});

test.run();
