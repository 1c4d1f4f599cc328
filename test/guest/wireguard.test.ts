// WireGuard on a real kernel, with `wg` and `ping` as the judges.

import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { inspect } from "node:util";
import { NetlinkError, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { generateKeyPair, generatePresharedKey, openWireGuard, parseConfig } from "nlwasm/wireguard";
import { assert, failure, run, sleep, temporaryFolder, test } from "../support/harness.ts";
import { hostAddress, ipJson } from "../support/kernel.ts";

const NO_CHANGES = { fields: [], addedPeers: [], removedPeers: [], changedPeers: [] };
const wg = await openWireGuard();
const own = generateKeyPair();
const presharedKey = generatePresharedKey();
test.after(() => wg.close());

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hosts = (first, count) => range(count, (index) => `${hostAddress(first + index)}/32`);
const keyOf = (number) => Buffer.from(String(number).padStart(32, "k")).toString("base64");
const [A, B, C, D] = range(4, keyOf);

/** A peer's settings in the words of `wg show dump`. The kernel has its own order of prefixes. */
const lineOf = (peer) =>
  [
    peer.publicKey,
    peer.presharedKey ?? "(none)",
    peer.endpoint ?? "(none)",
    peer.allowedIps?.toSorted().join() || "(none)",
    peer.persistentKeepaliveS ?? "off",
  ].join(" ");

function shown(name, netns?) {
  const args = ["show", name, "dump"];
  const dump = netns ? run("ip", ["netns", "exec", netns, "wg", ...args]) : run("wg", args);
  const [device, ...rows] = dump.trimEnd().split("\n").map((line) => line.split("\t"));
  const peers = rows.map((row) => [row[0], row[1], row[2], row[3].split(",").sort().join(), row[7]].join(" "));
  return { device, peers, rows };
}

function assertNoSecret(value) {
  const text = inspect(value, { depth: null, showHidden: true });
  for (const secret of [own.privateKey, presharedKey]) assert.ok(!text.includes(secret.slice(4, 20)));
}

async function device(name, change) {
  await wg.create(name);
  await wg.set(name, change);
  return { [Symbol.asyncDispose]: () => wg.delete(name) };
}

test("devices are created, listed whole and deleted", async () => {
  await wg.create("w0");
  await using _ = await device("w1", { privateKey: own.privateKey, peers: [{ publicKey: A, presharedKey }] });
  const [link] = ipJson("-d link show w0");
  assert.equal(link.linkinfo.info_kind, "wireguard");
  const listed = await wg.list().toArray();
  assert.deepEqual(listed, [{ name: "w0", index: link.ifindex, listenPort: 0, peers: [] }, await wg.get("w1")]);
  assert.equal(listed[1].peers[0].hasPresharedKey, true);
  assertNoSecret(listed);
  assert.equal((await failure(wg.create("w0"), NetlinkError)).code, "EEXIST");
  await wg.delete("w0");
  assert.equal(run("wg", ["show", "interfaces"]), "w1\n");
  const missing = await failure(wg.set("w0", { privateKey: own.privateKey }), NetlinkError);
  assert.equal(missing.code, "ENODEV");
  assertNoSecret(missing);
});

test("a link of another kind is not deleted", async () => {
  await using net = await openRoute();
  await net.links.add({ name: "br0", kind: "bridge" });
  assert.match((await failure(wg.delete("br0"), Error)).message, /WireGuard/);
  assert.equal(ipJson("link show br0").length, 1);
});

test("what wg setconf wrote is read, and is what its file asks for", async () => {
  const file = `[Interface]\nPrivateKey = ${own.privateKey}\nListenPort = 4500\nFwMark = 0xfffffffe
    [Peer]\nPublicKey = ${A}\nPresharedKey = ${presharedKey}\nEndpoint = [2001:db8::1]:65535
    AllowedIPs = 10.1.2.3/16, 2001:DB8:0::/32\nPersistentKeepalive = 25
    [Peer]\nPublicKey = ${B}\nEndpoint = 192.0.2.7:1\nAllowedIPs = 0.0.0.0/0\n[Peer]\nPublicKey = ${C}\n`;
  using folder = temporaryFolder();
  writeFileSync(`${folder.path}/w0.conf`, file);
  await using _ = await device("w0", {});
  run("wg", ["setconf", "w0", `${folder.path}/w0.conf`]);
  const idle = { hasPresharedKey: false, rxBytes: 0n, txBytes: 0n };
  assert.deepEqual(await wg.get("w0", { secrets: true }), {
    name: "w0",
    index: ipJson("link show w0")[0].ifindex,
    publicKey: own.publicKey,
    privateKey: shown("w0").device[0],
    listenPort: 4500,
    fwmark: 0xfffffffe,
    peers: [
      {
        ...idle,
        publicKey: A,
        presharedKey,
        hasPresharedKey: true,
        endpoint: "[2001:db8::1]:65535",
        allowedIps: ["10.1.0.0/16", "2001:db8::/32"],
        persistentKeepaliveS: 25,
      },
      { ...idle, publicKey: B, endpoint: "192.0.2.7:1", allowedIps: ["0.0.0.0/0"] },
      { ...idle, publicKey: C, allowedIps: [] },
    ],
  });
  assert.deepEqual(await wg.sync("w0", parseConfig(file)), NO_CHANGES);
  assert.deepEqual(await wg.sync("w0", await wg.get("w0")), NO_CHANGES, "a device read without secrets keeps them");
});

test("set leaves what is absent, clears what is null, edits prefixes, removes, and updates only", async () => {
  const full = { publicKey: A, presharedKey, persistentKeepaliveS: 9, allowedIps: hosts(0, 3) };
  const peers = [full, { publicKey: B }];
  await using _ = await device("w0", { privateKey: own.privateKey, listenPort: 7, fwmark: 5, peers });
  await wg.set("w0", {
    peers: [
      { publicKey: A, updateOnly: true, addAllowedIps: hosts(3, 1), removeAllowedIps: hosts(0, 1) },
      { publicKey: B, remove: true },
      { publicKey: C, updateOnly: true, allowedIps: hosts(1 << 16, 3000) },
    ],
  });
  const edited = shown("w0");
  assert.deepEqual(edited.device.slice(1), [own.publicKey, "7", "0x5"]);
  assert.deepEqual(edited.peers, [lineOf({ ...full, allowedIps: hosts(1, 3) })]);
  await wg.set("w0", {
    privateKey: null,
    fwmark: null,
    peers: [{ publicKey: A, presharedKey: null, persistentKeepaliveS: null, allowedIps: [] }],
  });
  const cleared = shown("w0");
  assert.deepEqual([cleared.device, cleared.peers], [["(none)", "(none)", "7", "off"], [lineOf({ publicKey: A })]]);
});

test("removing a prefix from a peer that does not have it leaves it with its owner", async () => {
  const peers = [{ publicKey: A, allowedIps: hosts(0, 1) }, { publicKey: B, allowedIps: hosts(1, 1) }];
  await using _ = await device("w0", { peers });
  await wg.set("w0", { peers: [{ publicKey: A, removeAllowedIps: hosts(1, 1) }] });
  assert.deepEqual(shown("w0").peers, peers.map(lineOf));
});

test("what the kernel would ignore or resolve in silence is refused, and nothing changes", async () => {
  await using _ = await device("w0", { privateKey: own.privateKey, peers: [{ publicKey: D }] });
  const before = shown("w0");
  const other = generateKeyPair();
  const sharing = [{ publicKey: A, allowedIps: ["10.0.0.0/24"] }, { publicKey: B, allowedIps: ["10.0.0.9/24"] }];
  for (
    const [change, reason] of [
      [{ peers: [{ publicKey: own.publicKey }] }, /own/],
      [{ privateKey: other.privateKey, peers: [{ publicKey: other.publicKey }] }, /own/],
      [{ peers: sharing }, /10\.0\.0\.[09]\/24/],
      [{ peers: [{ publicKey: A, endpoint: "192.0.2.1" }] }, /endpoint/],
      [{ peers: [{ publicKey: A, endpoint: "192.0.2.1:65536" }] }, /endpoint/],
      [{ peers: [{ publicKey: A, allowedIps: ["10.0.0.0/33"] }] }, /allowedIps/],
      [{ peers: [{ publicKey: A.slice(4) }] }, /publicKey/],
      [{ peers: [{ publicKey: A, presharedKey: presharedKey.slice(0, 40) }] }, /presharedKey/],
      [{ privateKey: `${own.privateKey}x`, peers: [] }, /privateKey/],
    ]
  ) {
    for (const method of ["set", "sync"]) {
      const error = await failure(() => wg[method]("w0", { listenPort: 99, ...change }), PolicyError);
      assert.match(error.message, reason);
      assertNoSecret(error);
    }
  }
  assert.deepEqual(shown("w0"), before);
});

/** Two namespaces joined by a veth pair, each with a wg0 that has the other as its peer. */
async function tunnel() {
  await using root = await openRoute();
  const keys = [own, generateKeyPair()];
  const ends = [];
  for (const netns of ["hub", "spoke"]) await root.namespaces.add(netns);
  await root.links.add({ name: "hub", kind: "veth", options: { peer: { name: "spoke" } } });
  for (const [index, netns] of ["hub", "spoke"].entries()) {
    await root.links.set(netns, { netns });
    await using net = await openRoute({ netns });
    await using end = await openWireGuard({ netns });
    const peer = {
      publicKey: keys[1 - index].publicKey,
      presharedKey,
      endpoint: `192.0.2.${2 - index}:51820`,
      allowedIps: [`10.9.0.${2 - index}/32`],
    };
    await net.links.set("lo", { up: true });
    await end.create("wg0");
    await end.set("wg0", { privateKey: keys[index].privateKey, listenPort: 51820, peers: [peer] });
    for (const [link, network] of [[netns, "192.0.2"], ["wg0", "10.9.0"]]) {
      await net.addresses.add({ link, address: `${network}.${index + 1}/24` });
      await net.links.set(link, { up: true });
    }
    ends.push(peer);
  }
  return ends[0];
}

const PING = ["netns", "exec", "hub", "ping", "-n"];
let spoke;

test("two namespaces shake hands and pass a ping", async () => {
  spoke = await tunnel();
  await using hub = await openWireGuard({ netns: "hub" });
  assert.ok(!("lastHandshake" in (await hub.get("wg0")).peers[0]));
  run("ip", [...PING, "-c1", "-w60", "10.9.0.2"]);
  const [before] = (await hub.get("wg0")).peers;
  const [handshakeS, rx, tx] = shown("wg0", "hub").rows[0].slice(4, 7).map(BigInt);
  const [after] = (await hub.get("wg0")).peers;
  assert.equal(BigInt(Math.floor(after.lastHandshake.getTime() / 1000)), handshakeS);
  assert.ok(0n < before.rxBytes && before.rxBytes <= rx && rx <= after.rxBytes);
  assert.ok(0n < before.txBytes && before.txBytes <= tx && tx <= after.txBytes);
});

/** Pings the spoke until disposed of. A lost packet is a gap in the replies' numbers, so none in flight counts. */
function flood() {
  const child = spawn("ip", [...PING, "-i0.002", "10.9.0.2"], { stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  const answered = new Set([0]);
  const otherLines = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      const reply = /bytes from .* icmp_seq=(\d+)/.exec(line);
      if (reply) answered.add(Number(reply[1]));
      else otherLines.push(line);
    });
  }
  async function until(isDone) {
    const deadline = performance.now() + 60_000;
    while (!isDone()) {
      assert.ok(
        performance.now() < deadline,
        `ping is stuck after ${answered.size - 1} replies: ${otherLines.slice(-3)}`,
      );
      await sleep(20);
    }
  }
  return {
    async untilRefusals() {
      const refusals = () => ipJson("-n hub -s link show wg0")[0].stats64.tx.errors;
      const goal = refusals() + 3;
      await until(() => refusals() >= goal);
    },
    async lostAfterMoreReplies() {
      const goal = answered.size + 30;
      await until(() => answered.size >= goal);
      return Math.max(...answered) + 1 - answered.size;
    },
    async [Symbol.asyncDispose]() {
      child.kill();
      await closed;
    },
  };
}

test("a sync during a ping flood loses no packet, even of a peer that loses a prefix", async () => {
  await using hub = await openWireGuard({ netns: "hub" });
  // Were this list replaced, the address being pinged would be missing from its first message to its last.
  const spare = hosts(1 << 16, 3000);
  const pinged = { ...spoke, allowedIps: [...spare, ...spoke.allowedIps] };
  const changing = { publicKey: A, presharedKey, persistentKeepaliveS: 600, allowedIps: hosts(0, 2) };
  await hub.set("wg0", { peers: [pinged, changing, { publicKey: B, allowedIps: hosts(2, 2) }] });
  const others = [
    { publicKey: A, endpoint: "192.0.2.9:9", allowedIps: hosts(1, 2) },
    { publicKey: C, presharedKey, allowedIps: hosts(0, 1) },
  ];
  const wanted = { fwmark: 3, peers: [pinged, ...others] };
  const narrowed = { fwmark: 3, peers: [{ ...pinged, allowedIps: pinged.allowedIps.slice(1) }, ...others] };
  const [before] = (await hub.get("wg0")).peers;
  const planned = await hub.sync("wg0", wanted, { dryRun: true });

  {
    await using pings = flood();
    assert.equal(await pings.lostAfterMoreReplies(), 0);
    assert.deepEqual(await hub.sync("wg0", wanted), planned);
    const { changedPeers } = await hub.sync("wg0", narrowed);
    assert.equal(await pings.lostAfterMoreReplies(), 0);
    assert.deepEqual(changedPeers, [
      { publicKey: spoke.publicKey, fields: [], addedAllowedIps: [], removedAllowedIps: [spare[0]] },
    ]);

    // The same count does see a real gap.
    await hub.set("wg0", { peers: [{ publicKey: spoke.publicKey, removeAllowedIps: spoke.allowedIps }] });
    await pings.untilRefusals();
    await hub.set("wg0", { peers: [{ publicKey: spoke.publicKey, addAllowedIps: spoke.allowedIps }] });
    assert.ok(await pings.lostAfterMoreReplies() > 0);
  }

  assert.deepEqual(planned, {
    fields: ["fwmark"],
    addedPeers: [C],
    removedPeers: [B],
    changedPeers: [{
      publicKey: A,
      fields: ["presharedKey", "endpoint", "persistentKeepaliveS"],
      addedAllowedIps: hosts(2, 1),
      removedAllowedIps: hosts(0, 1),
    }],
  });
  const { device, peers } = shown("wg0", "hub");
  assert.deepEqual([device.slice(1), peers], [[own.publicKey, "51820", "0x3"], narrowed.peers.map(lineOf)]);
  assert.deepEqual(await hub.sync("wg0", narrowed), NO_CHANGES);
  assert.ok((await hub.get("wg0")).peers[0].rxBytes > before.rxBytes);
});

test("sync keeps the endpoint that a live peer has, unless told to reset it", async () => {
  await using hub = await openWireGuard({ netns: "hub" });
  await hub.sync("wg0", { peers: [spoke] });
  const stale = { peers: [{ ...spoke, endpoint: "192.0.2.2:9" }] };
  assert.deepEqual(await hub.sync("wg0", stale), NO_CHANGES);
  const { changedPeers } = await hub.sync("wg0", stale, { resetEndpoints: true });
  assert.deepEqual(changedPeers.map(({ fields }) => fields), [["endpoint"]]);
});

/** Line by line, as a diff of thousands of lines takes minutes. */
function assertSameLines(actual, expected) {
  const at = expected.findIndex((line, index) => line !== actual[index]);
  assert.ok(at < 0, `line ${at} is ${actual[at]?.slice(0, 200)}, not ${expected[at]?.slice(0, 200)}`);
  assert.equal(actual.length, expected.length);
}

// It is last, and its device is left to the namespace's end: removing so many peers is slow under emulation.
test("5,000 peers, one with 10,000 allowed IPs, replace what was there and are read back", async () => {
  const peers = range(5000, (index) => ({
    publicKey: keyOf(index),
    allowedIps: index === 2500 ? hosts(1 << 16, 10000) : hosts(index, 1),
    ...index % 10 === 0 && { presharedKey, endpoint: `192.0.2.1:${index + 1}`, persistentKeepaliveS: 25 },
  }));
  await device("big", { peers: [{ publicKey: keyOf("old") }] });
  await wg.set("big", { listenPort: 51820, replacePeers: true, peers });
  const lines = peers.map(lineOf);
  assertSameLines((await wg.get("big", { secrets: true })).peers.map(lineOf), lines);
  assertSameLines(shown("big").peers.sort(), lines.sort());
});

test.run();
