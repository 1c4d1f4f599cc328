// Streams every route, in a process that has done nothing else, and prints the count, the MB that its peak rose, and
// its longest stall.

import { openRoute } from "nlwasm/route";
import { watchPeak } from "./peak.ts";
import { watchStalls } from "./stall.mjs";

await using net = await openRoute();
const endWatch = watchStalls();
const riseMb = watchPeak();
let count = 0;
for await (const route of net.routes.list()) count += Number(route.table > 0);
console.log(`${count} ${riseMb()} ${endWatch()}`);
