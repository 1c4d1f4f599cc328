// Deficit round robin, and its classes.

import { Input } from "../../../../base/input.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { roundRobinQuantum } from "../shaper-input.ts";
import type { Size } from "../../../../model/units.ts";

export interface DrrClassOptions {
  /** Bytes sent in each turn. */
  quantum: number;
}

export interface DrrClassInput {
  quantum?: Size;
}

const CLASS_KEYS = new Set(["quantum"]);

export const DRR: TcKindDefinition<Record<never, never>> = {
  read: () => ({}),
  write: (options) => void new Input(options, new Set()),
};

export const DRR_CLASS: TcKindDefinition<DrrClassOptions> = {
  read: ({ quantum }: DrrClassOptions) => ({ quantum }),
  write: (options) => ({ quantum: new Input(options, CLASS_KEYS).optional("quantum", roundRobinQuantum) }),
};
