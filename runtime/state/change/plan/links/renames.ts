// Gives each link that is matched by its permanent address the name that is declared for it.

import { quote } from "../../../../base/wording.ts";
import type { Link } from "../../../../families/route/link/types.ts";
import { type ParsedSet, refuse } from "../input.ts";
import type { Batch } from "../lists/list.ts";

/** The new name of each link that needs one, by its index. */
export function newNames({ links }: ParsedSet, present: readonly Link[]): Map<number, string> {
  const names = new Map<number, string>();
  const paths = new Map<string, string>();
  links.forEach(({ name, match }, index) => {
    const fitting = match ? present.filter(({ permanentMac }) => permanentMac === match.permanentMac) : [];
    // The ports of some switches share one address.
    const link = fitting.find((link) => link.name === name) ?? fitting[0];
    if (fitting.length > 1 && link!.name !== name) refuse(`links[${index}].match`, `fits ${fitting.length} links`);
    if (link && names.has(link.index)) refuse(`links[${index}].match`, "fits the link of an earlier entry");
    if (link) names.set(link.index, name);
    if (link) paths.set(name, `links[${index}].name`);
  });
  for (const { index, name } of present) {
    if (paths.has(name) && !names.has(index)) refuse(paths.get(name)!, `is taken by another link, ${quote(name)}`);
  }
  for (const { index, name } of present) if (names.get(index) === name) names.delete(index);
  return names;
}

/** Before Linux 6.2 a link must be down for it. Two links may be swapping their names. */
export function renaming(names: ReadonlyMap<number, string>, present: readonly Link[]): Batch[] {
  const links = names.size > 0 ? present.filter(({ index }) => names.has(index)) : [];
  const set = (index: number, change: object) => ({ kind: "links", action: "set", objects: [index], change } as const);
  const wanted = new Set(names.values());
  const actions = [
    ...links.filter(({ up }) => up).map(({ index }) => set(index, { up: false })),
    ...links.filter(({ name }) => wanted.has(name)).map(({ index }) => set(index, { name: `renaming${index}` })),
    ...links.map(({ index }) => set(index, { name: names.get(index) })),
    ...links.filter(({ up }) => up).map(({ index }) => set(index, { up: true })),
  ];
  const steps = links.map(({ index, name }) =>
    ({ type: "link", action: "set", object: { name: names.get(index)! }, before: { name } }) as const
  );
  return steps.length === 0 ? [] : [{ steps, actions }];
}
