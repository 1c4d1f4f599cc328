// `nlwasm firewall`, with nft as the judge.
// Slow: a whole run gives it one runtime.

import { openFirewall } from "nlwasm/firewall";
import { writeFileSync } from "node:fs";
import { assert, nlwasm, run, temporaryFolder, test } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { listRuleset, nft, tryNft } from "../support/nft.ts";
import { NLWASM, startProgram } from "../support/programs.ts";

const HOST = `family: inet
name: host
sets:
  offices: { type: ipv4, interval: true, elements: [198.51.100.0/24] }
chains:
  input:
    hook: input
    rules:
      - { icmpType: echo-request, trace: true }
      - { from: { set: offices }, ipProtocol: tcp, destinationPort: 22, action: drop, comment: 007 }
`;
const folder = temporaryFolder();
const FILE = `${folder.path}/host.yaml`;
writeFileSync(FILE, HOST);

test.after.each(() => void nft("flush ruleset"));
test.after(folder[Symbol.dispose]);

function firewall(line: string, input = "", status = 0) {
  const result = nlwasm(["firewall", ...line.split(" ")], { input });
  assert.equal(result.status, status, result.stderr);
  return result;
}

test("plan changes nothing, apply takes the same steps, and show prints what nft and apply load", () => {
  const { stdout: planned } = firewall(`plan ${FILE}`);
  assert.deepEqual(planned.split("\n"), [
    "+ table inet host",
    "+ chain inet host input { type filter hook input priority 0; policy accept; }",
    "+ set inet host offices { type ipv4_addr; flags interval; }",
    "+ element inet host offices { 198.51.100.0/24 }",
    "+ rule inet host input [0] icmp type echo-request meta nftrace set 1",
    '+ rule inet host input [1] ip saddr @offices tcp dport 22 drop comment "007"',
    "",
  ]);
  assert.equal(listRuleset(), "");
  assert.equal(firewall(`apply ${FILE}`).stdout, planned);
  const listed = listRuleset();
  assert.match(listed, /ip saddr @offices tcp dport 22 drop comment "007"/);
  const [text, json] = ["show", "show inet host --json"].map((line) => firewall(line).stdout);
  nft(`flush ruleset\n${text}`);
  assert.equal(listRuleset(), listed);
  nft("flush ruleset");
  assert.equal(JSON.parse(firewall("apply - --json", json).stdout).length, 6);
  assert.equal(listRuleset(), listed);
  assert.doesNotMatch(firewall("show host --terse").stdout, /198\.51/);
});

test("a deleted rule is printed with the set that it had, and an added one with the new set", () => {
  firewall(`apply ${FILE}`);
  const { stdout } = firewall("plan -", HOST.replace("ipv4", "ipv6").replace("198.51.100.0/24", '"2001:db8::/32"'));
  assert.match(
    stdout,
    /^- rule .* ip saddr @offices[^]*^\+ element .* 2001:db8::\/32[^]*^\+ rule .* ip6 saddr @offices/m,
  );
});

test("what has no words is a marked line that nft refuses, and no name reaches the terminal raw", async () => {
  await using fw = await openFirewall();
  const name = "a\x1b[2J\u009b\n";
  const rules = [{ iif: name, action: "drop" }, { action: "accept" }];
  await fw.apply({
    family: "ip",
    name,
    chains: { [name]: { rules } },
    sets: { [name]: { type: "mark", elements: [1] } },
  });
  nft("table ip other { chain c { numgen inc mod 2 0 drop; }; }");
  const shown = firewall("show");
  assert.match(shown.stdout, /^\t\t!! .*rules\[0\]\.iif .*"action":"drop"\}\n\t\taccept$/m);
  assert.match(shown.stdout, /^\t\t!! chains\.c\.rules\[0\]\.expressions\[0\] \("numgen"\)/m);
  assert.match(shown.stderr, /warning/);
  assert.match(tryNft(firewall("show other").stdout), /syntax error/);
  const planned = firewall("plan -", JSON.stringify([{ family: "ip", name }, { family: "ip", name: "other" }]));
  assert.equal(planned.stdout.match(/^- rule .* !! /gm).length, 2);
  for (const { stdout } of [shown, planned, firewall("show --json")]) assert.doesNotMatch(stdout, /[^\t\n -~]/);
});

test("an error names its line, also in the second table of a list, and changes nothing", () => {
  const tables =
    "- { family: ip, name: a }\n- family: ip\n  name: b\n  chains:\n    c:\n      rules:\n        - dport: 1\n";
  assert.match(firewall("apply -", tables, 1).stderr, /-:7:\d+: .*rules\[0\]\.dport .*"destinationPort"/);
  assert.match(firewall("apply -", "# nothing\n", 1).stderr, /expected a table/);
  assert.match(firewall("show absent", "", 1).stderr, /no table "absent"/);
  assert.match(firewall("show ipv4 t", "", 2).stderr, /no family "ipv4"/);
  assert.equal(listRuleset(), "");
});

test("a table of iptables is changed only with --iptables", () => {
  nft("table ip filter { chain INPUT { }; }");
  assert.match(firewall("apply -", "{ family: ip, name: filter }", 1).stderr, /give --iptables/);
  assert.match(listRuleset(), /INPUT/);
  firewall("apply - --iptables", "{ family: ip, name: filter }");
  assert.doesNotMatch(listRuleset(), /INPUT/);
});

test("--confirm keeps the change only after a yes, in the namespace that is named", () => {
  ip("netns add lab");
  using _lab = { [Symbol.dispose]: () => void ip("netns del lab") };
  const inLab = () => run("ip", ["netns", "exec", "lab", "nft", "list", "ruleset"]);
  assert.match(firewall(`apply ${FILE} --netns lab --confirm 60`, "no\n", 1).stdout, /^\+ table/);
  assert.equal(inLab(), "");
  firewall(`apply ${FILE} --netns lab --confirm 60 --detach`);
  assert.match(inLab(), /@offices/);
  assert.equal(nlwasm(["state", "rollback", "--netns", "lab"]).status, 0);
  assert.equal(inLab(), "");
  firewall(`apply ${FILE} --netns lab --confirm 60`, "yes\n");
  assert.match(inLab(), /@offices/);
  assert.equal(firewall(`apply ${FILE} --netns lab --confirm 60`).stdout, "No changes.\n");
  assert.equal(listRuleset(), "");
});

test("trace prints a packet, each rule that it matches, and the policy", async () => {
  ip("link set lo up");
  firewall("apply -", `${HOST.replace("198.51.100.0/24", "127.0.0.0/8")}      - { from: { set: offices } }\n`);
  using program = startProgram([...NLWASM, "firewall", "trace"]);
  await program.says(/Waiting/);
  run("ping", ["-c1", "127.0.0.1"]);
  await program.says(/policy accept/);
  const [packet, ...steps] = program.output.match(/(?<=^[\da-f]{8} ).*/gm);
  assert.match(packet, /^packet .*from=127\.0\.0\.1 .*icmpType=echo-request/);
  // Not every kernel reports the end of a base chain.
  assert.deepEqual(steps.filter((step) => !step.endsWith("end of chain")), [
    "inet host input: rule icmp type echo-request meta nftrace set 1 => continue",
    "inet host input: rule ip saddr @offices => continue",
    "inet host input: policy accept",
  ]);
});

test.run();
