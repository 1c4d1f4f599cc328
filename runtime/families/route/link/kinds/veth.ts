// Links that come in pairs. The one option of a veth or a vxcan is its other end.

import type { LinkAttrs } from "../../../../../specs/generated/rt-link.ts";
import { boolean, integer, objectOf } from "../../../../base/input.ts";
import { linkIndex, mac, namespace, newLinkName } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import type { Field, Values } from "../../../../model/field.ts";
import type { LinkKindDefinition } from "./definition.ts";

/** The other end of a veth, vxcan or netkit. In an event, or when it is in another namespace, it has only `index`. */
export interface VethPeer {
  index: number;
  name?: string;
  mac?: string;
  mtu?: number;
  up?: boolean;
}

/** What `peerOf` needs of a link, which may be a listed or a declared one. */
interface MaybePaired {
  readonly kind?: string | undefined;
  readonly options?: object | undefined;
  readonly parentNamespaceId?: unknown;
}

export function isPaired(kind: string | undefined): boolean {
  return kind === "veth" || kind === "netkit" || kind === "vxcan";
}

export function peerOf({ kind, options }: MaybePaired): VethPeer | undefined {
  return isPaired(kind) ? (options as { peer?: VethPeer } | undefined)?.peer : undefined;
}

/** The link's peer, if that is in the same namespace. */
export function ownPeerOf(link: MaybePaired): VethPeer | undefined {
  return link.parentNamespaceId === undefined ? peerOf(link) : undefined;
}

export function peerField(): Field {
  return {
    parse: objectOf({ index: linkIndex, name: newLinkName, mac, mtu: integer(0), up: boolean, netns: namespace }),
    read: (_, { link }: LinkAttrs) => link ? { index: link } : undefined,
  };
}

export const veth: LinkKindDefinition<{ peer?: VethPeer }> = {
  parent: "none",
  fields: new FieldTable<{ peer?: VethPeer }, Values>(() => ({ peer: peerField() })),
};

/** The kernel lists no options of a vxcan, so nothing would load it if it were among the rare kinds. */
export const vxcan: LinkKindDefinition<{ peer?: VethPeer }> = { ...veth, hasNoMac: true };
