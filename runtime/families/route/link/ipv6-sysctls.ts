// Writes the IPv6 settings of a link that netlink only reports.

import { messageOf, NlwasmError } from "../../../base/errors.ts";
import { refuse } from "../../../base/input.ts";
import type { Values } from "../../../model/field.ts";
import { findLink } from "../../common/link-lookup.ts";
import { writeSysctls } from "../sysctl/access.ts";
import { ipv6Writes } from "./other-sysctls.ts";
import type { LinkRequests } from "./requests.ts";

/** The file of each field, in the order of writing: a link that gets IPv6 acts on its other settings at once. */
const FILES = {
  hopLimit: "hop_limit",
  mtu: "mtu",
  acceptRa: "accept_ra",
  autoconf: "autoconf",
  forwarding: "forwarding",
  disabled: "disable_ipv6",
};
/** The host cannot write any sysctl. */
const OUT_OF_REACH = ["UNSUPPORTED", "EOPNOTSUPP", "EROFS", "RECORDING"];

/** A listed link may hold settings that its user never thought of. Where no sysctl can be written, they get a warning. */
export async function writeIpv6(requests: LinkRequests, index: number, changes: Values, isListed: boolean) {
  const { context, call } = requests;
  try {
    // A sysctl knows a link only by its name, which may just have changed.
    const { ifname, mtu } = await findLink(context.links, call, index);
    if (ifname === "all" || ifname === "default") {
      throw call.refusal("write", "EINVAL", "the sysctls of that name are those of every link; rename it first");
    }
    const isStale = (key: string) => key === "mtu" && isListed && changes.mtu as number > mtu!;
    const typed = Object.entries(FILES).filter(([key]) => key in changes && !isStale(key))
      .map(([key, file]) => [file, String(Number(changes[key]))] as const);
    const sysctls = [...ipv6Writes(changes.otherSysctls as [number, number][] | undefined ?? []), ...typed]
      .map(([file, value]) => ({ name: `net.ipv6.conf.${ifname}.${file}`, value }));
    await writeSysctls(context.connection, call, sysctls);
  } catch (error) {
    // A recording from before these could be written replays with the refusal that it had then.
    if (!isListed && error instanceof NlwasmError && error.code === "RECORDING") {
      call.check(() => refuse(`ipv6.${Object.keys(changes)[0]}`, "was not written in this recording; record it again"));
    }
    if (!(isListed && error instanceof NlwasmError && OUT_OF_REACH.includes(error.code))) throw error;
    context.warn("newlink", `${call.attempt}: ipv6 was left as it is: ${messageOf(error)}`);
  }
}
