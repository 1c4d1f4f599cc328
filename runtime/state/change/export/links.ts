// The entries of links: those that `apply` can make with their kind, and any other with just its settings.

import { defined } from "../../../base/plain-data.ts";
import { mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import { quote } from "../../../base/wording.ts";
import { LINK_FIELDS } from "../../../families/route/link/fields.ts";
import { LINK_KINDS, PLAIN_KINDS, PORT_KINDS } from "../../../families/route/link/kinds/lookup.ts";
import { usualLink } from "../../../families/route/link/kinds/usual.ts";
import { isPaired, ownPeerOf } from "../../../families/route/link/kinds/veth.ts";
import type { Link } from "../../../families/route/link/types.ts";
import type { Field, Values } from "../../../model/field.ts";
import { lackedBy } from "../../../model/rest.ts";
import { isOwnersGroup } from "../plan/input.ts";
import { agrees } from "../plan/links/steps.ts";
import type { Exporter, Reader } from "./reader.ts";
import { isBlank, pathOfBytes, settingsIn } from "./shorten.ts";

/** A tunnel's module makes one of these in each namespace as it loads. */
const FALLBACK_TUNNEL = /^(tunl|sit|gre|gretap|erspan|ip_vti|ip6_vti|ip6tnl|ip6gre)0$/;
/** A bond chooses its active port, and the others have entries or warnings of their own. */
const NOT_COPIED = ["activePort", "peer"];
const SAID_ELSEWHERE = ["index", "name", "kind", "parent", "parentNamespaceId", "group", "xdpProgramId", "optionBytes"]
  .concat("mac", "options", "port", "ipv4", "ipv6");
const NO_MAC = "00:00:00:00:00:00";

type Table = { readonly rows: ReadonlyMap<string, Field> };

const isFallback = ({ kind, name }: Link) => kind !== undefined && FALLBACK_TUNNEL.test(name);

/** Such a link is the kernel's, and may not be there after a reboot. */
export function isIdleFallback(link: Link): boolean {
  return isFallback(link) && !link.up && link.master === undefined;
}

/** Why `apply` could not make a link that has a kind, if it could not. */
function obstacleTo(link: Link, { links }: Reader): string | undefined {
  const { kind, parent, parentNamespaceId, options } = link;
  if (!LINK_KINDS.has(kind) && !PLAIN_KINDS.has(kind)) return `is of the kind ${kind}, which has no fields here`;
  if (parentNamespaceId !== undefined) return "is tied to another namespace";
  if (kind === "tun" && !options?.persistent) return "ends with the program that has it open";
  const needed = isPaired(kind) ? ownPeerOf(link)?.index : parent;
  return needed === undefined || links.has(needed) ? undefined : "needs a link that is not in the export";
}

/** The kernel does not say whether an address was chosen or drawn by chance, so only one that follows another's goes. */
function ownMac(link: Link, parent: Link | undefined, ports: readonly Link[]): string | undefined {
  const { mac, kind, permanentMac, port } = link;
  const leastOfPorts = kind === "bridge" ? ports.map(({ mac }) => mac).sort()[0] : undefined;
  const isInherited = mac === parent?.mac || mac === leastOfPorts || port?.kind === "bond";
  return isInherited || mac === permanentMac || mac === NO_MAC ? undefined : mac;
}

class LinkEntry {
  readonly #reader: Reader;
  readonly #link: Link;
  readonly #ports: readonly Link[];
  readonly #parent: Link | undefined;
  readonly #usual: Values;

  constructor(reader: Reader, link: Link, ports: readonly Link[]) {
    this.#reader = reader;
    this.#link = link;
    this.#ports = ports;
    this.#parent = link.parentNamespaceId === undefined ? reader.links.get(link.parent) : undefined;
    const usual = this.#usual = usualLink(link as never, this.#parent as never);
    // A bridge follows the least MTU of its ports.
    if (link.kind === "bridge" && ports.length > 0) usual.mtu = Math.min(...ports.map(({ mtu }) => mtu));
  }

  #warn(problem: string): void {
    this.#reader.warn(`the link ${quote(this.#link.name)} ${problem}`);
  }

  /** The settings that differ from the usual ones, with links by name. */
  #unusual(table: Table | undefined, listed: object | undefined, usual: unknown, skipped = NOT_COPIED): Values {
    const entry: Values = {};
    for (const [key, given] of Object.entries(table && listed ? settingsIn(table, listed) : {})) {
      const expected = (usual as Values | undefined)?.[key];
      const value = key === "raw" ? lackedBy(given as Values, expected as Values | undefined) : given;
      if (skipped.includes(key) || (key === "raw" && isBlank(value))) continue;
      if (expected !== undefined && agrees(expected, value, key, this.#link.kind)) continue;
      const named = table!.rows.get(key)!.refersTo ? this.#reader.links.get(value)?.name : value;
      if (named === undefined) this.#warn(`is written without its ${key}, which is not in the export`);
      else if (pathOfBytes(named) !== undefined) this.#warn("has settings with no field here, which are left out");
      else entry[key] = named;
    }
    return entry;
  }

  #warnOfLosses(): void {
    const { group, xdpProgramId, kind, options, ipv6 } = this.#link;
    if (group !== 0 && !isOwnersGroup(group)) this.#warn(`is in the group ${group}, which cannot be declared`);
    if (xdpProgramId) this.#warn("has an XDP program, which cannot be declared");
    if (kind === "macsec") this.#warn("is written without its keys and channels, which cannot be declared");
    if ((options as Values | undefined)?.vniFilter) this.#warn("is written without its VNIs, which cannot be declared");
    if (ipv6?.addressGeneration === "stable-privacy") {
      this.#warn("makes its IPv6 addresses from a secret, which is left out");
    }
  }

  /** A tun has no address to make one from, so the kernel draws one. */
  get #ipv6(): Values | undefined {
    const { ipv6: { addressGeneration = "eui64" } = {}, mac, kind } = this.#link;
    const isUsual = ["eui64", "stable-privacy"].includes(addressGeneration as string) ||
      (addressGeneration === "random" && mac === undefined) || (addressGeneration === "none" && kind === "wireguard");
    const { token } = (this.#link.ipv6 ?? {}) as Values;
    return unlessEmpty(defined({ addressGeneration: isUsual ? undefined : addressGeneration, token }));
  }

  /** What any link may be given. */
  get #settings(): Values {
    const link = this.#link;
    // A veth has a queue for each processor, and a tun as many as its options say.
    const hasOwnQueues = this.#reader.made.has(link.name) && !isPaired(link.kind) && link.kind !== "tun";
    const skipped = hasOwnQueues ? SAID_ELSEWHERE : [...SAID_ELSEWHERE, "txQueues", "rxQueues"];
    const own = this.#unusual(LINK_FIELDS, link, this.#usual, skipped);
    const port = this.#unusual(PORT_KINDS.get(link.port?.kind), link.port, this.#usual.port, ["kind"]);
    const mac = ownMac(link, this.#parent, this.#ports);
    return defined({ ...own, mac, port: own.master ? unlessEmpty(port) : undefined, ipv6: this.#ipv6 });
  }

  get #making(): Values {
    const { kind, index, options } = this.#link;
    const peer = this.#reader.links.get(ownPeerOf(this.#link)?.index);
    // The end that comes first makes the pair.
    if (peer && peer.index < index) return {};
    const own = this.#unusual(LINK_KINDS.get(kind)?.fields, options, this.#usual.options);
    return {
      kind,
      parent: this.#parent?.name,
      options: unlessEmpty({ ...own, ...peer && { peer: { name: peer.name } } }),
    };
  }

  write(isMacUnique: boolean): Values | undefined {
    const { name, kind, permanentMac } = this.#link;
    if (isIdleFallback(this.#link)) return undefined;
    if (isFallback(this.#link)) return { name, optional: true, ...this.#settings };
    const obstacle = kind === undefined ? undefined : obstacleTo(this.#link, this.#reader);
    if (obstacle) this.#warn(`${obstacle}, so it is written as an optional link that another program must make`);
    else if (kind !== undefined) this.#reader.made.add(name);
    this.#warnOfLosses();
    const { options, ...making } = kind !== undefined && !obstacle ? this.#making : {} as Values;
    const match = kind === undefined && permanentMac && isMacUnique ? { permanentMac } : undefined;
    return defined({ name, ...making, match, optional: obstacle ? true : undefined, ...this.#settings, options });
  }
}

function unlessEmpty(values: Values): Values | undefined {
  return Object.keys(values).length > 0 ? values : undefined;
}

export const exportLinks: Exporter = async (reader) => {
  const all = [...reader.links.values()].sort((one, other) => one.index - other.index);
  const ports = Map.groupBy(all, ({ master }) => master);
  // The ports of some switches share one address.
  const byMac = Map.groupBy(all, ({ permanentMac }) => permanentMac);
  const entries = await mapInSlices(
    all,
    (link) =>
      new LinkEntry(reader, link, ports.get(link.index) ?? []).write(byMac.get(link.permanentMac)!.length === 1),
    SHORT_SLICE_LENGTH,
  );
  // A name alone says nothing.
  return { links: entries.filter((entry) => Object.keys(entry ?? {}).length > 1) };
};
