// The classes of deficit round robin.

import { plain } from "../../../../model/field.ts";
import type { Size } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind } from "../../kind-definition.ts";
import { roundRobinQuantum } from "../option-fields.ts";

export interface DrrClassOptions {
  /** Bytes sent in each turn. */
  quantum: number;
}

export interface DrrClassInput {
  quantum?: Size;
}

export const drrClass: AnyTcKind = tcKind<DrrClassOptions>(() => ({ quantum: plain("quantum", roundRobinQuantum) }));
