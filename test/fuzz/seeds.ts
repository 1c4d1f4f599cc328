// seeds.ts FOLDER: writes the tables and the first inputs of the targets in core-targets.c.

import { Buffer } from "node:buffer";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { Read, Write } from "../../runtime/core/generated/abi.ts";
import { allSchemas, samplesOf } from "./samples.ts";

const MODES = [0, Read.Json, Read.Json | Read.Dump | Read.Join, Read.Columns | Read.Dump];
const TABLE_SEEDS_PER_SPEC = 6;
const folder = process.argv[2];

function save(name, ...parts) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), Buffer.concat(parts.map((part) => Buffer.from(part))));
}

for (const name of ["seeds", "tables"]) rmSync(join(folder, name), { recursive: true, force: true });
const schemas = await allSchemas();
const tablesOf = (schema) => Buffer.from(schema.spec.tables, "base64");
for (const [spec, schema] of schemas.entries()) {
  const tables = tablesOf(schema);
  const samples = [...samplesOf(schema)];
  const stride = Math.ceil(samples.length / TABLE_SEEDS_PER_SPEC);
  save(`tables/${spec}`, tables);
  for (const [index, { operation, dump, json, message }] of samples.entries()) {
    const name = `${schema.name}-${schema.byteOrder}-${index}`;
    save(`seeds/encoder/${name}`, [spec, operation.index, dump ? Write.Dump : 0], json);
    save(`seeds/decoder/${name}`, [spec, operation.index, MODES[index % MODES.length] | Read.Unfiltered], message);
    if (index % stride === 0 && json.length < 256 && message.length < 256) {
      // Big-endian tables come as they are, and as little-endian ones that the target converts.
      const converts = schema.byteOrder === "big" && index / stride % 2 === 1;
      const head = [operation.index | (converts ? 0x80 : 0), json.length, message.length];
      save(`seeds/tables/${name}`, head, json, message, converts ? tablesOf(schemas[spec - 1]) : tables);
    }
  }
}
