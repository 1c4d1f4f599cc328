// Brings links to what they were, for an undo or a snapshot.

import { BatchError, messageOf, NetlinkError, NlwasmError } from "../../../../base/errors.ts";
import { quote } from "../../../../base/wording.ts";
import type { LinkReference } from "../../../../model/addresses.ts";
import type { Values, Wire } from "../../../../model/field.ts";
import { lackedBy, pathsIn } from "../../../../model/rest.ts";
import { Session } from "../../../../model/session.ts";
import type { Act, LinkIndexes, Remaining, Step } from "../../../../model/step.ts";
import { ignoreErrno } from "../../../common/refusals.ts";
import { netOf } from "../../session.ts";
import type { Untyped } from "../kinds/definition.ts";
import { isPaired, peerOf } from "../kinds/veth.ts";
import { lossOfLink } from "./foresee.ts";
import { bareLink, changeTowards, linkSettings, linkWithIndexes } from "./settings.ts";
import type { Link } from "../types.ts";

/** A link as it was, under the indexes of that time. */
export interface LinkTarget {
  readonly link: Link;
  /** The settings to bring back. If left out, all of them. */
  readonly paths?: readonly string[] | undefined;
  readonly isMissing?: boolean | undefined;
}

/** Changing one link changes others, and a setting may appear only once another is back. */
const MOST_PASSES = 3;

export function findLinkNow(session: Session, link: LinkReference): Promise<Link | undefined> {
  return ignoreErrno("ENODEV", netOf(session).links.get(link));
}

/** Takes a step on one link. Gives its result, or what is left to do. */
export async function tryOnLink(
  act: Act,
  step: Omit<Step, "kind">,
  object: Link,
): Promise<{ result?: unknown; failure?: Remaining }> {
  try {
    return { result: (await act({ kind: "links", ...step }))[0] };
  } catch (error) {
    if (!(error instanceof BatchError)) throw error;
    return { failure: { action: step.action as "set", kind: "links", object, error: error.failures[0]!.error } };
  }
}

export function cannotRestore(link: Link, reason: string): Remaining {
  const error = new NlwasmError("IRREVERSIBLE", `the link ${quote(link.name)} ${reason}`);
  return { action: "add", kind: "links", object: link, error };
}

/** A link whose `raw` is refused is made without it. Setting `raw` is tried afterwards, which names what is missing. */
async function tryMaking(act: Act, bare: { options?: Values }, link: Link): ReturnType<typeof tryOnLink> {
  const add = (object: object) => tryOnLink(act, { action: "add", objects: [object] }, link);
  const { raw, ...options } = bare.options ?? {};
  const made = await add(bare);
  return raw && made.failure?.error instanceof NetlinkError ? await add({ ...bare, options }) : made;
}

/** The kernel's refusal of `raw` seldom says what it was about. */
function namingRaw(failure: Remaining, link: Link, options: Values | undefined, present: Link): Remaining {
  const lacked = options?.raw && lackedBy(options.raw as Wire, (present.options as Untyped | undefined)?.raw);
  if (!lacked || Object.keys(options).length > 1) return failure;
  const paths = pathsIn(lacked as Wire).map((path) => `options.raw.${path}`).join(", ");
  return { ...cannotRestore(link, `is without its setting ${paths} (${messageOf(failure.error)})`), action: "set" };
}

async function makeMissing(targets: readonly LinkTarget[], act: Act, indexes: LinkIndexes): Promise<Remaining[]> {
  const failures: Remaining[] = [];
  const missing = new Map(targets.filter(({ isMissing }) => isMissing).map(({ link }) => [link.index, link]));
  const all = targets.map(({ link }) => link);
  const make = async (link: Link): Promise<void> => {
    if (!missing.delete(link.index)) return;
    const parent = link.parentNamespaceId === undefined && missing.get(link.parent!);
    if (parent) await make(parent);
    const reason = lossOfLink(link);
    if (reason) return void failures.push(cannotRestore(link, reason));
    const peer = peerOf(link)?.index;
    const isOwn = (index: number) => index === link.index || index === peer;
    const bare = bareLink(
      linkWithIndexes(link, (index) => isOwn(index) ? index : indexes.get(index) ?? index),
      all.filter(({ master }) => master === link.index),
    );
    const { result, failure } = await tryMaking(act, bare, link);
    missing.delete(peer!);
    if (failure) return void failures.push(failure);
    const made = result as Link;
    indexes.set(link.index, made.index);
    if (peer) indexes.set(peer, peerOf(made)!.index);
  };
  for (const link of [...missing.values()]) await make(link);
  return failures;
}

/** A parent's MTU limits its children's, and a master follows its ports unless it is given settings of its own. */
function depthOf(link: Link, all: ReadonlyMap<number, Link>): number {
  const parent = link.parentNamespaceId === undefined && !isPaired(link.kind) ? all.get(link.parent!) : undefined;
  return parent ? depthOf(parent, all) + 2 : Number(link.kind === "bridge" || link.kind === "bond");
}

/** Records in `indexes` the links that are made. Gives what could not be done. */
export async function convergeLinks(
  session: Session,
  targets: readonly LinkTarget[],
  act: Act,
  indexes: LinkIndexes,
): Promise<Remaining[]> {
  const unmade = await makeMissing(targets, act, indexes);
  const all = new Map(targets.map(({ link }) => [link.index, link]));
  const isThere = ({ link, isMissing }: LinkTarget) => !isMissing || indexes.has(link.index);
  const ordered = targets.filter(isThere).sort((one, other) => depthOf(one.link, all) - depthOf(other.link, all));
  let failures: Remaining[] = [];
  for (let pass = 0, hasActed = true; hasActed && pass < MOST_PASSES; pass++) {
    [failures, hasActed] = [[], false];
    for (const { link, paths = [...linkSettings(link).keys()] } of ordered) {
      const wanted = linkWithIndexes(link, (index) => indexes.get(index) ?? index);
      const present = await findLinkNow(session, wanted.index);
      const change = present && changeTowards(wanted, present, paths);
      if (!change) continue;
      const set = (change: object) => tryOnLink(act, { action: "set", objects: [wanted.index], change }, link);
      if (change.master && wanted.port?.kind === "bond" && present.up) await set({ up: false });
      const { failure } = await set(change);
      // The other settings need not wait for the one that is refused.
      if (failure && Object.keys(change).length > 1) {
        for (const [key, value] of Object.entries(change)) if (!(await set({ [key]: value })).failure) hasActed = true;
      }
      if (failure) failures.push(namingRaw(failure, link, change.options as Values | undefined, present));
      else hasActed = true;
    }
  }
  return [...unmade, ...failures];
}
