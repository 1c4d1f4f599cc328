// The sysctls of a link, which the kernel resets when the link is deleted, moves or loses IPv6.

import { NlwasmError, UnansweredError } from "../../../../base/errors.ts";
import type { Session } from "../../../../model/session.ts";
import type { Impact, Loss } from "../../../../model/step.ts";
import { readFolder } from "../../sysctl/access.ts";
import { readValues } from "../../sysctl/resource.ts";
import { foreseeBeyondSysctls } from "../../sysctl/side-effects.ts";
import { netOf } from "../../session.ts";
import type { LinkInput } from "../change.ts";
import type { Link } from "../types.ts";

/** Each value by its sysctl's name without `net` and the link, as in `ipv6.conf.use_tempaddr`. */
export type LinkSysctls = Record<string, string>;

const FOLDERS = ["ipv4.conf", "ipv4.neigh", "ipv6.conf", "ipv6.neigh", "mpls.conf"];
/** It comes first, as writing it changes `addr_gen_mode`. */
const SECRET = "ipv6.conf.stable_secret";
/** These are the kernel's to set, are another's value in coarser units, or follow the link's MTU. */
const DERIVED = /\.(mc_forwarding|base_reachable_time|retrans_time|mtu)$/;

function nameOf(key: string, link: string): string {
  return `net.${key.replace(/\.(?=[^.]+$)/, () => `.${link}.`)}`;
}

function unlessUnable<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error) => {
    if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
    return undefined;
  });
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

/** With `isWhole` false, only those of IPv6. */
export async function readLinkSysctls(session: Session, link: string, isWhole: boolean): Promise<LinkSysctls> {
  // Such a link has no folder of its own.
  if (link === "all" || link === "default") return {};
  const folders = FOLDERS.filter((folder) => isWhole || folder.startsWith("ipv6"));
  const [secrets, ...found] = await Promise.all([
    readValues(session, [nameOf(SECRET, link)]),
    ...folders.map((folder) => folderOf(session, `net.${folder}.${link}`)),
  ]);
  const values = found.flatMap((folder, at) =>
    (folder?.sysctls ?? []).map(({ name, value }) => [folders[at] + name.slice(name.lastIndexOf(".")), value] as const)
  );
  return Object.fromEntries([
    ...[...secrets.values()].map((secret) => [SECRET, secret]),
    ...values.filter(([key]) => !DERIVED.test(key)),
  ]);
}

/** The kernel refuses stable addresses to a link without its secret, so it makes none until its sysctls are back. */
export function beforeSysctls(link: Link, sysctls: LinkSysctls | undefined): Link {
  const needsSecret = sysctls?.[SECRET] && link.ipv6?.addressGeneration === "stable-privacy";
  return needsSecret ? { ...link, ipv6: { ...link.ipv6!, addressGeneration: "none" } } : link;
}

/** Gives the names of those that the kernel would not take. */
export async function restoreLinkSysctls(session: Session, link: string, wanted: LinkSysctls): Promise<string[]> {
  const lacking = async () => {
    const present = await readValues(session, Object.keys(wanted).map((key) => nameOf(key, link)));
    return Object.keys(wanted).filter((key) => present.get(nameOf(key, link)) !== wanted[key]);
  };
  let keys = await lacking();
  // One write may change another sysctl, which the second pass mends.
  for (let pass = 0; pass < 2 && keys.length > 0; pass++) {
    for (const key of keys) await unlessUnable(netOf(session).sysctl.set({ [nameOf(key, link)]: wanted[key]! }));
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
