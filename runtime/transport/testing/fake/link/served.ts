// A link of a kind that the fake lacks, which a test's own `newlink` has accepted, becomes a plain link of the fake.

import type { LinkAttrs } from "../../../../../specs/generated/rt-link.ts";
import type { FamilyTypes } from "../../../../spec/spec.ts";
import type { Call, Handlers } from "../../serve.ts";
import type { Network } from "../network.ts";
import { register } from "./changes.ts";
import { linkMessage } from "./message.ts";
import { draftLink, KINDS, type Machine, setFlags } from "./requests.ts";

type NewLink = (request: LinkAttrs, call: Call) => unknown;

export function withServedLinks<Types extends FamilyTypes>(
  handlers: Handlers<Types>,
  network: Network,
  machine: Machine,
): Handlers<Types> {
  const accept = (handlers.do as { newlink?: NewLink } | undefined)?.newlink;
  if (!accept) return handlers;
  const newlink: NewLink = async (request, call) => {
    const { linkinfo, link: parent } = request;
    if (!call.create || !linkinfo?.kind || KINDS.includes(linkinfo.kind)) return await accept(request, call);
    const link = Object.assign(draftLink(machine, network, "served", request), { served: { linkinfo, parent } });
    await accept(request, call);
    register(link);
    setFlags(link, request);
    return call.echo ? linkMessage(link) : undefined;
  };
  return { ...handlers, do: { ...handlers.do, newlink } } as Handlers<Types>;
}
