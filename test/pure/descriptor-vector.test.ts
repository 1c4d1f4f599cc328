// The vector module beside the core, which descriptor.test.ts holds to a C program's words.

import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import process from "node:process";
import { defineDescriptor, genmask } from "nlwasm/descriptor";
import { builderFor, coreBuilder } from "../../runtime/descriptor/builder.ts";
import { composeMany } from "../../runtime/descriptor/columns.ts";
import { layOut } from "../../runtime/descriptor/layout.ts";
import { assert, IS_BUN, ROOT, run, scriptCommand, temporaryFolder, test } from "../support/harness.ts";

const UNSIGNED = [Uint8Array, Uint16Array, Uint32Array, BigUint64Array];
const SIGNED = [Int8Array, Int16Array, Int32Array, BigInt64Array];
const vectorBuilder = () => builderFor(Infinity);

let seed = 7;
const below = (end) => ((seed = Math.imul(seed, 1664525) + 1013904223) >>> 8) % end;
const pick = (choices) => choices[below(choices.length)];
const rangeOf = (bits, signed) =>
  signed ? [-(1n << BigInt(bits - 1)), (1n << BigInt(bits - 1)) - 1n] : [0n, (1n << BigInt(bits)) - 1n];

/** The column may be narrower or wider than its field, and differ in sign. `misfits` are values that only it can hold. */
function randomColumn(bits, signed, rows) {
  const type = pick([...UNSIGNED, ...UNSIGNED, ...SIGNED]);
  const [fieldLeast, fieldMost] = rangeOf(bits, signed);
  const [typeLeast, typeMost] = rangeOf(type.BYTES_PER_ELEMENT * 8, SIGNED.includes(type));
  const [least, most] = [fieldLeast > typeLeast ? fieldLeast : typeLeast, fieldMost < typeMost ? fieldMost : typeMost];
  const cast = type.BYTES_PER_ELEMENT === 8 ? BigInt : Number;
  const between = Array.from({ length: 9 }, () => least + (most - least) * BigInt(below(1e6)) / 999_999n);
  const fitting = [least, most, ...between].map(cast);
  const misfits = [least - 1n, most + 1n, typeLeast, typeMost]
    .filter((value) => value >= typeLeast && value <= typeMost && (value < least || value > most)).map(cast);
  const column = new type(rows + 1).subarray(1);
  for (let row = 0; row < rows; row++) column[row] = pick(fitting);
  return { column, misfits };
}

function randomCase(rows, wordCount = 1 + below(6)) {
  const wordBits = Array.from({ length: wordCount }, () => pick([16, 32, 32, 64]));
  const fields = [];
  const words = wordBits.map((size, word) => {
    const named = {};
    for (let low = below(2), bits; low < size && (word === 0 || below(12)); low += bits + below(2)) {
      bits = below(5) ? 1 + below(Math.min(size - low, 20)) : size - low;
      const [name, signed] = [`w${word}b${low}`, below(3) === 0];
      named[name] = { mask: genmask(low + bits - 1, low), signed };
      if (fields.length === 0 || below(8)) fields.push({ name, ...randomColumn(bits, signed, rows) });
    }
    return named;
  });
  const columns = Object.fromEntries(fields.map(({ name, column }) => [name, column]));
  return { definition: { words, wordBits, byteOrder: pick(["little", "big"]) }, fields, columns };
}

function refusalOf(build) {
  try {
    build();
  } catch ({ name, attribute, message }) {
    return { name, attribute, message };
  }
  assert.fail("nothing was refused");
}

test("many rows go to the vector module, and few to the core", () => {
  assert.notEqual(builderFor(256), coreBuilder());
  assert.equal(builderFor(255), coreBuilder());
});

test("both builds give the same bytes, over random layouts, columns and counts", () => {
  for (let round = 0; round < 300; round++) {
    const rows = round % 60 === 1 ? 16_390 : pick([0, 1, 255, 256, 257, 512, 256 + below(600)]);
    const { definition, columns } = randomCase(rows, round % 20 === 0 ? 50 + below(20) : undefined);
    const layout = layOut(definition);
    const expected = composeMany(layout, columns, coreBuilder).slice();
    assert.equal(Buffer.compare(composeMany(layout, columns, vectorBuilder), expected), 0, `round ${round}`);
  }
});

test("both builds refuse the same field and row, and nothing is stored", () => {
  let refused = 0;
  for (let round = 0; round < 400; round++) {
    const rows = round % 80 === 1 ? 9000 : 256 + below(600);
    const { definition, fields, columns } = randomCase(rows, 1 + below(3));
    const spoilable = fields.filter(({ misfits }) => misfits.length > 0);
    if (spoilable.length === 0) continue;
    for (let faults = pick([1, 1, 1, 3]); faults > 0; faults--) {
      const { column, misfits } = pick(spoilable);
      column[below(rows)] = pick(misfits);
    }
    const descriptor = defineDescriptor(definition);
    const target = Buffer.alloc(rows * descriptor.size, 7);
    const expected = refusalOf(() => composeMany(layOut(definition), columns, coreBuilder));
    assert.equal(expected.name, "PolicyError");
    assert.deepEqual(refusalOf(() => descriptor.buildMany(columns, target)), expected);
    assert.ok(target.equals(Buffer.alloc(target.length, 7)));
    refused++;
  }
  assert.ok(refused > 300);
});

test("more than the limit is refused in the same words", () => {
  const layout = layOut({ words: [{ a: 1 }, ...Array.from({ length: 1023 }, () => ({}))] });
  const refusalBy = (builder) => refusalOf(() => composeMany(layout, { a: new Uint8Array(65_537) }, builder));
  assert.match(refusalBy(vectorBuilder).message, /more than the core can hold/);
  assert.deepEqual(refusalBy(vectorBuilder), refusalBy(coreBuilder));
});

test("the core builds everything where the engine refuses vector instructions", () => {
  using folder = temporaryFolder();
  const script = `${folder.path}/build.ts`;
  writeFileSync(
    script,
    `import { builderFor, coreBuilder } from "${ROOT}runtime/descriptor/builder.ts";
    import { defineDescriptor } from "${ROOT}runtime/descriptor/index.ts";
    // V8 has no switch for them, so under Deno and Node the refusal is a stand-in.
    if (${!IS_BUN}) WebAssembly.validate = () => false;
    const a = Uint16Array.from({ length: 1000 }, (_, row) => row);
    const words = new Uint32Array(defineDescriptor({ words: [{ a: 0xfff0 }] }).buildMany({ a }).buffer);
    console.log(builderFor(1000) === coreBuilder(), words.length, words.every((word, row) => word === row << 4));`,
  );
  const [command, ...args] = scriptCommand(script);
  assert.equal(run(command, args, { env: { ...process.env, BUN_JSC_useWasmSIMD: "0" } }), "true 1000 true\n");
});

test.run();
