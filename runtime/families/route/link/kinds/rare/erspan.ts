// The options of ERSPAN, which carries mirrored frames in GRE.

import { integer, type Open, refuse, refuseAny, within } from "../../../../../base/input.ts";
import { alias, named, plain, rest, type Values } from "../../../../../model/field.ts";
import type { LinkKindDefinition } from "../definition.ts";
import { ethernetTunnel, type GreOptions, ipv4GreFields } from "../ip-tunnel.ts";
import { ip6GreFields, type Ip6GreOptions } from "./ip6-tunnel.ts";

interface ErspanHeaderOptions {
  /** 1 if left out. Versions 1 and 2 need both keys, which are the session's id, and both sequences. */
  version?: number;
  /** Version 1 only. */
  portIndex?: number;
  /** Version 2 only. */
  direction?: number | Open<"ingress" | "egress">;
  /** Version 2 only. */
  hardwareId?: number;
}

/** An erspan tunnel. */
export interface ErspanOptions extends GreOptions, ErspanHeaderOptions {}

/** An ip6erspan tunnel. */
export interface Ip6ErspanOptions extends Ip6GreOptions, ErspanHeaderOptions {}

const sessionId = integer(0, 0x3ff);

const erspanFields = () => ({
  version: plain("erspanVer", integer(0, 2), "erspan_ver"),
  portIndex: plain("erspanIndex", integer(0, 0xfffff), "erspan"),
  direction: alias(named("erspanDir", { ingress: 0, egress: 1 }, 1), "erspan_dir"),
  hardwareId: plain("erspanHwid", integer(0, 0x3f), "erspan_hwid"),
  raw: rest("link"),
});

function check(options: Values, given = options): void {
  const { version = 1, external } = options;
  // The kernel ignores the options of the other version.
  if (version !== 1) refuseAny(given, ["portIndex"], "is only for version 1");
  if (version !== 2) refuseAny(given, ["direction", "hardwareId"], "is only for version 2");
  if (version === 0 || external) return;
  for (const key of ["inputKey", "outputKey"]) within(key, sessionId, options[key] ?? refuse(key, "is required"));
  for (const key of ["inputSequence", "outputSequence"]) if (!options[key]) refuse(key, "must be true");
}

export const erspan: LinkKindDefinition<ErspanOptions> = {
  ...ethernetTunnel<ErspanOptions>(() => ({ ...ipv4GreFields(), ...erspanFields() })),
  check,
};

export const ip6erspan: LinkKindDefinition<Ip6ErspanOptions> = {
  ...ethernetTunnel<Ip6ErspanOptions>(() => ({ ...ip6GreFields(), ...erspanFields() })),
  check,
};
