// Makes tun and tap links through the transport's host, and opens them.

import type { LinkAttrs } from "../../../../specs/generated/rt-link.ts";
import { PartialError } from "../../../base/errors.ts";
import { check, refuse, refuseAny } from "../../../base/input.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import type { Call } from "../../../socket/call.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { hostCall, type TunRequest } from "../../../transport/transport.ts";
import { describeLink } from "../../common/link-lookup.ts";
import type { RouteContext } from "../context.ts";
import { removeUnfinished } from "./add.ts";
import { changeLink, type LinkInput, linkInput } from "./change.ts";
import { visit } from "./elsewhere.ts";
import { readLink } from "./fields.ts";
import { loadKinds, parseOptions } from "./kinds/lookup.ts";
import { TUN_MODES, type TunOptions } from "./kinds/tun.ts";
import { LinkRequests } from "./requests.ts";
import type { NewTun, Tun } from "./types.ts";

const IFF_MULTI_QUEUE = 0x100;
const IFF_NO_PI = 0x1000;
const IFF_VNET_HDR = 0x4000;

function flagsOf({ mode = "tun", packetInfo, vnetHeader, multiQueue }: Partial<TunOptions>): number {
  return TUN_MODES[mode] | (packetInfo ? 0 : IFF_NO_PI) | (vnetHeader ? IFF_VNET_HDR : 0) |
    (multiQueue ? IFF_MULTI_QUEUE : 0);
}

/** Throws `Invalid`. `isHeld` says whether the caller gets a descriptor. */
function requestFor(wanted: LinkInput, isHeld: boolean): TunRequest {
  const options = parseOptions("tun", wanted.options) as Partial<TunOptions>;
  const { owner, group, persistent: isPersistent = !isHeld } = options;
  if (wanted.isListed && !wanted.options) {
    refuse("options", "is missing, so this tun would come back without its settings");
  }
  if (!isHeld && !isPersistent) refuse("options.persistent", "is false, so the link would go at once; use openTun");
  if (options.raw) refuse("options.raw", "would be lost, as a tun is not made over netlink; leave it out");
  if (options.mode !== "tap") refuseAny(wanted, ["mac"], "is only for the mode tap");
  refuseAny(wanted, ["parent", "parentNamespaceId", "optionBytes"], "is not for a tun");
  refuseAny(wanted, ["xdpProgramId"], "would be lost, as a program cannot be attached by its id; leave it out");
  if (!wanted.isListed) refuseAny(wanted, ["txQueues", "rxQueues"], "is not for a tun; see options.multiQueue");
  return { name: wanted.name!, flags: flagsOf(options), isNew: true, isPersistent, index: wanted.index, owner, group };
}

/** Gives a new link its other settings, or else removes it. */
async function finish(requests: LinkRequests, wanted: LinkInput): Promise<LinkAttrs> {
  const { options: _options, netns: _netns, txQueues: _tx, rxQueues: _rx, ...settings } = wanted;
  const made = await new LinkRequests(requests.context, requests.call.cleanup()).get(wanted.name!);
  try {
    await changeLink(requests, made, settings);
    return await requests.get(made.ifiIndex);
  } catch (error) {
    return await removeUnfinished(requests, made.ifiIndex, error instanceof PartialError ? error.cause : error);
  }
}

/** Resolves to undefined for a link that is made in another namespace. */
export async function addTun(here: LinkRequests, wanted: LinkInput): Promise<LinkAttrs | undefined> {
  const request = here.call.check(() => requestFor(wanted, false));
  const made = await visit(here, wanted.netns, async (requests) => {
    const { context, call } = requests;
    const make = ({ deadline, attempt }: Call) => {
      const add = hostCall(context.connection.host(deadline), "addTun", attempt);
      deadline.noteSent();
      return deadline.race(add(attempt, request));
    };
    const finishLater = (making: Promise<void>, cleanup: Call) =>
      context.connection.keepOpenFor(making.then(() => finish(new LinkRequests(context, cleanup), wanted))).catch(
        () => {},
      );
    await call.begin(make, finishLater);
    return await finish(requests, wanted);
  });
  return wanted.netns === undefined ? made : undefined;
}

function parseNewTun(value: unknown): LinkInput {
  const wanted = linkInput(value);
  if (!wanted.name) refuse("name", "is required");
  if ((wanted.kind ?? "tun") !== "tun") refuse("kind", "must be tun");
  refuseAny(wanted, ["netns"], "cannot be given here; use a handle in that namespace");
  return wanted;
}

export async function openTun(
  context: RouteContext,
  link: LinkReference | NewTun,
  options?: CallOptions,
): Promise<Tun> {
  await loadKinds();
  const wanted = typeof link === "object" ? check("opening a tun", link, parseNewTun) : undefined;
  const reference = wanted?.name ?? check("opening a tun", link, linkReference, "link");
  const call = context.connection.call(`opening ${describeLink(reference)}`, options);
  const requests = new LinkRequests(context, call);
  const open = hostCall(context.connection.host(call.deadline), "openTun", call.attempt);
  const present = wanted ? undefined : readLink(await requests.get(reference))!;
  if (present && present.kind !== "tun") throw call.refusal("TUNSETIFF", "EINVAL", "it is not a tun or a tap");
  // Opening a link gives it the descriptor's flags, so these are the ones that it has.
  const request = present
    ? { name: present.name, flags: flagsOf(present.options as TunOptions), isNew: false, isPersistent: false }
    : call.check(() => requestFor(wanted!, true));
  const file = await open(call.attempt, request);
  let isOpen = true;
  const close = () => {
    if (isOpen) file.close();
    isOpen = false;
    return Promise.resolve();
  };
  try {
    // By index: had the link gone meanwhile, the kernel would have made another of its name.
    const opened = present ? await requests.get(present.index) : await finish(requests, wanted!);
    return { fd: file.fd, link: readLink(opened)!, close, [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}
