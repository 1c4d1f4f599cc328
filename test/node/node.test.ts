// What only Node has: its permission model, its warnings, and a launcher that finds no other runtime.

import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import process from "node:process";
import { assert, ROOT, run, temporaryFolder, test } from "../support/harness.ts";
import { ipJson } from "../support/kernel.ts";
import { scriptOf } from "../support/programs.ts";

const LAUNCHER = `${ROOT}runtime/cli/nlwasm.js`;
const SOCKETS = ["--allow-ffi", "--allow-worker"];
const IMPORTS = `import { openRoute } from "nlwasm/route";
  import { openState } from "nlwasm/state";`;

function node(args: string[], options = {}) {
  return spawnSync(process.execPath, args, { encoding: "utf8", timeout: 60_000, killSignal: "SIGKILL", ...options });
}

/** What the code prints, or its error's code and message. */
function outputWith(flags: string[], code: string): string {
  using script = scriptOf(`${IMPORTS} try { ${code} } catch (error) { console.log(error.code, error.message); }`);
  const reads = flags.includes("--permission") ? [`--allow-fs-read=${ROOT}`] : [];
  const { status, stdout, stderr } = node([...flags, ...reads, script.path]);
  assert.equal(status, 0, stderr);
  return stdout;
}

const confined = (flags: string[], code: string) => outputWith(["--permission", ...flags], code);

const OPEN = "await using net = await openRoute(); console.log((await net.links.get(1)).name);";

test("under --permission, a socket needs two flags, which the error names", () => {
  for (const flags of [[], ["--allow-ffi"], ["--allow-worker"]]) {
    assert.match(confined(flags, OPEN), /^NODE_PERMISSION .* run Node with --allow-ffi --allow-worker\.\n$/);
  }
  assert.equal(confined(SOCKETS, OPEN), "lo\n");
});

test("under --permission, waiting for events does not wake the event loop", () => {
  const code = `await using net = await openRoute();
    await using events = await net.watch(["rule"]);
    events.next().catch(() => {});
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    await sleep(300);
    const before = performance.nodeTiming.uvMetricsInfo.loopCount;
    await sleep(500);
    console.log(performance.nodeTiming.uvMetricsInfo.loopCount - before < 20);`;
  assert.equal(confined(SOCKETS, code), "true\n");
});

test("under --permission, a watchdog needs leave to start a program", () => {
  const code = `await using state = await openState();
    await state.transaction((tx) => tx.routes.add({ to: "10.9.0.0/16", type: "blackhole" }), { watchdog: true });`;
  assert.match(confined(SOCKETS, code), /^NO_WATCHDOG .*Node needs --allow-child-process/);
  assert.deepEqual(ipJson("route show type blackhole"), []);
  assert.equal(confined([...SOCKETS, "--allow-child-process"], code), "");
  assert.equal(ipJson("route show type blackhole").length, 1);
});

test("under --permission, a table's name, a key's file and a tunnel's hook each name their flag", () => {
  const inState = (call: string) => confined(SOCKETS, `await using state = await openState(); await state.${call};`);
  assert.match(
    confined(SOCKETS, 'await using net = await openRoute(); await net.routes.list({ table: "isp" }).toArray();'),
    /Node needs --allow-fs-read/,
  );
  assert.match(inState('plan({ wireguard: [{ name: "wg0", privateKeyFile: "/run/key" }] })'), /--allow-fs-read/);
  using folder = temporaryFolder();
  const file = `${folder.path}/wg0.conf`;
  writeFileSync(file, `[Interface]\nPrivateKey = ${"A".repeat(42)}E=\nPreUp = true\n`);
  const flags = ["--permission", ...SOCKETS, "--allow-fs-read=*"];
  const { stderr } = node([...flags, LAUNCHER, "wg", "up", file, "--hooks", "run"]);
  assert.match(stderr, /^nlwasm: .*Node needs --allow-child-process for hooks$/m);
});

test("a Node with node:ffi turned off gets one sentence", () => {
  assert.match(outputWith(["--no-experimental-ffi"], OPEN), /^UNSUPPORTED nlwasm needs node:ffi.*\n$/);
});

test("a processor whose system calls differ is refused", () => {
  const code = `Object.defineProperty(process, "arch", { value: "riscv64" }); ${OPEN}`;
  assert.match(outputWith([], code), /^UNSUPPORTED .*this is riscv64/);
});

test("the thread that waits repeats neither a preload nor the warning about FFI", () => {
  using preload = scriptOf('process.getBuiltinModule("node:fs").writeSync(1, "preloaded\\n");');
  using script = scriptOf(`${IMPORTS} await using net = await openRoute();
    await net.links.waitFor("absent", {}, { timeoutMs: 1000 }).catch(({ code }) => console.log(code));`);
  const { stdout, stderr } = node([script.path], { env: { NODE_OPTIONS: `--require ${preload.path}` } });
  assert.deepEqual([stdout, stderr.match(/ExperimentalWarning/g)?.length], ["preloaded\nTIMEOUT\n", 1]);
});

test("a program that is bundled into one file waits for events, and is refused a watchdog", () => {
  using script = scriptOf(`${IMPORTS} await using state = await openState();
    console.log(await state.transaction(() => {}, { watchdog: true }).catch(({ code }) => code));
    await using net = await openRoute();
    setTimeout(() => net.links.add({ name: "br0", kind: "bridge" }), 200);
    console.log((await net.links.waitFor("br0", { up: false })).kind);`);
  const bundle = `${script.path}.bundle.mjs`;
  run("bun", ["build", "--target=node", script.path, "--outfile", bundle]);
  assert.equal(node([bundle]).stdout, "NO_WATCHDOG\nbridge\n");
});

test("the command runs where there is only Node, and leaves its environment as it was", () => {
  using folder = temporaryFolder();
  symlinkSync(process.execPath, `${folder.path}/node`);
  symlinkSync(LAUNCHER, `${folder.path}/nlwasm`);
  writeFileSync(`${folder.path}/ssh`, '#!/bin/sh\nexport -p >"${0%/*}/seen"\n', { mode: 0o755 });
  const nlwasm = (...args) =>
    spawnSync(`${folder.path}/nlwasm`, args, { env: { PATH: folder.path }, encoding: "utf8" });
  const { status, stdout, stderr } = nlwasm("link", "lo");
  assert.deepEqual([status, /^lo /m.test(stdout), stderr], [0, true, ""]);
  assert.equal(nlwasm("--env-file", "absent").status, 2);
  nlwasm("link", "--host", "localhost");
  assert.doesNotMatch(readFileSync(`${folder.path}/seen`, "utf8"), /NLWASM/);
});

test("the command hides the warning about FFI, and no other", () => {
  using preload = scriptOf('process.once("beforeExit", () => process.emitWarning("another", "ExperimentalWarning"));');
  const { stderr } = node(["--import", preload.path, LAUNCHER, "link"]);
  assert.deepEqual(stderr.match(/Warning: .*/g), ["Warning: another"]);
});

test.run();
