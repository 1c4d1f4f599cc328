// Compiles each bundled spec into a module of tables and types, and writes their reference.

import { readdirSync } from "node:fs";
import { compileTables } from "../runtime/spec/compile.ts";
import { specsAsReference } from "../runtime/spec/docs/reference.ts";
import { readFamily } from "../runtime/spec/load/load.ts";
import { familyAsModule } from "../runtime/spec/module.ts";

const folder = new URL(".", import.meta.url);

function bundledAsModule(names) {
  const entries = names.map((name) => `  ["${name}", () => import("../../../specs/generated/${name}.ts")],\n`);
  return "// Generated from specs/ by `npm run generate`. Do not edit.\n\n" +
    'import type { FamilyTypes, Spec } from "../../spec/spec.ts";\n\n' +
    "type Load = () => Promise<{ default: Spec<FamilyTypes> }>;\n\n" +
    `export const BUNDLED: ReadonlyMap<string, Load> = new Map<string, Load>([\n${entries.join("")}]);\n`;
}

/** The generated files, by their path in the repository. */
export async function generateSpecFiles() {
  const files = {};
  const names = readdirSync(folder).filter((file) => file.endsWith(".yaml")).map((file) => file.slice(0, -5)).sort();
  for (const name of names) {
    const family = await readFamily(new URL(`${name}.yaml`, folder));
    files[`specs/generated/${name}.nlwt`] = compileTables(family);
    files[`specs/generated/${name}.ts`] = familyAsModule(family, {
      notice: `Generated from specs/${name}.yaml by \`npm run generate\`. Do not edit.`,
      importFrom: "../../runtime/spec/spec.ts",
    });
  }
  files["runtime/cli/generated/bundled.ts"] = bundledAsModule(names);
  const { pages, warnings } = await specsAsReference(names.map((name) => new URL(`${name}.yaml`, folder)));
  for (const warning of warnings) console.warn(warning);
  for (const [name, page] of pages) files[`docs/reference/families/${name}`] = page;
  return files;
}
