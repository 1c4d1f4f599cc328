// Refusals made on the kernel's behalf, where it would change the wrong object or only pretend to succeed.

import { NetlinkError, NlwasmError, UnansweredError } from "../../base/errors.ts";
import { EEXIST, ENODEV, ENOENT, EOPNOTSUPP, refusal } from "../../base/errno.ts";

const ERRNOS = { ENOENT, EEXIST, ENODEV, EOPNOTSUPP, EADDRNOTAVAIL: 99 } as const;

export function localRefusal(
  attempt: string,
  operation: string,
  code: keyof typeof ERRNOS,
  explanation?: string,
): NetlinkError {
  return refusal(attempt, { errno: ERRNOS[code], operation, explanation });
}

export function isRefusal(error: unknown, code: string): boolean {
  return error instanceof NetlinkError && error.code === code;
}

/** Whether a deletion was refused because there is nothing to delete. */
export function isAbsent(error: unknown): boolean {
  return ["ENOENT", "ESRCH", "ENODEV", "EADDRNOTAVAIL"].some((code) => isRefusal(error, code));
}

/** Undefined where the kernel refuses with this code. */
export async function ignoreErrno<T>(code: string, result: Promise<T>): Promise<T | undefined> {
  try {
    return await result;
  } catch (error) {
    if (isRefusal(error, code)) return undefined;
    throw error;
  }
}

/** Undefined where the kernel refuses, for a question that has a slower way to an answer. */
export async function unlessRefused<T>(result: Promise<T>): Promise<T | undefined> {
  try {
    return await result;
  } catch (error) {
    if (error instanceof NetlinkError) return undefined;
    throw error;
  }
}

/** Undefined where the kernel or the transport cannot do it. An unanswered request still rejects. */
export function unlessUnable<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error) => {
    if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
    return undefined;
  });
}
