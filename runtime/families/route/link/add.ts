// Makes a link, then gives it the settings that the kernel takes only for one that exists.

import type { LinkAttrs, LinkAttrsRequest } from "../../../../specs/generated/rt-link.ts";
import { messageOf, NetlinkError, PartialError } from "../../../base/errors.ts";
import { mac } from "../../../model/addresses.ts";
import type { Values, Wire } from "../../../model/legacy-map.ts";
import { Invalid } from "../../../base/input.ts";
import { checkIpv6, type Details, findDetails, parseOptions, planChange } from "./change.ts";
import { type LinkInput, vethOptions } from "./input.ts";
import { KINDS } from "./kinds/registry.ts";
import { flagsRequest, type LinkRequests } from "./requests.ts";
import type { NewVethPeer } from "./types.ts";

const WITHOUT_PARENT = ["veth", "bridge", "bond", "vrf", "dummy", "wireguard"];
const WITHOUT_MAC = ["gre", "ipip", "sit", "wireguard"];
/** These need a second message, which could not reach another namespace. */
const SET_AFTERWARDS = ["altNames", "alias", "master", "port", "ipv4", "ipv6", "parentNamespaceId"];

function checkNewLink(wanted: LinkInput, options: Values, peer: NewVethPeer | undefined): void {
  const { input, kind: kindName = "", netns, parent, parentNamespaceId } = wanted;
  const kind = KINDS.get(kindName);
  if (kind?.parent === "required" && parent === undefined) input.refuse("parent", `is required for a ${kindName}`);
  if (WITHOUT_PARENT.includes(kindName) && parent !== undefined) input.refuse("parent", `is not for a ${kindName}`);
  if (WITHOUT_MAC.includes(kindName) && wanted.mac) input.refuse("mac", `is not for the kind ${kindName}`);
  if (parentNamespaceId !== undefined && typeof parent === "string") {
    input.refuse("parent", "must be an index when it is in another namespace");
  }
  // An IP tunnel would look for the parent's index over there.
  for (const key of netns === undefined ? [] : [...SET_AFTERWARDS, ...kind?.resetsMtu ? ["parent"] : []]) {
    if (input.has(key)) input.refuse(key, "cannot go with netns; use a handle in that namespace");
  }
  if (peer?.up && (peer.netns !== undefined || parentNamespaceId !== undefined)) {
    input.refuse("options.peer.up", "cannot be set in another namespace; use a handle there");
  }
  for (const key of kind?.required ?? []) {
    if (options[key] === undefined) throw new Invalid("is required", `.options.${key}`);
  }
  checkIpv6(wanted, {});
}

/** A bond's port shows the bond's address, and gets its own back when it leaves. */
function ownMac({ input, mac: shown }: LinkInput, isPortOfBond: boolean): string | undefined {
  const original = isPortOfBond && input.optional("port", (port) => (port as Values).originalMac);
  return original ? input.required("port", () => mac(original)) : shown;
}

/** Resolves to the new link's message, if the kernel echoed it. */
async function create(
  requests: LinkRequests,
  wanted: LinkInput,
  request: LinkAttrsRequest,
  peer: LinkAttrsRequest | undefined,
): Promise<LinkAttrs | undefined> {
  const { context, attempt, options } = requests;
  // The echo goes to our port number in the namespace where the link is made, which there is someone else's.
  const echo = wanted.netns === undefined && wanted.parentNamespaceId === undefined;
  const isWrapped = Boolean((request.linkinfo?.data as Wire | undefined)?.encapType);
  const advice = {
    EOPNOTSUPP: `the kernel may lack the module for ${wanted.kind} links`,
    ...isWrapped && { EINVAL: "wrapping in UDP needs the fou module to be loaded" },
    EADDRNOTAVAIL: "a MAC address must be unicast, and not zero",
    ...wanted.kind === "veth" && { EEXIST: "its name or its peer's is taken" },
    ...KINDS.get(wanted.kind)?.parent === "tunnel" && { EEXIST: "its name is taken, or a tunnel has the same ends" },
  };
  let [ifiIndex, peerIndex] = [wanted.index, wanted.index && peer?.ifiIndex];
  for (;;) {
    const linkinfo = peer ? { kind: wanted.kind, data: { peer: { ...peer, ifiIndex: peerIndex } } } : request.linkinfo;
    const flags = { ...options, create: true, excl: true, echo };
    try {
      return await context.links.do(attempt, "newlink", { ...request, linkinfo, ifiIndex }, flags, advice) as LinkAttrs;
    } catch (error) {
      const mayBeIndex = error instanceof NetlinkError && (error.code === "EEXIST" || error.code === "EBUSY");
      if (!mayBeIndex || ifiIndex === undefined) throw error;
      if (peerIndex === undefined) ifiIndex = undefined;
      peerIndex = undefined;
    }
  }
}

async function finish(
  requests: LinkRequests,
  index: number,
  wanted: LinkInput,
  details: Details,
  peer: NewVethPeer | undefined,
): Promise<LinkAttrs> {
  const made = await requests.get(index);
  const steps = planChange(requests, made, wanted, details);
  for (const step of steps) await step.run();
  if (peer?.up) {
    await requests.send("options.peer.up", "newlink", { ifiIndex: made.link, ...flagsRequest({ up: true }) });
  }
  return steps.length > 0 || peer?.up ? await requests.get(index) : made;
}

async function undo({ context, attempt }: LinkRequests, index: number, cause: unknown): Promise<never> {
  try {
    await context.links.do(attempt, "dellink", { ifiIndex: index });
  } catch (error) {
    if (!(error instanceof NetlinkError && error.code === "ENODEV")) {
      throw new PartialError(`${messageOf(cause)}; the unfinished link could not be removed`, ["name"], cause);
    }
  }
  throw cause;
}

/** Resolves to undefined for a link that is made in another namespace. */
export async function addLink(requests: LinkRequests, wanted: LinkInput): Promise<LinkAttrs | undefined> {
  const { input, netns } = wanted;
  const kind = KINDS.get(wanted.kind);
  const isVeth = wanted.kind === "veth";
  const peer = isVeth ? requests.check(() => input.optional("options", vethOptions)) ?? {} : undefined;
  const given = isVeth ? {} : parseOptions(requests, wanted, wanted.kind);
  // A new bond has no ports.
  delete given.activePort;
  requests.check(() => checkNewLink(wanted, given, peer));
  requests.check(() => kind?.check?.(given), "options");

  const details = await findDetails(requests, wanted, kind, given);
  const isParentHere = wanted.parent !== undefined && wanted.parentNamespaceId === undefined;
  const parent = isParentHere ? (await requests.get(wanted.parent!)).ifiIndex : wanted.parent as number | undefined;
  const isEarly = (key: string) => netns !== undefined || (kind?.atCreation?.includes(key) ?? true);
  const entries = Object.entries(details.options);
  const data: Wire | undefined = kind?.fields.write(Object.fromEntries(entries.filter(([key]) => isEarly(key))));
  const request: LinkAttrsRequest = {
    ifname: wanted.name,
    address: requests.check(() => ownMac(wanted, details.master?.linkinfo?.kind === "bond")),
    mtu: wanted.mtu,
    group: wanted.group,
    txqlen: wanted.txQueueLength,
    numTxQueues: wanted.txQueues,
    numRxQueues: wanted.rxQueues,
    link: kind?.parent === "tunnel" ? undefined : parent,
    linkNetnsid: wanted.parentNamespaceId,
    linkinfo: { kind: wanted.kind, data: kind?.parent === "tunnel" ? { ...data, link: parent } : data },
    ...flagsRequest({ ...wanted, up: netns === undefined ? undefined : wanted.up }),
  };
  // The kernel gives the peer as many queues as its sibling asks for, and fails if the peer has room for fewer.
  const peerRequest = peer && {
    ifiIndex: peer.index,
    ifname: peer.name,
    address: peer.mac,
    mtu: peer.mtu,
    numTxQueues: wanted.txQueues,
    numRxQueues: wanted.rxQueues,
  };
  const echoed = await requests.inNamespace(netns, (place) =>
    requests.inNamespace(
      peer?.netns,
      (peerPlace) =>
        create(requests, wanted, { ...request, ...place }, peerRequest && { ...peerRequest, ...peerPlace }),
    ));
  if (netns !== undefined) return undefined;

  const index = (echoed ?? await requests.get(wanted.name!)).ifiIndex;
  const later = { ...details, options: Object.fromEntries(entries.filter(([key]) => !isEarly(key))) };
  try {
    return await finish(requests, index, { ...wanted, mac: undefined }, later, peer);
  } catch (error) {
    return await undo(requests, index, error);
  }
}
