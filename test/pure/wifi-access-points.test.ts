// What an access point's calls send to drivers that the guest lacks, and what they refuse to send at all.

import { NetlinkError, PartialError, PolicyError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { refuse, serve } from "nlwasm/testing";
import nl80211 from "../../specs/generated/nl80211.ts";
import rtLink from "../../specs/generated/rt-link.ts";
import { assert, failure, test } from "../support/harness.ts";

const CLIENT = "02:00:00:00:00:02";
const RADIO = { wiphy: 0, wiphyName: "phy0" };

/** `sent` gets the name and the values of each request that changes something. */
async function served({ iftype = "ap", radio = {}, answers = {}, dumps = {} } = {}) {
  const own = { ifindex: 3, ifname: "wlan0", wiphy: 0, iftype, mac: "02:00:00:00:00:01", "4addr": 0 };
  const sent = [];
  const writes = ["frame", "del-station", "set-cqm", "set-interface", "del-interface", "join-mesh", "set-wiphy"]
    .map((name) => [name, (request) => void sent.push([name, request])]);
  const transport = serve(rtLink, { do: { getlink: () => ({ ifiIndex: 3 }) } }).serve(nl80211, {
    do: {
      ...Object.fromEntries(writes),
      "get-interface": () => own,
      "new-interface": () => own,
      "get-station": () => ({ ifindex: 3, mac: CLIENT }),
      ...answers,
    },
    dump: { "get-wiphy": () => [{ ...RADIO, ...radio }], ...dumps },
  });
  return Object.assign(await openWifi({ transport }), { sent, transport, names: () => sent.map(([name]) => name) });
}

test("an absent, empty or group address disconnects nobody", async () => {
  await using wifi = await served();
  for (const mac of [undefined, null, "", "ff:ff:ff:ff:ff:ff", "01:00:5e:00:00:01", "00:00:00:00:00:00", {}]) {
    assert.equal((await failure(wifi.disconnectStation("wlan0", mac), PolicyError)).attribute, "mac");
  }
  assert.deepEqual(wifi.sent, []);
});

test("firmware that manages its clients tells them itself", async () => {
  await using wifi = await served({ radio: { deviceApSme: 0 } });
  await wifi.disconnectStation("wlan0", CLIENT);
  assert.deepEqual(wifi.sent, [["del-station", { ifindex: 3, mac: CLIENT, mgmtSubtype: 12, reasonCode: 2 }]]);
});

test("a station that another program removes meanwhile is disconnected, and one that never was there is not", async () => {
  const gone = () => Promise.reject(refuse("ENOENT"));
  await using racing = await served({ answers: { "del-station": gone } });
  await racing.disconnectStation("wlan0", CLIENT);
  assert.deepEqual(racing.names(), ["frame"]);
  await using lenient = await served({ answers: { "get-station": gone } });
  assert.equal((await failure(lenient.disconnectStation("wlan0", CLIENT), NetlinkError)).code, "ENOENT");
  assert.deepEqual(lenient.sent, []);
});

test("a client that could not be told is reported, unless the driver sends no frames at all", async () => {
  await using busy = await served({ answers: { frame: () => Promise.reject(refuse("EBUSY")) } });
  assert.match((await failure(busy.disconnectStation("wlan0", CLIENT), PartialError)).message, /EBUSY.*not been told/);
  await using unable = await served({ answers: { frame: () => Promise.reject(refuse("EOPNOTSUPP")) } });
  await unable.disconnectStation("wlan0", CLIENT);
  assert.deepEqual([busy.names(), unable.names()], [["del-station"], ["del-station"]]);
});

test("four addresses that a driver ignores are refused, and leave no interface behind", async () => {
  await using wifi = await served({ iftype: "station" });
  assert.match((await failure(wifi.interfaces.set("wlan0", { fourAddress: true }), NetlinkError)).message, /not stay/);
  const adding = wifi.interfaces.add({ radio: 0, name: "wlan0", mode: "station", fourAddress: true });
  assert.match((await failure(adding, NetlinkError)).message, /ignored fourAddress/);
  assert.deepEqual(wifi.names(), ["set-interface", "del-interface"]);
});

test("a path that a dump repeats is listed once, and one that is being sought has no next hop", async () => {
  const path = { ifindex: 3, mac: CLIENT, mpathNextHop: "00:00:00:00:00:00", mpathInfo: { flags: ["resolving"] } };
  await using wifi = await served({ iftype: "mesh-point", dumps: { "get-mpath": () => [path, path] } });
  assert.deepEqual(await wifi.meshPaths("wlan0"), [{ link: 3, destination: CLIENT, flags: ["resolving"] }]);
});

test("only a watch that names vendor events gets them", async () => {
  await using wifi = await served();
  await using usual = await wifi.watch();
  await using both = await wifi.watch(["vendor", "scan-started"]);
  wifi.transport.emit("vendor", "vendor", { wiphy: 0, vendorId: 7, vendorSubcmd: 1 });
  wifi.transport.emit("scan", "trigger-scan", { wiphy: 0 });
  const vendor = { type: "vendor", vendorId: 7, subcommand: 1, data: new Uint8Array(), radio: 0 };
  assert.deepEqual([(await both.next()).value, (await both.next()).value.type], [vendor, "scan-started"]);
  assert.equal((await usual.next()).value.type, "scan-started");
});

test("bad input is refused by its field, and nothing is sent", async () => {
  await using wifi = await served({ radio: { wiphyAntennaAvailTx: 3, wiphyAntennaAvailRx: 3 } });
  const id = { vendorId: 1, subcommand: 1 };
  for (
    const [field, action] of [
      ["meshId", () => wifi.joinMesh("wlan0", { meshId: "", channel: { frequencyMhz: 2412 } })],
      ["channel", () => wifi.joinMesh("wlan0", { meshId: "m" })],
      ["thresholdsDbm[0]", () => wifi.setSignalThresholds("wlan0", { thresholdsDbm: [70] })],
      ["thresholdsDbm", () => wifi.setSignalThresholds("wlan0", { thresholdsDbm: [-70, -60, -70] })],
      ["tx", () => wifi.setAntennas(0, { tx: 0, rx: 1 })],
      ["rx", () => wifi.setAntennas(0, { tx: 1 })],
      ["link", () => wifi.vendorCommand(id)],
      ["radio", () => wifi.vendorCommand({ ...id, link: 3, radio: 0 })],
      ["data", () => wifi.vendorCommand({ ...id, radio: 0, data: new Uint8Array(70_000) })],
      ["softBlocked", () => wifi.rfkill.set(0, {})],
      ["radio", () => wifi.rfkill.set(undefined, { softBlocked: true })],
    ]
  ) {
    assert.equal((await failure(action(), PolicyError)).attribute, field);
  }
  assert.deepEqual(wifi.sent, []);
});

test.run();
