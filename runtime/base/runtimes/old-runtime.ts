// Explains a failure on an old Bun, Deno or Node. Nothing is checked beforehand, as much of nlwasm works there.

import { NlwasmError } from "../errors.ts";

/** As `engines` in package.json. */
const OLDEST = { Bun: "1.4.0", Deno: "2.7.14", Node: "26.10.0" };

/** The error to throw instead of `cause`, if that is the TypeError of a missing function on too old a runtime. */
export function oldRuntimeError(cause: unknown): NlwasmError | undefined {
  const name = "Bun" in globalThis ? "Bun" : "Deno" in globalThis ? "Deno" : "Node";
  const version = globalThis.process?.versions?.[name.toLowerCase()];
  if (!(cause instanceof TypeError) || !version || version.localeCompare(OLDEST[name], "en", { numeric: true }) >= 0) {
    return undefined;
  }
  return new NlwasmError("UNSUPPORTED", `${name} ${version} is too old; upgrade to ${OLDEST[name]} or later`, {
    cause,
  });
}
