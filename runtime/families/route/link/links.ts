// Links: what `ip link` does.

import type { CallOptions } from "../../../base/deadline.ts";
import { check, refuse } from "../../../base/input.ts";
import { concatenated, forEachInSlices } from "../../../base/slices.ts";
import { quote } from "../../../base/wording.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import type { Call } from "../../../socket/call.ts";
import type { Connection } from "../../../socket/connection.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { Namespace } from "../../../transport/transport.ts";
import { selectPages } from "../../common/family-client.ts";
import { describeLink } from "../../common/link-lookup.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import { addLink } from "./add.ts";
import { changeLink, linkInput } from "./change.ts";
import { deleteLink, deleteLinks } from "./delete.ts";
import { hasUnreadOptions, LINK_FIELDS, readLink, readRareOptions } from "./fields.ts";
import { loadKinds, mayBeUnloaded } from "./kinds/lookup.ts";
import { ownPeerOf } from "./kinds/veth.ts";
import { identifyNamespace } from "./origin.ts";
import { LinkRequests } from "./requests.ts";
import type { Link, LinkChange, LinkCondition, LinkFilter, NewLink } from "./types.ts";
import { describeVnis, filtersVnis } from "./vnis.ts";

/** The links of a namespace. */
export interface Links {
  list(filter?: LinkFilter, options?: CallOptions): Listing<Link>;
  /** By its name, an alternative name or its index. */
  get(link: LinkReference, options?: CallOptions): Promise<Link>;
  /** Resolves to the link once it matches. A link of that name need not exist yet. */
  waitFor(link: LinkReference, condition?: LinkCondition, options?: CallOptions): Promise<Link>;
  /** Makes a link in another namespace. */
  add(link: NewLink & { readonly netns: Namespace }, options?: CallOptions): Promise<undefined>;
  /** Makes a link. If one of its settings is refused, it is removed again. */
  add(link: NewLink, options?: CallOptions): Promise<Link>;
  /** If it fails midway, the `PartialError` lists in `applied` the fields that were changed, wholly or in part. */
  set(link: LinkReference | Link, change: LinkChange, options?: CallOptions): Promise<void>;
  /** A listed link must still have its index, name and kind. A veth's peer, and links that sit on it, go with it. */
  delete(link: LinkReference | Link, options?: CallOptions): Promise<void>;
  /**
   * Deletes each link as `delete` does, with one wait in the kernel for all. Every link is tried, and if any fails this
   * rejects with a `BatchError`. A link that is named twice, or that goes with its peer or parent, counts as deleted.
   */
  deleteMany(
    links: Iterable<LinkReference | Link> | AsyncIterable<LinkReference | Link>,
    options?: CallOptions,
  ): Promise<{ readonly succeeded: number }>;
}

const FILTER = LINK_FIELDS.filter(["kind", "master", "parent", "up", "carrier", "group"]);
const LISTED = LINK_FIELDS.identifier(["index", "name", "kind"], ["index", "name"]);

/** A link's message has only its peer's index, no VNIs and no `listedIn`, which is too little to make it again. */
async function complete(requests: LinkRequests, links: Link[]): Promise<Link[]> {
  const byIndex = new Map<number, Link>();
  for (const link of links) byIndex.set(link.index, link);
  for (const link of links) {
    if (filtersVnis(link)) await describeVnis(requests, link);
    const listedIn = link.parentNamespaceId !== undefined && await identifyNamespace(requests.context, requests.call);
    if (listedIn) link.listedIn = listedIn;
    const index = ownPeerOf(link)?.index;
    if (index === undefined) continue;
    const other = byIndex.get(index) ?? await ignoreErrno("ENODEV", requests.read(index));
    if (!other) continue;
    const { name, mac, mtu, up } = other;
    (link.options as { peer: object }).peer = mac ? { index, name, mac, mtu, up } : { index, name, mtu, up };
  }
  return links;
}

const keyOfLink = (link: LinkReference) => `link ${typeof link} ${link}`;

function describe(requests: LinkRequests, link: Link): Link | Promise<Link> {
  if (hasUnreadOptions(link)) return readRareOptions(link).then(() => describe(requests, link));
  const isPartial = ownPeerOf(link) || filtersVnis(link) || link.parentNamespaceId !== undefined;
  return isPartial ? complete(requests, [link]).then(() => link) : link;
}

async function* linkPages(requests: LinkRequests, filter: ReturnType<typeof FILTER>): AsyncGenerator<Link[], void> {
  const { context, call } = requests;
  const [master, parent] = [await context.linkIndex(call, filter.master), await context.linkIndex(call, filter.parent)];
  const request = LINK_FIELDS.write({ master: master ?? undefined, kind: filter.kind });
  // The kernel ignores a kind whose module is not loaded, so everything is tested here too.
  const wanted = { ...filter, master, parent, parentNamespaceId: parent && null };
  let held: Link[] = [];
  for await (const page of selectPages(requests.pages(request), (link) => link, wanted)) {
    const links = [...held, ...page];
    // A pair's ends usually follow each other, and one kept for the next page spares two requests.
    const isHalf = ownPeerOf(links.at(-1)!)?.index === links.at(-1)!.index + 1;
    held = isHalf && !call.deadline.readsThrough ? links.splice(-1) : [];
    if (links.length > 0) yield await complete(requests, links);
  }
  if (held.length > 0) yield await complete(requests, held);
}

/** Spares the rest of a look its requests for single links. */
async function* offeringEach({ shared }: Connection, pages: AsyncIterable<Link[]>): AsyncGenerator<Link[], void> {
  const all: Link[][] = [];
  for await (const page of pages) {
    all.push(page);
    yield page;
  }
  await forEachInSlices(concatenated(all), (link) => {
    for (const reference of [link.name, link.index]) {
      shared.offer(keyOfLink(reference), link);
      shared.linkIndexes?.set(reference, link.index);
    }
  });
}

export function linksOn(context: RouteContext): Links {
  const { connection } = context;
  const begin = (verb: string, link: LinkReference, options: CallOptions | undefined, within?: Call) => {
    const attempt = `${verb} ${describeLink(link)}`;
    return new LinkRequests(context, within?.about(attempt) ?? connection.call(attempt, options));
  };

  /** Begins a call about a reference, or about a listed link, which `find` requires to be still the same one. */
  function beginAt(verb: string, link: unknown, options: CallOptions | undefined, within?: Call) {
    const listed = typeof link === "object" && link !== null
      ? check(`${verb} a link`, link, LISTED, "link")
      : undefined;
    const reference = listed?.index ?? check(`${verb} a link`, link, linkReference, "link");
    const requests = begin(verb, listed?.name ?? reference, options, within);
    const find = async () => {
      const found = await requests.get(reference);
      if (!listed || (found.ifname === listed.name && found.linkinfo?.kind === listed.kind)) return found;
      const explanation = `index ${reference} now belongs to ${quote(found.ifname ?? "")}, of another name or kind`;
      throw requests.call.refusal("getlink", "ENODEV", explanation);
    };
    return { requests, find };
  }

  async function add(link: NewLink, options?: CallOptions): Promise<Link | undefined> {
    if (mayBeUnloaded(link?.kind)) await loadKinds();
    const wanted = check("adding a link", link, (value) => {
      const input = linkInput(value);
      for (const key of ["name", "kind"] as const) if (!input[key]) refuse(key, "is required");
      return input;
    });
    const requests = begin("adding", wanted.name!, options);
    const make = wanted.kind === "tun" ? (await import("./tun.ts")).addTun : addLink;
    const adding = make(requests, wanted).then((made) => made && describe(requests, readLink(made)!));
    return await connection.keepOpenFor(adding);
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing links", filter, FILTER);
      const isShared = connection.shared.isLooking && Object.keys(filter).length === 0;
      return connection.listing("listing links", options, (call) => {
        const pages = () => linkPages(new LinkRequests(context, call), checked);
        return isShared ? connection.shared.pages("links", () => offeringEach(connection, pages())) : pages();
      });
    },
    async get(link, options) {
      const reference = check("getting a link", link, linkReference, "link");
      const requests = begin("getting", reference, options);
      // Users' gets are a hot path, which makes no key and no further promise.
      if (!connection.shared.isLooking) return describe(requests, await requests.read(reference));
      const read = () => requests.read(reference).then((found) => describe(requests, found));
      return await connection.shared.once(keyOfLink(reference), read);
    },
    async waitFor(link, condition = {}, options) {
      const read = async (requests: LinkRequests, link: LinkReference) => describe(requests, await requests.read(link));
      return await (await import("../wait.ts")).waitForLink(context, link, condition, options, read);
    },
    add: add as Links["add"],
    async set(link, change, options) {
      const { requests, find } = beginAt("changing", link, options);
      const wanted = requests.call.check(() => linkInput(change));
      const current = await find();
      if (mayBeUnloaded(current.linkinfo?.kind)) await loadKinds();
      await changeLink(requests, current, wanted);
    },
    async delete(link, options) {
      const { requests, find } = beginAt("deleting", link, options);
      await deleteLink(requests, await find());
    },
    async deleteMany(links, options) {
      const call = connection.call("deleting links", options);
      const find = (link: unknown) => beginAt("deleting", link, options, call).find();
      return { succeeded: await deleteLinks(context, call, links, find) };
    },
  };
}
