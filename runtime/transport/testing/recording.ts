// The file that holds a recording: JSON, with bytes in base64.

import { fromBase64 } from "../../base/base64.ts";
import { messageOf, NlwasmError } from "../../base/errors.ts";
import { decodeFile } from "../../base/file-text.ts";
import { holdsKey } from "../sysctl-names.ts";
import type { NamespaceName } from "../transport.ts";

export const FORMAT = "nlwasm-recording";
export const VERSION = 1;

/** A start and a length. */
export type Span = readonly [number, number];

interface Placed {
  readonly protocol: number;
  readonly netns?: NamespaceName | undefined;
}

/** A datagram's bytes, or null for a loss. */
export interface Received<Bytes> {
  readonly bytes: Bytes | null;
  readonly group?: number | undefined;
  readonly namespaceId?: number | undefined;
}

export interface Exchange<Bytes> extends Placed {
  /** The request's bytes, with the sequence number zeroed. */
  readonly request: Bytes;
  /** Where the request had key material, and so matches anything. */
  masked?: Span[] | undefined;
  readonly replies: Received<Bytes>[];
}

/** A recorded event. It arrived after every exchange that precedes it in the list. */
export interface Event<Bytes> extends Placed, Received<Bytes> {
  readonly group: number;
}

export interface HostCall {
  readonly call: string;
  readonly argument?: unknown;
  result?: unknown;
  errno?: number;
}

/** A host call's argument as a recording has it, which is without a sysctl's key. */
export function recordedArgument(call: string, argument: unknown): unknown {
  const { name } = Object(argument);
  return call === "writeSysctl" && holdsKey(name) ? { name } : argument;
}

export type Entry<Bytes> = Exchange<Bytes> | Event<Bytes> | HostCall;

export function convertBytes<From, To>(entry: Entry<From>, convert: (bytes: From) => To): Entry<To> {
  const inner = <T extends Received<From>>(received: T) => ({
    ...received,
    bytes: received.bytes === null ? null : convert(received.bytes),
  });
  if ("request" in entry) return { ...entry, request: convert(entry.request), replies: entry.replies.map(inner) };
  return "call" in entry ? entry : inner(entry);
}

export function parseRecording(recording: string | Uint8Array): Entry<Uint8Array>[] {
  try {
    const text = typeof recording === "string" ? recording : decodeFile(recording);
    let parsed;
    try {
      parsed = JSON.parse(text.replace(/^\ufeff/, ""));
    } catch {
      // The parser's own message would quote the text, which may hold keys.
      const advice = /^\s*\{/.test(text) ? "it may be cut short" : "give the file's contents, not its path";
      throw new Error(`it is not JSON; ${advice}`);
    }
    if (parsed?.format !== FORMAT || !Array.isArray(parsed.entries)) throw new Error("it was not made by record()");
    if (parsed.version !== VERSION) {
      throw new Error(`it has version ${Number(parsed.version)}, and this nlwasm reads ${VERSION}`);
    }
    return parsed.entries.map((entry: Entry<string>, index: number) => {
      try {
        return convertBytes(entry, fromBase64);
      } catch {
        throw new Error(`entry ${index} is damaged`);
      }
    });
  } catch (cause) {
    throw new NlwasmError("RECORDING", `cannot replay this recording: ${messageOf(cause)}`);
  }
}
