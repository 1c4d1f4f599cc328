// The npm package `netlink`: one RtNetlinkSocket with no peeking, and 256 writes in flight. Its lists come whole.
// It cannot force its buffer beyond net.core.rmem_max, and leaves the hops of a multipath route as bytes.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import netlink from "netlink";
import { count, END_MARKER_LENGTH, measure, tally, task } from "./contender.mjs";

const WINDOW = 256;
const [GATEWAYS, ADDRESS_BYTES, ROUTE_BYTES] = [16, 16, 24];
const [HOP_HEADER_BYTES, RTA_GATEWAY] = [12, 5];
const CREATE = { flags: netlink.FlagsNew.CREATE | netlink.FlagsNew.EXCL };
const table = task === "write" ? readFileSync("routes.bin") : undefined;

const socket = netlink.createRtNetlink({
  ref: true,
  messagePeeking: false,
  msgBufferSize: task === "read" || task === "links" ? 32768 : 4096,
  recvBufferSize: 128 << 20,
});
const countLink = ({ data, attrs }) => count(data.index + attrs.mtu);

function countRoute({ data, attrs: { oif = 0, gateway, multipath } }) {
  if (data.table !== 254) return;
  let fields = data.dstLen + oif + (gateway?.at(-1) ?? 0);
  for (let at = 0; at < multipath?.length; at += multipath.readUInt16LE(at)) {
    fields += multipath.readInt32LE(at + 4) + multipath[at + multipath.readUInt16LE(at) - 1];
  }
  count(fields);
}

/** A `struct rtnexthop` and its gateway. */
function hopBytes(gateway) {
  const hop = Buffer.alloc(HOP_HEADER_BYTES + gateway.length);
  hop.writeUInt16LE(hop.length, 0);
  hop.writeUInt16LE(4 + gateway.length, 8);
  hop.writeUInt16LE(RTA_GATEWAY, 10);
  hop.set(gateway, HOP_HEADER_BYTES);
  return hop;
}

/** contender.h declares the layout of `table`. */
function addRoute(index) {
  const at = GATEWAYS * ADDRESS_BYTES + index * ROUTE_BYTES;
  const [bytes, dstLen, hopCount] = [table[at], table[at + 1], table[at + 2]];
  const addressAt = (start) => table.subarray(start, start + bytes);
  const gatewayOf = (hop) => addressAt(table[at + 3 + hop] * ADDRESS_BYTES);
  const dst = addressAt(at + ROUTE_BYTES - ADDRESS_BYTES);
  const attrs = hopCount === 1
    ? { dst, gateway: gatewayOf(0) }
    : { dst, multipath: Buffer.concat(Array.from({ length: hopCount }, (_, hop) => hopBytes(gatewayOf(hop)))) };
  const header = { family: bytes === 4 ? 2 : 10, dstLen, table: 254, protocol: "BOOT", type: "UNICAST" };
  return socket.newRoute(header, attrs, CREATE);
}

const TASKS = {
  async read(first, end) {
    for (; first < end; first++) (await socket.getRoutes({ family: 0 })).forEach(countRoute);
  },
  write(first, end) {
    return Promise.all(Array.from({ length: WINDOW }, async () => {
      while (first < end) {
        await addRoute(first++);
        tally.count++;
      }
    }));
  },
  async links(first, end) {
    for (; first < end; first++) (await socket.getLinks()).forEach(countLink);
  },
  async get(first, end) {
    for (; first < end; first++) (await socket.getLink({ index: 1 })).forEach(countLink);
  },
  watch() {
    return new Promise((resolve, reject) => {
      socket.socket.on("error", (error) => error.code === "ENOBUFS" ? tally.overruns++ : reject(error));
      socket.on("message", ([route]) => route.data.dstLen !== END_MARKER_LENGTH ? countRoute(route) : resolve());
    });
  },
};

if (task === "watch") ["IPV4_ROUTE", "IPV6_ROUTE"].forEach((group) => socket.addMembership(group));
await measure(TASKS[task]);
socket.socket.close();
