// Brings links to what a configuration has.

import { fingerprint } from "../../../base/equality.ts";
import type { Link, LinkChange } from "../../../families/route/index.ts";

type Fields = Record<string, unknown>;

const SETTINGS = "name altNames alias arp multicast allMulticast promiscuous mtu mac master group txQueueLength up"
  .split(" ");
const NESTED = ["options", "port", "ipv4"];
/** What the kernel decides, or netlink cannot set. */
const DERIVED = new Set(["peer", "kind"]);

function differing(keys: Iterable<string>, wanted: Fields, present: Fields): Fields {
  return Object.fromEntries(
    [...keys].filter((key) => fingerprint(wanted[key]) !== fingerprint(present[key])).map((
      key,
    ) => [key, wanted[key] ?? null]),
  );
}

/** Undefined if there is nothing to change. */
export function linkChange(wanted: Link, present: Link): LinkChange | undefined {
  const change = differing(SETTINGS, wanted as never, present as never);
  for (const name of NESTED) {
    const [own, other = {}] = [wanted, present].map((link) =>
      (link as unknown as Record<string, Fields | undefined>)[name]
    );
    const keys = own &&
      new Set([...Object.keys(own), ..."master" in change ? [] : Object.keys(other)]).difference(DERIVED);
    // A link that joins a master gets its defaults, whatever it has now.
    const inner = own && differing(keys!, own, name === "port" && "master" in change ? {} : other);
    if (inner && Object.keys(inner).length > 0) change[name] = inner;
  }
  const generation = wanted.ipv6?.addressGeneration;
  if (generation !== undefined && present.ipv6 && generation !== present.ipv6.addressGeneration) {
    change.ipv6 = { addressGeneration: generation };
  }
  return Object.keys(change).length > 0 ? change : undefined;
}

/** Made bare and down, so that its master may come later, and its peer be set before either makes an address. */
export function linkToAdd({ master: _master, port: _port, ...link }: Link): object {
  const peer = link.kind === "veth" ? link.options?.peer : undefined;
  return { ...link, up: false, ...peer && { options: { peer: { ...peer, up: false } } } };
}
