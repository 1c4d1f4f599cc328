// Preloaded into a process that is measured as a whole, to report its longest stall as contender.mjs does.

import { writeSync } from "node:fs";
import process from "node:process";
import { watchStalls } from "../../stall.mjs";

const endWatch = watchStalls();
process.on("exit", () => writeSync(2, `longest stall ${endWatch()}\n`));
