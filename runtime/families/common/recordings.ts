// A recording outlives the version that made it, and must still replay when a call has learned a new request.

import { NlwasmError } from "../../base/errors.ts";

/**
 * Gives `assumed` where a recording lacks the request. The caller then goes on as the release did, so the new request
 * must differ from all that the release sent, or it would use up one of their answers.
 */
export async function unlessUnrecorded<T, Assumed = T>(request: Promise<T>, assumed: Assumed): Promise<T | Assumed> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof NlwasmError && error.code === "RECORDING") return assumed;
    throw error;
  }
}
