// The socket that a host of the component brings. Python holds it, so that no byte passes through nlwasm's runtime.

import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";

const DUMP = `
import socket, sys
link = socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, int(sys.argv[1]))
link.send(sys.stdin.buffer.read())
print(link.getsockname()[0])
link.setblocking(False)
try:
    while True: print(link.recv(1 << 20).hex())
except BlockingIOError: pass
`;

export function exchange(protocol: number, request: Uint8Array): { port: number; datagrams: Uint8Array[] } {
  const output = execFileSync("python3", ["-c", DUMP, String(protocol)], { input: request, encoding: "utf8" });
  const [port, ...datagrams] = output.trim().split("\n");
  return { port: Number(port), datagrams: datagrams.map((hex) => Buffer.from(hex, "hex")) };
}
