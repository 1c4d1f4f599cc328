// The country, the Wi-Fi interfaces and the SAR limits of a namespace that has radios.

import { defined } from "../../../base/plain-data.ts";
import { quote } from "../../../base/wording.ts";
import { ignoreErrno } from "../../../families/common/refusals.ts";
import { radiosOn } from "../../../families/nl80211/radio/radios.ts";
import type { Radio } from "../../../families/nl80211/radio/types.ts";
import { canBeSet } from "../../../families/nl80211/regulatory/regulatory.ts";
import { countryOn } from "../../../families/nl80211/resources/country.ts";
import { interfacesOf, wifiSettings } from "../../../families/nl80211/resources/interfaces.ts";
import { contextOf } from "../../../families/nl80211/resources/session.ts";
import { limitsOf, sarRadioOn } from "../../../families/sar/resource.ts";
import type { Values } from "../../../model/field.ts";
import type { Session } from "../../../model/session.ts";
import { SETTINGS } from "../plan/lists/wifi/settings.ts";
import type { Exporter, Reader } from "./reader.ts";

const WORLD = "00";
/** These follow the network that an interface is in, unless a set has declared them. */
const OF_THE_NETWORK = ["channel", "txPowerDbm"];

const listRadios = async (session: Session) =>
  await ignoreErrno("ENOENT", contextOf(session).then((context) => radiosOn(context).radios())) ?? [];

/** Asking loads cfg80211, so a namespace that has only virtual links is not asked about. */
async function radiosOf({ links, session }: Reader): Promise<Radio[]> {
  const hasCards = [...links.values()].some(({ kind, loopback }) => kind === undefined && !loopback);
  return hasCards ? await session.use(listRadios) : [];
}

/** The kernel's numbering may differ after a reboot. */
function referenceTo({ name, mac }: Radio, radios: readonly Radio[]): string {
  const isUnique = mac !== undefined && radios.filter((radio) => radio.mac === mac).length === 1;
  return /^phy\d+$/.test(name) && isUnique ? mac : name;
}

export const exportCountry: Exporter = async (reader) => {
  if ((await radiosOf(reader)).length === 0) return {};
  const [{ country } = { country: WORLD }] = reader.workspace.visible("country", [{
    country: await countryOn(reader.session),
  }]);
  if (canBeSet(country)) return country === WORLD ? {} : { country };
  const declared = reader.record.of("country").get("")?.value;
  if (!declared) reader.warn(`the country is left out, as the domain ${country} is of the kernel's making`);
  return { country: declared };
};

export const exportWifi: Exporter = async (reader) => {
  const radios = await radiosOf(reader);
  if (radios.length === 0) return {};
  const all = reader.workspace.visible("wifi", await (await interfacesOf(reader.session)).list().toArray());
  const wifi = all.sort((one, other) => one.index - other.index).flatMap((found) => {
    const [{ name, mode, index }, radio] = [found, radios.find((each) => each.index === found.radio)];
    // A hostapd or a wpa_supplicant makes and deletes these by itself.
    if (!radio || !reader.links.has(index) || mode === "ap-vlan" || mode.startsWith("p2p")) return [];
    const settings = wifiSettings().map((key) => {
      const memo = reader.record.of(SETTINGS).get(`${name} ${key}`);
      const declared = memo?.making === String(index) ? memo.value : undefined;
      const value = (found as unknown as Values)[key];
      if (key === "powerSave") return [key, mode === "station" ? value : undefined];
      return [key, OF_THE_NETWORK.includes(key) ? declared : value || undefined];
    });
    return defined({ name, radio: referenceTo(radio, radios), ...Object.fromEntries(settings) });
  });
  return { wifi };
};

export const exportSar: Exporter = async (reader) => {
  const [radios, sar] = [await radiosOf(reader), [] as Values[]];
  for (const radio of radios) {
    const found = await ignoreErrno("EOPNOTSUPP", sarRadioOn(reader.session, radio.index));
    const { index, name, mac } = radio;
    if (!found || reader.workspace.visible("sar", [{ index, name, mac }]).length === 0) continue;
    if (found.table) sar.push({ radio: referenceTo(radio, radios), limits: limitsOf(found.table) });
    else reader.warn(`any SAR limits of ${quote(name)} are left out, as only those that nlwasm has set are known`);
  }
  return { sar };
};
