// Today's modules must send the bytes that the release sent, and give the results that it gave.

import { Buffer } from "node:buffer";
import { replay } from "nlwasm/testing";
import { readPacked } from "../release/files.ts";
import { SCENARIOS } from "../release/scenarios/index.ts";
import { outcomeOf, titleOf, toPlain } from "../release/steps.ts";
import { assert, test } from "../support/harness.ts";

const MOST_SHOWN = 5;

/** Names a key alike wherever an object of one kind has it. */
const placeOf = (holder, key) => `${holder.kind ?? ""} ${key}`;

/** Results may gain fields, and a kind may gain typed options. What the release listed anywhere must not come or go. */
function newFieldRemover(results) {
  const released = new Set();
  JSON.stringify(results, function (key, value) {
    released.add(placeOf(this, key));
    return value;
  });
  return (result) =>
    result && JSON.parse(JSON.stringify(result, function (key, value) {
      // The release had no type for this action.
      if (value?.kind === "skbedit") value = { ...value, kind: "other", name: "skbedit" };
      // The release gave interfaces and stations a `mac`, but not radios.
      if (key === "mac" && "bands" in this) return undefined;
      return Array.isArray(this) || released.has(placeOf(this, key)) ? value : undefined;
    }));
}

/** As hex, which `nlwasm decode` reads. */
function firstRequests(recording: string): string[] {
  return JSON.parse(recording).entries.filter(({ request }) => request).slice(0, MOST_SHOWN)
    .map(({ request }) => Buffer.from(request, "base64").toString("hex").slice(0, 1000));
}

for (const [name, scenario] of Object.entries(SCENARIOS)) {
  test(`the release's recordings of ${name} replay with its results`, async () => {
    const recorded = JSON.parse(readPacked(`recordings/${name}.json`));
    const withoutNewFields = newFieldRemover(recorded.map(({ result }) => result));
    assert.deepEqual(scenario.steps.map(titleOf), recorded.map(({ title }) => title));
    const faults = [];
    for (const [index, { title, result, recording }] of recorded.entries()) {
      const transport = replay(recording);
      const outcome = await outcomeOf(scenario, scenario.steps[index], transport);
      try {
        assert.deepEqual({ result: withoutNewFields(toPlain(outcome)), unused: transport.unused }, {
          result,
          unused: 0,
        });
      } catch ({ message }) {
        const cause = outcome instanceof Error ? [outcome.message] : [];
        faults.push([`step ${index}: ${title}`, ...cause, message, "The release sent:", ...firstRequests(recording)]);
      }
    }
    const shown = faults.slice(0, MOST_SHOWN).map((lines) => lines.join("\n")).join("\n\n");
    assert.ok(faults.length === 0, `${faults.length} of ${recorded.length} steps differ\n\n${shown}`);
  });
}

test.run();
