// Checks wg-quick's settings, which a parsed file has as text, and works out the routes that they ask for.

import { Deadline } from "../../base/deadline.ts";
import { PolicyError } from "../../base/errors.ts";
import { check, Invalid, type Parse, satisfying } from "../../base/input.ts";
import { MAIN_TABLE, TABLES } from "../../families/route/names.ts";
import { wgQuickConfig } from "../../families/wireguard/config/values.ts";
import type { WantedDevice } from "../../families/wireguard/fields.ts";
import { checkConfig, checkNotOwnKey, publicKeyAfter } from "../../families/wireguard/input.ts";
import type { Config, WgQuickConfig } from "../../families/wireguard/types.ts";
import {
  addressWithLength,
  containing,
  familyOfText,
  formatPrefix,
  ip,
  type IpFamily,
  networkOf,
  type Prefix,
  splitPrefix,
} from "../../model/addresses.ts";
import { Call } from "../../socket/call.ts";

/** The names that wg-quick takes. They are safe in the place of a hook's %i. */
export const TUNNEL_NAME = /^(?!-|\.\.?$)[\w=+.-]{1,15}$/;
export const LEAST_IPV6_MTU = 1280;
const DOMAIN = /^~?([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*|\.)$/u;

export const tunnelName: Parse<string> = satisfying(
  "up to 15 letters, digits and _=+.-, with no dash first",
  (value) => typeof value === "string" && TUNNEL_NAME.test(value),
);

export interface Settings {
  readonly addresses: readonly Prefix[];
  readonly mtu: number | undefined;
  readonly hasIpv6: boolean;
  /** The table of `routes`. */
  readonly table: number;
  readonly routes: readonly string[];
  /** The families whose default route the tunnel takes, through rules and a table of its own. */
  readonly fullFamilies: readonly IpFamily[];
  readonly nameservers: readonly string[];
  readonly searchDomains: readonly string[];
  readonly saveConfig: boolean;
  readonly text: WgQuickConfig;
}

/** The refusal has the file's word for the setting, and never the value, which could be a misplaced key. */
function read<T>(attempt: string, name: string, text: string, parse: (text: string) => T, expected: string): T {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    throw new PolicyError(`${attempt}: ${name} must be ${expected}`, "wgQuick");
  }
}

function matching(pattern: RegExp, text: string): string {
  if (!pattern.test(text)) throw new Invalid("does not match");
  return text;
}

function mtuOf(text: string): number {
  const mtu = Number(matching(/^\d+$/, text));
  if (mtu < 68 || mtu > 65535) throw new Invalid("is out of range");
  return mtu;
}

function tableOf(text: string): number | "auto" | "off" {
  const word = text.toLowerCase();
  return word === "auto" || word === "off" ? word : TABLES.parse(text) || MAIN_TABLE;
}

const isNameserver = (text: string) => /^[\d.]+$|:/.test(text);

/** A link-local server may have a zone. */
function dnsEntry(text: string): string {
  if (!isNameserver(text)) return matching(DOMAIN, text);
  ip(text.replace(/%[\w.-]+$/, ""));
  return text;
}

/** Leaves out the prefixes that the kernel's own route for an address already leads to the link. */
function withoutConnected(prefixes: readonly string[], addresses: readonly Prefix[]): string[] {
  const networks = addresses.filter(({ family, length }) => length > 0 && (family === "ipv6" || length < 32))
    .map((address) => ({ length: address.length, has: containing(networkOf(address)) }));
  return prefixes.filter((prefix) => {
    const [address, length] = splitPrefix(prefix);
    return !networks.some((network) => network.length <= length && network.has(address));
  });
}

export function textOf(attempt: string, config: Config): WgQuickConfig {
  return check(attempt, config?.wgQuick ?? {}, wgQuickConfig, "wgQuick");
}

export function isSaved(attempt: string, { saveConfig = "false" }: WgQuickConfig): boolean {
  const parse = (text: string) => matching(/^(true|false)$/, text.toLowerCase());
  return read(attempt, "SaveConfig", saveConfig, parse, "true or false") === "true";
}

async function checkedDevice(attempt: string, config: Config): Promise<WantedDevice> {
  const call = new Call(new Deadline(attempt, undefined));
  const device = await checkConfig(call, config);
  call.check(() => checkNotOwnKey(device, publicKeyAfter(device)));
  return device;
}

export async function settingsOf(attempt: string, config: Config): Promise<Settings> {
  const { peers } = await checkedDevice(attempt, config);
  const text = textOf(attempt, config);
  const items = <T>(name: string, list: string[] = [], parse: (text: string) => T, expected: string) =>
    list.map((item, index) => read(attempt, `${name} item ${index + 1}`, item, parse, expected));
  const given = items("Address", text.address, addressWithLength, "an IP address, as in 10.0.0.2/24");
  const addresses = [...new Map(given.map((address) => [formatPrefix(address), address])).values()];
  const dns = items("DNS", text.dns, dnsEntry, "an IP address or a domain to search");
  const mtu = text.mtu === undefined ? undefined : read(attempt, "MTU", text.mtu, mtuOf, "a number from 68 to 65535");
  const choice = read(attempt, "Table", text.table ?? "auto", tableOf, "auto, off, a number or a name from rt_tables");

  const prefixes = choice === "off" ? [] : [...new Set(peers.flatMap(({ allowedIps = [] }) => allowedIps))];
  const isFull = (prefix: string) => choice === "auto" && prefix.endsWith("/0");
  const table = typeof choice === "number" ? choice : MAIN_TABLE;
  const routes = withoutConnected(prefixes.filter((prefix) => !isFull(prefix)), table === MAIN_TABLE ? addresses : []);
  const hasIpv6 = addresses.some(({ family }) => family === "ipv6") || prefixes.some((prefix) => prefix.includes(":"));
  if (hasIpv6 && mtu !== undefined && mtu < LEAST_IPV6_MTU) {
    throw new PolicyError(`${attempt}: MTU must be at least ${LEAST_IPV6_MTU}, as the tunnel has IPv6`, "wgQuick");
  }
  return {
    addresses,
    mtu,
    hasIpv6,
    table,
    routes,
    fullFamilies: prefixes.filter(isFull).map(familyOfText),
    nameservers: dns.filter(isNameserver),
    searchDomains: dns.filter((entry) => !isNameserver(entry)),
    saveConfig: isSaved(attempt, text),
    text,
  };
}
