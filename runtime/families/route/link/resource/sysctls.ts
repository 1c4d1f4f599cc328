// The sysctls of a link, which the kernel resets when the link is deleted, moves or loses IPv6.

import { anyObject, type Parse, refuse, within } from "../../../../base/input.ts";
import type { Session } from "../../../../model/session.ts";
import type { Impact, Loss } from "../../../../model/step.ts";
import { unlessUnable } from "../../../common/refusals.ts";
import { readFolder, sysctlValue } from "../../sysctl/access.ts";
import { readValues } from "../../sysctl/resource.ts";
import { foreseeBeyondSysctls } from "../../sysctl/side-effects.ts";
import { netOf } from "../../session.ts";
import type { LinkInput } from "../change.ts";
import type { Link } from "../types.ts";

/** Each value by its sysctl's name without `net` and the link, as in `ipv6.conf.use_tempaddr`. */
export type LinkSysctls = Record<string, string>;

const FOLDERS = ["ipv4.conf", "ipv4.neigh", "ipv6.conf", "ipv6.neigh", "mpls.conf"];
const UNLISTED_FOLDERS = ["ipv4.neigh", "ipv6.neigh", "mpls.conf"];
const UNLISTED_KEYS = ["regen_min_advance", "ra_honor_pio_life", "ra_honor_pio_pflag"].map((file) =>
  `ipv6.conf.${file}`
);
/** It comes first, as writing it changes `addr_gen_mode`. */
const SECRET = "ipv6.conf.stable_secret";
/** These are the kernel's to set, are another's value in coarser units, or follow the link's MTU. */
const DERIVED = /\.(mc_forwarding|base_reachable_time|retrans_time|unres_qlen|mtu)$/;

function nameOf(key: string, link: string): string {
  return `net.${key.replace(/\.(?=[^.]+$)/, () => `.${link}.`)}`;
}

function folderOf({ connection }: Session, name: string) {
  return readFolder(connection, connection.call("reading a link's sysctls", undefined), name);
}

const probe = async (session: Session) =>
  (await unlessUnable(folderOf(session, "net.ipv6.conf.default")))?.isWritable ??
    (await unlessUnable(folderOf(session, "net.ipv4.conf.default")))?.isWritable ?? false;

/** False in a container whose /proc/sys is read-only, and over an older relay. */
export function canWriteSysctls(session: Session): Promise<boolean> {
  return session.use(probe);
}

/** A link of one of these names has no folder of its own. */
const hasFolder = (link: string) => link !== "all" && link !== "default";

/** With `isWhole` false, only those of IPv6. */
export function readLinkSysctls(session: Session, link: string, isWhole: boolean): Promise<LinkSysctls> {
  return readSome(session, link, [SECRET], FOLDERS.filter((folder) => isWhole || folder.startsWith("ipv6")));
}

/** Those that a link's message lacks, apart from its secret. None where sysctls cannot be read. */
export async function readUnlistedSysctls(session: Session, link: string): Promise<LinkSysctls> {
  return await unlessUnable(readSome(session, link, UNLISTED_KEYS, UNLISTED_FOLDERS)) ?? {};
}

/** Checks what `readUnlistedSysctls` gave, so that a snapshot reaches no other sysctl. */
export const parseUnlistedSysctls: Parse<LinkSysctls> = (value) =>
  Object.fromEntries(
    Object.entries(anyObject(value)).map(([key, text]) => {
      const isKnown = UNLISTED_KEYS.includes(key) || UNLISTED_FOLDERS.includes(key.replace(/\.\w+$/, ""));
      return [key, isKnown ? within(key, sysctlValue, text) : refuse(key, "is not a sysctl of a link")];
    }),
  );

async function readSome(session: Session, link: string, keys: string[], folders: string[]): Promise<LinkSysctls> {
  if (!hasFolder(link)) return {};
  const [single, ...found] = await Promise.all([
    readValues(session, keys.map((key) => nameOf(key, link))),
    ...folders.map((folder) => folderOf(session, `net.${folder}.${link}`)),
  ]);
  const values = found.flatMap((folder, at) =>
    (folder?.sysctls ?? []).map(({ name, value }) => [folders[at] + name.slice(name.lastIndexOf(".")), value] as const)
  );
  return Object.fromEntries([
    ...keys.map((key) => [key, single.get(nameOf(key, link))]).filter(([, value]) => value !== undefined),
    ...values.filter(([key]) => !DERIVED.test(key)),
  ]);
}

/** The kernel refuses stable addresses to a link without its secret, so it makes none until its sysctls are back. */
export function beforeSysctls(link: Link, sysctls: LinkSysctls | undefined): Link {
  const needsSecret = sysctls?.[SECRET] && link.ipv6?.addressGeneration === "stable-privacy";
  return needsSecret ? { ...link, ipv6: { ...link.ipv6!, addressGeneration: "none" } } : link;
}

/** Gives the names of those that the kernel lacks or would not take. With `write`, a refusal rejects. */
export async function restoreLinkSysctls(
  session: Session,
  link: string,
  wanted: LinkSysctls,
  write = (values: Record<string, string>): Promise<unknown> => unlessUnable(netOf(session).sysctl.set(values)),
): Promise<string[]> {
  if (!hasFolder(link)) return [];
  let present: Map<string, string> | undefined;
  const lacking = async () => {
    present = await unlessUnable(readValues(session, Object.keys(wanted).map((key) => nameOf(key, link))));
    return Object.keys(wanted).filter((key) => present?.get(nameOf(key, link)) !== wanted[key]);
  };
  let keys = await lacking();
  // One write may change another sysctl, which the second pass mends.
  for (let pass = 0; pass < 2 && keys.length > 0; pass++) {
    for (const key of keys) {
      // A secret cannot be read until it is set.
      if (key === SECRET || present?.has(nameOf(key, link))) await write({ [nameOf(key, link)]: wanted[key]! });
    }
    keys = await lacking();
  }
  return keys.map((key) => nameOf(key, link));
}

/** As `foreseeBeyondSysctls`, for the sysctls that a change of `ipv6` writes. */
export async function foreseeIpv6(session: Session, link: Link, { ipv6 }: LinkInput, impact: Impact): Promise<Loss[]> {
  const losses: Loss[] = [];
  for (const [key, file] of [["disabled", "disable_ipv6"], ["forwarding", "forwarding"]] as const) {
    if (!ipv6?.[key] || link.ipv6?.[key]) continue;
    losses.push(
      ...await foreseeBeyondSysctls(session, { name: nameOf(`ipv6.conf.${file}`, link.name), value: "1" }, impact),
    );
  }
  return losses;
}
