// The rows of docs/reference/limits.md that need no kernel: the figure itself is taken, and one more is refused.

import { Buffer } from "node:buffer";
import { DecodeError, NlwasmError, PolicyError, SpecError } from "nlwasm";
import { decode, decodeDump, dumpToJson, encode } from "nlwasm/codec";
import { createRing, defineDescriptor } from "nlwasm/descriptor";
import { checkSpec, loadSpec } from "nlwasm/spec";
import { datagramsIn } from "../../runtime/cli/commands/decode/input.ts";
import { theCore } from "../../runtime/core/core.ts";
import { ssid } from "../../runtime/families/nl80211/scan/input.ts";
import { Frame, frame, FrameReader, GREETING } from "../../runtime/transport/remote/frames.ts";
import { specsAsReference } from "../../runtime/spec/docs/reference.ts";
import { assert, failure, IS_DENO, nlwasm, ROOT, test } from "../support/harness.ts";
import { attribute, concat, message, u32 } from "../support/wire.ts";

const MIB = 2 ** 20;
const everyType = await loadSpec(`${ROOT}test/fixtures/every-type.yaml`);

const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const wrapped = (count, wrap, core) => times(count, () => {}).reduce((inner) => wrap(inner), core);
const specText = (parts) =>
  JSON.stringify({ name: "f", protocol: "netlink-raw", protonum: 1, operations: {}, ...parts });
const load = (parts) => loadSpec({ text: specText(parts) });
const loadAttribute = (keys) =>
  load({ "attribute-sets": [{ name: "s", attributes: [{ name: "a", type: "u8", ...keys }] }] });
const loadYaml = (rest) => loadSpec({ text: `name: f\noperations: {}\n${rest}` });
const struct = (name, ...members) => ({ name, type: "struct", members });
const bytesSet = (name, count) => ({ name, attributes: times(count, (index) => ({ name: `a${index}`, type: "u8" })) });
const subsets = (count) =>
  times(
    count,
    (index) =>
      index ? { name: `s${index}`, "subset-of": `s${index - 1}`, attributes: [{ name: "a0" }] } : bytesSet("s0", 1),
  );
const structs = (count) =>
  times(
    count,
    (index) =>
      struct(`d${index}`, index ? { name: "a", type: "binary", struct: `d${index - 1}` } : { name: "a", type: "u8" }),
  );

/** Each header repeats the fields of the set. */
function loadFields(count) {
  const headers = times(Math.floor(count / 1000), (index) => `d${index}`);
  const list = headers.map((name) => ({ name, "fixed-header": name, "attribute-set": "s" }));
  return load({
    definitions: headers.map((name) => struct(name)),
    "attribute-sets": [bytesSet("s", 1000), bytesSet("rest", count % 1000)],
    operations: { list: [...list, { name: "rest", "attribute-set": "rest" }] },
  });
}

function noop(length) {
  const bytes = Buffer.alloc(length);
  bytes.set(u32(length, 1));
  return bytes;
}

const descriptorOf = (words) => defineDescriptor({ words: times(words, (index) => ({ [`w${index}`]: 1 })) });

// The limit, its figure, what tries a given figure, and the error past it.
const LIMITS = [
  [
    "an attribute",
    65_531,
    (size) => encode(everyType, "plain", { blob: new Uint8Array(size) }),
    PolicyError,
    /16-bit length/,
  ],
  [
    "nesting in a request",
    10,
    (depth) => encode(everyType, "plain", wrapped(depth - 1, (child) => ({ child }), {})),
    PolicyError,
    /too deeply/,
  ],
  ["a request in JSON", 8 * MIB, (size) => encode(everyType, "plain", "{}".padEnd(size)), PolicyError, /large|long/],
  ["a number", 2 ** 53 - 1, (aU64) => encode(everyType, "plain", { aU64 }), PolicyError, /bigint/],
  ["bytes for the codec", 16 * MIB, (size) => decode(everyType, "plain", noop(size)), NlwasmError, /16 MiB/],
  [
    "nesting in a reply",
    48,
    (depth) =>
      decode(everyType, "plain", message({ type: 16 }, wrapped(depth - 1, (inner) => attribute(23, inner), []))),
    DecodeError,
    /too deeply/,
  ],
  [
    "a frame that is sent",
    16 * MIB,
    (size) => frame(Frame.send, 1, new Uint8Array(size)),
    NlwasmError,
    /more than a relay's frame/,
  ],
  [
    "a frame that is announced",
    16 * MIB,
    (size) => [...new FrameReader().read(concat(GREETING, u32(size, 1), [Frame.send]))],
    NlwasmError,
    /over the limit/,
  ],
  ["an SSID", 32, (size) => ssid("x".repeat(size)), Object, /at most 32/],
  ["a spec's size", 2 * MIB, (size) => loadSpec({ text: specText({}).padEnd(size) }), SpecError, /2 MiB/],
  [
    "a spec's nesting",
    64,
    (depth) => load({ x: wrapped(depth - 1, (inner) => [inner], 1) }),
    SpecError,
    /more than 64 deep/,
  ],
  [
    "expansions of aliases",
    10_000,
    (count) => loadYaml(`x: [${times(count, (index) => `&a${index} 1, *a${index}`)}]`),
    SpecError,
    /more than 10000 times/,
  ],
  [
    "thousands of values",
    999,
    (count) => loadYaml(`x: [&a [${Array(999).fill(1)}], ${Array(count - 1).fill("*a")}]`),
    SpecError,
    /1000000 values/,
  ],
  [
    "subsets of subsets",
    64,
    (depth) => load({ "attribute-sets": subsets(depth) }),
    SpecError,
    /subsets are more than 64/,
  ],
  [
    "subsets that come before their supersets",
    64,
    (depth) => load({ "attribute-sets": subsets(depth).reverse() }),
    SpecError,
    /subsets are more than 64/,
  ],
  ["structs in structs", 64, (depth) => load({ definitions: structs(depth) }), SpecError, /structs are more than 64/],
  [
    "structs that come before their members",
    64,
    (depth) => load({ definitions: structs(depth).reverse() }),
    SpecError,
    /structs are more than 64/,
  ],
  ["a name", 255, (size) => loadAttribute({ name: "x".repeat(size) }), SpecError, /1 to 255/],
  ["an attribute's id", 16_383, (value) => loadAttribute({ value }), SpecError, /16383/],
  [
    "a type-value",
    8,
    (count) => loadAttribute({ type: "nest-type-value", "type-value": times(count, String) }),
    SpecError,
    /at most 8/,
  ],
  [
    "a struct",
    65_535,
    (len) => load({ definitions: [struct("d", { name: "a", type: "binary", len })] }),
    SpecError,
    /65535 bytes/,
  ],
  [
    "defaults",
    1024,
    (size) =>
      load({ operations: { list: [{ name: "o", dump: { "x-nlwasm-defaults": { a: "x".repeat(size - 8) } } }] } }),
    SpecError,
    /1024/,
  ],
  ["fields", 65_534, loadFields, SpecError, /too large/],
  ["protonum", 31, (protonum) => load({ protonum }), SpecError, /0 to 31/],
  ["version", 255, (version) => load({ version }), SpecError, /0 to 255/],
  ["a descriptor's words", 16_384, descriptorOf, PolicyError, /65536|64 KiB/],
  ["raw bytes to explain", 16 * MIB, (size) => datagramsIn(noop(size)), Error, /at most 16 MiB/],
  [
    "repeated rows",
    16 * MIB,
    (size) =>
      datagramsIn(
        Buffer.from(
          [16, size - 16].map((end) => `00000000  01 02  |..|\n*\n${end.toString(16).padStart(8, "0")}\n`).join(""),
        ),
      ),
    Error,
    /more than 16 MiB/,
  ],
];

for (const [name, figure, attempt, errorClass, reason] of LIMITS) {
  test(`${name}: ${figure} is taken, and one more is refused`, async () => {
    await attempt(figure);
    const error = await failure(() => attempt(figure + 1), errorClass);
    assert.match(error.reason ?? error.message, reason);
  });
}

test("what would take hundreds of megabytes is refused", async () => {
  const values = await failure(
    () => encode(everyType, "plain", { tags: Array(70_000).fill("x".repeat(1000)) }),
    PolicyError,
  );
  assert.match(values.message, /far too large/);
  assert.equal((await failure(() => theCore().allocate(256 * MIB + 1), NlwasmError)).code, "TOO_LARGE");
  const wide = descriptorOf(1024);
  const many = await failure(() => wide.buildMany({ w0: new Uint8Array(65_537) }), NlwasmError);
  assert.equal(many.code, "TOO_LARGE");
  assert.match((await failure(() => createRing(wide, 262_145), PolicyError)).message, /1 to 262144/);
});

test("an object that never ends is not joined past 64 MiB", async () => {
  const spec = await load({
    "attribute-sets": [{ name: "s", attributes: [{ name: "a", type: "binary" }] }],
    operations: { list: [{ name: "o", value: 16, "attribute-set": "s", dump: { "x-nlwasm-join": "append" } }] },
  });
  const piece = message({ type: 16, flags: 2 }, attribute(1, new Uint8Array(32_748)));
  const join = (count) => decodeDump(spec, "o", [...Array(count).fill(piece), message({ type: 3, flags: 2 }, u32(0))]);
  assert.equal(join(2040).length, 1);
  assert.match((await failure(() => join(2056), DecodeError)).message, /large/);
});

// This takes seconds, and the limit is in the core, which both runtimes share.
if (!IS_DENO) {
  test("a datagram's JSON may come close to 256 MiB, and not pass it", async () => {
    const spec = await load({
      definitions: [{ name: "d", type: "flags", entries: times(64, (bit) => `f${bit}`.padEnd(255, "x")) }],
      "attribute-sets": [{ name: "s", attributes: [{ name: "a", type: "u64", enum: "d" }] }],
      operations: { list: [{ name: "o", value: 16, "attribute-set": "s", dump: {} }] },
    });
    const allFlags = message({ type: 16, flags: 2 }, attribute(1, u32(-1, -1)));
    const json = (count) =>
      dumpToJson(spec, "o", [Buffer.concat(Array(count).fill(allFlags)), message({ type: 3, flags: 2 }, u32(0))]);
    const most = Math.floor(256 * MIB / (json(2).length - json(1).length));
    assert.ok(json(most).length > 256 * MIB - json(1).length);
    assert.match((await failure(() => json(most + 1), DecodeError)).message, /large/);
  });
}

test("a bomb of merge keys is refused before it is expanded", async () => {
  const levels = times(40, (level) => `k${level + 1}: &a${level + 1} { <<: [*a${level}, *a${level}] }`);
  assert.match((await failure(loadYaml(`k0: &a0 { x: 1 }\n${levels.join("\n")}`), SpecError)).message, /aliases/);
});

test("a check stops after 1,000 problems, with an error", async () => {
  const check = (count) =>
    checkSpec({ text: specText(Object.fromEntries(times(count, (index) => [`unheard-of-${index}`, 1]))) });
  const errorsIn = (problems) => problems.filter(({ severity }) => severity === "error").map(({ message }) => message);
  const [within, past] = [await check(1000), await check(1001)];
  assert.deepEqual([within.length, errorsIn(within)], [1000, []]);
  assert.deepEqual([past.length, errorsIn(past)], [1001, ["the check stopped after 1000 problems"]]);
});

test("long runs that a pattern could search again and again are read once", async () => {
  const max = `a${" ".repeat(MIB)}b`;
  assert.equal((await loadAttribute({ checks: { max } })).name, "f");
  assert.throws(() => datagramsIn(Buffer.from("/* ".repeat(300_000))), /word 1 is not hex/);
  assert.equal(datagramsIn(Buffer.from('"\\x01\\x02"\n'.repeat(100_000)))[0].bytes.length, 200_000);
});

test("a long name is cut in a page's file name", async () => {
  const { pages } = await specsAsReference([{ text: specText({ name: "x".repeat(101) }) }]);
  assert.ok(pages.has(`${"x".repeat(100)}.md`));
});

test("--confirm past a day is a usage error", () => {
  const { status, stderr } = nlwasm(["state", "apply", "absent.yaml", "--confirm", "86401"]);
  assert.equal(status, 2);
  assert.match(stderr, /at most 86400/);
});

test.run();
