// Loading a blocklist and applying many rules, beside `nft -f`, which is timed as a whole process.

import { openFirewall } from "nlwasm/firewall";
import { writeFileSync } from "node:fs";
import { run, temporaryFolder } from "../support/harness.ts";
import { listRuleset, nft } from "../support/nft.ts";
import { compare, timed } from "./measure.ts";

const [ELEMENTS, RULES] = [200_000, 10_000];
const TABLE = { family: "inet", name: "bench" };
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Scattered, and each in a /24 of its own. */
function network(index: number): string {
  const bits = Math.imul(index, 0x9e3779) & 0x3fffff;
  return `${16 + (bits >> 16)}.${bits >> 8 & 255}.${bits & 255}`;
}

/** Four usual kinds of rule, each as nlwasm and as nft has it. */
function ruleAt(index: number): [object, string] {
  const [from, port] = [`${network(index)}.0/24`, 1024 + index];
  const kinds = [
    [
      { from, ipProtocol: "tcp", destinationPort: port, counter: true, action: "accept" },
      `ip saddr ${from} tcp dport ${port} counter accept`,
    ],
    [
      { iif: `veth${index}`, ctState: ["established", "related"], action: "accept" },
      `iifname "veth${index}" ct state established,related accept`,
    ],
    [
      { to: `2001:db8:${index.toString(16)}::/48`, ipProtocol: "udp", destinationPort: "8000-8099", action: "drop" },
      `ip6 daddr 2001:db8:${index.toString(16)}::/48 udp dport 8000-8099 drop`,
    ],
    [
      { to: `${network(index)}.7`, setMark: index, comment: `pod ${index}` },
      `ip daddr ${network(index)}.7 meta mark set ${index} comment "pod ${index}"`,
    ],
  ];
  return kinds[index % kinds.length] as [object, string];
}

await using fw = await openFirewall();
using folder = temporaryFolder();

/** `tally` counts what nft then lists. */
async function race(work: string, table: object, text: string, tally: RegExp) {
  const file = `${folder.path}/rules.nft`;
  writeFileSync(file, `table inet bench {\n${text}\n}\n`);
  const afresh = (load) => {
    let count: number | undefined;
    return async () => {
      nft("flush ruleset");
      const sample = await timed(load)();
      return { ...sample, count: count ??= listRuleset().match(tally).length };
    };
  };
  const [ours, theirs] = [afresh(() => fw.apply({ ...TABLE, ...table })), afresh(() => run("nft", ["-f", file]))];
  await compare(`${work}, beside nft -f`, ours, theirs, { goal: 1, rounds: 5, warmUps: 1 });
}

const ADDRESS = /\d+\.\d+\.\d+\.\d+/g;
for (const interval of [false, true]) {
  const elements = times(ELEMENTS, (index) => `${network(index)}${interval ? ".0/24" : ".1"}`);
  const text = `set s { type ipv4_addr; ${interval ? "flags interval;" : ""} elements = { ${elements.join(",\n")} }; }`;
  await race(
    `Load 200,000 ${interval ? "prefixes" : "addresses"}`,
    { sets: { s: { type: "ipv4", interval, elements } } },
    text,
    ADDRESS,
  );
}
const rules = times(RULES, ruleAt);
await race(
  "Apply 10,000 rules",
  { chains: { c: { hook: "forward", rules: rules.map(([rule]) => rule) } } },
  `chain c { type filter hook forward priority 0;\n${rules.map(([, text]) => text).join("\n")}\n}`,
  /addr|iifname/g,
);
