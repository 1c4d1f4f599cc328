// A filter's actions, to the kernel and back.

import type { ActAttrs, ActGactAttrs, ActMirredAttrs, PoliceAttrs } from "../../../../specs/generated/tc.ts";
import { fieldGet, fieldMax, fieldPrep, genmask, replaceBits } from "../../../descriptor/bits.ts";
import { linkReference } from "../../../model/addresses.ts";
import { bytes, Input, integer, Invalid, listOf, oneOf, type Parse } from "../../../base/input.ts";
import { POLICE_KEYS, readPolice, writePolice } from "./police.ts";
import type { Action } from "./types.ts";
import { verdict, VERDICT_NAMES, verdictName, VERDICTS } from "./verdicts.ts";
import type { WriteContext } from "../kind-definition.ts";
import { readStats } from "../stats.ts";

const OPCODE = genmask(31, 28);
const OPERAND = genmask(27, 0);
const GOTO_CHAIN = 2;
const MOST_ACTIONS = 32;
/** In the kernel's order, which counts from 1. */
const MIRRED_MODES = [["redirect", "egress"], ["mirror", "egress"], ["redirect", "ingress"], [
  "mirror",
  "ingress",
]] as const;

const MIRRED_KEYS = ["link", "direction", "verdict"];
const OWN_KEYS: Readonly<Record<string, string[]>> = {
  goto: ["chain"],
  mirror: MIRRED_KEYS,
  redirect: MIRRED_KEYS,
  police: POLICE_KEYS,
};
const SHARED_KEYS = ["kind", "cookie", "stats"];
const ANY_KEYS = new Set([...SHARED_KEYS, "name", ...Object.values(OWN_KEYS).flat()]);
const actionKind = oneOf([...VERDICT_NAMES, "goto", "mirror", "redirect", "police", "other"]);

export const chainNumber: Parse<number> = integer(0, fieldMax(OPERAND));

function writeMirred(kind: "mirror" | "redirect", input: Input, context: WriteContext): object {
  const direction = input.optional("direction", oneOf(["egress", "ingress"])) ?? "egress";
  return {
    eaction: MIRRED_MODES.findIndex((mode) => mode[0] === kind && mode[1] === direction) + 1,
    ifindex: context.linkIndex(input.required("link", linkReference)),
    action: input.optional("verdict", verdict) ?? (kind === "mirror" ? VERDICTS.pipe : VERDICTS.stolen),
  };
}

function writeAction(value: unknown, context: WriteContext): object {
  const kind = new Input(value, ANY_KEYS).required("kind", actionKind);
  if (kind === "other") throw new Invalid("has no type here, so the filter cannot be added as it was");
  const input = new Input(value, new Set([...SHARED_KEYS, ...OWN_KEYS[kind] ?? []]));
  const cookie = input.optional("cookie", bytes);
  if (kind === "police") return { kind, options: writePolice(input), cookie };
  if (kind === "mirror" || kind === "redirect") {
    return { kind: "mirred", options: { parms: writeMirred(kind, input, context) }, cookie };
  }
  const action = kind === "goto"
    ? replaceBits(fieldPrep(OPCODE, GOTO_CHAIN), input.required("chain", chainNumber), OPERAND)
    : VERDICTS[kind];
  return { kind: "gact", options: { parms: { action } }, cookie };
}

export function actionList(context: WriteContext): Parse<object[]> {
  return (value) => {
    const actions = listOf((action) => writeAction(action, context))(value);
    // The kernel would drop the rest in silence.
    if (actions.length > MOST_ACTIONS) throw new Invalid(`must have at most ${MOST_ACTIONS} entries`);
    return actions;
  };
}

function readGact({ parms, prob, $unknown }: ActGactAttrs): object | undefined {
  if (parms?.action === undefined || prob?.ptype || $unknown) return undefined;
  if (fieldGet(OPCODE, parms.action) === GOTO_CHAIN) return { kind: "goto", chain: fieldGet(OPERAND, parms.action) };
  const kind = verdictName(parms.action);
  return kind && { kind };
}

function readMirred({ parms, blockid, $unknown }: ActMirredAttrs): object | undefined {
  const [kind, direction] = MIRRED_MODES[(parms?.eaction ?? 0) - 1] ?? [];
  const name = verdictName(parms?.action);
  return kind && name && !blockid && !$unknown ? { kind, link: parms?.ifindex, direction, verdict: name } : undefined;
}

const READERS = new Map<string, (options: never) => object | undefined>([["gact", readGact], ["mirred", readMirred], [
  "police",
  readPolice,
]]);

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
