// The names of sysctls, and the files under /proc/sys that they stand for.

import { Invalid, type Parse, string } from "../base/input.ts";

const LONGEST_NAME = 255;
/** The folders that have a folder for each link, whose name may hold dots. */
const PER_LINK = ["conf", "neigh"];
/** How the bytes of a link's name that are not UTF-8 are read. */
const STRAY_BYTES = /[\udc80-\udcff]/gu;

/** The steps from /proc/sys to a sysctl's file, or to a folder of them. Throws `Invalid` unless they stay under `net`. */
export function sysctlPath(name: unknown, isFolder = false): string[] {
  const text = string(name);
  if (text.length > LONGEST_NAME) throw new Invalid(`must be at most ${LONGEST_NAME} characters long`);
  const isPath = text.startsWith("net/");
  const parts = text.split(isPath ? "/" : ".");
  if (!isPath && PER_LINK.includes(parts[2]!) && parts.length > 3) {
    const link = parts.splice(3, Math.max(1, parts.length - (isFolder ? 3 : 4)));
    // sysctl(8) spells the dot in a link's name as a slash.
    parts.splice(3, 0, link.join(".").replaceAll("/", "."));
  }
  const isPlain = (part: string, at: number) =>
    at === 3 && PER_LINK.includes(parts[2]!)
      ? !/^\.{0,2}$|\0/.test(part) && part.replace(STRAY_BYTES, "").isWellFormed()
      : /^[\w-]+$/.test(part);
  if (parts[0] !== "net" || !parts.every(isPlain) || (parts.length < 2 && !isFolder)) {
    throw new Invalid("must be a name under net, such as net.ipv4.ip_forward");
  }
  return parts;
}

/** Gives the one spelling that results have, with dots throughout. */
export const sysctlName: Parse<string> = (value) => sysctlPath(value).join(".");

/** Such as `tcp_fastopen_key` and `stable_secret`. Listings, recordings and errors leave their values out. */
export function holdsKey(name: string): boolean {
  return /_(key|secret)$/.test(name);
}

/** The link that a sysctl is about, if it is about one. */
export function linkOfSysctl(name: string): string | undefined {
  const [, , folder, link, key] = sysctlPath(name);
  return PER_LINK.includes(folder!) && key !== undefined && link !== "all" && link !== "default" ? link : undefined;
}
