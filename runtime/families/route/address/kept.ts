// Finds the settings of an address that the kernel acknowledged and dropped.

import rtAddr, { type AddrAttrs } from "../../../../specs/generated/rt-addr.ts";
import type { Advice } from "../../../base/errno.ts";
import type { NetlinkError } from "../../../base/errors.ts";
import { FAMILY_NUMBERS, splitPrefix } from "../../../model/addresses.ts";
import { type Doubt, findDropped } from "../../../model/kept.ts";
import type { Call } from "../../../socket/call.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { unlessRefused } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import { addressRequest, type CheckedAddress, readAddress } from "./fields.ts";

/**
 * Sends an address, and gives the error for what the kernel dropped. Every kernel echoes an IPv4 address, and can be
 * asked for an IPv6 one, so this takes no dump. The echo also tells these requests from the others in a recording.
 */
export async function sendDoubted(
  context: RouteContext,
  call: Call,
  given: CheckedAddress,
  doubts: readonly Doubt[],
  flags: RequestFlags,
  advice: Advice,
): Promise<NetlinkError | undefined> {
  const client = context.client(rtAddr);
  const send = (echo: boolean) => client.do(call, "newaddr", addressRequest(given), { ...flags, echo }, advice);
  const echoed = doubts.length === 0 ? null : await unlessUnrecorded(send(true), null);
  if (echoed === null) return void await send(false);
  const request = {
    ifaFamily: FAMILY_NUMBERS.ipv6,
    ifaIndex: given.link as number,
    local: splitPrefix(given.address)[0],
  };
  const message = given.family === "ipv4"
    ? echoed
    : await unlessRefused(client.get(call.cleanup(), "getaddr", request));
  // Another program may have deleted it already.
  return message ? findDropped(call, "newaddr", doubts, readAddress(message as AddrAttrs)) : undefined;
}
