// Every kind of filter that has typed options.

import { u32 } from "../../../../base/input.ts";
import { plain, type Values } from "../../../../model/field.ts";
import { U32_MAX } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind } from "../../kind-definition.ts";
import { flower } from "./flower.ts";
import { iifField, outcomeFields, skipField } from "./outcome.ts";
import { u32Filter } from "./u32/u32.ts";

const fw = tcKind<Values>(() => ({
  fwmask: { ...plain("mask", u32, "mask"), none: U32_MAX },
  iif: iifField(),
  ...outcomeFields(),
}));

const matchall = tcKind<Values>(() => ({ skip: skipField(), ...outcomeFields() }));

export const FILTER_KINDS: ReadonlyMap<unknown, AnyTcKind> = new Map(
  Object.entries({ u32: u32Filter, flower, fw, matchall }),
);
