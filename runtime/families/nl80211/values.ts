// Conversions that the readers of Wi-Fi objects share.

import type { FrequencyAttrs, Nl80211Attrs } from "../../../specs/generated/nl80211.ts";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** An SSID is any bytes, so what is not UTF-8 becomes U+FFFD. */
export function ssidText(bytes: Uint8Array): string {
  return utf8.decode(bytes);
}

/** The kernel gives a frequency as whole megahertz, and the kilohertz above them. */
export function inMhz(mhz = 0, offsetKhz = 0): number {
  return mhz + offsetKhz / 1000;
}

/** The channels of all of a radio's bands. */
export function channelsOf(radio: Nl80211Attrs): FrequencyAttrs[] {
  return (radio.wiphyBands ?? []).flatMap((band) => band.freqs ?? []);
}

/** Results leave out what the kernel did not report, rather than have it undefined. */
export function withoutUndefined<T extends object>(fields: { [Key in keyof T]: T[Key] | undefined }): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}
