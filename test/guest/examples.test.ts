// Runs in the guest's first network namespace.

import { renameSync, writeFileSync } from "node:fs";
import { scrape, startExample, startExporter } from "../support/examples.ts";
import { assert, run, temporaryFolder, test, until } from "../support/harness.ts";
import { ip, ipBatch, ipJson } from "../support/kernel.ts";
import { accessPoints, iw, simulatedRadios } from "../support/wifi.ts";

const wg = (command) => run("wg", command.split(" ")).trim();
const [first, second] = ["a", "b"].map((letter) => btoa(letter.repeat(32)));
const member = (key, prefixes, rest = "") => `[Peer]\nPublicKey = ${key}\nAllowedIPs = ${prefixes}\n${rest}`;
const routes = (family) => ipJson(`${family} route show dev mesh0`).map(({ dst }) => dst);

test("the mesh agent follows its file, outlasts a bad one, and prints no key", async () => {
  using folder = temporaryFolder();
  const [keyFile, membersFile] = [`${folder.path}/key`, `${folder.path}/members`];
  const save = (text) => {
    writeFileSync(`${membersFile}.new`, text);
    renameSync(`${membersFile}.new`, membersFile);
  };
  const privateKey = wg("genkey");
  const publicKey = run("wg", ["pubkey"], { input: privateKey }).trim();
  const self = member(publicKey, "10.9.0.1/32", "Endpoint = 127.0.0.1:7100\n");
  writeFileSync(keyFile, `\ufeff${privateKey}\r\n`);
  save(self + member(first, "10.9.0.2/32, 10.8.0.0/24, fd00:9::2/128"));
  await using agent = startExample("mesh", ["mesh0", keyFile, membersFile], ["--allow-ffi", "--allow-read"]);
  await agent.printed(/1 added, 0 changed, 0 removed/);
  try {
    assert.equal(wg("show mesh0 dump").split("\n")[0], `${privateKey}\t${publicKey}\t7100\toff`);
    assert.deepEqual(ipJson("address show mesh0")[0].addr_info.map(({ local }) => local), ["10.9.0.1"]);
    assert.deepEqual([routes("-4"), routes("-6")], [["10.8.0.0/24", "10.9.0.2"], ["fd00:9::2"]]);

    ip("route add 10.7.0.0/24 dev mesh0");
    save(`${self}${privateKey}\n`);
    await agent.printed(/members file/);
    assert.equal(wg("show mesh0 peers"), first);

    save(self + member(second, "10.9.0.3/32, 10.8.0.0/24"));
    await agent.printed(/1 added, 0 changed, 1 removed/);
    assert.equal(wg("show mesh0 peers"), second);
    assert.deepEqual([routes("-4"), routes("-6")], [["10.7.0.0/24", "10.8.0.0/24", "10.9.0.3"], []]);
    assert.doesNotMatch(agent.output, /[\w+/]{43}=/);
  } finally {
    ip("link delete mesh0");
  }
});

test("the exporter gives the peers that wg shows and the stations that iw shows", async () => {
  await using resources = new AsyncDisposableStack();
  const exporter = resources.use(startExporter("0"));
  resources.use(simulatedRadios(2));
  resources.use(await accessPoints({ wlan0: ["ssid=open", "hw_mode=g", "channel=6"] }));
  ipBatch(["link set wlan1 up", "link add metered type wireguard"]);
  resources.defer(() => void ip("link delete metered"));
  // The kernel gives an access point a fraction of a second to answer, which hostapd can miss in a busy guest.
  await until(() => /: connected to /.test(iw("dev wlan1 connect -w open 2437")), "the access point");
  const peer = run("wg", ["pubkey"], { input: wg("genkey") }).trim();
  run("bash", ["-c", "wg set metered private-key <(wg genkey)"]);
  wg(`set metered peer ${peer} endpoint 127.0.0.1:9 persistent-keepalive 1`);
  ip("link set metered up");
  const sent = () => Number(wg("show metered transfer").split("\t")[2]);
  await exporter.until(() => sent() > 0 && /^Connected/.test(iw("dev wlan1 link")));
  // Down, the counters stand still.
  ip("link set metered down");

  const { samples } = await scrape(exporter);
  assert.equal(samples.get(`nlwasm_wireguard_transmit_bytes_total{link="metered",public_key="${peer}"}`), sent());
  const [, mac, signal] = /^Station (\S+)[^]*?signal:\s+(-\d+)/.exec(iw("dev wlan1 station dump"));
  assert.equal(samples.get(`nlwasm_wifi_signal_dbm{link="wlan1",station="${mac}"}`), Number(signal));
});

test.run();
