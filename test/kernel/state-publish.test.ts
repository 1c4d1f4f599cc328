// Slow: a whole run gives it one runtime.

import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { hostname } from "node:os";
import process from "node:process";
import { inspect } from "node:util";
import { NlwasmError, PolicyError } from "../../runtime/base/errors.ts";
import { ENTER } from "../../runtime/transport/transport.ts";
import { openState, publish } from "../../runtime/state/index.ts";
import { Backlog } from "../../runtime/state/publish/backlog.ts";
import { KINDS } from "../../runtime/state/types.ts";
import {
  assert,
  failure,
  IS_DENO,
  IS_NODE,
  nlwasm,
  ROOT,
  run,
  sleep,
  startNlwasm,
  temporaryFolder,
  test,
  testWith,
} from "../support/harness.ts";
import { addRoutes, addUplink, ip, ipJson } from "../support/kernel.ts";
import { POSTGRES_TOOLS, startPostgres } from "../support/postgres.ts";

const SOON = { timeoutMs: 15_000 };
const lines = (rows) => rows.map((row) => JSON.stringify(Object.entries(row).map(String))).sort();

async function assertPublished(database, state, publisher, source) {
  await state.settled();
  await publisher.flushed(SOON);
  for (const kind of KINDS) {
    const rows = (await database.query(`select * from ${kind}`)).filter((row) => row.source === source);
    assert.deepEqual(lines(rows), lines(state.query(`select * from ${kind}`)), kind);
  }
  const links = (await database.query("select source, name from links")).filter((row) => row.source === source);
  assert.deepEqual(links.map(({ name }) => name).sort(), ipJson("link").map(({ ifname }) => ifname).sort());
}

testWith(POSTGRES_TOOLS, "two agents share a database, and converge after it was down", async () => {
  await using database = await startPostgres();
  const odd = `b'); drop table links; --"\\`;
  await using a = await openState({ sources: [{ name: "a", kinds: ["links", "routes"] }] });
  await using b = await openState({ sources: [{ name: odd }] });
  const errors = [];
  await using first = await publish(a, database.url, { backlog: 10, onError: (error) => errors.push(error) });
  await using second = await publish(b, database.url);
  await Promise.all([first.flushed(SOON), second.flushed(SOON)]);
  assert.deepEqual(errors, []);
  await database.stop();
  addUplink();
  addRoutes(2500);
  await a.settled();
  for (let tries = 0; tries < 150 && errors.length === 0; tries++) await sleep(100);
  assert.match((await failure(first.flushed({ timeoutMs: 300 }), NlwasmError)).message, /publishing the state/);
  await (await publish(a, database.url)).close();
  await database.start();
  await assertPublished(database, a, first, "a");
  ip("route del 10.0.0.7/32");
  ip("route add 198.51.100.0/24 via 192.0.2.3");
  await assertPublished(database, a, first, "a");
  ip("link del v0");
  await assertPublished(database, a, first, "a");
  await assertPublished(database, b, second, odd);
  await b.sources.delete(odd);
  await second.flushed(SOON);
  assert.deepEqual(
    lines(await database.query("select name, status from sources")),
    lines([{ name: "a", status: "live" }]),
  );
  assert.deepEqual(lines(await database.query("select distinct source from links")), lines([{ source: "a" }]));

  await first.close();
  const transport = { [ENTER]: () => Promise.reject(new Error("unreachable")) };
  await b.sources.add({ name: "a", transport });
  await second.flushed(SOON);
  assert.equal((await database.query("select status from sources"))[0].status, "stale");
  await b.sources.delete("a");
  await second.flushed(SOON);
  assert.equal(
    (await database.query("select name from links")).length,
    ipJson("link").length,
    "an unread source keeps its rows",
  );
});

for (const [encoding, shown] of [["LATIN1", "é/xe2/x82/xac"], ["WIN1252", "é€"], ["UTF8", "é€"]]) {
  testWith(POSTGRES_TOOLS, `a database in ${encoding} gets every link, each under a name of its own`, async () => {
    await using database = await startPostgres(encoding);
    const isWhole = encoding === "UTF8";
    run("sh", [
      "-c",
      `for name in é€ 😀 😁 "$(printf '\\377')" "$(printf '\\376')"; do ip link add "n$name" type bridge; done`,
    ]);
    using _links = {
      [Symbol.dispose]: () => run("sh", ["-c", 'for path in /sys/class/net/n*; do ip link del "${path##*/}"; done']),
    };
    ip("link set n😀 alias 漢字é");
    await using state = await openState({ sources: [{ name: "é😀" }] });
    const errors = [];
    await using publisher = await publish(state, database.url, { onError: (error) => errors.push(error) });
    await publisher.flushed(SOON);
    ip("link set n😁 mtu 1400");
    await state.settled();
    await publisher.flushed(SOON);
    const faces = isWhole ? ["😀", "😁"] : ["/xf0/x9f/x98/x80", "/xf0/x9f/x98/x81"];
    const rows = database.query("select name, mtu, details from links where name like 'n%' order by ifindex");
    assert.deepEqual(rows.map(({ name }) => name.slice(1)), [shown, ...faces, "/xff", "/xfe"]);
    assert.deepEqual([JSON.parse(rows[1].details).alias, rows[2].mtu, errors], ["漢字é", 1400, []]);
    assert.deepEqual(database.query("select name, status from sources"), [{ name: `é${faces[0]}`, status: "live" }]);
    await state.sources.delete("é😀");
    await publisher.flushed(SOON);
    assert.deepEqual(database.query("select name from links union select name from sources"), []);
  });
}

testWith(POSTGRES_TOOLS, "the command publishes until a signal, and a later schema is refused", async () => {
  await using database = await startPostgres();
  await using state = await openState();
  await using publisher = await publish(state, database.url, { heartbeatMs: 20 });
  await publisher.flushed(SOON);
  const [{ beat }] = await database.query("select heartbeat::text as beat from sources");
  for (
    const [flags, name] of [[[], hostname()], [["--source", `other=${process.pid}`], "other"], [[
      "--name",
      "third",
      "--netns",
      String(process.pid),
    ], "third"]]
  ) {
    const child = startNlwasm(["state", "publish", database.url, ...flags]);
    const exited = once(child, "exit");
    const isThere = async () => (await database.query("select source from links")).some((row) => row.source === name);
    for (let tries = 0; tries < 100 && !await isThere(); tries++) await sleep(100);
    // After `child.kill`, Deno reports no status.
    process.kill(child.pid, "SIGTERM");
    assert.equal((await exited)[0], 0);
    assert.ok(await isThere());
  }
  assert.equal(
    (await database.query(`select name from sources where name = 'local' and heartbeat > '${beat}'`)).length,
    1,
  );
  await database.query("update nlwasm_schema set version = 99");
  assert.match((await failure(publisher.flushed(SOON), NlwasmError)).message, /later nlwasm.*version 99/);
  const { status, stderr } = nlwasm(["state", "publish", database.url], { timeout: 15_000 });
  assert.equal(status, 1);
  assert.match(stderr, /later nlwasm/);
});

test("the backlog is bounded, at the cost of the busiest source", () => {
  const backlog = new Backlog(10);
  backlog.add("quiet", "links", "1");
  for (let key = 0; key < 1000; key++) {
    backlog.add("busy", "routes", String(key));
    // The tenth key is held, and the eleventh is one too many.
    assert.equal(backlog.size, key < 9 ? key + 2 : 1);
  }
  backlog.restore(backlog.take());
  assert.deepEqual([...backlog.take()], [["quiet", new Map([["links", new Set(["1"])]])], ["busy", "whole"]]);
});

test("bad input is refused, and no error has the password", async () => {
  await using state = await openState();
  await failure(publish({ ...state }, "postgres://127.0.0.1/x"), PolicyError);
  for (
    const url of [
      "http://u:hunter2@127.0.0.1/x",
      "postgres://u:hunter2/x@127.0.0.1/x",
      "postgres://u:hunter2?@127.0.0.1",
    ]
  ) {
    assert.doesNotMatch(inspect(await failure(publish(state, url), PolicyError)), /hunter2/);
  }
  const { promise, resolve } = Promise.withResolvers();
  await using _ = await publish(state, "postgres://u:hunter2@127.0.0.1:1/x", { onError: resolve });
  assert.doesNotMatch(inspect(await promise), /hunter2/);
  for (const flag of ["--source", "--netns"]) {
    assert.equal(nlwasm(["state", "publish", "postgres://127.0.0.1/x", flag, "blue"]).status, 2);
  }
});

test("a missing package is named", () => {
  using folder = temporaryFolder();
  for (
    const part of [
      "adapters",
      "runtime",
      "specs/generated",
      "wasm/generated",
      "package.json",
      "deno.json",
      ...IS_NODE ? ["dist"] : [],
    ]
  ) {
    cpSync(ROOT + part, `${folder.path}/${part}`, { recursive: true });
  }
  mkdirSync(`${folder.path}/node_modules`);
  for (const name of readdirSync(`${ROOT}node_modules`).filter((each) => each !== "postgres")) {
    symlinkSync(`${ROOT}node_modules/${name}`, `${folder.path}/node_modules/${name}`);
  }
  const args = [
    ...IS_DENO ? ["run", "--allow-all"] : [],
    "runtime/cli/nlwasm.js",
    "state",
    "publish",
    "postgres://127.0.0.1/x",
  ];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder.path, encoding: "utf8", timeout: 15_000 });
  assert.match(stderr, /npm install postgres/);
  assert.equal(status, 1);
});

test.run();
