// A neighbour as users see it, and as the kernel's messages hold it.

import type { NeighbourAttrs, NeighbourAttrsRequest, NtfFlags } from "../../../../specs/generated/rt-neigh.ts";
import { scanIp, scannedBytes } from "../../../codec/ip.ts";
import {
  FAMILY_NUMBERS,
  familyOf,
  ip,
  type IpFamily,
  ipFamily,
  type LinkReference,
  linkReference,
  mac,
} from "../../../model/addresses.ts";
import { boolean, Input, keysOf, oneOf, type Parse, string } from "../../../base/input.ts";
import { type Open, type Protocol, PROTOCOLS } from "../names.ts";

const UNRESOLVED_STATES = ["none", "incomplete", "failed"] as const;
const STATES = [...UNRESOLVED_STATES, "reachable", "stale", "delay", "probe", "noarp", "permanent"] as const;

/** What is known of a neighbour. */
export type NeighbourState = Open<typeof STATES[number]>;

/** An entry of the ARP or IPv6 neighbour table. It is identified by `link`, `address` and `proxy`. */
export interface Neighbour {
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
}

/** A neighbour to add, replace or delete. A listed one will do. `state` is "permanent" if left out. */
export type NewNeighbour =
  & { readonly link?: LinkReference | undefined; readonly address: string }
  & { readonly [Key in Exclude<keyof Neighbour, "link" | "address">]?: Neighbour[Key] | undefined };

export interface ParsedNeighbour {
  readonly link: LinkReference | undefined;
  readonly family: IpFamily;
  readonly address: string;
  readonly proxy: boolean;
  readonly mac: string | undefined;
  /** Whether its state is one that has a link-layer address. */
  readonly isResolved: boolean;
  readonly request: NeighbourAttrsRequest;
}

const KEYS = keysOf<Neighbour>({
  family: true,
  link: true,
  address: true,
  mac: true,
  state: true,
  proxy: true,
  router: true,
  externallyLearned: true,
  managed: true,
  offloaded: true,
  protocol: true,
});

/** Undefined for a family that is not IP, such as a bridge's. */
export function readNeighbour(message: NeighbourAttrs): Neighbour | undefined {
  const family = familyOf(message.ndmFamily);
  if (family === undefined || message.dst === undefined) return undefined;
  const { ndmFlags: flags } = message;
  const neighbour: Neighbour = {
    family,
    address: message.dst,
    state: message.ndmState.findLast((state) => typeof state === "string") ?? "none",
    proxy: flags.includes("proxy"),
    router: flags.includes("router"),
    externallyLearned: flags.includes("ext-learned"),
    managed: message.flagsExt?.includes("managed") ?? false,
    offloaded: flags.includes("offloaded"),
  };
  if (message.ndmIfindex !== 0) neighbour.link = message.ndmIfindex;
  if (message.lladdr) neighbour.mac = message.lladdr;
  if (message.protocol) neighbour.protocol = PROTOCOLS.name(message.protocol);
  return neighbour;
}

export const neighbourState: Parse<typeof STATES[number]> = (value) => oneOf(STATES)(string(value).toLowerCase());

/** Tunnels have 4 or 16 bytes, which may be written as an IP address; other links have 8 or 20. */
const linkLayerAddress: Parse<string> = (value) => {
  const text = string(value).toLowerCase();
  if (/^[\da-f]{2}(:[\da-f]{2})+$/.test(text) && [4, 8, 16, 20].includes(text.split(":").length)) return text;
  if (scanIp(text) === 0) return mac(text);
  return Array.from(scannedBytes(), (byte) => byte.toString(16).padStart(2, "0")).join(":");
};

export function parseNeighbour(value: unknown): ParsedNeighbour {
  const input = new Input(value, KEYS);
  const { family, address } = input.required("address", ip);
  if ((input.optional("family", ipFamily) ?? family) !== family) {
    input.refuse("family", `must be ${family}, as the address is`);
  }
  const proxy = input.optional("proxy", boolean) ?? false;
  const managed = input.optional("managed", boolean) ?? false;
  const link = proxy ? input.optional("link", linkReference) : input.required("link", linkReference);
  const state = input.optional("state", neighbourState) ?? (proxy || managed ? "none" : "permanent");
  const givenMac = input.optional("mac", linkLayerAddress);
  if (proxy && givenMac !== undefined) input.refuse("mac", "cannot go with proxy: the link answers with its own");
  if (proxy && state !== "none") input.refuse("state", "cannot go with proxy");
  if (proxy && managed) input.refuse("managed", "cannot go with proxy");
  if (managed && state === "permanent") input.refuse("state", "cannot be permanent for a managed neighbour");
  const isResolved = !managed && !(UNRESOLVED_STATES as readonly string[]).includes(state);
  if (!managed && !isResolved && givenMac !== undefined) input.refuse("mac", `cannot go with the state ${state}`);
  const ndmFlags: NtfFlags[] = proxy ? ["proxy"] : [];
  if (input.optional("router", boolean)) ndmFlags.push("router");
  if (input.optional("externallyLearned", boolean)) ndmFlags.push("ext-learned");
  const lladdr = isResolved ? givenMac : undefined;
  const request: NeighbourAttrsRequest = {
    ndmFamily: FAMILY_NUMBERS[family],
    // A proxy that is not permanent goes when its link loses its carrier.
    ndmState: proxy ? "permanent" : managed || state === "none" ? 0 : state,
    ndmFlags,
    dst: address,
    lladdr,
    flagsExt: managed ? "managed" : undefined,
    protocol: input.optional("protocol", PROTOCOLS.parse),
  };
  return { link, family, address, proxy, mac: lladdr, isResolved, request };
}
