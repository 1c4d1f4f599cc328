// What a read-only relay lets through. Whatever is not listed here is refused.

import { errnoNamed, refusal } from "../../../base/errno.ts";
import type { NetlinkError } from "../../../base/errors.ts";
import {
  NETLINK_GENERIC,
  NETLINK_NETFILTER,
  NETLINK_ROUTE,
  NETLINK_SOCK_DIAG,
  NLMSG_NOOP,
} from "../../../core/netlink.ts";
import { HEADER } from "../../datagram.ts";
import { holdsKey } from "../../sysctl-names.ts";
import type { NamespaceName } from "../../transport.ts";
import { viewOf } from "../../wire.ts";

const FIRST_RTM_TYPE = 16;
/** rtnetlink's types come in fours, of which the third reads. */
const RTM_GET = 2;
/** The one type of sock_diag that reads. */
const SOCK_DIAG_BY_FAMILY = 20;
export const READ_ONLY = "this relay is read-only";

/** WireGuard is left out, as its only read command returns keys. So are nl80211's `mlme` and `vendor` events. */
const GENERIC = new Map<string, { commands: Record<string, number>; groups: string[] }>([
  ["nlctrl", { commands: { getFamily: 3, getPolicy: 10 }, groups: ["notify"] }],
  ["ethtool", {
    commands: {
      info: 2,
      modes: 4,
      state: 6,
      features: 11,
      rings: 15,
      channels: 17,
      coalesce: 19,
      pause: 21,
      stats: 32,
    },
    groups: [],
  }],
  ["nl80211", {
    commands: {
      getWiphy: 1,
      getInterface: 5,
      getStation: 17,
      getMeshPath: 21,
      getReg: 31,
      getScan: 32,
      getSurvey: 50,
      getPowerSave: 62,
    },
    groups: ["config", "scan", "regulatory"],
  }],
]);

/**
 * Whole message types, as some of netfilter's gets also reset counters. The log and the trace are left out, as they
 * carry the bytes of packets.
 */
const NETFILTER = {
  requests: {
    getFlow: 0x101,
    getCpuStats: 0x104,
    getStats: 0x105,
    getTable: 0xa01,
    getChain: 0xa04,
    getRule: 0xa07,
    getSet: 0xa0a,
    getElements: 0xa0d,
    getGeneration: 0xa10,
    getObject: 0xa13,
    getFlowtable: 0xa17,
  },
  groups: { newFlow: 1, updatedFlow: 2, deletedFlow: 3, nftables: 7 },
};

/** Lists a namespace's generic families. The command passes it in, as it takes a socket, which is a layer above. */
export type ListFamilies = (options: { netns: NamespaceName | undefined }) => Promise<
  readonly { id: number; name: string; groups: readonly { id: number; name: string }[] }[]
>;

export interface Permissions {
  allowsRequest(message: Uint8Array): boolean;
  allowsGroup(group: number): boolean;
}

export function readOnlyRefusal(attempt: string): NetlinkError {
  return refusal(attempt, {
    errno: errnoNamed("EPERM")!,
    operation: "relay",
    explanation: READ_ONLY,
    advice: { EPERM: "it only reads" },
  });
}

/** Refuses a path, which could name a device that acts as soon as it is opened. */
export function checkNamespace(namespace: NamespaceName | undefined): void {
  if (typeof namespace === "string" && namespace.includes("/")) {
    throw readOnlyRefusal("entering a namespace by its path");
  }
}

export function checkSysctl(name: string): void {
  if (holdsKey(name)) throw readOnlyRefusal("reading a sysctl that holds a key");
}

export async function readOnlyPermissions(
  protocol: number,
  netns: NamespaceName | undefined,
  listFamilies: ListFamilies,
): Promise<Permissions> {
  const typeOf = (message: Uint8Array) => viewOf(message).getUint16(HEADER.type, true);
  if (protocol === NETLINK_ROUTE) {
    return {
      allowsRequest: (message) =>
        typeOf(message) === NLMSG_NOOP || (typeOf(message) >= FIRST_RTM_TYPE && (typeOf(message) & 3) === RTM_GET),
      allowsGroup: () => true,
    };
  }
  if (protocol === NETLINK_NETFILTER) {
    const types = [NLMSG_NOOP, ...Object.values(NETFILTER.requests)];
    return {
      allowsRequest: (message) => types.includes(typeOf(message)),
      allowsGroup: (group) => Object.values(NETFILTER.groups).includes(group),
    };
  }
  if (protocol === NETLINK_SOCK_DIAG) {
    return {
      allowsRequest: (message) => [NLMSG_NOOP, SOCK_DIAG_BY_FAMILY].includes(typeOf(message)),
      allowsGroup: () => false,
    };
  }
  if (protocol !== NETLINK_GENERIC) throw readOnlyRefusal(`opening a socket of protocol ${protocol}`);
  const families = (await listFamilies({ netns })).filter(({ name }) => GENERIC.has(name));
  const commands = new Map(families.map(({ id, name }) => [id, Object.values(GENERIC.get(name)!.commands)]));
  const groups = families.flatMap(({ name, groups }) =>
    groups.filter((group) => GENERIC.get(name)!.groups.includes(group.name))
  );
  return {
    allowsRequest: (message) =>
      typeOf(message) === NLMSG_NOOP || (commands.get(typeOf(message))?.includes(message[HEADER.END]!) ?? false),
    allowsGroup: (group) => groups.some(({ id }) => id === group),
  };
}
