// The options that a VLAN has throughout its bridge. The kernel lists them apart from the links' memberships.

import rtVlanGlobal, { type OptionAttrs } from "../../../../specs/generated/rt-vlan-global.ts";
import { isSame } from "../../../base/equality.ts";
import { integer, u32 } from "../../../base/input.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import { plain, rest, scaled, toggle, type Values, withDefault } from "../../../model/field.ts";
import type { Call } from "../../../socket/call.ts";
import { collect } from "../../common/family-client.ts";
import { findLink } from "../../common/link-lookup.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";
import type { WithRaw } from "../names.ts";

/** What `bridge vlan global` sets. An option at its default is absent. Times are multiples of 10 ms. */
export interface VlanGlobalOptions extends WithRaw {
  multicastSnooping?: boolean;
  multicastQuerier?: boolean;
  multicastIgmpVersion?: number;
  multicastMldVersion?: number;
  multicastLastMemberCount?: number;
  multicastLastMemberIntervalMs?: number;
  multicastStartupQueryCount?: number;
  multicastStartupQueryIntervalMs?: number;
  multicastMembershipIntervalMs?: number;
  multicastQuerierIntervalMs?: number;
  multicastQueryIntervalMs?: number;
  multicastQueryResponseIntervalMs?: number;
  /** The instance of the multiple spanning tree that it belongs to. */
  msti?: number;
}

const DUMP_GLOBAL = 2;
const MS_PER_TICK = 10;
const STARTUP_INTERVAL_MS = 31_250;

const interval = (attribute: string, usual: number) => withDefault(scaled(attribute, MS_PER_TICK), usual);

export const GLOBAL_FIELDS: FieldTable<VlanGlobalOptions> = new FieldTable<VlanGlobalOptions>(() => ({
  multicastSnooping: withDefault(toggle("mcastSnooping", "mcast_snooping"), true),
  multicastQuerier: withDefault(toggle("mcastQuerier", "mcast_querier"), false),
  multicastIgmpVersion: withDefault(plain("mcastIgmpVersion", integer(2, 3), "mcast_igmp_version"), 2),
  multicastMldVersion: withDefault(plain("mcastMldVersion", integer(1, 2), "mcast_mld_version"), 1),
  multicastLastMemberCount: withDefault(plain("mcastLastMemberCnt", u32), 2),
  multicastLastMemberIntervalMs: interval("mcastLastMemberIntvl", 1000),
  multicastStartupQueryCount: withDefault(plain("mcastStartupQueryCnt", u32), 2),
  multicastStartupQueryIntervalMs: interval("mcastStartupQueryIntvl", STARTUP_INTERVAL_MS),
  multicastMembershipIntervalMs: interval("mcastMembershipIntvl", 260_000),
  multicastQuerierIntervalMs: interval("mcastQuerierIntvl", 255_000),
  multicastQueryIntervalMs: interval("mcastQueryIntvl", 125_000),
  multicastQueryResponseIntervalMs: interval("mcastQueryResponseIntvl", 10_000),
  msti: withDefault(plain("msti", integer(0, 4094)), 0),
  raw: rest("id", "range", "mcastRouterPorts", "mcastQuerierState"),
}));

/** Undefined if every option is at its default. */
function unusualIn(entry: OptionAttrs): VlanGlobalOptions | undefined {
  const options = GLOBAL_FIELDS.read(entry);
  // A kernel with 250 ticks a second lists this default as a little less.
  if (options.multicastStartupQueryIntervalMs === STARTUP_INTERVAL_MS - MS_PER_TICK) {
    delete options.multicastStartupQueryIntervalMs;
  }
  const unusual = Object.entries(options).filter(([key, value]) => value !== GLOBAL_FIELDS.rows.get(key)!.default);
  return unusual.length > 0 ? Object.fromEntries(unusual) : undefined;
}

/** The options of every bridge's VLANs, as read at one moment. */
export class GlobalOptions {
  readonly #context: RouteContext;
  readonly #call: Call;
  /** By bridge, and then by VLAN. It has only those with an option that is not at its default. */
  readonly #unusual = new Map<number, Map<number, VlanGlobalOptions>>();
  readonly #bridges = new Map<number, number | undefined>();

  private constructor(context: RouteContext, call: Call) {
    this.#context = context;
    this.#call = call;
  }

  static async read(context: RouteContext, call: Call): Promise<GlobalOptions> {
    const all = new GlobalOptions(context, call);
    const pages = () => context.client(rtVlanGlobal).pages(call, "getvlan", { family: AF_BRIDGE, flags: DUMP_GLOBAL });
    // A test that serves only rt-vlan refuses this request as one that does not fit that spec.
    const listing = ignoreErrno("EINVAL", ignoreErrno("EOPNOTSUPP", collect(call, pages)));
    const messages = await unlessUnrecorded(listing, undefined);
    for (const { ifindex, globalOptions = [] } of messages ?? []) {
      for (const entry of globalOptions) {
        const options = unusualIn(entry);
        if (!options) continue;
        const byId = all.#unusual.get(ifindex) ?? new Map();
        for (let id = entry.id!; id <= (entry.range ?? entry.id!); id++) byId.set(id, options);
        all.#unusual.set(ifindex, byId);
      }
    }
    return all;
  }

  async #bridgeOf(link: number): Promise<number | undefined> {
    if (!this.#bridges.has(link)) {
      const found = await ignoreErrno("ENODEV", findLink(this.#context.links, this.#call, link));
      this.#bridges.set(link, found?.linkinfo?.kind === "bridge" ? link : found?.master);
    }
    return this.#bridges.get(link);
  }

  /** By VLAN, for the link's bridge. */
  async of(link: number): Promise<ReadonlyMap<number, VlanGlobalOptions> | undefined> {
    return this.#unusual.size === 0 ? undefined : this.#unusual.get((await this.#bridgeOf(link))!);
  }

  /** What `wanted` leaves out goes back to its default. Only differences are sent, as a kernel may lack some options. */
  async write(link: number, id: number, wanted: Some<VlanGlobalOptions>): Promise<void> {
    const present = GLOBAL_FIELDS.withDefaults((await this.of(link))?.get(id) ?? {}) as Values;
    const changes = Object.entries(GLOBAL_FIELDS.withDefaults(wanted))
      .filter(([key, value]) => !isSame(value, present[key]));
    if (changes.length === 0) return;
    await this.#context.client(rtVlanGlobal).do(
      this.#call,
      "newvlan",
      {
        family: AF_BRIDGE,
        ifindex: await this.#bridgeOf(link),
        globalOptions: [{ id, ...GLOBAL_FIELDS.write(Object.fromEntries(changes)) }],
      },
      undefined,
      { EINVAL: "global options need Linux 5.15, and msti 5.18" },
    );
  }
}
