// The tables: which fields have columns, and what tells one row from another.

import { parsePlain, stringifyPlain } from "../../base/plain-data.ts";
import { toHex } from "../../base/to-json.ts";
import { encodeTextInto } from "../../codec/text.ts";
import type { Route } from "../../families/route/index.ts";
import type { IpFamily } from "../../model/addresses.ts";
import { MIRRORED } from "../registry.ts";
import type { Kind } from "../types.ts";

export const SCHEMA_VERSION = 1;

export interface Column {
  readonly name: string;
  readonly field: string;
  readonly type: "text" | "integer" | "boolean";
}

export type Cell = string | number | null;
type Fields = Record<string, unknown>;

/** Words that SQL reserves. */
const RENAMED: Readonly<Record<string, string>> = {
  index: "ifindex",
  to: "destination",
  from: "origin",
  table: "table_id",
};

function columns(fields: string): Column[] {
  return fields.split(" ").map((word) => {
    const field = word.replace(/[#?]$/, "");
    const name = RENAMED[field] ?? field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return { name, field, type: word.endsWith("#") ? "integer" : word.endsWith("?") ? "boolean" : "text" };
  });
}

/** Each table also has `source` and `key` before these, and `details` after them. */
export const COLUMNS = Object.fromEntries(
  MIRRORED.map(({ name, mirror }) => [name, columns(mirror.columns)]),
) as unknown as Readonly<Record<Kind, readonly Column[]>>;

export function columnNames(kind: Kind): string[] {
  return ["source", "key", ...COLUMNS[kind].map(({ name }) => name), "details"];
}

/** Counters and timers. They move by themselves, so a difference in them is not reported as a change. */
export const TICKING: ReadonlySet<string> = new Set([
  "stats",
  "validLifetimeS",
  "preferredLifetimeS",
  "expiresS",
]);

const MIRRORS = new Map(MIRRORED.map(({ name, mirror }) => [name, mirror]));

export function keyOf(kind: Kind, object: object): string {
  return MIRRORS.get(kind)!.rowKey(object);
}

/** The key of an object that comes after `earlier` others just like it. */
export function repeatedKey(key: string, earlier: number): string {
  return `${key} *${earlier}`;
}

/** Gives the key of each object of one dump. Rules can be alike in everything, and so can IPv6 routes after a replace. */
export function keyMaker(kind: Kind): (object: object) => string {
  const counts = new Map<string, number>();
  return (object) => {
    const key = keyOf(kind, object);
    if (kind !== "rules" && (kind !== "routes" || (object as Route).family === "ipv4")) return key;
    const earlier = counts.get(key) ?? 0;
    counts.set(key, earlier + 1);
    return earlier > 0 ? repeatedKey(key, earlier) : key;
  };
}

export function isRepeatedKey(key: string): boolean {
  return / \*\d+$/.test(key);
}

export function placeOfKey(routeKey: string): string {
  return routeKey.slice(0, routeKey.indexOf("|") + 1);
}

/** The table and the prefix. */
export function destinationOfKey(routeKey: string): string {
  return routeKey.slice(0, routeKey.indexOf(" ", routeKey.indexOf(" ") + 1));
}

export function familyOfKey(routeKey: string): IpFamily {
  return destinationOfKey(routeKey).includes(":") ? "ipv6" : "ipv4";
}

/** Writes each byte of a character as `/xff`. No name of a link or a namespace has a slash, so names stay distinct. */
export function escapeBytes(character: string): string {
  const bytes = new Uint8Array(3 * character.length);
  const end = encodeTextInto(character, bytes, 0);
  return end < 0 ? escapeBytes("\ufffd") : toHex(bytes.subarray(0, end)).replace(/../g, "/x$&");
}

/** SQL's text is UTF-8, so the bytes of a kernel string that are not are escaped. */
export function sqlText(text: string): string {
  return text.isWellFormed() ? text : text.replace(/\p{Surrogate}/gu, escapeBytes);
}

const positionsByKind = new Map<Kind, ReadonlyMap<string, number>>();

/** By a field's name, the position of its column. */
function positionsOf(kind: Kind): ReadonlyMap<string, number> {
  if (!positionsByKind.has(kind)) positionsByKind.set(kind, new Map(COLUMNS[kind].map(({ field }, at) => [field, at])));
  return positionsByKind.get(kind)!;
}

function fitsColumn(value: unknown, type: Column["type"]): boolean {
  if (type === "text") return typeof value === "string" && value.isWellFormed();
  return type === "integer" ? typeof value === "number" : typeof value === "boolean";
}

/** Appends the row's cells. `details` gets each field that its column cannot give back exactly. */
export function appendRow(cells: Cell[], kind: Kind, source: string, key: string, object: object): Cell[] {
  const positions = positionsOf(kind);
  const columns = COLUMNS[kind];
  const first = cells.push(source, key);
  for (let count = columns.length; count > 0; count--) cells.push(null);
  let details: Fields | undefined;
  let isFlat = true;
  for (const field in object) {
    const value = (object as Fields)[field];
    if (value === undefined) continue;
    const position = positions.get(field);
    if (position !== undefined) {
      const { type } = columns[position]!;
      const fits = fitsColumn(value, type);
      cells[first + position] = type === "boolean" ? Number(value) : fits ? value as Cell : sqlText(String(value));
      if (fits) continue;
    }
    (details ??= {})[field] = value;
    isFlat &&= typeof value !== "object" && typeof value !== "bigint";
  }
  // Most routes have a flat detail or none, and JSON with a replacer takes several times as long.
  cells.push(!details ? null : isFlat ? JSON.stringify(details) : stringifyPlain(details));
  return cells;
}

export function readRow(kind: Kind, row: readonly Cell[]): Fields & { source: string } {
  const object: Fields & { source: string } = { source: row[0] as string };
  COLUMNS[kind].forEach(({ field, type }, position) => {
    const cell = row[position + 2];
    if (cell !== null) object[field] = type === "boolean" ? cell !== 0 : cell;
  });
  const details = row.at(-1);
  return details === null ? object : Object.assign(object, parsePlain(details as string));
}
