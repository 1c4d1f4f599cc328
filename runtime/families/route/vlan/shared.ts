// The options of a VLAN that a bridge and all its ports share: what `bridge vlan global` does.

import rtVlan from "../../../../specs/generated/rt-vlan.ts";
import { integer, type Parse, u32 } from "../../../base/input.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { plain, scaled, toggle, type Values, withDefault } from "../../../model/field.ts";
import type { Call } from "../../../socket/call.ts";
import { collect } from "../../common/family-client.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";

/** Those that are at their default are absent. The multicast ones count on a bridge with `multicastVlanSnooping`. */
export interface SharedVlanOptions {
  multicastSnooping?: boolean;
  multicastQuerier?: boolean;
  igmpVersion?: number;
  mldVersion?: number;
  multicastLastMemberCount?: number;
  multicastStartupQueryCount?: number;
  multicastLastMemberIntervalMs?: number;
  multicastMembershipIntervalMs?: number;
  multicastQuerierIntervalMs?: number;
  multicastQueryIntervalMs?: number;
  multicastQueryResponseIntervalMs?: number;
  multicastStartupQueryIntervalMs?: number;
  /** Its spanning tree, on a bridge with `multipleSpanningTrees`. */
  spanningTree?: number;
}

/** By the index of each bridge that has any, and then by VLAN id. */
type SharedByBridge = Map<number, Map<number, SharedVlanOptions>>;

const TICK_MS = 10;
const ONLY_SHARED_OPTIONS = 2;
const STARTUP_INTERVAL_MS = 31_250;

const FIELDS = new FieldTable<SharedVlanOptions, Values>(() => ({
  multicastSnooping: withDefault(toggle("mcastSnooping", "mcast_snooping"), true),
  multicastQuerier: withDefault(toggle("mcastQuerier", "mcast_querier"), false),
  igmpVersion: withDefault(plain("mcastIgmpVersion", integer(2, 3)), 2),
  mldVersion: withDefault(plain("mcastMldVersion", integer(1, 2)), 1),
  multicastLastMemberCount: withDefault(plain("mcastLastMemberCnt", u32), 2),
  multicastStartupQueryCount: withDefault(plain("mcastStartupQueryCnt", u32), 2),
  multicastLastMemberIntervalMs: withDefault(scaled("mcastLastMemberIntvl", TICK_MS), 1000),
  multicastMembershipIntervalMs: withDefault(scaled("mcastMembershipIntvl", TICK_MS), 260_000),
  multicastQuerierIntervalMs: withDefault(scaled("mcastQuerierIntvl", TICK_MS), 255_000),
  multicastQueryIntervalMs: withDefault(scaled("mcastQueryIntvl", TICK_MS), 125_000),
  multicastQueryResponseIntervalMs: withDefault(scaled("mcastQueryResponseIntvl", TICK_MS), 10_000),
  multicastStartupQueryIntervalMs: withDefault(scaled("mcastStartupQueryIntvl", TICK_MS), STARTUP_INTERVAL_MS),
  spanningTree: withDefault(plain("msti", integer(0, 4094), "msti"), 0),
}));

function withoutDefaults(options: object): SharedVlanOptions {
  // A kernel that counts 250 ticks a second lists the default startup interval rounded down.
  const isRounded = (key: string, value: unknown) =>
    key === "multicastStartupQueryIntervalMs" && value === STARTUP_INTERVAL_MS - TICK_MS;
  return Object.fromEntries(
    Object.entries(options).filter(([key, value]) => value !== FIELDS.rows.get(key)!.default && !isRounded(key, value)),
  );
}

export const sharedOptions: Parse<SharedVlanOptions> = (value) => withoutDefaults(FIELDS.parse(value));

async function readShared(context: RouteContext, call: Call, ifindex?: number): Promise<SharedByBridge> {
  const request = { family: AF_BRIDGE, ifindex, dumpFlags: ONLY_SHARED_OPTIONS };
  const messages = await collect(call, () => context.client(rtVlan).pages(call, "getvlan-global", request));
  const bridges: SharedByBridge = new Map();
  for (const { ifindex, globalOptions = [] } of messages) {
    for (const wire of globalOptions) {
      const options = withoutDefaults(FIELDS.read(wire));
      if (Object.keys(options).length === 0) continue;
      if (!bridges.has(ifindex)) bridges.set(ifindex, new Map());
      for (let id = wire.id!; id <= (wire.range ?? wire.id!); id++) bridges.get(ifindex)!.set(id, options);
    }
  }
  return bridges;
}

async function bridgeOf(context: RouteContext, call: Call, ifiIndex: number): Promise<number> {
  const { linkinfo, master } = await context.links.get(call, "getlink", { ifiIndex });
  return linkinfo?.kind === "bridge" ? ifiIndex : master ?? ifiIndex;
}

/** Gives a function that completes listed VLANs. It looks up no links unless some VLAN has options of its own. */
export async function sharedOptionsAdder(
  context: RouteContext,
  call: Call,
): Promise<(vlans: { link: number; id: number; shared?: SharedVlanOptions }[]) => Promise<void>> {
  const bridges = await unlessUnrecorded(ignoreErrno("EOPNOTSUPP", readShared(context, call)), undefined);
  const bridgeByLink = new Map<number, number | undefined>();
  return async (vlans) => {
    for (const vlan of bridges?.size ? vlans : []) {
      const { link, id } = vlan;
      if (!bridgeByLink.has(link)) bridgeByLink.set(link, await ignoreErrno("ENODEV", bridgeOf(context, call, link)));
      const options = bridges!.get(bridgeByLink.get(link)!)?.get(id);
      if (options) vlan.shared = { ...options };
    }
  };
}

/** What `wanted` leaves out goes back to its default. A kernel that lacks an option refuses it. */
export async function replaceShared(
  context: RouteContext,
  call: Call,
  { link, id }: { link: number; id: number },
  wanted: SharedVlanOptions,
): Promise<void> {
  const ifindex = await bridgeOf(context, call, link);
  const present = (await readShared(context, call, ifindex)).get(ifindex)?.get(id);
  const changes = FIELDS.changes(FIELDS.withDefaults({ ...wanted }), FIELDS.withDefaults({ ...present }));
  if (Object.keys(changes).length === 0) return;
  const request = { family: AF_BRIDGE, ifindex, globalOptions: [{ id, ...FIELDS.write(changes) }] };
  const advice = { EINVAL: "shared options need Linux 5.15, and spanningTree 5.18" };
  await context.client(rtVlan).do(call, "newvlan-global", request, {}, advice);
}
