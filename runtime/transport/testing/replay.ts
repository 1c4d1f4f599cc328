// A kernel played from a recording.

import { isSame } from "../../base/equality.ts";
import { refusal } from "../../base/errno.ts";
import { DecodeError, NlwasmError } from "../../base/errors.ts";
import { messagesIn } from "../../codec/view.ts";
import { NLMSG_ERROR, NLMSG_NOOP } from "../../core/netlink.ts";
import { HEADER } from "../datagram.ts";
import { LOSS, type Transport } from "../transport.ts";
import { ending, viewOf } from "../wire.ts";
import { describeMismatch } from "./mismatch.ts";
import { type FakeChannel, hostOf, type PlayedKernel, transportTo } from "./parts.ts";
import {
  type Entry,
  type Event,
  type Exchange,
  type HostCall,
  parseRecording,
  type Received,
  recordedArgument,
} from "./recording.ts";
import { isSameRequest } from "./same-request.ts";

/** A transport that replays. */
export interface Replayer extends Transport {
  /** How many of the recorded requests have not been made. */
  readonly unused: number;
}

function isAt(channel: FakeChannel, { protocol, netns }: Exchange<Uint8Array> | Event<Uint8Array>): boolean {
  return channel.protocol === protocol && channel.namespace === netns;
}

/** A recorded reply, with this request's sequence number and this socket's port. Malformed bytes are left alone. */
function readdressed(bytes: Uint8Array, sequence: number, port: number): Uint8Array {
  const copy = bytes.slice();
  const offsets = new Set(copy.length >= HEADER.END ? [0] : []);
  try {
    for (const { offset } of messagesIn(copy)) offsets.add(offset);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  for (const offset of offsets) {
    viewOf(copy).setUint32(offset + HEADER.sequence, sequence, true);
    viewOf(copy).setUint32(offset + HEADER.port, port, true);
  }
  return copy;
}

function deliver(channel: FakeChannel, received: Received<Uint8Array>, bytes = received.bytes): void {
  channel.deliver(bytes ? { ...received, bytes } : LOSS);
}

class Player implements PlayedKernel {
  readonly channels = new Set<FakeChannel>();
  readonly host = hostOf((call, attempt, argument) => this.#callHost(call, attempt, argument));
  /** The recorded entries that have not been played yet. */
  readonly entries: Set<Entry<Uint8Array>>;
  /** The played ones too. */
  readonly #exchanges: readonly Exchange<Uint8Array>[];

  constructor(entries: readonly Entry<Uint8Array>[]) {
    this.entries = new Set(entries);
    this.#exchanges = entries.filter((entry) => "request" in entry);
  }

  #next<T extends Entry<Uint8Array>>(
    describe: () => [what: string, remark: string],
    isIt: (entry: Entry<Uint8Array>) => entry is T,
  ): T {
    for (const entry of this.entries) if (isIt(entry) && this.entries.delete(entry)) return entry;
    const [what, remark] = describe();
    throw new NlwasmError(
      "RECORDING",
      `${what} is not in the recording, or not so many times. ${remark && `${remark}. `}` +
        "If the program or the version of nlwasm has changed since the recording was made, record it again",
    );
  }

  #callHost(call: string, attempt: string, argument: unknown): unknown {
    const { result, errno } = this.#next(
      () => [attempt, ""],
      (entry): entry is HostCall =>
        "call" in entry && entry.call === call && isSame(entry.argument, recordedArgument(call, argument)),
    );
    this.joined();
    if (errno) throw refusal(attempt, { errno, operation: call });
    return result;
  }

  take(channel: FakeChannel, requests: Uint8Array[]): void {
    for (const request of requests) {
      const [type, sequence] = [
        viewOf(request).getUint16(HEADER.type, true),
        viewOf(request).getUint32(HEADER.sequence, true),
      ];
      if (type === NLMSG_NOOP) {
        channel.deliver({ bytes: ending(NLMSG_ERROR, request, channel.port) });
        continue;
      }
      const sent = { protocol: channel.protocol, netns: channel.namespace, request };
      const { replies } = this.#next(
        () => describeMismatch(sent, this.#exchanges, (exchange) => this.entries.has(exchange)),
        (entry): entry is Exchange<Uint8Array> =>
          "request" in entry && isAt(channel, entry) && isSameRequest(entry, request),
      );
      for (const reply of replies) {
        deliver(channel, reply, reply.bytes && readdressed(reply.bytes, sequence, channel.port));
      }
    }
    this.joined();
  }

  /** An event is due when every request before it has been made, and someone listens. */
  joined(): void {
    // Later, so that a subscription has joined all its groups first.
    setTimeout(() => {
      for (const entry of this.entries) {
        if (!("group" in entry)) return;
        const listener = [...this.channels].find((channel) => isAt(channel, entry) && channel.groups.has(entry.group));
        if (listener && this.entries.delete(entry)) deliver(listener, entry);
      }
    });
  }
}

/** Makes a transport that answers as the recording did. A request that it lacks throws an error of code `RECORDING`. */
export function replay(recording: string | Uint8Array): Replayer {
  const player = new Player(parseRecording(recording));
  return {
    ...transportTo(player),
    get unused() {
      return [...player.entries].filter((entry) => !("group" in entry)).length;
    },
  };
}
