// The JSON Schemas that editors use.

import { LEVELS } from "../runtime/spec/model.ts";
import { schemaOf } from "../runtime/spec/load/schema.ts";
import { stateSchema } from "./build-state-schema.js";

export function generateSchemaFiles() {
  return {
    ...Object.fromEntries(
      LEVELS.map((level) => [`specs/schema/generated/${level}.json`, `${JSON.stringify(schemaOf(level), null, 2)}\n`]),
    ),
    "specs/schema/generated/state.json": `${JSON.stringify(stateSchema())}\n`,
  };
}
