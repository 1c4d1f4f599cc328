import process from "node:process";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { sleep } from "../support/harness.ts";
import { addUplink, hostAddress, ip, ipBatch, waitForCarrier } from "../support/kernel.ts";
import { compare, cProgram, figure, reportPairs } from "./measure.ts";

const IDLE_MS = 5000;
const ROUNDS = 7;
const sources = [{ name: "here" }];
const link = addUplink();
ipBatch([
  "link add spare0 up type veth peer name spare1",
  "link set spare1 up",
  "address add 198.51.100.1/24 dev spare0",
]);
await using net = await openRoute();

/** As in a real table, neighbouring routes have different gateways. */
function routesFrom(first, length, protocol) {
  return Array.from(
    { length },
    (_, at) => ({ to: hostAddress(first + at), via: `192.0.2.${2 + at % 7}`, link, protocol }),
  );
}

await net.routes.addMany(routesFrom(0, 200_000, "bgp"));

async function opening() {
  const start = performance.now();
  await using state = await openState({ sources });
  const ms = performance.now() - start;
  return { ms, count: state.query("SELECT count(*) AS count FROM routes WHERE family = 'ipv4'")[0].count };
}

async function idleCpuMs() {
  const before = process.cpuUsage();
  await sleep(IDLE_MS);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

await idleCpuMs();
const withoutMirror = await idleCpuMs();
await compare("openState on 200,000 routes, beside C", opening, cProgram("dump-floor"), {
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
  const routes = routesFrom(1_000_000, 30_000, 77);
  const added = await msOf(() => net.routes.addMany(routes).then(() => state?.settled()));
  ip("route flush proto 77");
  return { added, deleted: await msOf(() => state?.settled()) };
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
reportPairs("Mirroring 30,000 added routes, beside addMany", column((round) => round.added - round.addMany), addMany, {
  goal: 2,
});
reportPairs("Mirroring 30,000 deleted routes, beside addMany", column(({ deleted }) => deleted), addMany, { goal: 2 });

await using _state = await openState({ sources });
// The first spans also show the collector, which clears up after the opening.
const spans = [];
while (spans.length < 5) spans.push(await idleCpuMs());
figure(`A mirror, idle for ${IDLE_MS / 1000} s`, spans, "ms of CPU", {
  note: `${withoutMirror.toFixed(1)} with no mirror`,
});
