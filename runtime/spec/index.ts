/**
 * Loads any spec in the kernel's YNL format at run time.
 *
 * @module
 */

import { toBase64 } from "../base/base64.ts";
import { checkOptions, unchecked } from "../base/input.ts";
import { compileTables } from "./compile.ts";
import { readFamily, type SpecInput } from "./load/load.ts";
import type { Spec } from "./spec.ts";

export { checkSpec, type Problem } from "./check/check.ts";
export type { Spec, SpecInput };

/** The options of `loadSpec`. */
export interface LoadOptions {
  /** Parts of a spec to lay on it, which add to what has the same name, or change it. */
  readonly overlay?: SpecInput | readonly SpecInput[] | undefined;
}

/** Reads and compiles a spec, for `open`. Rejects with a `SpecError` that points into the YAML. */
export async function loadSpec(input: SpecInput, options?: LoadOptions): Promise<Spec> {
  checkOptions(options, { overlay: unchecked });
  const family = await readFamily(input, [options?.overlay ?? []].flat());
  return { name: family.name, tables: toBase64(compileTables(family)) };
}
