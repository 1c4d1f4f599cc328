import process from "node:process";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { assert, sleep } from "../support/harness.ts";
import { ip, ipBatch, waitForCarrier } from "../support/kernel.ts";
import { compare, cProgram, figure, reportPairs, scaled, timed } from "./measure.ts";
import { textRouteAt, UPLINKS } from "./route-table.ts";
import { addUplinks, raiseUplinks } from "./uplinks.ts";

const IDLE_MS = 5000;
const ROUNDS = 7;
const CATCH_UP_ROUNDS = 3;
/** More events than a small buffer holds. */
const OVERRUN = 2000;
const sources = [{ name: "here" }];
const [TABLE, BURST] = [scaled(200_000), scaled(30_000)];
const spelled = (count) => count.toLocaleString("en-US");
addUplinks();
ipBatch([
  "link add spare0 up type veth peer name spare1",
  "link set spare1 up",
  "address add 203.0.113.1/24 dev spare0",
]);
await using net = await openRoute();

function routesFrom(first, length, protocol) {
  return Array.from({ length }, (_, at) => ({ ...textRouteAt(first + at), protocol }));
}

const fillTable = () => net.routes.addMany(routesFrom(0, TABLE, "bgp"), { replace: true });
await fillTable();

async function opening() {
  let state;
  const timing = await timed(async () => void (state = await openState({ sources })))();
  const [{ count }] = state.query("SELECT count(*) AS count FROM routes");
  await state.close();
  return { ...timing, count };
}

async function idleCpuMs() {
  const before = process.cpuUsage();
  await sleep(IDLE_MS);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

await idleCpuMs();
const withoutMirror = await idleCpuMs();
await compare(`openState on ${spelled(TABLE)} routes, beside C`, opening, cProgram("dump-floor", "all"), {
  goal: 8,
  rounds: ROUNDS,
  warmUps: 1,
});

async function msOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Leaves out the time that `ip` and the kernel take. */
async function flapMs(state) {
  ip("link set spare0 down");
  const down = await msOf(() => state.settled());
  ip("link set spare0 up");
  waitForCarrier("spare0", "spare1");
  return down + await msOf(() => state.settled());
}

/** The mirror is at work on the added routes while `addMany` still runs. The deleted ones all wait for it. */
async function burstMs(state) {
  const routes = routesFrom(TABLE, BURST, 77);
  const added = await msOf(() => net.routes.addMany(routes).then(() => state?.settled()));
  ip("route flush proto 77");
  ip("-6 route flush proto 77");
  const { ms: deleted, stallMs } = await timed(() => state?.settled())();
  return { added, deleted, stallMs };
}

const rounds = [];
while (rounds.length <= ROUNDS) {
  const alone = await burstMs();
  let state;
  const opened = await msOf(async () => state = await openState({ sources }));
  rounds.push({ opened, addMany: alone.added, flap: await flapMs(state), ...await burstMs(state) });
  await state.close();
}
const column = (read) => rounds.slice(1).map(read);
const addMany = column((round) => round.addMany);
reportPairs("A flap of an unused link, beside openState", column(({ flap }) => flap), column(({ opened }) => opened), {
  goal: 0.1,
});
reportPairs(
  `Mirroring ${spelled(BURST)} added routes, beside addMany`,
  column((round) => round.added - round.addMany),
  addMany,
  {
    goal: 2,
  },
);
reportPairs(`Mirroring ${spelled(BURST)} deleted routes, beside addMany`, column(({ deleted }) => deleted), addMany, {
  goal: 2,
  stalls: column(({ stallMs }) => stallMs),
});

/** Times how a mirror of the whole table catches up with what `disturb` does, which is not timed. */
async function reportCatchingUp(work, options, disturb, isRight) {
  const [opened, caughtUp] = [[], []];
  while (caughtUp.length < CATCH_UP_ROUNDS) {
    const start = performance.now();
    await using state = await openState({ sources: [{ ...sources[0], ...options }] });
    opened.push(performance.now() - start);
    const mend = disturb();
    caughtUp.push(await timed(() => state.settled())());
    assert.ok(
      isRight((protocol) => state.query("SELECT count(*) AS n FROM routes WHERE protocol = ?", [protocol])[0].n),
      work,
    );
    await state.close();
    await mend();
  }
  const stalls = caughtUp.map(({ stallMs }) => stallMs);
  reportPairs(`${work}, beside openState`, caughtUp.map(({ ms }) => ms), opened, { stalls });
}

await reportCatchingUp("Reading all again after an overrun", { receiveBufferBytes: 32768 }, () => {
  ipBatch(Array.from({ length: OVERRUN }, (_, at) => `route add 198.18.${at >> 8}.${at & 255} via 192.0.2.2 proto 77`));
  return () => ip("route flush proto 77");
}, (count) => count("77") === OVERRUN && count("bgp") === TABLE);
await reportCatchingUp("A link that goes down with half the routes", {}, () => {
  ip(`link set ${UPLINKS[0].name} down`);
  return () => (raiseUplinks(), fillTable());
}, (count) => count("bgp") < 0.6 * TABLE);

await using _state = await openState({ sources });
// The first spans also show the collector, which clears up after the opening.
const spans = [];
while (spans.length < 5) spans.push(await idleCpuMs());
figure(`A mirror, idle for ${IDLE_MS / 1000} s`, spans, "ms of CPU", {
  note: `${withoutMirror.toFixed(1)} with no mirror`,
});
