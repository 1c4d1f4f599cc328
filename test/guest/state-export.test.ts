// The export of the kinds that only a full kernel has. SEEDS says how many random routers there are.

import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { checkExport, checkSeededExport } from "../support/export.ts";
import { assert, run, temporaryFolder, test } from "../support/harness.ts";
import { openLab } from "../support/state-lab.ts";

run("modprobe", ["mpls_router"]);

for (let seed = 1; seed <= Number(process.env.SEEDS ?? 1); seed++) {
  test(`seed ${seed}: the export makes the same router elsewhere, and no step here`, () =>
    checkSeededExport(seed, true));
}

const LINKS = [
  "d0 type dummy",
  "ifb7 type ifb",
  "bond7 type bond mode 802.3ad miimon 100",
  "d1 master bond7 type dummy",
  "br0 type bridge vlan_filtering 1",
  "d2 master br0 type dummy",
  "v0.5 link v0 type vlan id 5",
  "iv0 link v1 type ipvlan",
  "red type vrf table 5",
  "gv0 type geneve id 5 remote 10.0.0.1",
  "gre7 type gre remote 10.0.0.2 nopmtudisc",
  "sit7 type sit remote 10.0.0.3",
  "tun7 type ip6tnl remote fd09::1 encaplimit none hoplimit 0",
];
const QDISCS = { d0: "fq_codel noecn", d1: "cake bandwidth 8mbit rtt 30ms overhead 18", d2: "fq", p0: "sfq perturb 5" };

test("a router made by the tools is exported without its keys, and made again once they are saved", async () => {
  using folder = temporaryFolder();
  const [key, shared, peer] = [0, 1, 2].map(() => run("wg", ["genkey"]).trim());
  writeFileSync(`${folder.path}/key`, key);
  writeFileSync(`${folder.path}/shared`, shared);
  await using lab = await openLab(`cd ${folder.path}
    ip -batch - <<END\n${[...LINKS, "wg0 type wireguard"].map((link) => `link add ${link}`).join("\n")}\nEND
    tc -batch - <<END\n${
    Object.entries(QDISCS).map(([link, kind]) => `qdisc add dev ${link} root ${kind}`).join("\n")
  }\nEND
    bridge vlan add dev d2 vid 10 pvid untagged; bridge vlan delete dev d2 vid 1
    wg set wg0 private-key key listen-port 7 peer ${peer} preshared-key shared allowed-ips 10.9.0.0/24`);
  const options = { keyFolder: folder.path };
  const first = await lab.state.export(options);
  const [{ privateKeyFile, peers: [{ presharedKeyFile }] }] = first.wireguard;
  const warnings = lab.warnings.splice(0);
  assert.deepEqual(warnings.map((warning) => warning.split("save it in ")[1]), [
    `"${privateKeyFile}"`,
    `"${presharedKeyFile}"`,
  ], warnings.join("\n"));
  for (const secret of [key, shared]) assert.ok(!JSON.stringify([first, warnings]).includes(secret));
  writeFileSync(privateKeyFile, readFileSync(`${folder.path}/key`));
  writeFileSync(presharedKeyFile, shared);
  const { links, qdiscs } = await checkExport(lab, { isGuest: true, options });
  assert.deepEqual(lab.warnings, []);
  const optionsOf = (name) => links.find((link) => link.name === name).options;
  assert.deepEqual(["bond7", "br0", "v0.5", "iv0", "gv0", "sit7"].map(optionsOf), [
    { mode: "802.3ad", monitorIntervalMs: 100 },
    { vlanFiltering: true },
    { id: 5 },
    undefined,
    { id: 5, remote: "10.0.0.1" },
    { remote: "10.0.0.3" },
  ]);
  assert.deepEqual(qdiscs.filter(({ kind }) => /^fq/.test(kind)).map(({ options }) => options), [
    { ecn: false },
    undefined,
  ]);
});

test.run();
