// The scenes of the command's pages that any kernel can run.

import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { ROOT } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { nft } from "../support/nft.ts";
import { type Scene, uplink, withFlows, withKernelSpecs, withSockets } from "./scene.ts";

const vector = (name: string) => readFileSync(`${ROOT}test/vectors/${name}`, "utf8");

function writeCaptures() {
  writeFileSync("request.hex", vector("sar-set.hex"));
  writeFileSync("from-a-mail.txt", vector("sar-draft.hex").replace(/^(?=.)/gm, "> "));
  const request = Buffer.from(vector("sar-set.hex").replace(/\s/g, ""), "hex");
  const cookedHeader = Buffer.from([0, 4, 3, 0x38, ...Array(11).fill(0), 16]);
  const length = cookedHeader.length + request.length;
  const pcapHeaders = Uint32Array.of(0xa1b2c3d4, 0x40002, 0, 0, 65535, 253, 0, 0, length, length);
  writeFileSync("nlmon.pcap", Buffer.concat([Buffer.from(pcapHeaders.buffer), cookedHeader, request]));
}

export const COMMAND_SCENES: Record<string, Scene> = {
  "docs/reference/command.md#lists": {
    network: [...uplink("eth0"), "address add 2001:db8::1/64 dev eth0", "route add 10.9.0.0/16 dev eth0 proto bgp"],
    prints: /eth0p[^]*2001:db8::1\/64[^]*"priority":32766/,
    judges: { "cat routes.csv": /^.*\n10\.9\.0\.0\/16,.*\n$/s },
  },
  "docs/reference/command.md#nlwasm-route-get": {
    network: [
      ...uplink("eth0"),
      "route add default via 192.0.2.2 table 7",
      "rule add priority 90 fwmark 3 lookup 7",
      "neighbour add 192.0.2.2 dev eth0 lladdr 02:00:00:00:00:09 nud reachable",
    ],
  },
  "docs/reference/changing.md": {
    prints: /^- link br0\n[^]*loses route 10\.2\.0\.0\/16/,
    judges: { "ip route": /10\.2\.0\.0\/16 via 10\.1\.0\.3 dev br0 metric 5/, "tc qdisc": /tbf .* rate 20Mbit/ },
  },
  "docs/reference/command.md#nlwasm-conntrack": { ...withFlows, prints: /^udp +10\.0\.0\.2:40000 [^]*"snat":true/m },
  "docs/reference/command.md#nlwasm-sockets": {
    ...withSockets,
    prints: /^tcp +listen +127\.0\.0\.1:22 .*python[^]*RTT US[^]*"remotePort":22/m,
  },
  "docs/reference/command.md#nlwasm-monitor": {
    network: uplink("eth0"),
    commands: {
      monitor: {
        cause: () =>
          ipBatch([
            "route add default via 192.0.2.2",
            "neighbour replace 192.0.2.2 dev eth0 lladdr 02:00:00:00:00:09 nud reachable",
            "neighbour del 192.0.2.2 dev eth0",
            "route del default",
          ]),
      },
    },
  },
  "docs/reference/command.md#nlwasm-top": { network: uplink("eth0"), prints: /^LINK +STATE +RX[^]*^eth0 +up /m },
  "docs/reference/command.md#keys": {
    prints: /^[\w+/]{43}=\n$/,
    judges: { "stat -c '%a %s' private.key": /^600 45$/m },
  },
  "docs/reference/command.md#nlwasm-ynl": {
    ...withKernelSpecs("ethtool.yaml"),
    prints: /"ifname": ?"lo"[^]*"dev-name": ?"br0"/,
    judges: { "ip link show type bridge": /br0/ },
  },
  "docs/reference/command.md#nlwasm-state": {
    network: uplink("eth0"),
    setUp: (_, examples) => writeFileSync("network.yaml", examples.find(({ language }) => language === "yaml").code),
    commands: { "--confirm": { input: "yes\n" } },
    prints: /^eth0,1500\s+^\+ /m,
    judges: { "ip route": /198.51.100.0\/24 via 192.0.2.2 dev eth0 proto 201/ },
  },
  "docs/modules/firewall/command.md": {
    setUp(resources, examples) {
      writeFileSync("host.yaml", examples.find(({ language }) => language === "yaml").code);
      resources.defer(() => void nft("flush ruleset"));
    },
    commands: { "--confirm": { input: "yes\n" } },
    prints: /^table inet host \{$/m,
    judges: { "nft list ruleset": /policy drop[^]*ip saddr @offices tcp dport 22 accept/ },
  },
  "docs/modules/state/confirming.md#from-the-command-line": {
    setUp: () => writeFileSync("network.yaml", "routes: [{ to: 10.1.0.0/16, type: blackhole }]"),
    prints: /^Confirmed\.$/m,
    judges: { "ip route": /blackhole 10.1.0.0\/16 proto 201/ },
  },
  "docs/reference/decode.md": { setUp: writeCaptures, prints: /set-sar-specs[^]*command: 140[^]*"datagrams"/ },
  "docs/reference/spec/tools.md": {
    ...withKernelSpecs("netdev.yaml", "ethtool.yaml"),
    judges: { "cat netdev.ts": /^export default/m, "ls reference": /^(?=[^]*ethtool\.md)(?=[^]*netdev\.md)/ },
  },
};
