// parsers.ts TARGET SECONDS: tries one property until the time is up or it fails.

import process from "node:process";
import fc from "fast-check";
import { PROPERTIES } from "./properties.ts";

const [target, seconds] = process.argv.slice(2);
const label = `${target} under ${process.versions.bun ? "bun" : "deno"}`;
const property = await PROPERTIES[target]();
const end = Date.now() + seconds * 1000;
let executions = 0;
do {
  const details = await fc.check(property, { numRuns: 200 });
  executions += details.numRuns;
  if (details.failed) {
    console.log(`${label}: ${executions} executions, FAULT\n${fc.stringify(details.counterexample)}`);
    console.log(details.errorInstance);
    process.exit(1);
  }
  // A turn of the event loop lets finalizers release the tables of specs that are done with.
  await new Promise((resolve) => setTimeout(resolve));
} while (Date.now() < end);
console.log(`${label}: ${executions} executions, no fault`);
