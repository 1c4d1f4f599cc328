// From a link's name to its index. Nothing is remembered beyond a plan or a step, as a name can pass to another link.

import type { LinkAttrs, LinkAttrsRequest, Types } from "../../../specs/generated/rt-link.ts";
import type { Advice } from "../../base/errno.ts";
import { quote } from "../../base/wording.ts";
import { Builders } from "../../codec/builders.ts";
import { selectTables } from "../../codec/selection.ts";
import { byteLength, type LinkReference } from "../../model/addresses.ts";
import { Call } from "../../socket/call.ts";
import { FamilyClient } from "./family-client.ts";

const LONGEST_NAME = 15;

/**
 * The mask of a dump of links. With none, a link that is too large for a datagram would end the dump in silence, and a
 * list of VFs can outgrow the length of an attribute. This bit adds only to a bridge's own dump.
 */
export const NO_VF_DATA = "mrp";

/** As in `the link "v0"` or `link 3`. */
export function describeLink(link: LinkReference): string {
  return typeof link === "string" ? `the link ${quote(link)}` : `link ${link}`;
}

/** The fields of a request that pick this link. */
export function selectLink(link: LinkReference): LinkAttrsRequest {
  if (typeof link === "number") return { ifiIndex: link };
  return byteLength(link) > LONGEST_NAME ? { altIfname: link } : { ifname: link };
}

export function adviceFor(link: LinkReference): Advice {
  return { ENODEV: `there is no link ${typeof link === "string" ? quote(link) : link}` };
}

/** A missing link rejects with ENODEV. */
export function findLink(links: FamilyClient<Types>, call: Call, link: LinkReference): Promise<LinkAttrs> {
  return links.get(call, "getlink", { ...selectLink(link), extMask: "skip-stats" }, () => adviceFor(link));
}

let headerBuilders: Builders | undefined;
const headerClients = new WeakMap<object, FamilyClient<Types>>();

/** A client whose replies have only a link's header. Reading its attributes would cost more than asking for it. */
function headersOnly(links: FamilyClient<Types>): FamilyClient<Types> {
  const { schema } = links.binding;
  headerBuilders ??= new Builders(schema, selectTables(schema, schema.operation("getlink", "do").layout, {}));
  if (!headerClients.has(links)) {
    headerClients.set(links, new FamilyClient({ ...links.binding, builders: headerBuilders }));
  }
  return headerClients.get(links)!;
}

/** Also checks an index, as the kernel's dumps take a missing link for an empty one. */
export async function existingLinkIndex(links: FamilyClient<Types>, call: Call, link: LinkReference): Promise<number> {
  const known = links.binding.connection.shared.linkIndexes;
  const index = known?.get(link) ?? (await findLink(headersOnly(links), call, link)).ifiIndex;
  known?.set(link, index).set(index, index);
  return index;
}

/** An index, or no link at all, is passed through unchecked. */
export async function findLinkIndex<Reference extends LinkReference | null | undefined>(
  links: FamilyClient<Types>,
  call: Call,
  link: Reference,
): Promise<Exclude<Reference, LinkReference> | number> {
  return typeof link === "string" ? await existingLinkIndex(links, call, link) : link as number;
}
