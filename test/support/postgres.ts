// A throwaway cluster of Debian's PostgreSQL, on the loopback of the test's own network namespace.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { assert, run, sleep, temporaryFolder } from "./harness.ts";
// Refuses to load outside a test's namespace.
import "./kernel.ts";

const VERSIONS = "/usr/lib/postgresql";
const newest = existsSync(VERSIONS) ? Math.max(0, ...readdirSync(VERSIONS).map(Number).filter(Boolean)) : 0;
const tool = (name) => `${VERSIONS}/${newest || "*"}/bin/${name}`;

export const POSTGRES_TOOLS = ["initdb", "postgres", "pg_isready", "psql", "pg_dump"].map(tool);

const NOBODY = 65534;
const START_TIMEOUT_MS = 20_000;
/** The root of a user namespace has no other user to become, so it takes another number in a nested one. */
const hasOtherUsers = Number(readFileSync("/proc/self/uid_map", "utf8").trim().split(/\s+/)[2]) > NOBODY;
const UNPRIVILEGED = hasOtherUsers
  ? ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups"]
  : ["unshare", `--map-user=${NOBODY}`, `--map-group=${NOBODY}`];
/** A test that is killed takes its server with it. */
const [LAUNCHER, ...LAUNCH] = [...UNPRIVILEGED, "setpriv", "--pdeathsig=QUIT"];

let nextPort = 5432;

export async function startPostgres(encoding = "UTF8") {
  const folder = temporaryFolder();
  const port = nextPort++;
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  const options = { cwd: folder.path, env: { PATH: process.env.PATH, PGCLIENTENCODING: "UTF8" } };
  let server;
  const isRunning = () => server?.exitCode === null && server.signalCode === null;

  async function start() {
    if (isRunning()) return;
    const settings = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off"];
    server = spawn(LAUNCHER, [...LAUNCH, tool("postgres"), "-D", "data", ...settings.map((each) => `--${each}`)], {
      ...options,
      stdio: ["ignore", "ignore", "pipe"],
    });
    let log = "";
    server.stderr.on("data", (chunk) => log = (log + chunk).slice(-4000));
    const deadline = performance.now() + START_TIMEOUT_MS;
    while (spawnSync(tool("pg_isready"), ["-d", url], options).status !== 0) {
      assert.ok(isRunning() && performance.now() < deadline, `PostgreSQL did not start:\n${log}`);
      await sleep(30);
    }
  }

  /** A fast shutdown: it drops its clients, and rolls their transactions back. */
  async function stop() {
    if (!isRunning()) return;
    server.kill("SIGINT");
    await once(server, "exit");
  }

  /** The rows of a SELECT or a WITH, as objects. Any other statement gives none. */
  function query(sql: string) {
    const givesRows = /^\s*(select|with)\b/i.test(sql);
    const input = givesRows ? `SELECT coalesce(json_agg(found), '[]') FROM (${sql}) AS found` : sql;
    const output = run(tool("psql"), ["-XAtq", "-v", "ON_ERROR_STOP=1", "-d", url], { ...options, input });
    return givesRows ? JSON.parse(output) : [];
  }

  /** Every table and row, as SQL with no comments and no commands of psql. */
  function dump(...flags: string[]) {
    return run(tool("pg_dump"), ["--no-owner", "--inserts", ...flags, url], options).replace(/^(--|\\).*\n|^\n/gm, "");
  }

  async function dispose() {
    await stop();
    folder[Symbol.dispose]();
  }

  try {
    if (hasOtherUsers) chownSync(folder.path, NOBODY, NOBODY);
    const cluster = [
      "-D",
      "data",
      "-U",
      "postgres",
      "--auth=trust",
      `--encoding=${encoding}`,
      "--no-locale",
      "--no-sync",
    ];
    run(LAUNCHER, [...LAUNCH, tool("initdb"), ...cluster], options);
    await start();
  } catch (error) {
    await dispose();
    throw error;
  }
  return { url, query, dump, stop, start, [Symbol.asyncDispose]: dispose };
}
