// Declared SAR limits. They are held against the table that nlwasm last set, and stay when they leave the set.

import { isSame } from "../../../../../base/equality.ts";
import { anyObject, boolean } from "../../../../../base/input.ts";
import { quote } from "../../../../../base/wording.ts";
import { isRefusal } from "../../../../../families/common/refusals.ts";
import type { RadioReference } from "../../../../../families/nl80211/context.ts";
import { describeHazards } from "../../../../../families/sar/drivers.ts";
import { limitsOf, SAR, sarRadioOn } from "../../../../../families/sar/resource.ts";
import { wholeTable } from "../../../../../families/sar/table.ts";
import { checkAt, entriesIn, refuse, refuseRepeatedPaths } from "../../input.ts";
import type { Batch, DeclaredList, Survey } from "../list.ts";
import { entryPaths } from "../origins.ts";
import { isMissingRadio } from "./radios.ts";

const KIND = "sar";

interface Entry {
  readonly path: string;
  readonly radio: RadioReference;
  readonly limits: unknown;
  readonly optional: boolean;
}

function parseEntry(item: unknown, index: number): Entry {
  const path = `${KIND}[${index}]`;
  const { optional = false, ...given } = checkAt(path, item, anyObject);
  const { radio, limits } = checkAt(path, given, SAR.fields.parse) as Entry;
  return { path, radio, limits: structuredClone(limits), optional: checkAt(`${path}.optional`, optional, boolean) };
}

async function findRadio({ path, radio, optional }: Entry, { workspace: { engine, visible }, warnings }: Survey) {
  try {
    const found = await sarRadioOn(engine.session, radio);
    const { index, name, mac } = found;
    return visible(KIND, [{ index, name, mac }]).length > 0 ? found : refuse(`${path}.radio`, "may not be read");
  } catch (error) {
    if (isRefusal(error, "EOPNOTSUPP")) refuse(`${path}.radio`, "names a radio whose driver has no SAR limits");
    if (!isMissingRadio(error)) throw error;
    if (!optional) refuse(`${path}.radio`, "names no radio; add optional: true if it may be absent");
    warnings.push(`the optional radio ${quote(String(radio))} is absent, so its SAR limits are skipped`);
  }
}

export const SAR_LIST: DeclaredList<Entry[]> = {
  keys: [KIND],
  parse: (given) => entriesIn(KIND, given[KIND]).map(parseEntry),
  async plan(entries, survey) {
    const [first, found] = [[] as Batch[], [] as { path: string; name: string }[]];
    for (const entry of entries) {
      const radio = await findRadio(entry, survey);
      if (!radio) continue;
      found.push({ path: entry.path, name: radio.name });
      const settings = checkAt(`${entry.path}.limits`, entry.limits, wholeTable(radio.ranges));
      const table = settings.map(({ dbm }) => dbm);
      // Where no table can be remembered, it is enough that this apply has set it.
      const key = `${KIND} ${radio.index}`;
      if (radio.table ? isSame(radio.table, table) : survey.taken.has(key)) continue;
      // Setting them warns too, and by then this plan has no such step.
      const hazards = describeHazards(settings);
      if (hazards) survey.warnings.push(`the SAR limits of ${quote(radio.name)}: ${hazards}`);
      const object = { radio: radio.name, limits: limitsOf(table) };
      entryPaths.set(object, entry.path);
      first.push({
        steps: [{ type: KIND, action: "set", object, ...radio.table && { before: { limits: limitsOf(radio.table) } } }],
        actions: [{ kind: KIND, action: "set", objects: [radio.name], change: object.limits }],
        onTaken: () => survey.taken.set(key, undefined),
      });
    }
    refuseRepeatedPaths(found, ({ name }) => name, "radio");
    // The limits are in force before an interface comes up.
    return { first };
  },
};
