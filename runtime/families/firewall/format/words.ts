// Users' text in nft's language, which has no escapes: what it cannot hold is refused.

import { escapeControls, quote } from "../../../base/wording.ts";
import type { Attributes } from "../wire/plain.ts";

/** Something that nft's words cannot say exactly. */
export class Unprintable {
  /** Continues the name of what is refused, as in "has a quotation mark". */
  readonly reason: string;
  /** Leads on from that name, as in ".expressions[2]". */
  readonly path: string;

  constructor(reason: string, path = "") {
    this.reason = reason;
    this.path = path;
  }
}

export function cannot(reason: string): never {
  throw new Unprintable(reason);
}

/** An attribute that is passed over could change what the text means. */
export function requireOnly(attributes: Attributes, known: readonly string[]): void {
  for (const key in attributes) {
    if (attributes[key] !== undefined && !known.includes(key)) cannot(`has the attribute ${quote(key)}`);
  }
}

/** The words for the bits of `flags`, which must all have one. */
export function flagWords(flags: number | undefined, bits: Readonly<Record<string, number>>): string[] {
  const rest = Object.values(bits).reduce((left, bit) => left & ~bit, flags ?? 0);
  if (rest !== 0) cannot(`has the flags 0x${(rest >>> 0).toString(16)}`);
  return Object.keys(bits).filter((word) => (flags ?? 0) & bits[word]!);
}

export function joined(...words: unknown[]): string {
  return words.filter((word) => word).join(" ");
}

export function quoted(text: string): string {
  if (text.includes('"') || escapeControls(text) !== text) {
    cannot(`has the text ${quote(text)}, with a quotation mark or a control character`);
  }
  return `"${text}"`;
}

export function commentWords(comment: string | undefined): string | undefined {
  return comment === undefined ? undefined : `comment ${quoted(comment)}`;
}

/** What nft 1.0.6 refuses as the name of a chain or a set. */
const KEYWORDS = new Set(
  `
  accept add ah all and arp auto-merge bridge cgroup chain comment comp constant continue counter cpu create ct day
  dccp define delete describe device devices dnat drop dst dup dynamic ecn element elements eq esp ether exists
  expires export exthdr fib flags flow flowtable flush frag fwd gc-interval ge get goto gt handle hbh hook hour
  ibriport ibrname icmp icmpv6 igmp iif iifgroup iifname iiftype import include index inet insert interval ip ip6
  ipsec jhash jump le limit list ll log lshift lt map mark masquerade meta meter mh missing monitor ne netdev nftrace
  nh not notrack numgen obriport obrname offload oif oifgroup oifname oiftype or osf pkttype policy position priority
  queue quota random redefine redirect reject rename replace reset return rshift rt rt0 rt2 rtclassid rule ruleset
  sctp secmark set size skgid skuid snat socket srh symhash synproxy table tcp th time timeout tproxy type typeof udp
  udplite undefine update vlan vmap xor xt
`.trim().split(/\s+/),
);
/** What it also refuses as the name of a counter, a quota or a limit. */
const OBJECT_KEYWORDS = "burst bytes minute name over packets rate second until used week".split(" ");

/** nft takes no quotes around a name that it declares. */
export function identifier(name: string, isOfObject = false): string {
  if (!/^[a-z_.][\w./-]*$/i.test(name)) cannot(`has the name ${quote(name)}, which is not one word of nft`);
  if (KEYWORDS.has(name) || (isOfObject && OBJECT_KEYWORDS.includes(name))) {
    cannot(`has the name ${quote(name)}, which is a keyword of nft`);
  }
  return name;
}

const UNITS_MS = Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 });

export function duration(milliseconds: number): string {
  let left = milliseconds;
  return UNITS_MS.map(([unit, length]) => {
    const count = Math.floor(left / length);
    left %= length;
    return count > 0 ? count + unit : "";
  }).join("") || "0s";
}
