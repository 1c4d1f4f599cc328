// Checks what `add` and `set` are given, as far as that can be done without asking the kernel.

import type { Namespace } from "../../../transport/transport.ts";
import {
  alternativeName,
  byteLength,
  linkName,
  type LinkReference,
  linkReference,
  mac,
  newLinkName,
} from "../../../model/addresses.ts";
import type { Values } from "../../../model/legacy-map.ts";
import {
  boolean,
  Input,
  integer,
  Invalid,
  keysOf,
  listOf,
  orNull,
  type Parse,
  string,
  u32,
} from "../../../base/input.ts";
import { IPV4_FIELDS, IPV6_FIELDS } from "./ip-settings.ts";
import type { LinkChange, NewVethPeer } from "./types.ts";

const LONGEST_ALIAS = 254;

const LINK_KEYS = keysOf<LinkChange>({
  index: true,
  name: true,
  kind: true,
  altNames: true,
  alias: true,
  up: true,
  carrier: true,
  carrierChanges: true,
  operState: true,
  loopback: true,
  pointToPoint: true,
  arp: true,
  multicast: true,
  allMulticast: true,
  promiscuous: true,
  mtu: true,
  minMtu: true,
  maxMtu: true,
  mac: true,
  permanentMac: true,
  master: true,
  port: true,
  parent: true,
  parentNamespaceId: true,
  group: true,
  txQueueLength: true,
  txQueues: true,
  rxQueues: true,
  qdisc: true,
  ipv4: true,
  ipv6: true,
  stats: true,
  options: true,
  netns: true,
});
const VETH_KEYS = new Set(["peer"]);
const PEER_KEYS = keysOf<NewVethPeer>({ index: true, name: true, mac: true, mtu: true, up: true, netns: true });

const positive = integer(1, 0x7fffffff);
const natural = integer(0, 0x7fffffff);
const queues = integer(1, 4096);

export const kindName: Parse<string> = (value) => {
  if (!/^[\w.-]{1,55}$/.test(string(value))) throw new Invalid("must be the name of a kind, such as veth");
  return value as string;
};

const alias: Parse<string> = (value) => {
  const text = string(value ?? "");
  const length = byteLength(text);
  if (length < 0 || length > LONGEST_ALIAS || text.includes("\0")) {
    throw new Invalid(`must be at most ${LONGEST_ALIAS} bytes long, with no NUL`);
  }
  return text;
};

const namespace: Parse<Namespace> = (value) => {
  if (typeof value === "number") return positive(value);
  if (typeof value !== "string" || value === "") {
    throw new Invalid("must be a namespace's name, a path or a process id");
  }
  return value;
};

/** `options` and `port` stay unchecked here, as their keys depend on a kind. */
export interface LinkInput {
  readonly input: Input;
  /** Whether it came from `list` or `get`, so that what it says of read-only state is no wish. */
  readonly isListed: boolean;
  readonly index: number | undefined;
  readonly name: string | undefined;
  readonly kind: string | undefined;
  readonly altNames: string[] | undefined;
  readonly alias: string | undefined;
  readonly up: boolean | undefined;
  readonly arp: boolean | undefined;
  readonly multicast: boolean | undefined;
  readonly allMulticast: boolean | undefined;
  readonly promiscuous: boolean | undefined;
  readonly mtu: number | undefined;
  readonly mac: string | undefined;
  readonly master: LinkReference | null | undefined;
  readonly parent: LinkReference | undefined;
  readonly parentNamespaceId: number | undefined;
  readonly group: number | undefined;
  readonly txQueueLength: number | undefined;
  readonly txQueues: number | undefined;
  readonly rxQueues: number | undefined;
  readonly ipv4: Values | undefined;
  readonly ipv6: Values | undefined;
  readonly netns: Namespace | undefined;
}

export const linkInput: Parse<LinkInput> = (value) => {
  const input = new Input(value, LINK_KEYS);
  return {
    input,
    isListed: input.has("index") && input.has("operState"),
    index: input.optional("index", positive),
    name: input.optional("name", newLinkName),
    kind: input.optional("kind", kindName),
    altNames: input.optional("altNames", (names) => [...new Set(listOf(alternativeName)(names ?? []))]),
    alias: input.optional("alias", alias),
    up: input.optional("up", boolean),
    arp: input.optional("arp", boolean),
    multicast: input.optional("multicast", boolean),
    allMulticast: input.optional("allMulticast", boolean),
    promiscuous: input.optional("promiscuous", boolean),
    mtu: input.optional("mtu", natural),
    mac: input.optional("mac", mac),
    master: input.optional("master", orNull(linkReference)),
    parent: input.optional("parent", linkReference),
    parentNamespaceId: input.optional("parentNamespaceId", natural),
    group: input.optional("group", u32),
    txQueueLength: input.optional("txQueueLength", u32),
    txQueues: input.optional("txQueues", queues),
    rxQueues: input.optional("rxQueues", queues),
    ipv4: input.optional("ipv4", IPV4_FIELDS.parse),
    ipv6: input.optional("ipv6", IPV6_FIELDS.parse),
    netns: input.optional("netns", namespace),
  };
};

export const vethOptions: Parse<NewVethPeer | undefined> = (options) =>
  new Input(options, VETH_KEYS).optional("peer", (value) => {
    const input = new Input(value, PEER_KEYS);
    return {
      index: input.optional("index", positive),
      name: input.optional("name", newLinkName),
      mac: input.optional("mac", mac),
      mtu: input.optional("mtu", natural),
      up: input.optional("up", boolean),
      netns: input.optional("netns", namespace),
    };
  });

/** Refuses every option, for a kind that has none. */
export function noOptions(kind: string | undefined): Parse<Values> {
  return (value) => {
    if (typeof value === "object" && value !== null && Object.keys(value).length === 0) return {};
    throw new Invalid(`are not known for ${kind === undefined ? "a link without a kind" : `the kind ${kind}`}`);
  };
}

/** A reference, or a listed link, which must still be the same one. */
export interface Target {
  readonly reference: LinkReference;
  readonly listed?: { readonly name: string; readonly kind: string | undefined };
}

export const target: Parse<Target> = (value) => {
  if (typeof value !== "object" || value === null) return { reference: linkReference(value) };
  const input = new Input(value, LINK_KEYS);
  const listed = { name: input.required("name", linkName), kind: input.optional("kind", kindName) };
  return { reference: input.required("index", positive), listed };
};
