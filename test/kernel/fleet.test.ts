// Slow: a whole run gives it one runtime.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { remote } from "nlwasm/remote";
import { openState, publish } from "nlwasm/state";
import { columnNames, readRow } from "../../runtime/state/mirror/schema.ts";
import { GROUNDWORK, judgeByIp, JUDGED_KINDS, randomCommands, runCommands, seededPicker } from "../support/churn.ts";
import { assert, ROOT, sleep, temporaryFolder, test, testWith } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { POSTGRES_TOOLS, startPostgres } from "../support/postgres.ts";

const PATIENCE_MS = 25_000;
const RELAY = [`${ROOT}node_modules/.bin/bun`, `${ROOT}runtime/cli/nlwasm.js`, "relay"];
/** Notes the relay's process id, or fails as ssh does while the host is down. */
const LOGIN = 'test -e "$0.down" && exit 255; echo $$ >"$0.pid"; exec "$@"';

test.after.each(() => ip("-all netns delete"));

/** Without the timers of IPv6, which would change the state between two looks. */
function addRouter(name, folder) {
  ip(`netns add ${name}`);
  const quieten = "cd /proc/sys/net/ipv6/conf/default; echo 0 >accept_dad; echo 0 >router_solicitations";
  ip(["netns", "exec", name, "sh", "-ec", quieten]);
  ipBatch(GROUNDWORK, "-n", name);
  const files = `${folder}/${name}`;
  return {
    name,
    transport: remote(["sh", "-c", LOGIN, files, "ip", "netns", "exec", name, ...RELAY]),
    signalRelay(signal) {
      const pid = Number(readFileSync(`${files}.pid`, "utf8"));
      assert.match(readFileSync(`/proc/${pid}/status`, "utf8"), new RegExp(`^PPid:\\s+${process.pid}$`, "m"));
      process.kill(pid, signal);
    },
    refuseLogins: () => writeFileSync(`${files}.down`, ""),
    acceptLogins: () => rmSync(`${files}.down`),
  };
}

async function openFleet(size) {
  await using stack = new AsyncDisposableStack();
  const folder = stack.use(temporaryFolder());
  const database = stack.use(await startPostgres());
  const routers = Array.from({ length: size }, (_, index) => addRouter(`r${index}`, folder.path));
  stack.defer(() => Promise.all(routers.map(({ transport }) => transport.close())));
  const state = stack.use(await openState({ sources: routers.map(({ name, transport }) => ({ name, transport })) }));
  const publisher = await publish(state, database.url);
  stack.defer(() => publisher.close());
  await publisher.flushed();
  return Object.assign(stack.move(), { database, routers, state, publisher });
}

/** The kernel acts on a change of carrier up to a second later, so a difference counts once it has lasted. */
async function assertComesRight(findDifferences) {
  const deadline = performance.now() + PATIENCE_MS;
  let differences;
  while ((differences = await findDifferences()).length > 0 && performance.now() < deadline) await sleep(100);
  assert.deepEqual(differences, []);
}

function differencesFromIp(database, routers, kinds = JUDGED_KINDS) {
  const tables = Object.fromEntries(kinds.map((kind) => [
    kind,
    database.query(`SELECT * FROM ${kind}`).map((row) => readRow(kind, columnNames(kind).map((name) => row[name]))),
  ]));
  return routers.flatMap(({ name }) =>
    judgeByIp(name, kinds)((kind) => tables[kind].filter(({ source }) => source === name))
      .map((text) => `${name} ${text}`)
  );
}

function assertPublishedStatus(database, routers, status) {
  return assertComesRight(() => {
    const statuses = new Map(database.query("SELECT name, status FROM sources").map((row) => [row.name, row.status]));
    return routers.filter(({ name }) => statuses.get(name) !== status).map(({ name }) => `${name} is not ${status}`);
  });
}

testWith(POSTGRES_TOOLS, "50 namespaces under churn reach PostgreSQL, through kills and restarts", async () => {
  await using fleet = await openFleet(50);
  const { database, routers, state, publisher } = fleet;
  const pick = seededPicker(1);
  const spared = new Set(routers);
  let seed = 0;

  /** Each victim's relay dies just before its namespace changes, so only a new dump can find those changes. */
  async function churn(halfway = () => {}) {
    const victims = new Set(Array.from({ length: 4 }, () => pick(...spared)));
    let interruption;
    for (const [index, router] of routers.entries()) {
      if (victims.has(router) && spared.delete(router)) router.signalRelay("SIGKILL");
      runCommands(router.name, randomCommands(seed++, 10));
      if (index === routers.length / 2) interruption = halfway();
      await sleep(1);
    }
    await interruption;
  }

  await churn(database.stop);
  await churn();
  // The agent itself goes on without its database.
  await assertComesRight(async () => {
    await state.settled();
    return judgeByIp("r0")((kind) => state[kind].list({ source: "r0" }));
  });
  await database.start();
  await churn(() => database.stop().then(database.start));
  await churn();

  await assertComesRight(() => state.sources.list().filter(({ status }) => status !== "live"));
  await assertComesRight(async () => {
    await state.settled();
    await publisher.flushed();
    return differencesFromIp(database, routers);
  });
  await assertPublishedStatus(database, routers, "live");
  assert.deepEqual(database.query("SELECT count(DISTINCT source) AS count FROM links"), [{ count: 50 }]);
});

testWith(POSTGRES_TOOLS, "a host that is dead or silent holds up no other, and catches up", async () => {
  await using fleet = await openFleet(4);
  const { database, routers, state } = fleet;
  const [dead, silent, ...healthy] = routers;
  const differencesIn = (some) => differencesFromIp(database, some, ["links", "addresses", "routes"]);

  dead.refuseLogins();
  dead.signalRelay("SIGKILL");
  await assertPublishedStatus(database, [dead], "stale");
  await state.settled({ timeoutMs: PATIENCE_MS });
  await assertComesRight(() => differencesIn([dead]));

  silent.signalRelay("SIGSTOP");
  const unanswered = state.settled({ source: silent.name });
  try {
    for (const { name } of routers) ip(`-n ${name} route add blackhole 198.51.100.0/24`);
    await assertComesRight(() => differencesIn(healthy));
    for (const { name } of healthy) await state.settled({ source: name, timeoutMs: PATIENCE_MS });
    assert.deepEqual(
      database.query("SELECT source FROM routes WHERE destination = '198.51.100.0/24' ORDER BY source"),
      healthy.map(({ name }) => ({ source: name })),
    );
  } finally {
    silent.signalRelay("SIGCONT");
  }
  await unanswered;

  dead.acceptLogins();
  await assertPublishedStatus(database, routers, "live");
  await assertComesRight(() => differencesIn(routers));
});

test.run();
