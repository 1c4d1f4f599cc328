// The one check that the kernel has what it was asked for. It acknowledges a setting that it does not know, and drops it.

import { isSame } from "../base/equality.ts";
import { EOPNOTSUPP, refusal } from "../base/errno.ts";
import type { NetlinkError } from "../base/errors.ts";
import type { Call } from "../socket/call.ts";
import type { FieldTable } from "./field-table.ts";
import { valueAt, type Values, type Wire } from "./field.ts";
import { lackedBy, pathsIn, withoutUnusedNovelties } from "./rest.ts";

/** A setting that was asked for, and that some kernel would drop. */
export interface Doubt {
  /** In the object as it is listed, such as `port.locked` or `actions.0.zone`. */
  readonly path: string;
  /** Given what the kernel has at `path`, the paths that it dropped. */
  dropped(found: unknown): string[];
  readonly version?: string;
}

/** False, zero, an empty list and null all ask for nothing. */
function isNothing(value: unknown): boolean {
  return !value || (Array.isArray(value) && value.length === 0);
}

/** With none, the object need not be read back. `within` is the path of these fields in the object. */
export function doubtsAbout(
  fields: Pick<FieldTable<unknown, Values>, "rows"> | undefined,
  asked: object | undefined,
  within?: string,
): Doubt[] {
  const doubts: Doubt[] = [];
  for (const [key, value] of Object.entries(asked ?? {})) {
    const { since, restOmits } = fields?.rows.get(key) ?? {};
    if (value === undefined || !(since || restOmits)) continue;
    const path = within ? `${within}.${key}` : key;
    if (since) {
      // The kernel may round a value, so only one that it lacks altogether counts.
      const isOlder = (value: unknown) => since.older === undefined ? isNothing(value) : isSame(value, since.older);
      const dropped = (found: unknown) => found === undefined || isOlder(found) ? [path] : [];
      if (!isOlder(value)) doubts.push({ path, dropped, version: since.version });
    } else {
      const dropped = (found: unknown) =>
        pathsIn(lackedBy(withoutUnusedNovelties(value, found as Wire), found as Wire) ?? {}).map((at) =>
          `${path}.${at}`
        );
      doubts.push({ path, dropped });
    }
  }
  return doubts;
}

/** The error for settings that the kernel acknowledged and does not have. */
export function refuseDropped(call: Call, operation: string, paths: readonly string[], version?: string): NetlinkError {
  const [attribute, ...others] = paths.map((path) => path.replace(/\.(\d+)(?=\.|$)/g, "[$1]"));
  const raw = /^(.*\braw)\..*\$unknown\[/.exec(attribute!)?.[1];
  const cause = version
    ? `${attribute} needs Linux ${version}`
    : raw
    ? `it is a newer kernel's setting; leave out ${raw} to go on without it`
    : "this kernel is too old for it, or was built without it";
  const advice = { EOPNOTSUPP: cause + (others.length > 0 ? `; it also dropped ${others.join(", ")}` : "") };
  return refusal(call.attempt, { errno: EOPNOTSUPP, operation, attribute, advice });
}

/** The error for what `found`, the object as it is listed now, lacks. The caller takes its change back, and throws it. */
export function findDropped(
  call: Call,
  operation: string,
  doubts: readonly Doubt[],
  found: object | undefined,
): NetlinkError | undefined {
  const failed = doubts.map(({ path, dropped, version }) => ({
    paths: dropped(found && valueAt(found as Wire, path)),
    version,
  })).filter(({ paths }) => paths.length > 0);
  return failed[0] && refuseDropped(call, operation, failed.flatMap(({ paths }) => paths), failed[0].version);
}
