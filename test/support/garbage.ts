// A full garbage collection, on either runtime.

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { IS_DENO } from "./harness.ts";

if (IS_DENO) setFlagsFromString("--expose-gc");

export const collectGarbage = IS_DENO ? runInNewContext("gc") : () => Bun.gc(true);
