// Links, as the state layer knows them.

import { quote } from "../../../../base/wording.ts";
import type { Wire } from "../../../../model/field.ts";
import { changeEach, type Resource, singleWrites } from "../../../../model/resource.ts";
import { Session } from "../../../../model/session.ts";
import type { Act, Change, LinkIndexes, Loss, Remaining } from "../../../../model/step.ts";
import { changeThrough, netOf, routePart } from "../../session.ts";
import { routesLost } from "../../sysctl/side-effects.ts";
import { cannotRestore, convergeLinks, findLinkNow, type LinkTarget, tryOnLink } from "./converge.ts";
import { isDeletionGroup } from "../delete.ts";
import { LINK_FIELDS } from "../fields.ts";
import { addRareKinds } from "../kinds/lookup.ts";
import * as rareKinds from "../kinds/rare/registry.ts";
import { childrenElsewhere, foreseeLinks, type LinkNote } from "./foresee.ts";
import { differingSettings, linkWithIndexes } from "./settings.ts";
import { beforeSysctls, restoreLinkSysctls } from "./sysctls.ts";
import type { Link, LinkChange } from "../types.ts";
import { restoreUntyped } from "./untyped.ts";

// Plans, snapshots and the mirror read a kind's fields where they cannot wait for it to be loaded.
addRareKinds(rareKinds);

/** As seen on the transport's host. */
const OWN_NAMESPACE = "/proc/thread-self/ns/net";
const MOST_CARRIER_WAITS = 30;
const CARRIER_WAIT_MS = 50;

/** The kernel acts on a change of carrier up to a second late. Asking about the link makes a recent kernel do it now. */
async function awaitCarrier(session: Session, indexes: readonly number[]): Promise<void> {
  const isLate = (link: Link | undefined) => link !== undefined && link.up && !link.carrier && link.operState === "up";
  for (const index of indexes) {
    for (let tries = 0; tries < MOST_CARRIER_WAITS && isLate(await findLinkNow(session, index)); tries++) {
      await new Promise((resolve) => setTimeout(resolve, CARRIER_WAIT_MS));
    }
  }
}

/** The settings in which the step may have changed a link that is still there. */
function expectedPaths(before: Link, after: Link, { expected, ifSpared }: LinkNote): string[] {
  // A deletion of many that is cut short leaves the links in its group.
  const settings = expected[before.index] ??
    [...ifSpared[before.index] ?? [], ...isDeletionGroup(after.group) ? ["group"] : []];
  return differingSettings(before, after).filter((path) => settings.includes(path.split(".")[0]!));
}

const settle: Resource<Link>["settle"] = async (session, { reaches: [reach], note, losses = [] }, outcome) => {
  const { expected, watched } = note as LinkNote;
  await awaitCarrier(session, watched);
  const changes: Change<Link>[] = [];
  for (const before of reach!.before) {
    const after = await findLinkNow(session, before.index);
    if (after ? expectedPaths(before, after, note as LinkNote).length > 0 : !expected[before.index]) {
      changes.push({ before, after });
    }
  }
  for (const [at, { name, kind }] of reach!.asked!.entries()) {
    const after = outcome?.results[at] as Link | undefined ?? await findLinkNow(session, name);
    if (after?.kind === kind) changes.push({ after });
  }
  // What seemed to sit on a deleted link may belong to a third namespace.
  const elsewhere = losses.filter(({ kind, isCheckedByUndo }) => kind === "links" && !isCheckedByUndo);
  const parents = new Map(reach!.before.map((link) => [link.index, link]));
  const alive = elsewhere.length > 0 ? await childrenElsewhere(session, parents) : [];
  const isAlive = (loss: Loss) =>
    alive.some(({ object, reason }) =>
      reason === loss.reason && (object as Link).index === (loss.object as Link).index
    );
  return { changes, losses: [...elsewhere.filter((loss) => !isAlive(loss)), ...await routesLost(session, losses)] };
};

/** Gives the link's index, if it was moved away and is now back. */
async function bringBack(
  session: Session,
  { netns, name, index }: NonNullable<LinkNote["sent"]>,
  oldName?: string,
): Promise<number | undefined> {
  await using there = await Session.open({ ...session.options, netns });
  const link = await findLinkNow(there, name);
  if (!link) return undefined;
  if (index === undefined) return void await netOf(there).links.delete(link);
  await netOf(there).links.set(link, { netns: session.options.netns ?? OWN_NAMESPACE, name: oldName });
  return (await netOf(session).links.get(oldName!)).index;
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

async function revert(
  session: Session,
  changes: readonly Change<Link>[],
  given: unknown,
  act: Act,
  indexes: LinkIndexes,
): Promise<Remaining[]> {
  const { sent, messages, sysctls } = given as LinkNote;
  const failures: Remaining[] = [];
  const targets: LinkTarget[] = [];
  const indexOf = (index: number) => indexes.get(index) ?? index;
  const moved = changes.find(({ before }) => before && before.index === sent?.index)?.before;
  const returned = sent && (moved || !sent.index) ? await bringBack(session, sent, moved?.name) : undefined;
  if (returned) indexes.set(moved!.index, returned);
  for (const { before, after } of changes) {
    const present = after && await findLinkNow(session, indexOf(after.index));
    if (!before) {
      const { failure } = present?.kind === after!.kind
        ? await tryOnLink(act, { action: "delete", objects: [present!.index] }, after!)
        : {};
      if (failure) failures.push(failure);
    } else if (!after) {
      const isBack = before === moved && returned !== undefined;
      // An earlier attempt at this undo, or another program, may have made it again.
      const namesake = isBack ? undefined : await findLinkNow(session, before.name);
      if (namesake && namesake.kind === before.kind) indexes.set(before.index, namesake.index);
      else {
        if (!isBack) indexes.delete(before.index);
        targets.push({ link: before, isMissing: !isBack });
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

export const LINKS: Resource<Link> = {
  name: "links",
  type: "link",
  fields: LINK_FIELDS,
  part: routePart("links", ["list", "get", "waitFor"], {
    ...singleWrites("links", "add", "delete"),
    deleteMany: (objects: unknown[]) => [{ kind: "links", action: "delete", objects }],
    set: (link: unknown, change: unknown) => [{ kind: "links", action: "set", objects: [link], change }],
  }),
  mirror: {
    columns: "index# name kind up? carrier? operState mtu# mac master# parent#",
    rowKey: ({ index }) => String(index),
  },
  describe: ({ name }) => `the link ${quote(name)}`,
  key: ({ index }) => String(index),
  withLinks: linkWithIndexes,
  list: (session) => netOf(session).links.list().toArray(),
  look: (session) => LINKS.list(session),
  foresee: foreseeLinks,
  settle,
  revert,
  change(session, step) {
    const { links } = netOf(session);
    if (step.action === "delete" && step.objects.length > 1) {
      return links.deleteMany(step.objects as Link[]).then(() => []);
    }
    if (step.action !== "set") return changeThrough(links, step);
    return changeEach(step.objects, (link) => links.set(link, step.change as LinkChange));
  },
};
