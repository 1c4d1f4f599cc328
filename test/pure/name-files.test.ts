import { Buffer } from "node:buffer";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { check, numbering } from "../../runtime/base/input.ts";
import { namesInFiles } from "../../runtime/families/common/name-files.ts";
import { assert, IS_DENO, ROOT, run, scriptCommand, temporaryFolder, test } from "../support/harness.ts";

function tablesIn(root, files) {
  const save = (name, text) => {
    mkdirSync(dirname(`${root}/${name}`), { recursive: true });
    writeFileSync(`${root}/${name}`, text);
  };
  for (const [name, text] of Object.entries(files)) save(name, text);
  const tables = numbering({ main: 254 }, 0xffff, namesInFiles(["rt_tables", [`${root}/etc`, `${root}/usr`]]));
  return { save, tables, parse: (name) => check("testing", name, tables.parse, "table") };
}

test("a file gives its names however it was saved", () => {
  const text = "10 first\n# 11 hidden\n\n\t0x20\tsecond # why\n30 third#why\nalone\n40 last";
  for (const saved of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`, Buffer.from(`\ufeff${text}`, "utf16le")]) {
    using folder = temporaryFolder();
    const { parse, tables } = tablesIn(folder.path, { "etc/rt_tables": saved });
    assert.deepEqual(["first", "second", "third", "last"].map(parse), [10, 32, 30, 40]);
    assert.equal(tables.parseName("first"), 10);
    assert.throws(() => parse("hidden"), /has no value "hidden"/);
    assert.throws(() => parse("secnod"), /second/);
  }
});

test("a file hides its namesake in a later folder, and a new name is found at once", () => {
  using folder = temporaryFolder();
  const { parse, save } = tablesIn(folder.path, {
    "usr/rt_tables": "1 shipped\n5 main\n70000 large",
    "usr/rt_tables.d/a.conf": "2 hidden",
    "etc/rt_tables.d/a.conf": "3 own",
    "usr/rt_tables.d/b.conf": "4 added",
    "etc/rt_tables.d/c.conf.bak": "6 old",
  });
  assert.deepEqual(["shipped", "own", "added", "main"].map(parse), [1, 3, 4, 254]);
  for (const name of ["hidden", "old", "late"]) assert.throws(() => parse(name), /has no value/);
  assert.throws(() => parse("large"), /gives as "70000": not an integer from 0 to 65535/);
  save("etc/rt_tables.d/d.conf", "7 late");
  assert.equal(parse("late"), 7);
});

test("an error says why a file could not be read", () => {
  using folder = temporaryFolder();
  const { parse } = tablesIn(folder.path, { "etc/rt_tables/folder": "" });
  assert.throws(() => parse("isp"), /etc\/rt_tables could not be read \(EISDIR\)/);
  if (!IS_DENO) return;
  const script = `${folder.path}/ask.ts`;
  const names = JSON.stringify(`${ROOT}runtime/families/route/names.ts`);
  writeFileSync(
    script,
    `import { TABLES } from ${names};\ntry { TABLES.parse("isp") } catch (e) { console.log(e.reason) }`,
  );
  const [command, ...words] = scriptCommand(script, []);
  assert.match(run(command, words), /\/etc\/iproute2, Deno needs --allow-read/);
});

test.run();
