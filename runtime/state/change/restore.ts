// Brings a source back to a snapshot, through the steps of a transaction.

import { check } from "../../base/input.ts";
import { flatMapInSlices, forEachInSlices, groupInSlices, mapInSlices, SHORT_SLICE_LENGTH } from "../../base/slices.ts";
import { quote } from "../../base/wording.ts";
import { convergeLinks, findLinkNow, tryOnLink } from "../../families/route/link/resource/converge.ts";
import { LINK_FIELDS } from "../../families/route/link/fields.ts";
import { lossOfLink } from "../../families/route/link/resource/foresee.ts";
import { stoppedState } from "../../families/route/link/kinds/bridge.ts";
import { identifyNamespace, misplacement } from "../../families/route/link/origin.ts";
import { stoppedPorts } from "../../families/route/link/resource/port-states.ts";
import { LINKS } from "../../families/route/link/resource/resource.ts";
import { hasSameMaking, linkWithIndexes } from "../../families/route/link/resource/settings.ts";
import {
  canWriteSysctls,
  type LinkSysctls,
  parseUnlistedSysctls,
  restoreLinkSysctls,
} from "../../families/route/link/resource/sysctls.ts";
import type { Link } from "../../families/route/link/types.ts";
import { splitHops } from "../../families/route/route/resource/hops.ts";
import { ROUTES } from "../../families/route/route/resource/resource.ts";
import type { Route } from "../../families/route/route/types.ts";
import { FILTERS, withoutRepeats } from "../../families/tc/filter/resource.ts";
import type { Filter } from "../../families/tc/filter/types.ts";
import { contextOf } from "../../families/route/session.ts";
import type { Values } from "../../model/field.ts";
import { ObjectSet } from "../../model/object-set.ts";
import { isEqual, mapLinks, type Resource } from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import type { Act, LinkIndexes, Remaining } from "../../model/step.ts";
import { RESOURCES } from "../registry.ts";
import type { Engine } from "./engine.ts";
import { describeLoss } from "./journal.ts";
import { type Configuration, refuseSnapshot } from "./snapshot.ts";
import { Ledger } from "./undo/ledger.ts";
import { Reconciler } from "./undo/reconciler.ts";

/** The kernel keeps one tunnel of these names in every namespace. */
const FALLBACK_TUNNEL = /^(gre|gretap|erspan|tunl|sit|ip_vti|ip6_vti|ip6tnl|ip6gre)0$/;
/** The field that shows that an object has a key, by the key's field. */
const SIGNS_OF_KEYS = { privateKey: "publicKey", presharedKey: "hasPresharedKey" };

/** Links are known by name. One that was renamed since is known by its index, kind and address. */
async function matchLinks(wanted: readonly Link[], present: readonly Link[]): Promise<LinkIndexes> {
  const names = new Set(wanted.map(({ name }) => name));
  const byName = new Map(present.map((link) => [link.name, link]));
  const renamed = new Map(
    present.filter(({ name }) => !names.has(name)).map((link) => [`${link.index} ${link.kind} ${link.mac}`, link]),
  );
  const pairs = new Map(wanted.flatMap((link) => {
    const found = byName.get(link.name) ?? renamed.get(`${link.index} ${link.kind} ${link.mac}`);
    return found ? [[link, found] as const] : [];
  }));
  const indexes = () => new Map([...pairs].map(([link, found]) => [link.index, found.index]));
  // A link goes with the one that it sits on, and a veth with its peer.
  for (let count = Infinity; pairs.size < count;) {
    count = pairs.size;
    const known = indexes();
    await forEachInSlices(pairs, ([link, found]) => {
      if (!hasSameMaking(linkWithIndexes(link, (index) => known.get(index) ?? -1), found)) pairs.delete(link);
    }, SHORT_SLICE_LENGTH);
  }
  return indexes();
}

/** Keys that the snapshot lacks are taken from what is there now. One that is nowhere cannot be restored. */
function withPresentKeys(resource: Resource, wanted: Values, present: Values | undefined): object {
  const filled = { ...wanted };
  for (const key of resource.fields.keysWhere(({ role }) => role === "secret")) {
    if (!wanted[SIGNS_OF_KEYS[key as "privateKey"]] || wanted[key] !== undefined) continue;
    if (present?.[key] === undefined || present.publicKey !== wanted.publicKey) {
      refuseSnapshot(`it lacks a ${key} that is gone; take it with { secrets: true }`);
    }
    filled[key] = present[key];
  }
  return filled;
}

/** An older snapshot has the hops of an IPv6 route as one, and a shared block's filters once for each link. */
async function objectsOf(resource: Resource, configuration: Configuration): Promise<object[]> {
  const objects = configuration[resource.name]!;
  if (resource === FILTERS as unknown) return withoutRepeats(objects as Filter[]);
  return resource === ROUTES as unknown ? await flatMapInSlices(objects as Route[], splitHops) : objects;
}

/** Refuses what could not be made, and fills in the keys. Links that are not there yet have negative indexes. */
async function checked(
  session: Session,
  resource: Resource,
  configuration: Configuration,
  indexes: LinkIndexes,
): Promise<object[]> {
  const links = new Set((configuration.links as Link[]).map(({ index }) => index));
  const present = await ObjectSet.inSlices(resource, await resource.list(session));
  const hasSecrets = resource.fields.keysWhere(({ role }) => role === "secret").length > 0;
  return await mapInSlices(await objectsOf(resource, configuration), (object, at) => {
    const place = `${resource.name}[${at}]`;
    const here = mapLinks(
      resource,
      object,
      (index) =>
        links.has(index)
          ? indexes.get(index) ?? -index
          : refuseSnapshot(`${place} is on the link ${index}, which it does not have`),
    );
    const found = present.find(here);
    if (found && isEqual(resource, here, found, true) && !hasSecrets) return object;
    const reason = resource.lossOf?.(object);
    if (reason) refuseSnapshot(describeLoss({ kind: resource.name, object, reason }));
    check("restoring a snapshot", object, resource.fields.parse, place);
    return hasSecrets ? withPresentKeys(resource, object as Values, found as Values | undefined) : object;
  });
}

async function checkLinks(session: Session, wanted: readonly Link[], indexes: LinkIndexes): Promise<void> {
  const here = wanted.some(({ listedIn }) => listedIn)
    ? await identifyNamespace(contextOf(session), session.connection.call("restoring a snapshot", undefined))
    : undefined;
  const all = new Set(wanted.map(({ index }) => index));
  wanted.forEach((link, at) => {
    const reason = indexes.has(link.index) ? undefined : lossOfLink(link) ?? misplacement(link, here);
    if (reason) refuseSnapshot(`the link ${quote(link.name)} is not here, and cannot be made, as it ${reason}`);
    if (link.master !== undefined && !all.has(link.master)) {
      refuseSnapshot(`links[${at}] has a master that it does not have`);
    }
  });
}

async function restoreLinks(
  engine: Engine,
  wanted: readonly Link[],
  present: readonly Link[],
  indexes: LinkIndexes,
  act: Act,
): Promise<Remaining[]> {
  const failures: Remaining[] = [];
  const kept = new Set(indexes.values());
  for (
    const link of present.filter(({ index, kind, name }) => kind && !kept.has(index) && !FALLBACK_TUNNEL.test(name))
  ) {
    // It may have gone with another.
    if (!await findLinkNow(engine.session, link.index)) continue;
    const { failure } = await tryOnLink(act, { action: "delete", objects: [link.index] }, link);
    if (failure) failures.push(failure);
  }
  const targets = wanted.map((link) => ({ link, isMissing: !indexes.has(link.index) }));
  for (const { link } of targets.filter(({ link, isMissing }) => isMissing && link.kind === "macsec")) {
    engine.session.warn("restore", `the link ${quote(link.name)} is made with no MACsec keys, as no snapshot has them`);
  }
  return [...failures, ...await convergeLinks(engine.session, targets, act, indexes)];
}

/** No step sets a port's state, so a restore could not take it back. */
async function warnOfPortStates(session: Session, wanted: readonly Link[], indexes: LinkIndexes): Promise<void> {
  for (const link of stoppedPorts(wanted)) {
    const [state, present] = [stoppedState(link), await findLinkNow(session, indexes.get(link.index)!)];
    if (present && stoppedState(present) !== state) {
      session.warn("restore", `the port ${quote(link.name)} was ${state}, and that state is not restored`);
    }
  }
}

/** A sysctl that this host lacks or cannot write gets a warning, as the rest of the snapshot is still of use. */
async function restoreSysctls({ session, tx }: Engine, wanted: ReadonlyMap<string, LinkSysctls>): Promise<void> {
  const lacked: string[] = [];
  const write = async (values: LinkSysctls) => await canWriteSysctls(session) && await tx.sysctl.set(values);
  for (const [link, sysctls] of wanted) lacked.push(...await restoreLinkSysctls(session, link, sysctls, write));
  if (lacked.length === 0) return;
  const more = lacked.length > 1 ? `, and ${lacked.length - 1} more,` : "";
  session.warn(
    "restore",
    `the sysctl ${quote(lacked[0]!)}${more} is missing here or cannot be written, and was left out`,
  );
}

function withLaterFields(resource: Resource, wanted: object, present: object | undefined): object {
  const known = Object.keys(resource.laterFields!).filter((key) => present && key in present);
  return { ...Object.fromEntries(known.map((key) => [key, (present as Values)[key]])), ...wanted };
}

/** The kernel may have spelled a value otherwise than it was written, so a later pass looks only for what is missing or extra. */
async function fillLedger(
  session: Session,
  ledger: Ledger,
  stored: readonly object[],
  isFirstPass: boolean,
): Promise<void> {
  const { resource } = ledger;
  const now = await ObjectSet.inSlices(resource, await resource.list(session));
  const wanted = resource.laterFields
    ? await mapInSlices(stored, (object) => withLaterFields(resource, object, now.find(object)))
    : stored;
  const old = await ObjectSet.inSlices(resource, wanted);
  await forEachInSlices((await mapInSlices(now, (found) => found)).reverse(), (found) => {
    const before = old.find(found);
    if (before ? isFirstPass && !isEqual(resource, before, found) : !resource.isManaged?.(found)) {
      ledger.addEarlier({ before, after: found });
    }
  });
  await forEachInSlices(wanted, (before) => now.find(before) || ledger.addEarlier({ before }));
  // What is here already is no newcomer of another program.
  await forEachInSlices(ledger.lost, (before) => now.at(before).forEach((found) => ledger.seen.add(found)));
  if (!resource.queue) return;
  const ordered = wanted.filter((object) => !resource.isAutomatic?.(object));
  await forEachInSlices((await groupInSlices(ordered, resource.queue)).values(), (queue) => {
    if (queue.length < 2) return;
    ledger.addQueue(queue, true);
    for (const member of queue) ledger.moved.add(member);
  });
}

/** Gives what could not be done. A snapshot that does not fit is refused before any change. */
export async function restoreConfiguration(engine: Engine, configuration: Configuration): Promise<Remaining[]> {
  const { session } = engine;
  const stored = configuration.links as (Link & { sysctls?: unknown })[];
  const links = stored.map(({ sysctls: _, ...link }) => link as Link);
  const sysctls = new Map(stored.map(({ name, sysctls = {} }, at) => [
    name,
    check("restoring a snapshot", sysctls, parseUnlistedSysctls, `links[${at}].sysctls`),
  ]));
  const identifier = LINK_FIELDS.identifier(["index", "name"]);
  await forEachInSlices(links, (link, at) => check("restoring a snapshot", link, identifier, `links[${at}]`));
  const present = await LINKS.list(session);
  const indexes = await matchLinks(links, present);
  await checkLinks(session, links, indexes);
  // A kind that is newer than the snapshot is left alone.
  const resources = RESOURCES.filter(({ name, revert }) => !revert && name in configuration);
  const wanted = new Map<Resource, object[]>();
  for (const resource of resources) wanted.set(resource, await checked(session, resource, configuration, indexes));

  const failures = await restoreLinks(engine, links, present, indexes, engine.act);
  if (failures.length > 0) return failures;
  await warnOfPortStates(session, links, indexes);
  await restoreSysctls(engine, sysctls);
  const pass = async (isFirstPass: boolean) => {
    const reconciler = new Reconciler(session, engine.act);
    for (const [resource, objects] of wanted) {
      const here = await mapInSlices(objects, (object) => mapLinks(resource, object, (index) => indexes.get(index)!));
      await fillLedger(session, reconciler.ledgerOf(resource.name)!, here, isFirstPass);
    }
    return await reconciler.finish();
  };
  // The second pass is for what the kernel took along in the first. A setting that the first could not change stays failed.
  return [...(await pass(true)).filter(({ action }) => action === "set"), ...await pass(false)];
}
