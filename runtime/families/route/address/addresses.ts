// The IP addresses of links.

import rtAddr from "../../../../specs/generated/rt-addr.ts";
import { check, Input, keysOf } from "../../../base/input.ts";
import {
  FAMILY_NUMBERS,
  type IpFamily,
  ipFamily,
  type LinkReference,
  linkReference,
  networkOf,
} from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { describeLink } from "../../common/legacy-lookup.ts";
import { localRefusal } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import { type Address, type NewAddress, parseAddress, type ParsedAddress, readAddress } from "./fields.ts";

export { type Address, type AddressProtocol, type NewAddress, readAddress } from "./fields.ts";

/** Which addresses to list. */
export interface AddressFilter {
  readonly link?: LinkReference | undefined;
  readonly family?: IpFamily | undefined;
}

/** What `ip address` does. */
export interface Addresses {
  list(filter?: AddressFilter, options?: CallOptions): Listing<Address>;
  /** The address with this link, length and peer. Rejects with EADDRNOTAVAIL if there is none. */
  get(address: NewAddress, options?: CallOptions): Promise<Address>;
  /** Rejects with EEXIST if the link has it. An IPv6 address is tentative at first, unless it has `noDad`. */
  add(address: NewAddress, options?: CallOptions): Promise<void>;
  /** Adds it, or renews it in place. Rejects with EEXIST if a given field is one that the kernel cannot change. */
  replace(address: NewAddress, options?: CallOptions): Promise<void>;
  /** A primary IPv4 address takes its secondaries with it, unless the link has `promote_secondaries` on. */
  delete(address: NewAddress, options?: CallOptions): Promise<void>;
}

const FILTER_KEYS = keysOf<AddressFilter>({ link: true, family: true });

const ADVICE = { EACCES: "IPv6 may be turned off on this link, by its disable_ipv6 setting" };

function parseFilter(value: unknown): AddressFilter {
  const input = new Input(value, FILTER_KEYS);
  return { link: input.optional("link", linkReference), family: input.optional("family", ipFamily) };
}

function describe({ address, peer }: ParsedAddress["given"]): string {
  return peer === undefined ? `${address}` : `${address} with the peer ${peer}`;
}

/** Whether the kernel takes the two for one. They have the same local address. */
function collide({ local, given }: ParsedAddress, present: Address): boolean {
  if (local.family === "ipv6") return true;
  const network = (peer = local.address) => networkOf({ ...local, address: peer }).address;
  return present.address === given.address && network(present.peer) === network(given.peer);
}

/** The kernel acknowledges a change to these fields, and does not make it. */
function unchangeableField({ given }: ParsedAddress, present: Address): string | undefined {
  if (present.family === "ipv6") {
    if (given.address !== present.address) return "length";
    if (given.peer === undefined && present.peer !== undefined) return "peer";
    return given.metric === 0 && present.metric !== undefined ? "metric" : undefined;
  }
  if (given.peer !== present.peer) return "peer";
  return (["broadcast", "label", "scope", "noPrefixRoute", "autoJoin"] as const)
    .find((key) => given[key] !== undefined && given[key] !== present[key]);
}

export function addressesOn(context: RouteContext): Addresses {
  const client = () => context.client(rtAddr);

  function listing(attempt: string, { link, family }: AddressFilter, options?: CallOptions): Listing<Address> {
    return client().listing(attempt, options, async function* (deadline) {
      const ifaIndex = await deadline.race(context.linkIndex(attempt, link, options));
      const request = { ifaFamily: family && FAMILY_NUMBERS[family], ifaIndex };
      yield* convertPages(client().pages(attempt, "getaddr", request, deadline), (message) => {
        const address = readAddress(message);
        const isWanted = (family ?? address?.family) === address?.family &&
          (ifaIndex ?? address?.link) === address?.link;
        return isWanted ? address : undefined;
      });
    });
  }

  async function begin(verb: string, value: unknown, given: CallOptions | undefined) {
    const options = callOptions(given);
    const isLookup = verb === "finding" || verb === "deleting";
    const parsed = check(`${verb} an address`, value, (value) => parseAddress(value, isLookup));
    const attempt = `${verb} the address ${describe(parsed.given)} on ${describeLink(parsed.link)}`;
    const link = await context.linkIndex(attempt, parsed.link, options);
    /** Those of any length and peer. */
    const namesakes = async () =>
      (await listing(attempt, { link, family: parsed.local.family }, options).toArray())
        .filter(({ address }) => address.startsWith(`${parsed.local.address}/`));
    return { attempt, options, parsed, namesakes, request: { ...parsed.request, ifaIndex: link } };
  }

  async function findExactly(operation: string, call: Awaited<ReturnType<typeof begin>>): Promise<Address> {
    const { given } = call.parsed;
    const namesakes = await call.namesakes();
    const found = namesakes.find(({ address, peer }) => address === given.address && peer === given.peer);
    if (found) return found;
    const hint = namesakes[0] && `no such address, though the link has ${describe(namesakes[0])}`;
    throw localRefusal(call.attempt, operation, "EADDRNOTAVAIL", hint);
  }

  return {
    list(filter = {}, options) {
      const attempt = "listing addresses";
      return listing(attempt, check(attempt, filter, parseFilter), options);
    },
    async get(address, options) {
      return await findExactly("getaddr", await begin("finding", address, options));
    },
    async add(address, given) {
      const { attempt, request, options } = await begin("adding", address, given);
      await client().do(attempt, "newaddr", request, { ...options, create: true, excl: true }, ADVICE);
    },
    async replace(address, given) {
      const { attempt, request, options, parsed, namesakes } = await begin("replacing", address, given);
      const present = (await namesakes()).find((other) => collide(parsed, other));
      const field = present && unchangeableField(parsed, present);
      if (field) {
        const reason = `the kernel cannot change the ${field} of ${describe(present)} in place, so delete that first`;
        throw localRefusal(attempt, "newaddr", "EEXIST", reason);
      }
      await client().do(attempt, "newaddr", request, { ...options, create: true, replace: true }, ADVICE);
    },
    async delete(address, options) {
      const call = await begin("deleting", address, options);
      // IPv4 matches any peer in the network, and IPv6 any peer at all.
      await findExactly("deladdr", call);
      const { ifaFamily, ifaPrefixlen, ifaIndex, local, address: peer } = call.request;
      const request = { ifaFamily, ifaPrefixlen, ifaIndex, local, address: peer };
      await client().do(call.attempt, "deladdr", request, call.options);
    },
  };
}
