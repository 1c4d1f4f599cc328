// Lists a namespace with nlwasm/route, and adds what was listed to another.

import { openRoute } from "nlwasm/route";
import { FALLBACK_LINK, JOINED_MAC } from "./observe.ts";

/** In the order of adding. `isOwn` tells a set-up's objects from those that the kernel makes by itself. */
const PARTS = {
  links: {
    isOwn: ({ name }) => !FALLBACK_LINK.test(name),
    // The loopback and a peer are there already.
    write: async ({ links }, link) =>
      (await links.list().toArray()).some(({ name }) => name === link.name)
        ? links.set(link.name, link)
        : links.add(link),
  },
  // A link lists its IPv4 and IPv6 sysctls, but not those of MPLS.
  sysctl: {
    onlyWith: /sysctl net\.mpls\./,
    filter: { under: "net.mpls.conf" },
    write: (net, { name, value }) => net.sysctl.set({ [name]: value }),
  },
  vlans: { onlyWith: /vlan_filtering/, write: (net, vlan) => net.vlans.replace(vlan) },
  addresses: { isOwn: ({ protocol = "" }) => !/^kernel-/.test(protocol) },
  nexthops: {},
  routes: {
    isOwn: ({ protocol, to }, text) => protocol !== "kernel" || text.includes(`route add ${to} `),
    write: (net, route) => net.routes.add(route, { append: true }),
  },
  mplsRoutes: { onlyWith: /ip -M route/ },
  rules: {},
  neighbours: { onlyWith: /neigh add/, isOwn: ({ address }, text) => text.includes(` ${address} `) },
  fdb: {
    isOwn: ({ mac, state, externallyLearned }) =>
      !JOINED_MAC.test(mac) && (externallyLearned || !/dynamic|stale/.test(state)),
    // A bridge enters its ports' own addresses.
    write: (net, entry) => net.fdb.add(entry).catch((error) => error.code === "EEXIST" || Promise.reject(error)),
  },
  mdb: { onlyWith: /mdb add/ },
};

const textOf = (object) =>
  JSON.stringify(object, (key, value) => key === "stats" ? undefined : typeof value === "bigint" ? `${value}` : value);

export async function listAll(lines: string[]) {
  await using net = await openRoute();
  const text = lines.join("\n");
  const listed = {};
  for (const [part, { onlyWith = /^/, filter, isOwn = () => true }] of Object.entries(PARTS)) {
    if (!onlyWith.test(text)) continue;
    listed[part] = (await net[part].list(filter).toArray()).filter((each) => isOwn(each, text));
  }
  // IPv6 lists the newest address first.
  const ofFamily = (family) => listed.addresses.filter((address) => address.family === family);
  return { ...listed, addresses: [...ofFamily("ipv4"), ...ofFamily("ipv6").reverse()] };
}

/** Adds in rounds, since an object may need a later one. Gives the errors of the round that made no progress. */
async function addPart(net, part: string, objects) {
  const { filter, write = (net, object) => net[part].add(object) } = PARTS[part];
  const present = part === "links" ? [] : (await net[part].list(filter).toArray()).map(textOf);
  let waiting = objects.filter((object) => !present.includes(textOf(object)));
  for (;;) {
    const failed = [];
    for (const object of waiting) await write(net, object).catch((error) => failed.push({ object, error }));
    if (failed.length === waiting.length) return failed.map(({ error }) => error);
    waiting = failed.map(({ object }) => object);
  }
}

export async function addAll(listed) {
  await using net = await openRoute();
  const errors = [];
  for (const [part, objects] of Object.entries(listed)) {
    if (objects.length > 0) errors.push(...await addPart(net, part, objects));
  }
  return errors;
}
