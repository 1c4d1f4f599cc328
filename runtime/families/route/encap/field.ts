// The field for a tunnel header. The kernel lists a header in a looser form than it takes, so writing mends that.

import type { HopAttrs } from "../../../../specs/generated/rt-route.ts";
import { isSame } from "../../../base/equality.ts";
import { advising, bytes, Invalid, objectOf, type Parse, refuse, u16 } from "../../../base/input.ts";
import type { Field, Values } from "../../../model/field.ts";
import { joinParts, type Part, partsOf } from "./bytes.ts";
import { HEADER_KINDS, type HeaderKind } from "./kinds.ts";
import type { Encapsulation } from "./types.ts";

type KindName = keyof typeof HEADER_KINDS;

const KIND_NAMES = Object.keys(HEADER_KINDS) as KindName[];
/** The numbers of the attributes of `ip` and `ip6`. */
const OPTIONS = 8;
const GENEVE = 1;
const GENEVE_CLASS = 1;

/** Geneve's options are listed in one nest, and each must be sent in its own. */
function optionNests(kind: Part): Part[] {
  const options: Part[][] = [[]];
  for (const part of partsOf(kind.bytes)) {
    if (!kind.nested && kind.type === GENEVE && part.type === GENEVE_CLASS && options[0]!.length > 0) options.push([]);
    options.at(-1)!.push(part);
  }
  return options.map((parts) => ({ type: kind.type, bytes: joinParts(parts), nested: true }));
}

/** The options of an IP tunnel are listed without NLA_F_NESTED, and refused without it. */
function sendable({ type, bytes }: Encapsulation): Uint8Array {
  const parts = type === HEADER_KINDS.ip.type || type === HEADER_KINDS.ip6.type ? partsOf(bytes) : [];
  if (!parts.some((part) => part.type === OPTIONS)) return bytes;
  return joinParts(
    parts.map((part) =>
      part.type === OPTIONS
        ? { type: OPTIONS, bytes: joinParts(partsOf(part.bytes).flatMap(optionNests)), nested: true }
        : part
    ),
  );
}

function wireOf(kind: HeaderKind, parts: readonly Part[]) {
  return kind.unpack((attribute) => parts.find(({ type }) => type === attribute)?.bytes);
}

function readHeader(type: number, bytes: Uint8Array): Encapsulation {
  const name = KIND_NAMES.find((name) => HEADER_KINDS[name].type === type);
  const wire = name && wireOf(HEADER_KINDS[name], partsOf(bytes));
  return wire ? { type, bytes, [name]: HEADER_KINDS[name].fields.read(wire) } : { type, bytes };
}

/** What `listed` has beyond the fields, such as Geneve's options, stays. */
function withFields(name: KindName, values: Values, listed: Uint8Array = new Uint8Array()): Encapsulation {
  const kind = HEADER_KINDS[name];
  const before = readHeader(kind.type, listed);
  if (listed.length > 0 && isSame(before[name], values)) return before;
  const parts = partsOf(listed);
  const flags = "flags" in (wireOf(kind, parts) ?? {}) && { key: false, checksum: false, sequence: false };
  const own = kind.pack(kind.fields.write({ ...flags, ...values }, wireOf(kind, parts)));
  return readHeader(kind.type, joinParts([...own, ...parts.filter(({ type }) => !kind.attributes.includes(type))]));
}

const parseGiven = objectOf({
  type: advising(u16, (value) => typeof value === "string", "is a number; for fields, write { mpls: { labels } }"),
  bytes,
  mpls: HEADER_KINDS.mpls.fields.parse,
  ip: HEADER_KINDS.ip.fields.parse,
  ip6: HEADER_KINDS.ip6.fields.parse,
  seg6: HEADER_KINDS.seg6.fields.parse,
});

const parseHeader: Parse<Encapsulation> = (value) => {
  const given = parseGiven(value);
  const [name, other] = KIND_NAMES.filter((name) => given[name]);
  if (other) refuse(other, `cannot go with ${name}`);
  if (name) {
    if ((given.type ?? HEADER_KINDS[name].type) !== HEADER_KINDS[name].type) refuse("type", `is not that of ${name}`);
    return withFields(name, given[name]!, given.bytes);
  }
  if (given.type === undefined && !given.bytes) throw new Invalid(`needs ${KIND_NAMES.join(", ")}, or type and bytes`);
  return readHeader(given.type ?? refuse("type", "is required"), given.bytes ?? refuse("bytes", "is required"));
};

/** `number` is that of the message's `encap` attribute, and `needsNestedFlag` is asked of the tunnel's type. */
export function encapField(number: number, needsNestedFlag: (type: number) => boolean): Field {
  return {
    parse: parseHeader,
    read: ({ encapType: type, encap: bytes }: HopAttrs) =>
      type === undefined || !bytes ? undefined : readHeader(type, bytes),
    uses: ["encapType", "encap"],
    write(encap: Encapsulation, wire) {
      wire.encapType = encap.type;
      // The spec has the header as bytes, which the codec sends without NLA_F_NESTED.
      if (needsNestedFlag(encap.type)) wire.$unknown = [{ type: number, bytes: sendable(encap), nested: true }];
      else wire.encap = sendable(encap);
    },
  };
}
