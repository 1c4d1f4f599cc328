// Information elements, crafted by the layouts of IEEE 802.11.

import fc from "fast-check";
import { PolicyError } from "../../runtime/base/errors.ts";
import { readBss } from "../../runtime/families/nl80211/scan/bss.ts";
import { parseElements } from "../../runtime/families/nl80211/elements/elements.ts";
import { securityOf } from "../../runtime/families/nl80211/elements/security.ts";
import { element, multiLink, neighbourReport, text, WIFI_7_AT_320_MHZ, zeros } from "../support/elements.ts";
import { assert, failure, test } from "../support/harness.ts";

const SEEDED = { seed: 80211, numRuns: 500 };
const parse = (...elements) => parseElements(Uint8Array.from(elements.flat()));
const security = (privacy, ...elements) => securityOf(parse(...elements), privacy);
const suites = (oui, types) => [types.length, 0, ...types.flatMap((type) => [...oui, type])];
const [IEEE, WPA, ALLIANCE] = [[0, 0x0f, 0xac], [0, 0x50, 0xf2], [0x50, 0x6f, 0x9a]];
const rsnBody = (
  keys,
  capabilities = 0,
) => [1, 0, ...IEEE, 4, ...suites(IEEE, [4]), ...suites(IEEE, keys), capabilities, 0];
const rsn = (keys, capabilities = 0) => element(48, rsnBody(keys, capabilities));
const wpa = (keys) => element(221, WPA, 1, 1, 0, WPA, 2, suites(WPA, [2]), suites(WPA, keys));
const NAME = element(0, text("net"));

test("an SSID keeps its bytes, whatever they are", () => {
  assert.equal(parse(element(0, text("\ufeffcafé\n"))).ssid, "\ufeffcafé\n");
  const { ssid, ssidBytes, hidden } = parse(element(0, 0xff, 0, 0x41));
  assert.deepEqual([ssid, [...ssidBytes], hidden], ["\ufffd\0A", [0xff, 0, 0x41], false]);
  for (const none of [[], element(0), element(0, zeros(5)), element(0, Array(33).fill(65))]) {
    assert.deepEqual([parse(none).ssid, parse(none).hidden], ["", true]);
  }
});

test("a mesh has its name, and is not hidden", () => {
  const { ssid, meshId, hidden } = parse(element(0), element(114, text("village")));
  assert.deepEqual([ssid, meshId, hidden], ["", "village", false]);
  assert.deepEqual([parse(NAME).meshId, parse(element(114, Array(33).fill(65))).meshId], [undefined, undefined]);
});

test("a Wi-Fi 7 network has its highest rates for each width", () => {
  const { eht, widthMhz } = parse(WIFI_7_AT_320_MHZ);
  assert.deepEqual(
    [widthMhz, eht.features, eht.maxMcs.rx, eht.maxMcs160Mhz.rx, eht.maxMcs320Mhz.tx],
    [320, ["320mhz"], [13, 13, 11, 11], [13, 13], [11]],
  );
});

test("an access point's other links come from every report, without those of its neighbours", () => {
  const [mac, one, two, foreign] = [0, 1, 2, 3].map((last) => `02:00:00:00:00:0${last}`);
  const reports = [
    neighbourReport(128, 36, one, 1),
    element(201, 0, 16, 81),
    element(201, 0, 13, 131, 5, zeros(13)),
    neighbourReport(200, 1, two, 2),
    neighbourReport(136, 2, foreign, 4, 3),
  ];
  assert.deepEqual(parse(...reports, multiLink(mac, 5)).mlo, {
    mac,
    linkId: 5,
    otherLinks: [{ id: 1, bssid: one, frequencyMhz: 5180 }, { id: 2, bssid: two }],
  });
  const sharingTheBeacon = parse(element(85, 3), ...reports, multiLink(mac, 5));
  assert.deepEqual(sharingTheBeacon.mlo.otherLinks, [{ id: 4, bssid: foreign, frequencyMhz: 5935 }]);
  for (const other of [[], element(255, 107, 2, 0, 1), element(255, 107, 0x10, 0, 7, zeros(7))]) {
    assert.equal(parse(...reports, other).mlo, undefined);
  }
});

test("rates leave out membership selectors, and a country its operating classes", () => {
  const { ratesMbps, basicRatesMbps, country } = parse(
    element(1, 0x82, 0x8b, 0x6c),
    element(50, 0x0c, 0xff, 0xfb),
    element(7, text("DEI"), 1, 13, 20, 201, 81, 0, 36, 4, 0xfe, 0),
  );
  assert.deepEqual([ratesMbps, basicRatesMbps], [[1, 5.5, 6, 54], [1, 5.5]]);
  const channels = [{ first: 1, count: 13, maxTxPowerDbm: 20 }, { first: 36, count: 4, maxTxPowerDbm: -2 }];
  assert.deepEqual(country, { code: "DE", environment: "indoor", channels });
});

test("channel, width and generation", () => {
  const ht = (parameters, segment2 = 0) => element(61, 36, parameters, segment2 << 5 & 0xff, segment2 >> 3, zeros(18));
  const vht = (...channel) => element(192, channel, 0, 0);
  const he6 = (width) => element(255, 36, 0, 0x80, 2, zeros(3), 9, 37, width, 39, 47, 6);
  const eht = (width) => element(255, 106, 1, zeros(4), width, 47, 31);
  for (
    const [elements, expected] of [
      [[element(3, 6)], [6, 20, undefined]],
      [[ht(1)], [36, 20, 4]],
      [[ht(5)], [36, 40, 4]],
      [[ht(7), vht(0, 0, 0)], [36, 40, 5]],
      [[ht(5), vht(1, 42, 0)], [36, 80, 5]],
      [[ht(5), vht(1, 42, 50)], [36, 160, 5]],
      [[ht(5), vht(1, 42, 155)], [36, 160, 5]],
      [[ht(5), vht(2, 50, 0)], [36, 160, 5]],
      [[ht(5, 50), vht(1, 42, 0)], [36, 160, 5]],
      [[ht(5), element(255, 36, 0, 0x40, 0, zeros(3), 1, 42, 0)], [36, 80, 6]],
      [[he6(3)], [37, 160, 6]],
      [[he6(2), element(255, 106, zeros(5))], [37, 80, 7]],
      [[he6(3), eht(4)], [37, 320, 7]],
      [[he6(1), eht(7)], [37, 40, 6]],
    ]
  ) {
    const { channel, widthMhz, generation } = parse(...elements);
    assert.deepEqual([channel, widthMhz, generation], expected, JSON.stringify(elements));
  }
});

test("security lists every way to join", () => {
  assert.deepEqual(security(false, NAME), ["open"]);
  for (
    const [elements, expected] of [
      [[], "wep"],
      [[wpa([2, 1])], "wpa-psk wpa-enterprise"],
      [[rsn([2, 4, 6]), wpa([2])], "wpa-psk wpa2-psk"],
      [[rsn([8, 2], 0x80)], "wpa2-psk wpa3-sae"],
      [[rsn([24, 21], 0xc0)], "wpa3-sae"],
      [[rsn([2]), element(221, ALLIANCE, 0x29, rsnBody([8], 0xc0))], "wpa2-psk wpa3-sae"],
      [[rsn([1, 3])], "wpa2-enterprise"],
      [[element(48, 1, 0)], "wpa2-enterprise"],
      [[rsn([1, 5], 0x80)], "wpa2-enterprise wpa3-enterprise"],
      [[rsn([12], 0xc0)], "wpa3-enterprise"],
      [[rsn([18], 0xc0)], "owe"],
      [[rsn([2, 99])], "wpa2-psk unknown"],
      [[rsn([])], "unknown"],
      [[element(68, 1, 0)], "unknown"],
      [[[42, 200], rsn([2])], "unknown"],
    ]
  ) assert.equal(security(true, NAME, ...elements).join(" "), expected, JSON.stringify(elements));
});

test("RSN's fields, and the open half of an OWE pair", () => {
  assert.deepEqual(parse(element(48, rsnBody([8, 99], 0xc0), 1, 0, zeros(16), IEEE, 6)).rsn, {
    groupCipher: "ccmp",
    pairwiseCiphers: ["ccmp"],
    keyManagement: ["sae", "00-0f-ac:99"],
    managementProtection: "required",
    groupManagementCipher: "bip-cmac",
  });
  const open = parse(NAME, element(221, ALLIANCE, 0x1c, 2, 0, 0, 0, 1, 0xab, 3, text("owe")));
  assert.deepEqual([open.oweTransition.bssid, open.oweTransition.ssid], ["02:00:00:00:01:ab", "owe"]);
  assert.deepEqual(securityOf(open, false), ["open"]);
});

test("no RSN element, however broken or cut, looks open or like WEP", () => {
  const isProtected = (...elements) =>
    [true, false].every((privacy) => security(privacy, NAME, ...elements).every((way) => !/open|wep/.test(way)));
  for (let length = 1; length < rsn([2]).length; length++) assert.ok(isProtected(rsn([2]).slice(0, length)));
  const tail = fc.array(fc.nat(255), { maxLength: 30 });
  const body = fc.tuple(fc.nat(20), tail).map(([kept, rest]) => [...rsnBody([2]).slice(0, kept), ...rest]);
  fc.assert(fc.property(body, (bytes) => isProtected(element(48, bytes))), SEEDED);
});

const anyElement = fc.tuple(
  fc.constantFrom([0], [1], [3], [7], [45], [48, 1, 0], [61], [192], [221, ...WPA, 1], [255, 36], [255, 106], [255], [
    9,
  ]),
  fc.array(fc.nat(255), { maxLength: 40, size: "max" }),
).map(([[id, ...prefix], body]) => element(id, prefix, body));

test("a malformed element spoils only itself", () => {
  let malformedCount = 0;
  fc.assert(
    fc.property(fc.array(anyElement), (elements) => {
      const whole = parse(...elements);
      assert.deepEqual(whole.all.map(({ id, data }) => element(id, [...data])), elements);
      const sound = elements.filter((one) => !parse(one).all[0].malformed);
      malformedCount += elements.length - sound.length;
      assert.deepEqual({ ...whole, all: [] }, { ...parse(...sound), all: [] });
    }),
    SEEDED,
  );
  assert.ok(malformedCount > 100);
});

test("any bytes are read to their end", async () => {
  fc.assert(
    fc.property(fc.array(anyElement), fc.array(fc.nat(255), { size: "medium" }), (elements, noise) => {
      const covered = parse(...elements, noise).all.reduce((sum, { data }) => sum + 2 + data.length, 0);
      // A last id without a length counts one too many.
      assert.ok([0, 1].includes(covered - elements.flat().length - noise.length));
    }),
    SEEDED,
  );
  assert.match((await failure(() => parseElements("00"), PolicyError)).message, /must be a Uint8Array/);
});

test("a result without a signal has none, and the privacy bit makes WEP", () => {
  const bss = readBss({ bss: { capability: 0x11, frequency: 2412, beaconIes: Uint8Array.from(NAME) } });
  assert.deepEqual([bss.ssid, bss.security, "signalDbm" in bss], ["net", ["wep"], false]);
});

test.run();
