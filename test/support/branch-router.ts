// The guide's branch router with keys of its own, and what the system's tools list of it.

import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { generateKeyPair } from "nlwasm/wireguard";
import { parse } from "yaml";
import { ROOT, run } from "./harness.ts";

/** Writes the key files of both ends into the folder. Only their paths and the peer's key differ from the guide. */
export function branchRouter(folder: string) {
  const [branch, headOffice] = [generateKeyPair(), generateKeyPair()];
  const keys = {
    "wg0.key": branch.privateKey,
    "head-office.key": headOffice.privateKey,
    "head-office.psk": randomBytes(32).toString("base64"),
  };
  for (const [name, key] of Object.entries(keys)) writeFileSync(`${folder}/${name}`, `${key}\n`, { mode: 0o600 });
  const text = readFileSync(`${ROOT}docs/examples/branch-router.yaml`, "utf8")
    .replaceAll("/etc/wireguard", folder).replace(/HeadOffice\w+=/, headOffice.publicKey);
  return { wanted: parse(text), branchKey: branch.publicKey, headOfficeKey: headOffice.publicKey };
}

export const shellIn = (netns: string, script: string) =>
  run("nsenter", [`--net=/run/netns/${netns}`, "sh", "-ec", script]);

const LISTINGS = {
  sysctl: "cd /proc/sys/net/ipv4; grep . ip_forward ip_default_ttl conf/all/ignore_routes_with_linkdown",
  links: "ip -d -o link",
  addresses: "ip -4 -o address",
  routes: "ip -4 route show table all",
  rules: "ip rule",
  nexthops: "ip nexthop",
  mplsRoutes: "ip -M route",
  neighbours: "ip neighbour show nud permanent",
  fdb: "bridge fdb show state static",
  mdb: "bridge mdb",
  vlans: "bridge vlan",
  // A link that was made again comes later in this listing.
  qdiscs: "tc qdisc | sort",
  classes: "tc class show dev lan2",
  filters: "tc filter show dev wan ingress",
  wireguard: "wg showconf wg0",
  firewall: "nft list ruleset",
};

/** For each section of a declared set, the lines that its tool prints, without timers and what was learned. */
export function sectionListings(netns: string, sections = Object.keys(LISTINGS)): Record<string, string[]> {
  const parts = shellIn(netns, sections.map((section) => LISTINGS[section]).join("; echo @@; "))
    .replace(/\b(\w+_timer|refcnt|index|ref|bind) +[\d.]+/g, "").split("@@\n");
  return Object.fromEntries(
    sections.map((section, at) => [
      section,
      parts[at].split("\n").filter((line) => line && !(section === "mdb" && / temp\b/.test(line))),
    ]),
  );
}
