import { loadSpec } from "nlwasm/spec";
import { Read } from "../../runtime/core/generated/abi.ts";
import { decodeAll } from "../support/codec.ts";
import { assert, test } from "../support/harness.ts";
import { attribute, concat, message, text, u32 } from "../support/wire.ts";

const spec = await loadSpec({
  text: `
name: shelves
protocol: netlink-raw
protonum: 31
attribute-sets:
  - name: shelf
    attributes:
      - { name: id, type: u32 }
      - { name: label, type: string }
      - { name: boxes, type: indexed-array, sub-type: nest, nested-attributes: box, x-nlwasm-join: { key: name } }
      - { name: rows, type: indexed-array, sub-type: nest, nested-attributes: box, x-nlwasm-join: index, x-nlwasm-index: row }
  - name: box
    attributes:
      - { name: name, type: string }
      - { name: items, type: indexed-array, sub-type: u32, x-nlwasm-join: append }
operations:
  list:
    - { name: list, value: 16, attribute-set: shelf, dump: { x-nlwasm-join: { key: id } } }
`,
});

const items = (...values) => attribute(2, ...values.map((value) => attribute(0, u32(value))));
const box = (name, ...values) => attribute(0, attribute(1, text(name)), items(...values));
const piece = (...attributes) => message({ type: 16, flags: 2 }, ...attributes);
const done = (errno = 0) => message({ type: 3, flags: 2 }, u32(-errno));
const PIECES = [
  piece(attribute(1, u32(1)), attribute(2, text("one")), attribute(3, box("a", 1), box("b", 2))),
  piece(attribute(1, u32(1)), attribute(3, box("b", 3))),
  piece(attribute(3, box("b", 4), box("c"))),
  piece(attribute(1, u32(2)), attribute(4, attribute(0, items(1)))),
  piece(attribute(1, u32(2)), attribute(4, attribute(0, items(2)), attribute(3, items(3)))),
];
const JOINED = [
  {
    id: 1,
    label: "one",
    boxes: [{ name: "a", items: [1] }, { name: "b", items: [2, 3, 4] }, { name: "c", items: [] }],
  },
  { id: 2, rows: [{ row: 0, items: [1, 2] }, { row: 3, items: [3] }] },
];

test("pieces are joined by key, by index and by appending, however they fall into datagrams", () => {
  const all = [...PIECES, done()];
  for (let cuts = 0; cuts < 2 ** PIECES.length; cuts++) {
    const datagrams = [all[0]];
    all.slice(1).forEach((next, index) => datagrams.push(cuts >> index & 1 ? next : concat(datagrams.pop(), next)));
    assert.deepEqual(decodeAll(spec, "list", datagrams, Read.Dump | Read.Join), JOINED);
  }
});

test("JSON is joined too", () => {
  const [first] = JSON.parse(decodeAll(spec, "list", [...PIECES, done()], Read.Dump | Read.Join | Read.Json));
  assert.deepEqual(first.boxes, JOINED[0].boxes.map((entry) => ({ 0: entry })));
});

test("without joining, each message is an object", () => {
  assert.deepEqual(decodeAll(spec, "list", [...PIECES, done()], Read.Dump).map(({ id }) => id), [
    1,
    1,
    undefined,
    2,
    2,
  ]);
});

test("an object whose dump ends in an error is not passed off as whole", () => {
  assert.deepEqual(decodeAll(spec, "list", [...PIECES, done(90)], Read.Dump | Read.Join), JOINED.slice(0, 1));
});

test.run();
