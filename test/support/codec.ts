// The codec with no socket.

import { encodeRequest } from "../../runtime/codec/encode.ts";
import { Reader } from "../../runtime/codec/reader.ts";
import { Schema } from "../../runtime/codec/schema.ts";
import { inbox, theCore } from "../../runtime/core/core.ts";
import { Read } from "../../runtime/core/generated/abi.ts";

export function encode(spec, operation: string, request, notation = "values"): Uint8Array {
  const schema = Schema.of(spec);
  encodeRequest(schema, schema.operation(operation, "do"), request, notation, {
    familyId: 32,
    flags: 1,
    sequence: 0,
    isDump: false,
  });
  return theCore().output().slice();
}

/** Gives objects, or with `Read.Json` the text. */
export function decodeAll(spec, operation: string, datagrams: Uint8Array[], options = 0) {
  const schema = Schema.of(spec);
  const reader = new Reader(schema, options | Read.Unfiltered, 0);
  const objects = [];
  let json = "";
  try {
    reader.expect(schema.operation(operation, options & Read.Dump ? "dump" : "do"), 0);
    for (const bytes of datagrams) {
      reader.feed(inbox.fill(bytes), bytes.length, { message: (_, object) => objects.push(object), ack() {} });
      json += new TextDecoder().decode(theCore().output());
    }
    return options & Read.Json ? json : objects;
  } finally {
    reader.close();
  }
}

export const decode = (spec, operation: string, bytes: Uint8Array) => decodeAll(spec, operation, [bytes])[0];
export const decodeJson = (spec, operation: string, bytes: Uint8Array) =>
  decodeAll(spec, operation, [bytes], Read.Json);
