// The ARP and IPv6 neighbour tables, and their proxies.

import rtNeigh from "../../../../specs/generated/rt-neigh.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { matcher } from "../../../base/equality.ts";
import { messageOf, PartialError } from "../../../base/errors.ts";
import { check, refuse } from "../../../base/input.ts";
import type { IpFamily, LinkReference } from "../../../model/addresses.ts";
import { doubtsAbout, findDropped } from "../../../model/kept.ts";
import { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { collect, selectPages } from "../../common/family-client.ts";
import { describeLink, findLink } from "../../common/link-lookup.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno, unlessRefused } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import {
  type CheckedNeighbour,
  isResolved,
  type Neighbour,
  NEIGHBOUR_FIELDS,
  type NeighbourState,
  type NewNeighbour,
  parseNeighbour,
  readNeighbour,
} from "./fields.ts";

/** Which neighbours to list. */
export interface NeighbourFilter {
  readonly link?: LinkReference | undefined;
  readonly family?: IpFamily | undefined;
  readonly state?: NeighbourState | undefined;
  /** True for proxies alone, false for none of them. */
  readonly proxy?: boolean | undefined;
}

/** What `ip neighbour` does. */
export interface Neighbours {
  /** With no filter, proxies too, and the entries that `ip` shows only with `nud all`. */
  list(filter?: NeighbourFilter, options?: CallOptions): Listing<Neighbour>;
  /** Rejects with ENOENT if there is none. */
  get(neighbour: NewNeighbour, options?: CallOptions): Promise<Neighbour>;
  /** Rejects with EEXIST if there is an entry, even one that the kernel learned. */
  add(neighbour: NewNeighbour, options?: CallOptions): Promise<void>;
  /** Adds it, or overwrites the entry. */
  replace(neighbour: NewNeighbour, options?: CallOptions): Promise<void>;
  delete(neighbour: NewNeighbour, options?: CallOptions): Promise<void>;
}

const FILTER = NEIGHBOUR_FIELDS.filter(["link", "family", "state", "proxy"]);
const ADVICE = {
  EEXIST: "replace overwrites an entry",
  ENOBUFS: "the table may be full: see the gc_thresh3 setting",
};

/** The kernel would cut a long address short, and leave an empty entry behind for a missing one. */
function checkMacFits({ mac }: CheckedNeighbour, linkAddress: string | undefined): void {
  const size = (address: string | undefined) => address ? address.split(":").length : 0;
  if (size(mac) === size(linkAddress)) return;
  refuse("mac", mac === undefined ? "is required" : `must have ${size(linkAddress)} bytes on this link`);
}

export function neighboursOn(context: RouteContext): Neighbours {
  const client = () => context.client(rtNeigh);
  const keyRequest = (given: CheckedNeighbour) => NEIGHBOUR_FIELDS.write(NEIGHBOUR_FIELDS.keyOf(given));

  async function* pages(call: Call, filter: NeighbourFilter): AsyncGenerator<Neighbour[], void> {
    const link = await context.linkIndex(call, filter.link);
    // Proxies have a dump of their own.
    for (const proxy of filter.proxy === undefined ? [false, true] : [filter.proxy]) {
      const request = { ...NEIGHBOUR_FIELDS.write({ family: filter.family, proxy }), ifindex: link };
      yield* selectPages(client().pages(call, "getneigh", request), readNeighbour, { ...filter, link, proxy });
    }
  }

  async function begin(verb: string, value: unknown, options: CallOptions | undefined) {
    const checked = check(`${verb} a neighbour`, value, parseNeighbour);
    const place = checked.link === undefined ? "every link" : describeLink(checked.link);
    const attempt = `${verb} the ${checked.proxy ? "proxy for" : "neighbour"} ${checked.address} on ${place}`;
    const call = context.connection.call(attempt, options);
    return { call, given: { ...checked, link: await context.linkIndex(call, checked.link) } };
  }

  /** The proxies for the address on its link and on every link, and maybe others. */
  async function proxiesFor(call: Call, given: CheckedNeighbour): Promise<Neighbour[]> {
    const { family, address } = given;
    const ask = async (link: LinkReference | undefined) => {
      const reply = await ignoreErrno("ENOENT", client().get(call, "getneigh", keyRequest({ ...given, link })));
      return reply ? [readNeighbour(reply)!] : [];
    };
    const everywhere = await unlessUnrecorded(unlessRefused(ask(undefined)), undefined);
    if (everywhere && given.link === undefined) return everywhere;
    if (everywhere?.length === 0) return await ask(given.link);
    // The kernel may answer a request for one link's proxy with the proxy for every link.
    return (await collect(call, () => pages(call, { family, proxy: true }))).filter(matcher({ address }));
  }

  function send(call: Call, given: CheckedNeighbour, replace: boolean): Promise<unknown> {
    const flags = { create: true, replace, excl: !replace };
    return client().do(call, "newneigh", NEIGHBOUR_FIELDS.write(given), flags, ADVICE);
  }

  /** The flag means nothing to the kernel. It keeps this request from using up the recorded answer to a `get`. */
  async function lookAt(call: Call, given: CheckedNeighbour): Promise<Neighbour | undefined> {
    const asking = client().do(call, "getneigh", keyRequest(given), { echo: true });
    const reply = await unlessUnrecorded(ignoreErrno("ENOENT", asking), undefined);
    return reply && readNeighbour(reply);
  }

  async function write(value: unknown, options: CallOptions | undefined, replace: boolean): Promise<void> {
    const { call, given } = await begin(replace ? "replacing" : "adding", value, options);
    if (given.proxy) {
      // The kernel overwrites a proxy whatever the request's flags say.
      const links = (await proxiesFor(call, given)).map((found) => found.link);
      if (!replace && links.includes(given.link)) throw call.refusal("newneigh", "EEXIST");
      if (given.link !== undefined && links.includes(undefined)) {
        throw call.refusal("newneigh", "EEXIST", "the address has a proxy on every link");
      }
    } else if (isResolved(given)) {
      const { address } = await findLink(context.links, call, given.link!);
      call.check(() => checkMacFits(given, address));
    }
    const doubts = given.proxy ? [] : doubtsAbout(NEIGHBOUR_FIELDS, given);
    const before = doubts.length > 0 && replace ? await lookAt(call, given) : undefined;
    await send(call, given, replace);
    if (doubts.length === 0) return;
    const cleanup = call.cleanup();
    const after = await lookAt(cleanup, given);
    // One that is gone by now was deleted by another program.
    const dropped = after && findDropped(call, "newneigh", doubts, after);
    if (!dropped) return;
    try {
      await (before
        ? send(cleanup, parseNeighbour(before), true)
        : client().do(cleanup, "delneigh", keyRequest(given)));
    } catch (cause) {
      throw new PartialError(`${dropped.message}; taking the entry back failed: ${messageOf(cause)}`, after, cause);
    }
    throw dropped;
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing neighbours", filter, FILTER);
      return context.connection.listing("listing neighbours", options, (call) => pages(call, checked));
    },
    async get(neighbour, options) {
      const { call, given } = await begin("finding", neighbour, options);
      const found = given.proxy
        ? (await proxiesFor(call, given)).find((proxy) => proxy.link === given.link)
        : readNeighbour(await client().get(call, "getneigh", keyRequest(given)));
      if (!found) throw call.refusal("getneigh", "ENOENT");
      return found;
    },
    add: (neighbour, options) => write(neighbour, options, false),
    replace: (neighbour, options) => write(neighbour, options, true),
    async delete(neighbour, options) {
      const { call, given } = await begin("deleting", neighbour, options);
      await client().do(call, "delneigh", keyRequest(given));
    },
  };
}
