// The fields of a socket.

import sockDiag, { type InetSocket } from "../../../specs/generated/sock-diag.ts";
import { integer, oneOf, string, u16, u32 } from "../../base/input.ts";
import { Builders } from "../../codec/builders.ts";
import { Schema } from "../../codec/schema.ts";
import { decodeText } from "../../codec/text.ts";
import { ipText, linkIndex } from "../../model/addresses.ts";
import { FieldTable } from "../../model/field-table.ts";
import { familyField, type Field, plain, required, status } from "../../model/field.ts";
import { MEMORY_FIELDS, TCP_FIELDS } from "./details.ts";
import type { IpSocket, UnixSocket } from "./types.ts";

export const PROTOCOLS = ["tcp", "udp"] as const;
export type Protocol = typeof PROTOCOLS[number];

/** For what a reply does not say, as the request has said it. */
function constant(value: string): Field {
  return { uses: [], read: () => value };
}

/** A listener's struct is nearly empty, and has its queues in the members for segments. */
const TCP_DETAILS: Field = {
  uses: ["idiagState", "info"],
  read: ({ idiagState, info }: InetSocket) => info && idiagState !== "listen" ? TCP_FIELDS.read(info) : undefined,
  code: (record) =>
    `${record.value("idiagState")} === "listen" ? undefined : ${record.projected("info", TCP_FIELDS.projection())}`,
};

function ipFields(protocol: Protocol): FieldTable<IpSocket> {
  return new FieldTable<IpSocket>(() => ({
    family: required(familyField("idiagFamily")),
    ipProtocol: required({ ...constant(protocol), parse: oneOf(PROTOCOLS), aliases: ["protocol"] }),
    state: { attribute: "idiagState" },
    localAddress: required(plain("id.idiagSrc", ipText, "src", "from")),
    localPort: required(plain("id.idiagSport", u16, "sport", "sourcePort")),
    remoteAddress: required(plain("id.idiagDst", ipText, "dst", "to")),
    remotePort: required(plain("id.idiagDport", u16, "dport", "destinationPort")),
    link: { ...plain("id.idiagIf", linkIndex), none: 0 },
    receiveQueue: { attribute: "idiagRqueue" },
    sendQueue: { attribute: "idiagWqueue" },
    // A socket with no file may be reported as root's, whoever made it.
    uid: status({
      parse: u32,
      uses: ["idiagUid", "idiagInode"],
      read: ({ idiagUid, idiagInode }: InetSocket) => idiagInode ? idiagUid : undefined,
    }),
    inode: status({ ...plain("idiagInode", u32, "ino"), none: 0 }),
    // The limit also keeps out the cookie that fits any socket.
    cookie: required({ ...plain("id.idiagCookie", integer(1, Number.MAX_SAFE_INTEGER)), fromWire: Number }),
    ipv6Only: { attribute: "skv6only", fromWire: Boolean },
    fwmark: { attribute: "mark", none: 0 },
    timer: { attribute: "idiagTimer", none: "none" },
    timerMs: {
      uses: ["idiagTimer", "idiagExpires"],
      read: ({ idiagTimer, idiagExpires }: InetSocket) => idiagTimer === "none" ? undefined : idiagExpires,
    },
    congestionControl: { attribute: "cong" },
    tcp: TCP_DETAILS,
    memory: status(MEMORY_FIELDS.nestedIn("skmeminfo")),
    processes: {},
  }));
}

export const IP_FIELDS: Readonly<Record<Protocol, FieldTable<IpSocket>>> = {
  tcp: ipFields("tcp"),
  udp: ipFields("udp"),
};

function pathOf(name: Uint8Array): string | undefined {
  const end = name.indexOf(0);
  return end === 0 ? undefined : decodeText(end < 0 ? name : name.subarray(0, end));
}

function abstractNameOf(name: Uint8Array): string | undefined {
  return name[0] === 0 ? decodeText(name.subarray(1)) : undefined;
}

export const UNIX_FIELDS: FieldTable<UnixSocket> = new FieldTable<UnixSocket>(() => ({
  family: constant("unix"),
  type: plain("udiagType", oneOf(["stream", "dgram", "seqpacket"])),
  state: { attribute: "udiagState" },
  path: { ...plain("name", string), fromWire: pathOf },
  abstractName: { ...plain("name", string), fromWire: abstractNameOf },
  peerInode: { attribute: "peer", none: 0 },
  receiveQueue: { attribute: "rqlen.udiagRqueue" },
  sendQueue: { attribute: "rqlen.udiagWqueue" },
  uid: { attribute: "uid" },
  inode: { attribute: "udiagIno", none: 0 },
  cookie: { attribute: "udiagCookie", fromWire: Number },
  memory: MEMORY_FIELDS.nestedIn("meminfo"),
  processes: {},
}));

const builders: Partial<Record<Protocol | "unix", Builders>> = {};

/** Builders that give a socket, with no message between. */
export function socketBuilders(kind: Protocol | "unix"): Builders {
  const fields = kind === "unix" ? UNIX_FIELDS : IP_FIELDS[kind];
  return builders[kind] ??= new Builders(Schema.ofBundled(sockDiag), undefined, fields.projection());
}
