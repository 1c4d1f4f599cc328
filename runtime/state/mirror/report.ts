// Tables of the mirror, narrowed and joined, as text or data.

import { isSame } from "../../base/equality.ts";
import { PolicyError } from "../../base/errors.ts";
import { check, oneOf } from "../../base/input.ts";
import { alignColumns, type Cell, cellOf, formatCsv } from "../../base/text-table.ts";
import { toHex, toJson } from "../../base/to-json.ts";
import { quote, suggest } from "../../base/wording.ts";
import { type Kind, KINDS, type Mirrored, type Reading } from "../types.ts";
import { FIELDS_OF, meantKey } from "./match.ts";

/** A report's row. */
export type ReportRow = Record<string, unknown>;

/** Each method that narrows gives a new report. The mirror is read anew by each `to` method. */
export interface Report<Row extends object = ReportRow> {
  /** Keeps only these columns, in this order. A dot leads into an object, as in `options.id`. */
  select(...columns: string[]): Report;
  /** Keeps the rows that pass a test, or that have all of these values. */
  filter(test: ((row: Row) => unknown) | Readonly<ReportRow>): Report<Row>;
  /** Pairs each row with the objects of its source whose fields equal its own, as in `{ link: "index" }`. */
  join(kind: Kind, on: Readonly<Record<string, string>>, options?: JoinOptions): Report<Row & ReportRow>;
  toArray(): Row[];
  toTable(): string;
  toCsv(): string;
  toJson(): string;
}

/** The options of `join`. */
export interface JoinOptions {
  /** The column that holds the other object. The name of its kind if left out. */
  readonly as?: string | undefined;
  /** Keeps the rows that have no partner. */
  readonly keepUnmatched?: boolean | undefined;
}

/** Reports on the mirror. */
export interface Reporting {
  report<K extends Kind>(kind: K): Report<Mirrored<K>>;
}

const kindName = oneOf(KINDS);

function valueAt(row: object, column: string): unknown {
  if (Object.hasOwn(row, column)) return (row as ReportRow)[column];
  return column.split(".").reduce<unknown>(
    (value, key) => value instanceof Object && Object.hasOwn(value, key) ? (value as ReportRow)[key] : undefined,
    row,
  );
}

/** The columns that a report may have. Where one holds a joined object, it maps to that object's kind. */
interface Columns {
  readonly known: ReadonlyMap<string, Kind | undefined>;
  /** The kind of the report's own rows, whose aliases are suggested. */
  readonly kind: Kind;
}

function columnsOf(kind: Kind): Columns {
  return { kind, known: new Map(["source", ...FIELDS_OF[kind].rows.keys()].map((key) => [key, undefined])) };
}

/** What follows a field's name, as in `options.id`, depends on the object and is not checked. */
function checkColumn({ known, kind }: Columns, column: string, attribute: string, prefix = ""): void {
  const key = [...known.keys()].findLast((each) => `${column}.`.startsWith(`${each}.`));
  if (key === undefined) {
    const meant = meantKey(kind, column);
    const choices = [...known.keys()].map((each) => prefix + each);
    const hint = suggest(prefix + column, choices, meant && known.has(meant) ? prefix + meant : undefined);
    throw new PolicyError(`the report has no column ${quote(prefix + column)}${hint}`, attribute);
  }
  const joined = known.get(key);
  if (joined && column !== key) checkColumn(columnsOf(joined), column.slice(key.length + 1), attribute, `${key}.`);
}

/** A report's values compare as its JSON shows them: a bigint equals its number, and bytes their hex. */
function comparable(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return value instanceof Uint8Array ? toHex(value) : value;
}

function reportOf<Row extends object>(
  reading: Reading,
  rows: () => Row[],
  available: Columns,
  chosen?: readonly string[],
): Report<Row> {
  function lines(): Cell[][] {
    const all = rows();
    const columns = chosen ?? [...new Set(all.flatMap((row) => Object.keys(row)))];
    return columns.length === 0
      ? []
      : [[...columns], ...all.map((row) => columns.map((key) => cellOf(valueAt(row, key))))];
  }

  return {
    select(...columns) {
      if (columns.length === 0 || columns.some((column) => typeof column !== "string")) {
        throw new PolicyError("select takes the names of one or more columns", "columns");
      }
      for (const column of columns) checkColumn(available, column, "columns");
      const known = new Map(columns.map((column) => [column, available.known.get(column)]));
      const pick = (row: Row) => Object.fromEntries(columns.map((column) => [column, valueAt(row, column) ?? null]));
      return reportOf<ReportRow>(reading, () => rows().map(pick), { ...available, known }, columns);
    },
    filter(test) {
      const wanted = typeof test === "function" ? [] : Object.entries(test);
      for (const [column] of wanted) checkColumn(available, column, column);
      const passes = typeof test === "function"
        ? test
        : (row: Row) => wanted.every(([column, value]) => isSame(comparable(valueAt(row, column)), comparable(value)));
      return reportOf(reading, () => rows().filter((row) => passes(row)), available, chosen);
    },
    join(kind, on, { as = kind, keepUnmatched = false } = {}) {
      check("joining a report", kind, kindName, "kind");
      const [ours, theirs] = [Object.keys(on ?? {}), Object.values(on ?? {})];
      if (ours.length === 0) throw new PolicyError('join needs fields to match, as in { link: "index" }', "on");
      // Indexes repeat from one source to the next.
      if (chosen && !chosen.includes("source")) throw new PolicyError("select source too, or join first", "on");
      for (const column of ours) checkColumn(available, column, "on");
      for (const column of theirs) checkColumn(columnsOf(kind), column, "on");
      const known = new Map([...available.known, [as, kind]]);
      const keyOf = (row: object, columns: string[]) => toJson(["source", ...columns].map((key) => valueAt(row, key)));
      return reportOf(
        reading,
        () => {
          const others = Map.groupBy(reading[kind].list() as object[], (other) => keyOf(other, theirs));
          return rows().flatMap((row) => {
            const hasKey = ours.every((column) => (valueAt(row, column) ?? null) !== null);
            const partners = (hasKey && others.get(keyOf(row, ours))) || (keepUnmatched ? [null] : []);
            return partners.map((other) => ({ ...row, [as]: other }) as Row & ReportRow);
          });
        },
        { ...available, known },
        chosen && [...chosen, as],
      );
    },
    toArray: rows,
    toTable: () => alignColumns(lines()),
    toCsv: () => formatCsv(lines()),
    toJson: () => toJson(rows()),
  };
}

export function reportingOn(reading: Reading): Reporting {
  return {
    report<K extends Kind>(kind: K) {
      check("making a report", kind, kindName, "kind");
      return reportOf(reading, () => reading[kind].list() as unknown as Mirrored<K>[], columnsOf(kind));
    },
  };
}
