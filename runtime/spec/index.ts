/**
 * Loads any spec in the kernel's YNL format at run time.
 *
 * @module
 */

import { toBase64 } from "../base64.ts";
import { compileTables } from "./compile.ts";
import { readFamily, type SpecInput } from "./load.ts";
import type { Spec } from "./spec.ts";

export type { Spec, SpecInput };

/** Reads and compiles a spec, for `open`. Rejects with a `SpecError` that points into the YAML. */
export async function loadSpec(input: SpecInput): Promise<Spec> {
  const family = await readFamily(input);
  return { name: family.name, tables: toBase64(compileTables(family)) };
}
