// Listing, adding, changing and deleting Wi-Fi interfaces.

import { anyObject, check } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { attemptOn, findInterface, findRadio, type WifiContext } from "../context.ts";
import { changeInterface, FOUR_ADDRESS_MODES, MODE_ADVICE } from "./change.ts";
import { INTERFACE, readInterface } from "./fields.ts";
import type { InterfaceChange, InterfaceFilter, NewInterface, WifiInterface } from "./types.ts";

/** The Wi-Fi interfaces of a namespace. P2P and NAN devices are not links, and are left out. */
export interface Interfaces {
  /** Lists the interfaces, or those of one radio or mode. A bad filter throws a `PolicyError` at once. */
  list(filter?: InterfaceFilter, options?: CallOptions): Listing<WifiInterface>;
  get(link: LinkReference, options?: CallOptions): Promise<WifiInterface>;
  /** Adds an interface, which is down. Of a listed interface, only the radio, name, mode, MAC and `fourAddress` are used. */
  add(wanted: NewInterface, options?: CallOptions): Promise<WifiInterface>;
  /** Changes an interface. A failure midway is a `PartialError`, whose `applied` lists the fields that changed. */
  set(link: LinkReference | WifiInterface, change: InterfaceChange, options?: CallOptions): Promise<void>;
  delete(link: LinkReference | WifiInterface, options?: CallOptions): Promise<void>;
}

/** The interfaces of a Wi-Fi handle. */
export interface InterfacesPart {
  readonly interfaces: Interfaces;
}

// The kernel reports a name that is in use as ENFILE.
const ADD_ADVICE = { ...MODE_ADVICE, ENFILE: "the name is taken", EEXIST: "the name is taken" };
const DELETE_ADVICE = { EOPNOTSUPP: "the driver cannot delete this interface" };

const STATE_KEYS = ["index", "mloLinks", "up", "ssid", "channel", "txPowerDbm", "powerSave"];
const IGNORED_STATE = Object.fromEntries(STATE_KEYS.map((key) => [key, () => undefined]));
const interfaceFilter = INTERFACE.filter(["radio", "mode"]);

/** The state of a listed interface is ignored. In any other object, those keys would be a mistake. */
function newInterface(value: unknown) {
  const ignored = "index" in anyObject(value) ? IGNORED_STATE : {};
  return INTERFACE.parse(INTERFACE.filter(["radio", "name", "mode", "mac", "fourAddress"], ignored)(value));
}

function referenceTo(which: LinkReference | WifiInterface): LinkReference {
  return typeof which === "object" ? which?.index : which;
}

export function interfacesOn(context: WifiContext): InterfacesPart {
  const { connection, client } = context;
  const interfaces: Interfaces = {
    list(filter = {}, options) {
      const attempt = "listing Wi-Fi interfaces";
      const { radio, mode } = check(attempt, filter, interfaceFilter);
      return connection.listing(attempt, options, async function* (call) {
        const found = radio === undefined ? undefined : await findRadio(context, call, radio);
        for await (const page of client.pages(call, "get-interface", { wiphy: found?.wiphy })) {
          const wanted = page.filter(({ ifindex, iftype }) => ifindex !== undefined && (!mode || iftype === mode));
          // An interface may have been deleted since the dump.
          const read = wanted.map((attrs) => ignoreErrno("ENODEV", readInterface(context, call, attrs)));
          const present = (await Promise.all(read)).filter((each) => each !== undefined);
          if (present.length > 0) yield present;
        }
      });
    },

    async get(link, options) {
      const call = connection.call(attemptOn("reading", link), options);
      return await readInterface(context, call, await findInterface(context, call, link));
    },

    async add(wanted, options) {
      const { radio, fourAddress, ...fields } = check("adding a Wi-Fi interface", wanted, newInterface);
      const call = connection.call(`adding the Wi-Fi interface ${quote(fields.name)}`, options);
      const { wiphy, featureFlags } = await findRadio(context, call, radio);
      if (fields.mac !== undefined && !featureFlags?.includes("mac-on-create")) {
        // The kernel would ignore the address and report success.
        throw call.refusal("new-interface", "EOPNOTSUPP", "the driver chooses the address; leave out mac");
      }
      const request = { wiphy, ...INTERFACE.write({ ...fields, fourAddress: fourAddress || undefined }) };
      const advice = fourAddress ? { ...ADD_ADVICE, EOPNOTSUPP: FOUR_ADDRESS_MODES } : ADD_ADVICE;
      const made = await client.do(call, "new-interface", request, undefined, advice);
      if (fourAddress && !made["4addr"]) {
        await client.do(call.cleanup(), "del-interface", { ifindex: made.ifindex });
        const advice = { EOPNOTSUPP: "add the interface without it, and then set it" };
        throw call.refusal("new-interface", "EOPNOTSUPP", "the driver ignored fourAddress", advice);
      }
      return await readInterface(context, call, made);
    },

    async set(which, change, options) {
      const link = referenceTo(which);
      await changeInterface(context, connection.call(attemptOn("changing", link), options), link, change);
    },

    async delete(which, options) {
      const link = referenceTo(which);
      const call = connection.call(attemptOn("deleting", link), options);
      const { ifindex } = await findInterface(context, call, link);
      await client.do(call, "del-interface", { ifindex }, undefined, DELETE_ADVICE);
    },
  };
  return { interfaces };
}
