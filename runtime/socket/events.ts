// A family's events, by the names in its spec.

import { Reader } from "../codec/reader.ts";
import type { Schema } from "../codec/schema.ts";
import { Read } from "../core/generated/abi.ts";
import type { DecodeError } from "../base/errors.ts";
import type { EventDecoder } from "./subscription.ts";

/** Tells that events were lost before this one. Read the state again if you mirror it. */
export interface OverrunEvent {
  name: "overrun";
  /** Set where an event arrived but was malformed. */
  cause?: DecodeError;
}

/** An event whose message id the spec does not have. */
export interface UnknownEvent {
  name: "unknown";
  message: { id: number; bytes: Uint8Array };
}

/**
 * What a subscription yields. More names may be added. `namespaceId` is set on events from another namespace, and
 * `flags` where the message's header has any.
 */
export type FamilyEvent<Known> = ((Known | UnknownEvent) & { namespaceId?: number; flags?: number }) | OverrunEvent;

function ignore(): void {}

export function eventsAsValues(schema: Schema): EventDecoder<object> {
  const reader = new Reader(schema, 0, 0);
  return {
    decode({ address, length, namespaceId }, events) {
      const add = (name: string, message: unknown, flags = 0) => {
        const event = flags === 0 ? { name, message } : { name, message, flags };
        events.push(namespaceId === undefined ? event : { ...event, namespaceId });
      };
      reader.feed(address, length, {
        message: (index, message, flags) => add(schema.operations[index]!.name, message, flags),
        unknown: (id, bytes) => add("unknown", { id, bytes }),
        ack: ignore,
      });
    },
    overrun: (cause) => cause ? { name: "overrun", cause } : { name: "overrun" },
    close: () => reader.close(),
  };
}

/** For a module: `convert` gives its own event, or undefined for none. */
export function convertedEvents<Event>(
  schema: Schema,
  convert: (name: string, message: never, flags: number) => Event | undefined,
): EventDecoder<Event | { type: "overrun"; cause?: DecodeError }> {
  const named = eventsAsValues(schema);
  return {
    decode(datagram, events) {
      const decoded: { name: string; message: never; flags?: number }[] = [];
      named.decode(datagram, decoded);
      for (const { name, message, flags = 0 } of decoded) {
        const event = convert(name, message, flags);
        if (event !== undefined) {
          events.push(datagram.namespaceId === undefined ? event : { ...event, namespaceId: datagram.namespaceId });
        }
      }
    },
    overrun: (cause) => cause ? { type: "overrun", cause } : { type: "overrun" },
    close: () => named.close(),
  };
}

/** Each event is a line of JSON. */
export function eventsAsJson(schema: Schema): EventDecoder<string> {
  const reader = new Reader(schema, Read.Json, 0);
  return {
    decode({ address, length, namespaceId }, events) {
      reader.feed(address, length, { message: ignore, ack: ignore });
      for (const line of reader.jsonLines()) {
        events.push(namespaceId === undefined ? line : `${line.slice(0, -1)},"nsid":${namespaceId}}`);
      }
    },
    overrun: () => '{"name":"overrun"}',
    close: () => reader.close(),
  };
}
