import { Buffer } from "node:buffer";
import fc from "fast-check";
import { DecodeError, NlwasmError, PolicyError, SpecError } from "nlwasm";
import { loadSpec } from "nlwasm/spec";
import rtRoute from "nlwasm/specs/rt-route";
import { fingerprint, isSame } from "../../runtime/base/equality.ts";
import { BUNDLED } from "../../runtime/cli/generated/bundled.ts";
import { Schema } from "../../runtime/codec/schema.ts";
import { Read } from "../../runtime/core/generated/abi.ts";
import { sealTables } from "../../runtime/spec/compile.ts";
import { decode, decodeAll, decodeJson, encode } from "../support/codec.ts";
import { assert, failure, ROOT, test } from "../support/harness.ts";
import { attribute, concat, message, u32 } from "../support/wire.ts";

const SEED = 20261224;
const spec = await loadSpec(`${ROOT}test/fixtures/every-type.yaml`);
const check = (property, numRuns) => fc.assert(property, { seed: SEED, numRuns });

const unsigned = (bits) => fc.integer({ min: 0, max: 2 ** bits - 1 });
const signed = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const u64 = fc.bigInt({ min: 0n, max: 2n ** 64n - 1n });
const s64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const anyText = fc.string({ unit: "binary" }).map((text) => text.replaceAll("\0", ""));
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const all = (fields) => fc.record(fields, { noNullPrototype: true });
const mac = bytes(6).map((octets) => Buffer.from(octets).toString("hex").match(/../g).join(":"));
const point = all({ x: signed(16), port: unsigned(16), mac });
// The URL parser shortens an IPv6 address as the core must. A first group keeps it clear of the IPv4 forms.
const ipv6 = fc.array(fc.oneof(fc.constant(0), unsigned(16)), { minLength: 7, maxLength: 7 })
  .map((groups) =>
    new URL(`http://[${[1, ...groups].map((group) => group.toString(16)).join(":")}]`).hostname.slice(1, -1)
  );
const row = some({ id: unsigned(32) });
const subMessage = fc.oneof(
  fc.constant({}),
  all({ kind: fc.constant("rows"), options: row }),
  all({ options: point, kind: fc.constant("point") }),
  all({ kind: fc.constant("unlisted"), options: fc.uint8Array() }),
);

function values(depth) {
  const fields = some({
    aU8: unsigned(8),
    aU16: unsigned(16),
    aU32: unsigned(32),
    aU64: u64,
    aS8: signed(8),
    aS16: signed(16),
    aS32: signed(32),
    aS64: s64,
    aUint: u64,
    aSint: s64,
    on: fc.constant(true),
    label: anyText,
    blob: fc.uint8Array(),
    ip: fc.oneof(fc.ipV4(), ipv6),
    uuid: fc.uuid(),
    colour: fc.constantFrom("red", "green", "blue", 200),
    mood: fc.subarray(["calm", "loud", "top", 48]),
    wideMood: fc.subarray(["low", "highest", 2n ** 40n]),
    point,
    packed: fc.array(signed(16)),
    tags: fc.array(anyText, { minLength: 1 }),
    rows: fc.array(row),
    gateways: fc.array(fc.ipV4()),
    rule: all({ outer: unsigned(14), inner: unsigned(14), id: unsigned(32) }),
    hops: fc.array(all({ weight: unsigned(16), id: unsigned(32) })),
    shownHex: unsigned(32),
    $unknown: fc.array(all({ type: fc.constant(999), bytes: fc.uint8Array() }), { minLength: 1 }),
    ...depth > 0 && { child: values(depth - 1) },
  });
  return fc.tuple(fields, subMessage).map(([left, right]) => ({ ...left, ...right }));
}

const messages = values(2).map((value) => encode(spec, "plain", value));
const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(unsigned(8), fc.constantFrom(0, 3, 4, 255))), {
  minLength: 1,
  maxLength: 8,
});

function edited(original, changes) {
  const copy = original.slice();
  for (const [position, byte] of changes) copy[position % copy.length] = byte;
  return copy;
}

/** Gives the result or the error. A trap is a WebAssembly.RuntimeError, and so fails the test. */
function outcome(action, errorClass) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof errorClass)) throw error;
    return error;
  }
}

test("values survive encoding and decoding, as objects and through JSON", () => {
  check(
    fc.property(values(2), (value) => {
      const encoded = encode(spec, "plain", value);
      assert.deepEqual(decode(spec, "plain", encoded), value);
      assert.deepEqual(decode(spec, "plain", encode(spec, "plain", decodeJson(spec, "plain", encoded), "json")), value);
    }),
    1000,
  );
});

test("a string of any bytes survives, as an object and through JSON", () => {
  const octet = fc.oneof(
    fc.integer({ min: 1, max: 255 }),
    fc.constantFrom(0x80, 0x9f, 0xa0, 0xbf, 0xc2, 0xe0, 0xed, 0xf0, 0xf4),
  );
  check(
    fc.property(fc.array(octet), (octets) => {
      const original = message({ type: 16, flags: 1 }, attribute(12, octets, [0]));
      const json = decodeJson(spec, "plain", original);
      assert.deepEqual(JSON.parse(json), decode(spec, "plain", original));
      assert.deepEqual(encode(spec, "plain", JSON.parse(json)), original);
      assert.deepEqual(encode(spec, "plain", json, "json"), original);
    }),
    3000,
  );
});

test("a message cut short anywhere is a DecodeError", async () => {
  for (const whole of fc.sample(messages, { seed: SEED, numRuns: 10 })) {
    for (let length = 1; length < whole.length; length++) {
      await failure(() => decode(spec, "plain", whole.subarray(0, length)), DecodeError);
    }
  }
});

test("mutated bytes decode or give a DecodeError, whatever lies behind them in memory", () => {
  check(
    fc.property(messages, edits, fc.nat(), fc.boolean(), (original, changes, cut, isCut) => {
      let mutated = edited(original, changes);
      if (isCut) {
        const length = 16 + cut % (mutated.length - 15);
        mutated = concat(u32(length), mutated.subarray(4, length));
      }
      // The inbox keeps what came before, so a read past the end would show as a difference.
      const [first, second] = [0x00, 0xff].map((filler) => {
        outcome(() => decode(spec, "plain", new Uint8Array(mutated.length + 64).fill(filler)), DecodeError);
        const result = outcome(() => decode(spec, "plain", mutated), DecodeError);
        return result instanceof DecodeError ? result.offset : result;
      });
      assert.deepEqual(first, second);
      if (typeof first === "number") return assert.ok(first <= mutated.length);
      for (const line of decodeJson(spec, "plain", mutated).split("\n").slice(0, -1)) assert.ok(JSON.parse(line));
    }),
    5000,
  );
});

test("mutated JSON is encoded or refused, and accepted only if it is JSON", () => {
  check(
    fc.property(messages, edits, (original, changes) => {
      const json = new TextDecoder().decode(
        edited(new TextEncoder().encode(decodeJson(spec, "plain", original)), changes),
      );
      if (!(outcome(() => encode(spec, "plain", json, "json"), PolicyError) instanceof PolicyError)) {
        assert.ok(JSON.parse(json));
      }
    }),
    3000,
  );
});

test("any JavaScript value in any field is encoded or refused", () => {
  const keys = [
    "aU8",
    "aSint",
    "label",
    "ip",
    "mood",
    "bits",
    "point",
    "packed",
    "child",
    "rows",
    "rule",
    "options",
    "hops",
    "$unknown",
  ];
  const key = fc.constantFrom(...keys, "id", "value", "type", "bytes", "outer", "kind");
  const anything = fc.anything({
    key,
    withBigInt: true,
    withTypedArray: true,
    withMap: true,
    withDate: true,
    withSparseArray: true,
  });
  check(
    fc.property(fc.dictionary(fc.constantFrom(...keys), anything, { maxKeys: 2 }), (request) => {
      const result = outcome(() => encode(spec, "plain", request), PolicyError);
      assert.ok(result instanceof PolicyError || result.length % 4 === 0);
    }),
    3000,
  );
});

test("every bundled spec passes the check of tables, which the modules spare themselves", async () => {
  for (const [name, load] of BUNDLED) assert.equal(Schema.of({ ...(await load()).default }).name, name);
});

test("damaged tables are refused, and those with a forged checksum cannot make the core trap", () => {
  const tables = new Uint8Array(Buffer.from(spec.tables, "base64"));
  const withTables = (changed) => ({ name: "forged", tables: Buffer.from(changed).toString("base64") });
  check(
    fc.property(edits, values(1), (changes, value) => {
      const damaged = edited(tables, changes);
      fc.pre(Buffer.compare(damaged, tables) !== 0);
      assert.ok(outcome(() => encode(withTables(damaged), "plain", {}), SpecError) instanceof SpecError);
      const forged = withTables(sealTables(damaged));
      const original = encode(spec, "plain", value);
      outcome(() => encode(forged, "plain", value), NlwasmError);
      outcome(() => decodeAll(forged, "plain", [original], Read.Dump | Read.Join), NlwasmError);
      outcome(() => decodeAll(forged, "plain", [original], Read.Json), NlwasmError);
      outcome(() => decodeAll(forged, "plain", [concat(original, original)], Read.Dump | Read.Json), NlwasmError);
    }),
    2000,
  );
});

test("a dump of similar messages has the JSON that each has alone", () => {
  const address = (family) => bytes(family === 2 ? 4 : 16);
  const routes = fc.constantFrom(2, 10).chain((family) =>
    fc.array(
      fc.tuple(fc.nat(1), address(family), unsigned(32), unsigned(8), fc.constantFrom(4, 6, 6, 6, 99), fc.nat(1)).map(
        ([length, dst, metric, preference, type, hop]) =>
          message(
            { type: 24 },
            [family, length, 0, 0, 254, 3, 0, 1, 0, 0, 0, 0],
            attribute(1, dst),
            attribute(type, u32(metric)),
            attribute(4, u32(7)),
            attribute(20, [preference]),
            attribute(8, attribute(2, u32(hop))),
          ),
      ),
      { minLength: 1, maxLength: 40, size: "max" },
    )
  );
  check(
    fc.property(routes, (all) => {
      const dumped = decodeAll(rtRoute, "getroute", [concat(...all, message({ type: 3 }))], Read.Dump | Read.Json);
      assert.equal(dumped, `[${all.map((one) => decodeJson(rtRoute, "getroute", one).trim()).join(",")}]`);
    }),
    500,
  );
});

test("two values are the same just when their fingerprints are", () => {
  const leaf = fc.constantFrom(
    undefined,
    null,
    0,
    -0,
    1,
    NaN,
    "",
    "1",
    false,
    1n,
    Uint8Array.of(1),
    new Date(1),
    [],
    {},
  );
  const within = (inner) =>
    fc.oneof(inner, fc.array(inner, { maxLength: 1 }), fc.dictionary(fc.constantFrom("a", "b", "valueOf"), inner));
  const value = fc.array(within(within(leaf)), { minLength: 1, maxLength: 1 });
  let sameCount = 0;
  check(
    fc.property(value, value, fc.constantFrom(undefined, new Set(["b"])), (one, other, ignored) => {
      const isExpected = fingerprint(one, ignored) === fingerprint(other, ignored);
      sameCount += Number(isExpected);
      assert.equal(isSame(one, other, ignored), isExpected);
      assert.ok(isSame(one, structuredClone(one), ignored));
    }),
    5000,
  );
  assert.ok(sameCount > 50, `only ${sameCount} pairs were the same`);
});

test.run();
