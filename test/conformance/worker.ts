// worker.ts JOB.json  Judges the set-ups of a job under this runtime, and prints a line of JSON for each verdict.
// run.js starts it, on this machine or in the guest.

import { readFileSync } from "node:fs";
import process from "node:process";
import { cardKind } from "./system.ts";

const { setUps, ways } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const runtime = "Deno" in globalThis ? "deno" : "bun";
const card = cardKind();
for (const name of new Set(setUps.map(({ judge }) => judge))) {
  const { judge, WAYS } = await (name === "tc" ? import("./tc/judge.ts") : import("./route/judge.ts"));
  const own = setUps.filter(({ judge }) => judge === name);
  for await (const row of judge(own, Object.fromEntries(ways.map((way) => [way, WAYS[way]])), card)) {
    console.log(JSON.stringify({ runtime, ...row }));
  }
}
