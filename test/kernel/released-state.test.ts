// Today's state database, on the files that the release made.

import { writeFileSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";
import { openState, publish } from "nlwasm/state";
import { readPacked } from "../release/files.ts";
import { assertRestores } from "../release/snapshots.ts";
import { assert, temporaryFolder, test, testWith } from "../support/harness.ts";
import { addUplink, ipJson } from "../support/kernel.ts";
import { POSTGRES_TOOLS, startPostgres } from "../support/postgres.ts";

const SQLITE_COLUMNS = `select t.name || '.' || c.name || ' ' || lower(c.type) as line
  from sqlite_schema t, pragma_table_info(t.name) c where t.type = 'table'`;
const POSTGRES_COLUMNS =
  `select table_name || '.' || column_name || ' ' || replace(data_type, 'bigint', 'integer') as line
  from information_schema.columns where table_schema = 'public'`;
const LINK_NAMES = "select name as line from links where source = 'edge1'";
const EDGE1 = [{ name: "edge1" }];

const linesOf = (rows) => rows.map(({ line }) => line).sort();
const lacking = (wanted, present) => wanted.filter((line) => !present.includes(line));
const shownNames = () => ipJson("link").map(({ ifname }) => ifname).sort();

function inSqlite(file, work) {
  const database = new DatabaseSync(file);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

const readSqlite = (file) =>
  inSqlite(file, (database) => ({
    version: database.prepare("pragma user_version").get().user_version,
    columns: linesOf(database.prepare(SQLITE_COLUMNS).all()),
    links: linesOf(database.prepare(LINK_NAMES).all()),
  }));

function releasedSqlite() {
  const folder = temporaryFolder();
  const file = `${folder.path}/state.sqlite`;
  writeFileSync(file, readPacked("state.sqlite"));
  return { ...folder, file };
}

async function publishOnce(state, database) {
  await using publisher = await publish(state, database.url);
  await publisher.flushed({ timeoutMs: 15_000 });
}

test.before(() => void addUplink());

test("the release's snapshot is restored", () => assertRestores("snapshot.json"));

test("the release's SQLite file is taken over, and its version changes if its columns do", async () => {
  using copy = releasedSqlite();
  const released = readSqlite(copy.file);
  assert.ok(released.links.includes("br0"));
  await using _ = await openState({ file: copy.file, sources: EDGE1 });
  const today = readSqlite(copy.file);
  assert.deepEqual(today.links, shownNames());
  assert.deepEqual(lacking(released.columns, today.columns), []);
  assert.equal(today.version > released.version, today.columns.length > released.columns.length, "SCHEMA_VERSION");
});

test("an SQLite file that lacks a table or a column gains it, and a reader's own index stays", async () => {
  using copy = releasedSqlite();
  const released = readSqlite(copy.file);
  const edits = "alter table links drop column mtu; drop table vlans; create index own on nexthops (via)";
  inSqlite(copy.file, (database) => database.exec(edits));
  await using state = await openState({ file: copy.file, sources: EDGE1 });
  const today = readSqlite(copy.file);
  assert.deepEqual([today.links, lacking(released.columns, today.columns)], [shownNames(), []]);
  assert.equal(state.query("select 1 from sqlite_schema where name = 'own'").length, 1);
});

testWith(POSTGRES_TOOLS, "the release's PostgreSQL tables are taken over, and end as new ones would", async () => {
  await using state = await openState({ sources: EDGE1 });
  await using fresh = await startPostgres();
  await publishOnce(state, fresh);
  assert.deepEqual(
    lacking(linesOf(state.query(SQLITE_COLUMNS)), linesOf(fresh.query(POSTGRES_COLUMNS))),
    ["sources.since text"],
    "a migration must make each table and column of the mirror; only `since` has another type",
  );

  await using database = await startPostgres();
  database.query(String(readPacked("postgresql.sql")));
  const othersRoutes = () => database.query("select key, via, details from routes where source = 'edge2' order by key");
  const before = othersRoutes();
  assert.ok(before.length > 10 && linesOf(database.query(LINK_NAMES)).includes("br0"));
  await publishOnce(state, database);
  assert.deepEqual(linesOf(database.query(LINK_NAMES)), shownNames());
  assert.deepEqual(othersRoutes(), before);
  assert.equal(database.dump("--schema-only"), fresh.dump("--schema-only"), "a released migration must not change");
});

test.run();
