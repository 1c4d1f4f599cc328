// The scenes of the library's pages that any kernel can run.

import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { C_HOST_TOOLS } from "../hosts/c-host.ts";
import { conntrack } from "../support/conntrack.ts";
import { ROOT, run } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import type { Example } from "./markdown.ts";
import { type Scene, uplink, veth, withFlows, withKernelSpecs, withSockets } from "./scene.ts";

/** What `npm install` would give the page's command, which finds no registry here. */
function linkPackages(targets: Record<string, string>) {
  for (const [name, target] of Object.entries(targets)) {
    mkdirSync(dirname(`node_modules/${name}`), { recursive: true });
    symlinkSync(ROOT + target, `node_modules/${name}`);
  }
}

/** Saves each ts block under the name in its first line, as the page tells the reader to. */
function saveNamedPrograms(examples: Example[]) {
  for (const { code } of examples.filter(({ language }) => language === "ts")) {
    writeFileSync(/^\/\/ (\S+)/.exec(code)[1], code);
  }
}

/** Many pages run in one namespace, and a table's rules would meet their packets. */
const withoutTables: Scene = { setUp: (resources) => resources.defer(() => void run("nft", ["flush", "ruleset"])) };
const withPing: Scene = { ...withoutTables, cause: () => run("ping", ["-c1", "127.0.0.1"]) };

export const MODULE_SCENES: Record<string, Scene> = {
  "README.md": {
    network: [...uplink("v0"), "route add 198.51.100.0/24 via 192.0.2.2"],
    prints: /^v0 1500$[^]*^198\.51\.100\.0\/24 192\.0\.2\.2$/m,
  },
  "docs/guide/getting-started.md": {
    network: veth("eth0"),
    setUp: (_, examples) => saveNamedPrograms(examples),
    codeRunBy: "the page's own commands",
    prints: /^eth0 is up$[^]*^eth0 is up$[^]* mtu 1400 [^]*^198\.51\.100\.0\/24 via 192\.0\.2\.2 dev v0 metric 20/m,
    // Every change stays in its throwaway namespace.
    judges: { "ip -br link": /^(?![^]*v0@)/, "ip netns": /^$/ },
  },
  "docs/modules/route/routes.md": {
    network: [...uplink("v0"), ...veth("eth0")],
    given: "const readRoutesAgain = () => console.log('reading again');",
    cause: () => ip("link set eth0p down"),
    prints: /^(?=[^]*^eth0 has no carrier)(?=[^]*^reading again)/m,
    judges: {
      "ip route show table 51820": /198.51.100.0\/24 via 192.0.2.2 dev v0 metric 20/,
      "ip route show 203.0.113.0/24": /via 192.0.2.2 dev v0 weight 1\s+nexthop via 192.0.2.3 dev v0 weight 3/,
    },
  },
  "docs/modules/route/links.md": {
    network: [...veth("eth0"), ...veth("eth1"), "netns add blue"],
    prints: /^v0 \d+n$/m,
    judges: {
      "ip -d link show v0": /mtu 1400 .*master br0[^]* cost 10 /,
      "ip -n blue -br link": /^(?=[^]*^eth0@)(?=[^]*^wan@)(?=[^]*^m0@)/m,
    },
  },
  "docs/modules/route/addresses.md": {
    network: veth("eth0"),
    prints: /^192\.0\.2\.1\/24\n$/,
    judges: {
      "ip address show eth0": /2001:db8::1\/64 .*nodad.*\s+valid_lft 3\d{3}sec/,
      "ip neighbour": /192.0.2.2 dev eth0 lladdr 02:00:00:00:00:0a PERMANENT/,
    },
  },
  "docs/modules/route/sysctl.md": {
    network: ["netns add blue"],
    prints: /^net.ipv4.conf.lo.rp_filter 2$/m,
    judges: { "ip netns exec blue cat /proc/sys/net/ipv4/ip_forward": /^1\n$/ },
  },
  "docs/modules/route/rules.md": { judges: { "ip rule | wc -l; ip -6 rule | wc -l": /^3\n2\n$/ } },
  "docs/modules/route/namespaces.md": { judges: { "ip netns": /^$/ } },
  "docs/modules/tc/README.md": {
    network: veth("v0"),
    prints: /^1:20 \d+n$/m,
    judges: { "tc class show dev v0": /htb 1:20 root .*rate 10Mbit/ },
  },
  "docs/modules/firewall/README.md": {
    ...withoutTables,
    prints: /^\d+ wg0$[^]*^table inet router \{$/m,
    judges: { "nft list ruleset": /^(?![^]*wg0)[^]*dnat ip to 10\.0\.0\.5:80[^]*quota name "monthly"/ },
  },
  "docs/modules/firewall/rules.md": { ...withoutTables, judges: { "nft list ruleset": /meta cpu 0 counter/ } },
  "docs/modules/firewall/sets.md": {
    ...withoutTables,
    judges: { "nft list ruleset": /192\.0\.2\.10 timeout 1m[^]*8080 : 10\.0\.0\.5 \. 80[^]*update @callers/ },
  },
  "docs/modules/firewall/events.md#changes": {
    ...withoutTables,
    cause: () => run("nft", ["add table ip t; add chain ip t c; add rule ip t c tcp dport 22 accept"]),
    prints: /^nft new rule t c {[^]*destinationPort: 22/m,
  },
  "docs/modules/firewall/events.md#logged-packets": { ...withPing, prints: /^ping 127\.0\.0\.1 icmp$/m },
  "docs/modules/firewall/events.md#tracing": { ...withPing, prints: /^\d+ tracing first policy accept/m },
  "docs/modules/conntrack.md": {
    ...withFlows,
    cause: () =>
      ["-I -t 60", "-D"].map((verb) => conntrack(`${verb} -p udp -s 10.0.0.3 -d 10.0.0.4 --sport 1 --dport 2`)),
    prints: /^10\.0\.0\.2 leaves as 203\.0\.113\.2$[^]*^delete udp 10\.0\.0\.4$/m,
    judges: { "conntrack -L": /^(?![^]*udp)[^]*mark=256/ },
  },
  "docs/modules/sockets.md": {
    ...withSockets,
    prints: /^127\.0\.0\.1 answers in \d+ µs\nport 22 is descriptor \d+ of python/m,
    judges: { "ss -Htan": /^LISTEN [^\n]*\n$/ },
  },
  "docs/guide/coming-from.md#nft": { ...withoutTables, judges: { "nft list ruleset": /^$/ } },
  "docs/modules/state/README.md": { network: uplink("v0"), prints: /192\.0\.2\.0\/24[^]*source: .local., n: \d+/ },
  "docs/modules/state/transactions.md": {
    network: uplink("v0"),
    judges: { "ip link show v0": /mtu 9000/, "ip route": /default via 192.0.2.3/ },
  },
  "docs/modules/state/confirming.md": { network: uplink("v0"), judges: { "ip route": /default via 192.0.2.3/ } },
  "docs/modules/state/keeping.md": { prints: /^2 steps$/m, judges: { "ip address show br0": /10\.1\.0\.1\/24/ } },
  "docs/modules/ethtool.md": {
    network: veth("eth0"),
    prints: /^eth0 +yes +10000 [^]*features.rx-gro: false -> true[^]*^10000 full$/m,
    judges: { "ethtool -k eth0": /^generic-receive-offload: off/m },
  },
  "docs/modules/state/exporting.md": { network: uplink("v0"), prints: /name: .v0.,\s+up: true/ },
  "docs/modules/state/router.md": {
    judges: { "tc class show dev br0": /htb 1:10 .*rate 50Mbit/, "nft list ruleset": /oifname "lte0" masquerade/ },
  },
  "docs/modules/state/plans.md": {
    prints: /^br0 +10\.1\.0\.1\/24$/m,
    judges: { "ip route show table 7": /10.2.0.0\/16 via 10.1.0.2 dev br0 proto 201/, "ip rule": /0x10 lookup 7/ },
  },
  "docs/modules/state/authorization.md": { prints: /"source":"local"},"tag":"obj:list","allowed":false/ },
  "docs/modules/families.md": {
    network: ["netns add blue"],
    given: "const readEverythingAgain = () => console.log('reading again');",
    cause: () => ip("-n blue route add blackhole 10.9.0.0/16"),
    prints: /^newroute [^]*10\.9\.0\.0/m,
    judges: { "ip -n blue route": /blackhole 192.0.2.0\/24[^]*blackhole 198.51.100.0\/24[^]*blackhole 203.0.113.0/ },
  },
  "docs/reference/spec/README.md": withKernelSpecs("ethtool.yaml"),
  "docs/guide/own-family.md": {
    setUp: (_, examples) => writeFileSync("echo.yaml", examples.find(({ language }) => language === "yaml").code),
    codeRunBy: "test/guest/own-family.test.ts",
  },
  "docs/modules/testing.md": { prints: /blackhole[^]*name: .lo./ },
  "docs/modules/fake-kernel.md": {},
  "docs/modules/codec.md": { prints: /^32 3 [^]*^40 4 /m },
  "docs/guide/embedding.md": {
    needs: C_HOST_TOOLS,
    setUp: () => linkPackages({ "nlwasm/wasm": "wasm", "nlwasm/specs": "specs" }),
    prints: /"ifname":"lo"/,
    judges: { "ip route": /^blackhole 198.51.100.0\/24/ },
  },
  "docs/reference/component.md": {
    given: `import { exchange } from ${JSON.stringify(`${ROOT}test/manual/host-socket.ts`)};`,
    network: veth("v0"),
    setUp: () =>
      linkPackages({
        "nlwasm/wasm": "wasm",
        "@bytecodealliance": "node_modules/@bytecodealliance",
        ".bin/jco": "node_modules/.bin/jco",
      }),
    prints: /"ifname": ?"lo"[^]*"ifname": ?"v0"/,
  },
  "docs/guide/coming-from.md#pyroute2": {
    network: ["link add v0 type veth peer name v1", "netns add blue"],
    given: `import { openRoute } from "nlwasm/route";
      import { openState } from "nlwasm/state";
      import { openTc } from "nlwasm/tc";
      await using net = await openRoute();
      await using tc = await openTc();
      const link = await net.links.get("v0");
      const { index } = link;`,
    judges: { "ip link show v0": /,UP/, "ip link show type bridge": /br0/ },
  },
};
