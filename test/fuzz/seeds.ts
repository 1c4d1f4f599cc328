// seeds.ts FOLDER: writes the tables and the first inputs of the targets in core-targets.c.

import { Buffer } from "node:buffer";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { Read, Write } from "../../runtime/core/generated/abi.ts";
import { allSchemas, samplesOf } from "./samples.ts";

const MODES = [0, Read.Json, Read.Json | Read.Dump | Read.Join, Read.Columns | Read.Dump];
const TABLE_SEEDS_PER_SPEC = 12;
const folder = process.argv[2];

function save(name, ...parts) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), Buffer.concat(parts.map((part) => Buffer.from(part))));
}

for (const name of ["seeds", "tables"]) rmSync(join(folder, name), { recursive: true, force: true });
for (const [spec, schema] of (await allSchemas()).entries()) {
  const tables = Buffer.from(schema.spec.tables, "base64");
  const samples = [...samplesOf(schema)];
  const stride = Math.ceil(samples.length / TABLE_SEEDS_PER_SPEC);
  save(`tables/${spec}`, tables);
  for (const [index, { operation, dump, json, message }] of samples.entries()) {
    const name = `${schema.name}-${index}`;
    save(`seeds/encoder/${name}`, [spec, operation.index, dump ? Write.Dump : 0], json);
    save(`seeds/decoder/${name}`, [spec, operation.index, MODES[index % MODES.length] | Read.Unfiltered], message);
    if (index % stride === 0 && json.length < 256 && message.length < 256) {
      save(`seeds/tables/${name}`, [operation.index, json.length, message.length], json, message, tables);
    }
  }
}
