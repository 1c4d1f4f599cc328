// Requests to bytes, and offsets in those bytes back to attributes.

import { inbox, theCore } from "../core/core.ts";
import { Fault, Write } from "../core/generated/abi.ts";
import { formatPath, parsePath, policyError } from "./faults.ts";
import type { Ack } from "./reader.ts";
import type { Operation, Schema } from "./schema.ts";
import { writeTokens } from "./tokens.ts";

/** How requests and replies are written: as JavaScript values, or as text in the JSON of the kernel's ynl tool. */
export type Notation = "values" | "json";

/** What goes into a message's header. */
export interface Envelope {
  /** A generic family's id. */
  readonly familyId: number;
  readonly flags: number;
  readonly sequence: number;
  readonly isDump: boolean;
  /** Text under these keys is hex that has been checked, and stands for its bytes. */
  readonly hexKeys?: ReadonlySet<string> | undefined;
}

/** Leaves the message as the core's output. */
export function encodeRequest(
  schema: Schema,
  operation: Operation,
  request: unknown,
  notation: Notation,
  { familyId, flags, sequence, isDump, hexKeys }: Envelope,
): void {
  let options = isDump ? Write.Dump : 0;
  let address: number;
  let length = 0;
  if (notation === "json") {
    const json = new TextEncoder().encode((request as string | undefined)?.replace(/^\ufeff/, "") ?? "{}");
    address = inbox.fill(json);
    length = json.length;
  } else {
    address = writeTokens(request === undefined ? {} : request, schema, hexKeys);
    options |= Write.Tokens;
  }
  const fault = theCore().encode(schema.address, operation.index, options, familyId, flags, sequence, address, length);
  if (fault !== Fault.None) throw policyError(schema, operation.name, fault, request, notation === "json");
}

/** The path of the attribute that an extended ack points at. `request` must not be a view of the core's memory. */
export function locateAttribute(
  schema: Schema,
  operation: Operation,
  request: Uint8Array,
  notation: Notation,
  { offset, missing }: Ack,
): string | undefined {
  if (offset === 0 && missing === 0) return undefined;
  const core = theCore();
  const options = notation === "json" ? 0 : Write.Tokens;
  const address = inbox.fill(request);
  const fault = core.locate(schema.address, operation.index, options, address, request.length, offset, missing);
  return (fault === Fault.None && formatPath(parsePath(core.output()))) || undefined;
}
