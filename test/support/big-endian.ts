// What the big-endian guest is asked, and its answers as test/vectors/s390x.pcap holds them.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { datagramsInCapture } from "../../runtime/cli/commands/decode/capture.ts";
import { ROOT } from "./harness.ts";

export const CAPTURE = `${ROOT}test/vectors/s390x.pcap`;

export const ROUTE = {
  "rtm-family": 2,
  "rtm-dst-len": 24,
  "rtm-table": 254,
  "rtm-protocol": 4,
  "rtm-type": "unicast",
  "dst": "198.51.100.0",
  "gateway": "192.0.2.2",
  "oif": 70000,
  "priority": 0x010203,
};

/** The range is upside down, which only the kernel knows to be wrong. */
export const VXLAN = {
  ifname: "vx0",
  linkinfo: { kind: "vxlan", data: { "id": 5, "port-range": { low: 0x0201, high: 0x0102 } } },
};

/** It has too many allowed IPs for one message. */
export const PEER = {
  "public-key": "11".repeat(32),
  // A sockaddr_in: the family in the kernel's order, then 192.0.2.9:51820.
  "endpoint": `0002ca6cc0000209${"00".repeat(8)}`,
  "persistent-keepalive-interval": 300,
  "allowedips": Array.from({ length: 200 }, (_, n) => ({ "family": 2, "ipaddr": `10.0.0.${n}`, "cidr-mask": 32 })),
};

/** Picks datagrams out by their headers, which it reads without the core. */
export function exchangesIn(capture = readFileSync(CAPTURE)) {
  const all = [...datagramsInCapture(capture)].map(({ bytes, protocol }) => {
    const header = Buffer.from(bytes);
    return { bytes: Uint8Array.from(bytes), protocol, type: header.readUInt16BE(4), flags: header.readUInt16BE(6) };
  });
  const isRequest = ({ flags }) => flags & 1;
  const exchange = (matches) => {
    const start = all.findIndex((each) => isRequest(each) && matches(each));
    const end = all.findIndex((each, index) => index > start && isRequest(each));
    return all.slice(start, end < 0 ? undefined : end).map(({ bytes }) => bytes);
  };
  const [, ...links] = exchange(({ protocol, type }) => protocol === 0 && type === 18);
  const [routeRequest, routeEvent] = exchange(({ protocol, type }) => protocol === 0 && type === 24);
  const [vxlanRequest, vxlanError] = exchange(({ bytes }) => Buffer.from(bytes).includes("vxlan"));
  const [, ...device] = exchange(({ protocol, flags }) => protocol === 16 && flags === 0x301);
  return { links, routeRequest, routeEvent, vxlanRequest, vxlanError, device };
}
