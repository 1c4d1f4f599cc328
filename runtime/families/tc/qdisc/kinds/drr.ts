// The classes of deficit round robin.

import { plain, rest } from "../../../../model/field.ts";
import type { Size } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WithRaw } from "../../kind-definition.ts";
import { roundRobinQuantum } from "../option-fields.ts";

export interface DrrClassOptions extends WithRaw {
  /** Bytes sent in each turn. */
  quantum: number;
}

export interface DrrClassInput extends WithRaw {
  quantum?: Size;
}

export const drrClass: AnyTcKind = tcKind<DrrClassOptions>(() => ({
  quantum: plain("quantum", roundRobinQuantum),
  raw: rest(),
}));
