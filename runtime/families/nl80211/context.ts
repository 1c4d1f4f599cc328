// What the parts of the Wi-Fi and SAR modules share: the family, and finding radios and interfaces.

import nl80211, { type Nl80211Attrs, type Types } from "../../../specs/generated/nl80211.ts";
import { check, Invalid, type Parse, u32 } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { type LinkReference, linkReference } from "../../model/addresses.ts";
import type { CallOptions, HandleOptions } from "../../socket/options.ts";
import { reword } from "../common/family-client.ts";
import { findLinkIndex } from "../common/legacy-lookup.ts";
import { localRefusal } from "../common/refusals.ts";
import { openWithLinks, type WithLinks } from "../common/with-links.ts";

/** A radio's name, such as `phy0`, or its index. */
export type RadioReference = string | number;

export type WifiContext = WithLinks<Types>;

export const radioReference: Parse<RadioReference> = (value) => {
  if (typeof value !== "string" && typeof value !== "number") throw new Invalid("must be a radio's name or index");
  return typeof value === "string" ? value : u32(value);
};

export function openContext(options: HandleOptions): Promise<WifiContext> {
  return openWithLinks(nl80211, options);
}

/** Checks an interface's name or index, and gives what is being tried. `verb` is as in "scanning on". */
export function attemptOn(verb: string, link: LinkReference): string {
  check(`${verb} an interface`, link, linkReference, "link");
  return `${verb} ${typeof link === "string" ? quote(link) : `link ${link}`}`;
}

/** The kernel's description of a Wi-Fi interface, which has its `ifindex` and its `wiphy`. */
export async function findInterface(
  { client, links }: WifiContext,
  attempt: string,
  link: LinkReference,
  options: CallOptions,
): Promise<Nl80211Attrs & { ifindex: number; wiphy: number }> {
  const ifindex = await findLinkIndex(links, attempt, link, options);
  const advice = { ENODEV: "it is not a Wi-Fi interface" };
  return await client.do(attempt, "get-interface", { ifindex }, options, advice) as never;
}

/** Each radio whole, as only a split dump gives it; or only the one with this index. */
export async function dumpRadios(
  { client }: WifiContext,
  attempt: string,
  options: CallOptions,
  wiphy?: number,
): Promise<Nl80211Attrs[]> {
  try {
    return await client.raw.dump("get-wiphy", { splitWiphyDump: true, wiphy }, options).toArray();
  } catch (error) {
    throw reword(error, attempt);
  }
}

export async function findRadio(
  context: WifiContext,
  attempt: string,
  radio: RadioReference,
  options: CallOptions,
): Promise<Nl80211Attrs & { wiphy: number }> {
  const radios = await dumpRadios(context, attempt, options, typeof radio === "number" ? radio : undefined);
  const found = radios.find(({ wiphy, wiphyName }) => radio === wiphy || radio === wiphyName);
  if (found) return found as never;
  throw localRefusal(
    attempt,
    "get-wiphy",
    "ENODEV",
    `there is no radio ${typeof radio === "string" ? quote(radio) : radio}`,
  );
}
