// A full garbage collection, on any runtime.

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { IS_BUN } from "./harness.ts";

if (!IS_BUN) setFlagsFromString("--expose-gc");

export const collectGarbage = IS_BUN ? () => Bun.gc(true) : runInNewContext("gc");
