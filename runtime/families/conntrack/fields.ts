// The fields of a flow.

import conntrack, {
  type Counters,
  type Flow as FlowMessage,
  type Status,
  type Tuple,
  type TupleProto,
} from "../../../specs/generated/conntrack.ts";
import { boolean, u16, u32, u8 } from "../../base/input.ts";
import { Builders } from "../../codec/builders.ts";
import type { Projection } from "../../codec/objects/record-code.ts";
import { Schema } from "../../codec/schema.ts";
import { selectTables } from "../../codec/selection.ts";
import { familyOf, ipText } from "../../model/addresses.ts";
import { FieldTable } from "../../model/field-table.ts";
import { alias, familyField, type Field, flag, plain, required, status } from "../../model/field.ts";
import { IP_PROTOCOLS } from "../../model/ip-protocols.ts";
import type { Flow, FlowStatus, FlowTuple } from "./types.ts";

export const DIRECTIONS = ["original", "reply"] as const;

/** The spec's name for each bit. */
export const STATUS_NAMES: Readonly<Record<keyof FlowStatus, Status>> = {
  seenReply: "seen-reply",
  assured: "assured",
  expected: "expected",
  snat: "src-nat",
  dnat: "dst-nat",
  offloaded: "offload",
};

export const TUPLE_FIELDS: FieldTable<FlowTuple, FlowTuple> = new FieldTable<FlowTuple, FlowTuple>(() => ({
  from: required({ parse: ipText, aliases: ["src"], uses: ["ip"], read: ({ ip }: Tuple) => ip?.v4Src ?? ip?.v6Src }),
  to: required({ parse: ipText, aliases: ["dst"], uses: ["ip"], read: ({ ip }: Tuple) => ip?.v4Dst ?? ip?.v6Dst }),
  sourcePort: plain("proto.srcPort", u16, "sport"),
  destinationPort: plain("proto.dstPort", u16, "dport"),
  icmpType: { parse: u8, uses: ["proto"], read: ({ proto }: Tuple) => proto?.icmpType ?? proto?.icmpv6Type },
  icmpCode: { parse: u8, uses: ["proto"], read: ({ proto }: Tuple) => proto?.icmpCode ?? proto?.icmpv6Code },
  icmpId: { parse: u16, uses: ["proto"], read: ({ proto }: Tuple) => proto?.icmpId ?? proto?.icmpv6Id },
  zone: plain("zone", u16),
}));

function protocolOf({ num }: TupleProto): string | number | undefined {
  return num === undefined ? undefined : IP_PROTOCOLS.name(num);
}

/** Reads the protocol alone, where the usual way would build the original tuple a second time. */
const PROTOCOL: Projection = {
  read: protocolOf,
  code: (record) => record.lookUp("num", IP_PROTOCOLS.name) ?? `${record.constant(protocolOf)}(${record.message()})`,
};

/** Absent, not false, in an event that has no status. */
function statusField(key: keyof FlowStatus): Field {
  return status({ ...flag("status", STATUS_NAMES[key]), parse: boolean, unreported: undefined });
}

function timeField(attribute: string): Field {
  return status({ attribute, fromWire: (nanoseconds: bigint) => Number(nanoseconds / 1_000_000n) });
}

function trafficOf({ packets = 0n, bytes = 0n }: Counters = {}): { packets: bigint; bytes: bigint } {
  return { packets, bytes };
}

function labelsOf(bits: Uint8Array): number[] | undefined {
  const labels: number[] = [];
  for (let label = 0; label < bits.length * 8; label++) if (bits[label >> 3]! & 1 << (label & 7)) labels.push(label);
  return labels.length > 0 ? labels : undefined;
}

export const FLOW_FIELDS: FieldTable<Flow> = new FieldTable<Flow>(() => ({
  family: familyField("nfgenFamily"),
  ipProtocol: required({
    attribute: "tupleOrig.proto",
    parse: IP_PROTOCOLS.parseName,
    fromWire: protocolOf,
    nested: () => PROTOCOL,
    aliases: ["protocol", "proto"],
  }),
  original: alias(TUPLE_FIELDS.nestedIn("tupleOrig"), "orig"),
  reply: TUPLE_FIELDS.nestedIn("tupleReply"),
  id: plain("id", u32),
  zone: plain("zone", u16),
  mark: status({ ...plain("mark", u32, "fwmark", "ctMark"), unreported: 0 }),
  state: status({
    uses: ["protoinfo"],
    read: ({ protoinfo }: FlowMessage) => (protoinfo?.tcp ?? protoinfo?.sctp)?.state,
  }),
  expiresS: status({ attribute: "timeout" }),
  seenReply: statusField("seenReply"),
  assured: statusField("assured"),
  expected: statusField("expected"),
  snat: statusField("snat"),
  dnat: statusField("dnat"),
  offloaded: statusField("offloaded"),
  counters: status({
    uses: ["countersOrig", "countersReply"],
    read: ({ countersOrig, countersReply }: FlowMessage) =>
      countersOrig && { original: trafficOf(countersOrig), reply: trafficOf(countersReply) },
  }),
  startedMs: timeField("timestamp.start"),
  endedMs: timeField("timestamp.stop"),
  helper: status({ attribute: "help.name" }),
  labels: status({ attribute: "labels", fromWire: labelsOf }),
}));

export function isFlow({ nfgenFamily }: Pick<FlowMessage, "nfgenFamily">): boolean {
  return familyOf(nfgenFamily) !== undefined;
}

let builders: Builders | undefined;

/** Builders that give a `Flow`, with no message between, and skip the attributes that no field reads. */
export function flowBuilders(): Builders {
  if (builders) return builders;
  const schema = Schema.ofBundled(conntrack);
  const attributes = [...FLOW_FIELDS.rows.values()].flatMap(({ attribute, uses }) => uses ?? attribute!.split(".", 1));
  const selection = {
    ...Object.fromEntries(attributes.map((name) => [name, true])),
    protoinfo: { tcp: { state: true }, sctp: { state: true } },
  } as const;
  return builders = new Builders(
    schema,
    selectTables(schema, schema.operation("get", "do").layout, selection),
    FLOW_FIELDS.projection({ uses: ["nfgenFamily"], accepts: isFlow }),
  );
}
