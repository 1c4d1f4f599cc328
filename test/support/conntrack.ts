// Debian's `conntrack`, as the judge of flows, and ways to make them.

import { createSocket } from "node:dgram";
import { once } from "node:events";
import { run } from "./harness.ts";
import { hostAddress } from "./kernel.ts";

export const conntrack = (command: string) => run("conntrack", command.split(" "));

/** One line for each flow, of both families. */
export const flowLines = () => conntrack("-L -o id").split("\n").filter(Boolean);

export async function sendUdp({ from, sourcePort, to, destinationPort }, text = "hello") {
  const socket = createSocket(from.includes(":") ? "udp6" : "udp4");
  await once(socket.bind(sourcePort, from), "listening");
  const error = await new Promise((resolve) => socket.send(text, destinationPort, to, resolve));
  await once(socket.close(), "close");
  if (error) throw error;
}

/** Flows from 10.0.0.0 upwards to 192.0.2.9, half TCP and half UDP, which `conntrack` would take minutes to make. */
export async function addFlows(ct, count: number) {
  const tuple = (v4Src, v4Dst, num, srcPort, dstPort) => ({ ip: { v4Src, v4Dst }, proto: { num, srcPort, dstPort } });
  function* items() {
    for (let index = 0; index < count; index++) {
      const [host, protocol, port] = [hostAddress(index), index % 2 ? 17 : 6, 1024 + index % 50_000];
      const request = {
        nfgenFamily: 2,
        tupleOrig: tuple(host, "192.0.2.9", protocol, port, 443),
        tupleReply: tuple("192.0.2.9", host, protocol, 443, port),
        protoinfo: protocol === 6 ? { tcp: { state: "established" } } : undefined,
        timeout: 3600,
      };
      yield { op: "new", request, options: { create: true } };
    }
  }
  await ct.raw.batch(items());
}
