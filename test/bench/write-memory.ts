// write-memory.ts COUNT  Adds routes from a generator, in a process that has done nothing else, and prints the count
// of them, the MB that its peak rose, and its longest stall.

import process from "node:process";
import { openRoute } from "nlwasm/route";
import { watchPeak } from "./peak.ts";
import { textRoutes } from "./route-table.ts";
import { watchStalls } from "./stall.mjs";

await using net = await openRoute();
const endWatch = watchStalls();
const riseMb = watchPeak();
const { succeeded } = await net.routes.addMany(textRoutes(Number(process.argv[2])));
console.log(`${succeeded} ${riseMb()} ${endWatch()}`);
