// The ARP and IPv6 neighbour tables, and their proxies.

import rtNeigh from "../../../../specs/generated/rt-neigh.ts";
import { boolean, check, Input, Invalid, keysOf } from "../../../base/input.ts";
import {
  FAMILY_NUMBERS,
  type IpFamily,
  ipFamily,
  type LinkReference,
  linkReference,
} from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { describeLink } from "../../common/legacy-lookup.ts";
import { localRefusal } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import {
  type Neighbour,
  type NeighbourState,
  neighbourState,
  type NewNeighbour,
  type ParsedNeighbour,
  parseNeighbour,
  readNeighbour,
} from "./fields.ts";

export { type Neighbour, type NeighbourState, type NewNeighbour, readNeighbour } from "./fields.ts";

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

const FILTER_KEYS = keysOf<NeighbourFilter>({ link: true, family: true, state: true, proxy: true });

const ADVICE = {
  EEXIST: "replace overwrites an entry",
  ENOBUFS: "the table may be full: see the gc_thresh3 setting",
};

function parseFilter(value: unknown): NeighbourFilter {
  const input = new Input(value, FILTER_KEYS);
  return {
    link: input.optional("link", linkReference),
    family: input.optional("family", ipFamily),
    state: input.optional("state", neighbourState),
    proxy: input.optional("proxy", boolean),
  };
}

/** The kernel would cut a long address short, and leave an empty entry behind for a missing one. */
function checkMacFits({ mac }: ParsedNeighbour, linkAddress: string | undefined): void {
  const size = (address: string | undefined) => address ? address.split(":").length : 0;
  if (size(mac) === size(linkAddress)) return;
  throw new Invalid(mac === undefined ? "is required" : `must have ${size(linkAddress)} bytes on this link`, ".mac");
}

export function neighboursOn(context: RouteContext): Neighbours {
  const client = () => context.client(rtNeigh);

  function listing(attempt: string, filter: NeighbourFilter, options?: CallOptions): Listing<Neighbour> {
    const { family, state, proxy } = filter;
    return client().listing(attempt, options, async function* (deadline) {
      const ifindex = await deadline.race(context.linkIndex(attempt, filter.link, options));
      const isWanted = (found: Neighbour) =>
        (family ?? found.family) === found.family && (ifindex ?? found.link) === found.link &&
        (state ?? found.state) === found.state;
      // Proxies have a dump of their own.
      for (const isProxy of proxy === undefined ? [false, true] : [proxy]) {
        const request = {
          ndmFamily: family && FAMILY_NUMBERS[family],
          ndmFlags: isProxy ? "proxy" : 0,
          ifindex,
        } as const;
        yield* convertPages(client().pages(attempt, "getneigh", request, deadline), (message) => {
          const neighbour = readNeighbour(message);
          return neighbour && isWanted(neighbour) ? neighbour : undefined;
        });
      }
    });
  }

  async function begin(verb: string, value: unknown, given: CallOptions | undefined) {
    const options = callOptions(given);
    const parsed = check(`${verb} a neighbour`, value, parseNeighbour);
    const { proxy, address, family } = parsed;
    const place = parsed.link === undefined ? "every link" : describeLink(parsed.link);
    const attempt = `${verb} the ${proxy ? "proxy for" : "neighbour"} ${address} on ${place}`;
    const link = await context.linkIndex(attempt, parsed.link, options);
    const key = {
      ndmFamily: FAMILY_NUMBERS[family],
      ndmIfindex: link,
      ndmFlags: proxy ? "proxy" : 0,
      dst: address,
    } as const;
    // Asked for one link's proxy, the kernel may answer with the one for every link.
    const proxies = async () =>
      (await listing(attempt, { family, proxy }, options).toArray()).filter((found) => found.address === address);
    return { attempt, options, parsed, link, key, proxies };
  }

  async function write(value: unknown, given: CallOptions | undefined, replace: boolean): Promise<void> {
    const { attempt, options, parsed, link, proxies } = await begin(replace ? "replacing" : "adding", value, given);
    if (parsed.proxy) {
      // The kernel overwrites a proxy whatever the request's flags say.
      const links = (await proxies()).map((found) => found.link);
      if (!replace && links.includes(link)) throw localRefusal(attempt, "newneigh", "EEXIST");
      if (link !== undefined && links.includes(undefined)) {
        throw localRefusal(attempt, "newneigh", "EEXIST", "the address has a proxy on every link");
      }
    } else if (parsed.isResolved) {
      const { address } = await context.links.do(
        attempt,
        "getlink",
        { ifiIndex: link, extMask: "skip-stats" },
        options,
      );
      check(attempt, parsed, () => checkMacFits(parsed, address));
    }
    const flags = { ...options, create: true, replace, excl: !replace };
    await client().do(attempt, "newneigh", { ...parsed.request, ndmIfindex: link }, flags, ADVICE);
  }

  return {
    list(filter = {}, options) {
      const attempt = "listing neighbours";
      return listing(attempt, check(attempt, filter, parseFilter), options);
    },
    async get(neighbour, given) {
      const { attempt, options, parsed, link, key, proxies } = await begin("finding", neighbour, given);
      const found = parsed.proxy
        ? (await proxies()).find((proxy) => proxy.link === link)
        : readNeighbour(await client().do(attempt, "getneigh", key, options));
      if (!found) throw localRefusal(attempt, "getneigh", "ENOENT");
      return found;
    },
    add: (neighbour, options) => write(neighbour, options, false),
    replace: (neighbour, options) => write(neighbour, options, true),
    async delete(neighbour, given) {
      const { attempt, options, key } = await begin("deleting", neighbour, given);
      await client().do(attempt, "delneigh", key, options);
    },
  };
}
