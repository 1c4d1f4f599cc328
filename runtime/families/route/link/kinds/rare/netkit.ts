// The options of a netkit pair, whose ends run BPF programs.

import type { LinkAttrsRequest } from "../../../../../../specs/generated/rt-link.ts";
import { oneOf, type Open, u16 } from "../../../../../base/input.ts";
import { FieldTable } from "../../../../../model/field-table.ts";
import { fixed, plain, rest, since, toggle, type Values, type Wire } from "../../../../../model/field.ts";
import type { LinkKindDefinition, Untyped } from "../definition.ts";
import { peerField, type VethPeer } from "../veth.ts";

/** One end of a netkit pair. Only the policies can be changed, and only through the primary end. */
export interface NetkitOptions extends Untyped {
  peer?: VethPeer;
  /** What it does with a packet that no program handles. */
  policy: Open<"forward" | "blackhole">;
  peerPolicy?: Open<"forward" | "blackhole">;
  /** Whether it is the end that manages the pair; true if left out. */
  primary: boolean;
  /** `l3` if left out, which has no MAC addresses. */
  mode: Open<"l2" | "l3">;
  /** Whether a packet loses its mark and its priority as it crosses. */
  scrub?: Open<"none" | "default">;
  peerScrub?: Open<"none" | "default">;
  headroom?: number;
  tailroom?: number;
}

const NO_MAC = "00:00:00:00:00:00";
const policy = oneOf(["forward", "blackhole"]);
const scrub = (attribute: string) => since("6.13", fixed(plain(attribute, oneOf(["none", "default"]))), "default");

/** In `l3` mode the kernel lists an address of zeros, and refuses to be given it. */
function withoutZeroMac(end: LinkAttrsRequest): LinkAttrsRequest {
  return end.address === NO_MAC ? { ...end, address: undefined } : end;
}

export const netkit: LinkKindDefinition<NetkitOptions> = {
  parent: "none",
  fields: new FieldTable<NetkitOptions, Values>(() => ({
    peer: peerField(),
    policy: plain("policy", policy),
    peerPolicy: plain("peerPolicy", policy),
    primary: fixed(toggle("primary")),
    mode: fixed(plain("mode", oneOf(["l2", "l3"]))),
    scrub: scrub("scrub"),
    peerScrub: scrub("peerScrub"),
    headroom: since("6.14", fixed(plain("headroom", u16))),
    tailroom: since("6.14", fixed(plain("tailroom", u16))),
    raw: rest(),
  })),
  unlisted: () => "BPF programs",
  // The link that a request makes is always the primary one, so the other end is made as the peer of its peer.
  joinPeer({ linkinfo, ...own }, peer) {
    const { primary, ...data } = linkinfo!.data as Wire;
    const [first, second] = primary === 0 ? [peer, own] : [own, peer];
    const swapped = primary === 0 &&
      { policy: data.peerPolicy, peerPolicy: data.policy, scrub: data.peerScrub, peerScrub: data.scrub };
    return {
      ...withoutZeroMac(first),
      linkinfo: { kind: "netkit", data: { ...data, ...swapped, peerInfo: withoutZeroMac(second) } },
    } as LinkAttrsRequest;
  },
};
