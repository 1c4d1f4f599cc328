// `nlwasm state plan` and `apply`: their flags, what they print, and `--watch`.
// Slow: a whole run gives it one runtime.

import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { formatGrouped } from "../../runtime/cli/commands/state/show/grouped.ts";
import { assert, nlwasm, run, temporaryFolder, test, testWith, until } from "../support/harness.ts";
import { NLWASM, startProgram } from "../support/programs.ts";
import { processesIn, SSH_TOOLS, startRouter } from "../support/ssh.ts";
import { openLab } from "../support/state-lab.ts";

const folder = temporaryFolder();
const FILE = `${folder.path}/net.json`;
const ROUTE = { to: "10.2.0.0/16", via: "192.168.0.2" };
const save = (wanted) => writeFileSync(FILE, JSON.stringify(wanted));
const state = (lab, line, options = {}) => nlwasm(["state", ...line.split(" "), FILE, "--netns", lab.netns], options);
const router = (mtu, rate, port, elements) => ({
  links: [{ name: "v1", mtu }],
  qdiscs: [{ link: "v0", handle: "1:", kind: "tbf", options: { rate, burst: "32kb", limit: "64kb" } }],
  firewall: [{
    family: "inet",
    name: "own",
    sets: { bad: { type: "ipv4", elements } },
    chains: { in: { hook: "input", rules: [{ from: { set: "bad" }, ipProtocol: "tcp", destinationPort: port }] } },
  }],
});
const isRelay = (pid) => readFileSync(`/proc/${pid}/cmdline`, "utf8").endsWith("\0relay\0");
test.after(folder[Symbol.dispose]);

test("--check exits with 3 on drift, --adopt and --owner take over, and piped lines stay as released", async () => {
  await using lab = await openLab("ip route add 10.2.0.0/16 via 192.168.0.2");
  save({ routes: [ROUTE, { to: "10.3.0.0/16", type: "blackhole" }] });
  const { status, stdout } = state(lab, "plan --check");
  assert.deepEqual([status, stdout], [3, "+ route to=10.3.0.0/16 type=blackhole\n"]);
  assert.equal(state(lab, "apply --adopt --owner 202").status, 0);
  assert.equal(lab.look("ip route show proto 202").split("\n").length, 2);
  assert.deepEqual(state(lab, "plan --check --owner 202"), { status: 0, stdout: "No changes.\n", stderr: "" });
  save({ owner: 203 });
  assert.match(state(lab, "apply --owner 202").stderr, /net.json:1:\d+.* owner is not the 202 that --owner gives/);
});

test("a router's plan has old and new values, rates as people write them, and nft's words", async () => {
  await using lab = await openLab();
  await lab.state.apply(router(1400, "5mbit", 22, []));
  save(router(1300, 6_500_000, 23, Array.from({ length: 500 }, (_, at) => `10.0.${at >> 8}.${at & 255}`)));
  const { stdout } = state(lab, "apply");
  assert.match(stdout, /^~ firewall inet own\n/);
  assert.match(stdout, /^ {4}- rule in \[0\] ip saddr @bad tcp dport 22$/m);
  assert.match(stdout, /^ {4}\+ element bad \{ 10.0.0.7 \}\n {4}\+ and 492 more elements of bad$/m);
  assert.match(stdout, /^~ link v1\n {4}mtu: 1400 -> 1300\n~ qdisc 1: on v0\n {4}rate: 5mbit -> 6.5mbit\n$/m);
});

testWith(["/usr/bin/script"], "a terminal gets the grouped plan, in colour unless NO_COLOR is set", async () => {
  await using lab = await openLab();
  save({ routes: [ROUTE] });
  const command = [...NLWASM, "state", "plan", FILE, "--netns", lab.netns].map((word) => `'${word}'`).join(" ");
  const shown = (words) => run("script", ["-qec", `env ${words} ${command}`, "/dev/null"]);
  assert.ok(shown("-u NO_COLOR").includes("\x1b[32m+ \x1b[1mroute 10.2.0.0/16"));
  assert.equal(shown("NO_COLOR=1").trim(), "+ route 10.2.0.0/16: via 192.168.0.2");
});

test("names are escaped, unknown fields are shown, and long lists of losses hide none that is final", () => {
  const loses = Array.from({ length: 100 }, (_, at) => ({
    type: "route",
    object: { to: `10.0.${at}.0/24`, protocol: "bgp", ...at === 99 && { raw: { 77: new Uint8Array(4) } } },
    ...at === 99 && { irreversible: true },
  }));
  const allowedIps = loses.map(({ object }) => object.to);
  const peer = { link: "wg0", publicKey: "AAA=" };
  const lines = formatGrouped([
    { type: "link", action: "delete", object: { name: "a\x1b[2J" }, loses },
    { type: "peer", action: "set", object: { ...peer, allowedIps }, before: { allowedIps: allowedIps.slice(0, -1) } },
  ]).split("\n");
  assert.deepEqual([...lines.slice(0, 2), ...lines.slice(9)], [
    '- link "a\\u001b[2J"',
    "    loses route 10.0.99.0/24: protocol bgp, raw.77 4 bytes  (cannot be undone)",
    "    loses 92 more of the type route",
    "~ peer AAA= on wg0",
    "    allowedIps: gains [10.0.99.0/24]",
    "",
  ]);
});

test("the steps that touch the ssh login are named, and no others", async () => {
  await using lab = await openLab();
  await lab.state.apply({ routes: [ROUTE], addresses: [{ link: "v0", address: "10.1.0.1/24" }] });
  save({
    links: [{ name: "v0", mtu: 1400 }, { name: "v1", mtu: 1400 }],
    routes: [{ to: "10.2.3.0/24", type: "blackhole" }, { to: "10.2.4.0/24", type: "blackhole" }],
  });
  const env = { ...process.env, SSH_CONNECTION: "10.2.3.4 50000 10.1.0.1 22" };
  assert.match(
    state(lab, "apply", { env }).stderr,
    /login, from 10.2.3.4 .* of: link v0, route 10.2.3.0\/24, route 10.2.0.0\/16, address 10.1.0.1\/24 on v0;/,
  );
});

test("--watch prints repairs, reads its file again on SIGHUP, outlives a bad one, and ends on SIGTERM", async () => {
  await using lab = await openLab();
  save({ routes: [ROUTE] });
  using program = startProgram([...NLWASM, "state", "apply", FILE, "--watch", "--netns", lab.netns]);
  await program.says(/^\+ route/);
  writeFileSync(FILE, "routes: [{ to: nowhere }]");
  program.signalGroup("SIGHUP");
  await program.says(/routes\[0\]\.to .*earlier contents are still kept/);
  save({ rules: [{ priority: 90, table: 7 }] });
  lab.sh("ip route del 10.2.0.0/16");
  await program.says(/\+ route[^]*\+ route/);
  await program.says(/has changed, but its earlier contents are kept until SIGHUP/);
  program.signalGroup("SIGHUP");
  await program.says(/^\+ rule/m);
  program.signalGroup("SIGTERM");
  assert.equal(await program.ends(), 0);
  assert.match(lab.look("ip rule; ip route show proto 201"), /90:.*lookup 7[^]*default$/);
});

test("a keeper leaves a firewall apply alone until that is rolled back", async () => {
  await using lab = await openLab();
  await using _keeper = await lab.state.keep({ firewall: router(0, 0, 22, []).firewall });
  save(router(0, 0, 23, []).firewall[0]);
  using program = startProgram([...NLWASM, "firewall", "apply", FILE, "--confirm", "600", "--netns", lab.netns]);
  await until(() => /waiting for another apply/.test(lab.warnings.join()), "the keeper to wait");
  assert.match(lab.look("nft list ruleset"), /dport 23/);
  program.child.stdin.write("no\n");
  assert.equal(await program.ends(), 1);
  assert.match(lab.look("nft list ruleset"), /dport 22/);
});

testWith(SSH_TOOLS, "--watch with --host warns of the relay's login, and goes on after the relay is lost", async () => {
  const { env, stop } = await startRouter();
  try {
    save({ links: [{ name: "wan", mtu: 1400 }], firewall: router(0, 0, 22, []).firewall });
    using program = startProgram([...NLWASM, "state", "apply", FILE, "--watch", "--host", "admin"], { env });
    await program.says(/ssh login, from 198.51.100.1 to 198.51.100.2, .*link wan;/);
    await program.says(/mtu: 1500 -> 1400/);
    const nft = (...words) => run("ip", ["netns", "exec", "router", "nft", ...words]);
    const repairs = () => program.output.match(/^\+ firewall inet own/gm).length;
    for (const pid of processesIn("router")) if (isRelay(pid)) process.kill(pid, "SIGKILL");
    for (const count of [2, 3]) {
      nft("flush", "ruleset");
      await until(() => repairs() === count, `repair ${count}`);
      assert.match(nft("list", "ruleset"), /tcp dport 22/);
    }
    program.signalGroup("SIGTERM");
    assert.equal(await program.ends(), 0, program.output);
  } finally {
    stop();
  }
});

test.run();
