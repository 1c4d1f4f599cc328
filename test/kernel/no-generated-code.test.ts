// Where generating code is forbidden, as under a strict content security policy, the results are the same.

import process from "node:process";
import { assert, ROOT, run, scriptCommand, test } from "../support/harness.ts";

const FLAG = "--disallow-code-generation-from-strings";
const command = scriptCommand(`${ROOT}test/fixtures/without-generated-code.ts`);
const isolate = `${ROOT}test/isolate`;

test("a network is built and read back alike, and a spec is loaded and checked", () => {
  const usual = JSON.parse(run(isolate, command));
  const env = { ...process.env, DENO_V8_FLAGS: FLAG, NODE_OPTIONS: FLAG };
  assert.deepEqual(JSON.parse(run(isolate, [...command, "forbid"], { env })), usual);
  assert.deepEqual([usual.exported.routes.length, usual.rules.length], [20, 23]);
  assert.match(usual.problems[0].message, /unknown key "atribute-sets"/);
});

test.run();
