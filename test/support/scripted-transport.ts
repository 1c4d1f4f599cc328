// A transport that answers as a script says, for faults that a kernel will not produce on demand.

import { inbox } from "../../runtime/core/core.ts";
import { ENTER, LOSS } from "../../runtime/transport/transport.ts";
import { message, u32 } from "./wire.ts";

export { LOSS };
const PORT = 4242;

/** `answer(request, count)` gives the datagrams, which arrive one a turn. `request.reply(type, flags, ...parts)` makes one. */
export function scriptedTransport(answer) {
  let count = 0;
  const channels = new Set();
  const open = () => {
    const queue = [];
    let listener;
    const channel = {
      port: PORT,
      receiveBufferBytes: 212992,
      largestDatagram: 212960,
      deliver(datagrams) {
        for (const datagram of datagrams) {
          setTimeout(() => {
            queue.push(datagram);
            channel.whenReadable(listener);
          });
        }
      },
      makeRoomFor() {},
      send(bytes) {
        const view = new DataView(bytes.buffer, bytes.byteOffset);
        for (let at = 0; at < bytes.length; at += view.getUint32(at, true)) {
          const sequence = view.getUint32(at + 8, true);
          const reply = (type, flags, ...parts) => message({ type, flags, sequence, port: PORT }, ...parts);
          const ack = (errno = 0) => reply(2, 0x100, u32(-errno), bytes.subarray(at, at + 16));
          channel.deliver(answer({ type: view.getUint16(at + 4, true), reply, ack }, count++));
        }
      },
      receive() {
        const next = queue.shift();
        if (next instanceof Error) throw next;
        return next instanceof Uint8Array ? { address: inbox.fill(next), length: next.length, group: 0 } : next;
      },
      whenReadable(next) {
        listener = queue.length > 0 ? undefined : next;
        if (next && queue.length > 0) queueMicrotask(next);
      },
      join: () => Promise.resolve(),
      close: () => Promise.resolve(void channels.delete(channel)),
    };
    channels.add(channel);
    return Promise.resolve(channel);
  };
  return { [ENTER]: () => Promise.resolve({ open, close() {} }), channels };
}
