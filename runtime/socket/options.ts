// The options of handles and calls.

import type { CallOptions } from "../base/deadline.ts";
import { PolicyError } from "../base/errors.ts";
import { boolean, callback, integer, type Parsers, satisfying } from "../base/input.ts";
import type { Operation } from "../codec/schema.ts";
import { OperationFlag } from "../core/generated/abi.ts";
import { NLM_F_ECHO, NLM_F_REQUEST } from "../core/netlink.ts";
import { isTransport, type Namespace, namespaceName, type Transport } from "../transport/transport.ts";

export type { CallOptions };

/** Something that the kernel said about a request that succeeded. */
export interface Warning {
  /** A sentence for a log. */
  readonly message: string;
  readonly operation: string;
  readonly kernelMessage: string;
  readonly attribute: string | undefined;
}

/** The options that every kind of handle takes. */
export interface HandleOptions {
  /** The namespace to work in. The calling thread stays in its own. */
  readonly netns?: Namespace | undefined;
  /** Another way to the kernel than this machine's sockets. */
  readonly transport?: Transport | undefined;
  /** SO_RCVBUF of every socket. Without CAP_NET_ADMIN, the system's limit applies. */
  readonly receiveBufferBytes?: number | undefined;
  /** SO_SNDBUF. If left out, it grows to fit a large request. */
  readonly sendBufferBytes?: number | undefined;
  /** The default time limit of each call. There is none if it is left out. */
  readonly timeoutMs?: number | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
  /** Whether the kernel explains its errors. True if left out. */
  readonly extendedAcks?: boolean | undefined;
  /** Whether the kernel checks the requests of dumps, and applies their filters. True if left out. */
  readonly strictChecking?: boolean | undefined;
}

/** The options of `open`. */
export interface OpenOptions extends HandleOptions {
  /** An existing netlink socket, which is duplicated. Dumps on it take turns, and `subscribe` rejects. */
  readonly fd?: number | undefined;
}

/** The flags of a request's header. */
export interface RequestFlags {
  /** Make the object if it does not exist. */
  readonly create?: boolean | undefined;
  /** Fail if the object exists. */
  readonly excl?: boolean | undefined;
  /** Replace the object if it exists. */
  readonly replace?: boolean | undefined;
  /** Put the object after others of the same key. */
  readonly append?: boolean | undefined;
  /** Reply with the event that the change causes. */
  readonly echo?: boolean | undefined;
}

/** The options of `do`. */
export interface RequestOptions extends RequestFlags, CallOptions {}

/** The options of `dump`. */
export interface DumpOptions extends CallOptions {
  /** False gives each message as it came, where the kernel splits one object over several. */
  readonly join?: boolean | undefined;
}

/** The options of `batch`. */
export interface BatchOptions extends CallOptions {
  /** Send all items as one datagram, as an nftables transaction requires. */
  readonly together?: boolean | undefined;
}

/** The options of `subscribe`. The signal ends the subscription; the timeout covers only joining. */
export interface SubscribeOptions extends CallOptions {
  /** Also listen to every namespace that has an id in this one. */
  readonly allNamespaces?: boolean | undefined;
  /** How many events wait for your loop, beside those in the socket's buffer. 4,096 if left out. */
  readonly queueLength?: number | undefined;
}

export const CALL_RULES: Parsers<CallOptions> = {
  signal: satisfying("an AbortSignal", (value) => value instanceof AbortSignal),
  timeoutMs: satisfying("a number of milliseconds, 0 or more", (value) => typeof value === "number" && value >= 0),
};
export const HANDLE_RULES: Parsers<HandleOptions> = {
  netns: (value) => /^(string|number)$/.test(typeof value) ? value : namespaceName(value),
  transport: satisfying("a transport made by nlwasm", isTransport),
  receiveBufferBytes: integer(1),
  sendBufferBytes: integer(1),
  timeoutMs: CALL_RULES.timeoutMs,
  onWarning: callback,
  extendedAcks: boolean,
  strictChecking: boolean,
};
export const OPEN_RULES: Parsers<OpenOptions> = { ...HANDLE_RULES, fd: integer(0) };
export const FLAG_RULES: Parsers<RequestFlags> = {
  create: boolean,
  excl: boolean,
  replace: boolean,
  append: boolean,
  echo: boolean,
};
export const REQUEST_RULES: Parsers<RequestOptions> = { ...FLAG_RULES, ...CALL_RULES };
export const DUMP_RULES: Parsers<DumpOptions> = { join: boolean, ...CALL_RULES };
export const BATCH_RULES: Parsers<BatchOptions> = { together: boolean, ...CALL_RULES };
export const SUBSCRIBE_RULES: Parsers<SubscribeOptions> = {
  allNamespaces: boolean,
  queueLength: integer(1),
  ...CALL_RULES,
};

export function headerFlags(operation: Operation, { create, excl, replace, append, echo }: RequestFlags = {}): number {
  // Together these two bits are NLM_F_DUMP, and for rtnetlink either is enough.
  if (excl && replace) throw new PolicyError("the options excl and replace contradict each other", "excl");
  if ((excl || replace) && operation.flags & OperationFlag.Dump) {
    const name = excl ? "excl" : "replace";
    throw new PolicyError(`the option ${name} cannot go with ${operation.name}, which it would turn into a dump`, name);
  }
  return NLM_F_REQUEST | (echo ? NLM_F_ECHO : 0) | (replace ? 0x100 : 0) | (excl ? 0x200 : 0) | (create ? 0x400 : 0) |
    (append ? 0x800 : 0);
}
