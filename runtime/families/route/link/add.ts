// Makes a link, then gives it the settings that the kernel takes only for one that exists.

import type { LinkAttrs, LinkAttrsRequest } from "../../../../specs/generated/rt-link.ts";
import { messageOf, NlwasmError, PartialError, UnansweredError } from "../../../base/errors.ts";
import { refuse, refuseAny, within } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import { NETLINK_ROUTE } from "../../../core/netlink.ts";
import { mac } from "../../../model/addresses.ts";
import type { Values, Wire } from "../../../model/field.ts";
import { type Doubt, findDropped } from "../../../model/kept.ts";
import type { Call } from "../../../socket/call.ts";
import { Connection } from "../../../socket/connection.ts";
import { reword } from "../../common/family-client.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno, isRefusal } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import { doubtsAboutLink, findDetails, LATER_SETTINGS, type LinkInput, planChange } from "./change.ts";
import { LINK_FIELDS, readLink } from "./fields.ts";
import { leavesStatesAlone } from "./kinds/bridge.ts";
import { isRare, LINK_KINDS, misspeltKind, outlivesParent, parseOptions, PLAIN_KINDS } from "./kinds/lookup.ts";
import { isPaired } from "./kinds/veth.ts";
import { identifyNamespace, misplacement } from "./origin.ts";
import { LinkRequests } from "./requests.ts";
import type { NewVethPeer } from "./types.ts";

const IFLA_INFO_DATA = 2;
const REFUSALS_OF_VALUES = ["EINVAL", "ERANGE", "EOPNOTSUPP"];
/** The kinds of which the kernel lists too little to make them from, with what is amiss. */
const UNREPEATABLE: ReadonlyMap<string, string> = new Map([
  ["gtp", "the kernel does not list a gtp link's sockets"],
  ["hsr", "they name an hsr link's ports by index, and may lack its version"],
]);
/** These need a second message, which could not reach another namespace. */
const SET_AFTERWARDS = [
  "altNames",
  "alias",
  "master",
  "port",
  "ipv4",
  "ipv6",
  "parentNamespaceId",
  "protoDown",
  "protoDownReasons",
] as const;

/** Without options, a kind that the first release had none for goes out as it did, and gets the kernel's defaults. */
function isBare({ kind, options }: LinkInput): boolean {
  return options === undefined && (isRare(kind!) || kind === "vxcan");
}

function checkNewLink(wanted: LinkInput, options: Values): void {
  const { kind: name = "", netns, parent, parentNamespaceId } = wanted;
  const kind = LINK_KINDS.get(name) ?? PLAIN_KINDS.get(name) ?? {};
  const peer = options.peer as NewVethPeer | undefined;
  if (kind.parent === "required" && parent === undefined) refuse("parent", `is required for a ${name}`);
  if (kind.parent === "none") refuseAny(wanted, ["parent"], `is not for a ${name}`);
  if (kind.hasNoMac) refuseAny(wanted, ["mac"], `is not for the kind ${name}`);
  if (parentNamespaceId !== undefined && typeof parent === "string") {
    refuse("parent", "must be an index when it is in another namespace");
  }
  if (netns !== undefined) {
    // An IP tunnel would look for the parent's index over there.
    const keys = kind.resetsMtu ? [...SET_AFTERWARDS, "parent"] as const : SET_AFTERWARDS;
    refuseAny(
      { ...wanted, protoDown: wanted.protoDown || undefined, protoDownReasons: wanted.protoDownReasons || undefined },
      keys,
      "cannot go with netns; use a handle in that namespace",
    );
    if ((options.vnis as unknown[] | undefined)?.length) {
      refuse("options.vnis", "cannot go with netns; use a handle in that namespace");
    }
  }
  if (options.primary === false && (!peer || (netns ?? peer.netns ?? parentNamespaceId) !== undefined)) {
    refuse("options.primary", "can be false only with a peer, and with both ends here; add the primary end instead");
  }
  if (UNREPEATABLE.has(name)) refuseAny(wanted, ["optionBytes"], `cannot make it again: ${UNREPEATABLE.get(name)}`);
  refuseAny(wanted, ["xdpProgramId"], "would be lost, as a program cannot be attached by its id; leave it out");
  if (kind.fields) refuseAny(wanted, ["optionBytes"], "is only for kinds with no typed options");
  if (kind.fields && wanted.isListed && wanted.options === undefined) {
    refuse("options", `is missing, so this ${name} would come back without its settings`);
  }
  if (peer?.up && parentNamespaceId !== undefined) {
    refuse("options.peer.up", "cannot be set in another namespace; use a handle there");
  }
  for (const key of kind.required ?? []) if (options[key] === undefined) refuse(`options.${key}`, "is required");
  if (kind.check && !isBare(wanted)) within("options", kind.check, options);
}

async function checkOrigin(requests: LinkRequests, wanted: LinkInput): Promise<void> {
  const { parentNamespaceId, listedIn, isListed } = wanted;
  if (parentNamespaceId === undefined || !(isListed || listedIn)) return;
  const here = await identifyNamespace(requests.context, requests.call);
  const reason = misplacement(wanted, here);
  const advice = "give the id that namespaces.assignId gives here, and leave out listedIn";
  if (reason) requests.call.check(() => refuse("parentNamespaceId", `${reason}; ${advice}`));
  if (here && listedIn) return;
  const doubt = `it is tied to the namespace that has the id ${parentNamespaceId} here`;
  requests.warn("parentNamespaceId", `${doubt}, which may be another one if the link was listed elsewhere`);
}

/** The kernel starts every port afresh, so a state that was set by hand is gone. */
function warnOfPortState(requests: LinkRequests, wanted: LinkInput, master: LinkAttrs | undefined): void {
  const state = wanted.portState;
  if (state !== undefined && master && leavesStatesAlone(readLink(master))) {
    requests.warn("port.state", `its port was ${state}, and comes back forwarding`);
  }
}

/** A bond's port shows the bond's address, and gets its own back when it leaves. */
function ownMac({ port, mac: shown }: LinkInput, isPortOfBond: boolean): string | undefined {
  const original = isPortOfBond && (port as Values | undefined)?.originalMac;
  return original ? within("port", mac, original) : shown;
}

/** A listed tunnel may have outlived its parent, and an undo brings it back before that parent. */
async function findParent(requests: LinkRequests, wanted: LinkInput): Promise<number | undefined> {
  const { parent, parentNamespaceId, isListed, kind } = wanted;
  if (parent === undefined || parentNamespaceId !== undefined) return parent as number | undefined;
  try {
    return (await requests.get(parent)).ifiIndex;
  } catch (error) {
    if (!(isRefusal(error, "ENODEV") && isListed && typeof parent === "number" && outlivesParent(kind))) throw error;
    requests.warn("parent", `it is bound to the link ${parent}, and passes no traffic while that is missing`);
    return parent;
  }
}

/** The kernel has one errno for a kind that it lacks and for a setting that it lacks. No link can have no queues. */
async function lacksKind({ context, call }: LinkRequests, kind: string): Promise<boolean> {
  const probe = context.links.do(call, "newlink", { linkinfo: { kind }, numTxQueues: 0 }, { create: true, excl: true });
  return await probe.then(() => false, (error) => isRefusal(error, "EOPNOTSUPP"));
}

function explainUnknownKind(kind: string): string {
  const meant = misspeltKind(kind);
  return meant ? `did you mean ${quote(meant)}?` : `the kernel may lack the module for ${kind} links`;
}

function joinVethPeer(own: LinkAttrsRequest, peer: LinkAttrsRequest): LinkAttrsRequest {
  return { ...own, linkinfo: { kind: own.linkinfo!.kind, data: { peer } } };
}

/** Resolves to the new link's message, if the kernel echoed it. An index that is taken is left to the kernel. */
async function create(
  requests: LinkRequests,
  wanted: LinkInput,
  request: LinkAttrsRequest,
  peer: LinkAttrsRequest | undefined,
): Promise<LinkAttrs | undefined> {
  const { context, call } = requests;
  // The echo goes to our port number in the namespace where the link is made, which there is someone else's.
  const flags = {
    create: true,
    excl: true,
    echo: wanted.netns === undefined && wanted.parentNamespaceId === undefined,
  };
  const { clash, joinPeer = joinVethPeer } = LINK_KINDS.get(wanted.kind) ?? {};
  const isWrapped = Boolean((request.linkinfo?.data as Wire | undefined)?.encapType);
  const advice = {
    ...isWrapped && { EINVAL: "wrapping in UDP needs the fou module to be loaded" },
    EADDRNOTAVAIL: "a MAC address must be unicast, and not zero",
    ...clash && { EBUSY: clash },
    ...peer && { EEXIST: "its name or its peer's is taken" },
    ...LINK_KINDS.get(wanted.kind)?.parent === "tunnel" &&
      { EEXIST: "its name is taken, or a tunnel has the same ends" },
  };
  let [ifiIndex, peerIndex] = [wanted.index, wanted.index && peer?.ifiIndex];
  for (;;) {
    const own = { ...request, ifiIndex };
    const whole = peer ? joinPeer(own, { ...peer, ifiIndex: peerIndex }) : own;
    try {
      const echoed = await context.links.do(call, "newlink", whole, flags, advice) as LinkAttrs | undefined;
      // A pair may have been made from its other end.
      return whole.ifname === own.ifname ? echoed : undefined;
    } catch (error) {
      if (isRefusal(error, "EOPNOTSUPP") && await lacksKind(requests, wanted.kind!)) {
        throw reword(error, call.attempt, { EOPNOTSUPP: explainUnknownKind(wanted.kind!) });
      }
      if (ifiIndex === undefined || !(isRefusal(error, "EEXIST") || isRefusal(error, "EBUSY"))) throw error;
      if (peerIndex === undefined) ifiIndex = undefined;
      peerIndex = undefined;
    }
  }
}

/** The request goes out even when the call's time is up, but the call does not wait for its answer then. */
export async function removeUnfinished({ context, call }: LinkRequests, index: number, cause: unknown): Promise<never> {
  try {
    await call.deadline.race(ignoreErrno("ENODEV", context.links.do(call.cleanup(), "dellink", { ifiIndex: index })));
  } catch (error) {
    if (!(cause instanceof UnansweredError && error instanceof UnansweredError && error.code !== "CLOSED")) {
      throw new PartialError(`${messageOf(cause)}; the unfinished link could not be removed`, ["name"], cause);
    }
  }
  throw cause;
}

/** A link with settings that the kernel may drop is read back in its namespace, which is entered before it is made. */
async function makeElsewhere(
  { context, call }: LinkRequests,
  { name, netns }: LinkInput,
  doubts: readonly Doubt[],
  make: (call: Call) => Promise<unknown>,
): Promise<void> {
  const options = { transport: context.connection.transport, netns };
  const connection = doubts.length > 0 &&
    await unlessUnrecorded(Connection.open(NETLINK_ROUTE, options, call.deadline), undefined);
  if (!connection) return void await make(call);
  try {
    await make(call);
    const there = new LinkRequests(new RouteContext(connection), call);
    const made = await unlessUnrecorded(there.get(name!), undefined);
    const dropped = made && findDropped(call, "newlink", doubts, readLink(made));
    if (dropped) await removeUnfinished(there, made.ifiIndex, dropped);
  } finally {
    await connection.close();
  }
}

/** The options for a second attempt, if `error` may be due to the others. What is lost then shows afterwards. */
function fewerOptions(kind: string, options: Values, error: unknown): Values | undefined {
  const code = error instanceof NlwasmError ? error.code : "";
  // The kernel may list a value that it worked out, and refuse to be told it. An older recording lacks newer options.
  const doubtful = code === "RECORDING"
    ? ["raw", ...LINK_KINDS.get(kind)?.unrecorded ?? []]
    : REFUSALS_OF_VALUES.includes(code)
    ? ["raw"]
    : [];
  if (!doubtful.some((key) => key in options)) return undefined;
  return Object.fromEntries(Object.entries(options).filter(([key]) => !doubtful.includes(key)));
}

/** Resolves to undefined for a link that is made in another namespace. */
export async function addLink(requests: LinkRequests, wanted: LinkInput): Promise<LinkAttrs | undefined> {
  const { context, call } = requests;
  const { name, netns, parentNamespaceId, txQueues, rxQueues } = wanted;
  const kind = LINK_KINDS.get(wanted.kind);
  // A new bond has no ports.
  const { activePort: _, ...options } = call.check(() => parseOptions(wanted.kind, wanted.options));
  call.check(() => checkNewLink(wanted, options));
  const { peer = isPaired(wanted.kind) && !isBare(wanted) ? {} : undefined, ...given } = options as {
    peer?: NewVethPeer;
  };

  await checkOrigin(requests, wanted);
  const unlisted = wanted.isListed && kind?.unlisted?.(options);
  if (unlisted) {
    requests.warn("options", `if it had ${unlisted}, which the kernel does not list, it comes back without`);
  }

  const details = await findDetails(requests, wanted, kind, given);
  warnOfPortState(requests, wanted, details.master);
  const parent = await findParent(requests, wanted);
  const optionsFor = (isLater: boolean) =>
    Object.fromEntries(
      Object.entries(details.options).filter(([key]) => isLater === Boolean(!netns && kind?.isSetAfterwards?.(key))),
    );
  const untyped = wanted.optionBytes && [{ type: IFLA_INFO_DATA, bytes: wanted.optionBytes, nested: true }];
  const linkinfoOf = (options: Values) => {
    if (isBare(wanted) && parent === undefined) return { kind: wanted.kind };
    const data = isBare(wanted) ? undefined : kind?.fields.write(kind.fields.withDefaults(options));
    return { kind: wanted.kind, data: kind?.parent === "tunnel" ? { ...data, link: parent } : data, $unknown: untyped };
  };
  const request: LinkAttrsRequest = {
    ...LINK_FIELDS.write({
      ...wanted,
      ...Object.fromEntries(SET_AFTERWARDS.map((key) => [key, undefined])),
      // The kernel checks these against what the new link can do only in a change.
      ...netns === undefined && Object.fromEntries(LATER_SETTINGS.map((key) => [key, undefined])),
      parentNamespaceId,
      mac: call.check(() => ownMac(wanted, details.master?.linkinfo?.kind === "bond")),
      up: netns === undefined ? undefined : wanted.up,
    }),
    link: kind?.parent === "tunnel" ? undefined : parent,
    linkinfo: linkinfoOf(optionsFor(false)),
  };
  // The kernel gives the peer as many queues as its sibling asks for, and fails if the peer has room for fewer.
  // A recording holds the peer as bytes, so its name and address stay first.
  const peerRequest = peer &&
    { ifname: peer.name, address: peer.mac, ...LINK_FIELDS.write({ ...peer, up: undefined, txQueues, rxQueues }) };
  const make = (making: Call) =>
    requests.inNamespace(netns, (place) =>
      requests.inNamespace(peer?.netns, (peerPlace) => {
        const placedPeer = peerRequest && { ...peerRequest, ...peerPlace };
        const send = (request: LinkAttrsRequest) =>
          create(new LinkRequests(context, making), wanted, { ...request, ...place }, placedPeer);
        return send(request).catch((error) => {
          const fewer = fewerOptions(wanted.kind!, optionsFor(false), error);
          if (!fewer) throw error;
          return send({ ...request, linkinfo: linkinfoOf(fewer) });
        });
      }));
  if (netns !== undefined && peer?.up) {
    return void await (await import("./elsewhere.ts")).addRaisedPair(requests, wanted, peer.netns, () => make(call));
  }
  if (netns !== undefined) return void await makeElsewhere(requests, wanted, doubtsAboutLink(wanted, details), make);

  async function finish(echoed: LinkAttrs | undefined, later: LinkRequests): Promise<LinkAttrs> {
    const index = (echoed ?? await later.get(name!)).ifiIndex;
    try {
      const made = await later.get(index);
      const steps = planChange(later, made, { ...wanted, mac: undefined }, { ...details, options: optionsFor(true) });
      for (const step of steps) await step.run();
      if (peer?.up) await (await import("./elsewhere.ts")).raisePeer(later, peer.netns, made.link!);
      const finished = steps.length > 0 || peer?.up ? await later.get(index) : made;
      const dropped = findDropped(call, "newlink", doubtsAboutLink(wanted, details), readLink(finished));
      if (dropped) throw dropped;
      return finished;
    } catch (error) {
      return await removeUnfinished(later, index, error);
    }
  }

  // The call has by then said that its outcome is unknown, so the link may come, but not half made.
  const finishLater = (making: Promise<LinkAttrs | undefined>, cleanup: Call) =>
    context.connection.keepOpenFor(making.then((echoed) => finish(echoed, new LinkRequests(context, cleanup))))
      .catch(() => {});
  return await finish(await call.begin(make, finishLater), requests);
}
