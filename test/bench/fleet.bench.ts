// What each added source costs the agent and the database, and how long a change takes to reach its row.

import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { openState, publish } from "nlwasm/state";
import postgres from "postgres";
import { KINDS } from "../../runtime/state/types.ts";
import { GROUNDWORK } from "../support/churn.ts";
import { collectGarbage } from "../support/garbage.ts";
import { assert, ROOT, sleep } from "../support/harness.ts";
import { hostAddress, ip, ipBatch } from "../support/kernel.ts";
import { startPostgres } from "../support/postgres.ts";
import { figure, reportPairs, withLongestStall } from "./measure.ts";

const SOURCES = 30;
const WARM_UPS = 3;
const ROUTES = 100;
const CHANGES = 60;
const RELAY = [`${ROOT}node_modules/.bin/bun`, `${ROOT}runtime/cli/nlwasm.js`, "relay"];

const names = Array.from({ length: WARM_UPS + SOURCES }, (_, index) => `r${index}`);
const transports = [];
let nextHost = 0x20000;
const kibOf = (file, field) => Number(new RegExp(`^${field}: +(\\d+)`, "m").exec(readFileSync(file, "utf8"))[1]);
const percentile = (values, share) => values.toSorted((left, right) => left - right)[Math.floor(values.length * share)];

async function agentUsage() {
  collectGarbage();
  await sleep(300);
  collectGarbage();
  const { rss, heapUsed } = process.memoryUsage();
  return [rss / 1024, heapUsed / 1024, readdirSync("/proc/self/fd").length];
}

async function mirrorAll(label, sourceOf) {
  const state = await openState({ sources: names.slice(0, WARM_UPS).map(sourceOf) });
  const before = await agentUsage();
  const [times, stalls] = [[], []];
  for (const name of names.slice(WARM_UPS)) {
    const start = performance.now();
    stalls.push((await withLongestStall(() => state.sources.add(sourceOf(name)))).stallMs);
    times.push(performance.now() - start);
  }
  const after = await agentUsage();
  assert.equal(state.routes.list({ type: "blackhole" }).length, names.length * ROUTES);
  figure(`Fleet: add a ${label} source`, times, "ms", { stalls });
  [["resident memory", "KiB"], ["heap", "KiB"], ["descriptors", ""]].forEach(([what, unit], at) => {
    figure(`Fleet: the agent's ${what} for a ${label} source`, [(after[at] - before[at]) / SOURCES], unit);
  });
  return state;
}

function remoteSource(name) {
  transports.push(remote(["ip", "netns", "exec", name, ...RELAY]));
  return { name, transport: transports.at(-1) };
}

function reportRelayMemory() {
  const pids = names.map((name) => ip(`netns pids ${name}`).trim());
  const mib = (field) => pids.map((pid) => kibOf(`/proc/${pid}/smaps_rollup`, field) / 1024);
  const note = `${percentile(mib("Private_Dirty"), 0.5).toFixed(1)} MiB are its own`;
  figure("Fleet: the resident memory of a relay on Bun", mib("Rss"), "MiB", { note });
}

async function databaseUsage(sql) {
  const usage = { rows: 0, bytes: 0 };
  for (const table of [...KINDS, "sources"]) {
    const [row] = await sql`SELECT count(*), pg_total_relation_size(${table}::regclass) AS size FROM ${sql(table)}`;
    usage.rows += Number(row.count);
    usage.bytes += Number(row.size);
  }
  return usage;
}

async function reportDatabaseSize(sql, publishMs, stallMs) {
  const { rows, bytes } = await databaseUsage(sql);
  const note = `${(rows / names.length).toFixed(1)} rows of ${(bytes / rows).toFixed(0)} bytes, with indexes`;
  figure("Fleet: a source in PostgreSQL", [bytes / 1024 / names.length], "KiB", { note });
  figure("Fleet: write a source first", [publishMs / names.length], "ms", { stalls: [stallMs] });
}

/** From before the request to the kernel until another client of the database sees the row. */
async function reportLatency(label, sql, pauseMs) {
  await using route = await openRoute({ netns: names[0] });
  const [ours, inserts, stalls] = [[], [], []];
  for (let change = 0; change < CHANGES; change++) {
    const to = `${hostAddress(nextHost++)}/32`;
    const untilSeenIn = async (table, write) => {
      const start = performance.now();
      await write();
      while ((await sql`SELECT FROM ${sql(table)} WHERE source = ${names[0]} AND destination = ${to}`).count === 0) {
        assert.ok(performance.now() - start < 10_000, `${to} never reached ${table}`);
      }
      return performance.now() - start;
    };
    inserts.push(await untilSeenIn("baseline", () => sql`INSERT INTO baseline VALUES (${names[0]}, ${to})`));
    if (pauseMs > 0) await sleep(pauseMs);
    const add = () => route.routes.add({ to, type: "blackhole" });
    const { result: ms, stallMs } = await withLongestStall(() => untilSeenIn("routes", add));
    ours.push(ms);
    stalls.push(stallMs);
  }
  const note = `95th percentile: ${percentile(ours, 0.95).toFixed(1)} ms`;
  reportPairs(`Fleet: a remote change to its row, ${label}, beside an INSERT`, ours, inserts, { note, stalls });
}

async function measurePublishing(state) {
  await using database = await startPostgres();
  const sql = postgres(database.url, { max: 1 });
  const start = performance.now();
  const { result: publisher, stallMs } = await withLongestStall(async () => {
    const publisher = await publish(state, database.url);
    await publisher.flushed();
    return publisher;
  });
  await reportDatabaseSize(sql, performance.now() - start, stallMs);
  await sql`CREATE TABLE baseline (source text, destination text)`;
  await reportLatency("after a pause", sql, 30);
  await reportLatency("back to back", sql, 0);
  await publisher.close();
  await sql.end();
}

const blackholes = Array.from({ length: ROUTES }, (_, index) => `route add blackhole ${hostAddress(0x10000 + index)}`);
for (const name of names) {
  ip(`netns add ${name}`);
  ipBatch([...GROUNDWORK, ...blackholes], "-n", name);
}

// Both stay open, or the second would reuse the memory of the first.
const local = await mirrorAll("local", (name) => ({ name, netns: name }));
const relayed = await mirrorAll("remote", remoteSource);
reportRelayMemory();
await local.close();
await measurePublishing(relayed);
await relayed.close();
await Promise.all(transports.map((transport) => transport.close()));
