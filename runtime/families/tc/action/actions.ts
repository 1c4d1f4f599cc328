// A filter's actions, to the kernel and back.

import type { ActAttrs, ActGactAttrs, ActMirredAttrs, PoliceAttrs } from "../../../../specs/generated/tc.ts";
import { anyObject, integer, Invalid, listOf, oneOf, type Parse, refuse, within } from "../../../base/input.ts";
import { fieldGet, fieldMax, fieldPrep, genmask, replaceBits } from "../../../descriptor/bits.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { linkField, required, type Values, type Wire } from "../../../model/field.ts";
import type { WriteContext } from "../kind-definition.ts";
import { readStats } from "../stats.ts";
import { POLICE_FIELDS, readPolice, writePolice } from "./police.ts";
import type { Action, Verdict } from "./types.ts";
import { sharedActionFields, VERDICT_NAMES, verdictField, verdictName, VERDICTS } from "./verdicts.ts";

const OPCODE = genmask(31, 28);
const OPERAND = genmask(27, 0);
const GOTO_CHAIN = 2;
const MOST_ACTIONS = 32;
/** In the kernel's order, which counts from 1. */
const MIRRED_MODES = ["redirect egress", "mirror egress", "redirect ingress", "mirror ingress"];

export const chainNumber: Parse<number> = integer(0, fieldMax(OPERAND));

const VERDICT_FIELDS = new FieldTable<Values>(sharedActionFields);
const GOTO_FIELDS = new FieldTable<Values>(() => ({
  ...sharedActionFields(),
  chain: required({ parse: chainNumber }),
}));
const MIRRED_FIELDS = new FieldTable<Values>(() => ({
  ...sharedActionFields(),
  link: required({ ...linkField("parms.ifindex", "dev"), none: undefined }),
  direction: { parse: oneOf(["egress", "ingress"]), read: ({ parms }: ActMirredAttrs) => modeOf(parms)[1] },
  verdict: verdictField("parms.action"),
}));
const ACTION_FIELDS = new Map(
  Object.entries({ goto: GOTO_FIELDS, mirror: MIRRED_FIELDS, redirect: MIRRED_FIELDS, police: POLICE_FIELDS }),
);

function modeOf(parms: ActMirredAttrs["parms"]): string[] {
  return MIRRED_MODES[(parms?.eaction ?? 0) - 1]?.split(" ") ?? [];
}

const action: Parse<Values> = (value) => {
  const given = anyObject(value).kind ?? refuse("kind", "is required");
  const kind = within("kind", oneOf([...VERDICT_NAMES, ...ACTION_FIELDS.keys(), "other"]), given);
  if (kind === "other") throw new Invalid("has no type here, so the filter cannot be added as it was");
  return (ACTION_FIELDS.get(kind) ?? VERDICT_FIELDS).parse(value);
};

export const parseActions: Parse<Values[]> = (value) => {
  const actions = listOf(action)(value);
  // The kernel would drop the rest in silence.
  if (actions.length > MOST_ACTIONS) throw new Invalid(`must have at most ${MOST_ACTIONS} entries`);
  return actions;
};

export function writeAction(values: Values, context: WriteContext): Wire {
  const { kind, cookie, direction = "egress", verdict = kind === "mirror" ? "pipe" : "stolen" } = values;
  if (kind === "police") return { kind, options: writePolice(values), cookie };
  if (kind === "mirror" || kind === "redirect") {
    const { parms } = MIRRED_FIELDS.write({ link: context.linkIndex(values.link as LinkReference), verdict });
    const eaction = MIRRED_MODES.indexOf(`${kind} ${direction}`) + 1;
    return { kind: "mirred", options: { parms: { ...parms as Wire, eaction } }, cookie };
  }
  const action = kind === "goto"
    ? replaceBits(fieldPrep(OPCODE, GOTO_CHAIN), values.chain as number, OPERAND)
    : VERDICTS[kind as Verdict];
  return { kind: "gact", options: { parms: { action } }, cookie };
}

function readGact({ parms, prob, $unknown }: ActGactAttrs): object | undefined {
  if (parms?.action === undefined || prob?.ptype || $unknown) return undefined;
  if (fieldGet(OPCODE, parms.action) === GOTO_CHAIN) return { kind: "goto", chain: fieldGet(OPERAND, parms.action) };
  const kind = verdictName(parms.action);
  return kind && { kind };
}

function readMirred(wire: ActMirredAttrs): object | undefined {
  const mirred: Values = { kind: modeOf(wire.parms)[0], ...MIRRED_FIELDS.read(wire) };
  return mirred.kind && mirred.verdict && !wire.blockid && !wire.$unknown ? mirred : undefined;
}

const READERS = new Map<string, (options: never) => object | undefined>(
  Object.entries({ gact: readGact, mirred: readMirred, police: readPolice }),
);

export function readAction({ kind = "", options, stats, cookie, hwStats }: ActAttrs): Action {
  const typed = options && !hwStats ? READERS.get(kind)?.(options as never) : undefined;
  return {
    ...typed ?? { kind: "other", name: kind },
    ...cookie && { cookie },
    stats: readStats({ stats2: stats }),
  } as Action;
}

/** The older way to police has an attribute of its own, and its counters in the filter's message. */
export function readOldPolice(options: PoliceAttrs, counters: { bytes?: bigint; packets?: number } = {}): Action {
  return readAction({ kind: "police", options, stats: { basic: counters, queue: counters } } as ActAttrs);
}
