import { readFileSync } from "node:fs";
import { DecodeError, PolicyError, toJson } from "nlwasm";
import { specFromTables } from "nlwasm/codec";
import { loadSpec } from "nlwasm/spec";
import releasedModule from "../fixtures/release/every-type.ts";
import { decode, decodeJson, encode } from "../support/codec.ts";
import { assert, failure, ROOT, test } from "../support/harness.ts";
import { attribute, concat, message, NESTED, text, u16, u32, u64 } from "../support/wire.ts";

const spec = await loadSpec(`${ROOT}test/fixtures/every-type.yaml`);
const plain = (...attributes) => message({ type: 16, flags: 1 }, ...attributes);
const POINT = { x: -2, port: 80, mac: "02:00:00:00:00:ff" };
const POINT_BYTES = [0xfe, 0xff, 0, 0, 0, 80, 2, 0, 0, 0, 0, 0xff];

// A value, its bytes, and its ynl JSON where that is not just the value under the spec's names.
const CASES = [
  [{ aU8: 255 }, attribute(1, [255]), '{"a-u8":255}'],
  [{ aU64: 2n ** 64n - 1n }, attribute(4, u64(2n ** 64n - 1n)), '{"a-u64":18446744073709551615}'],
  [{ aS16: -2 }, attribute(6, [0xff, 0xfe]), '{"a-s16":-2}'],
  [{ aS64: -(2n ** 63n) }, attribute(8, u64(2n ** 63n)), '{"a-s64":-9223372036854775808}'],
  [{ aUint: 5n }, attribute(9, u32(5)), '{"a-uint":5}'],
  [{ aUint: 2n ** 32n }, attribute(9, u64(2n ** 32n)), '{"a-uint":4294967296}'],
  [{ aSint: -1n }, attribute(10, u32(-1)), '{"a-sint":-1}'],
  [{ aSint: 2n ** 31n }, attribute(10, u64(2n ** 31n)), '{"a-sint":2147483648}'],
  [{ on: true }, attribute(11)],
  [{ label: 'é"\\😀' }, attribute(12, text('é"\\😀'))],
  [{ label: "\x1b\u009b\udcff" }, attribute(12, [0x1b, 0xc2, 0x9b, 0xff, 0]), '{"label":"\\u001b\\u009b\\udcff"}'],
  [{ blob: Uint8Array.of(1, 0xab) }, attribute(13, [1, 0xab])],
  [{ ip: "192.0.2.1" }, attribute(14, [192, 0, 2, 1])],
  [{ ip: "2001:db8::1:0:0:1" }, attribute(14, [0x20, 1, 0xd, 0xb8, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1])],
  [{ ip: "::ffff:1.2.3.4" }, attribute(14, new Uint8Array(10), [255, 255, 1, 2, 3, 4])],
  [{ uuid: "01010101-0101-0101-0101-010101010101" }, attribute(15, new Uint8Array(16).fill(1))],
  [{ colour: "blue" }, attribute(16, [7])],
  [{ colour: 3 }, attribute(16, [3])],
  [{ mood: ["calm", "top", 12] }, attribute(17, u32(0x8000000d))],
  [{ wideMood: ["highest", 2n] }, attribute(18, u64(2n ** 63n + 2n)), '{"wide-mood":["highest",2]}'],
  [{ bits: { value: ["loud"], selector: ["calm", "loud"] } }, attribute(19, u32(2, 3))],
  [{ point: POINT }, attribute(20, POINT_BYTES)],
  [{ packed: [1, -1, 3] }, attribute(21, u16(1, -1, 3))],
  [{ tags: ["a", ""] }, concat(attribute(22, text("a")), attribute(22, text("")))],
  [{ child: { child: {} } }, attribute(23 | NESTED, attribute(23 | NESTED))],
  [
    { rows: [{ id: 9 }, {}] },
    attribute(24 | NESTED, attribute(1 | NESTED, attribute(0, u32(9))), attribute(2 | NESTED)),
    '{"rows":[{"1":{"id":9}},{"2":{}}]}',
  ],
  [{ gateways: ["10.0.0.1"] }, attribute(25 | NESTED, attribute(1, [10, 0, 0, 1]))],
  [
    { rule: { outer: 3, inner: 0, id: 1 } },
    attribute(26 | NESTED, attribute(3 | NESTED, attribute(NESTED, attribute(0, u32(1))))),
  ],
  [
    { options: { ...POINT, id: 4 }, kind: "both" },
    concat(attribute(27, POINT_BYTES, attribute(0, u32(4))), attribute(28, text("both"))),
  ],
  [{ options: {}, kind: "nothing" }, concat(attribute(27), attribute(28, text("nothing")))],
  [{ options: Uint8Array.of(1, 2), kind: "new" }, concat(attribute(27, [1, 2]), attribute(28, text("new")))],
  [
    { colour: "blue", rows: [{ byColour: POINT }] },
    concat(attribute(16, [7]), attribute(24 | NESTED, attribute(1 | NESTED, attribute(1, POINT_BYTES)))),
    `{"colour":"blue","rows":[{"1":{"by-colour":${toJson(POINT)}}}]}`,
  ],
  [{ hops: [{ weight: 2, id: 1 }, { weight: 0 }] }, attribute(30, u16(12, 2), attribute(0, u32(1)), u16(4, 0))],
  [JSON.parse('{"__proto__":1}'), attribute(36, [1])],
  [{ 'odd"\\name`${x}': 1 }, attribute(37, [1])],
  [{ shownHex: 31 }, attribute(38, u32(31)), '{"shown-hex":"0x1f"}'],
  [
    { $unknown: [{ type: 99, bytes: Uint8Array.of(1) }, { type: 99, bytes: attribute(2, [3]), nested: true }] },
    concat(attribute(99, [1]), attribute(99 | NESTED, attribute(2, [3]))),
    '{"UnknownAttr(99)":["01",{"UnknownAttr(2)":"03"}]}',
  ],
];

for (const [value, bytes, json = toJson(value)] of CASES) {
  test(`${json} has its bytes, both ways and in both notations`, () => {
    assert.deepEqual(encode(spec, "plain", value), plain(bytes));
    assert.deepEqual(encode(spec, "plain", json, "json"), plain(bytes));
    assert.deepEqual(decode(spec, "plain", plain(bytes)), value);
    assert.equal(decodeJson(spec, "plain", plain(bytes)), `${json}\n`);
  });
}

test("tables and a module that the release compiled give the same bytes and values", () => {
  const releasedTables = specFromTables(readFileSync(`${ROOT}test/fixtures/release/every-type.nlwt`));
  for (const released of [releasedTables, releasedModule]) {
    for (const [value, bytes, json = toJson(value)] of CASES) {
      assert.deepEqual(encode(released, "plain", value), plain(bytes));
      assert.deepEqual(encode(released, "plain", json, "json"), plain(bytes));
      assert.deepEqual(decode(released, "plain", plain(bytes)), value);
      assert.equal(decodeJson(released, "plain", plain(bytes)), `${json}\n`);
    }
    assert.throws(() => encode(released, "plain", { ranged: 6 }), PolicyError);
  }
});

test("requests take other spellings of the same value", () => {
  const same = (left, right) => assert.deepEqual(encode(spec, "plain", left), encode(spec, "plain", right));
  same({ aU64: 5, aU8: 5n, on: false, label: undefined }, { aU64: 5n, aU8: 5 });
  same({ ip: "2001:DB8:0:0:0:0:0.0.0.1" }, { ip: "2001:db8::1" });
  same({ ip: Uint8Array.of(1, 2, 3, 4), mood: "loud" }, { ip: "1.2.3.4", mood: 2 });
  same({ point: { mac: "2-0-0-0-0-FF" }, packed: Int16Array.of(-1) }, { point: { mac: POINT.mac }, packed: [-1] });
  assert.deepEqual(
    encode(spec, "plain", '{"rows": [{"id": 9}]}', "json"),
    encode(spec, "plain", { rows: [{ id: 9 }] }),
  );
});

test("an attribute wins over a member of the same name, and a request fills both where it can", () => {
  const header = (table) => concat([table], new Uint8Array(15));
  const headed = (...parts) => message({ type: 17, flags: 1 }, ...parts);
  assert.deepEqual(encode(spec, "headed", { table: 7 }), headed(header(7), attribute(29, u32(7))));
  assert.deepEqual(encode(spec, "headed", { table: 1000 }), headed(header(0), attribute(29, u32(1000))));
  assert.equal(decode(spec, "headed", headed(header(252), attribute(29, u32(1000)))).table, 1000);
  assert.equal(decode(spec, "headed", headed(header(252))).table, 252);
});

test("replies from a newer or older kernel still decode", () => {
  const read = (...attributes) => decode(spec, "plain", plain(...attributes));
  assert.deepEqual(read(attribute(3, [7]), attribute(1, u32(9))), { aU8: 9, aU32: 7 });
  assert.deepEqual(read(attribute(1, u32(300))), { $unknown: [{ type: 1, bytes: u32(300) }] });
  assert.deepEqual(read(attribute(14, [1, 2, 3])), { $unknown: [{ type: 14, bytes: Uint8Array.of(1, 2, 3) }] });
  assert.deepEqual(read(attribute(20, POINT_BYTES.slice(0, 7))), { point: { x: -2, port: 80 } });
  assert.deepEqual(read(attribute(20, POINT_BYTES, u32(1))), { point: { ...POINT, $extra: u32(1) } });
  assert.deepEqual(read(attribute(23, attribute(1, [1])), attribute(35)), { child: { aU8: 1 } });
  assert.deepEqual(read(attribute(1, [1]), attribute(1, [2]), attribute(31, u32(99))), { aU8: 2, ranged: 99 });
  assert.deepEqual(read(attribute(12, [0x61])), { label: "a" });
});

test("a struct that is longer than its spec is written back whole", () => {
  const longer = plain(attribute(20, POINT_BYTES, u32(1)));
  const written = encode(spec, "plain", decode(spec, "plain", longer));
  assert.deepEqual(written.slice(20), longer.slice(20));
});

test("decoded bytes are a copy", () => {
  const { blob } = decode(spec, "plain", plain(attribute(13, [1, 2, 3])));
  decode(spec, "plain", plain(attribute(13, [9, 9, 9])));
  assert.deepEqual([blob, blob.buffer.byteLength], [Uint8Array.of(1, 2, 3), 3]);
});

const nested = (depth) => depth === 0 ? {} : { child: nested(depth - 1) };
const circular = {};
circular.child = circular;

const REFUSED = [
  [{ aU8: 256 }, "aU8", /from 0 to 255/],
  [{ aU32: -1 }, "aU32", /from 0 to 4294967295/],
  [{ aS8: 128 }, "aS8", /from -128 to 127/],
  [{ aS64: 2n ** 63n }, "aS64", /from -9223372036854775808 to/],
  [{ aU64: 2n ** 64n }, "aU64", /64 bits/],
  [{ aU64: 2 ** 53 }, "aU64", /use a bigint/],
  [{ aU8: 1.5 }, "aU8", /integer/],
  [{ aU8: NaN }, "aU8", /integer/],
  [{ aU8: "1" }, "aU8", /integer/],
  [{ aU8: null }, "aU8", /integer/],
  [{ au8: 1 }, "au8", /not a known key; did you mean "aU8"/],
  [{ "a-u8": 1 }, "a-u8", /did you mean "aU8"/],
  [{ on: 1 }, "on", /true or false/],
  [{ label: "a\0b" }, "label", /NUL/],
  [{ blob: "cafe" }, "blob", /Uint8Array/],
  ...[
    "1.2.3",
    "1.2.3.256",
    "01.2.3.4",
    "1::2::3",
    ":1",
    "1:2:3:4:5:6:7",
    "1:2:3:4::5:6:7:8",
    "12345::",
    "",
    "1.2.3.4/8",
  ]
    .map((ip) => [{ ip }, "ip", /IPv4 or IPv6 address/]),
  [{ point: { mac: "02:00" } }, "point.mac", /6 bytes long, not 2/],
  [{ colour: "bleu" }, "colour", /no value "bleu".*blue/],
  [{ mood: ["calm", "quiet"] }, "mood[1]", /no value "quiet"/],
  [{ bits: { value: 3, selector: 1 } }, "bits", /selector lacks/],
  [{ tags: "a" }, "tags", /array/],
  [{ rows: [{}, { id: true }] }, "rows[1].id", /integer/],
  [{ rule: { outer: 1 } }, "rule.inner", /required/],
  [{ options: { id: 1 } }, "options", /selector/],
  [{ child: new Map() }, "child", /object/],
  [{ ranged: -6 }, "ranged", /from -5 to 5/],
  [{ masked: 4 }, "masked", /mask/],
  [{ key: new Uint8Array(7) }, "key", /8 bytes long, not 7/],
  [{ short: "éééé" }, "short", /at most 7 bytes long, not 8/],
  [{ short: "" }, "short", /at least 1/],
  [{ pad: new Uint8Array(4) }, "pad", /reserved/],
  [{ $unknown: [{ type: 0x4000, bytes: new Uint8Array(0) }] }, "$unknown[0].type", /16383/],
  [{ blob: new Uint8Array(65532) }, "blob", /16-bit length/],
  [{ child: { tags: Array(2000).fill("x".repeat(30)) } }, "child", /16-bit length/],
  [nested(10), Array(10).fill("child").join("."), /nested too deeply/],
  [circular, "", /holds itself/],
  [[], "", /the request must be an object/],
];

test("a bad request is refused, with its path and the cause", async () => {
  for (const [request, path, reason] of REFUSED) {
    const error = await failure(() => encode(spec, "plain", request), PolicyError);
    assert.equal(error.attribute, path);
    assert.match(error.message, reason);
  }
});

test("the limits themselves are accepted", () => {
  for (
    const request of [nested(9), { blob: new Uint8Array(65531) }, { short: "1234567", ranged: -5, masked: 0x80000003 }]
  ) {
    assert.deepEqual(decode(spec, "plain", encode(spec, "plain", request)), request);
  }
});

test("an error never shows a value that could be a key", async () => {
  for (
    const [request, notation] of [[{ key: "c2VjcmV0IQ" }], ['{"key": "c2VjcmV0IQ"}', "json"], [
      '{"key": c2VjcmV0IQ',
      "json",
    ]]
  ) {
    const error = await failure(() => encode(spec, "plain", request, notation), PolicyError);
    assert.doesNotMatch(error.stack, /c2VjcmV0IQ/);
  }
});

test("malformed bytes are reported with their offset and path", async () => {
  const overlong = plain(attribute(1, [1]), attribute(23, u16(9, 1), [1, 0, 0, 0]));
  const error = await failure(() => decode(spec, "plain", overlong), DecodeError);
  assert.equal(error.offset, 28);
  assert.match(error.message, /at byte 28, in child/);
  const deep = Array.from({ length: 5000 }).reduce((inner) => attribute(23, inner), []);
  assert.match((await failure(() => decode(spec, "plain", plain(deep)), DecodeError)).message, /nested too deeply/);
});

test("toJson writes bigints exactly, and bytes as hex", () => {
  const value = {
    big: 2n ** 64n - 1n,
    bytes: Uint8Array.of(1, 255),
    column: Uint32Array.of(7),
    none: undefined,
    at: new Date(0),
  };
  assert.equal(
    toJson(value),
    '{"big":18446744073709551615,"bytes":"01ff","column":[7],"at":"1970-01-01T00:00:00.000Z"}',
  );
  const ordinary = { a: [1, { b: null }, []], c: {} };
  assert.equal(toJson(ordinary, { indent: 2 }), JSON.stringify(ordinary, null, 2));
});

test.run();
