// The spec that `--family` or `--spec` names.

import type { FamilyTypes, Spec } from "../spec/spec.ts";
import { quote, suggest } from "../base/wording.ts";
import { type Flags, UsageError, type Values } from "./command.ts";
import { BUNDLED } from "./generated/bundled.ts";

export const SPEC_FLAGS = {
  family: { value: "NAME", help: "A bundled family" },
  spec: { value: "FILE", help: "Any other family, from its YNL spec" },
} as const satisfies Flags;

export async function chooseSpec({ family, spec }: Values<typeof SPEC_FLAGS>): Promise<Spec<FamilyTypes>> {
  if (spec !== undefined && family === undefined) return (await import("../spec/index.ts")).loadSpec(spec);
  if (spec !== undefined || family === undefined) throw new UsageError("give either --family NAME or --spec FILE");
  // Older kernels spell their specs with underscores.
  const load = BUNDLED.get(family.replaceAll("_", "-"));
  if (!load) throw new UsageError(`no bundled family is called ${quote(family)}${suggest(family, BUNDLED.keys())}`);
  return (await load()).default;
}
