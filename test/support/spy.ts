// A way to the real kernel that counts what it answers, and lets a test act between two requests.

import { kernelTransport } from "../../runtime/transport/kernel/transport.ts";
import { wrapChannel } from "../../runtime/transport/testing/parts.ts";
import { enter, transportOf } from "../../runtime/transport/transport.ts";

const NLM_F_DUMP = 0x300;
export const RTM = { DELLINK: 17, GETLINK: 18, SETLINK: 19, DELROUTE: 25, DELTFILTER: 45 };

export function spyOnKernel() {
  const spy = {
    /** The first request of each datagram. */
    requests: [],
    receivedBytes: 0,
    /** Is given each of `requests` just before the kernel is. */
    beforeSend: undefined,
    /** Is given the bytes of each datagram, and may change them. */
    rewrite: undefined,
    /** Is given each datagram of the kernel, and may change its bytes. */
    onReceive: undefined,
    /** Resolves to the bytes that the kernel answered during the work. */
    async bytesOf(work) {
      const start = spy.receivedBytes;
      await work();
      return spy.receivedBytes - start;
    },
    /** Runs `act` before the next request that passes the test. */
    once(test, act) {
      spy.beforeSend = (request) => test(request) && (spy.beforeSend = undefined, act());
    },
    transport: transportOf(async (namespace) => {
      const handle = await enter(kernelTransport, namespace);
      return {
        host: handle.host,
        close: () => handle.close(),
        open: async (...how) => watch(await handle.open(...how)),
      };
    }),
  };
  const watch = (inner) =>
    wrapChannel(inner, {
      send(given) {
        const bytes = given.slice();
        const view = new DataView(bytes.buffer);
        const [type, flags] = [view.getUint16(4, true), view.getUint16(6, true)];
        spy.requests.push({ type, isDump: (type & 3) === 2 && (flags & NLM_F_DUMP) === NLM_F_DUMP });
        spy.beforeSend?.(spy.requests.at(-1));
        spy.rewrite?.(bytes);
        inner.send(bytes);
      },
      receive() {
        const datagram = inner.receive();
        spy.receivedBytes += datagram?.length ?? 0;
        if (datagram?.length) spy.onReceive?.(datagram);
        return datagram;
      },
    });
  return spy;
}
