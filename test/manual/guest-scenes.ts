// The scenes that need the guest's kernel. They run in this order, in its first namespace, where the radios are.

import { writeFileSync } from "node:fs";
import { run } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { type Scene, veth } from "./scene.ts";

const PEER = `${"A".repeat(42)}E=`;
const CONFIG = `[Interface]\nListenPort = 51821\n[Peer]\nPublicKey = ${PEER}\nAllowedIPs = 10.7.0.0/24\n`;
const FAKE_DRIVER = "/sys/kernel/debug/fakewifi/fakephy";
const GIVEN_TC = `import { openTc } from "nlwasm/tc"; await using tc = await openTc();`;

/** Radios take long to make, so the scenes share them. */
export const radios = new AsyncDisposableStack();
let radiosStarted;

/** wlan0 is a station that is up, in reach of the network "open". */
async function useRadios(resources: AsyncDisposableStack) {
  // Only the guest can load this module.
  const { accessPoints, iw, simulatedRadios } = await import("../support/wifi.ts");
  await (radiosStarted ??= (async () => {
    radios.use(simulatedRadios(2));
    radios.defer(() => void iw("reg set 00"));
    radios.use(await accessPoints({ wlan1: ["ssid=open", "hw_mode=g", "channel=6"] }));
  })());
  ipBatch(["link set wlan0 up"]);
  resources.defer(() => void run("sh", ["-ec", "ip link set wlan0 down; iw dev wlan0 set type managed"]));
}

export const GUEST_SCENES: Record<string, Scene> = {
  "docs/modules/route/bridges.md": {
    network: [
      "link add br0 up type bridge vlan_filtering 1",
      "link add lan1 up master br0 type veth peer name lan1p",
      "link add vx0 type vxlan id 7 dstport 4789",
    ],
    judges: {
      "bridge vlan show dev lan1": /10 PVID Egress Untagged/,
      "bridge fdb": /02:00:00:00:00:01 dev lan1 vlan 10 master br0 static[^]*00:00 dev vx0 dst 192.0.2.7/,
    },
  },
  "docs/modules/tc/queues.md": {
    network: [...veth("wan"), ...veth("v0")],
    given: GIVEN_TC,
    judges: { "tc qdisc": /cake .* dev wan .*40Mbit .* nat .*overhead 18[^]*netem .* dev v0 (?!.*loss).*delay 20ms/ },
  },
  "docs/modules/tc/filters.md": {
    network: veth("eth0"),
    given: GIVEN_TC,
    setUp: () => run("tc", ["-batch", "-"], { input: "qdisc add dev eth0 root handle 1: htb\n" }),
    judges: { "tc filter show dev eth0": /^$/ },
  },
  "docs/modules/tc/actions.md": {
    network: veth("eth0"),
    given: GIVEN_TC,
    judges: {
      "tc filter show dev eth0 ingress":
        /at ipv4\+8: val 40000000 mask 00ffffff[^]*police .*rate 50Mbit burst 256Kb mtu 64Kb action drop/,
    },
  },
  "docs/modules/wireguard/README.md": {
    prints: /^[\w+/]{43}= undefined 0n\n$/,
    judges: { "wg show wg0": /port: 51820[^]*endpoint: \[2001:db8::1\]:51820\s+allowed ips: 10.0.0.0\/24/ },
  },
  "docs/modules/wireguard/tunnels.md": { judges: { "wg show interfaces": /^$/ } },
  "docs/reference/command.md#nlwasm-wg": {
    network: ["link add wg0 type wireguard"],
    setUp: () => writeFileSync("wg0.conf", CONFIG),
    prints: /AAE=[^]*^wg0\t\(none\)\t\(none\)\t0\toff\n$/m,
  },
  "docs/modules/wifi/sar.md": {
    setUp(resources) {
      run("iw", ["phy", "fakephy", "set", "name", "phy0"]);
      resources.defer(() => void run("iw", ["phy", "phy0", "set", "name", "fakephy"]));
    },
    judges: { [`cat ${FAKE_DRIVER}/sar`]: /"index":0,"power":56},{"index":1,"power":40}/ },
  },
  "docs/modules/wifi/scheduled-scans.md": {
    network: ["link set fake0 name wlan0", "link set wlan0 up"],
    setUp: (resources) => resources.defer(() => ipBatch(["link set wlan0 down", "link set wlan0 name fake0"])),
    cause: ({ cookie }) => writeFileSync(`${FAKE_DRIVER}/results`, `${cookie}\n`),
    prints: /fake/,
    judges: { [`cat ${FAKE_DRIVER}/running`]: /^0\n$/ },
  },
  "docs/modules/wifi/channels.md": { setUp: useRadios, prints: /^channel \d+: no other network was heard; busy/m },
  "docs/modules/wifi/scans.md": {
    setUp: useRadios,
    prints: /^[\da-f:]{17} "open" -\d+ \[ .open. \] 20$/m,
  },
  "docs/modules/wifi/stations.md": {
    setUp: useRadios,
    prints: /^[\da-f:]{17} -\d+ /,
    judges: { "iw dev wlan0 link": /SSID: open/ },
  },
  "docs/modules/wifi/access-points.md": {
    setUp: useRadios,
    judges: { "iw dev wlan0 info": /type mesh point[^]*2412 MHz/ },
  },
  "docs/modules/wifi/README.md": {
    setUp: useRadios,
    prints: /^phy\d+ \[ .2\.4ghz., .5ghz./m,
    judges: { "iw dev wlan0 info": /type monitor[^]*5180 MHz\), width: 80 MHz/, "iw reg get": /country DE/ },
  },
  "docs/guide/coming-from.md": {
    network: ["link add wg0 type wireguard"],
    setUp: useRadios,
    given: `import { open } from "nlwasm";
      import spec from "nlwasm/specs/nlctrl";
      import { formatConfig, generateKeyPair, parseConfig } from "nlwasm/wireguard";
      const { publicKey } = generateKeyPair();
      const text = ${JSON.stringify(CONFIG)};
      await using earlier = await openRoute();
      const link = await earlier.links.get("wg0");
      const { index } = link;`,
    judges: {
      "ip address show v0": /UP.* mtu 1400 [^]*192.0.2.1\/24/,
      "ip route; ip netns": /default via 192.0.2.2[^]*blue/,
      "ip rule": /fwmark 0x1 lookup 100/,
      "tc class show dev v0": /htb 1:20 root .*rate 10Mbit/,
      "wg show wg0": /port: 51821\s+peer: A+E=\s+allowed ips: 10.7.0.0\/24\n$/,
      "iw dev wlan0 info": /type monitor/,
    },
  },
};
