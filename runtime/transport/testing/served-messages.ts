// The messages of a served family: checking requests as a kernel does, and making replies.

import { errnoNamed, refusal } from "../../base/errno.ts";
import { DecodeError, type NetlinkError, PolicyError } from "../../base/errors.ts";
import { quote } from "../../base/wording.ts";
import { encodeRequest } from "../../codec/encode.ts";
import { decodeRequest } from "../../codec/messages.ts";
import type { Operation, Schema } from "../../codec/schema.ts";
import { type AttributeView, messagesIn } from "../../codec/view.ts";
import { theCore } from "../../core/core.ts";
import { OperationFlag } from "../../core/generated/abi.ts";
import { NLM_F_DUMP } from "../../core/netlink.ts";
import { HEADER } from "../datagram.ts";
import * as wire from "../wire.ts";

export interface NumberedFamily {
  readonly schema: Schema;
  readonly familyId: number;
}

/** Makes the error that a handler throws to refuse a request. `code` is an errno's name. */
export function refuse(code: string, kernelMessage?: string): NetlinkError {
  const errno = errnoNamed(code);
  if (errno === undefined) throw new PolicyError(`${quote(code)} is not the name of an errno`, "code");
  return refusal("a served request", { errno, operation: "", kernelMessage, explanation: kernelMessage });
}

const passedOn = new WeakSet<object>();

/** A refusal that stands only if no later handler serves the request. Nothing may have been changed before it. */
export function passOn(kernelMessage: string): NetlinkError {
  const error = refuse("EOPNOTSUPP", kernelMessage);
  passedOn.add(error);
  return error;
}

export function isPassedOn(error: unknown): boolean {
  return passedOn.has(error as object);
}

/** The family's operation that a request is of, if any. */
export function operationOf(
  { schema, familyId }: NumberedFamily,
  protocol: number,
  request: Uint8Array,
): Operation | undefined {
  const view = wire.viewOf(request);
  const type = view.getUint16(HEADER.type, true);
  if (schema.protocol !== protocol || (schema.isGeneric && familyId !== type)) return undefined;
  const id = schema.isGeneric ? request[HEADER.END] : type;
  const isDump = (view.getUint16(HEADER.flags, true) & NLM_F_DUMP) === NLM_F_DUMP;
  return schema.operations.find(({ flags, doId, dumpId }) =>
    isDump ? flags & OperationFlag.Dump && dumpId === id : flags & OperationFlag.Do && doId === id
  );
}

function hasUnknown(value: unknown): boolean {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return false;
  return "$unknown" in value || Object.values(value).some(hasUnknown);
}

export function encodeAs(
  { schema, familyId }: NumberedFamily,
  operation: Operation,
  id: number,
  fields: unknown,
  flags: number,
  sequence = 0,
  port = 0,
): Uint8Array {
  let payload = fields as Uint8Array;
  if (!(fields instanceof Uint8Array)) {
    encodeRequest(schema, operation, fields, "values", { familyId, flags, sequence, isDump: false });
    payload = theCore().output().slice(HEADER.END + (schema.isGeneric ? 4 : 0));
  }
  return schema.isGeneric
    ? wire.message(familyId, flags, sequence, port, Uint8Array.of(id, 1, 0, 0), payload)
    : wire.message(id, flags, sequence, port, payload);
}

/** The decoder takes an integer of any width that holds its value, and a string with no terminator. */
function checkLengths(sent: Iterable<AttributeView>, strict: Iterable<AttributeView>): void {
  const proper = Map.groupBy(strict, ({ type }) => type);
  for (const [type, [attribute, repeat]] of Map.groupBy(sent, (each) => each.type)) {
    const [model] = proper.get(type) ?? [];
    if (!model || repeat) continue;
    if (model.nested) checkLengths(attribute!.attributes(), model.attributes());
    else if (model.bytes.length !== attribute!.bytes.length) {
      throw refuse("EINVAL", `Attribute ${type} has the wrong length`);
    }
  }
}

/** Decoding is lenient, so the request is put through the strict encoder too. */
export function checked(family: NumberedFamily, operation: Operation, request: Uint8Array): object {
  try {
    const fields = decodeRequest(family.schema, operation, request);
    if (hasUnknown(fields)) throw refuse("EINVAL", "Unknown attribute type, or one of the wrong length");
    const header = (family.schema.isGeneric ? 4 : 0) + family.schema.layout(operation.layout).headerSize;
    const [sent, strict] = [request, encodeAs(family, operation, 0, fields, 0)].map((bytes) =>
      [...messagesIn(bytes)][0]!.attributes(header)
    );
    checkLengths(sent!, strict!);
    return fields!;
  } catch (error) {
    throw error instanceof PolicyError || error instanceof DecodeError ? refuse("EINVAL", error.message) : error;
  }
}
