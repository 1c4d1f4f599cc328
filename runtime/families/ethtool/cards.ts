// Reads cards: one, or all that have a group of settings.

import type { Types } from "../../../specs/generated/ethtool.ts";
import type { Advice } from "../../base/errno.ts";
import { NetlinkError } from "../../base/errors.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Values, Wire } from "../../model/field.ts";
import type { Call } from "../../socket/call.ts";
import { collect } from "../common/family-client.ts";
import { adviceFor, NO_VF_DATA } from "../common/link-lookup.ts";
import { ignoreErrno } from "../common/refusals.ts";
import type { WithLinks } from "../common/with-links.ts";
import { readFeatures } from "./features.ts";
import { type Card, type Group, TABLES } from "./settings.ts";
import type { OfLink } from "./types.ts";

export type Context = WithLinks<Types>;
export type Listed = keyof typeof TABLES;

/** What the names of each group's operations begin with. */
export const MESSAGES = {
  features: "features",
  channels: "channels",
  rings: "rings",
  coalescing: "coalesce",
  pause: "pause",
  links: "linkmodes",
} as const;

type Get = keyof Types["dump"];

/** It is the driver that lacks an operation, never a module of the kernel. */
export const ADVICE: Advice = { EOPNOTSUPP: "this link's driver does not offer it" };

export function ask(context: Context, call: Call, operation: Get, link: LinkReference): Promise<Wire> {
  const header = typeof link === "number" ? { devIndex: link } : { devName: link };
  const advice = { ...ADVICE, ENODEV: `${adviceFor(link).ENODEV}, or its card is suspended` };
  return context.client.get(call, operation, { header }, advice) as Promise<Wire>;
}

/** Every link answers linkstate. Later requests go by index, as the name could pass to another link. */
export async function identify(context: Context, call: Call, link: LinkReference): Promise<OfLink> {
  return ofLink(await ask(context, call, "linkstate-get", link));
}

function ofLink({ header }: Wire): OfLink {
  const { devIndex, devName } = header as { devIndex: number; devName: string };
  return { link: devIndex, name: devName };
}

export async function readGroup(context: Context, call: Call, group: Group, link: LinkReference): Promise<Values> {
  if (group === "features") return readFeatures(await ask(context, call, "features-get", link));
  if (group !== "links") return TABLES[group].read(await ask(context, call, `${MESSAGES[group]}-get`, link));
  const state = await ask(context, call, "linkstate-get", link);
  const optional = (operation: Get) => ignoreErrno("EOPNOTSUPP", ask(context, call, operation, ofLink(state).link));
  return TABLES.links.read({ ...await optional("linkinfo-get"), ...await optional("linkmodes-get"), ...state });
}

export async function readCard(
  context: Context,
  call: Call,
  link: LinkReference,
  groups: readonly Group[],
): Promise<Card> {
  const card: Card = { ...await identify(context, call, link), groups: {} };
  for (const group of groups) {
    card.groups[group] = await ignoreErrno("EOPNOTSUPP", readGroup(context, call, group, card.link));
  }
  return card;
}

/** One card that fails, as a suspended one does, ends the kernel's dump. The links are then asked one by one. */
async function askAll(context: Context, call: Call, operation: Get): Promise<Wire[]> {
  try {
    return await collect(call, () => context.client.pages(call, operation, {})) as Wire[];
  } catch (error) {
    if (!(error instanceof NetlinkError) || error.code === "EPERM") throw error;
  }
  const replies: Wire[] = [];
  for (const { ifiIndex } of await collect(call, () => context.links.pages(call, "getlink", { extMask: NO_VF_DATA }))) {
    const reply = await ask(context, call, operation, ifiIndex).catch((error) => {
      if (!(error instanceof NetlinkError) || error.code === "EPERM") throw error;
      if (error.code === "ENODEV" || error.code === "EOPNOTSUPP") return;
      const message = `link ${ifiIndex} is left out: ${error.message}`;
      context.client.binding.onWarning?.({ message, operation, kernelMessage: "", attribute: undefined });
    });
    if (reply) replies.push(reply);
  }
  return replies;
}

export async function* listGroup(context: Context, call: Call, group: Listed): AsyncGenerator<Values[], void> {
  const [first, ...others]: [Get, ...Get[]] = group === "links"
    ? ["linkstate-get", "linkmodes-get", "linkinfo-get"]
    : [`${MESSAGES[group]}-get`];
  const byLink = new Map((await askAll(context, call, first)).map((reply) => [ofLink(reply).link, reply]));
  for (const operation of others) {
    for (const reply of await askAll(context, call, operation)) {
      Object.assign(byLink.get(ofLink(reply).link) ?? {}, reply);
    }
  }
  // Before Linux 6.6, the kernel dumps in the order of a hash.
  const sorted = [...byLink].sort(([one], [other]) => one - other);
  if (sorted.length > 0) yield sorted.map(([, reply]) => TABLES[group].read(reply));
}
