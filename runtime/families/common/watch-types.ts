// The first argument of every `watch`.

import { check, Invalid, listOf, oneOf } from "../../base/input.ts";

/** One type, several, or with none given, all. */
export function watchedTypes<const Type extends string>(
  attempt: string,
  wanted: unknown,
  all: readonly Type[],
): Type[] {
  return check(attempt, typeof wanted === "string" ? [wanted] : wanted ?? all, (value) => {
    const types = listOf(oneOf(all))(value);
    if (types.length === 0) throw new Invalid("must not be empty; leave it out to watch everything");
    return types;
  }, "types");
}
