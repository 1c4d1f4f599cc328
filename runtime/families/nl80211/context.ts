// What the parts of the Wi-Fi and SAR modules share: the family, and finding radios and interfaces.

import type { Nl80211Attrs, Nl80211AttrsRequest, Types } from "../../../specs/generated/nl80211.ts";
import { check, Invalid, type Parse, u32 } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { type LinkReference, linkReference } from "../../model/addresses.ts";
import { Call } from "../../socket/call.ts";
import type { FamilyEvent } from "../../socket/events.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { collect } from "../common/family-client.ts";
import { findLinkIndex } from "../common/link-lookup.ts";
import type { WithLinks } from "../common/with-links.ts";

/** A radio's name, such as `phy0`, its index, or its `mac`. Only that outlasts a reload of its driver. */
export type RadioReference = string | number;

export type WifiContext = WithLinks<Types>;
export type Events = Subscription<FamilyEvent<Types["event"]>>;

export const radioReference: Parse<RadioReference> = (value) => {
  if (typeof value !== "string" && typeof value !== "number") throw new Invalid("must be a radio's name or index");
  return typeof value === "string" ? value : u32(value);
};

/** Checks an interface's name or index, and words what is being tried. `verb` is as in "scanning on". */
export function attemptOn(verb: string, link: LinkReference): string {
  check(`${verb} an interface`, link, linkReference, "link");
  return `${verb} ${typeof link === "string" ? quote(link) : `link ${link}`}`;
}

/** A whole dump, as one step of a call. */
export function dump(
  { client }: WifiContext,
  call: Call,
  operation: keyof Types["dump"],
  request: Nl80211AttrsRequest,
): Promise<Nl80211Attrs[]> {
  return collect(call, () => client.pages(call, operation, request));
}

/** Joins multicast groups, as one step of a call. The subscription outlasts the call's deadline and its signal. */
export function subscribe({ client }: WifiContext, call: Call, ...groups: Types["group"][]): Promise<Events> {
  call.deadline.check();
  return call.deadline.acquire(client.raw.subscribe(groups, { timeoutMs: Infinity }));
}

/** The kernel's description of a Wi-Fi interface. */
export async function findInterface(
  { client, links }: WifiContext,
  call: Call,
  link: LinkReference,
): Promise<Nl80211Attrs & { ifindex: number; wiphy: number }> {
  const { outcome } = call.deadline;
  const ifindex = await findLinkIndex(links, call, link);
  const found = await client.do(call, "get-interface", { ifindex }, undefined, {
    ENODEV: "it is not a Wi-Fi interface",
  });
  // A lookup changes nothing, so a later timeout can still say that nothing was sent.
  call.deadline.outcome = outcome;
  return found as never;
}

/** Every radio, or the one with the index `wiphy`. Only a split dump gives all of a radio's attributes. */
export function dumpRadios(context: WifiContext, call: Call, wiphy?: number): Promise<Nl80211Attrs[]> {
  return dump(context, call, "get-wiphy", { splitWiphyDump: true, wiphy });
}

/** Undefined for a radio that has no permanent address. */
export function macOfRadio({ mac }: Nl80211Attrs): string | undefined {
  return mac === "00:00:00:00:00:00" ? undefined : mac;
}

function onlyWithMac(call: Call, radios: readonly Nl80211Attrs[], radio: RadioReference): Nl80211Attrs | undefined {
  const [found, other] = radios.filter((each) => macOfRadio(each) === String(radio).toLowerCase());
  if (!other) return found;
  throw call.refusal("get-wiphy", "ENOTUNIQ", `several radios have the address ${found!.mac}; give a name`);
}

/** The kernel's description of a radio. A missing radio rejects with ENODEV. */
export async function findRadio(
  context: WifiContext,
  call: Call,
  radio: RadioReference,
): Promise<Nl80211Attrs & { wiphy: number }> {
  call.check(() => radioReference(radio), "radio");
  const radios = await dumpRadios(context, call, typeof radio === "number" ? radio : undefined);
  const found = radios.find(({ wiphy, wiphyName }) => radio === wiphy || radio === wiphyName) ??
    onlyWithMac(call, radios, radio);
  if (found) return found as never;
  throw call.refusal("get-wiphy", "ENODEV", `there is no radio ${typeof radio === "string" ? quote(radio) : radio}`);
}
