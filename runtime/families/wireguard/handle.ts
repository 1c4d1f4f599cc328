// The handle that `openWireGuard` gives.

import wireguard, { type Types } from "../../../specs/generated/wireguard.ts";
import { boolean, check, type Parsers } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { linkName, type LinkReference, linkReference, newLinkName } from "../../model/addresses.ts";
import { Call } from "../../socket/call.ts";
import type { Family } from "../../socket/family.ts";
import type { Listing } from "../../socket/listing.ts";
import { CALL_RULES, type CallOptions, type HandleOptions } from "../../socket/options.ts";
import { collect } from "../common/family-client.ts";
import { NO_VF_DATA, selectLink } from "../common/link-lookup.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { openWithLinks } from "../common/with-links.ts";
import { type Resolver, setDevice, syncDevice } from "./configure.ts";
import { ADVICE, DeviceCall } from "./device-call.ts";
import type { Config, Device, DeviceChange, SyncChanges } from "./types.ts";

/** The options of `get` and `list`. */
export interface ReadOptions extends CallOptions {
  /** Include the private key and the preshared keys. */
  readonly secrets?: boolean | undefined;
}

/** The options of `set`. */
export interface SetOptions extends CallOptions {
  /** If an endpoint's name does not resolve, tell `onWarning` and write all else, instead of rejecting. */
  readonly skipUnresolved?: boolean | undefined;
}

/** The options of `sync`. */
export interface SyncOptions extends SetOptions {
  /** Report what would change, and change nothing. */
  readonly dryRun?: boolean | undefined;
  /** Also write the endpoints of peers that have been heard from, and so may have roamed. */
  readonly resetEndpoints?: boolean | undefined;
}

/** The WireGuard devices of one namespace, each named by its name or index. Even reading needs `CAP_NET_ADMIN`. */
export interface WireGuardHandle extends AsyncDisposable {
  /** Makes a device, which is down and has no key. */
  create(name: string, options?: CallOptions): Promise<void>;
  /** Deletes a device. A link of another kind is refused with EOPNOTSUPP. */
  delete(device: LinkReference, options?: CallOptions): Promise<void>;
  /** Lists every device with its peers. */
  list(options?: ReadOptions): Listing<Device>;
  /** Reads one device with all its peers. */
  get(device: LinkReference, options?: ReadOptions): Promise<Device>;
  /** Applies a change of any size. If it fails midway, a `PartialError` says in `applied` what had been done. */
  set(device: LinkReference, change: DeviceChange, options?: SetOptions): Promise<void>;
  /** Brings a device to a configuration with the fewest changes, and resolves to them. Sessions are kept. */
  sync(device: LinkReference, config: Config, options?: SyncOptions): Promise<SyncChanges>;
  /** The `wireguard` family in the terms of its spec. Its replies hold secrets. */
  readonly raw: Family<Types>;
  /** Closes every socket. The devices stay. */
  close(): Promise<void>;
}

const KIND = "wireguard";
const READ_RULES = { ...CALL_RULES, secrets: boolean };
const SET_RULES = { ...CALL_RULES, skipUnresolved: boolean };
const SYNC_RULES = { ...SET_RULES, dryRun: boolean, resetEndpoints: boolean };

/** Checks a device's name or index, and words what is being tried. `verb` is as in "reading". */
function attemptOn(verb: string, value: unknown): string {
  const parse = typeof value === "string" ? linkName : linkReference;
  const device = check<LinkReference>(`${verb} a WireGuard device`, value, parse, "name");
  return `${verb} the WireGuard device ${typeof device === "string" ? quote(device) : device}`;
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
  const { connection, client, links, close } = await openWithLinks(wireguard, options);
  const callOn = (verb: string, device: LinkReference, options: CallOptions | undefined, rules?: Parsers) =>
    new DeviceCall(client, connection.call(attemptOn(verb, device), options, rules), device);
  const warn = (message: string) =>
    options.onWarning?.({ message, operation: "set-device", kernelMessage: "", attribute: undefined });
  const resolverFor = (given: SetOptions | undefined): Resolver => ({
    links,
    onUnresolved: given?.skipUnresolved ? warn : undefined,
  });

  async function* readDevices(call: Call, withSecrets: boolean): AsyncGenerator<Device[], void> {
    const found = await collect(
      call,
      () => links.pages(call, "getlink", { linkinfo: { kind: KIND }, extMask: NO_VF_DATA }),
    );
    for (const { ifiIndex } of found.filter(({ linkinfo }) => linkinfo?.kind === KIND)) {
      // A device may have been deleted since the links were listed.
      const device = await ignoreErrno("ENODEV", new DeviceCall(client, call, ifiIndex).read(withSecrets));
      if (device) yield [device];
    }
  }

  return {
    async create(name, options) {
      const { call } = callOn("creating", check("creating a WireGuard device", name, newLinkName, "name"), options);
      const advice = { EOPNOTSUPP: "the kernel lacks the wireguard module" };
      await links.do(call, "newlink", { ifname: name, linkinfo: { kind: KIND } }, { create: true, excl: true }, advice);
    },
    async delete(device, options) {
      const { call } = callOn("deleting", device, options);
      const { ifiIndex, linkinfo } = await links.do(call, "getlink", selectLink(device));
      if (linkinfo?.kind !== KIND) throw call.refusal("dellink", "EOPNOTSUPP", undefined, ADVICE);
      await links.do(call, "dellink", { ifiIndex });
    },
    list(options) {
      const withSecrets = options?.secrets ?? false;
      return connection.listing(
        "listing WireGuard devices",
        options,
        (call) => readDevices(call, withSecrets),
        READ_RULES,
      );
    },
    get: async (device, options) =>
      await callOn("reading", device, options, READ_RULES).read(options?.secrets ?? false),
    set: async (device, change, options) =>
      await setDevice(callOn("changing", device, options, SET_RULES), resolverFor(options), change),
    sync: async (device, config, options) =>
      await syncDevice(callOn("syncing", device, options, SYNC_RULES), resolverFor(options), config, options ?? {}),
    raw: client.raw,
    close,
    [Symbol.asyncDispose]: close,
  };
}
