// The export of the kinds that only a full kernel has. SEEDS adds the slow tests, and so many random routers.

import { writeFileSync } from "node:fs";
import process from "node:process";
import { openState } from "nlwasm/state";
import { checkExport, checkSeededExport } from "../support/export.ts";
import { assert, run, temporaryFolder, test } from "../support/harness.ts";
import { randomFrom } from "../support/seeded/random.ts";
import { randomRouter } from "../support/seeded/router.ts";
import { openLab } from "../support/state-lab.ts";
import { simulatedRadios } from "../support/wifi.ts";

run("modprobe", ["mpls_router"]);

const SEEDS = Number(process.env.SEEDS ?? 0);
const slowTest = process.env.SEEDS === undefined ? () => {} : test;

test("a random router is exported without its keys, and made again once they are saved", async () => {
  using folder = temporaryFolder();
  const [key, shared, peer] = [0, 1, 2].map(() => run("wg", ["genkey"]).trim());
  writeFileSync(`${folder.path}/own`, key);
  writeFileSync(`${folder.path}/psk`, shared);
  await using lab = await openLab(`cd ${folder.path}; ip link add wg7 type wireguard
    wg set wg7 private-key own listen-port 7 peer ${peer} preshared-key psk allowed-ips 10.9.0.0/24`);
  await lab.state.apply(randomRouter(randomFrom(1, "router"), folder.path, true));
  const exported = await lab.state.export({ keyFolder: folder.path });
  const { privateKeyFile, peers: [{ presharedKeyFile }] } = exported.wireguard.find(({ name }) => name === "wg7");
  const warnings = lab.warnings.filter((warning) => !/quantum/.test(warning));
  const files = warnings.map((warning) => warning.split("save it in ")[1] ?? warning);
  assert.deepEqual(files, [`"${privateKeyFile}"`, `"${presharedKeyFile}"`]);
  for (const secret of [key, shared]) assert.ok(!JSON.stringify([exported, warnings]).includes(secret));
  writeFileSync(privateKeyFile, key);
  writeFileSync(presharedKeyFile, shared);
  await checkExport(lab, { isGuest: true, isOwned: true, exported });
});

for (let seed = 2; seed <= SEEDS; seed++) {
  test(`seed ${seed}: the export makes the same router elsewhere, and no step here`, () =>
    checkSeededExport(seed, true));
}

const LINKS = [
  "d0 type dummy",
  "ifb9 type ifb",
  "bond7 type bond mode 802.3ad miimon 100",
  "d1 master bond7 type dummy",
  "br7 type bridge vlan_filtering 1",
  "d2 master br7 type dummy",
  "v0.5 link v0 type vlan id 5",
  "iv0 link v1 type ipvlan",
  "red type vrf table 5",
  "gv0 type geneve id 5 remote 10.0.0.1",
  "ipip7 type ipip remote 10.0.0.4",
  "sit7 type sit remote 10.0.0.3",
];
const QDISCS = {
  d0: "fq_codel noecn",
  d1: "cake bandwidth 8mbit rtt 30ms overhead 18",
  d2: "fq",
  p1: "cake",
  p0: "sfq perturb 5",
};

slowTest("links and qdiscs of many kinds, made by the tools, are exported without their defaults", async () => {
  await using lab = await openLab([
    "ip -batch - <<END",
    ...LINKS.map((link) => `link add ${link}`),
    "END",
    "tc -batch - <<END",
    ...Object.entries(QDISCS).map(([link, kind]) => `qdisc add dev ${link} root ${kind}`),
    "END",
    "bridge vlan add dev d2 vid 10 pvid untagged; bridge vlan delete dev d2 vid 1",
  ].join("\n"));
  const { links, qdiscs } = await checkExport(lab, { isGuest: true });
  assert.deepEqual(lab.warnings, []);
  const optionsOf = (name) => links.find((link) => link.name === name).options;
  assert.deepEqual(["bond7", "br7", "v0.5", "iv0", "gv0", "sit7"].map(optionsOf), [
    { mode: "802.3ad", miiIntervalMs: 100 },
    { vlanFiltering: true },
    { id: 5 },
    undefined,
    { id: 5, remote: "10.0.0.1" },
    { remote: "10.0.0.3", ttl: 0, payload: "any" },
  ]);
  assert.deepEqual(qdiscs.filter(({ link }) => link === "d0" || link === "d2").map(({ options }) => options), [
    { ecn: false },
    undefined,
  ]);
});

slowTest("a card is matched by its permanent address, and gets its name and settings back", async () => {
  using _radios = simulatedRadios(1);
  const sh = (script) => run("sh", ["-ec", script]);
  // A module makes its radios in the first namespace.
  const [, phy] = /wiphy (\d+)/.exec(sh("nsenter -t 1 -n iw dev wlan0 info"));
  sh(`nsenter -t 1 -n iw 'phy#${phy}' set netns ${process.pid}`);
  const { address: permanentMac } = JSON.parse(sh("ip -j link show wlan0"))[0];
  sh("ip link set wlan0 name wan mtu 1400 address 02:00:00:00:07:07");
  await using state = await openState();
  const { links } = await state.export();
  assert.deepEqual(links.find(({ name }) => name === "wan"), {
    name: "wan",
    match: { permanentMac },
    mtu: 1400,
    mac: "02:00:00:00:07:07",
  });
  const listed = sh("ip -d link show wan");
  sh(`ip link set wan name eth9 mtu 1500 address ${permanentMac}`);
  await state.apply({ links });
  assert.equal(sh("ip -d link show wan"), listed);
});

test.run();
