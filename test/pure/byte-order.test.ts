// Big-endian kernels in the codec and the command: by hand, by round trips, and by a real kernel's bytes.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { open } from "nlwasm";
import {
  attributesIn,
  decode,
  decodeDump,
  DecodeError,
  decodeEvents,
  dumpToJson,
  encode,
  messagesIn,
  NetlinkError,
  PolicyError,
  SpecError,
  specFromTables,
} from "nlwasm/codec";
import { loadSpec } from "nlwasm/spec";
import nl80211 from "nlwasm/specs/nl80211";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import wireguard from "nlwasm/specs/wireguard";
import { chooseColumns, ColumnPages, joinColumnPages } from "../../runtime/codec/columns.ts";
import { locateAttribute } from "../../runtime/codec/encode.ts";
import { Reader } from "../../runtime/codec/reader.ts";
import { Schema } from "../../runtime/codec/schema.ts";
import { inbox } from "../../runtime/core/core.ts";
import { Read } from "../../runtime/core/generated/abi.ts";
import { allSchemas, pcap, pcapng, samplesOf } from "../fuzz/samples.ts";
import { CAPTURE, exchangesIn, PEER, ROUTE, VXLAN } from "../support/big-endian.ts";
import { assert, failure, nlwasm, ROOT, test } from "../support/harness.ts";

const BIG = { byteOrder: "big" };
const everyType = await loadSpec(`${ROOT}test/fixtures/every-type.yaml`);
const real = exchangesIn();
const littleDump = readFileSync(`${ROOT}test/vectors/wg-get-small.bin`);

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const fromHex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));

/** Feeds a reader of big-endian tables, and gives its acks. `eachFeed` sees the core's output. */
function feedAll(reader, datagrams, eachFeed = () => {}) {
  const acks = [];
  for (const bytes of datagrams) {
    reader.feed(inbox.fill(bytes), bytes.length, { message() {}, ack: (_, ack) => acks.push(ack) });
    eachFeed();
  }
  return acks;
}

function readerOf(schema, operation, options) {
  const reader = new Reader(schema, options | Read.Unfiltered, 0);
  reader.expect(operation, 0);
  return reader;
}

test("each type has the bytes that were worked out by hand, and reads back", () => {
  const point = { x: -2, port: 0x0102, mac: "02:00:00:00:00:01" };
  const pointBytes = "fffe 0000 0102 020000000001";
  const cases = [
    [{ aU8: 1 }, "0005 0001 01000000"],
    [{ aU16: 0x0102 }, "0006 0002 01020000"],
    [{ aU32: 0x01020304 }, "0008 0003 01020304"],
    [{ aU64: 0x0102030405060708n }, "000c 0004 0102030405060708"],
    [{ aS16: -2 }, "0006 0006 fffe0000"],
    [{ aS32: -2 }, "0008 0007 fffffffe"],
    [{ aS64: -2n }, "000c 0008 fffffffffffffffe"],
    [{ aUint: 0x0102n }, "0008 0009 00000102"],
    [{ aUint: 0x0100000002n }, "000c 0009 0000000100000002"],
    [{ aSint: -2n }, "0008 000a fffffffe"],
    [{ aSint: -0x100000000n }, "000c 000a ffffffff00000000"],
    [{ on: true }, "0004 000b"],
    [{ blob: Uint8Array.of(1, 2, 3, 4) }, "0008 000d 01020304"],
    [{ ip: "192.0.2.1" }, "0008 000e c0000201"],
    [{ mood: ["loud", "top"] }, "0008 0011 80000002"],
    [{ wideMood: ["highest"] }, "000c 0012 8000000000000000"],
    [{ bits: { value: ["calm"], selector: ["calm", "top"] } }, "000c 0013 00000001 80000001"],
    [{ point }, `0010 0014 ${pointBytes}`],
    [{ packed: [0x0102, -2] }, "0008 0015 0102 fffe"],
    [{ child: { aU16: 1 } }, "000c 8017 0006 0002 00010000"],
    [{ rows: [{ id: 5 }] }, "0010 8018 000c 8001 0008 0000 00000005"],
    [{ gateways: ["192.0.2.1"] }, "000c 8019 0008 0001 c0000201"],
    [{ rule: { outer: 0x102, inner: 3, id: 5 } }, "0014 801a 0010 8102 000c 8003 0008 0000 00000005"],
    [{ options: point, kind: "point" }, `0010 001b ${pointBytes} 000a 001c 706f696e74000000`],
    [{ hops: [{ weight: 0x0102, id: 5 }] }, "0010 001e 000c 0102 0008 0000 00000005"],
    [{ $unknown: [{ type: 0x123, bytes: Uint8Array.of(1, 2, 3, 4), nested: true }] }, "0008 8123 01020304"],
  ];
  for (const [request, attributes] of cases) {
    const payload = fromHex(attributes);
    const header = `000000${(16 + payload.length).toString(16)} 0010 0605 01020304 00000000`;
    const bytes = encode(everyType, "plain", request, { ...BIG, flags: 0x605, sequence: 0x01020304 });
    assert.equal(hex(bytes), hex(fromHex(header + attributes)));
    // Often enough for the builders to generate their code.
    for (let round = 0; round < 10; round++) assert.deepEqual(decode(everyType, "plain", bytes, BIG), [request]);
    assert.equal(hex(bytes), hex(fromHex(header + attributes)), "the caller's bytes are left alone");
  }
});

test("a field that is marked little-endian stays so, and the generic header is the same in both orders", async () => {
  const spec = await loadSpec({
    text: `{ name: mixed, attribute-sets: [{ name: a, attributes: [{ name: s, type: binary, struct: s },
        { name: le, type: u32, byte-order: little-endian }, { name: pick, type: u16 },
        { name: body, type: sub-message, sub-message: m, selector: pick }] }],
      protocol: genetlink-legacy, version: 2,
      definitions: [{ name: s, type: struct, members: [{ name: host, type: u16 },
        { name: le, type: u16, byte-order: little-endian }, { name: be, type: u16, byte-order: big-endian }] }],
      sub-messages: [{ name: m, formats: [{ value: "258", fixed-header: s }] }],
      operations: { list: [{ name: set, value: 7, attribute-set: a, do: {} }] } }`,
  });
  const s = { host: 0x0102, le: 0x0102, be: 0x0102 };
  const request = { s, le: 0x01020304, pick: 258, body: s };
  const bytes = encode(spec, "set", request, { ...BIG, familyId: 0x123 });
  assert.equal(
    hex(bytes),
    hex(fromHex(
      "0000003c 0123 0005 00000000 00000000 0702 0000 000a 0001 0102 0201 0102 0000 0008 0002 04030201" +
        "0006 0003 01020000 000a 0004 0102 0201 0102 0000",
    )),
  );
  assert.deepEqual(decode(spec, "set", bytes, BIG), [request]);
  const little = encode(spec, "set", request, { familyId: 0x123 });
  assert.equal(hex(little.subarray(16, 30)), "070200000a000100020102010102");
  assert.deepEqual(decode(spec, "set", little), [request]);
});

/** Undefined if the attempt fails with an error of this class. */
function unlessRefused(Refusal, attempt) {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test("nearly every attribute of every bundled spec reads back the same in both orders", async () => {
  let [samples, roundTrips] = [0, 0];
  for (const schema of (await allSchemas()).filter(({ byteOrder }) => byteOrder === "little")) {
    const before = roundTrips;
    for (const { operation, dump, json, message } of samplesOf(schema)) {
      const write = (text, byteOrder) =>
        hex(encode(schema.spec, operation.name, text, { dump, familyId: 0x20, byteOrder }));
      const read = (digits, byteOrder) => {
        const reader = readerOf(Schema.inOrder(schema.spec, byteOrder), operation, Read.Json | Read.Requests);
        try {
          feedAll(reader, [fromHex(digits)]);
          return reader.jsonLines()[0];
        } finally {
          reader.close();
        }
      };
      samples++;
      // A few samples give raw bytes where a list belongs, which no order can read.
      const text = unlessRefused(DecodeError, () => read(hex(message), "little"));
      if (text === undefined) continue;
      const [big, what] = [write(json, "big"), `${schema.name} ${json}`];
      assert.equal(parseInt(big.slice(0, 8), 16), message.length, what);
      assert.equal(read(big, "big"), text, what);
      // The JSON shows all of a struct, and a request may refuse the zeros of its other members.
      if (unlessRefused(PolicyError, () => write(text, "little")) !== hex(message)) continue;
      assert.equal(write(text, "big"), big, what);
      roundTrips++;
    }
    assert.ok(roundTrips > before, schema.name);
  }
  assert.ok(roundTrips > 0.9 * samples, `${roundTrips} round trips of ${samples} samples`);
});

test("the codec writes the requests that s390x took, and reads its dumps and its event", () => {
  const header = { ...BIG, flags: 0x605, sequence: 1 };
  assert.equal(hex(encode(rtRoute, "newroute", JSON.stringify(ROUTE), header)), hex(real.routeRequest));
  assert.equal(hex(encode(rtLink, "newlink", JSON.stringify(VXLAN), header)), hex(real.vxlanRequest));

  const links = decodeDump(rtLink, "getlink", real.links, BIG);
  assert.deepEqual(links.map(({ ifname }) => ifname).sort(), ["d0", "dummy0", "lo", "mon0", "wg0"]);
  const dummy = links.find(({ ifname }) => ifname === "d0");
  assert.deepEqual([dummy.ifiIndex, dummy.ifiType, dummy.mtu, dummy.txqlen], [70000, 1, 1400, 1000]);
  assert.ok(
    dummy.ifiFlags.includes("up") &&
      !JSON.stringify(dummy, (_, value) => typeof value === "bigint" ? 0 : value).includes("$unknown"),
  );
  const { stats, stats64 } = links.find(({ ifname }) => ifname === "mon0");
  assert.ok(stats.rxPackets > 0 && stats.rxPackets < 100);
  assert.equal(stats64.rxPackets, BigInt(stats.rxPackets));

  const [{ message }] = decodeEvents(rtRoute, real.routeEvent, BIG);
  assert.deepEqual([message.dst, message.oif, message.priority, message.table], [ROUTE.dst, 70000, 0x010203, 254]);

  assert.ok(real.device.flatMap((bytes) => [...messagesIn(bytes, BIG)]).length > 2, "the device is split");
  const [{ listenPort, fwmark, peers: [peer, ...others] }] = decodeDump(wireguard, "get-device", real.device, BIG);
  assert.deepEqual([listenPort, fwmark, others, hex(peer.endpoint)], [51820, 0x01020304, [], PEER.endpoint]);
  assert.deepEqual(peer.allowedips.map(({ ipaddr }) => ipaddr), PEER.allowedips.map(({ ipaddr }) => ipaddr));
});

test("routes that differ in a number and an address come out right in a dump's JSON", () => {
  const routes = [1, 2, 2, 300].map((n, at) => ({ "rtm-family": 2, "dst": `10.0.0.${at}`, "priority": n }));
  const datagrams = routes.map((route) => encode(rtRoute, "newroute", JSON.stringify(route), BIG));
  const dump = Buffer.concat([...datagrams, fromHex("00000014 0003 0002 00000000 00000000 00000000")]);
  assert.deepEqual(
    JSON.parse(dumpToJson(rtRoute, "getroute", dump, BIG)).map(({ dst, priority }) => [dst, priority]),
    routes.map(({ dst, priority }) => [dst, priority]),
  );
});

test("columns of s390x's dump hold the numbers of its objects", () => {
  const schema = Schema.inOrder(rtLink, "big");
  const getlink = schema.operation("getlink", "dump");
  const reader = readerOf(schema, getlink, Read.Dump | Read.Columns);
  const keys = ["ifiIndex", "ifiType", "mtu", "carrier"];
  const fields = chooseColumns(reader, schema.layout(getlink.layout), keys);
  using kept = new ColumnPages();
  const pages = [];
  feedAll(reader, real.links, () => pages.push(kept.keep()));
  reader.close();
  const { values } = joinColumnPages(fields, pages);
  const links = decodeDump(rtLink, "getlink", real.links, BIG);
  for (const key of keys) assert.deepEqual([...values[key]], links.map((link) => link[key]), key);
});

test("an ack gives its errno, text, offset and missing type, and a failed dump its errno", async () => {
  const error = await failure(() => decode(rtLink, "newlink", real.vxlanError, BIG), NetlinkError);
  assert.deepEqual([error.code, error.kernelMessage], ["EINVAL", "Invalid source port range"]);
  const schema = Schema.inOrder(rtLink, "big");
  const newlink = schema.operation("newlink", "do");
  const pathIn = (bytes) => {
    const reader = readerOf(schema, newlink, 0);
    const [ack] = feedAll(reader, [bytes]);
    reader.close();
    return locateAttribute(schema, newlink, real.vxlanRequest, "json", ack);
  };
  assert.equal(pathIn(real.vxlanError), "linkinfo.data.port-range");
  const lacksMtu = `0000002c 0002 0300 00000001 00000000 ffffffea ${
    hex(real.vxlanRequest.subarray(0, 16))
  } 0008 0005 00000004`;
  assert.equal(pathIn(fromHex(lacksMtu)), "mtu");
  const failedDump = fromHex("00000014 0003 0002 00000000 00000000 ffffffed");
  assert.equal((await failure(() => decodeDump(rtLink, "getlink", failedDump, BIG), NetlinkError)).code, "ENODEV");
});

test("views read headers and integers in the kernel's order", () => {
  const [request] = messagesIn(real.routeRequest, BIG);
  assert.deepEqual([request.type, request.flags, request.sequence], [24, 0x605, 1]);
  const oif = (attributes) => [...attributes].find(({ type }) => type === 4).integer();
  assert.equal(oif(request.attributes(12)), 70000);
  assert.equal(oif(attributesIn(request.bytes.subarray(12), BIG)), 70000);
  assert.equal([littleDump, littleDump].map(messagesIn).map((messages) => messages.next().value.offset).join(), "0,0");
});

test("bytes of the other order get an error that says so", async () => {
  const saysOrder = async (order, action) =>
    assert.match((await failure(action, DecodeError)).message, new RegExp(`the bytes are ${order}-endian`));
  await saysOrder("big", () => decodeDump(rtLink, "getlink", real.links));
  await saysOrder("big", () => decodeDump(wireguard, "get-device", real.device));
  await saysOrder("big", () => decodeEvents(rtRoute, real.routeEvent));
  await saysOrder("big", () => decode(rtLink, "newlink", real.vxlanError));
  await saysOrder("big", () => [...messagesIn(real.links[0].subarray(0, 100))]);
  await saysOrder("big", () => [...attributesIn(real.routeEvent.subarray(28))]);
  await saysOrder("little", () => decodeDump(wireguard, "get-device", littleDump, BIG));
  await saysOrder("little", () => [...messagesIn(littleDump, BIG)]);
  await saysOrder("little", () => [...attributesIn(fromHex("0800 0100 01000000"), BIG)]);
  // In the other order, 256 is 65536: a length that these many messages could have.
  const one = encode(everyType, "plain", { blob: new Uint8Array(236) }, BIG);
  for (const count of [1, 300]) {
    await saysOrder("big", () => decode(everyType, "plain", Buffer.concat(Array(count).fill(one))));
  }
  const cutShort = await failure(() => decode(rtLink, "newlink", real.vxlanRequest.subarray(0, 40), BIG), DecodeError);
  assert.match(cutShort.message, /cut short/);
});

test("spec compile writes tables for a big-endian kernel, which nothing takes for little-endian ones", async () => {
  const compile = (order) =>
    nlwasm(["spec", "compile", `${ROOT}specs/rt-link.yaml`, "--byte-order", order], { encoding: "buffer" });
  assert.equal(compile("little").stdout.toString("base64"), rtLink.tables);
  assert.equal(compile("middle").status, 2);
  const spec = specFromTables(compile("big").stdout);
  for (const options of [undefined, BIG]) {
    assert.deepEqual(decodeDump(spec, "getlink", real.links, options), decodeDump(rtLink, "getlink", real.links, BIG));
  }
  for (const action of [() => encode(spec, "newlink", {}, { byteOrder: "little" }), () => open(spec)]) {
    assert.match((await failure(action, PolicyError)).message, /are for a big-endian kernel/);
  }
  await failure(() => encode(nl80211, "get-wiphy", {}, { familyId: 32, byteOrder: "BE" }), PolicyError);
  await failure(() => attributesIn(new Uint8Array(), { byteorder: "big" }), PolicyError);
});

test("released tables, which do not mark little-endian fields, are refused for a big-endian kernel", async () => {
  const spec = specFromTables(readFileSync(`${ROOT}test/fixtures/release/every-type.nlwt`));
  assert.match((await failure(() => encode(spec, "plain", {}, BIG), SpecError)).message, /compile their spec again/);
});

test("decode explains s390x's capture, and a capture that another machine saved again", () => {
  const { status, stdout, stderr } = nlwasm(["decode", CAPTURE]);
  assert.equal(status, 0, stderr);
  for (
    const line of [
      /ifi-index: 70000$/m,
      /mtu \[.*: 1400$/m,
      /listen-port \[.*: 51820$/m,
      /error: -22 \(EINVAL\)/,
      /message \[.*Invalid source port range/,
      /offset \[.*: \d\d$/m,
    ]
  ) {
    assert.match(stdout, line);
  }
  const input = pcap("LE", [[0, real.routeEvent]]);
  assert.match(nlwasm(["decode"], { input }).stderr, /the bytes are big-endian.*; give --byte-order big/);
  assert.match(nlwasm(["decode", "--byte-order", "big"], { input }).stdout, /oif \[.*: 70000$/m);
  assert.match(nlwasm(["decode"], { input: pcapng("BE", [[0, real.routeEvent]]) }).stdout, /oif \[.*: 70000$/m);
});

test("decode takes big-endian hex: plain, in od's words, with no spec, and from the generic header on", () => {
  const decodeBig = (input, ...args) => nlwasm(["decode", "--byte-order", "big", ...args], { input });
  const digits = hex(real.routeEvent);
  const offset = (number) => number.toString(8).padStart(7, "0");
  const od =
    digits.match(/.{1,32}/g).map((row, at) => `${offset(at * 16)} ${row.match(/..../g).join(" ")}\n`).join("") +
    offset(real.routeEvent.length);
  for (const input of [digits, od]) assert.match(decodeBig(input, "--family", "rt-route").stdout, /oif \[.*: 70000$/m);
  assert.match(decodeBig(digits).stdout, /type 4, length 4\]: 70000$/m);
  const generic = encode(wireguard, "set-device", { listenPort: 51820 }, { ...BIG, familyId: 32 }).subarray(16);
  assert.match(decodeBig(hex(generic), "--generic", "--family", "wireguard").stdout, /listen-port \[.*: 51820$/m);
  const { status, stderr } = decodeBig(hex(littleDump));
  assert.equal(status, 1);
  assert.match(stderr, /the bytes are little-endian.*; give --byte-order little/);
});

test.run();
