// The SQLite database that holds the mirror.

import type { DatabaseSync, StatementSync } from "node:sqlite";
import { isSame } from "../../base/equality.ts";
import { messageOf, NlwasmError, PolicyError } from "../../base/errors.ts";
import { oldRuntimeError } from "../../base/old-runtime.ts";
import { escapeControls, quote } from "../../base/wording.ts";
import type { Route } from "../../families/route/index.ts";
import { type Kind, KINDS, type SourceStatus, type SqlParameters, type SqlValue } from "../types.ts";
import { INSERT_RUN, runsOf } from "./route-runs.ts";
import {
  appendRow,
  type Cell,
  columnNames,
  COLUMNS,
  keyOf,
  readRow,
  repeatedKey,
  SCHEMA_VERSION,
  TICKING,
} from "./schema.ts";

/** "NLWS". */
const APPLICATION_ID = 0x4e4c5753;
const ROWS_AT_ONCE = 50;
const FILLER = String.raw`(?:\s|--.*|/\*[^]*?\*/)*`;
const ONLY_READS = new RegExp(
  `^${FILLER}(select|with|values|explain)\\b(?!${FILLER}(?:query\\s+plan\\b${FILLER})?pragma)`,
  "i",
);
const NOTHING_MORE = new RegExp(`^(?:${FILLER};)*${FILLER}$`);

/** Told of each row that changes. `isCountersOnly` is for one in which only counters or timers moved. */
export type RowListener = (kind: Kind, action: "new" | "delete", row: readonly Cell[], isCountersOnly: boolean) => void;

function openDatabase(file: string): DatabaseSync {
  let database: DatabaseSync | undefined;
  try {
    // An old Bun lacks the module, and an old Deno the method. Both fail here, where the error can be explained.
    database = new (globalThis.process.getBuiltinModule("node:sqlite").DatabaseSync)(file);
    database.prepare("select 1").setReturnArrays(true);
    const number = (sql: string) => Object.values(database!.prepare(sql).get()!)[0] as number;
    const isEmpty = number("select count(*) from sqlite_schema") === 0;
    if (!isEmpty && number("pragma application_id") !== APPLICATION_ID) {
      throw new Error("it is another program's database");
    }
    if (number("pragma user_version") > SCHEMA_VERSION) throw new Error("a later nlwasm made it");
    // The kernel has all of it, so nothing need survive a crash.
    database.exec(`pragma journal_mode = wal; pragma synchronous = off; pragma busy_timeout = 1000;
      pragma application_id = ${APPLICATION_ID}; pragma user_version = ${SCHEMA_VERSION};
      create table if not exists sources (name text primary key, status text not null, since text not null, error text);
      delete from sources`);
    for (const kind of KINDS) {
      const columns = COLUMNS[kind].map(({ name, type }) => `${name} ${type === "text" ? type : "integer"}`).join(", ");
      const stored = database.prepare("select name from pragma_table_info(?)").all(kind).map(({ name }) => name);
      // An earlier nlwasm's table may lack columns, and its rows are read anew anyway.
      if (stored.join() !== columnNames(kind).join()) database.exec(`drop table if exists ${kind}`);
      database.exec(`create table if not exists ${kind}
        (source text not null, key text not null, ${columns}, details text, unique (source, key)); delete from ${kind}`);
    }
    return database;
  } catch (cause) {
    database?.close();
    const message = escapeControls(`opening the state database ${quote(file)}: ${messageOf(cause)}`);
    throw oldRuntimeError(cause) ?? new NlwasmError("DATABASE", message, { cause });
  }
}

function numberRepeats(keys: string[]): void {
  const counts = new Map<string, number>();
  keys.forEach((key, index) => {
    const earlier = counts.get(key) ?? 0;
    counts.set(key, earlier + 1);
    if (earlier > 0) keys[index] = repeatedKey(key, earlier);
  });
}

export class Store {
  readonly listeners = new Set<RowListener>();
  readonly #database: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();
  #isClosed = false;

  constructor(file = ":memory:") {
    this.#database = openDatabase(file);
  }

  requireOpen(): void {
    if (this.#isClosed) throw new NlwasmError("CLOSED", "the state database is closed");
  }

  #prepared(sql: string): StatementSync {
    this.requireOpen();
    let statement = this.#statements.get(sql);
    if (!statement) {
      this.#statements.set(sql, statement = this.#database.prepare(sql));
      statement.setReturnArrays(true);
    }
    return statement;
  }

  #inserter(kind: Kind, rows: number): StatementSync {
    const names = columnNames(kind);
    const values = Array<string>(rows).fill(`(${names.map(() => "?").join()})`).join();
    const updates = names.slice(2).map((name) => `${name} = excluded.${name}`).join();
    return this.#prepared(`insert into ${kind} values ${values} on conflict (source, key) do update set ${updates}`);
  }

  /** `condition` is this module's own SQL, never a user's. */
  rows(kind: Kind, condition: string, ...parameters: Cell[]): Cell[][] {
    return this.#prepared(`select * from ${kind} where ${condition} order by rowid`).all(...parameters) as never;
  }

  row(kind: Kind, source: string, key: string): Cell[] | undefined {
    return this.#prepared(`select * from ${kind} where source = ? and key = ?`).get(source, key) as never;
  }

  #tell(...change: Parameters<RowListener>): void {
    for (const listener of this.listeners) listener(...change);
  }

  /** Writes a row, and says whether more than counters changed. */
  #write(kind: Kind, row: Cell[], old: readonly Cell[] | undefined): boolean {
    if (old?.every((cell, position) => cell === row[position])) return false;
    this.#inserter(kind, 1).run(...row);
    const isCountersOnly = old !== undefined &&
      isSame(readRow(kind, old), readRow(kind, row), TICKING);
    this.#tell(kind, "new", row, isCountersOnly);
    return !isCountersOnly;
  }

  put(kind: Kind, source: string, object: object): boolean {
    const key = keyOf(kind, object);
    return this.#write(kind, appendRow([], kind, source, key, object), this.row(kind, source, key));
  }

  remove(kind: Kind, row: readonly Cell[] | undefined): void {
    if (!row) return;
    this.#prepared(`delete from ${kind} where source = ? and key = ?`).run(row[0]!, row[1]!);
    this.#tell(kind, "delete", row, false);
  }

  /** Gives the routes that are in no run. */
  #insertRuns(source: string, routes: readonly Route[]): object[] {
    const rest: object[] = [];
    for (const parameters of runsOf(source, routes, rest)) this.#prepared(INSERT_RUN).run(...parameters);
    return rest;
  }

  /** Replaces a source's rows, or those of one family, with these objects. Says whether anything changed. */
  replaceAll(kind: Kind, source: string, all: readonly object[], family?: string): boolean {
    const present = family
      ? this.rows(kind, "source = ? and family = ?", source, family)
      : this.rows(kind, "source = ?", source);
    const old = new Map(present.map((row) => [row[1] as string, row]));
    const objects = family && old.size + this.listeners.size === 0 ? this.#insertRuns(source, all as Route[]) : all;
    const keys = objects.map((object) => keyOf(kind, object));
    // Rules can be alike in everything, and so can IPv6 routes after a replace.
    if (kind === "rules" || (kind === "routes" && family !== "ipv4")) numberRepeats(keys);
    const kept = new Set(old.size > 0 ? keys : []);
    const width = columnNames(kind).length;
    const many = this.#inserter(kind, ROWS_AT_ONCE);
    let hasChanged = objects.length < all.length;
    let fresh: Cell[] = [];
    const insertFresh = () => {
      if (fresh.length === width * ROWS_AT_ONCE) many.run(...fresh);
      else for (let at = 0; at < fresh.length; at += width) this.#inserter(kind, 1).run(...fresh.slice(at, at + width));
      for (let at = 0; this.listeners.size > 0 && at < fresh.length; at += width) {
        this.#tell(kind, "new", fresh.slice(at, at + width), false);
      }
      hasChanged ||= fresh.length > 0;
      fresh = [];
    };
    this.#database.exec("begin");
    try {
      for (const row of present.filter((each) => !kept.has(each[1] as string))) {
        hasChanged = (this.remove(kind, row), true);
      }
      objects.forEach((object, index) => {
        const before = old.size > 0 ? old.get(keys[index]!) : undefined;
        const row = appendRow(before ? [] : fresh, kind, source, keys[index]!, object);
        if (before) hasChanged = this.#write(kind, row, before) || hasChanged;
        else if (fresh.length === width * ROWS_AT_ONCE) insertFresh();
      });
      insertFresh();
    } finally {
      this.#database.exec("commit");
    }
    return hasChanged;
  }

  putSource({ name, status, since, error }: SourceStatus): void {
    const cells = [name, status, since.toISOString(), error ?? null];
    this.#prepared("insert or replace into sources values (?, ?, ?, ?)").run(...cells);
  }

  removeSource(name: string): void {
    this.#prepared("delete from sources where name = ?").run(name);
  }

  query(sql: string, parameters: SqlParameters = []): Record<string, SqlValue>[] {
    this.requireOpen();
    if (typeof sql !== "string" || !ONLY_READS.test(sql)) {
      throw new PolicyError("a query only reads: it must be a SELECT", "sql");
    }
    this.#database.exec("pragma query_only = on");
    try {
      const statement = this.#database.prepare(sql);
      if (!NOTHING_MORE.test(sql.slice(statement.sourceSQL.length))) throw new Error("a query is one statement");
      statement.setReadBigInts(true);
      const rows = Array.isArray(parameters)
        ? statement.all(...parameters)
        : statement.all(parameters as Record<string, SqlValue>);
      const narrowed = (value: unknown) =>
        typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
      return rows.map((row) =>
        Object.fromEntries(Object.entries(row).map(([name, value]) => [name, narrowed(value) as SqlValue]))
      );
    } catch (cause) {
      throw new PolicyError(escapeControls(`querying the state: ${messageOf(cause)}`), "sql");
    } finally {
      this.#database.exec("pragma query_only = off");
    }
  }

  close(): void {
    if (!this.#isClosed) this.#database.close();
    this.#isClosed = true;
  }
}

/** Runs a query on a private copy that holds only the given objects. */
export function queryOver(
  sources: readonly SourceStatus[],
  objectsOf: (kind: Kind) => readonly { source: string }[],
  sql: string,
  parameters?: SqlParameters,
): Record<string, SqlValue>[] {
  const copy = new Store();
  try {
    for (const source of sources) copy.putSource(source);
    for (const kind of KINDS) {
      for (const [name, objects] of Map.groupBy(objectsOf(kind), ({ source }) => source)) {
        copy.replaceAll(kind, name, objects.map(({ source: _, ...object }) => object));
      }
    }
    return copy.query(sql, parameters);
  } finally {
    copy.close();
  }
}
