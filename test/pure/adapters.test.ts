import { NlwasmError } from "nlwasm";
import { openLibc } from "../../adapters/adapter.ts";
import { createDenoAdapter } from "../../adapters/deno.ts";
import { theAdapter } from "../../adapters/index.ts";
import { assert, failure, IS_NODE, ROOT, run, test } from "../support/harness.ts";
import { scriptOf } from "../support/programs.ts";

const ENOENT = 2;
const EBADF = 9;

test("a system that is not Linux gives one sentence", async () => {
  const error = await failure(() => createDenoAdapter({ build: { os: "darwin" } }), NlwasmError);
  assert.deepEqual([error.code, error.message], [
    "UNSUPPORTED",
    "Netlink exists only on Linux, and this system is darwin.",
  ]);
});

test("where glibc is absent, musl's names are tried", async () => {
  const having = (library) => (name) => name === library ? name : assert.fail("not found");
  for (const library of ["libc.musl-aarch64.so.1", "/lib/ld-musl-aarch64.so.1"]) {
    assert.equal(openLibc("aarch64", having(library)), library);
  }
  assert.match(
    (await failure(() => openLibc("x86_64", having("none")), NlwasmError)).message,
    /cannot load the C library/,
  );
});

test("seldom and often called functions of the C library both leave their errno", () => {
  const { libc, errno } = theAdapter();
  const absent = new TextEncoder().encode("/proc/absent/folder\0");
  assert.deepEqual([libc.close(-1), errno[0], libc.rmdir(absent), errno[0]], [-1, EBADF, -1, ENOENT]);
});

if (IS_NODE) {
  test("an exit interrupts the pending poll, which Node would wait for", () => {
    using script = scriptOf(`import { theAdapter } from "${ROOT}adapters/index.ts";
      theAdapter().poll(Int32Array.of(-1, 0), () => console.log("interrupted"));
      process.exit();`);
    assert.equal(run(script.command[0], script.command.slice(1)), "interrupted\n");
  });
}

test.run();
