// `nlwasm wg` beside wg. A start of the command is slow under emulation, so most cases call its parts.

import { closeSync, fchmodSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { openWireGuard } from "nlwasm/wireguard";
import { UsageError } from "../../runtime/cli/command.ts";
import { command } from "../../runtime/cli/commands/wg/index.ts";
import { FIELDS, formatField } from "../../runtime/cli/commands/wg/fields.ts";
import { nameZones } from "../../runtime/cli/commands/wg/show.ts";
import { formatSummary } from "../../runtime/cli/commands/wg/summary.ts";
import { assert, failure, nlwasm, run, temporaryFolder, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";

const wg = (...args) => run("wg", args);
const folder = temporaryFolder();
function saved(name, text) {
  writeFileSync(`${folder.path}/${name}`, text);
  return `${folder.path}/${name}`;
}

const [hubKey, spokeKey, presharedKey] = [wg("genkey"), wg("genkey"), wg("genpsk")].map((key) => key.trim());
const [hubPublic, spokePublic] = [hubKey, spokeKey].map((input) => run("wg", ["pubkey"], { input }).trim());
const [zonedPeer, barePeer] = ["z", "b"].map((letter) => btoa(letter.repeat(32)));
const HUB = `[Interface]\nPrivateKey = ${hubKey}\nListenPort = 7001\nFwMark = 0xbeef
[Peer]\nPublicKey = ${barePeer}
[Peer]\nPublicKey = ${zonedPeer}\nEndpoint = [fe80::1%lo]:9\nPersistentKeepalive = 3661
[Peer]\nPublicKey = ${spokePublic}\nPresharedKey = ${presharedKey}\nAllowedIPs = 10.0.0.0/24, fd00::/64\n`;
const SPOKE = `[Interface]\nPrivateKey = ${spokeKey}
[Peer]\nPublicKey = ${hubPublic}\nPresharedKey = ${presharedKey}\nEndpoint = 127.0.0.1:7001\nPersistentKeepalive = 999\n`;

test.before(() => {
  ipBatch(["hub", "spoke", "empty"].map((name) => `link add ${name} type wireguard`));
  wg("setconf", "hub", saved("hub", HUB));
  wg("setconf", "spoke", saved("spoke", SPOKE));
  ipBatch(["link set hub up", "link set spoke up"]);
  run("timeout", ["20", "sh", "-c", "until wg show hub latest-handshakes | cut -f2 | grep -qv '^0$'; do :; done"]);
  // Down, the counters stand still.
  ipBatch(["link set hub down", "link set spoke down"]);
});
test.after(() => folder[Symbol.dispose]());

test("every field and the summary are as wg prints them", async () => {
  await using wireguard = await openWireGuard();
  const devices = await wireguard.list({ secrets: true }).toArray();
  const hub = await wireguard.get("hub");
  await nameZones({}, [...devices, hub]);
  for (const field of FIELDS.keys()) {
    const own = devices.find(({ name }) => name === "hub");
    assert.equal(formatField(own, field, { withName: false }), wg("show", "hub", field), field);
    // wg 1.0.20210914 names the device only before its first endpoint.
    if (field === "endpoints") continue;
    const all = devices.map((device) => formatField(device, field, { withName: true })).join("");
    assert.equal(all, wg("show", "all", field), field);
  }
  const ageless = (text) => text.replace(/handshake: (Now|.* seconds? ago)/, "handshake");
  assert.equal(ageless(formatSummary(hub)), ageless(wg("show", "hub")));
  const odd = { ...hub, name: "a\x1b[2J" };
  assert.match(formatSummary(odd), /^interface: a\\x1b\[2J\n/);
  assert.equal(formatField(odd, "listen-port", { withName: true }), "a\\x1b[2J\t7001\n");
});

test("dump has the secrets, and --json has none", () => {
  assert.deepEqual(nlwasm(["wg", "show", "all", "dump"]), { status: 0, stdout: wg("show", "all", "dump"), stderr: "" });
  const { stdout } = nlwasm(["wg", "--json"]);
  assert.deepEqual(JSON.parse(stdout).map(({ publicKey }) => publicKey), [hubPublic, spokePublic, undefined]);
  for (const secret of [hubKey, spokeKey, presharedKey]) assert.ok(!stdout.includes(secret));
});

test("setconf and syncconf leave what wg leaves", async () => {
  const dump = () => wg("show", "empty", "dump");
  const full = saved("full", nlwasm(["wg", "showconf", "hub"]).stdout);
  assert.match(readFileSync(full, "utf8"), /\[fe80::1%lo\]:9/);
  const bare = saved("bare", `[Interface]\n[Peer]\nPublicKey = ${barePeer}\nAllowedIPs = 10.1.0.0/16\n`);
  for (const [action, from, to] of [["setconf", full, bare], ["setconf", bare, full], ["syncconf", bare, full]]) {
    wg("setconf", "empty", from);
    wg(action, "empty", to);
    const expected = dump().split("\n").sort();
    wg("setconf", "empty", from);
    await command.run({}, [action, "empty", to]);
    assert.deepEqual(dump().split("\n").sort(), expected, action);
  }
  const before = dump();
  const input = HUB.replace("10.0.0.0/24", "10.2.0.0/24");
  assert.deepEqual(nlwasm(["wg", "syncconf", "empty", "/dev/stdin", "--dry-run"], { input }), {
    status: 0,
    stdout: `change peer ${spokePublic} +10.2.0.0/24 -10.0.0.0/24\n`,
    stderr: "",
  });
  assert.equal(dump(), before);
});

test("set and addconf leave what wg leaves", async () => {
  const addition = `[Interface]\nFwMark = off\n[Peer]\nPublicKey = ${zonedPeer}\nPersistentKeepalive = off
[Peer]\nPublicKey = ${spokePublic}\nAllowedIPs = 10.3.0.0/16\n[Peer]\nPublicKey = ${btoa("n".repeat(32))}\n`;
  const words = `listen-port 7005 fwmark 0x10 private-key ${saved("private", wg("genkey"))} peer ${barePeer} remove ` +
    `peer ${spokePublic} preshared-key /dev/null endpoint [::1]:5 allowed-ips 10.4.0.1,fd04::/64 ` +
    `persistent-keepalive 9 peer ${zonedPeer} persistent-keepalive off`;
  const reset = () => wg("setconf", "empty", `${folder.path}/hub`);
  for (const operands of [["addconf", "empty", saved("addition", addition)], ["set", "empty", ...words.split(" ")]]) {
    reset();
    wg(...operands);
    const expected = wg("show", "empty", "dump");
    reset();
    await command.run({}, operands);
    assert.equal(wg("show", "empty", "dump"), expected, operands[0]);
  }
});

test("genkey warns of a file that all can read, and pubkey agrees with wg", () => {
  const path = `${folder.path}/key`;
  const file = openSync(path, "w");
  fchmodSync(file, 0o644);
  assert.match(nlwasm(["wg", "genkey"], { stdio: ["ignore", file, "pipe"] }).stderr, /umask 077/);
  closeSync(file);
  const input = readFileSync(path, "utf8");
  assert.equal(nlwasm(["wg", "pubkey"], { input }).stdout, run("wg", ["pubkey"], { input }));
});

test("wrong usage is refused, without repeating a key", async () => {
  const refusal = async (flags, ...operands) => (await failure(command.run(flags, operands), UsageError)).message;
  assert.equal(await refusal({}, "pubkey", hubKey), "wg pubkey takes no arguments");
  assert.equal(await refusal({ "dry-run": true }, "setconf", "hub", "file"), "wg setconf has no --dry-run");
  assert.match(await refusal({}, "show", "hub", "endpoint"), /did you mean "endpoints"/);
});

test.run();
