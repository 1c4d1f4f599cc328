// Records the scenario that is named, against the kernel. make.ts runs it.

import process from "node:process";
import { record } from "nlwasm/testing";
import { run } from "../support/harness.ts";
// Refuses to load outside a test's namespace.
import "../support/kernel.ts";
import { writePacked } from "./files.ts";
import { SCENARIOS } from "./scenarios/index.ts";
import { outcomeOf, titleOf, toPlain } from "./steps.ts";

const name = process.argv[2];
const scenario = SCENARIOS[name];
run("sh", ["-ec", scenario.setup.join("\n")]);
const recorded = [];
for (const step of scenario.steps) {
  const recorder = record();
  const outcome = await outcomeOf(scenario, step, recorder);
  const title = titleOf(step);
  if (outcome instanceof Error !== Boolean(step.isRefused)) {
    console.error(
      `${name}, step ${recorded.length}: ${title.slice(0, 300)}\n  ${step.isRefused ? "was not refused" : outcome}`,
    );
    process.exitCode = 1;
  }
  recorded.push({
    title,
    result: toPlain(outcome),
    recording: await recorder.save({ secrets: !scenario.masksSecrets }),
  });
}
if (!process.exitCode) writePacked(`recordings/${name}.json`, JSON.stringify(recorded));
