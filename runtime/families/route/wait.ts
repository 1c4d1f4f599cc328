// Waits until a link or an address is in some state.

import { matcher } from "../../base/equality.ts";
import { check, oneOf } from "../../base/input.ts";
import { type LinkReference, linkReference, splitPrefix } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { describeLink } from "../common/link-lookup.ts";
import { unlessUnrecorded } from "../common/recordings.ts";
import { ignoreErrno } from "../common/refusals.ts";
import type { Address, CheckedAddress } from "./address/fields.ts";
import type { RouteContext } from "./context.ts";
import type { NetworkEvent, WatchType } from "./events.ts";
import { LINK_FIELDS, OPER_STATES } from "./link/fields.ts";
import { LinkRequests } from "./link/requests.ts";
import type { Link, LinkCondition } from "./link/types.ts";
import { watchOn } from "./watch.ts";

const CONDITION = LINK_FIELDS.filter(["up", "carrier", "kind", "master", "mtu", "mac", "group"], {
  operState: oneOf(OPER_STATES),
});

const POLL_MS = 200;

/** Gives undefined if the time comes first. */
function until<T>(time: number, work: Promise<T>): Promise<T | undefined> {
  if (time === Infinity) return work;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), time - performance.now());
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * `events` began before the first look, so no change falls between the two. After an overrun it looks again, and also
 * at intervals while `mayBeSilent` says that the change may come with no event.
 */
async function lookUntil<Type extends WatchType, T>(
  { deadline }: Call,
  events: Subscription<NetworkEvent<Type>>,
  concerns: (event: NetworkEvent<Type>) => boolean,
  look: () => Promise<T | undefined>,
  mayBeSilent = () => false,
): Promise<T> {
  let next: ReturnType<typeof events.next> | undefined;
  for (let isPoll = false;;) {
    const found = await (isPoll ? unlessUnrecorded(look(), undefined) : look());
    if (found !== undefined) return found;
    const pollAt = mayBeSilent() ? performance.now() + POLL_MS : Infinity;
    for (;;) {
      deadline.check();
      const heard = await deadline.race(until(pollAt, next ??= events.next()));
      isPoll = !heard;
      if (!heard) break;
      next = undefined;
      const { done, value } = heard;
      if (done) throw deadline.closed();
      if (concerns(value) || value.type === "overrun") break;
    }
  }
}

export async function waitForLink(
  context: RouteContext,
  given: LinkReference,
  condition: LinkCondition,
  options: CallOptions | undefined,
  read: (requests: LinkRequests, link: LinkReference) => Promise<Link>,
): Promise<Link> {
  const reference = check("waiting for a link", given, linkReference, "link");
  const call = context.connection.call(`waiting for ${describeLink(reference)}`, options);
  const wanted = call.check(() => CONDITION(condition));
  const isMet = matcher({ ...wanted, master: await context.linkIndex(call, wanted.master) });
  const isIt = ({ index, name, altNames }: Link) => [index, name, ...altNames].includes(reference);
  await using events = await call.deadline.acquire(watchOn(context)("link"));
  let link: Link | undefined;
  const look = async () => {
    const reading = read(new LinkRequests(context, call), reference);
    // A name may yet come, but an index that is gone stays so.
    link = await (typeof reference === "string" ? ignoreErrno("ENODEV", reading) : reading);
    return link && isMet(link) ? link : undefined;
  };
  // The kernel announces neither a new group nor a new alternative name of a link that is down.
  const mayBeSilent = () => !link || (!link.up && wanted.group !== undefined);
  return await lookUntil(call, events, (event) => event.type === "link" && isIt(event.object), look, mayBeSilent);
}

interface AddressWork {
  add(): Promise<void>;
  find(): Promise<Address | undefined>;
  remove(): Promise<unknown>;
}

/** Adds an IPv6 address, and waits for the end of duplicate detection. A duplicate is removed again. */
export async function addUsable(context: RouteContext, call: Call, given: CheckedAddress, work: AddressWork) {
  const [local] = splitPrefix(given.address);
  let [isDuplicate, mayBeGone] = [false, false];
  const concerns = (event: NetworkEvent<"address">) => {
    mayBeGone ||= event.type === "overrun";
    if (event.type !== "address" || event.object.link !== given.link) return false;
    if (splitPrefix(event.object.address)[0] !== local) return false;
    isDuplicate ||= event.object.dadFailed;
    mayBeGone ||= event.action === "delete";
    return true;
  };
  const events = await call.deadline.acquire(watchOn(context)("address"));
  try {
    await work.add();
    await lookUntil(call, events, concerns, async () => {
      const found = await work.find();
      if (found?.dadFailed) await work.remove();
      if (found?.dadFailed || (!found && isDuplicate)) {
        throw call.refusal("newaddr", "EADDRINUSE", "another host on the link has this address, so it was removed");
      }
      // The kernel itself removes a duplicate that has a lifetime, and only its event tells why.
      if (!found && mayBeGone) throw call.refusal("newaddr", "EADDRNOTAVAIL", "it was removed before it could be used");
      return found && !found.tentative ? found : undefined;
    });
  } finally {
    await events.close();
  }
}
