// Knows a radio again when it returns with another index, and perhaps with another name.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { isSame } from "../../../base/equality.ts";
import type { Call } from "../../../socket/call.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { dumpRadios, findRadio, macOfRadio, type RadioReference, type WifiContext } from "../../nl80211/context.ts";
import { rangesOf, type SarRange } from "../ranges.ts";

/** A radio as one dump showed it. */
export interface Sighting {
  /** Indexes begin again when cfg80211 is reloaded, and its family then has a new id. */
  readonly familyId: number;
  readonly index: number;
  readonly name: string;
  readonly mac: string | undefined;
  readonly ranges: readonly SarRange[];
}

/** The kernel's own names follow the order of arrival, so they say nothing of which radio it is. */
const NUMBERED_NAME = /^phy\d+$/;
const LOCALLY_ADMINISTERED = 2;

/** A card with no address of its own gets a random one at each load, which is a locally administered one. */
function mayChangeAddress({ mac }: Sighting): boolean {
  return mac === undefined || (parseInt(mac.slice(0, 2), 16) & LOCALLY_ADMINISTERED) !== 0;
}

const sameAddress = (one: Sighting, other: Sighting) => one.mac !== undefined && one.mac === other.mac;
const sameChosenName = (one: Sighting, other: Sighting) => one.name === other.name && !NUMBERED_NAME.test(one.name);

export function sameIndex(one: Sighting, other: Sighting): boolean {
  return one.familyId === other.familyId && one.index === other.index;
}

export function sightingOf({ client }: WifiContext, radio: Nl80211Attrs): Sighting {
  const { familyId } = client.binding;
  return { familyId, index: radio.wiphy!, name: radio.wiphyName!, mac: macOfRadio(radio), ranges: rangesOf(radio) };
}

export class RadioIdentity {
  readonly #reference: RadioReference;
  /** The radio when it was last there. */
  last: Sighting | undefined;
  /** The radios that were there beside it, and so are certainly others. */
  #others: readonly Sighting[] = [];

  constructor(reference: RadioReference) {
    this.#reference = reference;
  }

  /** `doubtful` is a newcomer that looks like the missing radio, but cannot be shown to be it. */
  async find(context: WifiContext, call: Call): Promise<{ found?: Sighting; doubtful?: Sighting | undefined }> {
    if (!this.last) {
      const named = await ignoreErrno("ENODEV", findRadio(context, call, this.#reference));
      if (!named) return {};
      this.last = sightingOf(context, named);
    }
    const { last } = this;
    const radios = (await dumpRadios(context, call)).map((radio) => sightingOf(context, radio));
    const newcomers = radios.filter((radio) => !this.#others.some((other) => sameIndex(other, radio)));
    const found = radios.find((radio) => sameIndex(radio, last)) ?? this.#recognize(last, newcomers);
    if (!found) return { doubtful: newcomers.find((radio) => this.#resembles(last, radio)) };
    this.last = found;
    this.#others = radios.filter((radio) => radio !== found);
    return { found };
  }

  #recognize(last: Sighting, radios: readonly Sighting[]): Sighting | undefined {
    const byAddress = radios.filter((radio) => sameAddress(radio, last));
    const isShared = byAddress.length > 1 || this.#others.some((other) => sameAddress(other, last));
    if (isShared) return byAddress.find((radio) => sameChosenName(radio, last));
    if (byAddress[0] || last.mac === String(this.#reference).toLowerCase()) return byAddress[0];
    return radios.find((radio) =>
      sameChosenName(radio, last) && mayChangeAddress(last) && mayChangeAddress(radio) &&
      !this.#others.some((other) => sameAddress(other, radio))
    );
  }

  #resembles(last: Sighting, radio: Sighting): boolean {
    if (radio.name === last.name || sameAddress(radio, last)) return true;
    const isKnownOther = this.#others.some((other) => sameAddress(other, radio) || sameChosenName(other, radio));
    return !isKnownOther && isSame(radio.ranges, last.ranges);
  }
}
