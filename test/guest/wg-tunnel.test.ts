// Tunnels, with wg-quick, ip, nft and real packets as the judges. The far end is in the namespace "hub".

import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { NlwasmError } from "nlwasm";
import { tunnelDown, tunnelUp } from "nlwasm/state";
import { generateKeyPair, parseConfig } from "nlwasm/wireguard";
import { command } from "../../runtime/cli/commands/wg/index.ts";
import { assert, failure, run, temporaryFolder, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";

const folder = temporaryFolder();
const LOG = `${folder.path}/log`;
const [own, hub, other] = [generateKeyPair(), generateKeyPair(), generateKeyPair()];
const sh = (script) => run("sh", ["-ec", script]);

function saved(name, text, mode = 0o600) {
  writeFileSync(`${folder.path}/${name}`, text, { mode });
  return `${folder.path}/${name}`;
}

/** What hooks and resolvconf have written since the last call. */
function takeLog() {
  const text = existsSync(LOG) ? readFileSync(LOG, "utf8") : "";
  rmSync(LOG, { force: true });
  return text;
}

const fileOf = (lines, allowed, endpoint = "203.0.113.1:7000") =>
  `[Interface]\nPrivateKey = ${own.privateKey}\n${lines}
[Peer]\nPublicKey = ${hub.publicKey}\nEndpoint = ${endpoint}\nAllowedIPs = ${allowed}\n`;
const configOf = (...parts) => parseConfig(fileOf(...parts));
const FULL = fileOf("Address = 10.9.0.2/24, fd09::2/64\nListenPort = 7001", "0.0.0.0/0, ::/0, 10.9.0.7, 172.16.0.0/12");

const ROUTING = `printf 'link\naddress\nroute show table all\nrule\n' | ip -o -batch -; ip -6 rule; wg show all dump
  cat /proc/sys/net/ipv4/conf/all/src_valid_mark`;
const listing = (script = `${ROUTING}; nft list ruleset`) => sh(script).replace(/^\d+: (wg|v)/gm, "$1");
let clean;

test.before(() => {
  saved("resolvconf", `#!/bin/sh\n{ echo "resolvconf $*"; cat; } >> ${LOG}\n`, 0o700);
  process.env.PATH = `${folder.path}:${process.env.PATH}`;
  // The hub's endpoint is behind the default route, which a full tunnel overrides.
  ipBatch([
    "netns add hub",
    "link add v0 mtu 1400 type veth peer v1 mtu 1400 netns hub",
    "link set v0 addrgenmode none",
    "address add 192.0.2.2/24 dev v0",
    "link set v0 up",
    "route add default via 192.0.2.1",
  ]);
  ipBatch(
    [
      "link add wg type wireguard",
      ...["lo", "v1", "wg"].map((name) => `link set ${name} up`),
      "address add 192.0.2.1/24 dev v1",
      "address add 203.0.113.1 dev lo",
      ...["10.9.0.1/24", "fd09::1/64", "198.51.100.1", "2001:db8::1"].map((each) => `address add ${each} dev wg`),
    ],
    "-n",
    "hub",
  );
  sh(`ip netns exec hub wg set wg listen-port 7000 private-key ${saved("hub.key", hub.privateKey)} \\
    peer ${own.publicKey} allowed-ips 10.9.0.2,fd09::2
    echo 1 > /proc/sys/net/ipv4/conf/all/rp_filter
    until ip -o link show v0 | grep -q 'state UP'; do :; done`);
  clean = listing();
});
test.after(() => folder[Symbol.dispose]());

test("a full tunnel is routed as wg-quick's is, carries packets under strict rp_filter, and leaves nothing", async () => {
  const file = saved("wg0.conf", FULL);
  const expected = listing(`wg-quick up ${file}; ${ROUTING}`);
  sh(`wg-quick down ${file}; echo 0 > /proc/sys/net/ipv4/conf/all/src_valid_mark`);
  await command.run({}, ["up", file]);
  assert.deepEqual(listing(ROUTING).split("\n").sort(), expected.split("\n").sort());
  const received = sh(`ping -c1 -W9 198.51.100.1 >&2; ping -c1 -W9 2001:db8::1 >&2; wg show wg0 transfer`);
  assert.ok(Number(received.split("\t")[1]) > 200, received);
  const firewall = sh("nft list table inet nlwasm-wg-wg0");
  assert.match(firewall, /iifname != "wg0" ip daddr 10.9.0.2 fib saddr type != local drop/);
  // Without the marks, the filter does drop the replies.
  sh("nft flush chain inet nlwasm-wg-wg0 restore; if ping -c1 -W1 198.51.100.1; then exit 1; fi");
  await tunnelDown("wg0");
  assert.equal(listing(), clean);
});

test("tunnels and other programs leave each other alone", async () => {
  const showRules = () => sh("ip rule; ip -6 rule");
  await tunnelUp("wg4", configOf("Address = 10.9.0.2/24", "0.0.0.0/0"));
  const alone = showRules();
  await tunnelUp("wg6", configOf("Address = fd09::2/64\nMTU = 1300", "::/0"));
  await tunnelUp("wgt", configOf("Table = 77", "0.0.0.0/0"));
  assert.match(sh("wg show all fwmark; ip route show table 77"), /wg4\t0xca6c\nwg6\t0xca6d\nwgt\toff\ndefault dev wgt/);
  const refusal = async (call) => (await failure(call, NlwasmError)).message;
  assert.match(await refusal(tunnelUp("wgx", configOf("", "0.0.0.0/0"))), /"wg4" already takes all of IPv4/);
  assert.match(await refusal(tunnelUp("wg4", configOf("", ""))), /already up/);
  assert.match(await refusal(tunnelDown("v0")), /no record that nlwasm brought this link up/);
  await Promise.all([tunnelDown("wg6"), tunnelDown("wgt")]);
  assert.equal(showRules(), alone);
  // Another program replaces the link, and has a rule like one of the tunnel's.
  ipBatch(["link del wg4", "link add wg4 type wireguard", "rule add pref 9 table main suppress_prefixlength 0"]);
  await tunnelDown("wg4");
  ipBatch(["link del wg4", "rule del pref 9"]);
  assert.equal(listing(), clean);
});

test("hooks and DNS run in order, and a failure at any point leaves nothing", async () => {
  const hooks = ["PreUp", "PostUp", "PreDown", "PostDown"]
    .map((name) => `${name} = echo ${name} %i $([[ -e /sys/class/net/%i ]] && echo there) >> ${LOG}`).join("\n");
  const config = configOf(`DNS = 10.9.0.1, corp.example\n${hooks}`, "10.9.0.0/24");
  await tunnelUp("wg0", config, { hooks: "run" });
  assert.match((await failure(tunnelDown("wg0"), NlwasmError)).message, /give its file, or --hooks skip/);
  await tunnelDown("wg0", { config, hooks: "run" });
  assert.equal(
    takeLog().replace(/ \w+\.wg0/g, " wg0"),
    "PreUp wg0\nresolvconf -a wg0 -m 0 -x\nnameserver 10.9.0.1\nsearch corp.example\nPostUp wg0 there\n" +
      "PreDown wg0 there\nresolvconf -d wg0 -f\nPostDown wg0\n",
  );
  const failing = tunnelUp("wg0", configOf("DNS = 10.9.0.1\nPostUp = false; true", "0.0.0.0/0"), { hooks: "run" });
  assert.match((await failure(failing, NlwasmError)).message, /PostUp number 1 exited with 1/);
  assert.match(takeLog(), /resolvconf -d/);
  assert.match((await failure(tunnelUp("wg0", configOf("", "192.0.2.0/24")), NlwasmError)).message, /192.0.2.0\/24/);
  assert.equal(listing(), clean);
});

test("in another namespace, DNS is a warning and this resolver stays as it is", async () => {
  const config = configOf(`DNS = 10.9.0.1\nPostUp = echo ran >> ${LOG}`, "10.7.0.0/16");
  const warnings = [];
  await tunnelUp("far", config, { netns: "hub", hooks: "skip", onWarning: ({ message }) => warnings.push(message) });
  assert.match(warnings.join("\n"), /^DNS is not set.*would change the resolver here$/);
  assert.match(ip("-n hub route show 10.7.0.0/16"), /dev far/);
  await tunnelDown("far", { netns: "hub" });
  assert.doesNotMatch(ip("-n hub link"), /far/);
  assert.equal(takeLog(), "");
});

test("a name that does not resolve stops the tunnel, unless it is to be skipped", async () => {
  // No query leaves the namespace.
  run("mount", ["--bind", saved("nsswitch.conf", "hosts: files\n"), "/etc/nsswitch.conf"]);
  const text = `${fileOf("SaveConfig = true\nAddress = 10.9.0.2/24", "203.0.113.0/24")}[Peer]
PublicKey = ${other.publicKey}\nEndpoint = gone.invalid:1\n`;
  assert.equal((await failure(tunnelUp("wg0", parseConfig(text)), NlwasmError)).code, "RESOLVE");
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  await tunnelUp("wg0", parseConfig(text), { skipUnresolved: true, onWarning });
  assert.match(warnings.join("\n"), /cannot resolve "gone.invalid".*\n.*endpoint 203.0.113.1 leads into wg0 itself/);
  assert.equal(sh("wg show wg0 endpoints"), `${hub.publicKey}\t203.0.113.1:7000\n${other.publicKey}\t(none)\n`);

  await command.run({}, ["set", "wg0", "peer", other.publicKey, "allowed-ips", "10.9.0.5"]);
  await command.run({}, ["down", saved("wg0.conf", text)]);
  const { peers, wgQuick } = parseConfig(readFileSync(`${folder.path}/wg0.conf`));
  assert.deepEqual(peers[1], { publicKey: other.publicKey, allowedIps: ["10.9.0.5/32"], endpoint: "gone.invalid:1" });
  assert.deepEqual(wgQuick, parseConfig(text).wgQuick);
});

test.run();
