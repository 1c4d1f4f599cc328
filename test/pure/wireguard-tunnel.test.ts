// What `wg up` and `wg set` make of files and words, and what they refuse before they open a socket.

import { writeFileSync } from "node:fs";
import { PolicyError } from "nlwasm";
import { tunnelDown, tunnelUp } from "nlwasm/state";
import spec from "nlwasm/specs/rt-route";
import { serve } from "nlwasm/testing";
import { generateKeyPair, parseConfig } from "nlwasm/wireguard";
import { parseArguments, UsageError } from "../../runtime/cli/command.ts";
import { command } from "../../runtime/cli/commands/wg/index.ts";
import { parseChange } from "../../runtime/cli/commands/wg/set.ts";
import { locate } from "../../runtime/cli/commands/wg/tunnel.ts";
import { obstacleToDns } from "../../runtime/state/tunnel/programs.ts";
import { settingsOf } from "../../runtime/state/tunnel/settings.ts";
import { assert, failure, temporaryFolder, test } from "../support/harness.ts";

const [SECRET, PEER] = [generateKeyPair().privateKey, generateKeyPair().publicKey];
const configOf = (own, allowed = "") =>
  parseConfig(`[Interface]\n${own}\n[Peer]\nPublicKey = ${PEER}\nAllowedIPs = ${allowed}`);
const settings = (own, allowed?) => settingsOf("up", configOf(own, allowed));

test("Table and the addresses decide the routes", async () => {
  const allowed = "10.0.0.0/24, 10.0.0.9, 10.0.0.0/16, fd00::9, ::/0";
  const all = ["10.0.0.0/24", "10.0.0.9/32", "10.0.0.0/16", "fd00::9/128", "::/0"];
  for (
    const [line, expected] of [
      ["", [254, ["10.0.0.0/16"], ["ipv6"]]],
      ["Table = Auto", [254, ["10.0.0.0/16"], ["ipv6"]]],
      ["Table = off", [254, [], []]],
      ["Table = main", [254, ["10.0.0.0/16", "::/0"], []]],
      ["Table = 1234", [1234, all, []]],
    ]
  ) {
    const { table, routes, fullFamilies } = await settings(`Address = 10.0.0.2/24, FD00::2/64\n${line}`, allowed);
    assert.deepEqual([table, routes, fullFamilies], expected, line);
  }
  assert.deepEqual((await settings("Address = 10.0.0.2, 10.0.0.2/32")).addresses, [
    { family: "ipv4", address: "10.0.0.2", length: 32 },
  ]);
});

test("DNS has servers and domains", async () => {
  const { nameservers, searchDomains } = await settings("DNS = 10.0.0.1, corp.example\nDNS = fe80::1%wg0 ~.");
  assert.deepEqual([nameservers, searchDomains], [["10.0.0.1", "fe80::1%wg0"], ["corp.example", "~."]]);
});

test("a bad setting is named, and its value is not shown", async () => {
  for (
    const [line, reason] of [
      ["Address = 10.0.0.2/24, 10.0.0.3/33", /Address item 2 must be an IP address/],
      ["DNS = 10.0.0", /DNS item 1 must be/],
      ["DNS = 10.0.0.1:53", /DNS item 1 must be/],
      ["MTU = 1,420", /MTU must be a number/],
      ["MTU = 1200\nAddress = fd00::2/64", /at least 1280/],
      ["Table = nowhere", /Table must be auto, off/],
      ["SaveConfig = yes", /true or false/],
      ...["Address", "DNS", "MTU", "Table", "SaveConfig"].map((name) => [`${name} = ${SECRET}`, RegExp(name)]),
    ]
  ) {
    const { message } = await failure(settings(line), PolicyError);
    assert.match(message, reason);
    assert.ok(!message.includes(SECRET.slice(0, 8)), message);
  }
});

test("hooks need a choice, and never run for a tunnel that is elsewhere", async () => {
  const config = configOf(`PreUp = echo ${SECRET}\nPostDown = false`);
  const transport = serve(spec, {});
  for (
    const [call, reason] of [
      [() => tunnelUp("wg0", config), /hooks \(PreUp, PostDown\), which are shell commands; give --hooks run or/],
      [() => tunnelDown("wg0", { config }), /hooks \(PostDown\)/],
      [() => tunnelUp("wg0", config, { hooks: "run", netns: "absent" }), /in another namespace/],
      [() => tunnelUp("wg0", config, { hooks: "run", transport }), /on another host/],
      [() => tunnelDown("wg0", { config, hooks: "run", transport }), /on another host/],
      [() => tunnelUp("a;id", config, { hooks: "run", transport }), /name must be up to 15 letters/],
    ]
  ) {
    const { message } = await failure(call, PolicyError);
    assert.match(message, reason);
    assert.ok(!message.includes(SECRET));
  }
});

test("DNS is never set for a tunnel on another host", async () => {
  assert.match(await obstacleToDns("up", { transport: serve(spec, {}) }), /on another host/);
});

test("a tunnel is found by its name or its file", async () => {
  assert.deepEqual(locate("wg0"), { file: "/etc/wireguard/wg0.conf", name: "wg0", isByName: true });
  assert.deepEqual(locate("wg0.conf"), { file: "wg0.conf", name: "wg0", isByName: false });
  assert.equal(locate("my files/home (1).conf", "home").name, "home");
  for (const file of ["home (1).conf", "a-very-long-file-name.conf", "./wg0.txt"]) {
    assert.match((await failure(() => locate(file), UsageError)).message, /--name/);
  }
});

test("wg set reads wg's words", async () => {
  using folder = temporaryFolder();
  writeFileSync(`${folder.path}/key`, `\ufeff${SECRET}\r\n`);
  const line = `listen-port 7 fwmark off private-key ${folder.path}/key peer ${PEER} preshared-key /dev/null ` +
    `persistent-keepalive off allowed-ips -10.0.0.0/8,+fd00::1 --netns blue peer ${SECRET} remove`;
  const { operands, values } = parseArguments(line.split(" "), command.flags, command.wordsBeforeDash);
  assert.equal(values.netns, "blue");
  assert.deepEqual(await parseChange(operands), {
    listenPort: 7,
    fwmark: null,
    privateKey: SECRET,
    peers: [{
      publicKey: PEER,
      presharedKey: null,
      persistentKeepaliveS: null,
      addAllowedIps: ["fd00::1/128"],
      removeAllowedIps: ["10.0.0.0/8"],
    }, { publicKey: SECRET, remove: true }],
  });
});

test("wg set names a mistake, and repeats no key", async () => {
  for (
    const [words, reason] of [
      [["private-key", SECRET], /private-key must be the path of a file/],
      [[SECRET], /word 1 after the name is unknown/],
      [["listen-port"], /listen-port needs a value/],
      [["endpoint", "192.0.2.1:1"], /must follow peer KEY/],
      [["peer", PEER, "fwmark", "1"], /before the first peer/],
      [["peer", PEER, "allowed-ip", "::/0"], /did you mean "allowed-ips"/],
      [["peer", PEER, "allowed-ips", SECRET], /allowed-ips must be/],
      [["peer", PEER, "endpoint", SECRET], /endpoint must have a port/],
    ]
  ) {
    const { message } = await failure(parseChange(words), UsageError);
    assert.match(message, reason);
    assert.ok(!message.includes(SECRET.slice(0, 8)), message);
  }
});

test.run();
