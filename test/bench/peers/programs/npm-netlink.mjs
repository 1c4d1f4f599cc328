// The npm package `netlink`: one RtNetlinkSocket with no peeking, and 256 writes in flight. Its lists come whole.
// It cannot force its buffer beyond net.core.rmem_max.

import { Buffer } from "node:buffer";
import netlink from "netlink";
import { count, measure, tally, task } from "./contender.mjs";

const WINDOW = 256;
const HOST_ROUTE = { family: 2, dstLen: 32, table: 254, protocol: "BOOT", type: "UNICAST" };
const CREATE = { flags: netlink.FlagsNew.CREATE | netlink.FlagsNew.EXCL };
const gateway = Buffer.from([192, 0, 2, 2]);

const socket = netlink.createRtNetlink({
  ref: true,
  messagePeeking: false,
  msgBufferSize: task === "read" || task === "links" ? 32768 : 4096,
  recvBufferSize: 128 << 20,
});
const countRoute = ({ data, attrs }) => count(data.dstLen + attrs.oif);
const countLink = ({ data, attrs }) => count(data.index + attrs.mtu);

const TASKS = {
  async read(first, end) {
    for (; first < end; first++) {
      for (const route of await socket.getRoutes({ family: 2 })) if (route.data.table === 254) countRoute(route);
    }
  },
  write(first, end) {
    return Promise.all(Array.from({ length: WINDOW }, async () => {
      while (first < end) {
        const index = first++;
        const dst = Buffer.from([10, index >> 16, index >> 8 & 255, index & 255]);
        await socket.newRoute(HOST_ROUTE, { dst, gateway }, CREATE);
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
      socket.on("message", ([route]) => route.data.dstLen === 32 ? countRoute(route) : resolve());
    });
  },
};

if (task === "watch") socket.addMembership("IPV4_ROUTE");
await measure(TASKS[task]);
socket.socket.close();
