// The branch router with no emulation. Kinds that small kernels have stand in for VLANs, WireGuard, cake and matchall.

import { readFileSync, writeFileSync } from "node:fs";
import { unpackedPackage } from "../package/pack.js";
import { branchRouter } from "../support/branch-router.ts";
import { ROOT, run, scriptCommand, temporaryFolder } from "../support/harness.ts";
import { compareWhenHot, compareWithScript, withMirror } from "./branch-router.ts";

using folder = temporaryFolder();
const { vlans: _vlans, wireguard: _wireguard, ...router } = branchRouter(folder.path).wanted;
const STAND_INS = { vlan: "macvlan", wireguard: "ifb" };

const wanted = {
  ...router,
  links: router.links.map(({ options: _, ...link }) => ({ ...link, kind: STAND_INS[link.kind] ?? link.kind })),
  qdiscs: router.qdiscs.map((qdisc) =>
    qdisc.kind === "cake"
      ? { ...qdisc, kind: "tbf", options: { rate: qdisc.options.bandwidth, burst: 32768, limit: 65536 } }
      : qdisc
  ),
  filters: router.filters.map((filter) => ({ ...filter, kind: "u32" })),
};
const script = readFileSync(`${ROOT}test/bench/branch-router.sh`, "utf8")
  .replace(/^(wg set .*\n|bridge vlan ).*\n| vlan_filtering 1/gm, "")
  .replace(/type (vlan|wireguard).*/g, (_, kind) => `type ${STAND_INS[kind]}`)
  .replace(/cake bandwidth (\w+).*/g, "tbf rate $1 burst 32768 limit 65536")
  .replace("matchall", "u32 match u32 0 0");
writeFileSync(`${folder.path}/router.sh`, script);

const command = `sh ${folder.path}/router.sh`;
const sections = ["sysctl", "links", "addresses", "routes", "rules", "qdiscs", "filters", "firewall"];
const work = (how: string) => `Apply the branch router with stand-in kinds${how}, beside a shell script`;

await compareWithScript(work(""), withMirror(wanted), command, { sections });
await compareWhenHot(work(", alone and hot"), wanted, command);

writeFileSync(`${folder.path}/router.json`, JSON.stringify(wanted));
const [runtime, ...words] = scriptCommand(`${unpackedPackage(folder.path)}/runtime/cli/nlwasm.js`);
const byCommand = (netns: string) =>
  run(runtime, [...words, "state", "apply", `${folder.path}/router.json`, "--netns", netns]);
await compareWithScript(work(", by the command"), byCommand, command, { sections });
