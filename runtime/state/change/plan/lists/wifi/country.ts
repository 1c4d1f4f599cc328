// The declared regulatory domain. Nobody owns it, but with `revert` it gets its earlier value back when it leaves.

import { canBeSet, countryCode } from "../../../../../families/nl80211/regulatory/regulatory.ts";
import { countryOn } from "../../../../../families/nl80211/resources/country.ts";
import { checkAt, refuse } from "../../input.ts";
import type { Batch, DeclaredList } from "../list.ts";
import { entryPaths } from "../origins.ts";

const KIND = "country";

function setting(country: string, present: string): Batch[] {
  const object = { country };
  entryPaths.set(object, KIND);
  return [{
    steps: [{ type: KIND, action: "set", object, before: { country: present } }],
    actions: [{ kind: KIND, action: "set", objects: [country] }],
  }];
}

export const COUNTRY_LIST: DeclaredList<string | undefined> = {
  keys: [KIND],
  parse({ country }) {
    // YAML reads the world's code as a number.
    if (country === 0) return "00";
    return country === undefined || country === null ? undefined : checkAt(KIND, country, countryCode);
  },
  async plan(country, { workspace: { engine, visible }, declared, record, next, others, warnings }) {
    const [memos, claim] = [record.of(KIND), others.claimOn(KIND, "")];
    if (country === undefined && (!declared.revert || !memos.has("") || claim)) return {};
    const present = await countryOn(engine.session);
    if (visible(KIND, [{ country: present }]).length === 0) refuse(KIND, "may not be read");
    if (!memos.has("")) memos.set("", { earlier: present });
    const { value, earlier } = memos.get("") as { value?: string; earlier: string };
    if (country === undefined) {
      return present === value && present !== earlier && canBeSet(earlier) ? { first: setting(earlier, present) } : {};
    }
    if (claim && claim.value !== country) {
      warnings.push(`owner ${claim.owner} declares the country ${claim.value}, so the two sets undo each other`);
    }
    next.of(KIND).set("", { value: country, earlier });
    // The kernel narrows the country that was set by that of a driver or an access point.
    return present === country || (value === country && !canBeSet(present)) ? {} : { first: setting(country, present) };
  },
};
