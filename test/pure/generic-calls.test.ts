// The calls of WireGuard, Wi-Fi and SAR, against a served kernel whose answers can be slow.

import { Buffer } from "node:buffer";
import { NetlinkError, open, PolicyError, UnansweredError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { openSar } from "nlwasm/sar";
import { refuse, serve } from "nlwasm/testing";
import { formatConfig, openWireGuard } from "nlwasm/wireguard";
import { wrapChannel } from "../../runtime/transport/testing/parts.ts";
import { enter, transportOf } from "../../runtime/transport/transport.ts";
import nl80211 from "../../specs/generated/nl80211.ts";
import rtLink from "../../specs/generated/rt-link.ts";
import wireguard from "../../specs/generated/wireguard.ts";
import { assert, failure, sleep, test } from "../support/harness.ts";

const STEP_MS = 60;
/** Enough for all but the last of these steps, and so for any one of them. A slow machine only times out sooner. */
const tooShortFor = (steps) => (steps - 0.5) * STEP_MS;

const PEER = Buffer.alloc(32, 1).toString("base64");
const INTERFACE = {
  ifindex: 3,
  ifname: "wlan0",
  wiphy: 0,
  iftype: "station",
  ssid: Buffer.from("home"),
  wiphyFreq: 2412,
};
const RADIO = {
  wiphy: 0,
  wiphyName: "phy0",
  schedScanMaxReqs: 1,
  sarSpec: { type: "power", specs: [{ startFreq: 2402, endFreq: 2494 }] },
};

/** `before(operation)` is awaited ahead of each answer. */
function kernel(before) {
  const handlers = (answers) =>
    Object.fromEntries(
      Object.entries(answers).map(([name, answer]) => [name, async () => {
        await before(name);
        return typeof answer === "function" ? answer() : answer;
      }]),
    );
  const link = { ifiIndex: 3, linkinfo: { kind: "wireguard" } };
  const announce = (group, ...events) => () =>
    events.forEach((name) => wifi.emit(group, name, { ifindex: 3, wiphy: 0 }));
  const wifi = serve(rtLink, {
    do: handlers({ getlink: link, dellink: undefined, newlink: undefined }),
    dump: handlers({ getlink: [link] }),
  })
    .serve(wireguard, { do: handlers({ "set-device": undefined }), dump: handlers({ "get-device": [{ ifindex: 3 }] }) })
    .serve(nl80211, {
      do: handlers({
        "get-interface": INTERFACE,
        "new-interface": INTERFACE,
        "del-interface": undefined,
        "get-power-save": { psState: "enabled" },
        "set-power-save": undefined,
        "get-reg": { regAlpha2: "DE" },
        "req-set-reg": undefined,
        "set-sar-specs": undefined,
        "trigger-scan": announce("scan", "trigger-scan", "new-scan-results"),
        "start-sched-scan": announce("scan", "start-sched-scan"),
        "stop-sched-scan": undefined,
        connect: announce("mlme", "connect"),
        disconnect: undefined,
      }),
      dump: handlers({
        "get-wiphy": [RADIO],
        "get-interface": [INTERFACE],
        "get-station": [{ ifindex: 3, staInfo: { staFlags: { mask: ["associated"], set: ["associated"] } } }],
        "get-survey": [],
        "get-scan": [],
      }),
    });
  return wifi;
}

const CALLS = {
  "wg.delete": [openWireGuard, (wg, options) => wg.delete("wg0", options)],
  "wg.list": [openWireGuard, (wg, options) => wg.list(options).toArray()],
  "wg.set": [
    openWireGuard,
    (wg, options) => wg.set("wg0", { peers: [{ publicKey: PEER, endpoint: "[fe80::1%eth0]:1" }] }, options),
  ],
  "wg.sync": [openWireGuard, (wg, options) => wg.sync("wg0", { peers: [{ publicKey: PEER }] }, options)],
  "interfaces.list": [openWifi, (wifi, options) => wifi.interfaces.list({ radio: 0 }, options).toArray()],
  "interfaces.get": [openWifi, (wifi, options) => wifi.interfaces.get("wlan0", options)],
  "interfaces.add": [
    openWifi,
    (wifi, options) => wifi.interfaces.add({ radio: 0, name: "wlan0", mode: "ap" }, options),
  ],
  "interfaces.set": [openWifi, (wifi, options) => wifi.interfaces.set("wlan0", { powerSave: true }, options)],
  "interfaces.delete": [openWifi, (wifi, options) => wifi.interfaces.delete("wlan0", options)],
  "regulatory.get": [openWifi, (wifi, options) => wifi.regulatory.get("phy0", options)],
  "regulatory.set": [openWifi, (wifi, options) => wifi.regulatory.set("DE", options)],
  "scan": [openWifi, (wifi, options) => wifi.scan("wlan0", options)],
  "scanResults": [openWifi, (wifi, options) => wifi.scanResults("wlan0", options)],
  "scheduleScan": [openWifi, (wifi, options) => wifi.scheduleScan("wlan0", { intervalMs: 1000, ...options })],
  "stations": [openWifi, (wifi, options) => wifi.stations("wlan0", options)],
  "linkStatus": [openWifi, (wifi, options) => wifi.linkStatus("wlan0", options)],
  "survey": [openWifi, (wifi, options) => wifi.survey("wlan0", options)],
  "connect": [openWifi, (wifi, options) => wifi.connect("wlan0", { ssid: "home", ...options })],
  "disconnect": [openWifi, (wifi, options) => wifi.disconnect("wlan0", options)],
  "sar.set": [openSar, (sar, options) => sar.set("phy0", [{ range: 0, dbm: 10 }], options)],
};

/** Makes the call on a kernel of its own, and gives the number of its requests. */
async function run([openHandle, call], options, beforeAnswer = (_count) => {}) {
  let count = 0;
  await using handle = await openHandle({ transport: kernel(() => beforeAnswer(++count)) });
  await call(handle, options);
  return count;
}

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name} has one timeout and one signal for all its requests`, async () => {
    const requests = await run(call, {});
    assert.ok(requests > 1);
    const late = await failure(run(call, { timeoutMs: tooShortFor(requests) }, () => sleep(STEP_MS)), UnansweredError);
    assert.equal(late.code, "TIMEOUT");

    const controller = new AbortController();
    const abortAtLast = (count) => count === requests && (controller.abort(), sleep(STEP_MS));
    const aborted = await failure(run(call, { signal: controller.signal }, abortAtLast), UnansweredError);
    assert.deepEqual([aborted.code, aborted.outcome], ["ABORTED", "unknown"]);
  });
}

/** Opening a socket is slow, and so is every answer. */
function slowToOpen() {
  const inner = kernel(() => {});
  return transportOf(async (namespace) => {
    const entered = await enter(inner, namespace);
    async function open(protocol, options) {
      await sleep(STEP_MS);
      const channel = await entered.open(protocol, options);
      let timer;
      const send = (bytes) => void (timer = setTimeout((copy) => channel.send(copy), STEP_MS, bytes.slice()));
      return wrapChannel(channel, { send, close: () => (clearTimeout(timer), channel.close()) });
    }
    return { host: entered.host, open, close: () => entered.close() };
  });
}

const openFamily = (options) => open(wireguard, options);

for (const [openHandle, steps] of [[openFamily, 2], [openWireGuard, 3], [openWifi, 3], [openSar, 3]]) {
  test(`${openHandle.name} has one timeout for its sockets and for finding the family`, async () => {
    await (await openHandle({ transport: slowToOpen() })).close();
    const error = await failure(
      openHandle({ transport: slowToOpen(), timeoutMs: tooShortFor(steps) }),
      UnansweredError,
    );
    assert.equal(error.code, "TIMEOUT");
  });
}

test("a scheduled scan that gives up while it waits for its turn says that nothing was sent", async () => {
  const [isStarting, mayStart] = [Promise.withResolvers(), Promise.withResolvers()];
  let starts = 0;
  const holdStart = (name) => name === "start-sched-scan" && (starts++, isStarting.resolve(), mayStart.promise);
  // A served kernel answers in order, so the second call gets a kernel of its own behind the same transport.
  const kernels = [holdStart, holdStart].map(kernel);
  const transport = transportOf((namespace) => enter(kernels[namespace - 1], undefined));
  await using wifi = await openWifi({ transport, netns: 1 });
  await using other = await openWifi({ transport, netns: 2 });
  const first = wifi.scheduleScan("wlan0", { intervalMs: 1000 });
  await isStarting.promise;
  const error = await failure(other.scheduleScan("wlan0", { intervalMs: 1000, timeoutMs: 1000 }), UnansweredError);
  mayStart.resolve();
  await (await first).stop();
  assert.deepEqual([error.code, error.outcome, starts], ["TIMEOUT", "not-sent", 1]);
});

test("a bad filter or option makes list throw at the call", async () => {
  await using wifi = await openWifi({ transport: kernel(() => {}) });
  await using wg = await openWireGuard({ transport: kernel(() => {}) });
  for (
    const [list, message] of [
      [() => wifi.interfaces.list({ type: "ap" }), /type is not a known key; did you mean "mode"/],
      [() => wifi.interfaces.list({ phy: 0 }), /did you mean "radio"/],
      [() => wifi.interfaces.list({ name: "wlan0" }), /use one of radio, mode/],
      [() => wifi.interfaces.list({ mode: "monitr" }), /did you mean "monitor"/],
      [() => wifi.interfaces.list({ radio: -1 }), /radio must be/],
      [() => wg.list({ secret: true }), /did you mean "secrets"/],
    ]
  ) assert.throws(list, (error) => error instanceof PolicyError && message.test(error.message));
});

test("a key given in place of a prefix is not shown", async () => {
  await using wg = await openWireGuard({ transport: kernel(() => {}) });
  // The part before a slash is what a refusal of an address would quote.
  const privateKey = `${"s".repeat(30)}/${"A".repeat(12)}=`;
  const config = { peers: [{ publicKey: PEER, allowedIps: [privateKey] }] };
  for (const use of [() => wg.set("wg0", config), () => wg.sync("wg0", config), () => formatConfig(config)]) {
    const { attribute, message } = await failure(use, PolicyError);
    assert.equal(attribute, "peers[0].allowedIps[0]");
    assert.ok(!message.includes(privateKey.slice(0, 8)), message);
  }
});

test("EOPNOTSUPP has the advice that fits its operation", async () => {
  const transport = kernel((name) =>
    /^(newlink|set-device|del-interface)$/.test(name) && Promise.reject(refuse("EOPNOTSUPP"))
  );
  await using wifi = await openWifi({ transport });
  await using wg = await openWireGuard({ transport });
  assert.match((await failure(wg.create("wg0"), NetlinkError)).message, /lacks the wireguard module/);
  assert.match((await failure(wg.set("wg0", {}), NetlinkError)).message, /not a WireGuard device/);
  assert.match((await failure(wifi.interfaces.delete("wlan0"), NetlinkError)).message, /driver cannot delete/);
});

test.run();
