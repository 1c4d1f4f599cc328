// Reads and sets a radio's rfkill switch. Radios' names and switches' indexes are unique in the whole machine.

import { theAdapter } from "../../../adapters/index.ts";
import { type Advice, ENODEV, errnoName, refusal } from "../../base/errno.ts";
import { decodeText } from "../../codec/text.ts";
import type { RfkillRequest, RfkillState } from "../transport.ts";
import { O_RDONLY_CLOEXEC_NONBLOCK, terminated } from "./namespaces/files.ts";
import { entriesOf } from "./namespaces/named.ts";

const SWITCHES = "/sys/class/rfkill";
const DEVICE = "/dev/rfkill";
const O_WRONLY_CLOEXEC = 0o2000001;
const PATH_BYTES = 4096;
/** The offsets in struct rfkill_event, which begins with the switch's index. */
const EVENT = { bytes: 8, type: 4, operation: 5, soft: 6, hard: 7 };
const RFKILL_TYPE_WLAN = 1;
const RFKILL_OP_DEL = 1;
/** Changes one switch. The next operation would change all of a type. */
const RFKILL_OP_CHANGE = 2;

const ADVICE: Advice = {
  ENOENT: `the kernel needs CONFIG_RFKILL, and a container needs /sys and ${DEVICE}`,
  EACCES: `this needs root, or access to ${DEVICE}`,
  EPERM: `this needs root, or access to ${DEVICE}`,
};

function failure(attempt: string, operation: string, path: string): Error {
  const errno = theAdapter().errno[0]!;
  return refusal(attempt, { errno, operation, explanation: `cannot ${operation} ${path}`, advice: ADVICE });
}

function noSwitch(attempt: string): Error {
  const advice = { ENODEV: "it may have been unplugged or renamed just now" };
  return refusal(attempt, { errno: ENODEV, operation: "rfkill", explanation: "the radio has no switch", advice });
}

function withFile<T>(attempt: string, path: string, flags: number, use: (fd: number) => T): T {
  const { libc } = theAdapter();
  const fd = libc.open(terminated(path), flags, 0);
  if (fd < 0) throw failure(attempt, "open", path);
  try {
    return use(fd);
  } finally {
    libc.close(fd);
  }
}

/**
 * /sys has the folders only of those radios that are in the namespace which mounted it. It has a link for every switch,
 * though, and the link's text names the radio even where it leads nowhere.
 */
function findSwitch(attempt: string, radio: string): number {
  const target = new Uint8Array(new ArrayBuffer(PATH_BYTES));
  return withFile(attempt, SWITCHES, O_RDONLY_CLOEXEC_NONBLOCK, (folder) => {
    for (const entry of entriesOf(attempt, folder)) {
      const length = theAdapter().libc.readlinkat(folder, terminated(entry), target, PATH_BYTES);
      const path = decodeText(target.subarray(0, Math.max(length, 0)));
      if (path.endsWith(`/ieee80211/${radio}/${entry}`)) return Number(entry.slice("rfkill".length));
    }
    throw noSwitch(attempt);
  });
}

/** A newly opened device has an event waiting for each switch, and then one for each change since. */
function readSwitch(attempt: string, index: number): RfkillState {
  const { libc, errno } = theAdapter();
  const event = new Uint8Array(new ArrayBuffer(EVENT.bytes));
  return withFile(attempt, DEVICE, O_RDONLY_CLOEXEC_NONBLOCK, (fd) => {
    let state: RfkillState | undefined;
    let length: number;
    while ((length = libc.read(fd, event, EVENT.bytes)) === EVENT.bytes) {
      if (new DataView(event.buffer).getUint32(0, true) !== index) continue;
      if (event[EVENT.operation] === RFKILL_OP_DEL) throw noSwitch(attempt);
      state = { softBlocked: event[EVENT.soft] !== 0, hardBlocked: event[EVENT.hard] !== 0 };
    }
    if (length < 0 && errnoName(errno[0]!) !== "EAGAIN") throw failure(attempt, "read", DEVICE);
    if (!state) throw noSwitch(attempt);
    return state;
  });
}

export function readRfkill(attempt: string, radio: string): RfkillState {
  return readSwitch(attempt, findSwitch(attempt, radio));
}

export function writeRfkill(attempt: string, { radio, softBlocked }: RfkillRequest): RfkillState {
  const index = findSwitch(attempt, radio);
  const event = new Uint8Array(new ArrayBuffer(EVENT.bytes));
  new DataView(event.buffer).setUint32(0, index, true);
  event[EVENT.type] = RFKILL_TYPE_WLAN;
  event[EVENT.operation] = RFKILL_OP_CHANGE;
  event[EVENT.soft] = Number(softBlocked);
  withFile(attempt, DEVICE, O_WRONLY_CLOEXEC, (fd) => {
    if (theAdapter().libc.write(fd, event, EVENT.bytes) < 0) throw failure(attempt, "write", DEVICE);
  });
  return readSwitch(attempt, index);
}
