// Tables of the mirror, narrowed and joined, as text or data.

import { PolicyError } from "../../base/errors.ts";
import { check, oneOf } from "../../base/input.ts";
import { alignColumns, type Cell, cellOf, formatCsv } from "../../base/text-table.ts";
import { toJson } from "../../base/to-json.ts";
import { quote, suggest } from "../../base/wording.ts";
import { type Kind, KINDS, type Mirrored, type Reading } from "../types.ts";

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

function reportOf<Row extends object>(reading: Reading, rows: () => Row[], chosen?: readonly string[]): Report<Row> {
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
      const lost = chosen && columns.find((column) => !chosen.some((key) => `${column}.`.startsWith(`${key}.`)));
      if (lost) throw new PolicyError(`the report has no column ${quote(lost)}${suggest(lost, chosen)}`, "columns");
      const pick = (row: Row) => Object.fromEntries(columns.map((column) => [column, valueAt(row, column) ?? null]));
      return reportOf<ReportRow>(reading, () => rows().map(pick), columns);
    },
    filter(test) {
      const passes = typeof test === "function"
        ? test
        : (row: Row) => Object.entries(test).every(([column, value]) => toJson(valueAt(row, column)) === toJson(value));
      return reportOf(reading, () => rows().filter((row) => passes(row)), chosen);
    },
    join(kind, on, { as = kind, keepUnmatched = false } = {}) {
      check("joining a report", kind, kindName, "kind");
      const [ours, theirs] = [Object.keys(on ?? {}), Object.values(on ?? {})];
      if (ours.length === 0) throw new PolicyError('join needs fields to match, as in { link: "index" }', "on");
      // Indexes repeat from one source to the next.
      if (chosen && !chosen.includes("source")) throw new PolicyError("select source too, or join first", "on");
      const keyOf = (row: object, columns: string[]) => toJson(["source", ...columns].map((key) => valueAt(row, key)));
      return reportOf(reading, () => {
        const others = Map.groupBy(reading[kind].list() as object[], (other) => keyOf(other, theirs));
        return rows().flatMap((row) => {
          const hasKey = ours.every((column) => (valueAt(row, column) ?? null) !== null);
          const partners = (hasKey && others.get(keyOf(row, ours))) || (keepUnmatched ? [null] : []);
          return partners.map((other) => ({ ...row, [as]: other }) as Row & ReportRow);
        });
      }, chosen && [...chosen, as]);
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
      return reportOf(reading, () => reading[kind].list() as unknown as Mirrored<K>[]);
    },
  };
}
