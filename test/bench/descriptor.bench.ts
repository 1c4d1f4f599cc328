import { Buffer } from "node:buffer";
import { defineDescriptor, fieldMax } from "nlwasm/descriptor";
import { assert } from "../support/harness.ts";
import { TXWD_BODY } from "./descriptor-rtw89.ts";
import { compare, cProgram, timed } from "./measure.ts";

const COUNT = 1_000_000;
const WORK = "1,000,000 descriptors";
const txwd = defineDescriptor({ words: TXWD_BODY });
const [ours, theirs] = [new Uint8Array(COUNT * txwd.size), new Uint8Array(COUNT * txwd.size)];

function tableOf(typeFor) {
  return TXWD_BODY.flatMap((word, index) =>
    Object.entries(word).map(([name, mask]) => {
      const most = fieldMax(mask);
      const column = new (typeFor(most))(COUNT);
      for (let row = 0; row < COUNT; row++) column[row] = Math.imul(row + mask, 0x9e3779b1) >>> 9 & most;
      return { name, column, offset: index * 4, mask: mask | 0, shift: 31 - Math.clz32(mask & -mask) };
    })
  );
}

/** Checks no range, and keeps to 32-bit integers. */
function readModifyWriteRow(table, view: DataView, row: number) {
  for (let index = 0; index < table.length; index++) {
    const { column, offset, mask, shift } = table[index];
    const at = row * 24 + offset;
    view.setInt32(at, view.getInt32(at, true) & ~mask | column[row] << shift & mask, true);
  }
}

function readModifyWrite(table, view: DataView) {
  for (let row = 0; row < COUNT; row++) readModifyWriteRow(table, view, row);
  return COUNT;
}

function buildMany(table) {
  const columns = Object.fromEntries(table.map(({ name, column }) => [name, column]));
  return timed(() => txwd.buildMany(columns, ours).length / txwd.size);
}

async function compareWithDataView(name: string, table) {
  const view = new DataView(theirs.buffer);
  await compare(`${WORK}, ${name}, beside a DataView`, buildMany(table), timed(() => readModifyWrite(table, view)), {
    goal: 0.5,
    rounds: 9,
  });
  assert.equal(Buffer.compare(ours, theirs), 0);
}

// One type of column comes first, while the baseline's loop has seen no other.
await compareWithDataView("32-bit columns", tableOf(() => Uint32Array));
const narrow = tableOf((most) => most > 0xff ? Uint16Array : Uint8Array);
await compareWithDataView("8- and 16-bit columns", narrow);

await compare(`${WORK}, 8- and 16-bit columns, beside C`, buildMany(narrow), cProgram("descriptor-floor"), {
  goal: 2,
  rounds: 7,
  warmUps: 1,
});
