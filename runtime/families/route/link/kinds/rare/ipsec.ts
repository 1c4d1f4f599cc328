// The options of the links that lead into IPsec: vti, vti6 and xfrm. Their policies and keys are not part of the link.

import { integer, refuse, u32 } from "../../../../../base/input.ts";
import type { IpFamily } from "../../../../../model/addresses.ts";
import { fixed, plain, presence, rest, since } from "../../../../../model/field.ts";
import type { LinkKindDefinition, Untyped } from "../definition.ts";
import { endFields, tunnel } from "../ip-tunnel.ts";

/** A vti or vti6 tunnel. */
export interface VtiOptions extends Untyped {
  local?: string;
  remote?: string;
  /** The mark of the IPsec policies for what arrives; 0 for none. */
  inputKey: number;
  outputKey: number;
  fwmark: number;
}

/** An xfrm link. */
export interface XfrmOptions extends Untyped {
  /** The `if_id` of its IPsec policies. It is required, unless the link is `external`. */
  id?: number;
  /** Takes the id from each packet's route. It cannot be changed. */
  external: boolean;
}

const vtiOver = (family: IpFamily) =>
  tunnel<VtiOptions>(() => ({
    ...endFields(family),
    inputKey: plain("ikey", u32, "ikey"),
    outputKey: plain("okey", u32, "okey"),
    fwmark: plain("fwmark", u32),
    raw: rest("link"),
  }));

export const vti: LinkKindDefinition<VtiOptions> = vtiOver("ipv4");
export const vti6: LinkKindDefinition<VtiOptions> = vtiOver("ipv6");

export const xfrm: LinkKindDefinition<XfrmOptions> = {
  ...tunnel<XfrmOptions>(() => ({
    id: { ...plain("ifId", integer(1, 0xffffffff), "if_id"), none: 0 },
    external: since("6.1", fixed(presence("collectMetadata"))),
    raw: rest("link"),
  })),
  check({ id, external }) {
    if (external && id !== undefined) refuse("id", "cannot go with external");
    if (!external && id === undefined) refuse("id", "is required");
  },
};
