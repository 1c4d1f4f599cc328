// WireGuard's short cuts for large devices, each beside the long way: the core's encoder, its reader of addresses, and
// a full check.

import { Buffer } from "node:buffer";
import fc from "fast-check";
import { PolicyError, UnansweredError } from "nlwasm";
import { encode } from "nlwasm/codec";
import spec from "nlwasm/specs/wireguard";
import { formatConfig, openWireGuard, parseConfig } from "nlwasm/wireguard";
import { scanIp, scannedBytes } from "../../runtime/codec/ip.ts";
import { scanIpv4 } from "../../runtime/codec/ipv4-text.ts";
import { allowedIp, putAddress } from "../../runtime/families/wireguard/addresses.ts";
import { recallChecked } from "../../runtime/families/wireguard/config/checked.ts";
import { endpoint, sockaddrOf } from "../../runtime/families/wireguard/endpoint.ts";
import { PEER_BYTES, PeerFlag, peerList, PREFIX_BYTES } from "../../runtime/families/wireguard/peer-list.ts";
import { addressWithLength, familyOfText, formatPrefix, networkOf } from "../../runtime/model/addresses.ts";
import { ENTER } from "../../runtime/transport/transport.ts";
import { assert, failure, test } from "../support/harness.ts";
import { scriptedTransport } from "../support/scripted-transport.ts";
import { attribute, text, u16, u32 } from "../support/wire.ts";

const [DONE, CONTROLLER, FAMILY, MULTI, SET_DEVICE] = [3, 16, 33, 2, 1];
const keyOf = (index) => Buffer.concat([u32(index + 1), Buffer.alloc(28)]).toString("base64");
const prefixOf = (index) => `10.${index >> 16}.${index >> 8 & 255}.${index & 255}/32`;
const manyPeers = (length) =>
  Array.from({ length }, (_, index) => ({ publicKey: keyOf(index), allowedIps: [prefixOf(index)] }));

/** A device that is always empty. `sent` gets the payload of each change. */
async function openEmptyDevice() {
  const sent = [];
  let latest;
  const family = [[1, 2, 0, 0], attribute(1, u16(FAMILY)), attribute(2, text("wireguard"))];
  const scripted = scriptedTransport(({ type, reply, ack }) => {
    if (type === CONTROLLER) return [reply(CONTROLLER, 0, ...family), ack()];
    if (latest[16] !== SET_DEVICE) return [reply(FAMILY, MULTI, [0, 1, 0, 0]), reply(DONE, MULTI, u32(0))];
    sent.push(Buffer.from(latest.subarray(16)).toString("hex"));
    return [ack()];
  });
  const namespace = await scripted[ENTER]();
  const open = async () => {
    const channel = await namespace.open();
    const { send } = channel;
    return Object.assign(channel, { send: (bytes) => send(latest = bytes) });
  };
  const wg = await openWireGuard({ transport: { [ENTER]: () => Promise.resolve({ ...namespace, open }) } });
  return { wg, sent, [Symbol.asyncDispose]: wg.close };
}

test("a list of peers has the bytes that the core gives it from the spec", () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const key = fc.uint8Array({ minLength: 32, maxLength: 32 }).map((bytes) => Buffer.from(bytes).toString("base64"));
  const prefix = fc.oneof(fc.tuple(fc.ipV4(), fc.nat(32)), fc.tuple(fc.ipV6(), fc.nat(128)))
    .map((parts) => allowedIp(parts.join("/")));
  const host = fc.oneof(fc.ipV4(), fc.ipV6().map((address) => `[${address}]`), fc.constant("[fe80::1%7]"));
  const flagNames = { remove: "remove-me", replaceAllowedIps: "replace-allowedips", updateOnly: "update-only" };
  const entry = fc.record({
    publicKey: key,
    names: maybe(fc.subarray(Object.keys(flagNames))),
    settings: maybe(fc.record({
      presharedKey: maybe(fc.option(key)),
      endpoint: maybe(fc.tuple(host, fc.integer({ min: 1, max: 65535 })).map((parts) => endpoint(parts.join(":")))),
      persistentKeepaliveS: maybe(fc.option(fc.nat(65535))),
    })),
    prefixes: maybe(fc.array(prefix)),
    removesPrefixes: fc.boolean(),
  }).map((entry) => ({ ...entry, flags: entry.names?.reduce((flags, name) => flags | PeerFlag[name], 0) }));
  const keyBytes = (key) => key === null ? new Uint8Array(32) : key && Buffer.from(key, "base64");
  const inSpecTerms = ({ publicKey, names, settings = {}, prefixes, removesPrefixes }) => ({
    publicKey: keyBytes(publicKey),
    flags: names?.map((name) => flagNames[name]),
    presharedKey: keyBytes(settings.presharedKey),
    endpoint: settings.endpoint && sockaddrOf(settings.endpoint),
    persistentKeepaliveInterval: settings.persistentKeepaliveS === null ? 0 : settings.persistentKeepaliveS,
    allowedips: prefixes?.map((prefix) => ({
      family: prefix.includes(":") ? 10 : 2,
      ipaddr: prefix.split("/")[0],
      cidrMask: Number(prefix.split("/")[1]),
      flags: removesPrefixes ? "remove-me" : undefined,
    })),
  });
  const bytesOf = (request) => encode(spec, "set-device", request, { familyId: FAMILY });
  const roomFor = ({ prefixes = [] }) =>
    prefixes.reduce((sum, prefix) => sum + PREFIX_BYTES[familyOfText(prefix)], PEER_BYTES);
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1 }), (entries) => {
      const room = entries.reduce((sum, entry) => sum + roomFor(entry), 0);
      assert.deepEqual(bytesOf(peerList(entries, room)), bytesOf({ peers: entries.map(inSpecTerms) }));
    }),
    { seed: 51820, numRuns: 150 },
  );
});

test("IPv4 text is judged as the core judges it", () => {
  const octet = fc.oneof(
    { weight: 9, arbitrary: fc.nat(260) },
    fc.constantFrom(0, 0, "", "00", "01", "1000", " 1", "a"),
  );
  const address = fc.oneof(...[4, 4, 4, 4, 3, 5].map((size) => fc.array(octet, { minLength: size, maxLength: size })));
  const suffix = fc.oneof(
    fc.nat(34).map((bits) => `/${bits}`),
    fc.constantFrom("", "/", "/08", "/32/32", "/-1", "/32 "),
  );
  const attempt = (parse) => {
    try {
      return parse();
    } catch {
      return undefined;
    }
  };
  fc.assert(
    fc.property(address.map((octets) => octets.join(".")), suffix, (text, suffix) => {
      const expected = scanIp(text) === 4 ? scannedBytes() : undefined;
      const bytes = new Uint8Array(4);
      assert.deepEqual(
        scanIpv4(text, text.length) ? (putAddress(text, text.length, bytes, 0), bytes) : undefined,
        expected,
      );
      const network = attempt(() => formatPrefix(networkOf(addressWithLength(text + suffix))));
      assert.equal(attempt(() => allowedIp(text + suffix)), network);
    }),
    { seed: 4, numRuns: 3000 },
  );
});

const FILE = formatConfig({
  peers: [
    { ...manyPeers(1)[0], presharedKey: keyOf(9), endpoint: "192.0.2.1:1", persistentKeepaliveS: 25 },
    { publicKey: keyOf(1), allowedIps: ["fd00::/64", prefixOf(1)], endpoint: "[fe80::1%2]:1" },
    { publicKey: keyOf(2) },
  ],
});

test("a parsed file is checked once, however often it is used", async () => {
  await using device = await openEmptyDevice();
  const config = parseConfig(FILE);
  await device.wg.set("wg0", structuredClone(config));
  await device.wg.set("wg0", config);
  await device.wg.sync("wg0", config);
  await device.wg.set("wg0", { ...config });
  assert.deepEqual(device.sent, Array(4).fill(device.sent[0]));
  assert.equal(recallChecked(config.peers).length, 3);
  assert.deepEqual(config, parseConfig(FILE));
});

test("a parsed file that has been edited is sent or refused as any other change", async () => {
  await using device = await openEmptyDevice();
  const outcomeOf = (method, config) =>
    device.wg[method]("wg0", config).then(() => device.sent.pop(), (error) => error.message);
  const unedited = await outcomeOf("set", parseConfig(FILE));
  for (
    const edit of [
      (peers) => peers[0].publicKey = keyOf(7),
      (peers) => peers[0].publicKey = keyOf(1),
      (peers) => peers[0].presharedKey = "short",
      (peers) => peers[2].presharedKey = null,
      (peers) => delete peers[0].presharedKey,
      (peers) => peers[0].endpoint = "192.0.2.1:2",
      (peers) => peers[2].endpoint = "192.0.2.1",
      (peers) => peers[0].persistentKeepaliveS = 65536,
      (peers) => peers[1].allowedIps[1] = prefixOf(0),
      (peers) => peers[1].allowedIps.push("10.0.0.0/33"),
      (peers) => peers[1].allowedIps.reverse(),
      (peers) => peers[2].allowedIps = "",
      (peers) => delete peers[2].allowedIps,
      (peers) => peers[2].remove = true,
      (peers) => peers[2].allowdIps = [],
      (peers) => peers[2] = null,
      (peers) => peers.pop(),
      (peers) => peers.push(peers[0]),
      (peers) => peers.reverse(),
    ]
  ) {
    const config = parseConfig(FILE);
    edit(config.peers);
    for (const method of ["set", "sync"]) {
      assert.equal(await outcomeOf(method, config), await outcomeOf(method, structuredClone(config)), String(edit));
    }
    assert.notEqual(await outcomeOf("set", config), unedited, String(edit));
  }
});

test("small changes are sent in the order of their calls, parsed or not", async () => {
  await using device = await openEmptyDevice();
  const parsed = parseConfig(formatConfig({ privateKey: keyOf(8), peers: manyPeers(1) }));
  const given = { privateKey: keyOf(8), peers: manyPeers(2) };
  await Promise.all([given, parsed, given].map((change) => device.wg.set("wg0", { ...change, replacePeers: true })));
  assert.deepEqual(device.sent.map((sent) => sent === device.sent[0]), [true, false, true]);
});

const LONG_LIST = Array.from({ length: 100_000 }, (_, index) => prefixOf(index));
for (
  const [shape, peers] of [["many peers", manyPeers(40_000)], ["a long list", [{
    publicKey: keyOf(0),
    allowedIps: LONG_LIST,
  }]]]
) {
  test(`the check of ${shape} lets the event loop run, and a signal ends it`, async () => {
    await using device = await openEmptyDevice();
    const controller = new AbortController();
    setImmediate(() => controller.abort());
    const change = { peers: [...peers, { publicKey: "bad" }] };
    const error = await failure(device.wg.set("wg0", change, { signal: controller.signal }), UnansweredError);
    assert.deepEqual([error.code, error.outcome], ["ABORTED", "not-sent"]);
    assert.equal(
      (await failure(device.wg.set("wg0", change), PolicyError)).attribute,
      `peers[${peers.length}].publicKey`,
    );
  });
}

test("what the caller edits after the call does not reach the kernel", async () => {
  await using device = await openEmptyDevice();
  await device.wg.set("wg0", { peers: manyPeers(2000) });
  const expected = device.sent.splice(0);
  const peers = manyPeers(2000);
  const setting = device.wg.set("wg0", { peers });
  peers[1999].allowedIps[0] = "0.0.0.0/0";
  peers[1998].publicKey = keyOf(5000);
  peers.length = 0;
  await setting;
  assert.deepEqual(device.sent, expected);
});

test.run();
