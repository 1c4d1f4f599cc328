// The core's faults, as errors.

import { theCore } from "../core/core.ts";
import { Fault, Field, Result } from "../core/generated/abi.ts";
import { DecodeError, PolicyError } from "../base/errors.ts";
import { escapeControls, quote, suggest } from "../base/wording.ts";
import type { Schema } from "./schema.ts";
import { decodeText } from "./text.ts";

type Path = readonly (string | number)[];

export function parsePath(json: Uint8Array): Path {
  return JSON.parse(decodeText(json)) as Path;
}

export function formatPath(path: Path): string {
  return path.map((step, index) => typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step).join("");
}

function faultPath(): Path {
  const core = theCore();
  const start = core.result(Result.path);
  return parsePath(core.bytes.subarray(start, start + core.result(Result.pathLength)));
}

function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((value, step) => (value as Record<string | number, unknown> | undefined)?.[step], root);
}

/** The error for the fault of the last `encode`. Of the request's values, it shows only a misspelt enum name. */
export function policyError(
  schema: Schema,
  operation: string,
  fault: Fault,
  request: unknown,
  isJson: boolean,
): PolicyError {
  const core = theCore();
  const path = faultPath();
  const subject = core.result(Result.subject);
  let reason = decodeText(core.output());
  if (fault === Fault.UnknownKey) {
    reason += suggest(
      String(path.at(-1)),
      schema.layoutAt(subject).fields.map((field) => isJson ? field.name : field.key),
    );
  } else if (fault === Fault.UnknownName) {
    const names = schema.choices(core.view.getUint16(subject + Field.target, true)).map(({ name }) => name);
    const given = valueAt(isJson ? JSON.parse(request as string) : request, path);
    if (typeof given === "string") reason = `has no value ${quote(given)}${suggest(given, names)}`;
  }
  const attribute = formatPath(path);
  return new PolicyError(
    `${schema.name} ${operation}: ${escapeControls(attribute) || "the request"} ${reason}`,
    attribute,
  );
}

/** The error for the fault of the last `feed`. */
export function decodeError(schema: Schema): DecodeError {
  const core = theCore();
  const offset = core.result(Result.offset);
  const path = formatPath(faultPath());
  const place = `at byte ${offset}${path && `, in ${path}`}`;
  return new DecodeError(`malformed ${schema.name} message ${place}: ${decodeText(core.output())}`, offset);
}
