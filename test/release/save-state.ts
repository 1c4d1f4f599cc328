// Saves a network as the file that is named: a snapshot, an SQLite database or a PostgreSQL dump. make.ts runs it.

import { readFileSync } from "node:fs";
import process from "node:process";
import { openState, publish } from "nlwasm/state";
import { temporaryFolder } from "../support/harness.ts";
import { startPostgres } from "../support/postgres.ts";
import { writePacked } from "./files.ts";
import { networkOf } from "./snapshots.ts";

const name = process.argv[2];
using network = networkOf(name);
using folder = temporaryFolder();
const file = `${folder.path}/state.sqlite`;
await using state = await openState({
  file,
  sources: ["edge1", "edge2"].map((name) => ({ name, netns: network.netns })),
});
await state.settled();

if (name.endsWith(".json")) {
  writePacked(name, JSON.stringify(await state.snapshot({ source: "edge1", secrets: true })));
} else if (name.endsWith(".sql")) {
  await using database = await startPostgres();
  await using publisher = await publish(state, database.url);
  await publisher.flushed({ timeoutMs: 30_000 });
  writePacked(name, database.dump());
} else {
  await state.close();
  writePacked(name, readFileSync(file));
}
