// A namespace's settings under /proc/sys/net, which netlink does not show.

import { theAdapter } from "../../../../adapters/index.ts";
import { PolicyError } from "../../../base/errors.ts";
import { decodeText } from "../../../codec/text.ts";
import { O_RDONLY_CLOEXEC_NONBLOCK, openIn, terminated } from "./files.ts";

const MOST_BYTES = 4096;

/** `namespace` is a descriptor, or undefined for this process's own. Gives undefined if the file cannot be read. */
export function readSysctl(namespace: number | undefined, name: string, attempt: string): string | undefined {
  if (!/^net(\.[\w-]+)+$/.test(name)) throw new PolicyError("a sysctl's name must be like net.ipv4.ip_forward", "name");
  const { open, read, close } = theAdapter().libc;
  const path = terminated(`/proc/sys/${name.replaceAll(".", "/")}`);
  const openFile = () => open(path, O_RDONLY_CLOEXEC_NONBLOCK, 0);
  const fd = namespace === undefined ? openFile() : openIn(namespace, attempt, openFile);
  if (fd < 0) return undefined;
  const bytes = new Uint8Array(MOST_BYTES);
  const length = read(fd, bytes, bytes.length);
  close(fd);
  return length < 0 ? undefined : decodeText(bytes.subarray(0, length)).trim();
}
