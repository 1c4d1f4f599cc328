// Opens the SQLite database for its one writer, and gives it empty tables.

import type { DatabaseSync } from "node:sqlite";
import { messageOf, NlwasmError } from "../../base/errors.ts";
import { oldRuntimeError } from "../../base/runtimes/old-runtime.ts";
import { escapeControls, quote } from "../../base/wording.ts";
import { KINDS } from "../types.ts";
import { columnNames, COLUMNS, SCHEMA_VERSION } from "./schema.ts";

/** "NLWS". */
const APPLICATION_ID = 0x4e4c5753;
/** How long a write waits for another program's lock. The whole process waits with it. */
export const LOCK_WAIT_MS = 250;
/** SQLite's text for SQLITE_BUSY. Deno's `exec` gives no number. */
const BUSY = "database is locked";
const SOURCE_COLUMNS = "name text primary key, status text not null, since text not null, error text";

export interface Database {
  readonly connection: DatabaseSync;
  close(): void;
}

export function isSqliteError(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === "ERR_SQLITE_ERROR";
}

function connect(file: string): DatabaseSync {
  return new (globalThis.process.getBuiltinModule("node:sqlite").DatabaseSync)(file);
}

/** Gives a connection that keeps all others out of the file, or undefined if another is in the way. */
function lockExclusively(file: string, setting: string): DatabaseSync | undefined {
  const connection = connect(file);
  try {
    connection.exec(`pragma busy_timeout = ${LOCK_WAIT_MS}; pragma ${setting}; begin exclusive`);
    return connection;
  } catch (error) {
    connection.close();
    if (messageOf(error) === BUSY) return undefined;
    throw new Error(`locking ${quote(file)}: ${messageOf(error)}`, { cause: error });
  }
}

/** Through a hard link or a mount of the file alone, two writers would share neither the lock file nor the log. */
function refuseIfOpenByOtherName(path: string): void {
  const { existsSync, statSync } = globalThis.process.getBuiltinModule("node:fs");
  // Whoever has the file open under this name keeps a log beside it.
  const mayHaveOtherName = () => statSync(path).nlink > 1 || !existsSync(`${path}-wal`);
  if (!mayHaveOtherName()) return;
  const probe = lockExclusively(path, "locking_mode = exclusive");
  probe?.close();
  if (!probe && mayHaveOtherName()) throw new Error("it is in use, perhaps by another openState under another name");
}

/**
 * Readers must stay free to lock the database, so its writer locks a file beside it. SQLite's lock also holds within one
 * process, and the kernel drops it when the process dies.
 */
function lockForWriter(path: string): DatabaseSync {
  const lock = lockExclusively(`${path}-lock`, "journal_mode = memory");
  if (!lock) throw new Error("it is in use by another openState; close that one, or give another file");
  return lock;
}

function requireOurs(connection: DatabaseSync): void {
  const number = (sql: string) => Object.values(connection.prepare(sql).get()!)[0] as number;
  const isEmpty = number("select count(*) from sqlite_schema") === 0;
  if (!isEmpty && number("pragma application_id") !== APPLICATION_ID) {
    throw new Error("it is another program's database");
  }
  if (number("pragma user_version") > SCHEMA_VERSION) throw new Error("a later nlwasm made it");
}

function makeEmptyTables(connection: DatabaseSync): void {
  // The kernel has all of it, so nothing need survive a crash.
  connection.exec(`pragma journal_mode = wal; pragma synchronous = off; begin immediate;
    pragma application_id = ${APPLICATION_ID}; pragma user_version = ${SCHEMA_VERSION};
    create table if not exists sources (${SOURCE_COLUMNS}); delete from sources`);
  for (const kind of KINDS) {
    const columns = COLUMNS[kind].map(({ name, type }) => `${name} ${type === "text" ? type : "integer"}`).join(", ");
    const stored = connection.prepare("select name from pragma_table_info(?)").all(kind).map(({ name }) => name);
    // An earlier nlwasm's table may lack columns, and its rows are read anew anyway.
    if (stored.join() !== columnNames(kind).join()) connection.exec(`drop table if exists ${kind}`);
    connection.exec(`create table if not exists ${kind}
      (source text not null, key text not null, ${columns}, details text, unique (source, key)); delete from ${kind}`);
  }
  connection.exec("commit");
}

export function openDatabase(file: string): Database {
  let connection: DatabaseSync | undefined;
  let lock: DatabaseSync | undefined;
  const close = () => (connection?.close(), lock?.close());
  try {
    // An old Bun lacks the module, and an old Deno the method. Both fail here, where the error can be explained.
    connection = connect(file);
    const location = connection.location();
    const path = location && globalThis.process.getBuiltinModule("node:fs").realpathSync(location);
    if (path) refuseIfOpenByOtherName(path);
    connection.exec(`pragma busy_timeout = ${LOCK_WAIT_MS}`);
    connection.prepare("select 1").setReturnArrays(true);
    requireOurs(connection);
    if (path) lock = lockForWriter(path);
    makeEmptyTables(connection);
    // Queries find this copy first, so they see that a source is stale even when the file cannot be told so.
    connection.exec(`pragma temp_store = memory; create temp table sources (${SOURCE_COLUMNS})`);
    return { connection, close };
  } catch (cause) {
    close();
    const message = escapeControls(`opening the state database ${quote(file)}: ${messageOf(cause)}`);
    throw oldRuntimeError(cause) ?? new NlwasmError("DATABASE", message, { cause });
  }
}
