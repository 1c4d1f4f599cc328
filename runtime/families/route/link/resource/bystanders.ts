// What other programs have hung on a link that an undo is about to delete or to take back. Ours is undone by then.

import { escapeControls, quote } from "../../../../base/wording.ts";
import type { Session } from "../../../../model/session.ts";
import { unlessUnable } from "../../../common/refusals.ts";
import { netOf } from "../../session.ts";
import { outlivesParent } from "../kinds/lookup.ts";
import { ownPeerOf, peerOf } from "../kinds/veth.ts";
import type { Link } from "../types.ts";
import { childrenElsewhere } from "./other-namespaces.ts";

const MOST_NAMED = 3;

/** `targetNetnsid` reaches a namespace that has no name, too. The kernel's link-local addresses are left out. */
export async function addressesOn(session: Session, ifaIndex: number, targetNetnsid?: number): Promise<string[]> {
  const all = await unlessUnable(netOf(session).raw.address.dump("getaddr", { ifaIndex, targetNetnsid }).toArray());
  return (all ?? []).filter((message) => message.ifaIndex === ifaIndex)
    .map(({ local, address }) => String(local ?? address)).filter((address) => !address.startsWith("fe80:"))
    .map((address) => `the address ${address} in another namespace`);
}

/** Describes what goes with a link, beyond what the reconciler sees in the link's own namespace. */
export async function bystandersOf(session: Session, link: Link): Promise<string[]> {
  const all = await netOf(session).links.list().toArray();
  const going = new Map([[link.index, link]]);
  const found: string[] = [];
  for (const member of going.values()) {
    const { index, name, parentNamespaceId } = member;
    for (const other of all.filter((other) => !going.has(other.index))) {
      const isChild = other.parent === index && other.parentNamespaceId === undefined && !outlivesParent(other.kind);
      if (isChild || other.index === ownPeerOf(member)?.index) going.set(other.index, other);
      if (isChild) found.push(`the link ${quote(other.name)}`);
      else if (other.master === index) found.push(`the place of ${quote(other.name)} in ${quote(name)}`);
    }
    const peer = peerOf(member);
    if (peer && parentNamespaceId !== undefined) {
      found.push(...await addressesOn(session, peer.index, parentNamespaceId));
    }
  }
  const elsewhere = await childrenElsewhere(session, going);
  return [...found, ...elsewhere.map(({ object }) => `the link ${quote((object as Link).name)} in another namespace`)];
}

export function warnOfBystanders(session: Session, found: readonly string[]): void {
  if (found.length === 0) return;
  const more = found.length > MOST_NAMED ? `, and ${found.length - MOST_NAMED} more,` : "";
  const named = found.slice(0, MOST_NAMED).join(", ");
  session.warn("undo", escapeControls(`${named}${more} depended on what was undone, and went with it`));
}
