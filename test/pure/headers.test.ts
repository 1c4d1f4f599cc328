// Compiles every number in the bundled specs against the kernel's uapi headers.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { readFamily } from "../../runtime/spec/load/load.ts";
import { assert, KERNEL_SOURCE, ROOT, run, temporaryFolder, test, testWith } from "../support/harness.ts";

const UAPI = `${KERNEL_SOURCE}/include/uapi`;

/** Each claim is a C expression, the value that the spec gives it, and the identifier that it depends on. */
function claimsOf(family) {
  const claims = [];
  const constant = (named, value) => {
    if (named.cName && value !== undefined) {
      claims.push({ ...named, needs: named.cName, expression: named.cName, value });
    }
  };
  for (const { entries, isFlags } of family.enums.values()) {
    for (const entry of entries) constant(entry, isFlags ? 1n << entry.value : entry.value);
  }
  for (const set of family.sets.values()) for (const attribute of set.attributes) constant(attribute, attribute.id);
  for (const operation of family.operations) {
    constant(operation, operation.doId ?? operation.dumpId ?? operation.replyIds[0]);
  }
  for (const group of family.groups) constant(group, group.id);
  for (const struct of [...family.structs.values()].filter(({ cName }) => cName)) {
    const claim = (expression, value, since) => claims.push({ needs: struct.cName, expression, value, since });
    claim(`sizeof(struct ${struct.cName})`, struct.size, struct.since);
    for (const { cName, offset, size } of struct.members.filter(({ type, cName }) => type !== "pad" && cName)) {
      claim(`offsetof(struct ${struct.cName}, ${cName})`, offset, struct.since);
      if (size > 0) claim(`sizeof(((struct ${struct.cName} *)0)->${cName})`, size, struct.since);
    }
  }
  return claims;
}

/** Gives a line for each claim that the headers contradict, or do not define though they are new enough to. */
function disagreements(family) {
  using folder = temporaryFolder();
  // What `make headers_install` would strip.
  mkdirSync(`${folder.path}/linux`);
  for (const name of ["compiler.h", "compiler_types.h"]) writeFileSync(`${folder.path}/linux/${name}`, "");
  const flags = [
    "-x",
    "c",
    "-w",
    `-I${UAPI}`,
    `-I${folder.path}`,
    "-D__user=",
    "-D__force=",
    "-D__attribute_const__=",
    "-D__EXPORTED_HEADERS__",
  ];
  const includes = ["stddef.h", "stdio.h", "sys/socket.h", ...family.headers].map((header) => `#include <${header}>\n`)
    .join("");
  const defined = new Set(run("gcc", [...flags, "-E", "-dD", "-"], { input: includes }).match(/\w+/g));
  const claims = claimsOf(family);
  const checkable = claims.filter(({ needs }) => defined.has(needs));
  const prints = checkable.map(({ expression }) => `printf("%lld\\n", (long long)(${expression}));\n`).join("");
  run("gcc", [...flags, "-o", `${folder.path}/print`, "-"], { input: `${includes}int main(void) {\n${prints}}\n` });
  const printed = run(`${folder.path}/print`, []).split("\n");
  assert.ok(checkable.length > 0);
  // C makes a flag in bit 31 negative.
  const agrees = (text, value) => BigInt(text) === BigInt(value) || BigInt(text) === BigInt.asIntN(32, BigInt(value));
  return [
    ...claims.filter(({ needs, since }) => !defined.has(needs) && !since).map(({ needs }) => `${needs} is not defined`),
    ...checkable.flatMap(({ expression, value }, index) =>
      agrees(printed[index], value) ? [] : `${expression} is ${printed[index]}, not ${value}`
    ),
  ];
}

for (const file of readdirSync(`${ROOT}specs`).filter((name) => name.endsWith(".yaml"))) {
  testWith([UAPI], `the ids, values and structs of ${file} are those of the headers`, async () => {
    assert.deepEqual(disagreements(await readFamily(`${ROOT}specs/${file}`)), []);
  });
}

testWith([UAPI], "a wrong id, a wrong size and an unknown name are noticed", async () => {
  const text = `
name: wrong
x-nlwasm-headers: [linux/if_addr.h]
definitions: [{ name: ifa-cacheinfo, type: struct, members: [{ name: ifa-prefered, type: u32 }] }]
attribute-sets: [{ name: s, name-prefix: ifa-, attributes: [{ name: local, type: u8 }, { name: nonsense, type: u8 }] }]
operations: {}`;
  assert.deepEqual(disagreements(await readFamily({ text })), [
    "IFA_NONSENSE is not defined",
    "IFA_LOCAL is 2, not 1",
    "sizeof(struct ifa_cacheinfo) is 16, not 4",
  ]);
});

test.run();
