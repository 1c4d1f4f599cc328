// Streams every route, in a process that has done nothing else, and prints the count and the MB that its peak rose.

import { readFileSync, writeFileSync } from "node:fs";
import { openRoute } from "nlwasm/route";

const peakMb = () => Number(/VmHWM:\s+(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]) / 1024;

await using net = await openRoute();
// Resets the peak, which loading the source may have raised.
writeFileSync("/proc/self/clear_refs", "5");
const before = peakMb();
let count = 0;
for await (const route of net.routes.list()) count += Number(route.table > 0);
console.log(`${count} ${peakMb() - before}`);
