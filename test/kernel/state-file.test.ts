// The state database when its file or its process is in trouble.
// Slow: a whole run gives it one runtime.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { linkSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";
import { NlwasmError } from "nlwasm";
import { openState } from "nlwasm/state";
import { assert, failure, ROOT, run, scriptCommand, temporaryFolder, test } from "../support/harness.ts";
import { hostAddress, ip, ipBatch } from "../support/kernel.ts";
import { addSource, assertFollows, PATIENCE } from "../support/mirror.ts";

const OPENER = scriptCommand(`${ROOT}test/fixtures/open-state.ts`);
const statusOf = (state) => state.sources.list()[0].status;
const untilStatus = (state, status) => state.waitFor(() => statusOf(state) === status, PATIENCE);

test.after.each(() => ip("-all netns delete"));

function scratchFile() {
  const folder = temporaryFolder();
  return { ...folder, file: `${folder.path}/state.db` };
}

function otherProgram(file) {
  const database = new DatabaseSync(file);
  const value = (sql) => Object.values(database.prepare(sql).get() ?? {})[0];
  return { exec: (sql) => database.exec(sql), value, [Symbol.dispose]: () => database.close() };
}

test("a locked file makes a source stale, and it catches up when the lock goes", async () => {
  using scratch = scratchFile();
  await using state = await openState({ file: scratch.file, sources: [addSource("red")] });
  using other = otherProgram(scratch.file);
  other.exec("begin immediate");
  ip("-n red route add 172.16.0.0/24 via 10.0.1.2");
  await untilStatus(state, "stale");
  assert.match(state.sources.list()[0].error, /writing the state database: .*locked/);
  assert.deepEqual(state.query("select status from sources"), [{ status: "stale" }]);
  assert.equal(state.links.get("a1").name, "a1");
  await state.settled(PATIENCE);
  assert.equal((await failure(state.sources.add({ name: "here" }), NlwasmError)).code, "DATABASE");
  other.exec("commit");
  await untilStatus(state, "live");
  await assertFollows(state, "red", "after the lock");
  assert.equal(other.value("select group_concat(name || ' ' || status) from sources"), "red live");
});

test("rows that a lock keeps from going, with their namespace or their source, go after it", async () => {
  using scratch = scratchFile();
  await using state = await openState({ file: scratch.file, sources: [addSource("red"), addSource("blue")] });
  using other = otherProgram(scratch.file);
  other.exec("begin immediate");
  ip("netns del red");
  await untilStatus(state, "stale");
  assert.equal((await failure(state.sources.delete("blue"), NlwasmError)).code, "DATABASE");
  other.exec("commit");
  await untilStatus(state, "gone");
  assert.equal(other.value("select count(*) from links"), 0);
  assert.equal(other.value("select group_concat(name || ' ' || status) from sources"), "red gone");
});

test("a full disk makes a source stale, and watchers hear only of what was stored", async () => {
  using scratch = scratchFile();
  run("mount", ["-t", "tmpfs", "-o", "size=8m", "tmpfs", scratch.path]);
  using _mounted = { [Symbol.dispose]: () => run("umount", ["-l", scratch.path]) };
  await using state = await openState({ file: scratch.file, sources: [addSource("red")] });
  await using changes = await state.watch("route");
  const told = [];
  const listening = (async () => {
    for await (const { object } of changes) if (object.protocol === 77) told.push(object.to);
  })();
  assert.throws(() => writeFileSync(`${scratch.path}/filler`, new Uint8Array(9 << 20)), { code: "ENOSPC" });
  const lines = Array.from({ length: 3000 }, (_, at) => `route add ${hostAddress(65536 + at)} via 10.0.1.2 proto 77`);
  ipBatch(lines, "-n", "red");
  await untilStatus(state, "stale");
  assert.match(state.sources.list()[0].error, /full/);
  assert.equal(told.length, state.routes.list({ protocol: 77 }).length);
  rmSync(`${scratch.path}/filler`);
  await untilStatus(state, "live");
  await assertFollows(state, "red", "with room again");
  await changes.close();
  await listening;
  assert.deepEqual([told.length, new Set(told).size], [3000, 3000]);
});

test("a second open of a file is refused by any path and from any process, and leaves the first whole", async () => {
  using scratch = scratchFile();
  const { path, file } = scratch;
  const state = await openState({ file, sources: [addSource("red")] });
  async function assertRefused(other) {
    const error = await failure(openState({ file: other }), NlwasmError);
    assert.deepEqual([error.code, /in use.* another openState/.test(error.message)], ["DATABASE", true], error.message);
    assert.equal(run(OPENER[0], [...OPENER.slice(1), other], { input: "" }).trim(), "DATABASE");
  }
  try {
    mkdirSync(`${path}/below`);
    symlinkSync(file, `${path}/symbolic`);
    for (const other of [file, `${path}/below/../state.db`, `${path}/symbolic`]) await assertRefused(other);
    writeFileSync(`${path}/mounted`, "");
    run("mount", ["--bind", file, `${path}/mounted`]);
    await assertRefused(`${path}/mounted`).finally(() => run("umount", ["-l", `${path}/mounted`]));
    linkSync(file, `${path}/hard`);
    await assertRefused(`${path}/hard`);
    ip("-n red route add 172.16.0.0/24 via 10.0.1.2");
    await assertFollows(state, "red", "after the refusals");
  } finally {
    await state.close();
  }
  await (await openState({ file })).close();
});

test("a file that a killed process left opens, while another program reads it", async () => {
  using scratch = scratchFile();
  const child = spawn(OPENER[0], [...OPENER.slice(1), scratch.file], { stdio: ["pipe", "pipe", "inherit"] });
  const [said] = await once(child.stdout, "data");
  assert.equal(String(said).trim(), "live");
  using reader = otherProgram(scratch.file);
  assert.equal(reader.value("select name from sources"), "local");
  await failure(openState({ file: scratch.file }), NlwasmError);
  child.kill("SIGKILL");
  await once(child, "close");
  await using state = await openState({ file: scratch.file, sources: [addSource("red")] });
  await assertFollows(state, "red", "taken over");
  assert.equal(reader.value("select group_concat(name) from sources"), "red");
});

test("with however few descriptors, opening works or fails with a code", () => {
  const outcomes = Array.from(
    { length: 12 },
    (_, spare) =>
      run("sh", ["-c", 'ulimit -n 100; exec "$@"', "sh", ...OPENER, ":memory:", String(spare)], { input: "" }).trim(),
  );
  assert.deepEqual([...new Set(outcomes)].sort(), ["EMFILE", "live"]);
});

test("events still come when there are too few descriptors for a thread to wait on", () => {
  const watcher = scriptCommand(`${ROOT}test/fixtures/watch-without-descriptors.ts`);
  assert.equal(
    run("sh", ["-c", 'ulimit -n 100; exec "$@"', "sh", ...watcher], { timeout: 20_000 }).trim(),
    "172.16.9.0/24",
  );
});

test("names that are not UTF-8 stay distinct in SQL, and from every other name", async () => {
  await using state = await openState({ sources: [addSource("red")] });
  const names = ["n\\377", "n\\376", "n\\357\\277\\275", "n\\\\xff"];
  for (const name of names) run("sh", ["-c", `ip -n red link add "$(printf '${name}')" type bridge`]);
  await state.settled(PATIENCE);
  for (const view of [state, state.guard({ check: () => true })]) {
    const found = view.query("select name from links where name like 'n%' order by ifindex").map(({ name }) => name);
    assert.deepEqual(found, ["n/xff", "n/xfe", "n\ufffd", "n\\xff"]);
  }
  assert.equal(state.links.get("n\udcfe").index, state.links.get({ name: "n\udcff" }).index + 1);
});

test.run();
