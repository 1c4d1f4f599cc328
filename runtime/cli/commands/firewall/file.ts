// Reads tables from JSON or YAML, and points errors at their lines.

import { NetlinkError, PolicyError, SpecError } from "../../../base/errors.ts";
import { check, listOf } from "../../../base/input.ts";
import { escapeControls } from "../../../base/wording.ts";
import type { Table } from "../../../families/firewall/index.ts";
import { tableName } from "../../../families/firewall/table/input.ts";
import { describeTable } from "../../../families/firewall/table/model.ts";
import { readDeclared, stepsOf } from "../state/file.ts";

/** The tables that `use` gets have a family and a name, and are otherwise unchecked. */
export async function withTables<T>(file: string, use: (tables: Table[]) => Promise<T>): Promise<T> {
  const { source, value } = await readDeclared(file);
  if (typeof value !== "object") {
    throw new SpecError("expected a table with family and name, or a list of tables", source.positionOf([]));
  }
  const isList = Array.isArray(value);
  const tables = [value].flat() as Table[];
  let descriptions: string[] = [];
  try {
    check<unknown>("reading the tables", value, isList ? listOf(tableName) : tableName);
    descriptions = tables.map((table) => escapeControls(`${describeTable(table)}:`));
    return await use(tables);
  } catch (error) {
    if (!(error instanceof PolicyError || error instanceof NetlinkError) || error.attribute === undefined) throw error;
    // An error within a table has that table in its words, and not in its path.
    const at = isList && !error.attribute.startsWith("[")
      ? descriptions.findIndex((description) => error.message.includes(description))
      : -1;
    const path = [...at >= 0 ? [at] : [], ...stepsOf(error.attribute)];
    throw new SpecError(error.message, source.positionOf(path), { cause: error });
  }
}
