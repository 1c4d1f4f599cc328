import process from "node:process";
import { spawnSync } from "node:child_process";
import { assert, IS_DENO, ROOT, test } from "../support/harness.ts";

const FILE = "./docs/examples/uplink-agent.test.ts";

test("the example agent's unit tests pass with no privilege, and under Deno with no permission", () => {
  const command = IS_DENO
    ? [`${ROOT}node_modules/.bin/deno`, "test", "--no-check", FILE]
    : [process.execPath, process.versions.bun ? "test" : "--test-reporter=tap", FILE];
  // In a user namespace with no mapping, even root is nobody and has no capability.
  const options = { cwd: ROOT, encoding: "utf8", env: { ...process.env, NO_COLOR: "1" } };
  const { status, stdout, stderr } = spawnSync("unshare", ["--user", ...command], options);
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout + stderr, /\b3 pass|pass 3\b/);
});

test.run();
