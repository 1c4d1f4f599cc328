// Runs in the guest's first network namespace.
// The country, Wi-Fi interfaces and SAR limits in transactions and declared sets. `iw` and the test driver judge.

import { readFileSync } from "node:fs";
import { RollbackError } from "nlwasm";
import { openSar } from "nlwasm/sar";
import { openState } from "nlwasm/state";
import { assert, failure, run, test, until } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { validate } from "../support/state-schema.ts";
import { iw, simulatedRadios } from "../support/wifi.ts";

const sh = (script: string) => run("sh", ["-ec", script]);
const radioOf = (link: string) => readFileSync(`/sys/class/net/${link}/phy80211/name`, "utf8").trim();
const country = () => /country (\w+)/.exec(iw("reg get"))[1];
const handed = () =>
  JSON.parse(readFileSync("/sys/kernel/debug/fakewifi/fakekhz/sar", "utf8")).specs.map(({ power }) => power / 4);
const limits = (low: number, high: number) => [{ band: "2.4ghz", dbm: low }, { band: "5ghz", dbm: high }];
const summary = (steps) => steps.map(({ action, type }) => `${action} ${type}`);

/** Without the numbers that the kernel chooses. */
const listing = () =>
  sh(`for link in ap0 mon0 wlan0 wlan1; do [ -e /sys/class/net/$link ] || continue
      iw dev $link info; iw dev $link get power_save; ip -4 address show dev $link; ip route show dev $link
      cat /proc/sys/net/ipv4/conf/$link/rp_filter; done; iw reg get | grep -m1 country`)
    .replace(/(ifindex|wdev) \w+|^\d+: | qdisc \w+/gm, "");

async function openScene() {
  const [radios, warnings] = [simulatedRadios(2), []];
  const onWarning = ({ message }) => warnings.push(message);
  const state = await openState({ sources: [{ name: "local", kinds: ["links"], onWarning }] });
  return {
    state,
    warnings,
    async [Symbol.asyncDispose]() {
      await state.close();
      radios[Symbol.dispose]();
      sh("iw reg set 00; rm -f /run/nlwasm/*");
      await until(() => country() === "00", "the world's domain");
    },
  };
}

test("an undo brings back interfaces, their settings, what was on them, and the country", async () => {
  await using scene = await openScene();
  sh(`iw phy ${radioOf("wlan0")} interface add ap0 type __ap addr 02:00:00:00:0a:01
    ip link set ap0 mtu 1400 alias guests up; ip address add 10.5.0.1/24 dev ap0; sysctl -q net.ipv4.conf.ap0.rp_filter=1
    ip link set wlan1 up; ip address add 10.6.0.1/24 dev wlan1; ip route add 10.7.0.0/16 dev wlan1`);
  const before = listing();
  const confirm = () => {
    assert.match(iw("dev wlan1 info"), /type monitor[^]*channel 6 /);
    assert.match(iw("dev wlan0 get power_save"), /off/);
    assert.deepEqual([country(), /\bap0/.test(ip("link")), /mon0/.test(ip("link"))], ["DE", false, true]);
    return false;
  };
  const error = await scene.state.transaction(async ({ wifi }) => {
    await wifi.regulatory.set("DE");
    await wifi.interfaces.delete("ap0");
    await wifi.interfaces.add({ radio: radioOf("wlan0"), name: "mon0", mode: "monitor" });
    await wifi.interfaces.set("wlan0", { powerSave: false });
    await wifi.interfaces.set("wlan1", { mode: "monitor", channel: { frequencyMhz: 2437 }, txPowerDbm: 7 });
  }, { confirm, requireUndo: true, watchdog: true }).catch((error) => error);
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.equal(listing(), before);
});

test("a declared set makes, changes, exports and deletes interfaces, and sets the country", async () => {
  await using scene = await openScene();
  const { state } = scene;
  const bare = listing();
  const wanted = {
    revert: true,
    country: "de",
    wifi: [
      { name: "ap0", radio: radioOf("wlan0"), mode: "ap" },
      { name: "wlan1", mode: "monitor", channel: { frequencyMhz: 5180, widthMhz: 80 }, txPowerDbm: 9 },
      { name: "usb0", radio: "02:99:00:00:00:00", mode: "ap", optional: true },
    ],
    links: [{ name: "ap0", up: true, mtu: 1400 }, { name: "wlan1", up: true }, { name: "usb0", up: true }],
    addresses: [{ link: "ap0", address: "10.5.0.1/24" }, { link: "usb0", address: "10.8.0.1/24" }],
  };
  assert.deepEqual(validate(wanted), []);
  const planned = summary(await state.plan(wanted));
  assert.equal(listing(), bare);
  assert.deepEqual(summary(await state.apply(wanted)), planned);
  assert.match(
    listing(),
    /ap0[^]*type AP[^]*mtu 1400[^]*10.5.0.1[^]*monitor[^]*width: 80 MHz[^]*country DE/,
  );
  assert.match(scene.warnings.join(), /optional Wi-Fi interface "usb0" is absent/);
  assert.match(scene.warnings.join(), /power of "wlan1" is set to 9 dBm, but its driver still reports/);
  assert.deepEqual(await state.plan(wanted), []);

  const { country: code, wifi, sar } = await state.export();
  assert.deepEqual([code, sar], ["DE", undefined]);
  assert.deepEqual(wifi.find(({ name }) => name === "ap0"), { name: "ap0", radio: "02:00:00:00:00:00", mode: "ap" });
  const again = { ...wanted, wifi: [...wifi.filter(({ name }) => !name.startsWith("fake")), wanted.wifi[2]] };
  assert.deepEqual(await state.plan(again), []);

  iw("dev wlan1 set freq 2412");
  ip("route add 10.9.0.0/16 dev ap0");
  await state.apply(wanted);
  assert.match(iw("dev wlan1 info"), /channel 36 .* width: 80 MHz/);
  const deletion = (await state.plan({ revert: true })).find(({ action }) => action === "delete");
  assert.deepEqual([deletion.object, deletion.loses.map(({ object }) => object.to)], [{ name: "ap0" }, [
    "10.9.0.0/16",
  ]]);
  await state.apply({ revert: true });
  assert.equal(listing().replace(/txpower .*/g, ""), bare.replace(/txpower .*/g, ""));
});

test("a bridged client's change of mode is undone and declared back, and an export makes it on new radios", async () => {
  await using scene = await openScene();
  const { state } = scene;
  using _bridge = { [Symbol.dispose]: () => sh("ip link delete br1 || true") };
  const wanted = (settings) => ({
    wifi: [{ name: "ap0", radio: radioOf("wlan0"), ...settings }],
    links: [{ name: "br1", kind: "bridge" }, { name: "ap0", master: "br1", port: { cost: 7 } }],
  });
  const [client, mesh] = [wanted({ mode: "station", fourAddress: true }), wanted({ mode: "mesh-point" })];
  const assertClient = () =>
    assert.match(iw("dev ap0 info") + ip("-d link show ap0"), /type managed[^]*4addr: on[^]*master br1[^]*cost 7 /);
  await state.apply(client);
  assert.equal((await failure(state.apply(mesh, { confirm: () => false }), Error)).code, "UNCONFIRMED");
  assertClient();
  await state.apply(mesh);
  await state.apply(client);
  assertClient();

  const { wifi, links } = await state.export();
  const own = (entries) => entries.filter(({ name }) => name === "ap0" || name === "br1");
  sh("ip link delete br1; modprobe -r mac80211_hwsim; modprobe mac80211_hwsim radios=2");
  await state.apply({ wifi: own(wifi), links: own(links) });
  assertClient();
});

test("a step that ends a running network cannot be undone, and says so", async () => {
  await using scene = await openScene();
  sh("iw dev wlan0 set type mp; ip link set wlan0 up; iw dev wlan0 mesh join ours freq 2412");
  const ending = { wifi: [{ name: "wlan0", mode: "station" }] };
  assert.equal((await failure(scene.state.apply(ending, { requireUndo: true }), Error)).code, "IRREVERSIBLE");
  const { message } = await failure(scene.state.apply(ending, { confirm: () => false }), RollbackError);
  assert.match(message, /"wlan0" runs a network/);
});

test("mistakes in a declared set are named, and change nothing", async () => {
  await using scene = await openScene();
  const before = listing();
  for (
    const [wanted, attribute, reason] of [
      [{ country: "Germany" }, "country", /two letters/],
      [{ wifi: [{ name: "ap0", mode: "ap" }] }, "wifi[0].name", /give its radio/],
      [{ wifi: [{ name: "ap0", radio: "phy999", mode: "ap" }] }, "wifi[0].radio", /no radio/],
      [{ wifi: [{ name: "lo", mode: "ap" }] }, "wifi[0].name", /no Wi-Fi interface/],
      [{ wifi: [{ name: "wlan0", up: true }] }, "wifi[0].up", /under links/],
      [{ wifi: [{ name: "wlan0", radio: radioOf("wlan1"), mode: "ap" }] }, "wifi[0].radio", /not owned/],
      [{ sar: [{ radio: "fakekhz", limits: [{ range: 0, dbm: 3 }] }] }, "sar[0].limits", /leave out range 1/],
      [{ sar: [{ radio: "fakeplain", limits: [] }] }, "sar[0].radio", /no SAR limits/],
    ]
  ) {
    const error = await failure(scene.state.apply({ country: "FR", ...wanted }), Error);
    assert.equal(error.attribute, attribute);
    assert.match(error.message, reason);
  }
  assert.equal(listing(), before);
});

test("an undo knows the SAR limits that nlwasm set, and says so of any others", async () => {
  await using scene = await openScene();
  const { state } = scene;
  sh("rm -f /run/nlwasm/*");
  const wanted = (low, high) => ({ sar: [{ radio: "fakekhz", limits: limits(low, high) }] });
  const [{ loses }] = await state.plan(wanted(10, 11));
  assert.deepEqual(loses, [{ type: "sar", object: { radio: "fakekhz" }, irreversible: true }]);
  assert.equal((await failure(state.apply(wanted(10, 11), { requireUndo: true }), Error)).code, "IRREVERSIBLE");
  const { message } = await failure(state.apply(wanted(10, 11), { confirm: () => false }), RollbackError);
  assert.match(message, /SAR table of "fakekhz" had limits that the kernel does not tell/);
  assert.deepEqual([handed(), await state.plan(wanted(10, 11))], [[10, 11], []]);

  await using sar = await openSar();
  await sar.set("fakekhz", limits(12, 13));
  assert.deepEqual((await state.plan(wanted(10, 11)))[0].before.limits, [{ range: 0, dbm: 12 }, { range: 1, dbm: 13 }]);
  const confirm = () => (assert.deepEqual(handed(), [1, 2]), false);
  const refused = state.transaction((tx) => tx.sar.set("fakekhz", limits(1, 2)), { confirm, requireUndo: true });
  assert.equal((await failure(refused, Error)).code, "UNCONFIRMED");
  assert.deepEqual(handed(), [12, 13]);
});

test("a manager is asked about a radio by its name, however it was given", async () => {
  await using scene = await openScene();
  const check = ({ kind, fields }, tag) => tag !== "obj:modify" || (kind !== "country" && fields?.name !== "fakekhz");
  const view = scene.state.guard({ check });
  const { index } = await scene.state.transaction((tx) => tx.wifi.radio("fakekhz"));
  for (const work of [(tx) => tx.sar.set(index, limits(5, 5)), (tx) => tx.wifi.regulatory.set("FR")]) {
    assert.match((await failure(view.transaction(work), Error)).message, /obj:modify is denied/);
  }
  assert.match((await failure(view.apply({ country: "FR" }), Error)).message, /obj:modify is denied/);
  assert.equal(country(), "00");
});

test("a keeper makes an interface again when its radio returns under another name", async () => {
  await using scene = await openScene();
  await using _keeper = await scene.state.keep({
    country: "FR",
    wifi: [{ name: "ap0", radio: "02:00:00:00:01:00", mode: "ap", optional: true }],
    addresses: [{ link: "ap0", address: "10.5.0.1/24" }],
  });
  sh("modprobe -r mac80211_hwsim; modprobe mac80211_hwsim radios=2; iw reg set US");
  await until(() => /10.5.0.1.* ap0/.test(ip("address")) && country() === "FR", "the repair");
  assert.equal(radioOf("ap0"), radioOf("wlan1"));
});

test.run();
