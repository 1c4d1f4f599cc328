// A card's settings, as the state layer knows them.

import { BatchError, NlwasmError, UnansweredError } from "../../base/errors.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { FieldTable } from "../../model/field-table.ts";
import { key, linkField, required, type Values } from "../../model/field.ts";
import { changeEach, type Part, type Resource, type Undoable } from "../../model/resource.ts";
import type { Session } from "../../model/session.ts";
import type { Loss, Remaining, Step } from "../../model/step.ts";
import { describeLink } from "../common/link-lookup.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { foreseeLostCarrier } from "../route/link/resource/foresee.ts";
import { readCard, readGroup } from "./cards.ts";
import { change, earlierValues, prepare, type Prepared, restore } from "./change.ts";
import { callOn, ethtoolOn, openContext } from "./handle.ts";
import {
  type Card,
  type Flat,
  flatten,
  type Group,
  GROUPS,
  groupsOf,
  isSameSetting,
  isSpeed,
  nest,
  only,
  settingsOn,
  settingsRows,
} from "./settings.ts";
import type { LinkSettings } from "./types.ts";

/** Some settings of one link. */
type OnLink = Values & { link: number };

const KIND = "ethtool";
const READING = "reading the settings";
const CHANGING = "changing the settings";
/** Many drivers restart the card for these. */
const RESTARTING: readonly Group[] = ["links", "rings", "channels", "pause"];

const opening = (session: Session) => session.own(openContext(session.options));
const contextOf = (session: Session) => session.use(opening);
const handleOn = (session: Session) => contextOf(session).then(ethtoolOn);

export async function cardOn(session: Session, link: LinkReference, groups: readonly Group[]): Promise<Card> {
  const context = await contextOf(session);
  return await readCard(context, callOn(context, READING, link), link, groups);
}

/** What a `set` of the part of this name changes, as the `set` of the whole takes it. */
export function settingsIn(part: string, given: unknown): unknown {
  const group = part.slice(KIND.length + 1);
  return group === "" || group === "links" ? given : { [group]: given ?? null };
}

function partOf(group?: Group | "stats" | "drivers"): Part {
  const name = group ? `${KIND}.${group}` : KIND;
  const isReadOnly = group === "stats" || group === "drivers";
  const set = (link: unknown, given: unknown): Step[] => [
    { kind: KIND, action: "set", objects: [link], change: settingsIn(name, given) },
  ];
  return {
    name,
    path: name,
    methods: (session) => session.use(handleOn).then((handle) => group ? handle[group] : handle),
    reads: !group || isReadOnly || group === "features" ? ["get"] : ["get", "list"],
    writes: isReadOnly ? {} : { set },
  };
}

/** A `set` has the user's settings as its change. A `replace` has earlier ones, which are written as they are. */
async function prepareStep(session: Session, { action, objects, change }: Step): Promise<Prepared> {
  const [context, link] = [await contextOf(session), objects[0] as LinkReference];
  if (action === "set") return await prepare(context, callOn(context, CHANGING, link), link, change);
  const changes = flatten(change as Values);
  return { card: await cardOn(session, link, groupsOf(changes)), changes };
}

/** Undefined once the link is gone. */
async function settingsNow(session: Session, link: number, like: Flat): Promise<Flat | undefined> {
  const card = await ignoreErrno("ENODEV", cardOn(session, link, groupsOf(like)));
  return card && settingsOn(card, "requested");
}

/** A virtual card, which has no link modes, can be set to an unknown speed again. */
function lossesOf({ link, name, groups }: Card, changes: Flat): Loss[] {
  const { autonegotiation, speedMbps, supported = [] } = (groups.links ?? {}) as Partial<LinkSettings>;
  const isHidden = autonegotiation === false && speedMbps === undefined && supported.length > 0;
  if (!isHidden || !groupsOf(changes).includes("links")) return [];
  return [{
    kind: KIND,
    object: { link, name },
    reason: "has a forced speed that it does not tell with no connection",
  }];
}

function split(object: OnLink): [number, Flat] {
  const { link, ...settings } = object;
  return [link, flatten(settings)];
}

/** None where the kernel, or a recording of one, has no ethtool. */
async function featuresOf(session: Session, links: Iterable<number>): Promise<OnLink[]> {
  const all: OnLink[] = [];
  try {
    for (const link of links) {
      const features = await ignoreErrno(
        "ENODEV",
        readGroup(await contextOf(session), callOn(await contextOf(session), READING, link), "features", link),
      );
      if (features) all.push({ link, ...nest(settingsOn({ link, name: "", groups: { features } }, "requested")) });
    }
  } catch (error) {
    if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
  }
  return all;
}

export const ETHTOOL: Undoable<OnLink> & Pick<Resource<OnLink>, "change"> = {
  name: KIND,
  type: KIND,
  fields: new FieldTable<unknown, Values>(() => ({ ...settingsRows(), link: key(required(linkField("devIndex"))) })),
  part: partOf(),
  innerParts: [...GROUPS, "stats" as const, "drivers" as const].map(partOf),
  describe: ({ link, name }) => `the card of ${describeLink(name as string | undefined ?? link)}`,
  key: ({ link }) => String(link),
  async foresee(session, step, impact) {
    const { card, changes } = await prepareStep(session, step);
    if (groupsOf(changes).some((group) => RESTARTING.includes(group))) {
      await foreseeLostCarrier(session, card.link, impact);
    }
    const before = [{ link: card.link, ...nest(settingsOn(card, "requested")) }];
    return { reaches: [{ before }], losses: lossesOf(card, changes), note: changes };
  },
  // A link that an undo makes again starts with its driver's features.
  dependents: async (session, { deleted }) =>
    deleted.size > 0 ? { reaches: [], note: await featuresOf(session, deleted) } : undefined,
  async settle(session, { reaches: [reach], note }) {
    if (Array.isArray(note)) return { changes: note.map((before: OnLink) => ({ before })) };
    const [[link, before], asked] = [split(reach!.before[0]!), note as Flat];
    const now = await settingsNow(session, link, asked);
    if (!now) return { changes: [] };
    const earlier = earlierValues(only(before, (path) => path in now), now, asked);
    // The speed is not known until the link is up again.
    const made = Object.keys(earlier).map((path) => [path, now[path] ?? asked[path] ?? null]);
    return { changes: [{ before: { link, ...nest(earlier) }, after: { link, ...nest(Object.fromEntries(made)) } }] };
  },
  /** What another program has set since stays. */
  async revert(session, changes, _note, act, indexes) {
    const remaining: Remaining[] = [];
    for (const { before, after } of changes) {
      const [[old, earlier], [, made]] = [split(before!), split(after ?? before!)];
      // A deleted link that did not come back has no index, and another link may have its old one.
      const link = indexes.get(old) ?? (after && old);
      if (link === undefined) continue;
      const now = await settingsNow(session, link, earlier);
      const isOurs = (path: string) =>
        after
          ? isSameSetting(now![path], made[path]) || (isSpeed(path) && (now![path] === null || now!.autonegotiation))
          : path in now! && !isSameSetting(now![path], earlier[path]);
      const settings = now ? nest(only(earlier, isOurs)) : {};
      if (Object.keys(settings).length === 0) continue;
      await act({ kind: KIND, action: "replace", objects: [link], change: settings }).catch((error) => {
        if (!(error instanceof BatchError)) throw error;
        remaining.push({ action: "set", kind: KIND, object: { link, ...settings }, error: error.failures[0]!.error });
      });
    }
    return remaining;
  },
  async change(session, { action, objects, change: settings }) {
    const context = await contextOf(session);
    return await changeEach(objects, (link: LinkReference) => {
      const call = callOn(context, CHANGING, link);
      return action === "set"
        ? change(context, call, link, settings)
        : restore(context, call, link, flatten(settings as Values));
    });
  },
};
