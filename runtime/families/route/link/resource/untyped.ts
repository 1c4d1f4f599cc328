// The settings of a link that have no field, which a link that is made again must get from the old one's message.

import macsec, { type Types } from "../../../../../specs/generated/macsec.ts";
import type { LinkAttrs } from "../../../../../specs/generated/rt-link.ts";
import { isSame } from "../../../../base/equality.ts";
import { NetlinkError, PolicyError } from "../../../../base/errors.ts";
import { Schema } from "../../../../codec/schema.ts";
import { attributesIn } from "../../../../codec/view.ts";
import type { Wire } from "../../../../model/field.ts";
import { Session } from "../../../../model/session.ts";
import { connect } from "../../../../socket/connection.ts";
import { FamilyClient } from "../../../common/family-client.ts";
import { netOf } from "../../session.ts";
import type { Link } from "../types.ts";

/** The attributes for the two ports, and for the interlink. */
const HSR_PORTS = [1, 2, 8];
const FLAGS = { "no-trailers": 0x20 };
/** The positions of the IPv6 sysctls that follow from other things: `mtu` and `mc_forwarding`. */
const DERIVED = [2, 25];

function ipv6SysctlsOf({ afSpec }: LinkAttrs): [string, number][] {
  const values = afSpec?.inet6?.conf ?? [];
  return [...values.entries()].filter(([at]) => !DERIVED.includes(at)).map((
    [at, value],
  ) => [`ipv6 sysctl ${at}`, value]);
}

/** A sysctl is named by its position. */
export function untypedSettings(message: LinkAttrs): Wire {
  return Object.fromEntries([
    ...Object.keys(FLAGS).map((flag) => [flag, (message.ifiFlags as string[]).includes(flag)]),
    ["XDP program", message.xdp?.progId],
    ...ipv6SysctlsOf(message),
  ]);
}

/** Netlink does not show what a new link would get, so a value that no other link has counts as the link's own. */
export function unusualIpv6Settings(message: LinkAttrs, all: readonly LinkAttrs[]): string[] {
  // The kernel gives the loopback link some values of its own.
  const others = all.filter((other) => other !== message && other.ifiIndex !== 1 && other.afSpec?.inet6);
  const usual = new Set(others.flatMap((other) => ipv6SysctlsOf(other).map(String)));
  return others.length === 0
    ? []
    : ipv6SysctlsOf(message).filter((entry) => entry[1] !== -1 && !usual.has(String(entry))).map(([name]) => name);
}

/** An HSR link names its ports in its options, and they do not show it as their master. */
export function hsrPorts({ kind, optionBytes }: Link): number[] {
  const attributes = kind === "hsr" && optionBytes ? [...attributesIn(optionBytes)] : [];
  return attributes.filter(({ type }) => HSR_PORTS.includes(type)).map((port) => Number(port.integer()));
}

/** The indexes of the MACsec links that have been given a key to send with, or a channel to receive on. */
export async function linksWithAssociations(session: Session): Promise<Set<number | undefined>> {
  const binding = await connect(Schema.ofBundled(macsec), session.options);
  try {
    const links = await new FamilyClient<Types>(binding).raw.dump("get-txsc").toArray();
    return new Set(
      links.filter((link) => link.txsaList?.length || link.rxscList?.length).map(({ ifindex }) => ifindex),
    );
  } finally {
    await binding.connection.close();
  }
}

function requestFor(key: string, value: unknown): Wire | undefined {
  const mask = FLAGS[key as "no-trailers"];
  return mask ? { ifiFlags: value ? mask : 0, ifiChange: mask } : undefined;
}

/** Gives the names of those that the kernel would not take. */
export async function restoreUntyped(
  session: Session,
  ifiIndex: number,
  wanted: Wire,
): Promise<string[]> {
  const { link } = netOf(session).raw;
  const lacking = async () => {
    const present = untypedSettings(await link.do("getlink", { ifiIndex }));
    return Object.keys(wanted).filter((key) => wanted[key] !== undefined && !isSame(wanted[key], present[key]));
  };
  const keys = await lacking();
  for (const request of keys.map((key) => requestFor(key, wanted[key])).filter(Boolean)) {
    await link.do("newlink", { ...request, ifiIndex }).catch((error) => {
      if (!(error instanceof NetlinkError || error instanceof PolicyError)) throw error;
    });
  }
  return keys.length > 0 ? await lacking() : [];
}
