// Where a spec breaks its level's schema, in plain sentences.

import { nearMiss, quote, suggest } from "../../base/wording.ts";
import type { Level } from "../model.ts";

export interface Finding {
  readonly path: readonly (string | number)[];
  readonly isAtKey?: boolean;
  readonly isUnknownKey?: boolean;
  readonly isWarning?: boolean;
  readonly message: string;
}

/** What Ajv's validators report. Ajv itself is not installed with the package. */
interface ErrorObject {
  readonly instancePath: string;
  readonly keyword: string;
  readonly data: unknown;
  readonly params: { additionalProperty: string; missingProperty: string; allowedValues: string[] };
  readonly parentSchema: { properties: object; not: object; errorMessage: string; title: string };
}

type ValidateFunction = ((data: unknown) => boolean) & { readonly errors?: readonly ErrorObject[] | null };

/** Ajv compiles them ahead of time, as a runtime may forbid generating code. */
const VALIDATORS: Readonly<Record<Level, () => Promise<{ validate: unknown }>>> = {
  genetlink: () => import("./generated/genetlink.ts"),
  "genetlink-c": () => import("./generated/genetlink-c.ts"),
  "genetlink-legacy": () => import("./generated/genetlink-legacy.ts"),
  "netlink-raw": () => import("./generated/netlink-raw.ts"),
};

function describe({ instancePath, keyword, params, parentSchema, data }: ErrorObject, level: string): Finding {
  // Only keys that the schema names are on a path, so none is escaped and digits are an index.
  const path = instancePath.split("/").slice(1).map((step) => /^\d+$/.test(step) ? Number(step) : step);
  const label = typeof path.at(-1) === "string" ? path.at(-1) : `an entry of ${path.at(-2)}`;
  switch (keyword) {
    case "additionalProperties": {
      const key = params.additionalProperty;
      const known = Object.keys(parentSchema.properties);
      // Without a near miss, it may be a key of a newer kernel.
      const isWarning = nearMiss(key, known) === undefined;
      const message = `unknown key ${quote(key)}${suggest(key, known)}`;
      return { path: [...path, key], isAtKey: true, isUnknownKey: true, isWarning, message };
    }
    case "not": {
      const isAtKey = !("const" in parentSchema.not);
      const feature = isAtKey ? label : `${label} ${quote(String(data))}`;
      return { path, isAtKey, message: `${feature} ${parentSchema.errorMessage}, but the spec is ${level}` };
    }
    case "required":
      return { path, message: `${params.missingProperty} is missing` };
    case "enum":
      return typeof data === "object"
        ? { path, message: `${label} must be one of ${params.allowedValues.join(", ")}` }
        : {
          path,
          message: `${quote(String(data))} is not a known ${label}${suggest(String(data), params.allowedValues)}`,
        };
    default:
      return { path, message: `${label} must be ${parentSchema.title}` };
  }
}

/** Describes the errors lazily, as the caller stops after a limited number. */
function* describeEach(errors: readonly ErrorObject[], level: Level): Generator<Finding> {
  for (const error of errors) yield describe(error, level);
}

export async function checkSchema(spec: unknown, level: Level): Promise<Iterable<Finding>> {
  const validate = (await VALIDATORS[level]()).validate as ValidateFunction;
  validate(JSON.parse(JSON.stringify(spec, (_, value) => typeof value === "bigint" ? Number(value) : value)));
  return describeEach(validate.errors ?? [], level);
}
