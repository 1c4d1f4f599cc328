// The watchdog's program. Its argument is the id of the process whose undo it holds.

import process from "node:process";
import { listFamilies } from "../../../socket/directory.ts";
import { isRunning } from "../../../transport/kernel/processes.ts";
import { serveRelay } from "../../../transport/remote/relay/serve.ts";
import { undoHeld } from "./undo-result.ts";

const caller = Number(process.argv[2]);
await serveRelay(false, { undo: undoHeld, isCallerRunning: () => isRunning(caller) }, listFamilies);
