// WireGuard, tc and Wi-Fi through a relay, and what a read-only one keeps back.

import { NetlinkError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { remote } from "nlwasm/remote";
import { openTc } from "nlwasm/tc";
import { generateKeyPair, openWireGuard } from "nlwasm/wireguard";
import { assert, failure, ROOT, run, scriptCommand, test } from "../support/harness.ts";
import { iw } from "../support/wifi.ts";

// A relay starts slowly under emulation.
const relay = (...flags: string[]) =>
  remote([...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`), "relay", ...flags], { silenceMs: 120_000 });
const { privateKey, publicKey } = generateKeyPair();

test("WireGuard and tc work through a relay", async () => {
  const transport = relay();
  await using wg = await openWireGuard({ transport });
  await using tc = await openTc({ transport });
  await wg.create("w0");
  await wg.set("w0", { privateKey });
  assert.equal(run("wg", ["show", "w0", "public-key"]).trim(), publicKey);
  assert.equal((await wg.get("w0", { secrets: true })).privateKey, privateKey);
  await tc.qdiscs.add({ link: "w0", parent: "root", handle: "7:", kind: "pfifo" });
  assert.match(run("tc", ["qdisc", "show", "dev", "w0"]), /^qdisc pfifo 7: root/);
});

test("a read-only relay reads Wi-Fi, and refuses its changes, its frames and WireGuard's keys", async () => {
  run("modprobe", ["cfg80211"]);
  const transport = relay("--read-only");
  await using wifi = await openWifi({ transport });
  await using wg = await openWireGuard({ transport });
  assert.match(iw("reg get"), new RegExp(`country ${(await wifi.regulatory.get()).country}:`));
  for (const refused of [() => wg.get("w0"), () => wifi.regulatory.set("DE"), () => wifi.raw.subscribe("mlme")]) {
    const { code, message } = await failure(refused, NetlinkError);
    assert.deepEqual([code, message.includes("this relay is read-only")], ["EPERM", true], message);
  }
});

test.run();
