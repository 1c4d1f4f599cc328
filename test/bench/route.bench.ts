import { openRoute } from "nlwasm/route";
import { ROOT, run, scriptCommand } from "../support/harness.ts";
import { addUplink, hostAddress, ipBatch } from "../support/kernel.ts";
import { compare, cProgram, heading, timed } from "./measure.ts";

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

heading("200,000 routes through nlwasm/route, beside C");
const addMany = timed(async () => (await net.routes.addMany(routes)).succeeded);
await compare("addMany", fromEmpty(addMany), fromEmpty(cProgram("add-floor", String(COUNT))), {
  goal: 1.3,
  rounds: 9,
  warmUps: 1,
});
const streamed = timed(async () => {
  let count = 0;
  for await (const route of net.routes.list({ family: "ipv4" })) count += Number(route.table > 0);
  return count;
});
await compare("list, streamed", streamed, cProgram("dump-floor"), { goal: 1.8, rounds: 15 });

await net.routes.addMany(Array.from({ length: 1_000_000 - COUNT }, (_, index) => routeAt(COUNT + index)));
const [command, ...args] = scriptCommand(`${ROOT}test/bench/stream-memory.ts`);
console.log(`${run(command, args).trim()} (goal: 64)`);
