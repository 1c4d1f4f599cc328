import { Buffer } from "node:buffer";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { PolicyError, SpecError } from "nlwasm";
import { loadSpec } from "nlwasm/spec";
import rtAddr from "nlwasm/specs/rt-addr";
import { Schema } from "../../runtime/codec/schema.ts";
import { parseFamily } from "../../runtime/spec/load/load.ts";
import { decode, encode } from "../support/codec.ts";
import { assert, failure, KERNEL_SOURCE, ROOT, SHARED, temporaryFolder, test, testWith } from "../support/harness.ts";

for (
  const [what, folder] of [["outside", `${SHARED}/ynl-specs`], [
    "Linux 6.12",
    `${KERNEL_SOURCE}/Documentation/netlink/specs`,
  ]]
) {
  testWith([folder], `every ${what} spec loads, and each of its requests encodes`, async () => {
    const files = readdirSync(folder).filter((file) => file.endsWith(".yaml"));
    assert.ok(files.length > 15);
    for (const file of files) {
      const spec = await loadSpec(`${folder}/${file}`);
      for (const { name, flags } of Schema.of(spec).operations) {
        if (flags & 1) assert.ok(decode(spec, name, encode(spec, name, {})), `${file} ${name}`);
      }
    }
  });
}

test("a bundled spec has the tables that loading its YAML gives, however the file is saved", async () => {
  using folder = temporaryFolder();
  const text = readFileSync(`${ROOT}specs/rt-addr.yaml`, "utf8");
  const crlf = text.replaceAll("\n", "\r\n");
  const cr = text.replaceAll("\n", "\r");
  for (
    const saved of [
      text,
      cr,
      `\ufeff${crlf}`,
      `%YAML 1.1\n---\n${text.trimEnd()}`,
      Buffer.from(`\ufeff${crlf}`, "utf16le"),
    ]
  ) {
    writeFileSync(`${folder.path}/spec.yaml`, saved);
    assert.deepEqual(await loadSpec(`${folder.path}/spec.yaml`), rtAddr);
  }
});

const idsOf = (operations) =>
  parseFamily(`name: f\noperations:\n${operations}`, "f.yaml").operations
    .map(({ doId, dumpId, replyIds, eventId }) => [doId, dumpId, replyIds, eventId]);

test("unified operations count from 1, and a value resets the count", () => {
  const list = "  list: [{ name: a, do: {} }, { name: b, value: 0, dump: {} }, { name: c, value: 9, notify: a }]";
  assert.deepEqual(idsOf(list), [[1, undefined, [1], 1], [undefined, 0, [0], 0], [undefined, undefined, [9], 9]]);
});

test("directional operations count requests and replies apart", () => {
  const list = `  enum-model: directional
  list:
    - { name: set, do: { request: {} } }
    - { name: get, do: { reply: {} }, dump: { reply: { value: 7 } } }
    - { name: changed, notify: get }
    - { name: list, dump: { request: { value: 9 }, reply: {} } }`;
  assert.deepEqual(idsOf(list), [[1, undefined, [], undefined], [2, 2, [1, 7], 1], [undefined, undefined, [2], 2], [
    undefined,
    9,
    [3],
    3,
  ]]);
});

test("old spellings, odd names, subsets, unknown constants and keys of the future load", async () => {
  const spec = await loadSpec({
    text: `
name: old
protocol: genetlink-legacy
version: 3
future: { key: 1 }
definitions:
  - { name: IFNAMSIZ, type: const, value: 0, header: linux/if.h }
attribute-sets:
  - name: main
    attributes:
      - { name: 4addr, type: u8, checks: { max: only-c-knows } }
      - { name: dev_name, type: nul-string, checks: { max-len: IFNAMSIZ - 1 } }
      - { name: Two words, type: array-nest, nested-attributes: part }
  - { name: part, subset-of: main, attributes: [{ name: dev_name, multi-attr: yes }] }
  - { name: empty, attributes: [] }
operations:
  list: [{ name: get, attribute-set: main, do: { request: { attributes: [] } } }]`,
  });
  const value = { "4addr": 200, devName: "eth0", TwoWords: [{ devName: ["a", "b"] }] };
  const bytes = encode(spec, "get", value);
  assert.deepEqual([...bytes.subarray(16, 20)], [1, 3, 0, 0]);
  assert.deepEqual(decode(spec, "get", bytes), value);
});

const withAttribute = (attribute) =>
  `name: f\nattribute-sets:\n  - name: s\n    attributes:\n      - ${attribute}\noperations: {}`;

test("a bad spec is refused with its line, column and cause", async () => {
  for (
    const [text, line, column, reason] of [
      [withAttribute("{ name: a, type: u33 }"), 5, 26, /"u33" is not a known type; did you mean "u32"/],
      [withAttribute("{ name: a, type: nest, nested-attributes: t }"), 5, 51, /attribute set "t" is not defined/],
      [withAttribute("{ name: a, type: u8, enum: e }"), 5, 36, /enum "e" is not defined/],
      [withAttribute("{ name: a, type: u8, value: 16384 }"), 5, 37, /from 0 to 16383/],
      [withAttribute("{ name: a }"), 5, 9, /type is missing/],
      [
        "name: f\ndefinitions:\n  - { name: s, type: struct, members: [{ name: m, type: binary, struct: s }] }\noperations: {}",
        3,
        73,
        /holds itself/,
      ],
      ["name: f\nattribute-sets:\n  - { name: s, subset-of: s }\noperations: {}", 3, 27, /subset of itself/],
      ["name: f\nprotocol: netlink-raw\noperations: {}", 1, 1, /protonum is missing/],
      ["name: f\noperations:\n\tlist: []", 3, 1, /not valid YAML/],
      ["", 1, 1, /not a YNL spec/],
    ]
  ) {
    const error = await failure(loadSpec({ text, file: "bad.yaml" }), SpecError);
    assert.match(error.message, reason);
    assert.deepEqual([error.file, error.line, error.column], ["bad.yaml", line, column], error.message);
  }
  assert.match((await failure(loadSpec("/no/such.yaml"), SpecError)).message, /^\/no\/such.yaml: cannot read/);
});

test("a repeated attribute name, and an input that is no spec, are refused", async () => {
  const text = "name: f\nattribute-sets: [{ name: s, attributes: [{ name: a, type: u8 }, { name: a, type: u32 }] }]";
  assert.match(
    (await failure(loadSpec({ text: `${text}\noperations: {}` }), SpecError)).message,
    /"a" is defined twice/,
  );
  await failure(loadSpec(Buffer.from(text)), PolicyError);
});

test("an overlay adds to a spec and changes it, and its faults are its own file's", async () => {
  const base = `${ROOT}specs/rt-addr.yaml`;
  const text = `attribute-sets:
  - name: addr-attrs
    attributes: [{ name: novelty, type: u8, value: 99 }, { name: label, checks: { max-len: 2 } }]
operations: { list: [{ name: poke, attribute-set: addr-attrs, do: { request: { value: 200 } } }] }`;
  const spec = await loadSpec(base, { overlay: { text } });
  const { novelty, label } = decode(spec, "newaddr", encode(spec, "poke", { novelty: 7, label: "ab" }));
  assert.deepEqual([novelty, label], [7, "ab"]);
  await failure(() => encode(spec, "newaddr", { label: "abc" }), PolicyError);
  const error = await failure(
    loadSpec(base, { overlay: [{ text: text.replace("u8", "u7"), file: "mine.yaml" }] }),
    SpecError,
  );
  assert.deepEqual([error.file, error.line], ["mine.yaml", 3]);
});

test("an overlay's unknown key is an error at its place", async () => {
  const load = (text) => loadSpec(`${ROOT}specs/rt-addr.yaml`, { overlay: { text, file: "mine.yaml" } });
  const attribute = (pair) => `attribute-sets:\n- name: addr-attrs\n  attributes:\n  - { name: label, ${pair} }`;
  for (
    const [text, message] of [
      ["atribute-sets: []", /^mine.yaml:1:1: unknown key "atribute-sets"; did you mean "attribute-sets"/],
      [attribute("tpye: u8"), /^mine.yaml:4:20: unknown key "tpye"/],
      [attribute("checks: { maxlen: 2 }"), /^mine.yaml:4:30: unknown key "maxlen"; did you mean "max-len"/],
      [attribute("x-nlwasm-secrets: true"), /^mine.yaml:4:20: unknown key/],
    ]
  ) assert.match((await failure(load(text), SpecError)).message, message);
  assert.deepEqual(await load(attribute("x-other-tool: 1")), rtAddr);
});

test("an overlay may end a struct with a member that takes the rest", async () => {
  const text = "definitions: [{ name: ifa-cacheinfo, members: [{ name: rest, type: binary }] }]";
  const spec = await loadSpec(`${ROOT}specs/rt-addr.yaml`, { overlay: { text } });
  const rest = Uint8Array.of(1, 2, 3);
  assert.deepEqual(decode(spec, "newaddr", encode(spec, "newaddr", { cacheinfo: { rest } })).cacheinfo.rest, rest);
});

test("a spec past a limit of size, depth or aliases is refused", async () => {
  const bomb = Array.from({ length: 30 }, (_, level) => `k${level + 1}: &a${level + 1} [*a${level}, *a${level}]`);
  for (
    const [input, reason] of [
      ["/dev/zero", /at most 2 MiB/],
      [{ text: `name: ${"[".repeat(1e6)}` }, /:1:\d+: nested more than 64/],
      [{ text: `name:\n  ${"- ".repeat(1e5)}` }, /nested more than 64/],
      [{ text: `k0: &a0 [x]\n${bomb.join("\n")}` }, /alias/],
      [{ text: "name: &a [*a]" }, /alias/],
    ]
  ) assert.match((await failure(loadSpec(input), SpecError)).message, reason);
});

test.run();
