// Runs in the guest's first network namespace.

import { NetlinkError, PolicyError, UnansweredError } from "../../runtime/base/errors.ts";
import { openWithLinks } from "../../runtime/families/common/with-links.ts";
import { scansOn } from "../../runtime/families/nl80211/scan/scan.ts";
import { BSS_VIEW } from "../../runtime/cli/commands/wifi/views.ts";
import nl80211 from "../../specs/generated/nl80211.ts";
import { assert, failure, run, test } from "../support/harness.ts";
import { accessPoints, country, iw, simulatedRadios } from "../support/wifi.ts";

const ip = (command) => run("ip", command.split(" "));
const ONE_CHANNEL = { frequenciesMhz: [2412] };
let radios, context, wifi;

test.before(async () => {
  radios = simulatedRadios(7);
  ip("link set wlan0 up");
  ip("link set wlan1 up");
  context = await openWithLinks(nl80211, {});
  wifi = scansOn(context);
});

test.after(async () => {
  await context?.close();
  radios?.[Symbol.dispose]();
});

async function nextEvent(events, wanted) {
  for await (const { name } of events) if (wanted.includes(name)) return name;
}

/** Resolves once a scan of every channel, which takes many seconds, is under way. */
async function longScan(link, options = {}, on = wifi) {
  const events = await context.client.raw.subscribe("scan");
  const result = on.scan(link, { passive: true, ...options });
  await Promise.race([result, nextEvent(events, ["trigger-scan"])]);
  return { result };
}

test("open, WPA2, WPA3, mixed and hidden access points agree with iw", async () => {
  const secured = (keys) => ["wpa=2", `wpa_key_mgmt=${keys}`, "rsn_pairwise=CCMP", "wpa_passphrase=for a test"];
  await using points = await accessPoints({
    wlan2: ["ssid=open", "hw_mode=g", "channel=1"],
    wlan3: ["ssid=two", "hw_mode=g", "channel=1", "ieee80211n=1", ...secured("WPA-PSK")],
    wlan4: ["ssid=three", "hw_mode=g", "channel=6", "ieee80211w=2", ...secured("SAE")],
    wlan5: ["ssid=mixed", "hw_mode=g", "channel=6", "ieee80211w=1", ...secured("WPA-PSK SAE")],
    wlan6: ["ssid=café", "hw_mode=g", "channel=6", "ignore_broadcast_ssid=1", "beacon_int=30"],
  });
  // The kernel learns that a network is hidden from its beacon, which a passive scan waits long enough to hear.
  await wifi.scan("wlan0", { frequenciesMhz: [2437], passive: true });
  const heard = await wifi.scan("wlan0", { frequenciesMhz: [2412, 2437], ssids: ["", "café"] });
  const named = Object.fromEntries(heard.filter(({ ssid }) => ssid).map((bss) => [bss.ssid, bss]));
  assert.deepEqual(
    ["open", "two", "three", "mixed", "café"].map((name) => [named[name].security.join(" "), named[name].hidden]),
    [["open", false], ["wpa2-psk", false], ["wpa3-sae", false], ["wpa2-psk wpa3-sae", false], ["open", true]],
  );
  const reports = iw("dev wlan0 scan dump").split(/^BSS /m).slice(1);
  assert.equal(heard.length, reports.length);
  for (const name of ["open", "two", "three", "mixed"]) {
    const { bssid, frequencyMhz, signalDbm, beaconIntervalTu, elements } = named[name];
    const report = reports.find((text) => text.startsWith(bssid));
    const field = (label) => report.match(new RegExp(`\\s${label}: (.*)`))?.[1].trim();
    assert.equal(field("SSID"), name);
    assert.deepEqual(
      [frequencyMhz, signalDbm, beaconIntervalTu, elements.channel],
      [field("freq"), field("signal"), field("beacon interval"), field("DS Parameter set").slice(8)].map(parseFloat),
    );
    const rates = `${field("Supported rates")} ${field("Extended supported rates")}`.match(/[\d.]+/g).map(Number);
    assert.deepEqual(elements.ratesMbps, rates.sort((a, b) => a - b));
    assert.equal(elements.rsn?.keyManagement.join(" ").toUpperCase(), field("Authentication suites"));
    assert.equal(elements.rsn?.managementProtection === "required", report.includes("MFP-required"));
    assert.equal(elements.generation === 4, report.includes("HT capabilities"));
  }

  const cached = async () => (await wifi.scanResults("wlan0")).map(({ bssid }) => bssid);
  assert.deepEqual(await wifi.scan("wlan0", { frequenciesMhz: [5180] }), []);
  assert.deepEqual(await cached(), heard.map(({ bssid }) => bssid));
  await points[Symbol.asyncDispose]();
  await wifi.scan("wlan0", { frequenciesMhz: [5180], flush: true });
  // The kernel keeps a hidden network's beacon while a probe response refers to it.
  assert.deepEqual((await cached()).filter((bssid) => bssid !== named["café"].bssid), []);
});

test("a mesh has the name that iw shows, also in the command's table", async () => {
  ip("link set wlan2 down");
  iw("dev wlan2 set type mp");
  ip("link set wlan2 up");
  iw("dev wlan2 mesh join village freq 2462 beacon-interval 30");
  const [mesh] = await wifi.scan("wlan0", { frequenciesMhz: [2462], passive: true });
  iw("dev wlan2 mesh leave");
  ip("link set wlan2 down");
  iw("dev wlan2 set type managed");
  assert.match(iw("dev wlan0 scan dump"), /MESH ID: village/);
  assert.deepEqual([mesh.meshId, mesh.ssid, mesh.hidden], ["village", "", false]);
  const [row] = BSS_VIEW.rows(mesh);
  assert.deepEqual([row[0], row.at(-1)], ["village", "mesh"]);
});

test("networks of 40, 80 and 160 MHz, at 5 and 6 GHz, have the widths that iw shows", async () => {
  await using _domain = await country("DE");
  const wide = ["hw_mode=a", "ieee80211n=1", "ht_capab=[HT40+]", "channel=36"];
  const sixGhz = ["hw_mode=a", "ieee80211ax=1", "wpa=2", "wpa_key_mgmt=SAE", "rsn_pairwise=CCMP", "ieee80211w=2"];
  await using _points = await accessPoints({
    wlan3: ["ssid=40", ...wide],
    wlan4: ["ssid=80", ...wide, "ieee80211ac=1", "vht_oper_chwidth=1", "vht_oper_centr_freq_seg0_idx=42"],
    // At 5 GHz a channel this wide needs a minute's listening for radar.
    wlan5: [
      "ssid=160",
      ...sixGhz,
      "sae_password=for a test",
      "op_class=134",
      "channel=5",
      "he_oper_centr_freq_seg0_idx=15",
    ],
  });
  const heard = await wifi.scan("wlan0", { frequenciesMhz: [5180, 5975], ssids: ["40", "80", "160"] });
  for (const [link, name, generation] of [["wlan3", "40", 4], ["wlan4", "80", 5], ["wlan5", "160", 6]]) {
    const { frequencyMhz, elements } = heard.find(({ ssid }) => ssid === name) ?? assert.fail(`${name} was not heard`);
    assert.deepEqual([elements.widthMhz, elements.generation], [Number(name), generation]);
    assert.match(
      iw(`dev ${link} info`),
      new RegExp(`channel ${elements.channel} \\(${frequencyMhz} MHz\\), width: ${name} MHz`),
    );
  }
});

test("mistakes are refused by name", async () => {
  for (
    const [options, message] of [
      [{ frequenciesMhz: [2412, 2413] }, /frequenciesMhz\[1\] is 2413 MHz, where phy\d+ has no channel/],
      [{ frequenciesMhz: [2412, 2412] }, /repeats 2412/],
      [{ frequenciesMhz: [] }, /is empty/],
      [{ frequenciesMhz: [5955] }, /only channels that are disabled/],
      [{ ssids: [..."abcde"] }, /ssids has 5, .* at most 4/],
      [{ ssids: ["é".repeat(17)] }, /ssids\[0\] has 34 bytes/],
      [{ ssids: ["a"], passive: true }, /passive/],
      [{ pasive: true }, /pasive is not a known key/],
    ]
  ) assert.match((await failure(wifi.scan("wlan0", options), PolicyError)).message, message);
  ip("link set wlan2 down");
  assert.match((await failure(wifi.scan("wlan2"), NetlinkError)).message, /ENETDOWN.*bring it up/);
});

test("a busy radio refuses, another radio's scan does not end ours, and a signal aborts it in the kernel", async () => {
  const controller = new AbortController();
  const { result } = await longScan("wlan0", { signal: controller.signal });
  assert.match((await failure(wifi.scan("wlan0"), NetlinkError)).message, /EBUSY.*already scanning/);
  await wifi.scan("wlan1", ONE_CHANNEL);
  const events = await context.client.raw.subscribe("scan");
  controller.abort();
  assert.equal((await failure(result, UnansweredError)).code, "ABORTED");
  assert.equal(await nextEvent(events, ["scan-aborted", "new-scan-results"]), "scan-aborted");
});

test("a timeout leaves the radio free", async () => {
  assert.equal(
    (await failure(wifi.scan("wlan0", { passive: true, timeoutMs: 1500 }), UnansweredError)).code,
    "TIMEOUT",
  );
  await wifi.scan("wlan0", ONE_CHANNEL);
});

test("it rejects when iw aborts it, when the handle closes and when the interface is deleted", async () => {
  const aborted = await longScan("wlan0");
  iw("dev wlan0 scan abort");
  assert.equal((await failure(aborted.result, NetlinkError)).code, "ECANCELED");

  const other = await openWithLinks(nl80211, {});
  const closed = failure((await longScan("wlan0", {}, scansOn(other))).result, UnansweredError);
  await other.close();
  assert.equal((await closed).code, "CLOSED");
  iw("dev wlan0 scan abort");

  const deleted = await longScan("wlan1");
  iw("dev wlan1 del");
  assert.equal((await failure(deleted.result, NetlinkError)).code, "ECANCELED");
});

test("an overrun that hides the scan's start or its end is survived", async () => {
  const { raw } = context.client;
  for (const [lost, frequenciesMhz] of [["trigger-scan", [5180, 5200, 5220]], ["new-scan-results", [5180]]]) {
    let losses = 0;
    const subscribe = async (groups) => {
      const events = await raw.subscribe(groups);
      async function* lossy() {
        for await (const event of events) yield event.name === lost && losses++ === 0 ? { name: "overrun" } : event;
      }
      return { [Symbol.asyncIterator]: lossy, [Symbol.asyncDispose]: () => events.close() };
    };
    const client = new Proxy(context.client, {
      get: (real, key) => key === "raw" ? { ...raw, subscribe } : real[key].bind?.(real) ?? real[key],
    });
    assert.deepEqual(await scansOn({ ...context, client }).scan("wlan0", { frequenciesMhz, flush: true }), []);
    assert.ok(losses >= (lost === "trigger-scan" ? 1 : 2), lost);
  }
});

test.run();
