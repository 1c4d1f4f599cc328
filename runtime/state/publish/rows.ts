// Writes one batch of the backlog, with the rows as the mirror has them now.

import { pauseIfDue } from "../../base/pause.ts";
import { forEachInSlices, forEachSlice, SLICE_LENGTH } from "../../base/slices.ts";
import type { Sources } from "../mirror/mirror.ts";
import { COLUMNS } from "../mirror/schema.ts";
import { type Kind, KINDS, type SqlValue } from "../types.ts";
import type { Work } from "./backlog.ts";
import type { Run } from "./client.ts";
import { JsonWriter } from "./encoding.ts";

const ROWS_AT_ONCE = 2000;
const TEXTS = "select json_array_elements_text($1::text::json)";

type Row = Record<string, SqlValue>;

/** Runs a statement whose one parameter is `values` as JSON. */
type Send = (statement: string, values: readonly unknown[]) => Promise<unknown>;

async function insert(send: Send, kind: Kind, rows: Row[]): Promise<void> {
  if (rows.length === 0) return;
  // SQLite lets text into an integer's column. `details` has such a value too.
  for (const { name, type } of COLUMNS[kind]) {
    if (type !== "text") { for (const row of rows) if (typeof row[name] === "string") row[name] = null; }
  }
  await send(`insert into ${kind} select * from json_populate_recordset(null::${kind}, $1::text::json)`, rows);
}

async function writeWhole(send: Send, { store }: Sources, kind: Kind, names: readonly string[]): Promise<void> {
  const nextPage = `select * from ${kind} where source = ? and key > ? order by key limit ${SLICE_LENGTH}`;
  const rows: Row[] = [];
  for (const name of names) {
    for (let after: SqlValue | undefined = ""; after !== undefined;) {
      const page = store.query(nextPage, [name, after]);
      after = page[SLICE_LENGTH - 1]?.key;
      if (rows.push(...page) >= ROWS_AT_ONCE) await insert(send, kind, rows.splice(0));
      else await pauseIfDue();
    }
  }
  await insert(send, kind, rows);
}

async function writeKeys(send: Send, { store }: Sources, kind: Kind, pairs: readonly string[][]): Promise<void> {
  for (let at = 0; at < pairs.length; at += ROWS_AT_ONCE) {
    const some = pairs.slice(at, at + ROWS_AT_ONCE);
    await send(
      `delete from ${kind} using json_array_elements($1::text::json) pair
        where source = pair ->> 0 and md5(key) = md5(pair ->> 1)`,
      some,
    );
    const present = `select * from ${kind} where (source, key) in (select value ->> 0, value ->> 1 from json_each(?))`;
    const rows: Row[] = [];
    await forEachSlice(some, (slice) => rows.push(...store.query(present, [JSON.stringify(slice)])));
    await insert(send, kind, rows);
  }
}

export async function writeBatch(run: Run, sources: Sources, batch: ReadonlyMap<string, Work>): Promise<void> {
  const json = new JsonWriter(run);
  const send: Send = async (statement, values) => run(statement, await json.write(values));
  const named = (...wanted: Work[]) => [...batch.keys()].filter((name) => wanted.includes(batch.get(name)!));
  const health = [...batch.keys()].flatMap((name) => sources.all.get(name)?.status ?? []);
  const [whole, emptied, left] = [named("whole"), named("whole", "remove"), named("remove", "forget")];
  for (const kind of KINDS) {
    if (emptied.length > 0) await send(`delete from ${kind} where source = any(array(${TEXTS}))`, emptied);
    await writeWhole(send, sources, kind, whole);
    const pairs: string[][] = [];
    for (const [name, work] of batch) {
      if (typeof work !== "string") await forEachInSlices(work.get(kind) ?? [], (key) => pairs.push([name, key]));
    }
    await writeKeys(send, sources, kind, pairs);
  }
  if (left.length > 0) {
    const hasNoRows = KINDS.map((kind) => `not exists (select from ${kind} where source = sources.name)`).join(" and ");
    await send(`delete from sources where name in (${TEXTS}) and ${hasNoRows}`, left);
  }
  await send(
    `insert into sources (name, status, since, error, heartbeat)
      select name, status, since, error, clock_timestamp() from json_populate_recordset(null::sources, $1::text::json)
      on conflict (name) do update
      set status = excluded.status, since = excluded.since, error = excluded.error, heartbeat = excluded.heartbeat`,
    health,
  );
}
