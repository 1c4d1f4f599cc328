// The test's namespace as a router between a client's and a server's, which are also joined through a bridge in it.
//
//   client  eth0 ── lan0 ┐ routed  ┌ wan0 ── eth0  server
//           eth1 ── lan1 ┘         │
//           eth2 ── port0 bridged port1 ──── eth2

import { writeFileSync } from "node:fs";
import { ipBatch, waitForCarrier } from "../kernel.ts";
import { frameOf, packetOf } from "./frames.ts";
import { startHelper } from "./helper.ts";

export const ROUTER_MAC = "02:00:00:00:00:01";
export const HOST_MAC = "02:00:00:00:00:02";
export const WAN_MTU = 1400;
const [LAN, WAN] = [1, 2];
/** The kernels of the client and the server have `REAL`. They ignore packets for the others, and so answer none. */
export const [ROUTER, HOST, OTHER, REAL] = [1, 2, 3, 9];

function version(family, at, bits, rest) {
  const [lan, wan] = [LAN, WAN].map((network) => (host) => at(network, host));
  return { family, at, lan, wan, bits, ...rest };
}

export const VERSIONS = [
  version("ipv4", (network, host) => `10.0.${network}.${host}`, 32, { table: "ip", icmp: "icmp", headerBytes: 20 }),
  version("ipv6", (network, host) => `fd00:${network}::${host || ""}`, 128, {
    table: "ip6",
    icmp: "icmpv6",
    headerBytes: 40,
  }),
];

const SYSCTLS = {
  "ipv4/ip_forward": 1,
  "ipv6/conf/all/forwarding": 1,
  "ipv4/conf/all/rp_filter": 0,
  "ipv4/conf/default/rp_filter": 0,
  "ipv4/icmp_ratemask": 0,
  "ipv6/icmp/ratelimit": 0,
};

function addressing(link, network, own, neighbours, mac) {
  return VERSIONS.flatMap(({ at, bits }) => [
    `address add ${at(network, own)}/${bits - 8} dev ${link}${bits === 128 ? " nodad" : ""}`,
    ...neighbours.map((host) => `neighbour add ${at(network, host)} dev ${link} lladdr ${mac}`),
  ]);
}

function build() {
  for (const [name, value] of Object.entries(SYSCTLS)) writeFileSync(`/proc/sys/net/${name}`, `${value}`);
  const wires = {
    lan0: "client eth0",
    lan1: "client eth1",
    port0: "client eth2",
    wan0: "server eth0",
    port1: "server eth2",
  };
  ipBatch([
    "netns add client",
    "netns add server",
    "link add br0 up type bridge mcast_snooping 0",
    ...Object.entries(wires).map(([link, end], at) => {
      const [netns, peer] = end.split(" ");
      const own = `${link} index ${300 + at} ${link.startsWith("port") ? "master br0" : `address ${ROUTER_MAC}`}`;
      return `link add ${own} up type veth peer name ${peer} address ${HOST_MAC} netns ${netns}`;
    }),
    `link set wan0 mtu ${WAN_MTU}`,
    ...addressing("lan0", LAN, ROUTER, [HOST, OTHER, REAL], HOST_MAC),
    ...addressing("wan0", WAN, ROUTER, [HOST, OTHER, REAL], HOST_MAC),
  ]);
  for (
    const [netns, network, links] of [["client", LAN, ["eth0", "eth1", "eth2"]], ["server", WAN, ["eth0", "eth2"]]]
  ) {
    ipBatch(
      [
        ...["lo", ...links].map((link) => `link set ${link} up`),
        ...addressing("eth0", network, REAL, [ROUTER], ROUTER_MAC),
        ...VERSIONS.map(({ at }) => `route add default via ${at(network, ROUTER)}`),
      ],
      "-n",
      netns,
    );
  }
  waitForCarrier(...Object.keys(wires), "br0");
}

export function startRouter() {
  build();
  const { ask, close } = startHelper("wire");
  const parsed = ({ client, server }) => ({
    client: client.flatMap((frame) => packetOf(frame) ?? []),
    server: server.flatMap((frame) => packetOf(frame) ?? []),
  });
  let lastPort = 20_000;
  return {
    /** Gives all that then reached the client and the server. By default it is UDP from the client, of a new flow. */
    async send({ lan, wan }, { end = "client", link = "eth0", ...fields } = {}) {
      const [from, to] = end === "client" ? [lan(HOST), wan(HOST)] : [wan(HOST), lan(HOST)];
      const usual = {
        sourceMac: HOST_MAC,
        destinationMac: ROUTER_MAC,
        protocol: "udp",
        port: 80,
        sourcePort: ++lastPort,
      };
      return parsed(await ask("send", end, link, frameOf({ ...usual, from, to, ...fields })));
    },
    sendAsUser: async (to, uid, gid) => parsed(await ask("sendAsUser", to, 80, uid, gid)),
    connect: (start, to, port, end, listenPort) => ask("connect", start, to, port, end, listenPort),
    close,
  };
}
