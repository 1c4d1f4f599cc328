// Reads a file of named profiles, and holds all of it against the radios before anything is set.

import { NetlinkError, PolicyError, SpecError } from "../../../base/errors.ts";
import { anyObject, check, Invalid, listOf, objectOf, type Parse, unchecked, within } from "../../../base/input.ts";
import { quote, suggest } from "../../../base/wording.ts";
import { isRefusal } from "../../../families/common/refusals.ts";
import type { WifiContext } from "../../../families/nl80211/context.ts";
import { type Sighting, sightingOf } from "../../../families/sar/keep/identity.ts";
import { findSarRadio } from "../../../families/sar/set.ts";
import { limitList, type SarLimit, wholeTable } from "../../../families/sar/table.ts";
import { mac } from "../../../model/addresses.ts";
import { readDeclared, stepsOf } from "../state/file.ts";

/** One radio of a profile. `found` is undefined while the radio is absent. */
export interface Entry {
  readonly radio: string;
  readonly limits: readonly SarLimit[];
  readonly found: Sighting | undefined;
}

export interface ProfileChoice {
  readonly file: string;
  readonly profile: string;
  /** Whether a radio of the chosen profile may be absent. Those of the other profiles always may. */
  readonly waits: boolean;
  /** The radio that a name has stood for so far, which may since have got another name. */
  readonly followed?: (radio: string) => Sighting | undefined;
}

const ATTEMPT = "nothing was set";

const radioName: Parse<string> = (value) => {
  if (typeof value !== "string" || value === "") {
    throw new Invalid("must be a radio's name or address, as an index does not outlast a reload of its driver");
  }
  return /^[\da-f]{2}([:-][\da-f]{2}){5}$/i.test(value) ? mac(value) : value;
};

const entryList = listOf(objectOf({ radio: radioName, limits: limitList }, ["radio", "limits"]));
// `$schema` is for editors.
const fileFields = objectOf({ profiles: anyObject, $schema: unchecked }, ["profiles"]);

function entriesOf(value: unknown): ReturnType<typeof entryList> {
  const entries = entryList(value);
  if (entries.length === 0) throw new Invalid("must list at least one radio");
  return entries;
}

/** Every profile is checked, so that a mistake shows now, and not at the change of posture that needs it. */
export async function readProfile(context: WifiContext, choice: ProfileChoice): Promise<Entry[]> {
  const { source, value } = await readDeclared(choice.file);
  /** `path` leads to the value. It is not left to `check`, as a profile's name may be any text. */
  function parseAt<T>(path: (string | number)[], given: unknown, parse: Parse<T>): T {
    const name = path.map((step) => typeof step === "number" ? `[${step}]` : `.${step}`).join("");
    try {
      return check(ATTEMPT, given, parse, name);
    } catch (error) {
      if (!(error instanceof PolicyError)) throw error;
      const steps = [...path, ...stepsOf(error.attribute.slice(Math.max(0, name.length - 1)))];
      const position = source.positionOf(steps, { key: error.message.includes("is not a known key") });
      throw new SpecError(error.message, position, { cause: error });
    }
  }
  async function find(radio: string, path: (string | number)[]): Promise<Sighting | undefined> {
    try {
      return choice.followed?.(radio) ?? sightingOf(context, (await findSarRadio(context, "finding", radio)).found);
    } catch (error) {
      if (!(error instanceof NetlinkError)) throw error;
      if (isRefusal(error, "ENODEV") && (choice.waits || path[1] !== choice.profile)) return undefined;
      throw new SpecError(`${ATTEMPT}: ${error.message}`, source.positionOf([...path, "radio"]), { cause: error });
    }
  }

  if (!source.root.isMapping) {
    throw new SpecError("expected `profiles`, with a list of radios under each name", source.positionOf([]));
  }
  const profiles = new Map<string, Entry[]>();
  for (const [name, given] of Object.entries(parseAt([], value, fileFields).profiles)) {
    const entries: Entry[] = [];
    for (const [at, { radio, limits }] of parseAt(["profiles", name], given, entriesOf).entries()) {
      const path = ["profiles", name, at];
      const found = await find(radio, path);
      const isRepeated = entries.some((other) =>
        other.radio === radio || (found && other.found?.index === found.index)
      );
      parseAt(path, undefined, () => {
        if (isRepeated) throw new Invalid("names a radio that this profile already has", ".radio");
        if (found) within("limits", wholeTable(found.ranges), limits);
      });
      entries.push({ radio, limits, found });
    }
    profiles.set(name, entries);
  }
  const chosen = profiles.get(choice.profile);
  if (chosen) return chosen;
  const reason = `there is no profile ${quote(choice.profile)}${suggest(choice.profile, profiles.keys())}`;
  throw new SpecError(reason, source.positionOf(["profiles"], { key: true }));
}
