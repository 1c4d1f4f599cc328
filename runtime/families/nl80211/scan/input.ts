// What a scan looks for, checked here because the kernel answers every mistake with a bare EINVAL.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { Invalid, listOf, type Parse, refuse, u32 } from "../../../base/input.ts";
import { MOST_SSID_BYTES } from "../elements/elements.ts";
import { channelsOf } from "../values.ts";

/** An SSID, given as bytes or as text that is sent as UTF-8. */
export const ssid: Parse<Uint8Array> = (value) => {
  if (typeof value === "string" && /\p{Surrogate}/u.test(value)) throw new Invalid("has half of a surrogate pair");
  const bytes = typeof value === "string" ? new TextEncoder().encode(value) : value;
  if (!(bytes instanceof Uint8Array)) throw new Invalid("must be a string or a Uint8Array");
  if (bytes.length > MOST_SSID_BYTES) {
    throw new Invalid(`has ${bytes.length} bytes, and an SSID has at most ${MOST_SSID_BYTES}`);
  }
  return new Uint8Array(bytes);
};

/** The parsers of the options that both kinds of scan have. */
export const TARGET_RULES = { frequenciesMhz: listOf(u32), ssids: listOf(ssid) };

/** Refuses what the radio cannot scan for. `mostSsids` is its limit for this kind of scan. */
export function checkScanTargets(
  radio: Nl80211Attrs,
  { frequenciesMhz, ssids = [] }: { frequenciesMhz?: number[] | undefined; ssids?: Uint8Array[] | undefined },
  mostSsids = 0,
): void {
  const name = radio.wiphyName ?? "the radio";
  const isDisabled = new Map(channelsOf(radio).map(({ freq, disabled }) => [freq, Boolean(disabled)]));
  if (frequenciesMhz?.length === 0) refuse("frequenciesMhz", "is empty; leave it out to scan every channel");
  frequenciesMhz?.forEach((mhz, index) => {
    if (!isDisabled.has(mhz)) refuse(`frequenciesMhz[${index}]`, `is ${mhz} MHz, where ${name} has no channel`);
    if (frequenciesMhz.indexOf(mhz) < index) refuse(`frequenciesMhz[${index}]`, `repeats ${mhz} MHz`);
  });
  // The kernel skips disabled channels as long as one is left.
  if (frequenciesMhz?.every((mhz) => isDisabled.get(mhz))) {
    refuse("frequenciesMhz", `has only channels that are disabled on ${name}; see the regulatory domain`);
  }
  if (ssids.length > mostSsids) refuse("ssids", `has ${ssids.length}, and ${name} probes for at most ${mostSsids}`);
}
