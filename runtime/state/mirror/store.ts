// The SQLite database that holds the mirror.

import type { DatabaseSync, StatementSync } from "node:sqlite";
import { isSame } from "../../base/equality.ts";
import { messageOf, NlwasmError, PolicyError } from "../../base/errors.ts";
import { escapeControls } from "../../base/wording.ts";
import { type Kind, KINDS, type SourceStatus, type SqlParameters, type SqlValue } from "../types.ts";
import { isSqliteError, LOCK_WAIT_MS, openDatabase } from "./database.ts";
import { appendRow, type Cell, columnNames, keyMaker, keyOf, readRow, sqlText, TICKING } from "./schema.ts";

/** A slice is a whole number of these. */
const ROWS_AT_ONCE = 64;
const RETRY_MS = 500;
const AMONG_KEYS = "source = ? and key in (select value from json_each(?))";
const FILLER = String.raw`(?:\s|--.*|/\*[^]*?\*/)*`;
const ONLY_READS = new RegExp(
  `^${FILLER}(select|with|values|explain)\\b(?!${FILLER}(?:query\\s+plan\\b${FILLER})?pragma)`,
  "i",
);
const NOTHING_MORE = new RegExp(`^(?:${FILLER};)*${FILLER}$`);

/** Told of each row that changed, once that is committed. `isCountersOnly` is for one in which only counters or timers moved. */
export type RowListener = (kind: Kind, action: "new" | "delete", row: readonly Cell[], isCountersOnly: boolean) => void;

export type Row = readonly Cell[];

function byKey(row: Row): [string, Row] {
  return [row[1] as string, row];
}

export class Store {
  readonly listeners = new Set<RowListener>();
  readonly #database: DatabaseSync;
  readonly #closeDatabase: () => void;
  readonly #statements = new Map<string, StatementSync>();
  /** What the listeners are to hear if the open transaction commits. Undefined outside one. */
  #changes: Parameters<RowListener>[] | undefined;
  /** By a source's name, the writes that the file has yet to take. Each transaction begins with them. */
  readonly #owedStatuses = new Map<string, Cell[]>();
  readonly #owedRemovals = new Set<string>();
  #retry: ReturnType<typeof setTimeout> | undefined;
  #isFailing = false;
  #isClosed = false;

  constructor(file = ":memory:") {
    ({ connection: this.#database, close: this.#closeDatabase } = openDatabase(file));
  }

  requireOpen(): void {
    if (this.#isClosed) throw new NlwasmError("CLOSED", "the state database is closed");
  }

  /** `write` gives the statement, where `name` only stands for it. */
  #prepared(name: string, write?: () => string): StatementSync {
    this.requireOpen();
    let statement = this.#statements.get(name);
    if (!statement) {
      this.#statements.set(name, statement = this.#database.prepare(write?.() ?? name));
      statement.setReturnArrays(true);
    }
    return statement;
  }

  #inserter(kind: Kind, rows: number): StatementSync {
    return this.#prepared(`${rows} ${kind}`, () => {
      const names = columnNames(kind);
      const values = Array<string>(rows).fill(`(${names.map(() => "?").join()})`).join();
      const updates = names.slice(2).map((name) => `${name} = excluded.${name}`).join();
      return `insert into ${kind} values ${values} on conflict (source, key) do update set ${updates}`;
    });
  }

  /** `condition` is this module's own SQL, never a user's. */
  rows(kind: Kind, condition: string, ...parameters: Cell[]): Row[] {
    return this.#prepared(`select * from ${kind} where ${condition} order by rowid`).all(...parameters) as never;
  }

  row(kind: Kind, source: string, key: string): Row | undefined {
    return this.#prepared(`select * from ${kind} where source = ? and key = ?`).get(source, key) as never;
  }

  rowsWithKeys(kind: Kind, source: string, keys: readonly string[]): Row[] {
    return this.rows(kind, AMONG_KEYS, source, JSON.stringify(keys));
  }

  keysStartingWith(kind: Kind, source: string, prefixes: readonly string[]): string[] {
    const [keys] = this.#prepared(`select json_group_array(found.key) from json_each(?) cross join ${kind} found
      where source = ? and found.key >= value and found.key < value || char(0x10ffff)`)
      .get(JSON.stringify(prefixes), source) as unknown as [string];
    return JSON.parse(keys);
  }

  /** The next keys, in their order. */
  keysAfter(kind: Kind, source: string, after: string, count: number): string[] {
    const [keys] = this.#prepared(`select json_group_array(key)
      from (select key from ${kind} where source = ? and key > ? order by key limit ?)`)
      .get(source, after, count) as unknown as [string];
    return JSON.parse(keys);
  }

  /** The rowid that lies `count` rows further on, if the table has so many. */
  rowidAfter(kind: Kind, after: number, count: number): number | undefined {
    const found = this.#prepared(`select rowid from ${kind} where rowid > ? order by rowid limit 1 offset ?`)
      .get(after, count - 1) as unknown as [number] | undefined;
    return found?.[0];
  }

  /** Makes all the writes of `work` or none. Throws `DATABASE` if the file is locked or its disk is full. */
  transaction(work: () => void): void {
    if (this.#changes) return work();
    const changes: Parameters<RowListener>[] = [];
    try {
      this.#changes = changes;
      this.#prepared("begin immediate").run();
      this.#writeOwed();
      work();
      this.#prepared("commit").run();
    } catch (cause) {
      this.requireOpen();
      // SQLite rolls back by itself after some errors.
      if (this.#database.isTransaction) this.#database.exec("rollback");
      if (!isSqliteError(cause)) throw cause;
      this.#setFailing(true);
      throw new NlwasmError("DATABASE", `writing the state database: ${messageOf(cause)}`, { cause });
    } finally {
      this.#changes = undefined;
    }
    this.#owedStatuses.clear();
    this.#owedRemovals.clear();
    this.#setFailing(false);
    for (const change of changes) for (const listener of this.listeners) listener(...change);
  }

  /** A lock that has outlasted one wait is not waited for again, or each source's retries would stall the process. */
  #setFailing(isFailing: boolean): void {
    if (isFailing !== this.#isFailing) this.#database.exec(`pragma busy_timeout = ${isFailing ? 0 : LOCK_WAIT_MS}`);
    this.#isFailing = isFailing;
    if (this.#owedStatuses.size + this.#owedRemovals.size === 0) return;
    this.#retry ??= setTimeout(() => (this.#retry = undefined, this.#tryOwed()), RETRY_MS);
  }

  #writeOwed(): void {
    for (const name of this.#owedRemovals) {
      this.clear(name);
      this.#prepared("delete from main.sources where name = ?").run(name);
    }
    for (const cells of this.#owedStatuses.values()) {
      this.#prepared("insert or replace into main.sources values (?, ?, ?, ?)").run(...cells);
    }
  }

  #tryOwed(): void {
    try {
      this.transaction(() => {});
    } catch (error) {
      if (!(error instanceof NlwasmError)) throw error;
    }
  }

  #tell(...change: Parameters<RowListener>): void {
    if (this.listeners.size > 0) this.#changes!.push(change);
  }

  #write(kind: Kind, row: Row, old: Row | undefined): void {
    if (old?.every((cell, position) => cell === row[position])) return;
    this.#inserter(kind, 1).run(...row);
    if (this.listeners.size === 0) return;
    this.#tell(kind, "new", row, old !== undefined && isSame(readRow(kind, old), readRow(kind, row), TICKING));
  }

  put(kind: Kind, source: string, object: object, key = keyOf(kind, object)): void {
    this.transaction(() => this.#write(kind, appendRow([], kind, source, key, object), this.row(kind, source, key)));
  }

  /** Adds objects whose keys no row has. An object that is given twice is held once. */
  insert(kind: Kind, source: string, objects: readonly object[], keys: readonly string[]): void {
    const width = columnNames(kind).length;
    const batched = objects.length - objects.length % ROWS_AT_ONCE;
    this.transaction(() => {
      const many = batched > 0 ? this.#inserter(kind, ROWS_AT_ONCE) : undefined;
      for (let start = 0; start < batched; start += ROWS_AT_ONCE) {
        const cells: Cell[] = [];
        for (let at = start; at < start + ROWS_AT_ONCE; at++) appendRow(cells, kind, source, keys[at]!, objects[at]!);
        many!.run(...cells);
        for (let at = 0; this.listeners.size > 0 && at < cells.length; at += width) {
          this.#tell(kind, "new", cells.slice(at, at + width), false);
        }
      }
      for (let at = batched; at < objects.length; at++) {
        this.#write(kind, appendRow([], kind, source, keys[at]!, objects[at]!), undefined);
      }
    });
  }

  remove(kind: Kind, source: string, keys: readonly string[]): void {
    if (keys.length === 0) return;
    this.transaction(() => {
      const rows = new Map(this.listeners.size > 0 ? this.rowsWithKeys(kind, source, keys).map(byKey) : []);
      this.#prepared(`delete from ${kind} where ${AMONG_KEYS}`).run(source, JSON.stringify(keys));
      if (rows.size === 0) return;
      for (const key of keys) if (rows.has(key)) this.#tell(kind, "delete", rows.get(key)!, false);
    });
  }

  /** Puts the objects in the place of the rows. No other row may have the key of one of the objects. */
  replace(kind: Kind, source: string, rows: Row[], objects: readonly object[], keys: readonly string[]): void {
    if (rows.length === 0) return this.insert(kind, source, objects, keys);
    const [old, kept] = [new Map(rows.map(byKey)), new Set(keys)];
    const isFresh = (_: unknown, at: number) => !old.has(keys[at]!);
    this.transaction(() => {
      this.remove(kind, source, [...old.keys()].filter((key) => !kept.has(key)));
      keys.forEach((key, at) => {
        const before = old.get(key);
        if (before) this.#write(kind, appendRow([], kind, source, key, objects[at]!), before);
      });
      this.insert(kind, source, objects.filter(isFresh), keys.filter(isFresh));
    });
  }

  replaceAll(kind: Kind, source: string, objects: readonly object[]): void {
    this.replace(kind, source, this.rows(kind, "source = ?", source), objects, objects.map(keyMaker(kind)));
  }

  /** Removes all of a source's objects. */
  clear(source: string): void {
    this.transaction(() => {
      for (const kind of KINDS.toReversed()) this.replaceAll(kind, source, []);
    });
  }

  /** Queries see the status at once, and the file gets it as soon as it can be written. */
  putSource({ name, status, since, error }: SourceStatus): void {
    const cells = [name, status, since.toISOString(), error === undefined ? null : sqlText(error)];
    this.#prepared("insert or replace into temp.sources values (?, ?, ?, ?)").run(...cells);
    this.#owedStatuses.set(name, cells);
    this.#tryOwed();
  }

  /** Removes a source with its objects. If this throws `DATABASE`, they go as soon as the file can be written. */
  removeSource(name: string): void {
    this.#prepared("delete from temp.sources where name = ?").run(name);
    this.#owedStatuses.delete(name);
    this.#owedRemovals.add(name);
    this.transaction(() => {});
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
    clearTimeout(this.#retry);
    if (!this.#isClosed) this.#closeDatabase();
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
