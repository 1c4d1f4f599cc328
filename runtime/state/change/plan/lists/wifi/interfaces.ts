// Declared Wi-Fi interfaces. One that a set makes or adopts is owned. Any other is only set, as a card's link is.

import { anyObject, boolean, refuseAny } from "../../../../../base/input.ts";
import { defined } from "../../../../../base/plain-data.ts";
import { quote } from "../../../../../base/wording.ts";
import type { RadioReference } from "../../../../../families/nl80211/context.ts";
import { INTERFACE } from "../../../../../families/nl80211/interface/fields.ts";
import type { WifiInterface } from "../../../../../families/nl80211/interface/types.ts";
import { radiosOn } from "../../../../../families/nl80211/radio/radios.ts";
import { findInterfaceNow, isClientMode, wifiSettings } from "../../../../../families/nl80211/resources/interfaces.ts";
import { contextOf } from "../../../../../families/nl80211/resources/session.ts";
import type { Values } from "../../../../../model/field.ts";
import { checkAt, entriesIn, refuse, refuseRepeatedPaths } from "../../input.ts";
import { afterSteps, findLink, type Network } from "../../network.ts";
import type { PlanStep } from "../../types.ts";
import type { Workspace } from "../../workspace.ts";
import type { Batch, DeclaredList } from "../list.ts";
import { entryPaths } from "../origins.ts";
import { isMissingRadio } from "./radios.ts";
import { planReverts, planSettings, SETTINGS } from "./settings.ts";

const KIND = "wifi";

interface Entry {
  readonly path: string;
  readonly name: string;
  readonly radio?: RadioReference | undefined;
  readonly optional: boolean;
  readonly settings: Values;
}

function parseEntry(item: unknown, index: number): Entry {
  const path = `${KIND}[${index}]`;
  const { optional = false, ...given } = checkAt(path, item, anyObject);
  checkAt(path, given, () => refuseAny(given, ["up", "mac"], "belongs in the entry of that name under links"));
  const { name, radio, ...settings } = checkAt(
    path,
    given,
    INTERFACE.filter(["name", "radio", ...wifiSettings() as "mode"[]]),
  );
  if (name === undefined) refuse(`${path}.name`, "is required");
  if (radio !== undefined && settings.mode === undefined) refuse(`${path}.mode`, "is required with radio");
  return { path, name, radio, settings, optional: checkAt(`${path}.optional`, optional, boolean) };
}

async function read(
  name: string,
  network: Network,
  { engine, visible }: Workspace,
): Promise<WifiInterface | undefined> {
  const index = findLink(network, name)?.index as number | undefined;
  const found = index === undefined ? undefined : await findInterfaceNow(engine.session, index)
    .catch((error) => isMissingRadio(error) ? undefined : Promise.reject(error));
  return found && visible(KIND, [found])[0];
}

async function indexOfRadio(radio: RadioReference, { engine }: Workspace): Promise<number | undefined> {
  try {
    return (await radiosOn(await contextOf(engine.session)).radio(radio)).index;
  } catch (error) {
    if (!isMissingRadio(error)) throw error;
  }
}

function mustLeaveBridge(found: WifiInterface, { mode = found.mode, fourAddress }: Values): boolean {
  return mode === found.mode ? fourAddress === false && found.fourAddress === true : isClientMode(mode);
}

const leaving = (name: string, master: string): Batch => ({
  steps: [{ type: "link", action: "set", object: { name, master: null }, before: { master } }],
  actions: [{ kind: "links", action: "set", objects: [name], change: { master: null } }],
});

const deleting = (name: string): Batch => ({
  steps: [{ type: KIND, action: "delete", object: { name } }],
  actions: [{ kind: KIND, action: "delete", objects: [name] }],
});

export const WIFI_LIST: DeclaredList<Entry[]> = {
  keys: [KIND],
  parse(given) {
    const entries = entriesIn(KIND, given[KIND]).map(parseEntry);
    refuseRepeatedPaths(entries, ({ name }) => name, "name");
    return entries;
  },

  async forecast(entries, before, { workspace, declared, record, next, warnings }) {
    const memos = record.of(KIND);
    const isOwned = (name: string, found?: WifiInterface) => found && memos.get(name)?.making === String(found.index);
    const [absent, going, making] = [[] as string[], [] as string[], [] as Batch[]];
    const unbridging: Batch[] = [];
    for (const name of memos.keys()) {
      if (entries.some((entry) => entry.name === name && entry.radio !== undefined)) continue;
      const isKept = entries.some((entry) => entry.name === name);
      if (!isKept && isOwned(name, await read(name, before, workspace))) going.push(name);
    }
    for (const { path, name, radio, optional, settings } of entries) {
      const found = await read(name, before, workspace);
      if (!found && findLink(before, name)) refuse(`${path}.name`, `names ${quote(name)}, which is no Wi-Fi interface`);
      const index = radio === undefined ? found?.radio : await indexOfRadio(radio, workspace);
      if (index === undefined) {
        const [field, lack] = radio === undefined
          ? ["name", "no interface; give its radio, or"]
          : ["radio", "no radio;"];
        const mayBeAbsent = optional || declared.links.some((link) => link.name === name && link.optional);
        if (!mayBeAbsent) refuse(`${path}.${field}`, `names ${lack} add optional: true if it may be absent`);
        warnings.push(`the optional Wi-Fi interface ${quote(name)} is absent, so what needs it is skipped`);
        absent.push(name);
        continue;
      }
      if (found && radio !== undefined && declared.adopt) memos.set(name, { making: String(found.index) });
      if (found?.radio === index) {
        // Its entry under links then puts it where it belongs.
        const { master } = findLink(before, name)!;
        const isPlaced = declared.links.some((link) => link.name === name && link.master !== undefined);
        if (master && isPlaced && mustLeaveBridge(found, settings)) unbridging.push(leaving(name, master));
        if (radio !== undefined && isOwned(name, found)) next.of(KIND).set(name, memos.get(name)!);
        continue;
      }
      if (found && !isOwned(name, found)) {
        refuse(`${path}.radio`, `differs from that of ${quote(name)}, which is not owned; adopt takes it over`);
      }
      if (found) going.push(name);
      const object = {
        name,
        radio: radio!,
        mode: settings.mode as string,
        ...settings.fourAddress === true && { fourAddress: true },
      };
      entryPaths.set(object, path);
      making.push({
        steps: [{ type: KIND, action: "add", object }],
        actions: [{ kind: KIND, action: "add", objects: [object] }],
        onTaken: ([made]) => memos.set(name, { making: String((made as WifiInterface).index) }),
      });
    }
    const onLinks = (action: string, names: readonly string[]) =>
      names.map((name) => ({ type: "link", action, object: { name } }) as PlanStep);
    const made = making.map(({ steps }) => (steps[0]!.object as Values).name as string);
    const network = await afterSteps(before, [
      ...unbridging.flatMap(({ steps }) => steps),
      ...onLinks("delete", going),
      ...onLinks("add", made),
    ]);
    // A radio can have only so many interfaces, so the old ones go first.
    return { network, absent, batches: [...unbridging, ...going.map(deleting), ...making] };
  },

  async plan(entries, survey) {
    const { network, workspace, absent, record, declared } = survey;
    const [beforeLinks, afterLinks] = [[] as Batch[], [] as Batch[]];
    const remembered = declared.revert ? [...record.of(SETTINGS).keys()].map((key) => key.split(" ")[0]!) : [];
    for (const name of new Set([...entries.map(({ name }) => name), ...remembered]).difference(absent)) {
      const [entry, found] = [entries.find((each) => each.name === name), await read(name, network, workspace)];
      const { mode: _, fourAddress: _fourAddress, ...ofNew } = entry?.settings ?? {};
      const wanted = (found ? entry?.settings : ofNew) ?? {};
      const change = defined({
        ...found && planReverts(found, name, wanted, survey),
        ...planSettings(found, name, wanted, survey),
      });
      // One that is to be in no bridge may leave its present one only among the steps of links.
      const waitsForBridge = found && !findLink(network, name)!.master && mustLeaveBridge(found, change);
      for (const [key, value] of Object.entries(change)) {
        const object = { name, [key]: value };
        if (entry) entryPaths.set(object, entry.path);
        // A bridge takes no plain station, and a monitor is tuned only while it is up.
        const isEarly = (key === "mode" || key === "fourAddress") && !waitsForBridge;
        (isEarly ? beforeLinks : afterLinks).push({
          steps: [{
            type: KIND,
            action: "set",
            object,
            before: { [key]: (found as unknown as Values)?.[key] ?? null },
          }],
          actions: [{ kind: KIND, action: "set", objects: [name], change: { [key]: value } }],
          onTaken: () => survey.taken.set(`${SETTINGS} ${name} ${key}`, undefined),
        });
      }
    }
    return { beforeLinks, afterLinks };
  },
};
