// The field for a tunnel header. The kernel lists a header in a looser form than it takes, so writing mends that.

import type { HopAttrs } from "../../../../specs/generated/rt-route.ts";
import { bytes, objectOf, u16 } from "../../../base/input.ts";
import { attributesIn, type AttributeView, viewOf } from "../../../codec/view.ts";
import { ATTRIBUTE_HEADER, NLA_F_NESTED } from "../../../core/netlink.ts";
import type { Field } from "../../../model/field.ts";
import { joinAligned } from "../../../transport/wire.ts";
import type { Encapsulation } from "./types.ts";

/** The tunnel types `ip` and `ip6`, and the numbers of their attributes. */
const IP_TUNNELS = [2, 4];
const OPTIONS = 8;
const GENEVE = 1;
const GENEVE_CLASS = 1;

function attribute(type: number, payload: Uint8Array): Uint8Array {
  const header = new Uint8Array(ATTRIBUTE_HEADER);
  viewOf(header).setUint16(0, ATTRIBUTE_HEADER + payload.length, true);
  viewOf(header).setUint16(2, type, true);
  return joinAligned([header, payload]);
}

function copyOf({ type, bytes, nested }: AttributeView): Uint8Array {
  return attribute(nested ? type | NLA_F_NESTED : type, bytes);
}

function nest(type: number, attributes: Uint8Array[]): Uint8Array {
  return attribute(type | NLA_F_NESTED, joinAligned(attributes));
}

/** Geneve's options are listed in one nest, and each must be sent in its own. */
function optionNests(kind: AttributeView): Uint8Array[] {
  const options: Uint8Array[][] = [[]];
  for (const part of kind.attributes()) {
    if (!kind.nested && kind.type === GENEVE && part.type === GENEVE_CLASS && options[0]!.length > 0) options.push([]);
    options.at(-1)!.push(copyOf(part));
  }
  return options.map((parts) => nest(kind.type, parts));
}

/** The options of an IP tunnel are listed without NLA_F_NESTED, and refused without it. */
function sendable({ type, bytes }: Encapsulation): Uint8Array {
  const parts = IP_TUNNELS.includes(type) ? [...attributesIn(bytes)] : [];
  if (!parts.some((part) => part.type === OPTIONS)) return bytes;
  return joinAligned(
    parts.map((part) =>
      part.type === OPTIONS ? nest(OPTIONS, [...part.attributes()].flatMap(optionNests)) : copyOf(part)
    ),
  );
}

/** `number` is that of the message's `encap` attribute, and `needsNestedFlag` is asked of the tunnel's type. */
export function encapField(number: number, needsNestedFlag: (type: number) => boolean): Field {
  return {
    parse: objectOf({ type: u16, bytes }, ["type", "bytes"]),
    read: ({ encapType: type, encap: bytes }: HopAttrs) => type === undefined || !bytes ? undefined : { type, bytes },
    uses: ["encapType", "encap"],
    write(encap: Encapsulation, wire) {
      wire.encapType = encap.type;
      // The spec has the header as bytes, which the codec sends without NLA_F_NESTED.
      if (needsNestedFlag(encap.type)) wire.$unknown = [{ type: number, bytes: sendable(encap), nested: true }];
      else wire.encap = sendable(encap);
    },
  };
}
