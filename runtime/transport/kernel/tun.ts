// Makes tun and tap links, which netlink cannot.

import { theAdapter } from "../../../adapters/index.ts";
import { type Advice, EEXIST, refusal } from "../../base/errno.ts";
import { PolicyError } from "../../base/errors.ts";
import type { TunRequest } from "../transport.ts";
import { callIn, terminated } from "./namespaces/files.ts";

const DEVICE = "/dev/net/tun";
const O_RDWR_CLOEXEC = 0o2000002;
const REQUESTS = {
  TUNSETIFF: 0x400454ca,
  TUNSETPERSIST: 0x400454cb,
  TUNSETOWNER: 0x400454cc,
  TUNSETGROUP: 0x400454ce,
  TUNSETIFINDEX: 0x400454da,
};
const IFF_TUN_EXCL = 0x8000;
const EBUSY = 16;
/** The size of struct ifreq, and the offset of its flags, which follow the name. */
const IFREQ = { bytes: 40, flags: 16 };

const ADVICE: Advice = {
  ENOENT: `there is no ${DEVICE}; load the tun module, or give the container that device`,
  ENODEV: "the kernel may lack the tun module",
  EACCES: `this needs access to ${DEVICE}`,
  EBUSY: "another descriptor has it open, and it is not multiQueue",
};

function attach(fd: number, attempt: string, { name, flags, isNew, index, owner, group, isPersistent }: TunRequest) {
  const { libc, errno, addressOf } = theAdapter();
  const control = (request: keyof typeof REQUESTS, argument: number | ArrayBuffer) =>
    libc.ioctl(fd, REQUESTS[request], typeof argument === "number" ? BigInt(argument) : addressOf(argument)) < 0
      ? errno[0]!
      : 0;
  const demand = (operation: string, errno: number) => {
    if (errno) throw refusal(attempt, { errno, operation, advice: ADVICE });
  };
  const text = terminated(name);
  if (text.indexOf(0) >= IFREQ.flags) throw new PolicyError(`${attempt}: name is too long`, "name");
  const ifreq = new ArrayBuffer(IFREQ.bytes);
  new Uint8Array(ifreq).set(text.subarray(0, text.indexOf(0)));
  new DataView(ifreq).setUint16(IFREQ.flags, flags | (isNew ? IFF_TUN_EXCL : 0), true);
  const wanted = new Int32Array(new ArrayBuffer(4));
  const attachAt = (index: number) => {
    wanted[0] = index;
    return control("TUNSETIFINDEX", wanted.buffer) || control("TUNSETIFF", ifreq);
  };
  let failed = index ? attachAt(index) : control("TUNSETIFF", ifreq);
  // An index that is taken is left to the kernel.
  if (index && failed === EBUSY) failed = attachAt(0);
  demand("TUNSETIFF", isNew && failed === EBUSY ? EEXIST : failed);
  if (owner !== undefined) demand("TUNSETOWNER", control("TUNSETOWNER", owner));
  if (group !== undefined) demand("TUNSETGROUP", control("TUNSETGROUP", group));
  // Last, so that closing the descriptor takes back all that came before.
  if (isPersistent) demand("TUNSETPERSIST", control("TUNSETPERSIST", 1));
}

/** Gives the descriptor. The link is in the namespace in which the device was opened. */
export function openTun(namespace: number | undefined, attempt: string, request: TunRequest): number {
  const { open, close } = theAdapter().libc;
  const device = terminated(DEVICE);
  const fd = callIn(namespace, attempt, () => open(device, O_RDWR_CLOEXEC, 0));
  if (fd < 0) throw refusal(attempt, { errno: -fd, operation: "open", advice: ADVICE });
  try {
    attach(fd, attempt, request);
    return fd;
  } catch (error) {
    close(fd);
    throw error;
  }
}
