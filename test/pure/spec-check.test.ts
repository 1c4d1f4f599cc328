import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { parse } from "yaml";
import { SpecError } from "../../runtime/base/errors.ts";
import { checkSpec } from "../../runtime/spec/check/check.ts";
import { loadSpec } from "../../runtime/spec/index.ts";
import { slotsIn } from "../fuzz/mutations.ts";
import { assert, nlwasm, ROOT, SHARED, temporaryFolder, test, testWith } from "../support/harness.ts";

const SOUND = `name: demo
protocol: netlink-raw
protonum: 0
definitions:
  - { name: key-len, type: const, value: 32 }
  - { name: colour, type: enum, entries: [red, green] }
  - name: header
    type: struct
    members:
      - { name: index, type: u32 }
attribute-sets:
  - name: main
    attributes:
      - { name: kind, type: string }
      - { name: tint, type: u8, enum: colour }
      - { name: key, type: binary, checks: { max-len: key-len } }
      - { name: inner, type: nest, nested-attributes: part }
      - { name: data, type: sub-message, sub-message: options, selector: kind }
  - name: part
    subset-of: main
    attributes:
      - name: tint
sub-messages:
  - name: options
    formats:
      - { value: plain, attribute-set: part }
operations:
  fixed-header: header
  list:
    - name: get
      attribute-set: main
      do: { request: { attributes: [kind] } }
    - { name: changed, notify: get, mcgrp: monitor }
mcast-groups:
  list:
    - { name: monitor, value: 1 }
`;

const GENERIC = `name: demo
attribute-sets:
  - name: main
    attributes:
      - { name: id, type: u32 }
operations:
  list:
    - { name: get, attribute-set: main }
`;

// What is replaced, by what, and the line and cause of the one problem that follows.
const BROKEN = [
  ["attributes: part", "attributes: prat", 17, /attribute set "prat" is not defined/],
  ["enum: colour", "enum: color", 15, /enum "color" is not defined; did you mean "colour"/],
  ["header: header", "header: heder", 28, /struct "heder" is not defined; did you mean "header"/],
  ["max-len: key-len", "max-len: key-ln - 1", 16, /constant "key-ln" is not defined; did you mean "key-len"/],
  ["max-len: key-len", "max-len: PAGE_SIZE", 16, /constant "PAGE_SIZE" is not defined/, "warning"],
  ["max-len: key-len", "max-len: key-len, min-len: 33", 16, /min-len is 33, which is more than max-len, 32/],
  ["max-len: key-len", "maxlen: 4", 16, /unknown key "maxlen"; did you mean "max-len"/],
  ["selector: kind", "selector: kinds", 18, /selector "kinds" is not defined; did you mean "kind"/],
  [", selector: kind", "", 18, /selector is missing/],
  ["sub-message: options", "sub-message: option", 18, /sub-message "option" is not defined/],
  ["type: binary", "type: binary, value: 1", 16, /attribute "key" repeats id 1 of "kind"/, "error", 2],
  ["name: key,", "name: kind,", 16, /attribute "kind" is defined twice/],
  ["- name: tint", "- name: tints", 22, /in the superset, attribute "tints" is not defined/],
  ["- name: tint", "- { name: tint, value: 9 }", 22, /a subset cannot change an id/],
  ["subset-of: main", "subset-of: part", 20, /subset of itself/, "error", 2],
  ["subset-of: main", "subset-of: main\n    name-prefix: p-", 21, /name-prefix cannot go with subset-of/],
  ["type: string", "type: strng", 14, /"strng" is not a known type; did you mean "string"/],
  ["kind, type: string", "kind", 14, /type is missing/],
  ["type: string", "type: string, multi-attr: often", 14, /multi-attr must be true or false/],
  ["type: string", "type: string, doc: [a]", 14, /doc must be text/],
  ["type: string", "type: string, from-the-future: 1", 14, /unknown key "from-the-future"/, "warning"],
  [", nested-attributes: part", "", 17, /nest "inner" has no nested-attributes/, "warning"],
  ["[red, green]", "[red, red]", 6, /entry "red" is defined twice/],
  ["[red, green]", "red", 6, /entries must be a list/],
  ["index, type: u32", "index, type: binary, struct: header", 10, /struct "header" holds itself/],
  ["[kind]", "[kinds]", 32, /attribute "kinds" is not defined; did you mean "kind"/, "warning"],
  ["notify: get", "notify: gets", 33, /operation "gets" is not defined/],
  ["mcgrp: monitor", "mcgrp: moniter", 33, /group "moniter" is not defined; did you mean "monitor"/],
  ["protonum: 0", "protonum: 99", 3, /protonum must be from 0 to 31/],
  ["netlink-raw", "netlink-row", 2, /did you mean "netlink-raw"/],
  ["    type: struct", "\ttype: struct", 8, /not valid YAML/],
].map((row) => [SOUND, ...row]).concat([
  ["type: u32", "type: bitfield32", 5, /type "bitfield32" needs protocol: genetlink-legacy, but the spec is genetlink/],
  ["  list:", "  enum-model: directional\n  list:", 7, /enum-model "directional" needs protocol: genetlink-legacy/],
  ["name: demo", "name: demo\nprotonum: 3", 2, /protonum needs protocol: netlink-raw/],
  ["name: demo", "name: demo\nc-family-name: d", 2, /c-family-name needs protocol: genetlink-c/],
  ["main }", "main }\n    - { name: set, value: 1 }", 9, /operation "set" repeats id 1 of "get"/],
].map((row) => [GENERIC, ...row]));

test("the specs that the table breaks are sound", async () => {
  for (const text of [SOUND, GENERIC]) assert.deepEqual(await checkSpec({ text }), []);
});

for (const [sound, from, to, line, cause, severity = "error", count = 1] of BROKEN) {
  test(`line ${line}: ${cause.source}`, async () => {
    const text = sound.replace(from, to);
    const problems = await checkSpec({ text });
    assert.equal(problems.length, count, JSON.stringify(problems));
    assert.match(problems[0].message, cause);
    assert.deepEqual([problems[0].line, problems[0].severity], [line, severity]);
    assert.equal(problems[0].excerpt, text.split("\n")[line - 1]);
    assert.deepEqual(await checkSpec({ text: `\ufeff${text.replaceAll("\n", "\r\n")}` }), problems);
  });
}

test("a value of any wrong kind, anywhere, is a problem and never a crash", async () => {
  for (const { 0: word, index } of SOUND.matchAll(/(?<=: |- )(\{.*\}|[\w-]+(?![\w:-]))/g)) {
    for (const wrong of ["[[1]]", "{ a: [] }", "null"]) {
      const problems = await checkSpec({ text: SOUND.slice(0, index) + wrong + SOUND.slice(index + word.length) });
      assert.ok(wrong === "null" || problems.length > 0, `${word} as ${wrong}`);
    }
  }
});

for (const folder of [join(ROOT, "specs"), join(SHARED, "ynl-specs")]) {
  testWith([folder], `the specs of ${folder.split("/").at(-1)} have no errors`, async () => {
    const names = readdirSync(folder).filter((name) => name.endsWith(".yaml"));
    assert.ok(names.length > 10);
    for (const name of names) {
      assert.deepEqual((await checkSpec(join(folder, name))).filter(({ severity }) => severity === "error"), []);
    }
  });
}

test("each published schema is valid, and takes only its level", () => {
  for (const level of ["genetlink", "genetlink-c", "genetlink-legacy", "netlink-raw"]) {
    const schema = JSON.parse(readFileSync(join(ROOT, `specs/schema/generated/${level}.json`), "utf8"));
    const validate = new Ajv({ strict: false }).compile(schema);
    assert.deepEqual([validate(parse(SOUND)), validate(parse(GENERIC))], [
      level === "netlink-raw",
      level !== "netlink-raw",
    ]);
  }
});

test("the command shows every file's problems, and fails on errors only", () => {
  using folder = temporaryFolder();
  const options = { cwd: folder.path };
  writeFileSync(join(folder.path, "bad.yaml"), GENERIC.replace("u32", "u33").replace("main }", "mian } # \x1b[2J"));
  writeFileSync(join(folder.path, "odd.yaml"), `${GENERIC}from-the-future: 1\n`);
  const bad = nlwasm(["spec", "check", "absent.yaml", "bad.yaml", "odd.yaml"], options);
  assert.deepEqual([bad.status, bad.stderr], [1, "nlwasm: 3 errors and 1 warning in 3 files\n"]);
  assert.match(bad.stdout, /^absent.yaml: error: cannot read the spec/);
  assert.match(
    bad.stdout,
    /bad.yaml:5:27: error: .*\n {2}5 \| {7}- \{ name: id, type: u33 \}\n {4}\| {27}\^\nbad.yaml:8:/,
  );
  assert.ok(!bad.stdout.includes("\x1b"));
  assert.equal(nlwasm(["spec", "check", "odd.yaml"], options).status, 0);
  assert.equal(nlwasm(["spec", "check"]).status, 2);
});

test("a key that is a mapping brings no warning from the YAML library", () => {
  using folder = temporaryFolder();
  const file = join(folder.path, "demo.yaml");
  writeFileSync(file, `${SOUND}{}: 1\n`);
  const { stdout, stderr } = nlwasm(["spec", "check", file]);
  assert.match(stdout + stderr, /demo\.yaml:\d+/);
  assert.doesNotMatch(stderr, /mapAsMap/);
});

test("a spec is checked as its overlay leaves it, and each problem names its own file", () => {
  using folder = temporaryFolder();
  const check = (base, overlay) => {
    writeFileSync(join(folder.path, "base.yaml"), base);
    writeFileSync(join(folder.path, "mine.yaml"), overlay);
    return nlwasm(["spec", "check", "base.yaml", "--overlay", "mine.yaml"], { cwd: folder.path });
  };
  const adding = (attribute) => `attribute-sets:\n- name: main\n  attributes:\n  - ${attribute}\n`;
  assert.equal(check(SOUND, adding("{ name: tint, type: u16 }")).stdout, "0 errors and 0 warnings in 1 file\n");
  const { status, stdout } = check(
    SOUND.replace("mcgrp: monitor", "mcgrp: other"),
    adding("{ name: more, type: u8, value: 1, zzz: 1 }"),
  );
  assert.equal(status, 1);
  assert.deepEqual(stdout.match(/^\S+ \w+: \w+ \S+/gm), [
    'base.yaml:33:44: error: group "other"',
    'mine.yaml:4:36: error: attribute "more"',
    "mine.yaml:4:39: error: unknown key",
  ]);
  assert.match(stdout, /4 \| +- \{ name: more/);
});

test("a mapping with the key toString, in place of any value, is a problem and no crash", async () => {
  const spec = parse(SOUND);
  spec["attribute-sets"].push({ name: "part", "subset-of": "main", attributes: [{ name: "kind" }] });
  for (const protocol of ["netlink-raw", "genetlink"]) {
    for (const [parent, key] of slotsIn(Object.assign(spec, { protocol }))) {
      const sound = parent[key];
      parent[key] = { toString: 1 };
      const text = JSON.stringify(spec);
      parent[key] = sound;
      assert.ok((await checkSpec({ text })).length > 0, key);
      await loadSpec({ text }).catch((error) => assert.ok(error instanceof SpecError, `${key}: ${error}`));
    }
  }
});

test.run();
