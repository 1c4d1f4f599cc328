// The same cases through the runtime, through the component on Node, and through C.

import { Buffer } from "node:buffer";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { attributesIn, decodeDump, dumpToJson, encode, messagesIn, specFromTables } from "nlwasm/codec";
import { defineDescriptor, genmask } from "nlwasm/descriptor";
import { Fault } from "../../runtime/core/generated/abi.ts";
import { buildVectorsHost, C_HOST_TOOLS } from "../hosts/c-host.ts";
import { exchangesIn, ROUTE, VXLAN } from "../support/big-endian.ts";
import { assert, nlwasm, ROOT, run, temporaryFolder, test, testWith } from "../support/harness.ts";
import { u32 } from "../support/wire.ts";

const folder = temporaryFolder();
test.after(() => folder[Symbol.dispose]());

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const tablesOf = (name) => `${ROOT}specs/generated/${name}.nlwt`;
const load = (path) => specFromTables(readFileSync(path.replace(/^big:/, "")));
const orderOf = (path) => path.startsWith("big:") ? "big" : undefined;
const prefixOf = (byteOrder) => byteOrder === "big" ? "big-" : "";
const FAULTS = { DecodeError: Fault.Malformed, PolicyError: Fault.Policy, SpecError: Fault.BadTables };

/** A line for the other hosts, and what the runtime makes of it. */
function vector(fields, inRuntime) {
  try {
    return { line: fields.join("\t"), expected: inRuntime() };
  } catch (error) {
    return { line: fields.join("\t"), expected: `fault ${FAULTS[error.name] ?? assert.fail(error)}` };
  }
}

const walkMessages = (bytes, byteOrder?) =>
  vector(
    ["walk", `${prefixOf(byteOrder)}messages`, hex(bytes)],
    () =>
      [...messagesIn(bytes, { byteOrder })].map((each) =>
        `${each.offset}:${each.bytes.length + 16}:${each.type}:${each.flags}`
      ).join(
        " ",
      ),
  );
const walkAttributes = (bytes, byteOrder?) =>
  vector(
    ["walk", `${prefixOf(byteOrder)}attributes`, hex(bytes)],
    () =>
      [...attributesIn(bytes, { byteOrder })].map((each) =>
        `${each.offset}:${each.bytes.length + 4}:${each.type}:${each.nested ? 0x8000 : 0}`
      ).join(" "),
  );
const encoding = (tables, operation, way, request) =>
  vector(
    ["encode", tables, operation, way, JSON.stringify(request)],
    () =>
      hex(
        encode(load(tables), operation, JSON.stringify(request), {
          dump: way === "dump",
          familyId: 32,
          flags: 1,
          sequence: 7,
          byteOrder: orderOf(tables),
        }),
      ),
  );
const decoding = (tables, operation, datagrams) =>
  vector(
    ["decode", tables, operation, "dump", ...datagrams.map(hex)],
    () => dumpToJson(load(tables), operation, datagrams, { byteOrder: orderOf(tables) }),
  );

function captureVectors(name) {
  const capture = readFileSync(`${ROOT}test/vectors/wg-get-${name}.bin`);
  const messages = [...messagesIn(capture)];
  const datagrams = messages.map(({ offset, bytes }) => capture.subarray(offset, offset + 16 + bytes.length));
  assert.ok(decodeDump(load(tablesOf("wireguard")), "get-device", datagrams)[0].peers.length > 1);
  return [
    walkMessages(capture),
    walkMessages(capture.subarray(0, 100)),
    walkAttributes(messages[0].bytes.subarray(4)),
    walkAttributes(messages[0].bytes.subarray(4, 70)),
    decoding(tablesOf("wireguard"), "get-device", datagrams),
    decoding(tablesOf("wireguard"), "get-device", [datagrams[0].subarray(0, 50)]),
  ];
}

/** From a real s390x kernel. Five of them fail, for their byte order. */
function bigEndianVectors() {
  const { links, device, routeEvent } = exchangesIn();
  const compiled = `${folder.path}/compiled-big.nlwt`;
  assert.equal(
    nlwasm(["spec", "compile", `${ROOT}specs/wireguard.yaml`, "--byte-order", "big", "-o", compiled]).status,
    0,
  );
  return [
    ...["big", "little"].flatMap((
      order,
    ) => [walkMessages(links[0], order), walkAttributes(routeEvent.subarray(28), order)]),
    ...["big:", ""].flatMap((prefix) => [
      decoding(prefix + tablesOf("rt-link"), "getlink", links),
      decoding(prefix + tablesOf("wireguard"), "get-device", device),
    ]),
    decoding(compiled, "get-device", device),
    decoding(compiled, "get-device", [readFileSync(`${ROOT}test/vectors/wg-get-small.bin`)]),
    encoding(`big:${tablesOf("rt-route")}`, "newroute", "do", ROUTE),
    encoding(`big:${tablesOf("rt-link")}`, "newlink", "do", VXLAN),
  ];
}

/** Each field is a word, a shift, a width and a sign. */
function descriptorVectors(wordBytes, order, wordCount, fields, values) {
  const layout = [wordBytes, order, wordCount, ...fields.map((field) => field.join(":"))].join(" ");
  const words = Array.from({ length: wordCount }, () => ({}));
  fields.forEach(([word, shift, bits, sign], index) => {
    words[word][`f${index}`] = { mask: genmask(shift + bits - 1, shift), signed: sign === "s" };
  });
  const define = () =>
    defineDescriptor({ words, wordBits: wordBytes * 8, byteOrder: order === "le" ? "little" : "big" });
  const named = Object.fromEntries(values.map((value, index) => [`f${index}`, value]));
  const built = vector(["build", layout, values.join(" ")], () => hex(define().build(named)));
  if (built.expected.startsWith("fault")) return [built];
  const parsed = () => define().parse(Buffer.from(built.expected, "hex"));
  return [
    built,
    vector(["parse", layout, built.expected], () => fields.map((_, index) => parsed()[`f${index}`]).join(" ")),
  ];
}

function allVectors() {
  const damaged = `${folder.path}/damaged.nlwt`;
  writeFileSync(damaged, readFileSync(tablesOf("rt-link")).fill(0xee, 300, 301));
  const fields = [[0, 24, 8, "u"], [0, 0, 5, "s"], [1, 31, 1, "u"], [1, 0, 14, "u"]];
  return [
    ...["first", "middle", "small"].flatMap(captureVectors),
    ...bigEndianVectors(),
    encoding(tablesOf("rt-link"), "newlink", "do", {
      ifname: "é0",
      linkinfo: { kind: "bridge", data: { "stp-state": 1 } },
    }),
    encoding(tablesOf("rt-link"), "getlink", "dump", {}),
    encoding(tablesOf("rt-link"), "newlink", "do", { mtu: -1 }),
    encoding(tablesOf("rt-route"), "newroute", "do", {
      "rtm-family": 10,
      dst: "2001:db8::",
      multipath: [{ gateway: "fe80::1" }],
    }),
    encoding(tablesOf("wireguard"), "set-device", "do", {
      ifindex: 3,
      peers: [{ "public-key": "11".repeat(32), flags: ["remove-me"] }],
    }),
    encoding(tablesOf("wireguard"), "set-device", "do", { "private-key": "11" }),
    encoding(damaged, "getlink", "dump", {}),
    ...descriptorVectors(4, "le", 2, fields, [255, -16, 1, 1500]),
    ...descriptorVectors(4, "be", 2, fields, [5, 15, 0, 16383]),
    ...descriptorVectors(4, "le", 2, fields, [5, 16, 0, 0]),
    ...descriptorVectors(2, "be", 1, [[0, 3, 13, "s"]], [-1]),
    ...descriptorVectors(8, "le", 1, [[0, 0, 40, "u"], [0, 40, 24, "s"]], [2n ** 40n - 1n, -5n]),
  ];
}

/** The component's arguments at the core's limits, and just past them. */
function limitVectors() {
  const MIB = 2 ** 20;
  const walk = (size) => ["walk", "messages", hex(Buffer.concat([u32(size, 1)], size))];
  const request = (size) => ["encode", tablesOf("rt-link"), "getlink", "dump", "{}".padEnd(size)];
  // A descriptor of 8 bytes becomes 64 values of 8 bytes each.
  const bits = Array.from({ length: 64 }, (_, bit) => `0:${bit}:1:u`);
  const parse = (columnBytes) => ["parse", `8 le 1 ${bits.join(" ")}`, "ff".repeat(columnBytes / 64)];
  return [
    [walk(16 * MIB), walk(16 * MIB + 1), `0:${16 * MIB}:1:0`],
    [request(8 * MIB), request(8 * MIB + 1), encoding(tablesOf("rt-link"), "getlink", "dump", {}).expected],
    [parse(256 * MIB), parse(256 * MIB + 512), bits.map(() => 1).join(" ")],
  ].flatMap(([at, past, expected]) => [vector(at, () => expected), vector(past, () => `fault ${Fault.TooLarge}`)]);
}

function assertAgrees(command, args, more = []) {
  const shared = allVectors();
  const vectors = [...shared, ...more];
  const lines = run(command, args, { input: vectors.map(({ line }) => `${line}\n`).join(""), cwd: ROOT }).split("\n");
  vectors.forEach(({ line, expected }, index) =>
    assert.ok(
      lines[index] === expected,
      `${line.slice(0, 200)} gave ${lines[index]?.slice(0, 200)}, not ${expected.slice(0, 200)}`,
    )
  );
  assert.equal(shared.filter(({ expected }) => expected.startsWith("fault")).length, 18);
}

test("the component gives what the runtime gives, and too-large just past its limits", () =>
  assertAgrees("node", ["test/hosts/component-host.js"], limitVectors()));

testWith(
  C_HOST_TOOLS,
  "the C host gives what the runtime gives",
  () => assertAgrees(buildVectorsHost(folder.path), []),
);

test("core.wasm fits in 48 KiB", () => assert.ok(statSync(`${ROOT}wasm/generated/core.wasm`).size <= 48 * 1024));

test.run();
