import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import * as api from "nlwasm/descriptor";
import { inbox, theCore } from "../../runtime/core/core.ts";
import { Fault } from "../../runtime/core/generated/abi.ts";
import { layOut } from "../../runtime/descriptor/layout.ts";
import { TXWD_BODY } from "../bench/descriptor-rtw89.ts";
import { assert, KERNEL_SOURCE, run, temporaryFolder, test, testWith } from "../support/harness.ts";

const { bit, defineDescriptor, fieldFit, fieldGet, fieldMax, fieldPrep, genmask, replaceBits } = api;
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const refuses = (action, attribute, message) => assert.throws(action, { name: "PolicyError", attribute, message });

let seed = 5n;
const randomBits = (bits) => (seed = BigInt.asUintN(64, seed * 6364136223846793005n + 1n)) >> BigInt(64 - bits);
const below = (end) => Number(randomBits(30)) % end;

function randomCase(rows) {
  const wordBits = Array.from({ length: 1 + below(5) }, () => [16, 32, 32, 64][below(4)]);
  const fields = [];
  const words = wordBits.map((size, word) => {
    const named = {};
    for (let low = below(2), bits; low < size; low += bits + below(2)) {
      bits = below(6) ? 1 + below(Math.min(size - low, 20)) : size - low;
      const [name, signed] = [`f${fields.length}`, below(4) === 0];
      const values = Array.from({ length: rows }, (_, row) => {
        const raw = [0n, -1n, 1n << BigInt(bits - 1)][row] ?? randomBits(bits);
        return signed ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw);
      });
      const types = signed
        ? [Int8Array, Int16Array, Int32Array, BigInt64Array]
        : [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
      const fitting = types.filter((type) => type.BYTES_PER_ELEMENT * 8 >= bits);
      const type = fitting[below(fitting.length)];
      const column = type.from(values, type.BYTES_PER_ELEMENT === 8 ? BigInt : Number);
      named[name] = { mask: genmask(low + bits - 1, low), signed };
      fields.push({ name, word, low, bits, values, column });
    }
    return named;
  });
  const valid = fields[below(fields.length)].name;
  return { rows, fields, definition: { words, wordBits, byteOrder: below(2) ? "big" : "little", valid } };
}

function asC({ rows, fields, definition: { wordBits, byteOrder } }) {
  const arrays = fields.map(({ name, values }) => `static const uint64_t ${name}[] = {${values.join("ull,")}ull};`);
  const words = wordBits.map((size, index) => {
    const terms = fields.filter(({ word }) => word === index)
      .map(({ name, low, bits }) => `(${name}[row] & ~0ull >> ${64 - bits}) << ${low}`);
    return `put(${terms.join(" | ")}, ${size}, ${Number(byteOrder === "big")});`;
  });
  return `{ ${arrays.join("\n")} for (int row = 0; row < ${rows}; row++) { ${words.join("\n")} } puts(""); }`;
}

test("words equal those of a C program, over random layouts and values", () => {
  const cases = Array.from({ length: 120 }, (_, index) => randomCase(index === 0 ? 2500 : 1 + below(40)));
  using folder = temporaryFolder();
  writeFileSync(
    `${folder.path}/words.c`,
    `#include <stdint.h>\n#include <stdio.h>
    static void put(uint64_t word, int bits, int big) {
      for (int at = 0; at < bits; at += 8) printf("%02x", (unsigned)(word >> (big ? bits - 8 - at : at) & 255));
    }
    int main(void) { ${cases.map(asC).join("\n")} }`,
  );
  run("gcc", ["-o", `${folder.path}/words`, `${folder.path}/words.c`]);
  const lines = run(`${folder.path}/words`, []).split("\n");
  for (const [index, { rows, fields, definition }] of cases.entries()) {
    const descriptor = defineDescriptor(definition);
    const byName = (valueOf) => Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
    const columns = byName(({ column }) => column);
    const expected = Buffer.from(lines[index], "hex");
    assert.equal(hex(descriptor.buildMany(columns)), lines[index]);
    const target = new Uint8Array(expected.length + 8).fill(0xaa);
    descriptor.buildMany(columns, target, index % 2 ? 3 : 4);
    assert.equal(hex(target), index % 2 ? `aaaaaa${lines[index]}aaaaaaaaaa` : `aaaaaaaa${lines[index]}aaaaaaaa`);
    const parsedColumns = descriptor.parseMany(expected);
    for (const { name, values } of fields) assert.deepEqual([...parsedColumns[name]].map(BigInt), values);

    const shared = new SharedArrayBuffer(descriptor.size + 8);
    const offset = 8 - layOut(definition).lastWord.offset % 8;
    const last = descriptor.build(byName(({ values }) => values.at(-1)), shared, offset);
    assert.equal(hex(last), hex(expected.subarray((rows - 1) * descriptor.size)));
    const parsed = descriptor.parse(shared, offset);
    for (const { name, values } of fields) assert.equal(BigInt(parsed[name]), values.at(-1));
  }
});

test("the bit helpers are right at bits 31 and 63", () => {
  assert.deepEqual([bit(31), genmask(31, 0), bit(32), genmask(63, 0)], [
    2 ** 31,
    2 ** 32 - 1,
    1n << 32n,
    2n ** 64n - 1n,
  ]);
  assert.deepEqual([fieldPrep(genmask(31, 24), 255), fieldPrep(bit(63), 1)], [0xff000000, 1n << 63n]);
  assert.deepEqual([fieldGet(genmask(31, 0), -1), fieldGet(genmask(39, 28), 0xabc0000000n)], [2 ** 32 - 1, 0xabcn]);
  assert.deepEqual([fieldMax(genmask(31, 0)), fieldMax(bit(31)), fieldMax(genmask(63, 60))], [2 ** 32 - 1, 1, 15n]);
  assert.deepEqual([15, 16, -1, 0.5, 2 ** 32].map((value) => fieldFit(0xf0, value)), [
    true,
    false,
    false,
    false,
    false,
  ]);
  assert.deepEqual([replaceBits(0x1234, 0xff, genmask(31, 24)), replaceBits(1n << 40n, 1, 2)], [
    0xff001234,
    2n ** 40n + 2n,
  ]);
  refuses(() => fieldPrep(0xf0, 16), "value", /0 to 15, not 16/);
  refuses(() => fieldGet(0b101, 1), "mask", /not contiguous/);
  refuses(() => genmask(3, 4), "", /bits 3 to 4/);
});

test("a bad definition is refused by name", () => {
  for (
    const [definition, attribute, message] of [
      [{ words: [{ a: 3, b: 6 }] }, "b", /overlaps "a"/],
      [{ words: [{ a: 0 }] }, "a", /is empty/],
      [{ words: [{ a: 0x80000001 }] }, "a", /not contiguous/],
      [{ words: [{ a: 1 << 31 }] }, "a", /unsigned/],
      [{ words: [{ a: bit(16) }], wordBits: 16 }, "a", /outside its 16-bit word/],
      [{ words: [{ a: 1 }, { a: 1 }] }, "a", /twice/],
      [{ words: [{ own: 1 }], valid: "owm" }, "valid", /did you mean "own"/],
      [{ words: [{}], wordBits: 8 }, "wordBits", /16, 32 or 64/],
      [{ words: [{}], byteorder: "big" }, "byteorder", /did you mean/],
      [{ words: [] }, "words", /at least one/],
    ]
  ) refuses(() => defineDescriptor(definition), attribute, message);
});

test("a bad value is refused by field and row, and nothing is stored", () => {
  const descriptor = defineDescriptor({
    words: [{ size: genmask(13, 0), delta: { mask: genmask(19, 16), signed: true } }, { address: genmask(63, 0) }],
    wordBits: [32, 64],
  });
  const target = new Uint8Array(5000 * descriptor.size).fill(7);
  const size = new Uint32Array(5000).fill(1);
  size[4321] = 2 ** 31;
  refuses(() => descriptor.buildMany({ size }, target), "size[4321]", /0 to 16383, not 2147483648/);
  refuses(() => descriptor.buildMany({ address: Int8Array.of(0, -1) }, target), "address[1]", /not -1/);
  refuses(() => descriptor.buildMany({ size, delta: new Int8Array(1) }, target), "delta", /has 1 rows/);
  refuses(() => descriptor.buildMany({ size: new Float64Array(1) }, target), "size", /typed array of integers/);
  for (const bad of [16384, -1, 1.5, "1", null]) {
    refuses(() => descriptor.build({ size: bad }, target), "size", /16383/);
  }
  for (const delta of [8, -9, 2n ** 64n - 1n]) refuses(() => descriptor.build({ delta }, target), "delta", /-8 to 7/);
  refuses(() => descriptor.build({ address: 2n ** 64n }, target), "address", /not 18446744073709551616/);
  refuses(() => descriptor.build({ address: 2 ** 60 }, target), "address", /a bigint/);
  refuses(() => descriptor.build({ sise: 1 }, target), "sise", /did you mean "size"/);
  refuses(() => descriptor.build({}, target, target.length - 1), "buffer", /too few/);
  refuses(() => descriptor.parseMany(target, 1), "buffer", /ends within/);
  assert.ok(target.every((byte) => byte === 7));
  assert.equal(hex(descriptor.buildMany({ delta: new Int8Array(9) })), "00".repeat(9 * 12));
});

test("the core refuses a damaged layout", () => {
  const { record } = layOut({ words: [{ a: 0x0f, b: 0xf0 }, { c: 1 }] });
  const check = (bytes) => theCore().checkDescriptorLayout(inbox.fill(bytes), bytes.length);
  assert.equal(check(record), Fault.None);
  for (let length = 0; length < record.length; length++) assert.equal(check(record.slice(0, length)), Fault.BadTables);
  // The size, the count, masks, offsets and widths.
  for (const [at, byte] of [[0, 7], [4, 4], [8, 0], [8, 5], [8, 31], [12, 1], [16, 4], [20, 3], [48, 2], [51, 255]]) {
    assert.equal(check(record.with(at, byte)), Fault.BadTables, `byte ${at}`);
  }
});

test("an rtw89 TX descriptor body has its fields in place", () => {
  const bytes = defineDescriptor({ words: TXWD_BODY })
    .build({ wdInfoEn: true, channelDma: 8, macid: 1, qsel: 0x12, txpktSize: 1500, swSeq: 7 });
  assert.equal(hex(bytes), "0000480000000000dc052401070000000000000000000000");
});

const TXRX = KERNEL_SOURCE && `${KERNEL_SOURCE}/drivers/net/wireless/realtek/rtw89/txrx.h`;
testWith([TXRX], "the rtw89 masks are the driver's", () => {
  const header = readFileSync(TXRX, "utf8");
  for (const [index, word] of TXWD_BODY.entries()) {
    for (const [name, mask] of Object.entries(word)) {
      const macro = `RTW89_TXWD_BODY${index}_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
      const [, high, low = high] = new RegExp(`${macro} (?:GENMASK|BIT)\\((\\d+)(?:, (\\d+))?`).exec(header);
      assert.equal(mask, genmask(Number(high), Number(low)), macro);
    }
  }
});

test.run();
