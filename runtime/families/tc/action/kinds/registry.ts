// Every kind of action that has typed fields.

import type { ActionKind } from "../kind-definition.ts";
import { VERDICT_NAMES } from "../verdicts.ts";
import { connmark, ct, ctinfo } from "./conntrack.ts";
import { csum, skbedit, vlan } from "./packet.ts";
import { pedit } from "./pedit.ts";
import { police } from "./police.ts";
import { tunnelKey } from "./tunnel-key.ts";
import { goto, mirred, verdict } from "./verdict.ts";

/** By the `kind` that users give. */
export const ACTION_KINDS: ReadonlyMap<unknown, ActionKind> = new Map(Object.entries({
  ...Object.fromEntries(VERDICT_NAMES.map((name) => [name, verdict])),
  goto,
  mirror: mirred,
  redirect: mirred,
  police,
  connmark,
  ctinfo,
  ct,
  skbedit,
  vlan,
  csum,
  pedit,
  tunnel_key: tunnelKey,
}));

export const ACTIONS_BY_KERNEL_NAME: ReadonlyMap<unknown, ActionKind> = new Map(
  Array.from(ACTION_KINDS.values(), (kind) => [kind.name, kind]),
);
