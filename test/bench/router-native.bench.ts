// The branch router with no emulation. Kinds that small kernels have stand in for VLANs, WireGuard, cake and matchall.

import { readFileSync, writeFileSync } from "node:fs";
import { branchRouter } from "../support/branch-router.ts";
import { ROOT, temporaryFolder } from "../support/harness.ts";
import { compareWithScript } from "./branch-router.ts";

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

await compareWithScript(
  "Apply the branch router with stand-in kinds, beside a shell script",
  wanted,
  `sh ${folder.path}/router.sh`,
  { sections: ["sysctl", "links", "addresses", "routes", "rules", "qdiscs", "filters", "firewall"] },
);
