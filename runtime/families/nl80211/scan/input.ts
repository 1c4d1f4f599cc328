// What a scan looks for, checked here because the kernel answers every mistake with a bare EINVAL.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { check, Invalid, type Parse } from "../../../base/input.ts";
import { MOST_SSID_BYTES } from "../elements/elements.ts";

export interface ScanTargets {
  readonly frequenciesMhz?: readonly number[] | undefined;
  readonly ssids?: readonly Uint8Array[] | undefined;
}

/** Text, which is sent as UTF-8, or bytes. */
export const ssid: Parse<Uint8Array> = (value) => {
  if (typeof value === "string" && /\p{Surrogate}/u.test(value)) throw new Invalid("has half of a surrogate pair");
  const bytes = typeof value === "string" ? new TextEncoder().encode(value) : value;
  if (!(bytes instanceof Uint8Array)) throw new Invalid("must be a string or a Uint8Array");
  if (bytes.length > MOST_SSID_BYTES) {
    throw new Invalid(`has ${bytes.length} bytes, and an SSID has at most ${MOST_SSID_BYTES}`);
  }
  return new Uint8Array(bytes);
};

function checkFrequencies(radio: Nl80211Attrs, frequenciesMhz: readonly number[] | undefined): void {
  if (frequenciesMhz === undefined) return;
  const name = radio.wiphyName ?? "the radio";
  const channels = (radio.wiphyBands ?? []).flatMap((band) => band.freqs ?? []);
  const isDisabled = new Map(channels.map(({ freq, disabled }) => [freq, Boolean(disabled)]));
  if (frequenciesMhz.length === 0) throw new Invalid("is empty; leave it out to scan every channel");
  frequenciesMhz.forEach((mhz, index) => {
    if (!isDisabled.has(mhz)) throw new Invalid(`is ${mhz} MHz, where ${name} has no channel`, `[${index}]`);
    if (frequenciesMhz.indexOf(mhz) < index) throw new Invalid(`repeats ${mhz} MHz`, `[${index}]`);
  });
  // The kernel skips disabled channels as long as one is left.
  if (frequenciesMhz.every((mhz) => isDisabled.get(mhz))) {
    throw new Invalid(`has only channels that are disabled on ${name}; see the regulatory domain`);
  }
}

/** `radio` is from a split dump. `mostSsids` is its limit for this kind of scan. */
export function checkScanTargets(
  attempt: string,
  radio: Nl80211Attrs,
  { frequenciesMhz, ssids = [] }: ScanTargets,
  mostSsids: number,
): void {
  check(attempt, frequenciesMhz, () => checkFrequencies(radio, frequenciesMhz), "frequenciesMhz");
  check(attempt, ssids, () => {
    if (ssids.length <= mostSsids) return;
    throw new Invalid(`has ${ssids.length}, and ${radio.wiphyName ?? "the radio"} probes for at most ${mostSsids}`);
  }, "ssids");
}
