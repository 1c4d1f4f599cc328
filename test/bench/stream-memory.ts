// Streams every route, or with the argument `flows` every flow, in a process that has done nothing else. Prints the
// count, the MB that its peak rose, and its longest stall.

import process from "node:process";
import { openConntrack } from "nlwasm/conntrack";
import { openRoute } from "nlwasm/route";
import { watchPeak } from "./peak.ts";
import { watchStalls } from "./stall.mjs";

await using handle = await (process.argv[2] === "flows" ? openConntrack() : openRoute());
const endWatch = watchStalls();
const riseMb = watchPeak();
let count = 0;
for await (const { family } of (handle.flows ?? handle.routes).list()) count += Number(family !== undefined);
console.log(`${count} ${riseMb()} ${endWatch()}`);
