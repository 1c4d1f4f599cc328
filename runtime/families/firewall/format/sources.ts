// The expressions that read something of a packet, or write it.

import { FIB, PACKET_FIELDS, type PacketField } from "../rule/fields.ts";
import { DSCP } from "../rule/statements.ts";
import { MATCH_TYPES, TYPES } from "../values/data-types.ts";
import type { Attributes } from "../wire/plain.ts";
import type { Line, Printer } from "./line.ts";
import { milliseconds, plainNumber, type Spelling, textOfSize, valueWords } from "./values.ts";
import { cannot, flagWords, joined } from "./words.ts";

type Source = readonly [words: string, type: Spelling];

const hostNumber = (size: number, nft?: string) => plainNumber(size, true, nft);
const PRESENCE: Spelling = {
  nft: "boolean",
  size: 1,
  format: (hex) => ({ "00": "missing", "01": "exists" })[hex] ?? cannot("tests for presence with another value"),
};

/** By the kernel's key, those that rules have no field for. */
const META: Readonly<Record<string, Source>> = {
  len: ["length", MATCH_TYPES.length],
  priority: ["priority", { ...hostNumber(4, "classid"), format: (hex) => `0x${hex}` }],
  oiftype: ["oiftype", MATCH_TYPES.linkType],
  nftrace: ["nftrace", plainNumber(1)],
  rtclassid: ["rtclassid", hostNumber(4, "realm")],
  secmark: ["secmark", hostNumber(4)],
  "bri-iifname": ["ibrname", TYPES.linkName],
  "bri-oifname": ["obrname", TYPES.linkName],
  cpu: ["cpu", hostNumber(4)],
  iifgroup: ["iifgroup", hostNumber(4, "devgroup")],
  oifgroup: ["oifgroup", hostNumber(4, "devgroup")],
  cgroup: ["cgroup", hostNumber(4)],
  prandom: ["random", plainNumber(4)],
  secpath: ["ipsec", PRESENCE],
  iifkind: ["iifkind", TYPES.linkName],
  oifkind: ["oifkind", TYPES.linkName],
  "bri-iifpvid": ["ibrpvid", hostNumber(2)],
  "bri-iifvproto": ["ibrvproto", TYPES.etherType],
  "time-day": ["day", plainNumber(1, false, "day")],
  sdif: ["sdif", TYPES.linkIndex],
  sdifname: ["sdifname", TYPES.linkName],
};
const CT: Readonly<Record<string, Source>> = {
  secmark: ["secmark", hostNumber(4)],
  expiration: ["expiration", milliseconds(4)],
  helper: ["helper", textOfSize(16)],
  l3protocol: ["l3proto", TYPES.family],
  protocol: ["protocol", TYPES.ipProtocol],
  "proto-src": ["proto-src", TYPES.port],
  "proto-dst": ["proto-dst", TYPES.port],
  pkts: ["packets", hostNumber(8)],
  bytes: ["bytes", hostNumber(8)],
  avgpkt: ["avgpkt", hostNumber(8)],
  zone: ["zone", hostNumber(2)],
  eventmask: ["event", { ...hostNumber(4, "ct_event"), isFlags: true }],
  id: ["id", plainNumber(4)],
  "src-ip": ["ip saddr", TYPES.ipv4],
  "dst-ip": ["ip daddr", TYPES.ipv4],
  "src-ip6": ["ip6 saddr", TYPES.ipv6],
  "dst-ip6": ["ip6 daddr", TYPES.ipv6],
};
/** These two are in the order of the kernel's numbers. */
const ROUTE: readonly Source[] = [
  ["classid", hostNumber(4, "realm")],
  ["ip nexthop", TYPES.ipv4],
  ["ip6 nexthop", TYPES.ipv6],
  ["mtu", hostNumber(2)],
  ["ipsec", PRESENCE],
];
const FIB_RESULTS: readonly Source[] = [["oif", TYPES.linkIndex], ["oifname", TYPES.linkName], [
  "type",
  TYPES.addressType,
]];
const FIB_KEYS = { saddr: FIB.source, daddr: FIB.destination, mark: 4, iif: FIB.iif, oif: 16 };
/** nft prints these without the word `meta`. */
const BARE = /^meta (?=[io]if(name)?$)/;
const BASES: Readonly<Record<string, string>> = {
  "ll-header": "ll",
  "network-header": "nh",
  "transport-header": "th",
  "inner-header": "ih",
};
const LONGEST_RAW = 16;
const IPV6_HEADERS: Readonly<Record<number, string>> = { 0: "hbh", 43: "rt", 44: "frag", 60: "dst", 135: "mh" };
/** By a header's word, and the offset and the length of the field. */
const IPV6_HEADER_FIELDS: Readonly<Record<string, string>> = {
  "hbh 1 1": "hdrlength",
  "dst 1 1": "hdrlength",
  "rt 1 1": "hdrlength",
  "rt 2 1": "type",
  "rt 3 1": "seg-left",
  "frag 1 1": "reserved",
  "frag 4 4": "id",
  "mh 1 1": "hdrlength",
  "mh 2 1": "type",
  "mh 3 1": "reserved",
  "mh 4 2": "checksum",
};
const HEADER_KINDS = { ipv6: 0, tcp: 1 };
/** The checksum's type, offset and flags with which nft writes a field. */
const CHECKSUMS: readonly (readonly [field: RegExp, checksum: string])[] = [
  [/^ether |^ip6 hoplimit/, "0 0 0"],
  [/^ip .addr/, "1 10 1"],
  [/^ip6 .addr/, "0 0 1"],
  [/^tcp .port/, "1 16 0"],
  [/^udp .port/, "1 6 0"],
];
const PARTIAL_WRITES = [
  { ...DSCP.ipv4, network: "ipv4", start: 0, words: "ip dscp" },
  { ...DSCP.ipv6, network: "ipv6", start: 0, words: "ip6 dscp" },
  {
    ...DSCP.ipv4,
    network: "ipv4",
    start: 8,
    words: "ip ttl",
    kept: "00ff",
    type: { ...plainNumber(2), format: (hex: string) => parseInt(hex.slice(0, 2), 16) },
  },
] as const;

function access(line: Line, { dreg, sreg }: Attributes, [words, type]: Source, field?: PacketField): void {
  if (sreg !== undefined) return line.say(`${words} set ${line.takeAs(sreg, type)}`);
  line.put(dreg, { words, type, isSwapped: type.isHostOrder === true && type.size > 1, field });
}

/** nft has `meta nfproto` only in the family inet. Elsewhere, a match on the table's own version passes all packets. */
function skipOwnFamily(line: Line, { dreg }: Attributes): void {
  const own = { ip: "02", ip6: "0a" }[line.scope.family as string];
  const { sreg, op, data } = line.peek("cmp") ?? {};
  if (!own || sreg !== dreg || op !== "eq" || data.value !== own) cannot("needs a table of the family inet in nft");
  line.at++;
}

function keyed(name: "meta" | "ct", others: Readonly<Record<string, Source>>): Printer {
  return {
    keys: ["key", "dreg", "sreg", ...name === "ct" ? ["direction"] : []],
    print(line, data) {
      if (data.key === "nfproto" && line.scope.family !== "inet") return skipOwnFamily(line, data);
      const field = PACKET_FIELDS.find((field) => field.name === name && field.data.key === data.key);
      const [word, type] = others[data.key] ??
        (field ? [field.nft.split(" ")[1], field.type] : cannot(`has the key ${data.key}`));
      const direction = data.direction !== undefined && (data.direction === 0 ? "original" : "reply");
      access(line, data, [joined(name, direction, word).replace(BARE, ""), type], field);
    },
  };
}

function isPlainMask(bitwise: Attributes | undefined, register: number, mask: string): boolean {
  return bitwise?.sreg === register && bitwise.dreg === register && bitwise.mask?.value === mask &&
    /^0*$/.test(bitwise.xor.value);
}

/** nft adds the checks that a field needs, so its name will do only in a rule that has them already. */
function headerField(line: Line, { base, offset, len, dreg }: Attributes): PacketField | undefined {
  const isCompared = ["eq", "neq"].includes(line.peek("cmp")?.op);
  return PACKET_FIELDS.find(({ data, needs, type, mask }) =>
    data.base === base && data.offset === offset &&
    (data.len === len || (type.family && len < data.len && isCompared)) &&
    needs.every((need) => line.has(need) || (need === "ports" && !line.known.protocols)) &&
    (!mask || isPlainMask(line.peek("bitwise"), dreg, mask))
  );
}

/** A field that is only a part of two bytes is changed by reading them, and writing them back. */
function printPartialWrite(line: Line, { base, offset, len, dreg }: Attributes): boolean {
  const [bitwise, write] = [line.peek("bitwise"), line.peek("payload", 1)];
  if (!bitwise?.mask || !write || write.csumFlags) return false;
  const form = PARTIAL_WRITES.find(({ network, start, kept, checksum: { csumType, csumOffset } }) =>
    line.has(network) && bitwise.mask.value === kept && write.csumType === csumType &&
    write.csumOffset === csumOffset &&
    [{ base, offset, len }, write].every((at) => at.base === "network-header" && at.offset === start && at.len === 2)
  );
  const isInPlace = [bitwise.sreg, bitwise.dreg, write.sreg].every((register) => register === dreg);
  if (!form || !isInPlace || parseInt(bitwise.xor.value, 16) & parseInt(form.kept, 16)) return false;
  line.at += 2;
  line.dropChecks([form.network]);
  line.say(`${form.words} set ${valueWords(form.type, bitwise.xor.value)}`);
  return true;
}

function printPayload(line: Line, data: Attributes): void {
  if (printPartialWrite(line, data)) return;
  const { base, offset, len, sreg, csumType = 0, csumOffset = 0, csumFlags = 0 } = data;
  const field = headerField(line, data);
  const { protocols } = line.known;
  const words = protocols?.length === 1 && line.has("ports")
    ? field?.nft.replace(/^th/, String(protocols[0]))
    : field?.nft;
  const checksum = CHECKSUMS.find(([pattern]) => pattern.test(words ?? ""))?.[1];
  if (sreg !== undefined && checksum !== `${csumType} ${csumOffset} ${csumFlags}`) {
    cannot("writes a part of a header for which there are no words here");
  }
  if (!field) {
    if (!BASES[base] || len > LONGEST_RAW) cannot(`reads ${len} bytes of ${base}`);
    return access(line, data, [`@${BASES[base]},${offset * 8},${len * 8}`, plainNumber(len)]);
  }
  if (field.mask) line.at++;
  line.dropChecks(field.needs);
  access(line, data, [words!, len < field.type.size ? { ...field.type, size: len } : field.type], field);
}

function printHeaderOption(line: Line, data: Attributes): void {
  const { op = HEADER_KINDS.ipv6, type, offset, len } = data;
  const isPresence = flagWords(data.flags, { present: 1 }).length > 0;
  if (op === HEADER_KINDS.tcp) {
    if (data.dreg === undefined && data.sreg === undefined) return line.say(`reset tcp option ${type}`);
    if (isPresence) return access(line, data, [`tcp option ${type}`, PRESENCE]);
    const isMss = type === 2 && offset === 2 && len === 2;
    const words = isMss ? "maxseg size" : `@${type},${offset * 8},${len * 8}`;
    return access(line, data, [`tcp option ${words}`, plainNumber(len)]);
  }
  const header = op === HEADER_KINDS.ipv6 && line.has("ipv6") && IPV6_HEADERS[type];
  if (!header) cannot("reads an option or a header for which there are no words here");
  line.dropChecks(["ipv6"]);
  if (isPresence) return access(line, data, [`exthdr ${header}`, PRESENCE]);
  if (offset === 0 && len === 1) return access(line, data, [`${header} nexthdr`, TYPES.ipProtocol]);
  const field = IPV6_HEADER_FIELDS[`${header} ${offset} ${len}`] ?? cannot(`reads a part of the header ${header}`);
  access(line, data, [`${header} ${field}`, plainNumber(len)]);
}

export const SOURCES: Readonly<Record<string, Printer>> = {
  meta: keyed("meta", META),
  ct: keyed("ct", CT),
  payload: {
    keys: ["base", "offset", "len", "dreg", "sreg", "csumType", "csumOffset", "csumFlags"],
    print: printPayload,
  },
  exthdr: { keys: ["op", "type", "offset", "len", "flags", "dreg", "sreg"], print: printHeaderOption },
  rt: {
    keys: ["key", "dreg"],
    print(line, data) {
      const [word, type] = ROUTE[data.key] ?? cannot(`has the key ${data.key}`);
      access(line, data, [`rt ${word}`, type]);
    },
  },
  fib: {
    keys: ["result", "flags", "dreg"],
    print(line, data) {
      const [word, type] = FIB_RESULTS[data.result - 1] ?? cannot(`has the result ${data.result}`);
      const keys = flagWords(data.flags & ~FIB.isPresent, FIB_KEYS).join(" . ");
      access(line, data, [`fib ${keys} ${word}`, data.flags & FIB.isPresent ? PRESENCE : type]);
    },
  },
};
