import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { command as types } from "../../runtime/cli/commands/spec/types.ts";
import { assert, IS_NODE, nlwasm, ROOT, run, SHARED, temporaryFolder, test, testWith } from "../support/harness.ts";

const KERNEL_SPECS = join(SHARED, "ynl-specs");

const AWKWARD = `name: ../<b>README
doc: |
  Fine: @get and \`a|b\`. <script>x</script> [x](nowhere.md)
  Wrong: @gett and \`open
attribute-sets:
  - name: a|b
    attributes:
      - { name: "x|y", type: u8, doc: "one | two\\n\\n# three */", checks: { min: 1, max: 9 } }
      - { name: inner, type: nest, nested-attributes: ab }
  - name: ab
    attributes: [{ name: z, type: string, doc: { not: text } }]
operations:
  list:
    - { name: get, attribute-set: a|b, do: { request: { attributes: [inner] } } }
`;

function specsIn(folder) {
  return readdirSync(folder).filter((name) => name.endsWith(".yaml")).map((name) => join(folder, name));
}

function anchorsOf(page) {
  const anchors = new Set();
  for (const [, heading] of page.matchAll(/^#+ (.*)/gm)) {
    const stem = heading.toLowerCase().replace(/&[lg]t;|[^\w -]/g, "").replaceAll(" ", "-");
    let anchor = stem;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${stem}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** Checks every link and table in the folder, and gives the pages by name. */
function soundPages(folder) {
  const pages = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
  const anchors = new Map([...pages].map(([name, page]) => [name, anchorsOf(page)]));
  for (const [name, page] of pages) {
    const links = [...page.matchAll(/(?<!\\)\]\(([^)#]*)(?:#([^)]*))?\)/g)];
    assert.ok(links.length > 0, name);
    for (const [link, file, anchor] of links) {
      assert.ok(
        pages.has(file || name) && (anchor === undefined || anchors.get(file || name).has(anchor)),
        name + link,
      );
    }
    for (const [rows] of page.matchAll(/(^\|.*\n)+/gm)) {
      assert.equal(new Set(rows.trim().split("\n").map((row) => row.split(/(?<!\\)\|/).length)).size, 1, rows);
    }
    assert.ok(!page.includes("<"), `${name} may have HTML`);
    assert.ok(name === "README.md" || pages.get("README.md").includes(`](${name})`), `${name} is not in the index`);
  }
  return pages;
}

test("the types of every spec compile, and refuse a wrong operation", async () => {
  using folder = temporaryFolder();
  const write = (name, text) => writeFileSync(join(folder.path, name), text);
  write("awkward.yaml", AWKWARD);
  const specs = [...specsIn(join(ROOT, "specs")), ...specsIn(folder.path)];
  if (existsSync(KERNEL_SPECS)) specs.push(...specsIn(KERNEL_SPECS));
  else console.log(`SKIPPED the types of the kernel's specs: ${KERNEL_SPECS} is absent`);
  for (const [index, spec] of specs.entries()) await types.run({ output: join(folder.path, `${index}.ts`) }, [spec]);
  const { stdout } = nlwasm(["spec", "types", join(ROOT, "specs/nlctrl.yaml")]);
  assert.match(stdout, /^import type .* from "nlwasm";$/m);
  write("nlctrl.ts", stdout);
  write(
    "use.ts",
    `import { open } from "nlwasm";
    import spec from "./nlctrl.ts";
    const client = await open(spec);
    export const id: number | undefined = (await client.do("getfamily", { familyName: "nlctrl" })).familyId;
    // @ts-expect-error: there is no such operation
    await client.do("nothing", {});`,
  );
  write("package.json", '{ "type": "module" }');
  const compilerOptions = {
    noEmit: true,
    rootDir: "/",
    types: [join(ROOT, "node_modules/bun-types")],
    paths: { nlwasm: [join(ROOT, IS_NODE ? "dist/index.d.ts" : "runtime/index.ts")] },
  };
  write("tsconfig.json", JSON.stringify({ extends: join(ROOT, "tsconfig.json"), compilerOptions, include: ["*.ts"] }));
  run("node", [join(ROOT, "node_modules/typescript/bin/tsc"), "--project", folder.path]);
});

for (const [whose, source] of [["bundled", join(ROOT, "specs")], ["kernel's", KERNEL_SPECS]]) {
  testWith([source], `the docs of the ${whose} specs have no broken link, anchor or table`, () => {
    using folder = temporaryFolder();
    const { status, stderr } = nlwasm(["spec", "docs", ...specsIn(source), "--output", folder.path]);
    assert.equal(status, 0, stderr);
    const pages = soundPages(folder.path);
    assert.equal(pages.size, specsIn(source).length + 1);
    assert.match(pages.get("wireguard.md"), /^\| 1 \| `public-key` \| binary.* \| length 32 \|/m);
    assert.match(pages.get("tc.md"), /\(#sub-message-[\w-]+\) chosen by `kind`/);
  });
}

test("a spec's text stays text, and a doc string's problems are shown at their lines", () => {
  using folder = temporaryFolder();
  writeFileSync(join(folder.path, "a.yaml"), `\ufeff${AWKWARD.replaceAll("\n", "\r\n")}`);
  const env = { ...process.env, TMPDIR: folder.path, NO_COLOR: "1" };
  const { status, stdout, stderr } = nlwasm(["spec", "docs", "a.yaml"], { cwd: folder.path, env });
  assert.equal(status, 0, stderr);
  assert.deepEqual(stderr.trim().split("\n"), [
    'a.yaml:4:10: warning: "@gett" refers to nothing in this spec; did you mean "get"?',
    "a.yaml:4:20: warning: this backtick is never closed",
    "a.yaml:11:48: warning: this doc is not text, and is left out; quote it",
  ]);
  assert.ok(stdout.startsWith(join(folder.path, "nlwasm-docs-")), stdout);
  const page = soundPages(stdout.trim()).get("b-readme.md");
  for (const part of ["[`get`](#operation-get)", "set [`ab`](#set-ab-1)", "min 1, max 9", "Do request: `inner`"]) {
    assert.ok(page.includes(part), part);
  }
});

test("docs replace their own pages, but nobody else's file", () => {
  using folder = temporaryFolder();
  const write = () => nlwasm(["spec", "docs", join(ROOT, "specs/nlctrl.yaml"), "-o", folder.path]);
  const index = join(folder.path, "README.md");
  writeFileSync(index, "Mine\n");
  assert.match(write().stderr, /would overwrite .*README\.md/);
  assert.deepEqual([readdirSync(folder.path), readFileSync(index, "utf8")], [["README.md"], "Mine\n"]);
  rmSync(index);
  assert.deepEqual([write().status, write().status], [0, 0]);
});

test("a bundled family compiles by its name, as from its file", () => {
  const compiled = (spec) => nlwasm(["spec", "compile", spec, "--byte-order", "big"], { encoding: "hex" }).stdout;
  assert.match(compiled("rt-rule"), /^4e4c5754/);
  assert.equal(compiled("rt-rule"), compiled(`${ROOT}specs/rt-rule.yaml`));
});

test.run();
