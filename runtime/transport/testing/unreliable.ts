// A transport that misbehaves as a busy kernel or a bad connection does, the same way for the same seed.

import { checkOptions, integer, type Parsers, satisfying } from "../../base/input.ts";
import { theCore } from "../../core/core.ts";
import { NLM_F_MULTI } from "../../core/netlink.ts";
import { flagsOf, HEADER } from "../datagram.ts";
import { kernelTransport } from "../kernel/transport.ts";
import { copyDatagram, datagramOf, type OwnedDatagram } from "../queue-channel.ts";
import { type Channel, enter, LOSS, type Transport, transportOf } from "../transport.ts";
import { requireTransport, wrapChannel } from "./parts.ts";

/** How an `unreliable` transport misbehaves. Each share is from 0, the default, to 1. */
export interface UnreliableOptions {
  readonly seed: number;
  /** The share of answers that never arrive. The request has had its effect, and only a timeout ends the call. */
  readonly drop?: number | undefined;
  /** The longest that a datagram is held back. Their order is kept. */
  readonly delayMs?: number | undefined;
  /** The share of a dump's parts that say that the table changed. */
  readonly interrupt?: number | undefined;
  /** The share of events and answers that are lost with a report, as when a socket's buffer is full. */
  readonly overrun?: number | undefined;
}

const NLM_F_DUMP_INTR = 0x10;
const SHARE = satisfying("a number from 0 to 1", (value) => typeof value === "number" && value >= 0 && value <= 1);
const RULES: Parsers<UnreliableOptions> = {
  seed: integer(0, 2 ** 32 - 1),
  drop: SHARE,
  delayMs: integer(0),
  interrupt: SHARE,
  overrun: SHARE,
};

/** Gives random numbers that repeat for the same seed, by hashing a counter. */
function randomFrom(state: number): () => number {
  return () => {
    let mixed = state = state + 0x9e3779b9 | 0;
    mixed = Math.imul(mixed ^ mixed >>> 16, 0x85ebca6b);
    mixed = Math.imul(mixed ^ mixed >>> 13, 0xc2b2ae35);
    return ((mixed ^ mixed >>> 16) >>> 0) / 2 ** 32;
  };
}

function misbehaving(
  inner: Channel,
  random: () => number,
  { drop = 0, delayMs = 0, interrupt = 0, overrun = 0 }: UnreliableOptions,
): Channel {
  let held: OwnedDatagram | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let listener: (() => void) | undefined;
  const release = () => {
    timer = undefined;
    listener?.();
  };
  return wrapChannel(inner, {
    receive() {
      if (held) {
        const due = timer === undefined ? datagramOf(held) : undefined;
        if (due) held = listener = undefined;
        return due;
      }
      for (;;) {
        const received = inner.receive();
        if (received === undefined || received === LOSS) return received;
        const isDumped = received.group === 0 && (flagsOf(received) & NLM_F_MULTI) !== 0;
        if (!isDumped && random() < overrun) return LOSS;
        if (!isDumped && received.group === 0 && random() < drop) continue;
        if (isDumped && random() < interrupt) theCore().bytes[received.address + HEADER.flags]! |= NLM_F_DUMP_INTR;
        if (delayMs === 0) return received;
        held = copyDatagram(received);
        timer = setTimeout(release, random() * delayMs);
        inner.whenReadable(undefined);
        return undefined;
      }
    },
    whenReadable(next) {
      let isCalled = false;
      // Whichever of the timer and the channel comes first calls it, once.
      listener = next && (() => void (isCalled || (isCalled = true, next())));
      if (!held) inner.whenReadable(listener);
      else if (timer === undefined && listener) queueMicrotask(listener);
    },
    close() {
      clearTimeout(timer);
      return inner.close();
    },
  });
}

/** Wraps a transport, or with undefined this machine's kernel. Closing the wrapper leaves the inner transport open. */
export function unreliable(transport: Transport | undefined, options: UnreliableOptions): Transport {
  const inner = transport ?? kernelTransport;
  requireTransport(inner);
  checkOptions({ ...options, seed: options?.seed ?? NaN }, RULES);
  const seeds = randomFrom(options.seed);
  return transportOf(async (namespace) => {
    const handle = await enter(inner, namespace);
    return {
      host: handle.host,
      async open(protocol, channelOptions) {
        const random = randomFrom(seeds() * 2 ** 32);
        return misbehaving(await handle.open(protocol, channelOptions), random, options);
      },
      close: () => handle.close(),
    };
  });
}
