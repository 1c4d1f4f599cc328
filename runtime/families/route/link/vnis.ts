// The VNIs of a VXLAN link that filters them. They are not in the link's message, and have requests of their own.

import rtLink from "../../../../specs/generated/rt-link.ts";
import { isSame } from "../../../base/equality.ts";
import { messageOf, NetlinkError, PartialError } from "../../../base/errors.ts";
import { familyOfText } from "../../../model/addresses.ts";
import { collect } from "../../common/family-client.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { joinVnis, type VniRange } from "./kinds/vxlan.ts";
import type { LinkRequests } from "./requests.ts";
import type { Link } from "./types.ts";

const AF_BRIDGE = 7;
const RANGES_IN_A_MESSAGE = 1000;

async function readVnis({ context, call }: LinkRequests, ifindex: number): Promise<VniRange[]> {
  const messages = await collect(
    call,
    () => context.client(rtLink).pages(call, "gettunnel", { family: AF_BRIDGE, ifindex }),
  );
  return joinVnis(
    messages.flatMap(({ entry = [] }) => entry).map(({ start = 0, end = start, group, group6 }) => {
      const remote = group ?? group6;
      return { start, end, ...remote && { remote } };
    }),
  );
}

export function filtersVnis(link: Link): boolean {
  return link.kind === "vxlan" && link.options?.vniFilter === true;
}

/** Completes a link for which `filtersVnis` holds. One that has been deleted meanwhile stays as it is. */
export async function describeVnis(requests: LinkRequests, link: Link): Promise<void> {
  const vnis = await unlessUnrecorded(ignoreErrno("ENODEV", readVnis(requests, link.index)), undefined);
  if (vnis) Object.assign(link.options!, { vnis });
}

/** The parts of `ranges` that `others` do not cover. Both are in order. */
function uncovered(ranges: readonly VniRange[], others: readonly VniRange[]): VniRange[] {
  const parts: VniRange[] = [];
  let at = 0;
  for (let { start, end } of ranges) {
    while (start <= end) {
      while (at < others.length && others[at]!.end < start) at++;
      const next = others[at] ?? { start: Infinity, end: Infinity };
      if (start < next.start) parts.push({ start, end: Math.min(end, next.start - 1) });
      start = next.end + 1;
    }
  }
  return parts;
}

/** A VNI that stays is never removed, so its traffic goes on. Adding one that is there changes its remote. */
export async function replaceVnis(requests: LinkRequests, ifindex: number, wanted: readonly VniRange[]): Promise<void> {
  const { context, call } = requests;
  const send = async (operation: "newtunnel" | "deltunnel", ranges: readonly VniRange[]) => {
    const entries = ranges.map(({ start, end, remote }) => ({
      start,
      end,
      ...remote && { [familyOfText(remote) === "ipv6" ? "group6" : "group"]: remote },
    }));
    for (let at = 0; at < entries.length; at += RANGES_IN_A_MESSAGE) {
      const request = { family: AF_BRIDGE, ifindex, entry: entries.slice(at, at + RANGES_IN_A_MESSAGE) };
      await context.client(rtLink).do(call.about(`${call.attempt}, options.vnis`), operation, request);
    }
  };
  const present = await readVnis(requests, ifindex);
  const textOf = ({ start, end, remote }: VniRange) => `${start} ${end} ${remote}`;
  const known = new Set(present.map(textOf));
  try {
    await send("newtunnel", wanted.filter((range) => !known.has(textOf(range))));
    await send("deltunnel", uncovered(present, wanted));
  } catch (error) {
    if (!(error instanceof NetlinkError)) throw error;
    if (isSame(await ignoreErrno("ENODEV", readVnis(requests, ifindex)) ?? present, present)) throw error;
    throw new PartialError(`${messageOf(error)}; already changed: some of options.vnis`, ["options"], error);
  }
}
