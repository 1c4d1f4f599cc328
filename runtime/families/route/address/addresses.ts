// The IP addresses of links.

import rtAddr, { type AddrAttrs, type AddrAttrsRequest } from "../../../../specs/generated/rt-addr.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { messageOf, type NetlinkError, PartialError } from "../../../base/errors.ts";
import { boolean, check, refuse } from "../../../base/input.ts";
import {
  addressWithLength,
  FAMILY_NUMBERS,
  FOR_EVER,
  type IpFamily,
  type LinkReference,
  networkOf,
  splitPrefix,
} from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { doubtsAbout } from "../../../model/kept.ts";
import { CALL_RULES, type RequestFlags } from "../../../socket/options.ts";
import { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { collect, selectPages } from "../../common/family-client.ts";
import { describeLink, findLink } from "../../common/link-lookup.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno, isRefusal, unlessRefused } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import {
  type Address,
  ADDRESS_FIELDS,
  addressRequest,
  type CheckedAddress,
  type NewAddress,
  parseAddress,
  readAddress,
} from "./fields.ts";
import { sendDoubted } from "./kept.ts";

/** Which addresses to list. */
export interface AddressFilter {
  readonly link?: LinkReference | undefined;
  readonly family?: IpFamily | undefined;
}

/** The options of `add`. */
export interface AddAddressOptions extends CallOptions {
  /** Resolve only once IPv6's duplicate detection has passed. A duplicate is removed, and rejects with EADDRINUSE. */
  readonly wait?: boolean | undefined;
}

/** What `ip address` does. */
export interface Addresses {
  list(filter?: AddressFilter, options?: CallOptions): Listing<Address>;
  /** The address with this link, length and peer. Rejects with EADDRNOTAVAIL if there is none. */
  get(address: NewAddress, options?: CallOptions): Promise<Address>;
  /** Rejects with EEXIST if the link has it. An IPv6 address is tentative at first, unless it has `noDad`. */
  add(address: NewAddress, options?: AddAddressOptions): Promise<void>;
  /** Adds it, or renews it in place. Rejects with EEXIST if a given field is one that the kernel cannot change. */
  replace(address: NewAddress, options?: CallOptions): Promise<void>;
  /** A primary IPv4 address takes its secondaries with it, unless the link has `promote_secondaries` on. */
  delete(address: NewAddress, options?: CallOptions): Promise<void>;
  /** Deletes the addresses that a link has now, of one family or of both. */
  flush(filter: AddressFilter & { readonly link: LinkReference }, options?: CallOptions): Promise<void>;
}

const ADD_RULES = { ...CALL_RULES, wait: boolean };

const FILTER = ADDRESS_FIELDS.filter(["link", "family"]);
const ADVICE = {
  EACCES: "IPv6 may be turned off on this link, by its disable_ipv6 setting",
  EADDRINUSE: "the kernel still counts this index as a member of the group, as it does after such a link is deleted",
};

const FIXED_IN_IPV4 = ["broadcast", "label", "scope", "noPrefixRoute", "autoJoin"] as const;

/** The kernel compares the network of an IPv4 peer, which at this length is the peer itself. */
function isComparedExactly({ family, address }: CheckedAddress): boolean {
  return family === "ipv4" && address.endsWith("/32");
}

function describe({ address, peer }: CheckedAddress): string {
  return peer === undefined ? address : `${address} with the peer ${peer}`;
}

/** Whether the kernel takes two addresses with one local address for the same. */
function collide(given: CheckedAddress, present: Address): boolean {
  const local = addressWithLength(given.address);
  const network = (peer = local.address) => networkOf({ ...local, address: peer }).address;
  return local.family === "ipv6" ||
    (present.address === given.address && network(present.peer) === network(given.peer));
}

/** The kernel acknowledges a change to these fields, and does not make it. */
export function unchangeableField(given: CheckedAddress, present: Address): string | undefined {
  if (present.family === "ipv6") {
    if (given.address !== present.address) return "length";
    if (given.peer === undefined && present.peer !== undefined) return "peer";
    return given.metric === 0 && present.metric !== undefined ? "metric" : undefined;
  }
  if (given.peer !== present.peer) return "peer";
  return FIXED_IN_IPV4.find((key) => given[key] !== undefined && given[key] !== present[key]);
}

export function parseFlush(value: unknown): ReturnType<typeof FILTER> {
  const filter = FILTER(value);
  return filter.link === undefined ? refuse("link", "is required") : filter;
}

function remove(context: RouteContext, call: Call, address: CheckedAddress): Promise<unknown> {
  const request = ADDRESS_FIELDS.write(ADDRESS_FIELDS.keyOf(address));
  return ignoreErrno("EADDRNOTAVAIL", context.client(rtAddr).do(call, "deladdr", request));
}

/** Secondaries go first, or the kernel would promote them or take them along. One that has gone counts as deleted. */
export async function flushAddresses(context: RouteContext, call: Call, addresses: readonly Address[]): Promise<void> {
  const { secondaries = [], others = [] } = Object.groupBy(
    addresses,
    (each) => each.secondary ? "secondaries" : "others",
  );
  const deleted: string[] = [];
  for (const address of secondaries.concat(others)) {
    await remove(context, call, address).catch((error) => {
      if (deleted.length === 0) throw error;
      throw new PartialError(`${messageOf(error)}; ${deleted.length} had been deleted`, deleted, error);
    });
    deleted.push(address.address);
  }
}

/** With `tolerate`, an address whose protocol the kernel drops is kept, and that function gets the error. */
export function addressesOn(context: RouteContext, tolerate?: (dropped: NetlinkError) => void): Addresses {
  const client = () => context.client(rtAddr);

  async function* pages(call: Call, { link, family }: AddressFilter): AsyncGenerator<Address[], void> {
    const filter = { link: await context.linkIndex(call, link), family };
    yield* selectPages(client().pages(call, "getaddr", ADDRESS_FIELDS.write(filter)), readAddress, filter);
  }

  async function begin(verb: string, value: unknown, options: CallOptions | undefined) {
    const isLookup = verb === "finding" || verb === "deleting";
    const checked = check(`${verb} an address`, value, (value) => parseAddress(value, isLookup));
    const call = context.connection.call(
      `${verb} the address ${describe(checked)} on ${describeLink(checked.link)}`,
      options,
      verb === "adding" ? ADD_RULES : CALL_RULES,
    );
    return { call, given: { ...checked, link: await context.linkIndex(call, checked.link) } };
  }

  /** Undefined if it takes a dump to tell. The kernel can be asked only for an IPv6 address, which a link has once. */
  async function askFor(call: Call, { link, family }: CheckedAddress, local: string): Promise<Address[] | undefined> {
    if (family === "ipv4") return undefined;
    try {
      const request = { ifaFamily: FAMILY_NUMBERS.ipv6, ifaIndex: link as number, local };
      const reply = await unlessUnrecorded(client().get(call, "getaddr", request), undefined);
      // For a link that is missing, the kernel looks on every link.
      return reply?.ifaIndex === link ? [readAddress(reply)!] : undefined;
    } catch (error) {
      if (isRefusal(error, "EOPNOTSUPP")) return undefined;
      if (!isRefusal(error, "EADDRNOTAVAIL")) throw error;
      await findLink(context.links, call, link);
      return [];
    }
  }

  /** The link's addresses that differ from `given` at most in their length and their peer, up to the first that `isSought`. */
  async function namesakes(
    call: Call,
    given: CheckedAddress,
    isSought: (address: Address) => boolean,
  ): Promise<Address[]> {
    const [local] = splitPrefix(given.address);
    const { link, family } = given;
    return await askFor(call, given, local) ?? await collect(call, async function* () {
      const messages = client().pages(call, "getaddr", ADDRESS_FIELDS.write({ link, family }));
      const read = (message: AddrAttrs) =>
        (message.local ?? message.address) === local ? readAddress(message) : undefined;
      for await (const page of selectPages(messages, read, { link, family })) {
        yield page;
        if (page.some(isSought)) return;
      }
    });
  }

  /**
   * Sends a change that needs no look first. Gives false if the kernel refuses it, so that the careful way can say why.
   * The echo tells the request from the careful way's in a recording.
   */
  function tryAtOnce(
    call: Call,
    operation: "newaddr" | "deladdr",
    request: AddrAttrsRequest,
    flags?: RequestFlags,
  ): Promise<boolean | undefined> {
    const sent = client().do(call, operation, request, { ...flags, echo: true });
    return unlessUnrecorded(unlessRefused(sent.then(() => true)), false);
  }

  async function findExactly(operation: string, call: Call, given: CheckedAddress): Promise<Address> {
    const isIt = ({ address, peer }: Address) => address === given.address && peer === given.peer;
    const similar = await namesakes(call, given, isIt);
    const found = similar.find(isIt);
    if (found) return found;
    const hint = similar[0] && `no such address, though the link has ${describe(similar[0])}`;
    throw call.refusal(operation, "EADDRNOTAVAIL", hint);
  }

  /** `present` is what a replacement takes the place of, and is put back if the kernel drops a setting. */
  async function write(call: Call, given: CheckedAddress, flags: RequestFlags, present?: Address): Promise<void> {
    const dropped = await sendDoubted(
      context,
      call,
      given,
      doubtsAbout(ADDRESS_FIELDS, tolerate && given.raw ? { raw: given.raw } : given),
      flags,
      ADVICE,
    );
    if (!dropped) return;
    if (tolerate && dropped.attribute === "protocol") return tolerate(dropped);
    if (!present) await remove(context, call.cleanup(), given);
    else await client().do(call.cleanup(), "newaddr", addressRequest(present), { replace: true });
    throw dropped;
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing addresses", filter, FILTER);
      return context.connection.listing("listing addresses", options, (call) => pages(call, checked));
    },
    async get(address, options) {
      const { call, given } = await begin("finding", address, options);
      return await findExactly("getaddr", call, given);
    },
    async add(address, options) {
      const { call, given } = await begin("adding", address, options);
      const add = () => write(call, given, { create: true, excl: true });
      if (!options?.wait || given.family === "ipv4") return await add();
      await (await import("../wait.ts")).addUsable(context, call, given, {
        add,
        find: async () => (await namesakes(call, given, () => true))[0],
        remove: () => remove(context, call.cleanup(), given),
      });
    },
    async replace(address, options) {
      const { call, given } = await begin("replacing", address, options);
      const replace = isComparedExactly(given) && FIXED_IN_IPV4.every((key) => given[key] === undefined);
      const flags = { create: true, replace, excl: !replace };
      // Taking back a change that the kernel drops a part of needs the address as it was.
      const isSure = doubtsAbout(ADDRESS_FIELDS, tolerate ? { raw: given.raw } : given).length === 0;
      if (given.family === "ipv4" && isSure && await tryAtOnce(call, "newaddr", addressRequest(given), flags)) return;
      const isIt = (other: Address) => collide(given, other);
      const present = (await namesakes(call, given, isIt)).find(isIt);
      const field = present && unchangeableField(given, present);
      if (field) {
        const reason = `the kernel cannot change the ${field} of ${describe(present)} in place, so delete that first`;
        throw call.refusal("newaddr", "EEXIST", reason);
      }
      const request = addressRequest(given);
      const send = (sending: Call) => client().do(sending, "newaddr", request, { create: true, replace: true }, ADVICE);
      await write(call, given, { create: true, replace: true }, present);
      // Some kernels, such as 6.18, let the prefix route expire at once when its address first gets a lifetime.
      const getsLifetime = present && present.validLifetimeS === undefined &&
        (request.cacheinfo as Values).ifaValid !== FOR_EVER;
      if (given.family === "ipv6" && getsLifetime) await unlessUnrecorded(send(call.cleanup()), undefined);
    },
    async delete(address, options) {
      const { call, given } = await begin("deleting", address, options);
      const request = ADDRESS_FIELDS.write(ADDRESS_FIELDS.keyOf(given));
      if (isComparedExactly(given) && await tryAtOnce(call, "deladdr", request)) return;
      // IPv4 matches any peer in the network, and IPv6 any peer at all.
      await findExactly("deladdr", call, given);
      await client().do(call, "deladdr", request);
    },
    async flush(filter, options) {
      const checked = check("flushing addresses", filter, parseFlush);
      const call = context.connection.call(`flushing the addresses of ${describeLink(checked.link!)}`, options);
      await flushAddresses(context, call, await collect(call, () => pages(call, checked)));
    },
  };
}
