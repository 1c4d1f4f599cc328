// Whole messages to and from values, by a spec.

import { toBase64 } from "../base/base64.ts";
import { refusal } from "../base/errno.ts";
import { DecodeError, DumpInterruptedError, PolicyError } from "../base/errors.ts";
import { boolean, checkOptions, integer, type Parsers } from "../base/input.ts";
import { type ByteOrder, byteOrder } from "../core/byte-order.ts";
import { inbox, theCore } from "../core/core.ts";
import { Read, State } from "../core/generated/abi.ts";
import { GENL_ID_CTRL, NLM_F_DUMP, NLMSG_DONE, NLMSG_ERROR } from "../core/netlink.ts";
import type { FamilyTypes, Spec } from "../spec/spec.ts";
import { encodeRequest } from "./encode.ts";
import { Reader, type Sink } from "./reader.ts";
import { type Operation, Schema } from "./schema.ts";
import { decodeText } from "./text.ts";
import { messagesIn, type MessageView, requireBytes } from "./view.ts";

/** Bytes to decode: one datagram, a list of datagrams in order, or several joined into one array. */
export type Datagrams = Uint8Array | Iterable<Uint8Array>;

/** What goes into a message's header. */
export interface EncodeOptions {
  readonly dump?: boolean | undefined;
  /** All the NLM_F bits. If left out: REQUEST and ACK, and DUMP for a dump. */
  readonly flags?: number | undefined;
  readonly sequence?: number | undefined;
  /** The id that the kernel gave the family. A generic family requires it. */
  readonly familyId?: number | undefined;
  /** The byte order of the kernel that gets the message. If left out: little, unless the tables were compiled for big. */
  readonly byteOrder?: ByteOrder | undefined;
}

/** The options of every way to decode. */
export interface DecodeOptions {
  /** False leaves out what the spec marks as key material. */
  readonly secrets?: boolean | undefined;
  /** The byte order of the kernel that sent the bytes. If left out: little, unless the tables were compiled for big. */
  readonly byteOrder?: ByteOrder | undefined;
}

const REQUEST_AND_ACK = 0x5;
const ENCODE_RULES: Parsers<EncodeOptions> = {
  dump: boolean,
  flags: integer(0, 0xffff),
  sequence: integer(0, 0xffffffff),
  familyId: integer(GENL_ID_CTRL, 0xffff),
  byteOrder,
};
const DECODE_RULES: Parsers<DecodeOptions> = { secrets: boolean, byteOrder };

function schemaToDecode(spec: Spec<FamilyTypes>, options: DecodeOptions | undefined): Schema {
  checkOptions(options, DECODE_RULES);
  return Schema.inOrder(spec, options?.byteOrder);
}

/** A spec from what `nlwasm spec compile` wrote. Damaged or foreign tables throw a `SpecError`. */
export function specFromTables(tables: Uint8Array): Spec {
  if (!(tables instanceof Uint8Array)) throw new PolicyError("tables must be a Uint8Array");
  const spec = { name: "<tables>", tables: toBase64(tables) };
  spec.name = Schema.inOrder(spec, undefined).name;
  return spec;
}

/** Encodes one message, checked against the spec. The request may also be text in the JSON of the kernel's ynl tool. */
export function encode<Types extends FamilyTypes, Name extends (keyof Types["do"] | keyof Types["dump"]) & string>(
  spec: Spec<Types>,
  operation: Name,
  request?: (Types["do"] & Types["dump"])[Name]["request"] | string,
  options?: EncodeOptions,
): Uint8Array {
  checkOptions(options, ENCODE_RULES);
  const schema = Schema.inOrder(spec, options?.byteOrder);
  const { dump: isDump = false, sequence = 0, familyId = schema.name === "nlctrl" ? GENL_ID_CTRL : 0 } = options ?? {};
  const found = schema.operation(operation, isDump ? "dump" : "do");
  if (schema.isGeneric && familyId === 0) {
    throw new PolicyError(
      `${schema.name} is a generic family: give the id that it has as the option familyId`,
      "familyId",
    );
  }
  const flags = options?.flags ?? REQUEST_AND_ACK | (isDump ? NLM_F_DUMP : 0);
  encodeRequest(schema, found, request, typeof request === "string" ? "json" : "values", {
    familyId,
    flags,
    sequence,
    isDump,
  });
  return theCore().output().slice();
}

/** The message that ends a dump, and all after it. */
function fromTheEnd(bytes: Uint8Array, byteOrder: ByteOrder): MessageView[] {
  const messages = [...messagesIn(bytes, { byteOrder })];
  return messages.slice(messages.findIndex(({ type }) => type === NLMSG_ERROR || type === NLMSG_DONE));
}

/** With no operation, messages go by their ids. Gives the JSON, where that is asked for. */
function read(
  schema: Schema,
  operation: Operation | undefined,
  datagrams: Datagrams,
  readOptions: number,
  options: DecodeOptions | undefined,
  sink: Omit<Sink, "ack">,
): string {
  const list = ArrayBuffer.isView(datagrams) || !(Symbol.iterator in Object(datagrams)) ? [datagrams] : datagrams;
  const attempt = `${schema.name} ${operation?.name ?? "message"}`;
  const reader = new Reader(
    schema,
    readOptions | Read.Unfiltered | (options?.secrets === false ? Read.HideSecrets : 0),
    0,
  );
  const ack: Sink["ack"] = (_, { errno, text }) => {
    if (errno !== 0) {
      throw refusal(attempt, { errno, operation: operation?.name ?? "", kernelMessage: text, explanation: text });
    }
  };
  const afterTheEnd = (offset: number) => new DecodeError(`${attempt}: more messages follow the dump's end`, offset);
  let [json, state, length] = ["", 0, 0];
  try {
    if (operation) reader.expect(operation, 0);
    for (const bytes of list) {
      requireBytes(bytes);
      if (state & State.Done && bytes.length > 0) throw afterTheEnd(0);
      state = reader.feed(inbox.fill(bytes), length = bytes.length, { ...sink, ack });
      if (readOptions & Read.Json) json += decodeText(theCore().output());
      const [, extra] = state & State.Done ? fromTheEnd(bytes, schema.byteOrder) : [];
      if (extra) throw afterTheEnd(extra.offset);
    }
  } finally {
    reader.close();
  }
  if (state & State.Interrupted) throw new DumpInterruptedError(`${attempt}: the table changed during the dump`);
  if (readOptions & Read.Dump && !(state & State.Done)) {
    throw new DecodeError(`${attempt}: the dump stops short of its NLMSG_DONE`, length);
  }
  return json;
}

function objectsIn(
  schema: Schema,
  operation: Operation,
  datagrams: Datagrams,
  readOptions: number,
  options?: DecodeOptions,
) {
  const objects: object[] = [];
  read(schema, operation, datagrams, readOptions, options, { message: (_, object) => objects.push(object!) });
  return objects;
}

/** Decodes each message as the operation's, whatever its id. An error message throws a `NetlinkError`. */
export function decode<Types extends FamilyTypes, Name extends (keyof Types["do"] | keyof Types["dump"]) & string>(
  spec: Spec<Types>,
  operation: Name,
  datagrams: Datagrams,
  options?: DecodeOptions,
): NonNullable<(Types["do"] & Types["dump"])[Name]["reply"]>[] {
  const schema = schemaToDecode(spec, options);
  const found = schema.operations.find(({ name }) => name === operation) ?? schema.operation(operation, "do");
  return objectsIn(schema, found, datagrams, 0, options) as never;
}

/** For a stand-in for the kernel: decodes what was sent to an operation. */
export function decodeRequest(schema: Schema, operation: Operation, request: Uint8Array): object | undefined {
  return objectsIn(schema, operation, request, Read.Requests, undefined)[0];
}

/** Decodes the objects of a whole dump, and joins those that the kernel split over several messages. */
export function decodeDump<Types extends FamilyTypes, Name extends keyof Types["dump"] & string>(
  spec: Spec<Types>,
  operation: Name,
  datagrams: Datagrams,
  options?: DecodeOptions,
): Types["dump"][Name]["reply"][] {
  const schema = schemaToDecode(spec, options);
  return objectsIn(schema, schema.operation(operation, "dump"), datagrams, Read.Dump | Read.Join, options);
}

/** As `decodeDump`, but as one array in the JSON of the kernel's ynl tool, with no object built. */
export function dumpToJson<Types extends FamilyTypes>(
  spec: Spec<Types>,
  operation: keyof Types["dump"] & string,
  datagrams: Datagrams,
  options?: DecodeOptions,
): string {
  const schema = schemaToDecode(spec, options);
  return read(schema, schema.operation(operation, "dump"), datagrams, Read.Dump | Read.Join | Read.Json, options, {
    message() {},
  });
}

/** Decodes each message as the event that its id names, as a subscription does. */
export function decodeEvents<Types extends FamilyTypes>(
  spec: Spec<Types>,
  datagrams: Datagrams,
  options?: DecodeOptions,
): (Types["event"] | { name: "unknown"; message: { id: number; bytes: Uint8Array } })[] {
  const schema = schemaToDecode(spec, options);
  const events: Types["event"][] = [];
  read(schema, undefined, datagrams, 0, options, {
    message: (index, message) => events.push({ name: schema.operations[index]!.name, message: message! }),
    unknown: (id, bytes) => events.push({ name: "unknown", message: { id, bytes } }),
  });
  return events;
}
