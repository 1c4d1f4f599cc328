// Streams every route, in a process that has done nothing else, and prints the count and the MB that its peak rose.

import { openRoute } from "nlwasm/route";
import { watchPeak } from "./peak.ts";

await using net = await openRoute();
const riseMb = watchPeak();
let count = 0;
for await (const route of net.routes.list()) count += Number(route.table > 0);
console.log(`${count} ${riseMb()}`);
