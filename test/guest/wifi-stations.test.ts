// Runs in the guest's first network namespace.

import { NlwasmError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { assert, failure, nlwasm, run, test, until } from "../support/harness.ts";
import { eventsUntil, ip } from "../support/kernel.ts";
import { accessPoints, iw, simulatedRadios } from "../support/wifi.ts";

const resources = new AsyncDisposableStack();
let wifi;

test.before(async () => {
  resources.use(simulatedRadios(2));
  resources.use(
    await accessPoints({ wlan0: ["ssid2=6f70651b6e", "hw_mode=g", "channel=6", "ieee80211n=1", "wmm_enabled=1"] }),
  );
  ip("link set wlan1 up");
  wifi = resources.use(await openWifi());
});
test.after(() => resources.disposeAsync());

const numberAfter = (text, label) => Number(new RegExp(`${label}:\\s+(-?[\\d.]+)`).exec(text)[1]);

test("a network that is not there fails by name", async () => {
  const error = await failure(wifi.connect("wlan1", { ssid: "absent", frequencyMhz: 2412 }), NlwasmError);
  assert.match(`${error.code} ${error.message}`, /^CONNECT connecting "wlan1" to "absent"/);
  assert.deepEqual(await wifi.linkStatus("wlan1"), { connected: false });
});

test("connecting gives the link, stations and survey that iw shows, and typed events", async () => {
  await using events = await wifi.watch();
  await using joinings = await wifi.watch("connected");
  let status;
  // The kernel gives an access point a fraction of a second to answer, which hostapd can miss in a busy guest.
  for (let tries = 1; !status; tries++) {
    status = await wifi.connect("wlan1", { ssid: "ope\x1bn", frequencyMhz: 2437 }).catch((error) => {
      if (tries === 5 || !error.message.endsWith("no such open network answered")) throw error;
    });
  }
  assert.match(iw("dev wlan1 link"), new RegExp(`Connected to ${status.bssid}[^]*freq: ${status.frequencyMhz}`));
  assert.equal((await eventsUntil(events, ({ type }) => type === "connected")).at(-1).bssid, status.bssid);
  assert.equal((await joinings.next()).value.type, "connected");

  // Rate control picks anew for each frame, so compare in a moment when none was sent.
  let before, station, after;
  await until(async () => {
    before = iw("dev wlan1 station dump");
    [station] = await wifi.stations("wlan1");
    after = iw("dev wlan1 station dump");
    const isSteady = (label) => numberAfter(before, label) === numberAfter(after, label);
    return before.includes("tx bitrate") && ["tx packets", "tx bitrate", "signal"].every(isSteady);
  }, "a pause in the station's frames");
  assert.match(before, new RegExp(`^Station ${station.mac}`));
  assert.deepEqual(
    [station.signalDbm, station.txRate.mbps, Number(station.txPackets)],
    ["signal", "tx bitrate", "tx packets"].map((label) => numberAfter(before, label)),
  );
  assert.ok(numberAfter(before, "rx bytes") <= station.rxBytes && station.rxBytes <= numberAfter(after, "rx bytes"));
  assert.equal(station.flags.includes("authorized"), /authorized:\s+yes/.test(before));
  assert.equal((await wifi.stations("wlan0")).length, 1);

  const { stdout: view } = nlwasm(["top", "--interval", "0.1"]);
  assert.match(
    view,
    new RegExp(`^${station.mac} +wlan1 +[\\d.]+\\w* +[\\d.]+\\w* +${station.signalDbm} +[▂▄▆█]+ `, "m"),
  );

  const theirs = iw("dev wlan1 survey dump").split("Survey data").slice(1);
  assert.ok(theirs.length > 0);
  assert.deepEqual(
    (await wifi.survey("wlan1")).map(({ frequencyMhz, noiseDbm }) => [frequencyMhz, noiseDbm]),
    theirs.map((text) => [numberAfter(text, "frequency"), numberAfter(text, "noise")]),
  );

  await wifi.disconnect("wlan1");
  assert.equal((await eventsUntil(events, ({ type }) => type === "disconnected")).at(-1).byAccessPoint, false);
  assert.match(iw("dev wlan1 link"), /Not connected/);
  await wifi.disconnect("wlan1");
});

test("the command shows a scan with bars and no control character, radios as JSON, and sets SAR limits", () => {
  assert.match(
    nlwasm(["wifi", "scan", "wlan1", "--frequency", "2437"]).stdout,
    /^ope\\x1bn +\S+ +-\d+ +[▂▄▆█]+ .*open/m,
  );
  assert.ok(JSON.parse(nlwasm(["wifi", "radios", "--json"]).stdout).some(({ bands }) => bands.length > 2));
  const { stdout, stderr } = nlwasm(["sar", "set", "fakephy", "0=14", "5ghz=-2.3", "--json"]);
  assert.deepEqual(JSON.parse(stdout || assert.fail(stderr)).map(({ dbm }) => dbm), [14, -2.5, -2.5, -2.5]);
  assert.match(stderr, /^nlwasm: warning: .*-2\.5 dBm on range 1.*rtw88/);
});

test("the other commands print what the module gives", () => {
  // One process for them all, as each start is slow here.
  const script = `import { commands as wifi } from "./runtime/cli/commands/wifi/index.ts";
    import { commands as sar } from "./runtime/cli/commands/sar/index.ts";
    const calls = [[wifi, "interfaces", "wlan0"], [wifi, "stations", "wlan0"], [wifi, "survey", "wlan1"], [wifi, "reg"], [sar, "show", "fakekhz"]];
    for (const [group, name, ...operands] of calls) await (await group.get(name)[1]()).command.run({}, operands);`;
  const output = run("node_modules/.bin/bun", ["-e", script]);
  for (
    const line of [
      /^wlan0 +\d+ +ap +up .* 2437/m,
      /^MAC +DBM/m,
      /^2437 +-\d+/m,
      /^00 +2402 +2472/m,
      /^Not covered, in MHz: \d/m,
    ]
  ) {
    assert.match(output, line);
  }
});

test.run();
