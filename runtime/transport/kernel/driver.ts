// Reads the names of a link's driver and firmware, which netlink does not give.

import { theAdapter } from "../../../adapters/index.ts";
import { refusal } from "../../base/errno.ts";
import { PolicyError } from "../../base/errors.ts";
import type { DriverInfo } from "../transport.ts";
import { terminated } from "./namespaces/files.ts";

const SIOCETHTOOL = 0x8946;
const ETHTOOL_GDRVINFO = 3;
/** The size of struct ifreq, and the offset of its pointer, which follows the name. */
const IFREQ = { bytes: 40, data: 16 };
/** struct ethtool_drvinfo has its command, then these texts, then counts. */
const DRVINFO = { bytes: 196, firstText: 4, textBytes: 32 };
const TEXTS = ["driver", "version", "firmware", "bus", "expansionRom"] as const;

/** `socket` is any socket of the link's namespace. */
export function readDriver(socket: number, attempt: string, name: string): DriverInfo {
  const { libc, errno, addressOf } = theAdapter();
  const text = terminated(name);
  if (text.indexOf(0) >= IFREQ.data) throw new PolicyError(`${attempt}: name is too long`, "name");
  const [ifreq, info] = [new ArrayBuffer(IFREQ.bytes), new ArrayBuffer(DRVINFO.bytes)];
  new DataView(info).setUint32(0, ETHTOOL_GDRVINFO, true);
  new Uint8Array(ifreq).set(text.subarray(0, text.indexOf(0)));
  new DataView(ifreq).setBigUint64(IFREQ.data, addressOf(info), true);
  if (libc.ioctl(socket, SIOCETHTOOL, addressOf(ifreq)) < 0) {
    const advice = { EOPNOTSUPP: "this link has no driver that names itself" };
    throw refusal(attempt, { errno: errno[0]!, operation: "ETHTOOL_GDRVINFO", advice });
  }
  return Object.fromEntries(TEXTS.flatMap((key, at) => {
    const bytes = new Uint8Array(info, DRVINFO.firstText + at * DRVINFO.textBytes, DRVINFO.textBytes);
    const value = new TextDecoder().decode(bytes).split("\0")[0]!;
    return value === "" ? [] : [[key, value]];
  }));
}
