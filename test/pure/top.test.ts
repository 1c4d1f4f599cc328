import stringWidth from "string-width";
import { countCell, graphCell, rateCell } from "../../runtime/cli/commands/top/cells.ts";
import { clip, layOut } from "../../runtime/cli/commands/top/layout.ts";
import { Meter } from "../../runtime/cli/commands/top/meter.ts";
import { Part } from "../../runtime/cli/commands/top/part.ts";
import { textOf } from "../../runtime/base/text-table.ts";
import { assert, nlwasm, test } from "../support/harness.ts";

const section = (noun, count) => ({
  columns: [{ heading: "NAME" }, { heading: "RX", width: 8 }, { heading: "MORE", spare: 1 }],
  count,
  noun,
  rows: (most) => Array.from({ length: Math.min(most, count) }, (_, at) => [`網路🙂e\u0301${at}`, rateCell(at), noun]),
});

test("a rate is the rise over the time, and there is none across a reset, a gap or a new owner of the key", () => {
  const meter = new Meter();
  const read = (count, atMs) => (meter.startRound(), meter.rates("a", [count, 7n], atMs));
  assert.equal(read(2n ** 60n, 0), undefined);
  assert.deepEqual(read(2n ** 60n + 3n, 500), [6, 0]);
  assert.equal(read(10n, 1000), undefined);
  assert.deepEqual(read(30n, 3000), [10, 0]);
  meter.startRound();
  assert.equal(read(9000n, 4000), undefined);
  meter.forget("a");
  assert.equal(read(10n ** 12n, 5000), undefined);
});

test("figures keep their width, and round into the next unit", () => {
  assert.deepEqual([124_990, 1540, 0, undefined].map((bytes) => textOf(rateCell(bytes))), [
    "   1mbit",
    "12.3kbit",
    "       0",
    "       -",
  ]);
  assert.deepEqual([999_900, 0.333, 2n ** 64n].map((count) => textOf(countCell(count))), [
    "    1M",
    "   0.3",
    " 18.4E",
  ]);
  assert.equal(textOf(graphCell([0, 1, 5e5, 1e6], 5)), "  ▁▄▇");
});

test("the view fits every size, and shows a link in each", () => {
  const frame = {
    sections: [section("links", 50), section("queues", 1), section("flows", 9)],
    notes: ["網".repeat(30)],
  };
  for (const columns of [1, 2, 7, 12, 20, 25, 80]) {
    for (const rows of [1, 2, 3, 5, 6, 9, 12, 14, 16, 24, 69, 70, 71, 90]) {
      const lines = layOut("title ".repeat(9), frame, { columns, rows });
      const shown = `${columns}x${rows}:\n${lines.join("\n")}`;
      assert.ok(lines.length <= rows && lines.every((line) => stringWidth(line) <= columns), shown);
      if (columns >= 12) assert.match(lines.join("\n"), /^網/m, shown);
      if (columns === 80 && rows > 2) {
        const hidden = Number(/and (\d+) more links/.exec(shown)?.[1] ?? 0);
        assert.equal(lines.filter((line) => /^網.* links$/.test(line)).length + hidden, 50, shown);
      }
    }
  }
  assert.equal(clip("a\x1b[31m網網\x1b[39mb", 5), "a\x1b[31m網\x1b[39m…");
});

test("a large table is read twice for its rates, and then less often", async () => {
  for (const [objects, expected] of [[10, 5], [10_000, 2]]) {
    let reads = 0;
    const read = () => Promise.resolve((reads++, { section: section("flows", 1), objects }));
    const part = new Part({ name: "flows", objectsPerSecond: 100, read, open: assert.fail });
    for (let round = 0; round < 5; round++) await part.update(1000);
    assert.equal(reads, expected);
    assert.equal(part.pace, expected === 2 ? "The flows are many, and are read every 100 s" : undefined);
  }
});

test("a bad interval is wrong usage", () => {
  for (const interval of ["0", "1s", "3601"]) {
    const { status, stderr } = nlwasm(["top", "--interval", interval]);
    assert.equal(status, 2);
    assert.match(stderr, /--interval must be/);
  }
});

test.run();
