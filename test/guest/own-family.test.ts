import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { getPolicy } from "nlwasm";
import { compareWithKernel } from "../../runtime/cli/commands/spec/kernel.ts";
import { parseFamily } from "../../runtime/spec/load/load.ts";
import { assert, IS_DENO, nlwasm, ROOT, run, scriptCommand, test } from "../support/harness.ts";
import "../support/kernel.ts";

const page = readFileSync(`${ROOT}docs/guide/own-family.md`, "utf8");
const blocks = (language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map((match) => match[1]);
const [yaml] = blocks("yaml");

test("the page's commands succeed, and its code compiles and prints what its comments say", () => {
  // Inside the package, where "nlwasm" resolves. The guest's writes are thrown away.
  const cwd = mkdtempSync(`${ROOT}test/guest/own-family-`);
  try {
    const code = blocks("ts").join("\n");
    writeFileSync(`${cwd}/echo.yaml`, yaml);
    writeFileSync(`${cwd}/client.ts`, code);
    for (const line of blocks("sh")[0].trim().split("\n")) {
      const { status, stdout, stderr } = nlwasm(line.split(" ").slice(1), { cwd });
      assert.equal(status, 0, stdout + stderr);
    }
    // The compiler's verdict is the same on both runtimes, and slow under emulation.
    if (!IS_DENO) {
      const compilerOptions = { noEmit: true, rootDir: ROOT, customConditions: ["bun"] };
      const config = { extends: `${ROOT}tsconfig.json`, compilerOptions, include: ["client.ts"] };
      writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify(config));
      run(process.execPath, [`${ROOT}node_modules/typescript/bin/tsc`, "--project", cwd]);
    }
    const [program, ...args] = scriptCommand(`${cwd}/client.ts`);
    const promised = [...code.matchAll(/; \/\/ (.*)/g)].map((match) => match[1]);
    assert.equal(promised.length, 6);
    assert.deepEqual(run(program, args).trimEnd().split("\n"), promised);
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

test("the page's spec agrees with the kernel, and a changed one does not", async () => {
  const compare = (text: string) => compareWithKernel(parseFamily(text, "echo.yaml"), {});
  assert.deepEqual(await compare(yaml), []);
  assert.deepEqual(await compare(yaml.replace("min: 1, max: 10000", "max: 99")), [
    'The attribute "count" of "note" has a minimum of 1 in the kernel, but none in the spec.',
    'The attribute "count" of "note" has a maximum of 10000 in the kernel, but 99 in the spec.',
  ]);
});

test("a policy that contains itself ends in a reference", async () => {
  // A measurement's peer has a channel, which is described with nl80211's top-level attributes.
  const [getWiphy, peerMeasurements, peers, channel] = [1, 273, 5, 2];
  let rule = { attributes: (await getPolicy("nl80211", getWiphy)).do };
  for (const id of [peerMeasurements, peers, channel]) rule = rule.attributes.find((inner) => inner.id === id);
  assert.deepEqual(rule, { id: channel, type: "nested", repeatsLevel: 2 });
});

test.run();
