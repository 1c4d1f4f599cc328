// `net.nexthops`: nexthop objects and their groups.

import rtNexthop, { type NexthopAttrs, type NexthopAttrsRequest } from "../../../../specs/generated/rt-nexthop.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { NlwasmError } from "../../../base/errors.ts";
import { boolean, check, refuse } from "../../../base/input.ts";
import type { IpFamily, LinkReference } from "../../../model/addresses.ts";
import type { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { selectPages } from "../../common/family-client.ts";
import { RouteContext } from "../context.ts";
import { lossOfEncap } from "../encap/contents.ts";
import type { Protocol } from "../names.ts";
import { type NewNexthop, type Nexthop, NEXTHOP_FIELDS, nexthopId, parseNexthop } from "./fields.ts";

/** Which nexthops to list. */
export interface NexthopFilter {
  readonly family?: IpFamily | undefined;
  readonly link?: LinkReference | undefined;
  readonly protocol?: Protocol | undefined;
  /** True for only groups, and false for none. */
  readonly groups?: boolean | undefined;
}

/** Nexthop objects, which routes name by `nexthopId`. */
export interface Nexthops {
  list(filter?: NexthopFilter, options?: CallOptions): Listing<Nexthop>;
  get(id: number, options?: CallOptions): Promise<Nexthop>;
  /** Resolves to it as the kernel has it, with its id. */
  add(nexthop: NewNexthop, options?: CallOptions): Promise<Nexthop>;
  /** Changes it for every route that uses it, in one step, or else adds it. */
  replace(nexthop: NewNexthop & { id: number }, options?: CallOptions): Promise<Nexthop>;
  /** The kernel also deletes the routes that use it, and takes it out of its groups. */
  delete(nexthop: number | { id: number }, options?: CallOptions): Promise<void>;
}

const FILTER = NEXTHOP_FIELDS.filter(["family", "link", "protocol"], { groups: boolean });
const LISTED = NEXTHOP_FIELDS.identifier(["id"]);
const ADVICE = { ENETDOWN: "a nexthop needs a link that is up and has a carrier" };

/** Only with its counters does a group show `hardwareStats`. */
const WITH_COUNTERS = { opFlags: 1 };

/** Kernels before 6.9 refuse to be asked for counters, and the release's recordings lack the question. */
function lacksCounters(error: unknown): boolean {
  return error instanceof NlwasmError && (error.code === "EINVAL" || error.code === "RECORDING");
}

export function nexthopsOn(context: RouteContext): Nexthops {
  const { connection } = context;
  const client = () => context.client(rtNexthop);
  const { read } = NEXTHOP_FIELDS;

  async function* pages(call: Call, request: NexthopAttrsRequest): AsyncGenerator<NexthopAttrs[], void> {
    try {
      yield* client().pages(call, "getnexthop", { ...request, ...WITH_COUNTERS });
    } catch (error) {
      if (!lacksCounters(error)) throw error;
      yield* client().pages(call, "getnexthop", request);
    }
  }

  async function find(call: Call, id: number | undefined): Promise<NexthopAttrs> {
    try {
      return await client().get(call, "getnexthop", { id, ...WITH_COUNTERS });
    } catch (error) {
      if (!lacksCounters(error)) throw error;
      return await client().get(call, "getnexthop", { id });
    }
  }

  async function write(value: unknown, options: CallOptions | undefined, replace: boolean): Promise<Nexthop> {
    const verb = replace ? "replacing" : "adding";
    const given = check(`${verb} a nexthop`, value, parseNexthop);
    const { id, group } = given;
    const members = group ? ` as a group of ${group.map(({ id }) => id).join(", ")}` : "";
    const call = connection.call(`${verb} ${id === undefined ? "a nexthop" : `nexthop ${id}`}${members}`, options);
    if (replace && id === undefined) call.check(() => refuse("id", "is required"));
    const loss = lossOfEncap(given.encap);
    if (loss) call.check(() => refuse("encap", loss));
    const request = NEXTHOP_FIELDS.write({ ...given, link: await context.linkIndex(call, given.link) });
    // A replace would also echo every route that uses it.
    const echo = await client().do(call, "newnexthop", request, {
      create: true,
      replace,
      excl: !replace,
      echo: !replace,
    }, ADVICE);
    return read(echo ? { hwStatsEnable: request.hwStatsEnable, ...echo } : await find(call, id));
  }

  return {
    list(filter = {}, options) {
      const { family, link, protocol, groups } = check("listing nexthops", filter, FILTER);
      return connection.listing("listing nexthops", options, async function* (call) {
        const request = { ...NEXTHOP_FIELDS.write({ family, link: await context.linkIndex(call, link) }), groups };
        yield* selectPages(pages(call, request), read, {
          protocol,
          ...groups === false && { group: null },
        });
      });
    },
    async get(value, options) {
      const id = check("getting a nexthop", value, nexthopId, "id");
      return read(await find(connection.call(`getting nexthop ${id}`, options), id));
    },
    add: (nexthop, options) => write(nexthop, options, false),
    replace: (nexthop, options) => write(nexthop, options, true),
    async delete(value, options) {
      const id = check(
        "deleting a nexthop",
        value,
        (given) => typeof given === "object" ? LISTED(given).id : nexthopId(given),
      );
      await client().do(connection.call(`deleting nexthop ${id}`, options), "delnexthop", { id });
    },
  };
}
