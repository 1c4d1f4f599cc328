// The words for a network card's settings.

import { boolean } from "../../../../base/input.ts";
import { featuresMeantBy, SHORTHAND_WORDS } from "../../../../families/ethtool/features.ts";
import { LINK_SETTINGS } from "../../../../families/ethtool/fields.ts";
import { ETHTOOL } from "../../../../families/ethtool/resource.ts";
import { TABLES } from "../../../../families/ethtool/settings.ts";
import type { Values } from "../../../../model/field.ts";
import { UsageError } from "../../../command.ts";
import type { WritableKind } from "../kind.ts";
import type { WordReader } from "../words/reader.ts";
import type { Idiom, Scope } from "../words/reader.ts";
import { objectAt } from "../words/vocabulary.ts";

const SWITCH = { parse: boolean };
const GROUPS = ["rings", "channels", "coalescing", "pause"] as const;

/** `names` are all the kernel's features, and `changeable` those that this card lets change. */
function featureScope(reader: WordReader, names: readonly string[], changeable: readonly string[]): Scope {
  const shorthand = (word: string): Idiom => (reader, features) => {
    const [value, own] = [reader.takeValue(word, SWITCH), featuresMeantBy(word, changeable)];
    // With none to change, the module says which are fixed.
    for (const name of own.length > 0 ? own : featuresMeantBy(word, names)) reader.set(features, name, value);
  };
  return {
    rows: new Map(names.map((name) => [name, SWITCH])),
    idioms: Object.fromEntries(SHORTHAND_WORDS.map((word) => [word, shorthand(word)])),
    path: "features",
    target: () => objectAt(reader.values, "features"),
  };
}

export const CARD: WritableKind = {
  resource: ETHTOOL as never,
  examples: { set: "eth0 autoneg off speed 1000 duplex full gro off rings rx 1024" },
  operand: "link",
  async present([first, second], { ethtool }) {
    const link = first === "dev" ? second : first;
    if (link === undefined) return undefined;
    const [settings, { speedMbps, duplex, advertised }] = [await ethtool.get(link), await ethtool.links.get(link)];
    const all = Object.entries(await ethtool.features.get(link));
    const features = Object.fromEntries(all.map(([name, { active }]) => [name, active]));
    const changeable = all.flatMap(([name, { fixed }]) => fixed ? [] : name);
    return { speedMbps, duplex, advertised, ...settings, features, changeable };
  },
  prepare(reader, _verb, present) {
    reader.takeAny("dev");
    if (reader.next !== undefined) reader.values.link = reader.take();
    const features = featureScope(reader, Object.keys(present?.features ?? {}), present?.changeable as string[] ?? []);
    const groups = GROUPS.map((path): Scope => ({
      rows: TABLES[path].rows,
      path,
      target: () => objectAt(reader.values, path),
    }));
    // After the name of a group, its fields need no path, until a word that is not one of them.
    const idioms = Object.fromEntries(
      [features, ...groups].map((scope) => [scope.path!, () => reader.enter({ ...scope, isBrief: true })]),
    );
    reader.scopes.splice(0, 1, { rows: LINK_SETTINGS.rows, idioms, target: () => reader.values }, features);
    reader.scopes.push(...groups.map((scope) => ({ ...scope, needsPath: true })));
  },
  finish(values) {
    if (Object.keys(values).length < 2) {
      throw new UsageError(`give a link and a setting, as in \`${CARD.examples.set}\``);
    }
  },
  methods: ({ ethtool }) => ({ change: ({ link, ...settings }: Values) => ethtool.set(link as string, settings) }),
};
