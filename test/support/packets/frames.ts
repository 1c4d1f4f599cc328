// Ethernet frames from a packet's fields, and back. Nothing here comes from nlwasm.

import { Buffer } from "node:buffer";

const PROTOCOLS = { icmp: 1, tcp: 6, udp: 17, icmpv6: 58 };
const CHECKSUM_AT = { icmp: 2, tcp: 16, udp: 6, icmpv6: 2 };
const DESTINATION_OPTIONS = 60;
export const TCP = { fin: 1, syn: 2, rst: 4, psh: 8, ack: 16 };

const words = (...values) => Buffer.from(values.flatMap((value) => [value >> 8, value & 255]));
const macBytes = (mac) => Buffer.from(mac.replaceAll(":", ""), "hex");

function addressBytes(text) {
  if (!text.includes(":")) return Buffer.from(text.split(".").map(Number));
  const [head, tail = []] = text.split("::").map((part) => part ? part.split(":") : []);
  return words(
    ...[...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail].map((hex) => parseInt(hex, 16)),
  );
}

function addressText(bytes) {
  if (bytes.length === 4) return bytes.join(".");
  return new URL(`http://[${bytes.toString("hex").match(/.{4}/g).join(":")}]`).hostname.slice(1, -1);
}

/** 0 for bytes that hold their own right checksum. */
function checksum(...parts) {
  let sum = Buffer.concat(parts).reduce((sum, byte, at) => sum + (at % 2 ? byte : byte << 8), 0);
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >> 16);
  return sum ^ 0xffff;
}

function transportChecksum(protocol, addresses, body) {
  return protocol === "icmp" ? checksum(body) : checksum(addresses, words(PROTOCOLS[protocol], body.length), body);
}

function transport({ protocol, sourcePort, port, flags = TCP.syn, mss = 1460, type, code = 0, size = 0 }) {
  const header = protocol === "udp"
    ? words(sourcePort, port, 8 + size, 0)
    : protocol === "tcp"
    ? words(sourcePort, port, 0, 1, 0, 0, 0x6000 | flags, 1000, 0, 0, 0x0204, mss)
    : words(type << 8 | code, 0, sourcePort, 1);
  return Buffer.concat([header, Buffer.alloc(size)]);
}

/** `hasOptions` puts IPv4 options, or an extension header of IPv6, ahead of the transport header. */
export function frameOf(packet): string {
  const { sourceMac, destinationMac, vlan, from, to, protocol, dscp = 0, ecn = 0, ttl = 64, hasOptions } = packet;
  const addresses = Buffer.concat([addressBytes(from), addressBytes(to)]);
  const isIpv6 = addresses.length === 32;
  const body = transport(packet);
  body.writeUInt16BE(transportChecksum(protocol, addresses, body) || 0xffff, CHECKSUM_AT[protocol]);
  const [number, trafficClass] = [PROTOCOLS[protocol], dscp << 2 | ecn];
  const options = !hasOptions ? words() : isIpv6 ? words(number << 8, 0x0104, 0, 0) : words(0x0101, 0x0101);
  const length = options.length + body.length;
  const start = isIpv6
    ? words(0x6000 | trafficClass << 4, 0, length, (hasOptions ? DESTINATION_OPTIONS : number) << 8 | ttl)
    : words((hasOptions ? 0x4600 : 0x4500) | trafficClass, 20 + length, 0, 0, ttl << 8 | number, 0);
  if (!isIpv6) start.writeUInt16BE(checksum(start, addresses, options), 10);
  const types = words(...vlan === undefined ? [] : [0x8100, vlan], isIpv6 ? 0x86dd : 0x800);
  return Buffer.concat([macBytes(destinationMac), macBytes(sourceMac), types, start, addresses, options, body])
    .toString("hex");
}

/** Undefined for what links send by themselves, such as reports of their multicast groups. */
export function packetOf(hex: string) {
  const frame = Buffer.from(hex, "hex");
  const [etherType, ip] = [frame.readUInt16BE(12), frame.subarray(14)];
  const isIpv6 = etherType === 0x86dd;
  if (!isIpv6 && etherType !== 0x800) return undefined;
  const hasOptions = isIpv6 && ip[6] === DESTINATION_OPTIONS;
  const protocol = Object.keys(PROTOCOLS).find((name) => PROTOCOLS[name] === ip[hasOptions ? 40 : isIpv6 ? 6 : 9]);
  const body = ip.subarray(hasOptions ? 48 : isIpv6 ? 40 : (ip[0] & 15) * 4);
  if (!protocol || (protocol === "icmpv6" && body[0] >= 130)) return undefined;
  const addresses = isIpv6 ? ip.subarray(8, 40) : ip.subarray(12, 20);
  const trafficClass = isIpv6 ? ip.readUInt16BE(0) >> 4 & 255 : ip[1];
  return {
    from: addressText(addresses.subarray(0, addresses.length / 2)),
    to: addressText(addresses.subarray(addresses.length / 2)),
    protocol,
    dscp: trafficClass >> 2,
    ecn: trafficClass & 3,
    isIntact: transportChecksum(protocol, addresses, body) === 0 &&
      (isIpv6 || checksum(ip.subarray(0, ip.length - body.length)) === 0),
    ...protocol.startsWith("icmp")
      ? { type: body[0], code: body[1] }
      : { sourcePort: body.readUInt16BE(0), port: body.readUInt16BE(2) },
    ...protocol === "tcp" && { flags: body[13], mss: body[20] === 2 ? body.readUInt16BE(22) : undefined },
  };
}
