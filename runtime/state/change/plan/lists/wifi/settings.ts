// Which settings of a Wi-Fi interface are not as declared, and which get their earlier values back.

import { isSame } from "../../../../../base/equality.ts";
import type { WifiInterface } from "../../../../../families/nl80211/interface/types.ts";
import { wifiSettings } from "../../../../../families/nl80211/resources/interfaces.ts";
import type { Values } from "../../../../../model/field.ts";
import { covers } from "../objects.ts";
import type { Survey } from "../list.ts";

/** The record's kind. Its keys are a link's name and a field's. */
export const SETTINGS = "wifi settings";

/** Whether what the kernel reports may follow from a value that was set, which it does not give back. */
function mayFollow(key: string, value: unknown, present: unknown): boolean {
  // The law may allow less power. A channel shows only while it is in use.
  if (key === "txPowerDbm") return value === null || !((present as number) > (value as number));
  return key === "channel" && present === undefined;
}

/** `found` is undefined for an interface that the plan makes. The result is in the order in which to set them. */
export function planSettings(found: WifiInterface | undefined, name: string, wanted: Values, survey: Survey): Values {
  const change: Values = {};
  for (const key of wifiSettings().filter((key) => key in wanted)) {
    const [place, value, present] = [`${name} ${key}`, wanted[key], (found as unknown as Values)?.[key]];
    const memos = survey.record.of(SETTINGS);
    const making = String(found?.index);
    // The earlier power is taken to have been automatic, as the kernel does not say.
    if (found && memos.get(place)?.making !== making) {
      memos.set(place, { making, earlier: key === "txPowerDbm" ? null : present });
    }
    const memo = memos.get(place);
    const wasSet = survey.taken.has(`${SETTINGS} ${place}`) || (memo && "value" in memo && isSame(memo.value, value));
    const isMet = key === "txPowerDbm" ? false : covers(present, value);
    if (!found || !(isMet || (wasSet && mayFollow(key, value, present)))) change[key] = value;
    else survey.next.of(SETTINGS).set(place, { making, value, earlier: memo!.earlier });
  }
  return change;
}

/** Those that have left the set. A value that another program has set since stays. */
export function planReverts(found: WifiInterface, name: string, wanted: Values, survey: Survey): Values {
  const change: Values = {};
  for (const key of survey.declared.revert ? wifiSettings().filter((key) => !(key in wanted)) : []) {
    const [place, present] = [`${name} ${key}`, (found as unknown as Values)[key]];
    const { making, value, earlier } = survey.record.of(SETTINGS).get(place) ?? {};
    if (making !== String(found.index) || survey.taken.has(`${SETTINGS} ${place}`) || isSame(value, earlier)) continue;
    if (covers(present, value) || mayFollow(key, value, present)) change[key] = earlier;
  }
  return change;
}
