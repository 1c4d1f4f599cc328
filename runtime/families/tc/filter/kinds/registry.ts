// Every kind of filter that has typed options.

import { Input, u32 } from "../../../../base/input.ts";
import { FLOWER } from "./flower.ts";
import { WHOLE_MARK } from "./match.ts";
import { OUTCOME_KEYS, type OutcomeWire, readOutcome, writeOutcome } from "./outcome.ts";
import { U32 } from "./u32/u32.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";

const FW_KEYS = new Set([...OUTCOME_KEYS, "fwmask", "iif"]);
const MATCHALL_KEYS = new Set([...OUTCOME_KEYS, "skip"]);

const FW: TcKindDefinition<object> = {
  read: ({ mask = WHOLE_MARK, ...wire }: OutcomeWire & { mask?: number }) => ({
    ...mask !== WHOLE_MARK && { fwmask: mask },
    ...readOutcome(wire),
  }),
  write(options, context) {
    const input = new Input(options, FW_KEYS);
    return { mask: input.optional("fwmask", u32), ...writeOutcome(input, context) };
  },
};

const MATCHALL: TcKindDefinition<object> = {
  read: readOutcome,
  write: (options, context) => writeOutcome(new Input(options, MATCHALL_KEYS), context),
};

export const FILTER_KINDS: ReadonlyMap<string, TcKindDefinition<object>> = new Map(
  Object.entries({ u32: U32, flower: FLOWER, fw: FW, matchall: MATCHALL }),
);
