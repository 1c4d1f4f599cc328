// Runs in the guest's first network namespace.

import { NlwasmError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { assert, failure, nlwasm, run, test, until } from "../support/harness.ts";
import { eventsUntil, ip } from "../support/kernel.ts";
import { accessPoints, iw, simulatedRadios, supplicant } from "../support/wifi.ts";

const resources = new AsyncDisposableStack();
let wifi, points;

test.before(async () => {
  resources.use(simulatedRadios(3));
  points = resources.use(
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
  const status = await wifi.connect("wlan1", { ssid: "ope\x1bn", frequencyMhz: 2437 });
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

test("a client is not connected while its access point leaves it unanswered", async () => {
  await wifi.scan("wlan1", { frequenciesMhz: [2437] });
  using _silence = points.pause();
  let isOver = false;
  const joining = failure(wifi.connect("wlan1", { ssid: "ope\x1bn", frequencyMhz: 2437 }), NlwasmError);
  joining.catch(() => {}).then(() => isOver = true);
  while (!isOver) assert.deepEqual(await wifi.linkStatus("wlan1"), { connected: false });
  assert.match((await joining).message, /did not answer the request to authenticate/);
});

test("a supplicant's client is connected only once its handshake is over", async () => {
  await using _secured = await accessPoints({
    wlan2: [
      ...["ssid=safe", "hw_mode=g", "channel=1", "wpa=2", "rsn_pairwise=CCMP", "wpa_key_mgmt=WPA-PSK WPA-EAP"],
      ...["wpa_passphrase=for a test", "ieee8021x=1", "eap_server=1"],
    ],
  });
  const network = ['ssid="safe"', "scan_freq=2412"];
  const reaches = (state) => until(() => state.test(iw("dev wlan1 station dump")), state);
  {
    // With no identity to give, the supplicant stays in the handshake.
    await using _stalled = supplicant("wlan1", [...network, "key_mgmt=WPA-EAP", "eap=MD5"]);
    await reaches(/associated:\s+yes/);
    assert.deepEqual(await wifi.linkStatus("wlan1"), { connected: false });
    assert.match(iw("dev wlan1 station dump"), /authorized:\s+no[^]*associated:\s+yes/);
  }
  await using _client = supplicant("wlan1", [...network, "key_mgmt=WPA-PSK", 'psk="for a test"']);
  await reaches(/authorized:\s+yes/);
  const { bssid, ssid, frequencyMhz } = await wifi.linkStatus("wlan1");
  assert.match(iw("dev wlan1 link"), new RegExp(`Connected to ${bssid}[^]*SSID: ${ssid}\\s+freq: ${frequencyMhz}`));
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
