// Which settings of a Wi-Fi interface are not as declared, and which get their earlier values back.

import { isSame } from "../../../../../base/equality.ts";
import { quote } from "../../../../../base/wording.ts";
import type { WifiInterface } from "../../../../../families/nl80211/interface/types.ts";
import { wifiSettings } from "../../../../../families/nl80211/resources/interfaces.ts";
import type { Values } from "../../../../../model/field.ts";
import { covers } from "../objects.ts";
import type { Survey } from "../list.ts";

/** The record's kind. Its keys are a link's name and a field's. */
export const SETTINGS = "wifi settings";

/**
 * Whether a value that was set still holds, though the kernel reports another. A channel shows only while it is in use.
 * The law may allow less power, and a driver may go on reporting what it did then, which is `listed`.
 */
function stillHolds(key: string, value: unknown, present: unknown, listed: string | undefined): boolean {
  if (key !== "txPowerDbm") return key === "channel" && present === undefined;
  return value === null || !((present as number) > (value as number)) || listed === String(present);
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
    const isTaken = survey.taken.has(`${SETTINGS} ${place}`);
    const wasSet = isTaken || (memo && "value" in memo && isSame(memo.value, value));
    const listed = isTaken ? String(present) : memo?.listed;
    const isMet = key !== "txPowerDbm" && covers(present, value);
    if (!found || !(isMet || (wasSet && stillHolds(key, value, present, listed)))) {
      change[key] = value;
      continue;
    }
    survey.next.of(SETTINGS).set(place, {
      making,
      value,
      earlier: memo!.earlier,
      ...key === "txPowerDbm" && { listed },
    });
    if (key === "txPowerDbm" && value !== null && (present as number) > (value as number)) {
      survey.warnings.push(
        `the power of ${quote(name)} is set to ${value} dBm, but its driver still reports ${present}`,
      );
    }
  }
  return change;
}

/** Those that have left the set. A value that another program has set since stays. */
export function planReverts(found: WifiInterface, name: string, wanted: Values, survey: Survey): Values {
  const change: Values = {};
  for (const key of survey.declared.revert ? wifiSettings().filter((key) => !(key in wanted)) : []) {
    const [place, present] = [`${name} ${key}`, (found as unknown as Values)[key]];
    const { making, value, earlier, listed } = survey.record.of(SETTINGS).get(place) ?? {};
    if (making !== String(found.index) || survey.taken.has(`${SETTINGS} ${place}`) || isSame(value, earlier)) continue;
    if (covers(present, value) || stillHolds(key, value, present, listed)) change[key] = earlier;
  }
  return change;
}
