// The handle that `openEthtool` gives.

import ethtool, { type Types } from "../../../specs/generated/ethtool.ts";
import { check } from "../../base/input.ts";
import { type LinkReference, linkReference } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import type { Family } from "../../socket/family.ts";
import type { Listing } from "../../socket/listing.ts";
import type { CallOptions, HandleOptions } from "../../socket/options.ts";
import { hostCall } from "../../transport/transport.ts";
import { describeLink } from "../common/link-lookup.ts";
import { openWithLinks } from "../common/with-links.ts";
import { type Context, identify, type Listed, listGroup, readCard, readGroup } from "./cards.ts";
import { change } from "./change.ts";
import { chosenOn, type Group, GROUPS, nest } from "./settings.ts";
import { readStats } from "./stats.ts";
import type * as Plain from "./types.ts";

interface Readable<T> {
  /** Reads one link, by its name or index. Rejects with EOPNOTSUPP if its driver has nothing of the kind. */
  get(link: LinkReference, options?: CallOptions): Promise<T>;
}

interface Settable<T, Change> extends Readable<T> {
  /** Changes what is given. If the driver does not take all of it, this rejects, names the setting and changes nothing. */
  set(link: LinkReference, change: Change, options?: CallOptions): Promise<void>;
}

interface Listable<T, Change> extends Settable<T, Change> {
  /** Lists the links whose drivers have these settings. */
  list(options?: CallOptions): Listing<T>;
}

/** The network cards of one namespace. Reading needs no privilege, and changing needs `CAP_NET_ADMIN`. */
export interface EthtoolHandle extends AsyncDisposable {
  /** Speed, duplex and link modes. Every link has an entry. */
  readonly links: Listable<Plain.LinkSettings, Plain.LinkSettingsChange>;
  readonly features: Settable<Plain.Features, Plain.FeaturesChange>;
  readonly rings: Listable<Plain.Rings, Plain.RingsChange>;
  readonly channels: Listable<Plain.Channels, Plain.ChannelsChange>;
  readonly coalescing: Listable<Plain.Coalescing, Plain.CoalescingChange>;
  readonly pause: Listable<Plain.Pause, Plain.PauseChange>;
  /** The standard counters, from Linux 5.13. */
  readonly stats: Readable<Plain.EthtoolStats>;
  /** The names and versions of driver and firmware. */
  readonly drivers: Readable<Plain.Driver>;
  /** Reads all that can be set on a link, in the form that `set` takes. */
  get(link: LinkReference, options?: CallOptions): Promise<Plain.EthtoolSettings>;
  /** Changes settings of several groups, all or none. */
  set(link: LinkReference, settings: Plain.EthtoolSettings, options?: CallOptions): Promise<void>;
  /** The `ethtool` family in the terms of its spec. */
  readonly raw: Family<Types>;
  /** Closes every socket. */
  close(): Promise<void>;
}

export function openContext(options: HandleOptions): Promise<Context> {
  return openWithLinks(ethtool, options);
}

/** `action` is as in "reading the rings". */
export function callOn({ connection }: Context, action: string, link: unknown, options?: CallOptions): Call {
  return connection.call(`${action} of ${describeLink(check(action, link, linkReference, "link"))}`, options);
}

export function ethtoolOn(context: Context): EthtoolHandle {
  const { connection, client, close } = context;
  const reading = <T>(subject: string, read: (call: Call, link: LinkReference) => Promise<unknown>): Readable<T> => ({
    get: async (link, options) => await read(callOn(context, `reading the ${subject}`, link, options), link) as T,
  });
  const set = async (link: LinkReference, settings: unknown, options?: CallOptions) =>
    await connection.keepOpenFor(
      change(context, callOn(context, "changing the settings", link, options), link, settings),
    );
  const settable = <T>(group: Group, subject: string = group): Settable<T, unknown> => ({
    ...reading<T>(subject, (call, link) => readGroup(context, call, group, link)),
    // Null, as a change that is left out must be refused, and not taken for an empty one.
    set: (link, own, options) => set(link, group === "links" ? own : { [group]: own ?? null }, options),
  });
  const listable = <T>(group: Listed, subject: string = group): Listable<T, unknown> => ({
    ...settable<T>(group, subject),
    list: (options) =>
      connection.listing(
        `listing the ${subject} of links`,
        options,
        (call) => listGroup(context, call, group),
      ) as never,
  });
  return {
    links: listable("links", "speed"),
    features: settable("features"),
    rings: listable("rings"),
    channels: listable("channels"),
    coalescing: listable("coalescing"),
    pause: listable("pause", "pause settings"),
    stats: reading("counters", (call, link) => readStats(context, call, link)),
    drivers: reading("driver", async (call, link) => {
      const { attempt, deadline } = call;
      const own = await identify(context, call, link);
      const readDriver = hostCall(connection.host(deadline), "readDriver", attempt);
      return { ...own, ...await deadline.race(readDriver(attempt, own.name)) };
    }),
    ...reading("settings", async (call, link) => nest(chosenOn(await readCard(context, call, link, GROUPS)))),
    set,
    raw: client.raw,
    close,
    [Symbol.asyncDispose]: close,
  };
}

/**
 * Opens the network cards of this namespace, or of another. It needs Linux 5.7.
 *
 * ```ts
 * await using ethtool = await openEthtool();
 * const { speedMbps, duplex } = await ethtool.links.get("eth0");
 * await ethtool.features.set("eth0", { "rx-gro": true });
 * ```
 */
export async function openEthtool(options: HandleOptions = {}): Promise<EthtoolHandle> {
  return ethtoolOn(await openContext(options));
}
