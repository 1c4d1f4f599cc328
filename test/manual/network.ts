// Many pages run in one namespace, so each leaves it as it was.

import { ipBatch, ipJson } from "../support/kernel.ts";

const DOOMED_GROUP = 99;

/** Gives a function that deletes the links, blackholes, IPv4 rules and named namespaces that were added since. */
export function rememberNetwork(): () => void {
  const indexes = new Set(ipJson("link").map(({ ifindex }) => ifindex));
  const priorities = new Set(ipJson("rule").map(({ priority }) => priority));
  const names = new Set(ipJson("netns").map(({ name }) => name));
  return () => {
    // Radios have no kind, and stay. The others go as a group, since deleting one may take another with it.
    const links = ipJson("-d link").filter(({ ifindex, linkinfo }) => linkinfo && !indexes.has(ifindex));
    const rules = ipJson("rule").filter(({ priority }) => !priorities.has(priority));
    ipBatch([
      ...links.map(({ ifname }) => `link set ${ifname} group ${DOOMED_GROUP}`),
      ...links.length > 0 ? [`link del group ${DOOMED_GROUP}`] : [],
      "route flush type blackhole",
      ...rules.map(({ priority }) => `rule del priority ${priority}`),
      ...ipJson("netns").filter(({ name }) => !names.has(name)).map(({ name }) => `netns del ${name}`),
    ]);
  };
}
