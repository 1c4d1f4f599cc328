// Opens an eBPF program that is pinned in this machine's bpf file system.

import { theAdapter } from "../../../adapters/index.ts";
import { refusal } from "../../base/errno.ts";

const SYS_BPF = { x86_64: 321, aarch64: 280 };
const BPF_OBJ_GET = 7;
/** The path's address, a descriptor and flags. */
const REQUEST_BYTES = 16;

/** The descriptor is open until the result is disposed of. */
export function openPinnedProgram(attempt: string, path: string): { fd: number } & Disposable {
  const { libc, machine, errno, addressOf } = theAdapter();
  const name = new TextEncoder().encode(`${path}\0`);
  // The path follows the request in one buffer, which the call keeps alive.
  const memory = new ArrayBuffer(REQUEST_BYTES + name.length);
  const request = new Uint8Array(memory);
  request.set(name, REQUEST_BYTES);
  new DataView(memory).setBigUint64(0, addressOf(memory) + BigInt(REQUEST_BYTES), true);
  const fd = libc.syscall(SYS_BPF[machine], BPF_OBJ_GET, request, REQUEST_BYTES);
  if (fd >= 0) return { fd, [Symbol.dispose]: () => void libc.close(fd) };
  const advice = { ENOENT: "nothing is pinned at options.path", EACCES: "options.path must be in a bpf file system" };
  throw refusal(attempt, { errno: errno[0]!, operation: "bpf", attribute: "options.path", advice });
}
