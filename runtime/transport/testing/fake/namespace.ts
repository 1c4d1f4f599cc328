// One namespace of the fake kernel: a network, and the server that answers about it.

import rtAddr from "../../../../specs/generated/rt-addr.ts";
import rtLink from "../../../../specs/generated/rt-link.ts";
import rtMdb from "../../../../specs/generated/rt-mdb.ts";
import rtMpls from "../../../../specs/generated/rt-mpls.ts";
import rtNeigh from "../../../../specs/generated/rt-neigh.ts";
import rtNexthop from "../../../../specs/generated/rt-nexthop.ts";
import rtNsid, { type NsidAttrs, type Types as NsidTypes } from "../../../../specs/generated/rt-nsid.ts";
import rtRoute from "../../../../specs/generated/rt-route.ts";
import rtRule from "../../../../specs/generated/rt-rule.ts";
import rtVlan from "../../../../specs/generated/rt-vlan.ts";
import rtVlanGlobal from "../../../../specs/generated/rt-vlan-global.ts";
import tc from "../../../../specs/generated/tc.ts";
import { Schema } from "../../../codec/schema.ts";
import { OperationFlag } from "../../../core/generated/abi.ts";
import type { FamilyTypes, Spec } from "../../../spec/spec.ts";
import { type Emitter, type Handlers, Server } from "../serve.ts";
import { refuse } from "../served-messages.ts";
import { addressHandlers } from "./address/requests.ts";
import { IPV6 } from "./ip.ts";
import { makeLink, register } from "./link/changes.ts";
import { NO_MAC } from "./link/message.ts";
import { linkHandlers, type Machine } from "./link/requests.ts";
import { neighbourHandlers } from "./neighbours.ts";
import { Network, type Subject } from "./network.ts";
import { routeHandlers } from "./route/requests.ts";
import { addDefaultRules, ruleHandlers } from "./rules.ts";
import { modelledAttributes, unmodelled } from "./unmodelled.ts";

const NLM_F_REPLACE = 0x100;
const NO_ID = -1;

/** The group and the event's name of each subject. An asterisk stands for the family, or for the action. */
const EVENTS: Readonly<Record<Subject, readonly [string, string]>> = {
  link: ["rtnlgrp-link", "*link"],
  address: ["rtnlgrp-*-ifaddr", "*addr"],
  route: ["rtnlgrp-*-route", "*route"],
  rule: ["rtnlgrp-*-rule", "*rule-ntf"],
  neighbour: ["rtnlgrp-neigh", "*neigh-ntf"],
  id: ["rtnlgrp-nsid", "*nsid"],
};

/** None of these can be made, so their lists are empty. Snapshots, undos and the mirror read them all. */
const ABSENT: readonly (readonly [Spec<FamilyTypes>, string])[] = [
  [tc, "traffic control"],
  [rtNexthop, "nexthop objects"],
  [rtVlan, "a bridge's VLANs"],
  [rtVlanGlobal, "a bridge's VLANs"],
  [rtMdb, "a bridge's multicast entries"],
  [rtMpls, "MPLS routes"],
];

function absentHandlers(spec: Spec<FamilyTypes>, what: string): Handlers<FamilyTypes> {
  const each = (way: number, handler: () => never[]) =>
    Object.fromEntries(
      Schema.of(spec).operations.filter(({ flags }) => flags & way).map(({ name }) => [name, handler]),
    );
  const refusing = () => {
    throw unmodelled(what);
  };
  return { do: each(OperationFlag.Do, refusing) as never, dump: each(OperationFlag.Dump, () => []) };
}

const checkId = modelledAttributes("a namespace's id", "rtgenFamily nsid fd");

function idHandlers(network: Network, machine: Machine): Handlers<NsidTypes> {
  const otherOf = (request: NsidAttrs) => (checkId(request), machine.networkOfFile(request.fd ?? NO_ID));
  return {
    do: {
      getnsid: (request) => ({ nsid: network.ids.get(otherOf(request)) ?? NO_ID }),
      newnsid(request) {
        const [other, { nsid = NO_ID }] = [otherOf(request), request];
        if (network.ids.has(other) || [...network.ids.values()].includes(nsid)) throw refuse("EEXIST");
        network.idOf(other, Math.max(nsid, 0));
      },
    },
    dump: { getnsid: () => [...network.ids.values()].map((nsid) => ({ nsid })) },
  };
}

/** Gives a family's handlers what all of the kernel's have, such as the faults that a test asked for. */
export type Wrap = <Types extends FamilyTypes>(handlers: Handlers<Types>) => Handlers<Types>;

export function serveNetwork(machine: Machine, wrap: Wrap): { network: Network; server: Server } {
  const server = new Server();
  const network = new Network((subject, action, message, family) => {
    const [group, pattern] = EVENTS[subject];
    const name = pattern.replace("*", action === "del" ? "del" : "new").replace("newlink", "newlink-ntf");
    const flags = action === "replace" ? NLM_F_REPLACE : 0;
    emitters[subject].emit(group.replace("*", family === IPV6 ? "ipv6" : "ipv4"), name, message, flags);
  });
  const emitters: Record<Subject, Emitter<FamilyTypes>> = {
    link: server.add(rtLink, wrap(linkHandlers(network, machine))),
    address: server.add(rtAddr, wrap(addressHandlers(network))),
    route: server.add(rtRoute, wrap(routeHandlers(network))),
    rule: server.add(rtRule, wrap(ruleHandlers(network))),
    neighbour: server.add(rtNeigh, wrap(neighbourHandlers(network))),
    id: server.add(rtNsid, wrap(idHandlers(network, machine))),
  };
  for (const [spec, what] of ABSENT) server.add(spec, absentHandlers(spec, what), true);
  // Proxies and a bridge's forwarding entries cannot be made either.
  server.add(rtNeigh, { dump: { getneigh: () => [] } }, true);
  addDefaultRules(network);
  register(makeLink(network, "loopback", "lo", NO_MAC));
  return { network, server };
}
