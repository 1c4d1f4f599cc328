// Random transactions and declared sets beside a second writer, with `ip` and `tc` as the judges.
// SEEDS and FIRST_SEED choose the seeds, and DETAILS how many of the failing ones are shown in full.
// Slow: a whole run gives it one runtime.

import process from "node:process";
import { openState } from "nlwasm/state";
import { assert, test } from "../support/harness.ts";
import { differences, observe } from "../support/seeded/judge.ts";
import { runIp, startingNetwork } from "../support/seeded/network.ts";
import { runSeed } from "../support/seeded/scenes.ts";

function setting(name, fallback) {
  const text = process.env[name] ?? String(fallback);
  assert.match(text, /^[1-9]\d*$/, `${name} must be a whole number from 1, not "${text}"`);
  return Number(text);
}

const SAMPLE = 40;
const SEEDS = setting("SEEDS", SAMPLE);
const FIRST_SEED = setting("FIRST_SEED", 1);
const DETAILS = setting("DETAILS", 5);
/** A run in which one of these never happened has proved too little. */
const MILESTONES = [
  "links.set",
  "addresses.delete",
  "routes.add",
  "routes.replace",
  "rules.add",
  "interference",
  "throw",
  "refusal",
  "abort",
  "refused confirm",
  "comparison with the plan",
];

function report({ seed, script, faults }, at) {
  if (at >= DETAILS) return `seed ${seed}: ${faults[0].split("\n")[0].slice(0, 200)} (${faults.length} in all)`;
  return [`seed ${seed}`, ...script.map((line) => `    ${line}`), ...faults.map((line) => `  ! ${line}`), ""].join(
    "\n",
  );
}

test("the judges notice a changed order, lifetime or hop", () => {
  using space = startingNetwork("judged");
  const look = () => observe(space.netns, { sharedPrefixes: new Set() });
  const again = (kind, object, verb = "add") => [`${kind} delete ${object}`, `${kind} ${verb} ${object}`];
  for (
    const [commands, expected] of [
      [again("route", "10.1.0.0/16 via 198.51.100.2", "append"), /^order of ipv4 route 10.1.0.0/],
      [again("route", "2001:db8:2::/48 via 2001:db8:a::2 proto bgp", "append"), /^order of ipv6 route 2001:db8:2:/],
      [again("address", "2001:db8:a::1/64 dev a0 nodad"), /^order of inet6 addresses on a0/],
      [again("rule", "priority 100 fwmark 7 lookup 7"), /^order of ipv4 rules at 100/],
      [["address replace 192.0.2.12/24 dev a0"], /^changed address 192.0.2.12.* is "forever"/],
      [again("route", "::/0 via fe80::1 dev a0 proto ra"), /^changed ipv6 route default.* expires/],
      [["route delete 2001:db8:2::/48 via 2001:db8:b::2"], /^missing ipv6 route 2001:db8:2:.* dev b0$/],
    ]
  ) {
    const before = look();
    runIp(space.netns, commands);
    assert.match(differences(before, look()).join("\n"), expected);
  }
});

test("an undo leaves our part as it was, a confirmed apply as declared, and both leave another writer's alone", async () => {
  await using state = await openState({ sources: [] });
  const [failed, reached] = [[], new Set()];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const { script, faults } = await runSeed(state, seed, (what) => reached.add(what));
    if (faults.length > 0) failed.push({ seed, script, faults });
  }
  if (failed.length > 0) console.log(`\n${failed.map(report).join("\n")}`);
  assert.ok(failed.length === 0, `${failed.length} of ${SEEDS} seeds failed`);
  if (SEEDS >= SAMPLE) assert.deepEqual(MILESTONES.filter((what) => !reached.has(what)), []);
});

test.run();
