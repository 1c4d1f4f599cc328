// The actions that only judge a packet, or send it elsewhere: the kernel's gact and mirred.

import type { ActGactAttrs, ActMirredAttrs } from "../../../../../specs/generated/tc.ts";
import { oneOf } from "../../../../base/input.ts";
import type { LinkReference } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { type Field, linkField, required, type Values, type Wire } from "../../../../model/field.ts";
import { type ActionKind, restOfAction, sharedActionFields } from "../kind-definition.ts";
import type { Verdict } from "../types.ts";
import { chainNumber, controlField, readControl, writeControl } from "../verdicts.ts";

/** In the kernel's order, which counts from 1. */
const MIRRED_MODES = ["redirect egress", "mirror egress", "redirect ingress", "mirror ingress"];

function readGact({ parms, prob, $unknown }: ActGactAttrs): Values | undefined {
  if (parms?.action === undefined || prob?.ptype || $unknown) return undefined;
  const control = readControl(parms.action);
  if (typeof control === "string") return { kind: control };
  return typeof control === "object" && "goto" in control ? { kind: "goto", chain: control.goto } : undefined;
}

function gact(rows: () => Record<string, Field>): ActionKind {
  const fields = new FieldTable<Values>(() => ({ ...sharedActionFields(), ...rows(), raw: restOfAction("parms") }));
  const write = ({ kind, chain, raw }: Values) => {
    const wire = fields.write({ raw });
    const action = writeControl(kind === "goto" ? { goto: chain as number } : kind as Verdict);
    return { ...wire, parms: { ...wire.parms as Wire, action } };
  };
  return { name: "gact", fields, write, read: readGact };
}

export const verdict: ActionKind = gact(() => ({}));
export const goto: ActionKind = gact(() => ({ chain: required({ parse: chainNumber }) }));

function modeOf({ parms }: ActMirredAttrs): string[] {
  return MIRRED_MODES[(parms?.eaction ?? 0) - 1]?.split(" ") ?? [];
}

const MIRRED_FIELDS = new FieldTable<Values>(() => ({
  ...sharedActionFields(),
  link: required({ ...linkField("parms.ifindex", "dev"), none: undefined }),
  direction: { parse: oneOf(["egress", "ingress"]), read: (wire: ActMirredAttrs) => modeOf(wire)[1] },
  verdict: controlField("parms.action"),
  raw: restOfAction("parms", "parms.eaction"),
}));

export const mirred: ActionKind = {
  name: "mirred",
  fields: MIRRED_FIELDS,
  write({ kind, link, direction = "egress", verdict = kind === "mirror" ? "pipe" : "stolen", raw }, context) {
    const wire = MIRRED_FIELDS.write({ link: context.linkIndex(link as LinkReference), verdict, raw });
    return { ...wire, parms: { ...wire.parms as Wire, eaction: MIRRED_MODES.indexOf(`${kind} ${direction}`) + 1 } };
  },
  read(wire) {
    const [kind] = modeOf(wire);
    return kind && !wire.blockid ? { kind, ...MIRRED_FIELDS.read(wire) } : undefined;
  },
};
