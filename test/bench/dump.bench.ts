import { open } from "nlwasm";
import { openRoute } from "nlwasm/route";
import rtRoute from "nlwasm/specs/rt-route";
import { compare, cProgram, scaled, timed } from "./measure.ts";
import { textRoutes } from "./route-table.ts";
import { addUplinks } from "./uplinks.ts";

const COUNT = scaled(200_000);
addUplinks();
{
  await using net = await openRoute();
  await net.routes.addMany(textRoutes(COUNT));
}
const floor = cProgram("dump-floor", "all");
await using routes = await open(rtRoute);
const dump = () => routes.dump("getroute", {});
const count = (await new Response(dump().json()).json()).length;
const jsonBytes = (await new Response(dump().json()).arrayBuffer()).byteLength;

async function sum(iterable, sizeOf) {
  let total = 0;
  for await (const item of iterable) total += sizeOf(item);
  return total;
}

const work = (form) => `Dump ${COUNT.toLocaleString("en")} routes as ${form}, beside C`;
const columns = () => dump().columns(["rtmDstLen", "rtmProtocol", "oif", "priority", "table"]);
await compare(work("five columns"), timed(async () => (await columns()).length), floor, { goal: 1.15 });
await compare(
  work("JSON"),
  timed(async () => await sum(dump().json(), (chunk) => chunk.length) / jsonBytes * count),
  floor,
  {
    goal: 1.4,
  },
);
await compare(work("batches"), timed(() => sum(dump().batches(), (batch) => batch.length)), floor, { goal: 1.5 });
await compare(work("a stream"), timed(() => sum(dump(), (route) => Number(route.table > 0))), floor, { goal: 1.5 });
await compare(work("an array"), timed(async () => (await dump().toArray()).length), floor, { goal: 2 });
