// Applies and undoes ten routes, in a process that has done nothing else, and prints the MB that its peak rose and its
// longest stall.

import { openState } from "nlwasm/state";
import { applyAndUndo, ownRoutes, SOURCES } from "./change-work.ts";
import { watchPeak } from "./peak.ts";

await using state = await openState({ sources: SOURCES });
const riseMb = watchPeak();
const { applyStallMs, undoStallMs } = await applyAndUndo(state, ownRoutes(10));
console.log(`${riseMb()} ${Math.max(applyStallMs, undoStallMs)}`);
