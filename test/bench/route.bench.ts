import { openRoute } from "nlwasm/route";
import { assert, ROOT, run, scriptCommand } from "../support/harness.ts";
import { addUplink, hostAddress, ipBatch } from "../support/kernel.ts";
import { compare, cProgram, figure, timed } from "./measure.ts";

const COUNT = 200_000;
addUplink();
await using net = await openRoute();
const routeAt = (index) => ({ to: `${hostAddress(index)}/32`, via: "192.0.2.2" });
const routes = Array.from({ length: COUNT }, (_, index) => routeAt(index));

/** A link that goes down takes its routes along. */
const fromEmpty = (contender) => () => {
  ipBatch(["link set v0 down", "link set v0 up"]);
  return contender();
};

const addMany = timed(async () => (await net.routes.addMany(routes)).succeeded);
await compare(
  "addMany of 200,000 routes, beside C",
  fromEmpty(addMany),
  fromEmpty(cProgram("peers/programs/floor", "write", "0", String(COUNT))),
  {
    goal: 1.3,
    rounds: 9,
    warmUps: 1,
  },
);
const streamed = timed(async () => {
  let count = 0;
  for await (const route of net.routes.list({ family: "ipv4" })) count += Number(route.table > 0);
  return count;
});
await compare("routes.list of 200,000 routes, beside C", streamed, cProgram("dump-floor"), { goal: 1.8, rounds: 15 });

await net.routes.addMany(Array.from({ length: 1_000_000 - COUNT }, (_, index) => routeAt(COUNT + index)));
const [command, ...args] = scriptCommand(`${ROOT}test/bench/stream-memory.ts`);
const [count, addedMb] = run(command, args).split(" ").map(Number);
assert.ok(count > 1_000_000);
figure("Peak memory that streaming 1,000,000 routes adds", [addedMb], "MB", { goal: 64 });
