// Takes back one step on links.

import type { Wire } from "../../../../model/field.ts";
import { Session } from "../../../../model/session.ts";
import type { Act, Change, LinkIndexes, Remaining } from "../../../../model/step.ts";
import { netOf } from "../../session.ts";
import { isDeletionGroup } from "../delete.ts";
import { stoppedState } from "../kinds/bridge.ts";
import type { Link } from "../types.ts";
import { addressesOn, bystandersOf, warnOfBystanders } from "./bystanders.ts";
import { cannotRestore, convergeLinks, findLinkNow, type LinkTarget, tryOnLink } from "./converge.ts";
import type { LinkNote } from "./foresee.ts";
import { findSent, ownNamespace, type SentLink } from "./other-namespaces.ts";
import { restorePortState } from "./port-states.ts";
import { differingSettings, hasSameIdentity, hasSameMaking, linkWithIndexes } from "./settings.ts";
import { beforeSysctls, restoreLinkSysctls } from "./sysctls.ts";
import { restoreUntyped } from "./untyped.ts";

/** Stands for a link that did not come back, and whose index another has taken. */
const NO_SUCH_LINK = 0x7fffffff;

/** The settings in which the step may have changed a link that is still there. */
export function expectedPaths(before: Link, after: Link, { expected, ifSpared }: LinkNote): string[] {
  // A deletion of many that is cut short leaves the links in its group.
  const settings = expected[before.index] ??
    [...ifSpared[before.index] ?? [], ...isDeletionGroup(after.group) ? ["group"] : []];
  return differingSettings(before, after, settings);
}

/** Gives the link's index, if it was moved away and is now back. One that was made there is deleted. */
async function bringBack(session: Session, sent: SentLink, moved?: Link): Promise<number | undefined> {
  await using there = await Session.open({ ...session.options, netns: sent.netns });
  const link = await findSent(there, sent, moved);
  if (!link) return undefined;
  const bystanders = [...await addressesOn(there, link.index), ...moved ? [] : await bystandersOf(there, link)];
  const { links } = netOf(there);
  await (moved ? links.set(link, { netns: ownNamespace(session), name: moved.name }) : links.delete(link));
  warnOfBystanders(session, bystanders);
  return moved && (await netOf(session).links.get(moved.name)).index;
}

async function deleteMade(session: Session, act: Act, made: Link, present: Link): Promise<Remaining[]> {
  const bystanders = await bystandersOf(session, present);
  const { failure } = await tryOnLink(act, { action: "delete", objects: [present.index] }, made);
  if (!failure) warnOfBystanders(session, bystanders);
  return failure ? [failure] : [];
}

/** The indexes of the links that an earlier attempt at this undo has made again. Other namesakes are not ours. */
async function findRemade(session: Session, gone: readonly Link[], indexes: LinkIndexes): Promise<LinkIndexes> {
  const namesakes = new Map<Link, Link>();
  for (const link of gone) {
    const namesake = await findLinkNow(session, link.name);
    if (namesake && hasSameIdentity(link, namesake)) namesakes.set(link, namesake);
  }
  const found = new Map([...namesakes].map(([link, { index }]) => [link.index, index]));
  const indexOf = (index: number) => found.get(index) ?? indexes.get(index) ?? index;
  const remade = [...namesakes].filter(([link, namesake]) => hasSameMaking(linkWithIndexes(link, indexOf), namesake));
  return new Map(remade.map(([link, { index }]) => [link.index, index]));
}

async function restorePortStates(session: Session, stopped: readonly Link[], indexes: LinkIndexes) {
  const failures: Remaining[] = [];
  for (const link of stopped) {
    const state = stoppedState(link)!;
    if (await restorePortState(session, indexes.get(link.index) ?? link.index, state)) continue;
    failures.push({ ...cannotRestore(link, `is back without its port's state, ${state}`), action: "set" });
  }
  return failures;
}

/** The IPv6 settings, and those with no field, that are not as they were. */
async function unrestored(
  session: Session,
  { link, paths }: LinkTarget,
  index: number,
  message?: object,
): Promise<string[]> {
  const present = await findLinkNow(session, index);
  if (!present?.ipv6 && !message) return [];
  const isLost = (path: string) =>
    // `message` has the other sysctls one by one.
    path.startsWith("ipv6.") && !(message && path === "ipv6.otherSysctls") && (paths?.includes(path) ?? true) &&
    (path !== "ipv6.mtu" || link.ipv6!.mtu !== link.mtu);
  const lost = present?.ipv6 ? differingSettings(link, present).filter(isLost) : [];
  return present && message ? [...lost, ...await restoreUntyped(session, index, message as Wire)] : lost;
}

/** A link that stayed has lost only what IPv6 had of it, and any other difference is another program's. */
function resetPart({ paths }: LinkTarget, message: object | undefined): object | undefined {
  return message && paths
    ? Object.fromEntries(Object.entries(message).filter(([key]) => /^ipv6 /i.test(key)))
    : message;
}

export async function revertLinks(
  session: Session,
  changes: readonly Change<Link>[],
  given: unknown,
  act: Act,
  indexes: LinkIndexes,
): Promise<Remaining[]> {
  const { sent, messages, sysctls, stopped = [] } = given as LinkNote;
  const failures: Remaining[] = [];
  const targets: LinkTarget[] = [];
  const indexOf = (index: number) => indexes.get(index) ?? index;
  const moved = changes.find(({ before }) => before && before.index === sent?.index)?.before;
  const returned = sent && (moved || !sent.index) ? await bringBack(session, sent, moved) : undefined;
  if (returned) indexes.set(moved!.index, returned);
  const gone = changes.flatMap(({ before, after }) => after || (before === moved && returned) ? [] : before!);
  const remade = await findRemade(session, gone, indexes);
  for (const { before, after } of changes) {
    const present = after && await findLinkNow(session, indexOf(after.index));
    if (!before) {
      if (present && present.kind === after!.kind) failures.push(...await deleteMade(session, act, after!, present));
    } else if (!after) {
      if (before === moved && returned) targets.push({ link: before });
      else if (remade.has(before.index)) {
        indexes.set(before.index, remade.get(before.index)!);
        // One with no kind is a Wi-Fi interface, which nl80211 has just made bare.
        if (before.kind === undefined) targets.push({ link: before });
      } else {
        indexes.delete(before.index);
        // It may live on in a third namespace, so another is not made.
        if (before === moved) failures.push(cannotRestore(before, "has left the namespace that it was moved to"));
        else targets.push({ link: before, isMissing: true });
      }
    } else if (present) {
      // A setting that another program has changed since stays as it is. A port's settings come and go with its master.
      const theirs = differingSettings(linkWithIndexes(after, indexOf), present);
      const follows = (path: string) => ["mac", "mtu"].includes(path) && after.mac === "00:00:00:00:00:00";
      targets.push({
        link: before,
        paths: expectedPaths(before, after, given as LinkNote).filter((path) =>
          !theirs.includes(path) || follows(path)
        ),
      });
    }
  }
  const first = targets.map((target) => ({
    ...target,
    link: beforeSysctls(target.link, sysctls?.[target.link.index]),
  }));
  failures.push(...await convergeLinks(session, first, act, indexes));
  for (const { index } of gone) {
    if (!indexes.has(index) && await findLinkNow(session, index)) indexes.set(index, NO_SUCH_LINK);
  }
  failures.push(...await restorePortStates(session, stopped, indexes));
  for (
    const target of targets.filter(({ link }) => !failures.some(({ object }) => (object as Link).index === link.index))
  ) {
    const { link } = target;
    const own = sysctls?.[link.index];
    const name = own && (await findLinkNow(session, indexOf(link.index)))?.name;
    const refused = name ? await restoreLinkSysctls(session, name, own) : [];
    const others = await unrestored(session, target, indexOf(link.index), resetPart(target, messages?.[link.index]));
    const lost = [...refused, ...others];
    if (lost.length > 0) {
      failures.push({ ...cannotRestore(link, `is back without its setting ${lost.join(", ")}`), action: "set" });
    }
  }
  return failures;
}
