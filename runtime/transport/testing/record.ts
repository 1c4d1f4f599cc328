// A transport that notes all that passes through it.

import { toBase64 } from "../../base/base64.ts";
import { NetlinkError } from "../../base/errors.ts";
import { boolean, checkOptions } from "../../base/input.ts";
import { Schema } from "../../codec/schema.ts";
import { NLMSG_NOOP } from "../../core/netlink.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import { HEADER } from "../datagram.ts";
import { kernelTransport } from "../kernel/transport.ts";
import { copyDatagram } from "../queue-channel.ts";
import { holdsKey } from "../sysctl-names.ts";
import {
  type Channel,
  enter,
  type Host,
  hostCall,
  LOSS,
  type NamespaceName,
  type Transport,
  transportOf,
} from "../transport.ts";
import { splitMessages, viewOf } from "../wire.ts";
import { Masker } from "./mask.ts";
import { HOST_CALLS, requireTransport, wrapChannel } from "./parts.ts";
import {
  convertBytes,
  type Entry,
  type Exchange,
  FORMAT,
  type HostCall,
  recordedArgument,
  VERSION,
} from "./recording.ts";

/** The options of `save`. */
export interface RecordOptions {
  /** Keep key material. Otherwise what a spec marks as secret is overwritten. */
  readonly secrets?: boolean | undefined;
}

/** A transport that records. */
export interface Recorder extends Transport {
  /** Gives all that has been recorded so far, as the text of a file that `replay` takes. */
  save(options?: RecordOptions): Promise<string>;
}

type Entries = Entry<Uint8Array>[];

function recordingChannel(
  inner: Channel,
  entries: Entries,
  protocol: number,
  netns: NamespaceName | undefined,
): Channel {
  const bySequence = new Map<number, Exchange<Uint8Array>>();
  let latest: Exchange<Uint8Array> | undefined;
  let joined: number | undefined;
  return wrapChannel(inner, {
    send(bytes, pace) {
      // Splitting uses the core, in whose memory the bytes may lie.
      const own = bytes.slice();
      const requests = splitMessages(own);
      inner.send(own, pace);
      for (const request of requests.filter((each) => viewOf(each).getUint16(HEADER.type, true) !== NLMSG_NOOP)) {
        entries.push(latest = { protocol, netns, request, replies: [] });
        bySequence.set(viewOf(request).getUint32(HEADER.sequence, true), latest);
        viewOf(request).setUint32(HEADER.sequence, 0);
      }
    },
    receive() {
      const received = inner.receive();
      if (received === undefined) return received;
      const datagram = received === LOSS ? { bytes: null, group: joined } : copyDatagram(received);
      const sequence = datagram.bytes && datagram.bytes.length >= HEADER.END
        ? viewOf(datagram.bytes).getUint32(HEADER.sequence, true)
        : undefined;
      if (joined === undefined) (sequence === undefined ? latest : bySequence.get(sequence))?.replies.push(datagram);
      else if (datagram.group) entries.push({ protocol, netns, ...datagram, group: datagram.group });
      return received;
    },
    join(group) {
      joined = group;
      return inner.join(group);
    },
  });
}

function recordingHost(inner: Host, entries: Entries): Host {
  const methods = HOST_CALLS.map((call) => [call, async (attempt: string, argument?: unknown) => {
    const entry: HostCall = { call, argument: recordedArgument(call, argument) };
    entries.push(entry);
    try {
      const result = await hostCall(inner, call, attempt)(attempt, argument as never);
      entry.result = call === "readSysctl" && holdsKey(argument as string) ? "" : result;
      return result;
    } catch (error) {
      if (error instanceof NetlinkError) entry.errno = error.errno;
      throw error;
    }
  }]);
  return {
    ...Object.fromEntries(methods),
    pin: inner.pin,
    closeNamespaceFile: (fd) => inner.closeNamespaceFile(fd),
    watchNamespaces: (...parameters) => inner.watchNamespaces(...parameters),
  };
}

function mask(masker: Masker, entry: Entry<Uint8Array>): void {
  if ("call" in entry) return;
  const spans = "request" in entry ? masker.mask(entry.protocol, entry.request) : [];
  if ("request" in entry && spans.length > 0) entry.masked = spans;
  for (const { bytes } of "request" in entry ? entry.replies : [entry]) if (bytes) masker.mask(entry.protocol, bytes);
}

/** Records what passes through a transport, or with none through this machine's kernel. */
export function record(transport: Transport = kernelTransport): Recorder {
  requireTransport(transport);
  const entries: Entries = [];
  // Held, as a spec that says what is secret may be collected before the recording is saved.
  const specs = new Set<Spec<FamilyTypes>>();
  return {
    ...transportOf(async (netns) => {
      for (const spec of Schema.specsInUse()) specs.add(spec);
      const handle = await enter(transport, netns);
      return {
        host: recordingHost(handle.host, entries),
        open: async (protocol, options) =>
          recordingChannel(await handle.open(protocol, options), entries, protocol, netns),
        close: () => handle.close(),
      };
    }),
    async save(options) {
      checkOptions(options, { secrets: boolean });
      const masker = options?.secrets ? undefined : await Masker.create([...specs, ...Schema.specsInUse()]);
      const lines = entries.map((entry) => {
        const copy = convertBytes(entry, (bytes) => bytes.slice());
        if (masker) mask(masker, copy);
        return JSON.stringify(convertBytes(copy, toBase64));
      });
      return `{"format":"${FORMAT}","version":${VERSION},"entries":[\n${lines.join(",\n")}\n]}\n`;
    },
  };
}
