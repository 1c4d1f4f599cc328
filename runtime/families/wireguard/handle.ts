// The handle that `openWireGuard` gives.

import wireguard, { type Types } from "../../../specs/generated/wireguard.ts";
import { EOPNOTSUPP, refusal } from "../../base/errno.ts";
import { NetlinkError } from "../../base/errors.ts";
import { boolean, check, checkOptions } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { linkName, type LinkReference, linkReference, newLinkName } from "../../model/addresses.ts";
import type { Family } from "../../socket/family.ts";
import type { Listing } from "../../socket/listing.ts";
import { CALL_RULES, type CallOptions, type HandleOptions } from "../../socket/options.ts";
import { callOptions } from "../common/legacy-client.ts";
import { selectLink } from "../common/legacy-lookup.ts";
import { openWithLinks } from "../common/with-links.ts";
import { setDevice, syncDevice } from "./configure.ts";
import { DeviceCall } from "./devices.ts";
import type { Config, Device, DeviceChange, SyncChanges } from "./types.ts";

/** The options of `get` and `list`. */
export interface ReadOptions extends CallOptions {
  /** Include the private key and the preshared keys. */
  readonly secrets?: boolean | undefined;
}

/** The options of `sync`. */
export interface SyncOptions extends CallOptions {
  /** Only say what would change. */
  readonly dryRun?: boolean | undefined;
  /** Also write the endpoints of peers that have been heard from, and so may have roamed. */
  readonly resetEndpoints?: boolean | undefined;
}

/** The WireGuard devices of one namespace, each named by its name or index. Even reading needs `CAP_NET_ADMIN`. */
export interface WireGuardHandle extends AsyncDisposable {
  /** Makes a device, which is down and has no key. */
  create(name: string, options?: CallOptions): Promise<void>;
  /** Refuses a link of another kind. */
  delete(device: LinkReference, options?: CallOptions): Promise<void>;
  /** Every device, with its peers. */
  list(options?: ReadOptions): Listing<Device>;
  get(device: LinkReference, options?: ReadOptions): Promise<Device>;
  /** A change of any size. If a later message fails, the `PartialError` says in `applied` what had been done. */
  set(device: LinkReference, change: DeviceChange, options?: CallOptions): Promise<void>;
  /** Brings a device to a configuration with the fewest changes, and resolves to them. Other peers notice nothing. */
  sync(device: LinkReference, config: Config, options?: SyncOptions): Promise<SyncChanges>;
  /** The family in the terms of its spec. Its replies hold secrets. */
  readonly raw: Family<Types>;
  close(): Promise<void>;
}

const KIND = "wireguard";
const READ_RULES = { ...CALL_RULES, secrets: boolean };
const SYNC_RULES = { ...CALL_RULES, dryRun: boolean, resetEndpoints: boolean };

function attemptOn(verb: string, value: unknown): [attempt: string, device: LinkReference] {
  const parse = typeof value === "string" ? linkName : linkReference;
  const device = check<LinkReference>(`${verb} a WireGuard device`, value, parse, "name");
  return [`${verb} the WireGuard device ${typeof device === "string" ? quote(device) : device}`, device];
}

/**
 * Opens the WireGuard devices of this namespace, or of another.
 *
 * ```ts
 * await using wg = await openWireGuard();
 * await wg.sync("wg0", parseConfig(text));
 * ```
 */
export async function openWireGuard(options: HandleOptions = {}): Promise<WireGuardHandle> {
  const { client, links, close } = await openWithLinks(wireguard, options);
  const callOn = (verb: string, value: unknown, given: CallOptions | undefined) => {
    const [attempt, device] = attemptOn(verb, value);
    return new DeviceCall(client, attempt, device, client.binding.connection.deadline(attempt, given));
  };
  return {
    async create(name, given) {
      const [attempt] = attemptOn("creating", check("creating a WireGuard device", name, newLinkName, "name"));
      const request = { ifname: name, linkinfo: { kind: KIND } };
      await links.do(attempt, "newlink", request, { create: true, excl: true, ...callOptions(given) });
    },
    async delete(value, given) {
      const [attempt, device] = attemptOn("deleting", value);
      const { ifiIndex, linkinfo } = await links.do(attempt, "getlink", selectLink(device), callOptions(given));
      if (linkinfo?.kind !== KIND) {
        const advice = { EOPNOTSUPP: "it is not a WireGuard device" };
        throw refusal(attempt, { errno: EOPNOTSUPP, operation: "dellink", advice });
      }
      await links.do(attempt, "dellink", { ifiIndex }, given);
    },
    list(given) {
      checkOptions(given, READ_RULES);
      const { secrets = false, ...call } = given ?? {};
      const attempt = "listing WireGuard devices";
      return client.listing(attempt, call, async function* (deadline) {
        const found = await links.raw.dump("getlink", { linkinfo: { kind: KIND } }, deadline.remaining()).toArray();
        for (const { ifiIndex } of found.filter(({ linkinfo }) => linkinfo?.kind === KIND)) {
          const device = await new DeviceCall(client, attempt, ifiIndex, deadline).read(secrets).catch((error) => {
            if (!(error instanceof NetlinkError && error.code === "ENODEV")) throw error;
          });
          if (device) yield [device];
        }
      });
    },
    async get(device, given) {
      checkOptions(given, READ_RULES);
      return await callOn("reading", device, given).read(given?.secrets ?? false);
    },
    set: async (device, change, given) =>
      await setDevice(callOn("changing", device, callOptions(given)), links, change),
    async sync(device, config, given) {
      checkOptions(given, SYNC_RULES);
      return await syncDevice(callOn("syncing", device, given), links, config, given ?? {});
    },
    raw: client.raw,
    close,
    [Symbol.asyncDispose]: close,
  };
}
