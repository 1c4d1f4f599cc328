// Listing, adding, changing and deleting Wi-Fi interfaces.

import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { Deadline } from "../../../base/deadline.ts";
import { quote } from "../../../base/wording.ts";
import { type LinkReference, mac, newLinkName } from "../../../model/addresses.ts";
import { ignoreErrno, localRefusal } from "../../common/refusals.ts";
import { check, Input, keysOf } from "../../../base/input.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { attemptOn, findInterface, findRadio, radioReference, type WifiContext } from "../context.ts";
import { changeInterface, interfaceMode, MODE_ADVICE } from "./change.ts";
import { readInterface } from "./read.ts";
import type { InterfaceChange, InterfaceFilter, NewInterface, WifiInterface } from "./types.ts";

/** The Wi-Fi interfaces of a namespace. P2P and NAN devices are not links, and are left out. */
export interface Interfaces {
  list(filter?: InterfaceFilter, options?: CallOptions): Listing<WifiInterface>;
  get(link: LinkReference, options?: CallOptions): Promise<WifiInterface>;
  /** The new interface is down. Given a listed one, it takes its radio, name, mode and MAC address. */
  add(wanted: NewInterface, options?: CallOptions): Promise<WifiInterface>;
  /** A failure midway is a `PartialError`, whose `applied` lists the fields that changed. */
  set(link: LinkReference | WifiInterface, change: InterfaceChange, options?: CallOptions): Promise<void>;
  delete(link: LinkReference | WifiInterface, options?: CallOptions): Promise<void>;
}

/** The interfaces of a Wi-Fi handle. */
export interface InterfacesPart {
  readonly interfaces: Interfaces;
}

const FILTER_KEYS = keysOf<InterfaceFilter>({ radio: true, mode: true });
const INTERFACE_KEYS = keysOf<WifiInterface>({
  index: true,
  name: true,
  radio: true,
  mode: true,
  mac: true,
  up: true,
  ssid: true,
  channel: true,
  txPowerDbm: true,
  powerSave: true,
});
const NEW_KEYS = keysOf<NewInterface>({ radio: true, name: true, mode: true, mac: true });

// The kernel reports a name that is in use as ENFILE.
const ADD_ADVICE = { ...MODE_ADVICE, ENFILE: "the name is taken", EEXIST: "the name is taken" };

function readNew(value: unknown) {
  // A listed interface has its state too, which is ignored. Anywhere else, such a field would be a mistake.
  const isListed = typeof value === "object" && value !== null && "index" in value;
  const input = new Input(value, isListed ? INTERFACE_KEYS : NEW_KEYS);
  return {
    radio: input.required("radio", radioReference),
    ifname: input.required("name", newLinkName),
    iftype: input.required("mode", interfaceMode),
    mac: input.optional("mac", mac),
  };
}

function referenceTo(which: LinkReference | WifiInterface): LinkReference {
  return typeof which === "object" ? which?.index : which;
}

export function interfacesOn(context: WifiContext): InterfacesPart {
  const { client } = context;
  const patienceFor = (attempt: string, options: CallOptions | undefined) =>
    new Deadline(attempt, callOptions(options), client.binding.timeoutMs);

  const interfaces: Interfaces = {
    list(filter = {}, options) {
      const attempt = "listing Wi-Fi interfaces";
      const { radio, mode } = check(attempt, filter, (value) => {
        const input = new Input(value, FILTER_KEYS);
        return { radio: input.optional("radio", radioReference), mode: input.optional("mode", interfaceMode) };
      });
      return client.listing(attempt, options, async function* (deadline) {
        const found = radio === undefined ? undefined : await findRadio(context, attempt, radio, deadline.remaining());
        for await (const page of client.pages(attempt, "get-interface", { wiphy: found?.wiphy }, deadline)) {
          const wanted = page.filter(({ ifindex, iftype }) => ifindex !== undefined && (!mode || iftype === mode));
          // One may have been deleted since the dump.
          const read = wanted.map((each) =>
            ignoreErrno("ENODEV", readInterface(context, attempt, each, deadline.remaining()))
          );
          const present = (await Promise.all(read)).filter((each) => each !== undefined);
          if (present.length > 0) yield present;
        }
      });
    },

    async get(link, options) {
      const attempt = attemptOn("reading", link);
      const deadline = patienceFor(attempt, options);
      const attrs = await findInterface(context, attempt, link, deadline.remaining());
      return await readInterface(context, attempt, attrs, deadline.remaining());
    },

    async add(wanted, options) {
      const { radio, ...request } = check("adding a Wi-Fi interface", wanted, readNew);
      const attempt = `adding the Wi-Fi interface ${quote(request.ifname)}`;
      const deadline = patienceFor(attempt, options);
      const { wiphy, featureFlags } = await findRadio(context, attempt, radio, deadline.remaining());
      if (request.mac !== undefined && !featureFlags?.includes("mac-on-create")) {
        // The kernel would ignore it.
        throw localRefusal(attempt, "new-interface", "EOPNOTSUPP", "the driver chooses the address; leave out mac");
      }
      const attrs = await client.do(attempt, "new-interface", { wiphy, ...request }, deadline.remaining(), ADD_ADVICE);
      // It exists now, so the time running out must not say otherwise.
      return await readInterface(context, attempt, attrs, {});
    },

    async set(which, change, options) {
      const link = referenceTo(which);
      const attempt = attemptOn("changing", link);
      await changeInterface(context, attempt, link, change, patienceFor(attempt, options));
    },

    async delete(which, options) {
      const link = referenceTo(which);
      const attempt = attemptOn("deleting", link);
      const deadline = patienceFor(attempt, options);
      const { ifindex } = await findInterface(context, attempt, link, deadline.remaining());
      await client.do(attempt, "del-interface", { ifindex }, deadline.remaining());
    },
  };
  return { interfaces };
}
