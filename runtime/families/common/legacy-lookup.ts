// From a link's name to its index. Nothing is remembered between calls, as a name can pass to another link.

import type { LinkAttrsRequest, Types } from "../../../specs/generated/rt-link.ts";
import type { CallOptions } from "../../socket/options.ts";
import { quote } from "../../base/wording.ts";
import { byteLength, type LinkReference } from "../../model/addresses.ts";
import type { FamilyClient } from "./legacy-client.ts";

const LONGEST_NAME = 15;

/** As in `the link "v0"` or `link 3`. */
export function describeLink(link: LinkReference): string {
  return typeof link === "string" ? `the link ${quote(link)}` : `link ${link}`;
}

/** The fields of a request that pick this link. */
export function selectLink(link: LinkReference): LinkAttrsRequest {
  if (typeof link === "number") return { ifiIndex: link };
  return byteLength(link) > LONGEST_NAME ? { altIfname: link } : { ifname: link };
}

/** A missing link rejects with ENODEV, as a failure of `attempt`. An index is passed through unchecked. */
export async function findLinkIndex(
  links: FamilyClient<Types>,
  attempt: string,
  link: LinkReference,
  { signal, timeoutMs }: CallOptions = {},
): Promise<number> {
  if (typeof link === "number") return link;
  const request = { ...selectLink(link), extMask: "skip-stats" } as const;
  const advice = { ENODEV: `there is no link ${quote(link)}` };
  return (await links.get(attempt, "getlink", request, { signal, timeoutMs }, advice)).ifiIndex;
}
