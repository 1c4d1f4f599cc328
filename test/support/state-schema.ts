// The schema of a declared set, as an editor would use it.

import { readFileSync } from "node:fs";
import { Ajv } from "ajv";

export const SCHEMA = JSON.parse(readFileSync(new URL("../../specs/schema/generated/state.json", import.meta.url)));
const check = new Ajv({ strictTypes: false, allErrors: true }).compile(SCHEMA);

/** The path of each mistake. */
export function validate(wanted) {
  if (check(wanted)) return [];
  const pathOf = ({ instancePath, params }) =>
    [instancePath, params.additionalProperty ?? params.missingProperty ?? params.propertyName ?? []].flat().join("/");
  return [...new Set(check.errors.filter(({ keyword }) => keyword !== "if").map(pathOf))];
}
