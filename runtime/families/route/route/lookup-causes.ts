// Why the kernel refused to route an IPv4 packet that comes in. Its errors do not tell a setting from a missing route.

import rtLink from "../../../../specs/generated/rt-link.ts";
import { NetlinkError } from "../../../base/errors.ts";
import { quote } from "../../../base/wording.ts";
import type { Call } from "../../../socket/call.ts";
import { reword } from "../../common/family-client.ts";
import { findLink } from "../../common/link-lookup.ts";
import { unlessRefused } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import type { Route } from "./types.ts";

/** Positions among a link's IPv4 settings. */
const [FORWARDING, RP_FILTER] = [0, 7];
const STRICT = 1;

export interface Arrival {
  readonly inputLink: number;
  readonly from: string | undefined;
  /** Looks up the route that an answer would take. */
  routeBack(): Promise<Route>;
}

async function causeOf(context: RouteContext, call: Call, code: string, arrival: Arrival): Promise<string | undefined> {
  const { inputLink, from } = arrival;
  if (from === undefined && code === "EINVAL") return "a packet that comes in needs a source: give from";
  const { ifname = "", afSpec } = await findLink(context.client(rtLink), call, inputLink);
  const settings = afSpec?.inet?.conf as ArrayLike<number> | undefined;
  if (code === "EHOSTUNREACH") {
    return settings?.[FORWARDING] === 0
      ? `forwarding is off on the link ${quote(ifname)}: see the sysctl net.ipv4.ip_forward`
      : undefined;
  }
  const back = await unlessRefused(arrival.routeBack());
  if (back?.type === "local") return `${from} is an address of this host: see the sysctl accept_local`;
  const host = context.connection.host(call.deadline);
  const forAll = await call.deadline.race(
    Promise.resolve(host.readSysctl?.(call.attempt, "net.ipv4.conf.all.rp_filter").catch(() => undefined)),
  );
  const mode = Math.max(settings?.[RP_FILTER] ?? 0, Number(forAll ?? 0));
  const leadsBack = back && (mode !== STRICT || (back.nexthops ?? [back]).some(({ link }) => link === inputLink));
  if (mode === 0 || leadsBack) return undefined;
  const fault = back ? `the route back to ${from} leaves by another link` : `there is no route back to ${from}`;
  return `rp_filter drops the packet on the link ${quote(ifname)}, as ${fault}`;
}

/** Gives the error, with its cause if that can be found. */
export async function explainArrival(
  context: RouteContext,
  call: Call,
  error: unknown,
  arrival: Arrival,
): Promise<unknown> {
  if (!(error instanceof NetlinkError) || !["EHOSTUNREACH", "EINVAL", "EXDEV"].includes(error.code)) return error;
  // The lookup's own error matters more than any that comes of explaining it.
  const cause = await causeOf(context, call, error.code, arrival).catch(() => undefined);
  return cause ? reword(error, call.attempt, { [error.code]: cause }) : error;
}
