// A kind's options as bytes. Kinds that were once listed only in this form still have it beside their typed options.

import tc from "../../../specs/generated/tc.ts";
import { decodeRequest, encode } from "../../codec/messages.ts";
import { Schema } from "../../codec/schema.ts";
import type { Wire } from "../../model/field.ts";

const TCA_OPTIONS = 2;
/** After the netlink header and `tcmsg`. */
const FIRST_ATTRIBUTE = 36;
const ATTRIBUTE_HEADER = 4;

/** The part of a request that holds these bytes as its options. */
export function asOptions(bytes: Uint8Array): Wire {
  return { $unknown: [{ type: TCA_OPTIONS, bytes, nested: true }] };
}

export function bytesOfOptions(kind: string, options: object): Uint8Array {
  const message = encode(tc, "newqdisc", { options, kind } as never);
  const length = new DataView(message.buffer).getUint16(FIRST_ATTRIBUTE, true);
  return message.slice(FIRST_ATTRIBUTE + ATTRIBUTE_HEADER, FIRST_ATTRIBUTE + length);
}

/** Undefined if the bytes are not options of this kind. */
export function optionsInBytes(kind: string, bytes: Uint8Array): Wire | undefined {
  const schema = Schema.ofBundled(tc);
  const request = encode(tc, "newqdisc", { kind, ...asOptions(bytes) } as never);
  return (decodeRequest(schema, schema.operation("newqdisc", "do"), request) as { options?: Wire }).options;
}

const listedBytes = new WeakMap<object, Uint8Array>();

export function noteListedTogether(options: object, bytes: Uint8Array): void {
  listedBytes.set(options, bytes);
}

/** Of an object that has both forms, the options count, unless they are a listed object's and its bytes were replaced. */
export function optionsThatCount<T extends object>(
  options: T | undefined,
  bytes: Uint8Array | undefined,
): T | undefined {
  return options && bytes && (listedBytes.get(options) ?? bytes) !== bytes ? undefined : options;
}
