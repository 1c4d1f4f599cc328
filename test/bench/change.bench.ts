// What `apply` and its undo cost: beside `addMany`, and beside a listing of another program's large table.

import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { assert, ROOT, run, scriptCommand } from "../support/harness.ts";
import { addUplink, ip } from "../support/kernel.ts";
import { applyAndUndo, ownRoutes, SOURCES } from "./change-work.ts";
import { compare, figure, reportPairs, scaled, timed } from "./measure.ts";

const ROUNDS = 7;
const FOREIGN = scaled(1_000_000);
const spelled = (count) => count.toLocaleString("en-US");

addUplink();
await using net = await openRoute();
await using mirroring = await openState();

for (const count of [3000, 30_000].map(scaled)) {
  const routes = ownRoutes(count);
  const [adding, applying, undoing, applyStalls, undoStalls] = [[], [], [], [], []];
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    const added = await timed(async () => (await net.routes.addMany(routes)).succeeded)();
    await net.routes.deleteMany(routes);
    const { steps, applyMs, undoMs, applyStallMs, undoStallMs } = await applyAndUndo(mirroring, routes);
    assert.deepEqual([added.count, steps, ip("-4 route show proto 201")], [count, count, ""]);
    if (round === 0) continue;
    adding.push(added.ms);
    applying.push(applyMs);
    undoing.push(undoMs);
    applyStalls.push(applyStallMs);
    undoStalls.push(undoStallMs);
  }
  reportPairs(`apply of ${spelled(count)} routes, beside addMany`, applying, adding, { goal: 5, stalls: applyStalls });
  reportPairs(`The undo of ${spelled(count)} routes, beside addMany`, undoing, adding, { goal: 5, stalls: undoStalls });
}

function* foreignRoutes() {
  for (let at = 0; at < FOREIGN; at++) {
    yield { to: `${16 + (at >> 16)}.${(at >> 8) & 255}.${at & 255}.0/24`, via: "192.0.2.3", protocol: "bgp" };
  }
}

await mirroring.close();
await using state = await openState({ sources: SOURCES });
await net.routes.addMany(foreignRoutes());
const work = `Applying and undoing 10 routes among ${spelled(FOREIGN)}`;
await compare(
  `${work}, beside one listing`,
  timed(async () => (await applyAndUndo(state, ownRoutes(10))).steps / 10),
  timed(async () => {
    let count = 0;
    for await (const batch of net.routes.list({ family: "ipv4", table: "main" }).batches()) count += batch.length;
    // One is the uplink's own.
    return (count - 1) / FOREIGN;
  }),
  { goal: 1, rounds: ROUNDS, warmUps: 1 },
);
const [command, ...args] = scriptCommand(`${ROOT}test/bench/change-memory.ts`);
const runs = [1, 2, 3].map(() => run(command, args).split(" ").map(Number));
const stalls = runs.map(([, stallMs]) => stallMs);
figure(`${work}: the rise of peak memory`, runs.map(([mb]) => mb), "MB", { goal: 30, stalls });
assert.equal(ip("-4 route show proto 201"), "");
