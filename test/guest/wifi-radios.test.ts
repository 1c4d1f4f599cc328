// Runs in the guest's first network namespace.

import { NetlinkError, PartialError, PolicyError } from "../../runtime/base/errors.ts";
import { openWifi } from "../../runtime/families/nl80211/index.ts";
import { assert, failure, run, test, until } from "../support/harness.ts";
import { iw, simulatedRadios } from "../support/wifi.ts";

let radios, wifi, phy;

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const numberIn = (text, pattern) => Number(text.match(pattern)[1]);
const isUp = (name) => JSON.parse(run("ip", ["-j", "link", "show", name]))[0].flags.includes("UP");
const IW_MODES = { station: "managed", adhoc: "IBSS", "ap-vlan": "AP/VLAN", "mesh-point": "mesh point" };
const iwMode = (mode) => (IW_MODES[mode] ?? mode).toLowerCase();

test.before(async () => {
  radios = simulatedRadios(2);
  wifi = await openWifi();
  phy = `phy${numberIn(iw("dev wlan0 info"), /wiphy (\d+)/)}`;
});

test.after(async () => {
  try {
    await wifi.close();
    iw("reg set 00");
    await until(() => iw("reg get").includes("country 00"), "the world's domain");
  } finally {
    radios[Symbol.dispose]();
  }
});

test("the regulatory domain is in force when set resolves, with the rules that iw shows", async () => {
  const domain = await wifi.regulatory.set("de");
  const shown = iw("reg get");
  assert.match(shown, /country DE: DFS-ETSI/);
  assert.deepEqual([domain.country, domain.dfsRegion, domain.selfManaged], ["DE", "etsi", false]);
  const rules = [...shown.matchAll(/\((\d+) - (\d+) @ (\d+)\), \(\S+, (\d+)\)(.*)/g)];
  assert.ok(rules.length > 3);
  assert.deepEqual(
    domain.rules.map(({ startMhz, endMhz, maxWidthMhz, maxEirpDbm, flags }) => [
      ...[startMhz, endMhz, maxWidthMhz, maxEirpDbm].map(Math.floor),
      ...["dfs", "no-outdoor", "auto-bw"].map((flag) => flags.includes(flag)),
    ]),
    rules.map((rule) => [
      ...rule.slice(1, 5).map(Number),
      ...["DFS", "NO-OUTDOOR", "AUTO-BW"].map((flag) => rule[5].includes(flag)),
    ]),
  );
  assert.deepEqual(await wifi.regulatory.get(phy), domain);
});

test("a radio has the bands, channels and capabilities that iw shows", async () => {
  const radio = await wifi.radio(phy);
  const shown = iw(`phy ${phy} info`);
  const sections = shown.split(/^\tBand \d+:$/m).slice(1).map((text) => text.split(/^\t\S/m)[0]);
  assert.deepEqual(radio.bands.slice(0, 3).map(({ band }) => band), ["2.4ghz", "5ghz", "6ghz"]);
  assert.equal(radio.bands.length, sections.length);
  for (const [index, { band, channels, ratesMbps, ht, vht, he, eht = [] }] of radio.bands.entries()) {
    const text = sections[index];
    assert.deepEqual(
      channels.map(({ frequencyMhz, number, disabled, maxTxPowerDbm, restrictions }) => [
        Math.floor(frequencyMhz), // iw drops the half megahertz of channels below 1 GHz.
        band === "s1ghz" || number,
        ...disabled ? [] : [maxTxPowerDbm, restrictions.includes("no-ir"), restrictions.includes("radar")],
      ]),
      [...text.matchAll(/\* ([\d.]+) MHz (?:\[(-?\d+)\] )?\((.*)/g)].map(([, mhz, number, rest]) => [
        Number(mhz),
        band === "s1ghz" || Number(number),
        ...rest.startsWith("disabled") ? [] : [parseFloat(rest), rest.includes("no IR"), rest.includes("radar")],
      ]),
    );
    assert.deepEqual(ratesMbps, all(text, /\* ([\d.]+) Mbps/g).map(Number));
    assert.deepEqual(ht ? [ht.bits] : [], all(text, /^\t\tCapabilities: (0x\w+)/gm).map(Number));
    assert.deepEqual(vht ? [vht.bits] : [], all(text, /VHT Capabilities \((0x\w+)/g).map(Number));
    assert.deepEqual(
      he.map(({ modes }) => modes.map(iwMode).join(", ")),
      all(text, /HE Iftypes: (.*)/g).map((modes) => modes.toLowerCase()),
    );
    // iw also prints the heading, with no maps, for modes that have no EHT.
    assert.deepEqual(
      eht.map(({ modes }) => modes.map(iwMode).join(", ")),
      all(text, /EHT Iftypes: (.*)(?:\n\t{3}.*)*?\n\t+EHT MCS\/NSS: \(0x\w/g).map((modes) => modes.toLowerCase()),
    );
  }
  const [{ ht, vht, he: [he] }, text] = [radio.bands[1], sections[1]];
  assert.equal(`${ht.rxMcs[0]}-${ht.rxMcs.at(-1)}`, text.match(/MCS rate indexes supported: (.*)/)[1]);
  assert.equal(ht.maxAmsduBytes, numberIn(text, /Max AMSDU length: (\d+)/));
  assert.equal(ht.maxAmpduBytes, numberIn(text, /AMPDU length (\d+)/));
  assert.equal(vht.maxMpduBytes, numberIn(text, /Max MPDU length: (\d+)/));
  const mcsUnder = (title) => all(text.split(title)[1].split("\n").slice(1, 9).join(), /MCS 0-(\d+)/g).map(Number);
  assert.deepEqual(vht.maxMcs, { rx: mcsUnder("VHT RX MCS set"), tx: mcsUnder("VHT TX MCS set") });
  assert.deepEqual(he.maxMcs.rx, mcsUnder("HE RX MCS and NSS set <= 80 MHz"));
  assert.deepEqual(he.maxMcs160Mhz.tx, mcsUnder("HE TX MCS and NSS set 160 MHz"));
  for (
    const [{ features }, name, words] of [
      [ht, "40mhz", "HT20/HT40"],
      [ht, "short-gi-40mhz", "RX HT40 SGI"],
      [ht, "greenfield", "RX Greenfield"],
      [vht, "80+80mhz", "160 MHz, 80+80 MHz"],
      [vht, "short-gi-80mhz", "short GI (80 MHz)"],
      [he, "ldpc", "LDPC Coding in Payload"],
      [he, "om-control", "OM Control"],
    ]
  ) assert.equal(features.includes(name), text.includes(words), name);
});

test("a radio has the ciphers, modes, features and limits that iw shows", async () => {
  const listed = await wifi.radios();
  const radio = listed.find(({ name }) => name === phy);
  const shown = iw(`phy ${phy} info`);
  assert.deepEqual(listed.map(({ name }) => name).sort(), all(iw("phy"), /^Wiphy (.*)/gm).sort());
  assert.deepEqual(await wifi.radio(radio.index), radio);
  const ciphers = all(shown, /\* (\S+) \(00-0f-ac:\d+\)/g);
  const bare = (name) => name.toLowerCase().replace(/^bip-|-128|-/g, "");
  assert.deepEqual(radio.ciphers.map(bare), ciphers.map(bare));
  const modes = shown.match(/Supported interface modes:\n((?:\t\t.*\n)+)/)[1].toLowerCase();
  assert.deepEqual(radio.modes.map(iwMode), all(modes, /\* (.*)/g).map((m) => m.replace(/outside.*/, "ocb")));
  assert.deepEqual(
    radio.combinations.flatMap((each) => [...each.limits.map(({ max }) => max), each.maxInterfaces, each.maxChannels]),
    all(shown, /(?:\}|total|#channels) <= (\d+)/g).map(Number),
  );
  const extended = all(shown, /\* \[ (\w+) \]/g).map((name) => name.toLowerCase().replaceAll("_", "-"));
  assert.ok(extended.length > 5);
  assert.deepEqual(extended.filter((name) => !radio.features.includes(name)), []);
  assert.equal(radio.features.includes("sae"), shown.includes("supports SAE"));
  assert.deepEqual(radio.limits, {
    scan: {
      maxSsids: numberIn(shown, /max # scan SSIDs: (\d+)/),
      maxElementBytes: numberIn(shown, /max scan IEs length: (\d+)/),
    },
  });
  assert.match((await failure(wifi.radio("nowhere"), NetlinkError)).message, /there is no radio "nowhere"/);
});

test("interfaces are added, listed and deleted", async () => {
  const added = await wifi.interfaces.add({ radio: phy, name: "extra", mode: "ap", mac: "02:00:00:00:77:01" });
  const shown = iw("dev extra info");
  assert.match(shown, /addr 02:00:00:00:77:01\s+type AP/);
  assert.deepEqual([added.index, `phy${added.radio}`, added.up], [numberIn(shown, /ifindex (\d+)/), phy, false]);
  const names = async (filter) => (await wifi.interfaces.list(filter).toArray()).map(({ name }) => name).sort();
  assert.deepEqual(await names(), all(iw("dev"), /Interface (\S+)/g).sort());
  assert.deepEqual(await names({ radio: phy }), ["extra", "wlan0"]);
  assert.deepEqual(await wifi.interfaces.list({ mode: "ap" }).toArray(), [added]);
  assert.match((await failure(wifi.interfaces.add(added), NetlinkError)).message, /name is taken/);
  await wifi.interfaces.delete(added);
  assert.doesNotMatch(iw("dev"), /extra/);
  assert.match((await failure(wifi.interfaces.delete("lo"), NetlinkError)).message, /not a Wi-Fi interface/);
});

test("power and power saving are set", async () => {
  await wifi.interfaces.set("wlan0", { up: true, powerSave: false, txPowerDbm: 7 });
  assert.match(iw("dev wlan0 get power_save"), /off/);
  await wifi.interfaces.set("wlan0", { powerSave: true });
  assert.match(iw("dev wlan0 get power_save"), /on/);
  assert.equal((await wifi.interfaces.get("wlan0")).powerSave, true);
  await wifi.interfaces.set("wlan0", { mode: "adhoc" });
  // The simulated radio reports a new power only once it is tuned again.
  const join = async (mhz) => {
    iw(`dev wlan0 ibss join cell ${mhz} fixed-freq 02:00:00:00:77:02`);
    await until(() => iw("dev wlan0 info").includes(`(${mhz} MHz)`), "the cell");
  };
  await join(2412);
  assert.match(iw("dev wlan0 info"), /txpower 7.00 dBm/);
  const { ssid, txPowerDbm } = await wifi.interfaces.get("wlan0");
  assert.deepEqual([ssid, txPowerDbm], ["cell", 7]);
  await wifi.interfaces.set("wlan0", { txPowerDbm: null });
  iw("dev wlan0 ibss leave");
  await join(2437);
  assert.match(iw("dev wlan0 info"), /txpower 20.00 dBm/);
});

test("an interface that is up becomes a monitor, on channels whose centres are worked out", async () => {
  for (
    const [frequencyMhz, widthMhz, centerMhz] of [[2462, 40, 2452], [5220, 80, 5210], [5560, 160, 5570], [
      5975,
      40,
      5965,
    ]]
  ) {
    await wifi.interfaces.set("wlan0", { mode: "monitor", channel: { frequencyMhz, widthMhz } });
    const expected = `type monitor[^]*\\(${frequencyMhz} MHz\\), width: ${widthMhz} MHz, center1: ${centerMhz} MHz`;
    assert.match(iw("dev wlan0 info"), new RegExp(expected));
    assert.deepEqual((await wifi.interfaces.get("wlan0")).channel, { frequencyMhz, widthMhz, centerMhz });
  }
  assert.ok(isUp("wlan0"));
  await wifi.interfaces.set("wlan0", { channel: { frequencyMhz: 2437 }, up: false });
  assert.ok(!isUp("wlan0"));
});

test("every kind of channel that iw tunes to is read, and set again from what was read", async () => {
  await wifi.interfaces.set("wlan0", { up: true });
  const shown = () => iw("dev wlan0 info").match(/channel .*/)[0];
  async function goesBack(words) {
    iw(`dev wlan0 set freq ${words}`);
    const [theirs, { channel }] = [shown(), await wifi.interfaces.get("wlan0")];
    iw("dev wlan0 set freq 2462");
    await wifi.interfaces.set("wlan0", { channel });
    assert.equal(shown(), theirs);
  }
  for (const words of ["2412 NOHT", "2412 HT20", "2437 HT40-", "2412 5MHz", "5180 10MHz"]) await goesBack(words);
  for (const words of ["5180 80+80 5210 5530", "5955 HT20", "5975 160 6025"]) await goesBack(words);

  await wifi.regulatory.set("JP");
  await goesBack("2484");
  for (const [frequencyMhz, width] of [[2412, /20 MHz,/], [2484, /20 MHz \(no HT\)/]]) {
    await wifi.interfaces.set("wlan0", { channel: { frequencyMhz } });
    assert.match(shown(), width);
  }

  await wifi.regulatory.set("US");
  // iw has no word for this width. Linux 6.12 refuses the channels at half a megahertz.
  const channel = { frequencyMhz: 903, widthMhz: 2, centerMhz: 903 };
  await wifi.interfaces.set("wlan0", { channel });
  assert.match(shown(), /903 MHz/);
  assert.deepEqual((await wifi.interfaces.get("wlan0")).channel, channel);
  await wifi.interfaces.set("wlan0", { channel: { frequencyMhz: 2437 }, up: false });
  await wifi.regulatory.set("DE");
});

test("a failure midway says what had changed, and what keeps the radio busy", async () => {
  await wifi.interfaces.add({ radio: phy, name: "other", mode: "station", mac: "02:00:00:00:77:03" });
  await wifi.interfaces.set("other", { up: true });
  const error = await failure(
    wifi.interfaces.set("wlan0", { up: true, channel: { frequencyMhz: 2412 } }),
    PartialError,
  );
  assert.deepEqual([error.applied, error.cause.code, isUp("wlan0")], [["up"], "EBUSY", true]);
  assert.match(error.message, /no other kind of interface/);
  const refusal = await failure(wifi.interfaces.set("other", { channel: { frequencyMhz: 2412 } }), NetlinkError);
  assert.match(refusal.message, /only a monitor/);
  await failure(wifi.interfaces.set("other", { mode: "wds" }), NetlinkError);
  assert.ok(isUp("other"));
});

test("bad input is refused before anything changes", async () => {
  for (
    const [change, message] of [
      [{ mode: "moniter" }, /mode has no value.*monitor/],
      [{ channel: { frequencyMhz: 2412, widthMhz: 80 } }, /channel.widthMhz cannot be 80/],
      [{ channel: { frequencyMhz: 5720, widthMhz: 160 } }, /channel.widthMhz cannot be 160/],
      [{ txPowerDbm: "7" }, /txPowerDbm must be a number/],
    ]
  ) assert.match((await failure(wifi.interfaces.set("wlan1", { up: true, ...change }), PolicyError)).message, message);
  assert.ok(!isUp("wlan1"));
  await failure(wifi.regulatory.set("Germany"), PolicyError);
});

test("a country that the kernel does not know is rejected, and the earlier one is in force again", async () => {
  await wifi.regulatory.set("DE");
  const error = await failure(wifi.regulatory.set("QQ"), NetlinkError);
  assert.match(error.message, /did not take effect, and the domain is DE/);
  assert.match(iw("reg get"), /^global\ncountry DE/);
});

test.run();
