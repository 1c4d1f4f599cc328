// The sysctls that differ from what they would be, after those that `apply` writes before them.

import { isAbsent } from "../../../families/common/refusals.ts";
import type { Link } from "../../../families/route/link/types.ts";
import { netOf } from "../../../families/route/session.ts";
import { isSameValue } from "../../../families/route/sysctl/access.ts";
import { rankOf, rewrittenBy } from "../../../families/route/sysctl/side-effects.ts";
import { isKernelsChoice, usualSysctls } from "../../../families/route/sysctl/usual.ts";
import { linkOfSysctl, sysctlPath } from "../../../transport/sysctl-names.ts";
import { isIdleFallback } from "./links.ts";
import type { Exporter, Reader } from "./reader.ts";

const IP_FORWARD = "net.ipv4.ip_forward";
const ALL_FORWARDING = "net.ipv4.conf.all.forwarding";
const ALL_REDIRECTS = "net.ipv4.conf.all.accept_redirects";
const MOST_NAMED = 8;

type Sysctls = ReadonlyMap<string, string>;

/** What the kernel gives a link for its kind, and what its entry among the links says. */
function isGivenByLink(name: string, value: string, link: Link): boolean {
  const key = sysctlPath(name).at(-1);
  if (key === "mtu") return Number(value) >= link.mtu;
  if (key === "accept_dad" || key === "use_tempaddr") return value === "-1";
  if (key === "disable_policy" || key === "disable_xfrm") {
    return link.loopback && name.includes("ipv4") && value === "1";
  }
  return key === "addr_gen_mode";
}

/** A new link takes the values of `default`. One that is there before `apply` may have those, or the kernel's. */
function expectedOfLink(name: string, isMade: boolean, present: Sysctls, usual: Sysctls): (string | undefined)[] {
  const source = sysctlPath(name).with(3, "default").join(".");
  const inherited = present.get(source) ?? usual.get(source);
  return isMade ? [inherited] : [inherited, usual.get(name) ?? usual.get(source)];
}

async function readAll(reader: Reader): Promise<Sysctls | undefined> {
  try {
    const all = await netOf(reader.session).sysctl.list().toArray();
    return new Map(reader.workspace.visible("sysctl", all).map(({ name, value }) => [name, value]));
  } catch (error) {
    const { code, message } = error as { code?: string; message: string };
    if (code !== "UNSUPPORTED" && !isAbsent(error)) throw error;
    reader.warn(`the sysctls are left out: ${message}`);
  }
}

export const exportSysctls: Exporter = async (reader) => {
  const present = await readAll(reader);
  if (!present) return {};
  const expected = usualSysctls(present);
  const links = new Map([...reader.links.values()].map((link) => [link.name, link]));
  const [sysctl, unknown] = [{} as Record<string, string | number>, new Set<string>()];
  const settings = [...present].filter(([name]) => !isKernelsChoice(name) && name !== ALL_FORWARDING);
  for (const [, own] of [...Map.groupBy(settings, ([name]) => rankOf(name))].sort(([one], [other]) => one - other)) {
    for (const [name, value] of own) {
      const linkName = linkOfSysctl(name);
      const link = links.get(linkName!);
      if (linkName !== undefined && (!link || isIdleFallback(link) || isGivenByLink(name, value, link))) continue;
      const usual = link ? expectedOfLink(name, reader.made.has(link.name), present, expected) : [expected.get(name)];
      if (!link && usual[0] === undefined) unknown.add(name);
      // A sysctl that only links have has no default to differ from.
      if (usual.every((each) => each === undefined || isSameValue(each, value))) continue;
      sysctl[name] = /^-?\d{1,15}$/.test(value) ? Number(value) : value.replace(/\s+/g, " ");
      if (name !== IP_FORWARD && sysctlPath(name)[3] !== "all") continue;
      const [key] = sysctlPath(name === IP_FORWARD ? ALL_FORWARDING : name).slice(-1);
      for (const other of await rewrittenBy(name, () => Promise.resolve([...links.values()]))) {
        if (other === ALL_REDIRECTS) expected.set(other, "0");
        else if (other.endsWith(`.${key}`)) expected.set(other, value);
      }
    }
  }
  if (unknown.size > 0) {
    const more = unknown.size > MOST_NAMED ? ` and ${unknown.size - MOST_NAMED} more` : "";
    const names = [...unknown].slice(0, MOST_NAMED).join(", ");
    reader.warn(`the sysctls ${names}${more} are left out, as their defaults are not known here`);
  }
  return { sysctl };
};
