// Declared settings of network cards. Nobody owns one, but with `revert` it gets its earlier value back when it leaves.

import { refuse as refuseField } from "../../../../base/input.ts";
import { cardOn, ETHTOOL } from "../../../../families/ethtool/resource.ts";
import {
  type Card,
  changesFor,
  type Flat,
  flatten,
  groupOf,
  groupsOf,
  isSameSetting,
  isSpeed,
  negotiates,
  nest,
  only,
  settingsOn,
} from "../../../../families/ethtool/settings.ts";
import type { Values } from "../../../../model/field.ts";
import { resourceOf } from "../../../registry.ts";
import { checkAt, refuseRepeatedPaths } from "../input.ts";
import { findLink } from "../network.ts";
import type { Memo } from "../ownership/record.ts";
import type { PlanStep } from "../types.ts";
import type { Batch, DeclaredList, Survey } from "./list.ts";
import { type Entry, Objects, parseEntries } from "./objects.ts";
import { entryPaths } from "./origins.ts";

const KIND = "ethtool";

/** A link's name has no space. */
export const memoKey = (link: string, path: string): string => `${link} ${path}`;

function refuseNegotiatedSpeed(wanted: Flat): void {
  for (const path of Object.keys(wanted).filter(isSpeed)) {
    refuseField(path, "needs autonegotiation: false; to limit what is negotiated, declare advertised");
  }
}

/** Undefined for a link that the plan has yet to make. */
async function read(link: string, like: Flat, { network, workspace }: Survey): Promise<Card | undefined> {
  const index = findLink(network, link)?.index as number | undefined;
  if (index === undefined) return undefined;
  const card = await cardOn(workspace.engine.session, index, groupsOf(like));
  const isVisible = workspace.visible(KIND, [{ link: index, name: card.name }]).length > 0;
  return isVisible ? card : undefined;
}

function writing(action: "set" | "replace", link: string, values: Flat, present: Flat, { taken }: Survey): Batch[] {
  const paths = Object.keys(values);
  const before = nest(Object.fromEntries(paths.map((path) => [path, present[path] ?? null])));
  return paths.length === 0 ? [] : [{
    steps: [{ type: KIND, action: "set", object: { link, ...nest(values) }, before } as PlanStep],
    actions: [{ kind: KIND, action, objects: [link], change: nest(values) }],
    onTaken: () => paths.forEach((path) => taken.set(`${KIND} ${memoKey(link, path)}`, undefined)),
  }];
}

async function planEntry({ path: place, spelled: { link: name, ...settings } }: Entry, survey: Survey) {
  const [link, wanted, memos] = [name as string, flatten(settings), survey.record.of(KIND)];
  const card = await read(link, wanted, survey);
  if (!card) return writing("set", link, wanted, {}, survey);
  const changes = checkAt(place, wanted, () => {
    if (negotiates(card, wanted)) refuseNegotiatedSpeed(wanted);
    return changesFor(card, wanted);
  });
  const [active, requested] = [settingsOn(card, "active"), settingsOn(card, "requested")];
  const isAsDeclared = (path: string) => {
    const key = memoKey(link, path);
    if (!isSpeed(path) || active[path] !== null) {
      return [active, requested].every((view) => isSameSetting(view[path], wanted[path]));
    }
    // A card with no connection may not say which speed it is set to.
    return survey.taken.has(`${KIND} ${key}`) ||
      (!card.groups.links!.detected && memos.get(key)?.value === wanted[path]);
  };
  for (const path of Object.keys(wanted).filter((path) => path in requested)) {
    const key = memoKey(link, path);
    if (!memos.has(key)) memos.set(key, { earlier: requested[path] });
    survey.next.of(KIND).set(key, { value: wanted[path], earlier: memos.get(key)!.earlier });
  }
  const differing = groupsOf(only(changes, (path) => !isAsDeclared(path)));
  return writing("set", link, only(changes, (path) => differing.includes(groupOf(path))), active, survey);
}

/** `memos` are those of settings that have left the set, by path. A value that another program has set since stays. */
async function planReverts(link: string, memos: ReadonlyMap<string, Memo>, survey: Survey): Promise<Batch[]> {
  const earlier = Object.fromEntries([...memos].map(([path, memo]) => [path, memo.earlier]));
  const card = survey.doomed.has(link) ? undefined : await read(link, earlier, survey);
  const now = card ? settingsOn(card, "requested") : {};
  const isDue = (path: string, value: unknown) =>
    !survey.taken.has(`${KIND} ${memoKey(link, path)}`) && !isSameSetting(value, now[path]) &&
    (isSameSetting(now[path], memos.get(path)!.value) || now[path] === null);
  return writing("replace", link, only(earlier, isDue), now, survey);
}

export const ETHTOOL_LIST: DeclaredList<Entry[]> = {
  keys: [KIND],
  parse: (given) =>
    parseEntries(KIND, given[KIND], (item) => {
      const entry = ETHTOOL.fields.parse(item) as Values;
      if (entry.autonegotiation) refuseNegotiatedSpeed(entry);
      return entry;
    }),
  async plan(all, survey) {
    const entries = new Objects(resourceOf(KIND), survey).resolve(all);
    refuseRepeatedPaths(entries, ({ spelled }) => spelled.link as string, "link");
    const setting: Batch[] = [];
    for (const entry of entries) {
      for (const batch of await planEntry(entry, survey)) {
        entryPaths.set(batch.steps[0]!.object, entry.path);
        setting.push(batch);
      }
    }
    const declared = new Set(
      entries.flatMap(({ spelled }) =>
        Object.keys(flatten(spelled)).map((path) => memoKey(spelled.link as string, path))
      ),
    );
    const left = survey.declared.revert ? [...survey.record.of(KIND)].filter(([key]) => !declared.has(key)) : [];
    const reverting: Batch[] = [];
    for (const [link, memos] of Map.groupBy(left, ([key]) => key.split(" ")[0]!)) {
      reverting.push(
        ...await planReverts(link, new Map(memos.map(([key, memo]) => [key.split(" ")[1]!, memo])), survey),
      );
    }
    return { afterLinks: [...reverting, ...setting] };
  },
};
