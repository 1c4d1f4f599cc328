// The tables in PostgreSQL, and how they get from one version to the next.

import { QUERY_TIMEOUT_S, type Run } from "./client.ts";

/** "NLWS". Writers share this advisory lock, and a migration has it alone. */
const LOCK = 0x4e4c5753;

function createTable(name: string, columns: string): string[] {
  return [
    `create table ${name} (source text not null, key text not null, ${columns}, details text)`,
    // The key of a route with many hops is longer than an index entry may be.
    `create unique index on ${name} (source, md5(key))`,
  ];
}

/** Entry N takes the schema from version N to N + 1. A released entry never changes: a new table or column is a new one. */
const MIGRATIONS: readonly (readonly string[])[] = [
  [
    "create table nlwasm_schema (version integer not null)",
    "insert into nlwasm_schema values (0)",
    `create table sources
      (name text primary key, status text not null, since timestamptz not null, error text, heartbeat timestamptz not null)`,
    ...Object.entries({
      links: `ifindex bigint, name text, kind text, up bigint, carrier bigint, oper_state text, mtu bigint, mac text,
        master bigint, parent bigint`,
      addresses: "family text, link bigint, address text, peer text, scope text",
      routes: `family text, destination text, via text, link bigint, table_id bigint, metric bigint, type text,
        protocol text, scope text, nexthop_id bigint`,
      nexthops: "id bigint, family text, via text, link bigint, protocol text",
      neighbours: "family text, link bigint, address text, mac text, state text, proxy bigint",
      fdb: "link bigint, mac text, bridge bigint, vlan bigint, state text, remote text",
      vlans: "link bigint, id bigint, pvid bigint, untagged bigint",
      rules: `family text, priority bigint, action text, table_id bigint, origin text, destination text, iif text,
        oif text, fwmark bigint, protocol text`,
      namespaces: "name text",
    }).flatMap(([name, columns]) => createTable(name, columns)),
  ],
];

/** Trying again cannot mend this one. */
export class LaterSchema extends Error {}

async function readVersion(run: Run): Promise<number> {
  const version = Number((await run("select version from nlwasm_schema"))[0]?.version);
  if (Number.isNaN(version)) throw new Error("the table nlwasm_schema has no version in it");
  if (version <= MIGRATIONS.length) return version;
  throw new LaterSchema(
    `a later nlwasm made the schema: it has version ${version}, and this one knows ${MIGRATIONS.length}`,
  );
}

async function versionOrNone(run: Run): Promise<number> {
  const found = await run("select from pg_tables where schemaname = current_schema() and tablename = 'nlwasm_schema'");
  return found.length === 0 ? 0 : await readVersion(run);
}

export async function migrate(run: Run): Promise<void> {
  // The lock stops every writer, so an agent that merely connects does not take it.
  if (await versionOrNone(run) === MIGRATIONS.length) return;
  await run(`select pg_advisory_xact_lock(${LOCK})`);
  for (const statement of MIGRATIONS.slice(await versionOrNone(run)).flat()) await run(statement);
  await run("update nlwasm_schema set version = $1::text::integer", String(MIGRATIONS.length));
}

/** Starts a writer's transaction. Gives a text that differs once the server has restarted or the tables are new. */
export async function beginWriting(run: Run): Promise<string> {
  // The timeout frees the rows of an agent that was cut off in mid-transaction.
  const [row] = await run(`select pg_advisory_xact_lock_shared(${LOCK}),
    set_config('idle_in_transaction_session_timeout', '${QUERY_TIMEOUT_S}s', true),
    pg_postmaster_start_time() || ' ' || 'sources'::regclass::oid as epoch`);
  await readVersion(run);
  return row!.epoch as string;
}
