// Runs in the guest's first network namespace.

import { NetlinkError, PolicyError, UnansweredError } from "../../runtime/base/errors.ts";
import { openWithLinks } from "../../runtime/families/common/with-links.ts";
import { scansOn } from "../../runtime/families/nl80211/scan/scan.ts";
import nl80211 from "../../specs/generated/nl80211.ts";
import { assert, failure, run, test, until } from "../support/harness.ts";
import { accessPoints, iw, simulatedRadios } from "../support/wifi.ts";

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
    wlan6: ["ssid=café", "hw_mode=g", "channel=6", "ignore_broadcast_ssid=1"],
  });
  let heard;
  await until(async () => {
    heard = await wifi.scan("wlan0", { frequenciesMhz: [2412, 2437], ssids: ["", "café"] });
    return heard.filter(({ ssid }) => ssid).length === 5 && heard.some(({ ssid, hidden }) => ssid && hidden);
  }, "every access point");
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
    assert.deepEqual(await scansOn({ ...context, client }).scan("wlan0", { frequenciesMhz }), []);
    assert.ok(losses >= (lost === "trigger-scan" ? 1 : 2), lost);
  }
});

test.run();
