// The options that every kind of filter has: its class, its actions, and where it runs.

import type { ActAttrs, PoliceAttrs } from "../../../../../specs/generated/tc.ts";
import { linkName } from "../../../../model/addresses.ts";
import { type Input, listOf, oneOf, string } from "../../../../base/input.ts";
import { actionList, readAction, readOldPolice } from "../../action/actions.ts";
import { formatHandle, handle } from "../../ids.ts";
import type { WriteContext } from "../../kind-definition.ts";

export const OUTCOME_KEYS = ["classId", "actions", "unsupported"] as const;

export interface OutcomeWire {
  readonly classid?: number;
  readonly act?: readonly ActAttrs[];
  readonly police?: PoliceAttrs;
  /** The `stats` of the filter's message. */
  readonly policeCounters?: object;
  readonly indev?: string;
  readonly flags?: readonly (string | number)[];
  readonly $unknown?: readonly { readonly type: number }[];
}

export function writeOutcome(
  input: Input,
  context: WriteContext,
): { classid: number | undefined; act: object[] | undefined; [other: string]: unknown } {
  const unsupported = input.optional("unsupported", listOf(string)) ?? [];
  if (unsupported.length > 0) {
    input.refuse("unsupported", `has ${unsupported.join(", ")}, so the filter cannot be added as it was`);
  }
  const actions = input.optional("actions", actionList(context));
  const skip = input.optional("skip", oneOf(["hardware", "software"]));
  return {
    classid: input.optional("classId", handle),
    act: actions?.length ? actions : undefined,
    ...input.has("iif") && { indev: input.required("iif", linkName) },
    ...skip && { flags: [skip === "hardware" ? "skip-hw" : "skip-sw"] },
  };
}

export function readOutcome(
  { classid, act, police, policeCounters, indev, flags = [], $unknown }: OutcomeWire,
): object {
  const actions = police ? [readOldPolice(police, policeCounters)] : act?.map(readAction);
  const skip = flags.includes("skip-hw") ? "hardware" : flags.includes("skip-sw") && "software";
  return {
    ...indev && { iif: indev },
    ...skip && { skip },
    ...classid && { classId: formatHandle(classid) },
    ...actions && { actions },
    ...$unknown && { unsupported: $unknown.map(({ type }) => `attribute ${type}`) },
  };
}
