// Links: what `ip link` does.

import { EOPNOTSUPP, refusal } from "../../../base/errno.ts";
import { boolean, check, Input, keysOf, orNull, u32 } from "../../../base/input.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import type { Namespace } from "../../../transport/transport.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { describeLink } from "../../common/legacy-lookup.ts";
import type { RouteContext } from "../context.ts";
import { addLink } from "./add.ts";
import { changeLink } from "./change.ts";
import { type BriefLink, readLink } from "./fields.ts";
import { kindName, linkInput, target } from "./input.ts";
import { LinkRequests, undefinedIfGone } from "./requests.ts";
import type { Link, LinkChange, LinkFilter, NewLink, VethPeer } from "./types.ts";

export type { BondPort } from "./kinds/bond.ts";
export type { BridgePort } from "./kinds/bridge.ts";
export type { Link, LinkChange, LinkFilter, LinkKind, LinkStats, NewLink, OperState } from "./types.ts";

/** The links of a namespace. */
export interface Links {
  list(filter?: LinkFilter, options?: CallOptions): Listing<Link>;
  /** By its name, an alternative name or its index. */
  get(link: LinkReference, options?: CallOptions): Promise<Link>;
  /** Makes a link in another namespace. */
  add(link: NewLink & { readonly netns: Namespace }, options?: CallOptions): Promise<undefined>;
  /** Makes a link. If one of its settings is refused, it is removed again. */
  add(link: NewLink, options?: CallOptions): Promise<Link>;
  /** If it fails midway, the `PartialError` lists in `applied` the fields that were changed, wholly or in part. */
  set(link: LinkReference | Link, change: LinkChange, options?: CallOptions): Promise<void>;
  /** A listed link must still have its index, name and kind. A veth's peer, and links that sit on it, go with it. */
  delete(link: LinkReference | Link, options?: CallOptions): Promise<void>;
}

const FILTER_KEYS = keysOf<LinkFilter>({
  kind: true,
  master: true,
  parent: true,
  up: true,
  carrier: true,
  group: true,
});
/** Their modules make one link in every namespace, and acknowledge its deletion without deleting it. */
const WITH_FALLBACK = /^(gre|gretap|erspan|ipip|sit|vti6?|ip6tnl|ip6gre)$/;

function parseFilter(value: unknown): LinkFilter {
  const input = new Input(value, FILTER_KEYS);
  return {
    kind: input.optional("kind", kindName),
    master: input.optional("master", orNull(linkReference)),
    parent: input.optional("parent", linkReference),
    up: input.optional("up", boolean),
    carrier: input.optional("carrier", boolean),
    group: input.optional("group", u32),
  };
}

function ownPeerOf(link: Link): VethPeer | undefined {
  return link.kind === "veth" && link.parentNamespaceId === undefined ? link.options?.peer : undefined;
}

/** The kernel gives only the index of a veth's peer, which is too little to make the pair again. */
async function describePeers(requests: LinkRequests, links: Link[]): Promise<Link[]> {
  const byIndex = new Map<number, Link>();
  for (const link of links) byIndex.set(link.index, link);
  for (const link of links) {
    const index = ownPeerOf(link)?.index;
    if (index === undefined) continue;
    const other = byIndex.get(index) ?? await requests.getBrief(index).then(readLink, undefinedIfGone);
    if (other) link.options = { peer: { index, name: other.name, mac: other.mac!, mtu: other.mtu, up: other.up } };
  }
  return links;
}

function describe(requests: LinkRequests, message: BriefLink): Link | Promise<Link> {
  const link = readLink(message)!;
  return ownPeerOf(link) ? describePeers(requests, [link]).then(() => link) : link;
}

export function linksOn(context: RouteContext): Links {
  const requestsFor = (attempt: string, options: CallOptions | undefined) =>
    new LinkRequests(context, attempt, callOptions(options));

  async function add(link: NewLink, options?: CallOptions): Promise<Link | undefined> {
    const wanted = check("adding a link", link, (value) => {
      const parsed = linkInput(value);
      for (const key of ["name", "kind"]) if (!parsed.input.has(key)) parsed.input.refuse(key, "is required");
      return parsed;
    });
    const requests = requestsFor(`adding ${describeLink(wanted.name!)}`, options);
    const made = await addLink(requests, wanted);
    return made && await describe(requests, made);
  }

  return {
    list(filter = {}, options) {
      const attempt = "listing links";
      const { kind, up, carrier, group, ...references } = check(attempt, filter, parseFilter);
      return context.links.listing(attempt, options, async function* (deadline) {
        const requests = requestsFor(attempt, options);
        const indexOf = (link: LinkReference | undefined) => context.linkIndex(attempt, link, requests.options);
        const master = references.master === null ? null : await indexOf(references.master);
        const parent = await indexOf(references.parent);
        const tests = Object.entries({ kind, up, carrier, group, master, parent }).filter(([, v]) => v !== undefined);
        // Tested again here, as the kernel ignores a kind whose module is not loaded.
        const isWanted = (link: Link) =>
          tests.every(([key, value]) => (link[key as keyof Link] ?? null) === value) &&
          (parent === undefined || link.parentNamespaceId === undefined);
        const request = { master: master ?? undefined, linkinfo: kind === undefined ? undefined : { kind } };
        const pages = convertPages(context.briefLinks.pages(attempt, "getlink", request, deadline), (message) => {
          const link = readLink(message);
          return link && isWanted(link) ? link : undefined;
        });
        let held: Link[] = [];
        for await (const page of pages) {
          const links = [...held, ...page];
          // A pair's ends usually follow each other, and one kept for the next page spares two requests.
          held = ownPeerOf(links.at(-1)!)?.index === links.at(-1)!.index + 1 ? links.splice(-1) : [];
          if (links.length > 0) yield await describePeers(requests, links);
        }
        if (held.length > 0) yield await describePeers(requests, held);
      });
    },

    async get(link, options) {
      const reference = check("getting a link", link, linkReference, "link");
      const requests = requestsFor(`getting ${describeLink(reference)}`, options);
      return describe(requests, await requests.getBrief(reference));
    },

    add: add as Links["add"],

    async set(link, change, options) {
      const which = check("changing a link", link, target, "link");
      const attempt = `changing ${describeLink(which.listed?.name ?? which.reference)}`;
      const wanted = check(attempt, change, linkInput);
      const requests = requestsFor(attempt, options);
      await changeLink(requests, await requests.find(which), wanted);
    },

    async delete(link, options) {
      const which = check("deleting a link", link, target, "link");
      const attempt = `deleting ${describeLink(which.listed?.name ?? which.reference)}`;
      const requests = requestsFor(attempt, options);
      const { ifiIndex, linkinfo } = await requests.find(which);
      const advice = { EOPNOTSUPP: "only a link that was added can be deleted" };
      await context.links.do(attempt, "dellink", { ifiIndex }, requests.options, advice);
      if (WITH_FALLBACK.test(linkinfo?.kind ?? "") && await requests.get(ifiIndex).catch(undefinedIfGone)) {
        const explanation = "the kernel keeps this tunnel in every namespace";
        throw refusal(attempt, { errno: EOPNOTSUPP, operation: "dellink", explanation, advice });
      }
    },
  };
}
