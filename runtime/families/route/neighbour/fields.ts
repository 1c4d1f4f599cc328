// A neighbour as users see it, and as the kernel's messages hold it.

import type { NeighbourAttrs } from "../../../../specs/generated/rt-neigh.ts";
import { oneOf, type Open, type Parse, refuse, refuseAny, string } from "../../../base/input.ts";
import { toHex } from "../../../base/to-json.ts";
import { scanIp, scannedBytes } from "../../../codec/ip.ts";
import { familyOf, familyOfText, type IpFamily, ipText, type LinkReference, mac } from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  converted,
  familyField,
  flag,
  ifSet,
  key,
  linkField,
  named,
  plain,
  required,
  rest,
  since,
  status,
} from "../../../model/field.ts";
import { type Protocol, PROTOCOLS, type WithRaw } from "../names.ts";

const UNRESOLVED_STATES = ["none", "incomplete", "failed"] as const;
const STATES = [...UNRESOLVED_STATES, "reachable", "stale", "delay", "probe", "noarp", "permanent"] as const;

/** What is known of a neighbour. */
export type NeighbourState = Open<typeof STATES[number]>;

/** An entry of the ARP or IPv6 neighbour table. It is identified by `link`, `address` and `proxy`. */
export interface Neighbour extends WithRaw {
  family: IpFamily;
  /** Absent only for a proxy that answers on every link. */
  link?: number;
  address: string;
  /** The link-layer address, once it is known. That of an IP tunnel has 4 or 16 bytes. */
  mac?: string;
  /** A proxy's is "none". */
  state: NeighbourState;
  /** This host answers for the address. */
  proxy: boolean;
  router: boolean;
  /** A program looks after it, so the kernel does not collect it. */
  externallyLearned: boolean;
  /** The kernel keeps it resolved. Its `mac` and `state` are then read-only. */
  managed: boolean;
  /** Read-only: hardware has a copy. */
  offloaded: boolean;
  protocol?: Protocol;
  /** A program vouches for it, so the kernel neither removes it nor finds it failed. */
  externallyValidated?: boolean;
}

/** A neighbour to add, replace or delete. A listed one will do. `state` is "permanent" if left out. */
export type NewNeighbour =
  & { readonly link?: LinkReference | undefined; readonly address: string }
  & { readonly [Key in Exclude<keyof Neighbour, "link" | "address">]?: Neighbour[Key] | undefined };

export type CheckedNeighbour = Some<Omit<Neighbour, "link">> & { link?: LinkReference | undefined; address: string };

/** Tunnels have 4 or 16 bytes, which may be written as an IP address; other links have 8 or 20. */
const linkLayerAddress: Parse<string> = (value) => {
  const text = string(value).toLowerCase();
  if (/^[\da-f]{2}(:[\da-f]{2})+$/.test(text) && [4, 8, 16, 20].includes(text.split(":").length)) return text;
  return scanIp(text) === 0 ? mac(text) : toHex(scannedBytes(), ":");
};

export const NEIGHBOUR_FIELDS: FieldTable<Neighbour, CheckedNeighbour> = new FieldTable<Neighbour, CheckedNeighbour>(
  () => ({
    family: familyField("ndmFamily"),
    address: key(required(plain("dst", ipText, "dst", "to"))),
    state: alias(
      converted(
        "ndmState",
        (value) => oneOf(STATES)(string(value).toLowerCase()),
        (state) => state === "none" ? 0 : state,
        (states: unknown[]) => states.findLast((state) => typeof state === "string") ?? "none",
      ),
      "nud",
    ),
    proxy: key(flag("ndmFlags", "proxy")),
    router: flag("ndmFlags", "router"),
    externallyLearned: alias(flag("ndmFlags", "ext-learned"), "extern_learn"),
    managed: since("5.16", flag("flagsExt", "managed")),
    offloaded: status(flag("ndmFlags", "offloaded")),
    link: key(linkField("ndmIfindex", "dev", "ifname")),
    mac: { ...plain("lladdr", linkLayerAddress, "lladdr"), none: "" },
    protocol: { ...named("protocol", PROTOCOLS), none: 0, aliases: ["proto"] },
    externallyValidated: since("6.17", alias(ifSet(flag("flagsExt", "ext-validated")), "extern_valid")),
    raw: rest("ndmType", "cacheinfo", "probes"),
  }),
);

/** Undefined for a family that is not IP, such as a bridge's. */
export function readNeighbour(message: NeighbourAttrs): Neighbour | undefined {
  return familyOf(message.ndmFamily) && message.dst !== undefined ? NEIGHBOUR_FIELDS.read(message) : undefined;
}

/** Whether a neighbour is in a state that has a link-layer address. */
export function isResolved({ state, proxy }: CheckedNeighbour): boolean {
  return !proxy && !(UNRESOLVED_STATES as readonly unknown[]).includes(state);
}

/** Gives the state and the link-layer address that are to be written. */
export const parseNeighbour: Parse<CheckedNeighbour> = (value) => {
  const given = NEIGHBOUR_FIELDS.parse(value);
  const { proxy = false, managed, externallyValidated } = given;
  const { state = proxy || managed ? "none" : externallyValidated ? "stale" : "permanent" } = given;
  const family = familyOfText(given.address);
  if ((given.family ?? family) !== family) refuse("family", `must be ${family}, as the address is`);
  if (!proxy && given.link === undefined) refuse("link", "is required");
  if (proxy) refuseAny(given, ["mac"], "cannot go with proxy: the link answers with its own");
  if (proxy && state !== "none") refuse("state", "cannot go with proxy");
  if (proxy && managed) refuse("managed", "cannot go with proxy");
  if (managed && state === "permanent") refuse("state", "cannot be permanent for a managed neighbour");
  if (managed) return { ...given, family, proxy, state: "none", mac: undefined };
  if (!isResolved({ ...given, state })) refuseAny(given, ["mac"], `cannot go with the state ${state}`);
  // A proxy that is not permanent goes when its link loses its carrier.
  return { ...given, family, proxy, state: proxy ? "permanent" : state };
};
