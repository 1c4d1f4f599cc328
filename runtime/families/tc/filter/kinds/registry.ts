// Every kind of filter that has typed options.

import { u32 } from "../../../../base/input.ts";
import type { LinkReference } from "../../../../model/addresses.ts";
import { linkField, plain, rest, type Values } from "../../../../model/field.ts";
import { U32_MAX } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind } from "../../kind-definition.ts";
import { basic } from "./basic.ts";
import { bpf } from "./bpf.ts";
import { flower } from "./flower.ts";
import { iifField, outcomeFields, skipField } from "./outcome.ts";
import { u32Filter } from "./u32/u32.ts";

const fw = tcKind<Values>(() => ({
  fwmask: { ...plain("mask", u32, "mask"), none: U32_MAX },
  iif: iifField(),
  ...outcomeFields(),
  raw: rest(),
}));

const matchall = tcKind<Values>(() => ({ skip: skipField(), ...outcomeFields(), raw: rest("pcnt") }));

const route = tcKind<Values>(
  () => ({ fromLink: linkField("iif", "fromif"), ...outcomeFields(), raw: rest() }),
  ({ fromLink, ...others }, { linkIndex }, write) =>
    write({ ...others, fromLink: fromLink && linkIndex(fromLink as LinkReference) }),
);

/** For flow and cgroup, which work the class out themselves. Their actions are typed, as bytes would carry indexes. */
const actionsOnly = tcKind<Values>(() => {
  const { actions, unsupported } = outcomeFields();
  return { actions, unsupported, raw: rest() };
});

export const FILTER_KINDS: ReadonlyMap<unknown, AnyTcKind> = new Map(Object.entries({
  u32: u32Filter,
  flower,
  fw,
  matchall,
  basic,
  bpf,
  route: { ...route, hasBytes: true },
  flow: { ...actionsOnly, hasBytes: true },
  cgroup: { ...actionsOnly, hasBytes: true },
}));
