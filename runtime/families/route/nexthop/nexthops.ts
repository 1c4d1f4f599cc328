// `net.nexthops`: nexthop objects and their groups.

import rtNexthop, { type NexthopAttrs, type NexthopAttrsRequest } from "../../../../specs/generated/rt-nexthop.ts";
import { boolean, check, Input, integer, keysOf, listOf, type Parse } from "../../../base/input.ts";
import {
  FAMILY_NUMBERS,
  familyOf,
  ip,
  type IpFamily,
  ipFamily,
  type LinkReference,
  linkReference,
} from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions, RequestFlags } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import type { RouteContext } from "../context.ts";
import { type Protocol, PROTOCOLS, type Scope, SCOPES } from "../names.ts";
import type { Path } from "../route/types.ts";
import { encapsulation, nexthopId } from "../route/write.ts";

/** What makes a group keep each flow on its member when the members change. */
export interface Resilience {
  buckets?: number | undefined;
  idleTimerMs?: number | undefined;
  unbalancedTimerMs?: number | undefined;
}

/** A path that many routes can share, a blackhole, or a group of others. */
export interface Nexthop extends Omit<Path, "realms"> {
  id: number;
  /** A group has none. */
  family?: IpFamily;
  protocol: Protocol;
  /** Read-only. */
  scope: Scope;
  blackhole?: boolean;
  /** For a VXLAN forwarding table rather than for routes. */
  fdb?: boolean;
  group?: { id: number; weight: number }[];
  resilient?: Resilience;
}

/** A nexthop to add. With no `id`, the kernel chooses one. */
export interface NewNexthop extends Omit<Path<LinkReference>, "realms"> {
  id?: number | undefined;
  family?: IpFamily | undefined;
  protocol?: Protocol | undefined;
  scope?: Scope | undefined;
  blackhole?: boolean | undefined;
  fdb?: boolean | undefined;
  group?: readonly (number | { id: number; weight?: number | undefined })[] | undefined;
  resilient?: Resilience | undefined;
}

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

const MS_PER_TICK = 10;
const NEXTHOP_KEYS = keysOf<NewNexthop>({
  id: true,
  family: true,
  via: true,
  link: true,
  onLink: true,
  encap: true,
  protocol: true,
  scope: true,
  blackhole: true,
  fdb: true,
  group: true,
  resilient: true,
  dead: true,
  linkDown: true,
});
const MEMBER_KEYS = new Set(["id", "weight"]);
const RESILIENCE_KEYS = keysOf<Resilience>({ buckets: true, idleTimerMs: true, unbalancedTimerMs: true });
const FILTER_KEYS = keysOf<NexthopFilter>({ family: true, link: true, protocol: true, groups: true });
const ADVICE = { ENETDOWN: "a nexthop needs a link that is up and has a carrier" };

export function readNexthop(message: NexthopAttrs): Nexthop {
  const { id = 0, gateway, oif, nhFlags, group, resGroup, encapType, encap } = message;
  const family = familyOf(message.nhFamily);
  return {
    id,
    ...family && { family },
    ...gateway !== undefined && { via: gateway },
    ...oif !== undefined && { link: oif },
    ...nhFlags.includes("onlink") && { onLink: true },
    ...encapType !== undefined && encap && { encap: { type: encapType, bytes: encap } },
    protocol: PROTOCOLS.name(message.nhProtocol),
    scope: SCOPES.name(message.nhScope),
    ...message.blackhole && { blackhole: true },
    ...message.fdb && { fdb: true },
    ...group && {
      group: group.map(({ id = 0, weight = 0, weightHigh = 0 }) => ({ id, weight: weightHigh * 256 + weight + 1 })),
    },
    ...resGroup && {
      resilient: {
        buckets: resGroup.buckets,
        idleTimerMs: (resGroup.idleTimer ?? 0) * MS_PER_TICK,
        unbalancedTimerMs: (resGroup.unbalancedTimer ?? 0) * MS_PER_TICK,
      },
    },
    ...nhFlags.includes("dead") && { dead: true },
    ...nhFlags.includes("linkdown") && { linkDown: true },
  };
}

const members = listOf((value) => {
  const input = typeof value === "number" ? undefined : new Input(value, MEMBER_KEYS);
  const stored = (input?.optional("weight", integer(1, 0x10000)) ?? 1) - 1;
  return { id: input?.required("id", nexthopId) ?? nexthopId(value), weight: stored & 0xff, weightHigh: stored >> 8 };
});

const ticks: Parse<number> = (value) => Math.round(integer(0, 0xffffffff)(value) / MS_PER_TICK);

const resilience: Parse<NexthopAttrsRequest["resGroup"]> = (value) => {
  const input = new Input(value, RESILIENCE_KEYS);
  return {
    buckets: input.optional("buckets", integer(1, 0xffff)),
    idleTimer: input.optional("idleTimerMs", ticks),
    unbalancedTimer: input.optional("unbalancedTimerMs", ticks),
  };
};

function parseNexthop(value: unknown, needsId: boolean) {
  const input = new Input(value, NEXTHOP_KEYS);
  const via = input.optional("via", ip);
  const family = input.optional("family", ipFamily) ?? via?.family ?? "ipv4";
  const group = input.optional("group", members);
  const blackhole = input.optional("blackhole", boolean);
  const fdb = input.optional("fdb", boolean);
  const encap = input.optional("encap", encapsulation);
  const resGroup = input.optional("resilient", resilience);
  if (via && via.family !== family) input.refuse("via", `is not an ${family} address, as family says`);
  if (group?.length === 0) input.refuse("group", "must not be empty");
  if (resGroup && !group) input.refuse("resilient", "applies only to a group");
  for (const key of group || blackhole ? ["via", "link", "encap"] : []) {
    if (input.has(key)) input.refuse(key, `cannot go with ${group ? "group" : "blackhole"}`);
  }
  if (!group && !blackhole && !fdb && !input.has("link")) input.refuse("link", "is required");
  const request = {
    id: needsId ? input.required("id", nexthopId) : input.optional("id", nexthopId),
    nhFamily: group ? 0 : FAMILY_NUMBERS[family],
    nhProtocol: input.optional("protocol", PROTOCOLS.parse),
    nhFlags: input.optional("onLink", boolean) ? ["onlink"] : [],
    gateway: via?.address,
    encapType: encap?.type,
    encap: encap?.bytes,
    groupType: resGroup && "res",
    group,
    resGroup,
    blackhole,
    fdb,
  } satisfies NexthopAttrsRequest;
  return { request, link: input.optional("link", linkReference) };
}

export function nexthopsOn(context: RouteContext): Nexthops {
  const client = () => context.client(rtNexthop);

  async function write(verb: string, value: unknown, flags: RequestFlags, options?: CallOptions): Promise<Nexthop> {
    const call = callOptions(options);
    const { request, link } = check(`${verb} a nexthop`, value, (given) => parseNexthop(given, flags.replace ?? false));
    const members = request.group ? ` as a group of ${request.group.map(({ id }) => id).join(", ")}` : "";
    const attempt = `${verb} ${request.id === undefined ? "a nexthop" : `nexthop ${request.id}`}${members}`;
    const oif = await context.linkIndex(attempt, link, call);
    // A replace would also echo every route that uses it.
    const header = { ...flags, create: true, echo: !flags.replace, ...call };
    const echo = await client().do(attempt, "newnexthop", { ...request, oif }, header, ADVICE);
    return readNexthop(echo ?? await client().do(attempt, "getnexthop", { id: request.id }, call));
  }

  return {
    list: (filter = {}, options) =>
      client().listing("listing nexthops", options, async function* (deadline) {
        const attempt = "listing nexthops";
        const { family, link, protocol, groups } = check(attempt, filter, (value) => {
          const input = new Input(value, FILTER_KEYS);
          return {
            family: input.optional("family", ipFamily),
            link: input.optional("link", linkReference),
            protocol: input.optional("protocol", PROTOCOLS.parse),
            groups: input.optional("groups", boolean),
          };
        });
        const oif = await context.linkIndex(attempt, link, deadline.remaining());
        const request = { nhFamily: family && FAMILY_NUMBERS[family], oif, groups };
        yield* convertPages(client().pages(attempt, "getnexthop", request, deadline), (message) => {
          const isWanted = (protocol ?? message.nhProtocol) === message.nhProtocol &&
            !(groups === false && message.group);
          return isWanted ? readNexthop(message) : undefined;
        });
      }),
    async get(value, options) {
      const id = check("getting a nexthop", value, nexthopId, "id");
      return readNexthop(await client().do(`getting nexthop ${id}`, "getnexthop", { id }, callOptions(options)));
    },
    add: (nexthop, options) => write("adding", nexthop, { excl: true }, options),
    replace: (nexthop, options) => write("replacing", nexthop, { replace: true }, options),
    async delete(value, options) {
      const id = check(
        "deleting a nexthop",
        value,
        (given) =>
          typeof given === "object" ? new Input(given, NEXTHOP_KEYS).required("id", nexthopId) : nexthopId(given),
      );
      await client().do(`deleting nexthop ${id}`, "delnexthop", { id }, callOptions(options));
    },
  };
}
