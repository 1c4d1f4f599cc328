import { open } from "nlwasm";
import rtRoute from "nlwasm/specs/rt-route";
import { addRoutes, addUplink } from "../support/kernel.ts";
import { compare, cProgram, timed } from "./measure.ts";

addUplink();
addRoutes(200_000);
const floor = cProgram("dump-floor");
await using routes = await open(rtRoute);
const dump = () => routes.dump("getroute", { rtmFamily: 2 });
const count = (await new Response(dump().json()).json()).length;
const jsonBytes = (await new Response(dump().json()).arrayBuffer()).byteLength;

async function sum(iterable, sizeOf) {
  let total = 0;
  for await (const item of iterable) total += sizeOf(item);
  return total;
}

const work = (form) => `Dump 200,000 routes as ${form}, beside C`;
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
