// The information elements of a beacon or a probe response.

import { bytes as byteArray, check } from "../../../base/input.ts";
import { bit, fieldGet, genmask } from "../../../descriptor/bits.ts";
import { readEht } from "../radio/capabilities.ts";
import type { EhtCapabilities } from "../radio/types.ts";
import { ssidText, withoutUndefined } from "../values.ts";
import { type MultiLink, multiLinkOf, readMultiLink, readNeighbourReport } from "./multi-link.ts";
import { BodyReader, hexPairs, Malformed } from "./reader.ts";
import { readRsn, readWpa, type SecuritySuites } from "./rsn.ts";
import { readEhtOperation, readHeOperation, readHtOperation, readVhtOperation, widthMhzOf } from "./width.ts";

/** One information element, as it was sent. */
export interface RawElement {
  id: number;
  /** The element's name, such as `ssid` or `rsn`. It is absent for an element that nlwasm does not read. */
  name?: string;
  /** The bytes after the id and the length, which include an extension's id or a vendor's OUI. */
  data: Uint8Array;
  /** Whether the element is cut short or breaks its layout, in which case nothing was read from it. */
  malformed: boolean;
}

/** Where an access point says it is, and what it says is allowed there. */
export interface CountryElement {
  /** The country's ISO 3166 code in capitals, or `00`. */
  code: string;
  environment: "indoor" | "outdoor" | "any";
  channels: { first: number; count: number; maxTxPowerDbm: number }[];
}

/** What a network's information elements say. Where one is repeated, the first that is well formed counts. */
export interface Elements {
  /** The name as UTF-8, with U+FFFD for invalid bytes. It is empty if hidden, and may hold control characters. */
  ssid: string;
  ssidBytes: Uint8Array;
  /** Whether the SSID is absent, empty or all zeros, and there is no `meshId` either. */
  hidden: boolean;
  /** The name of an 802.11s mesh, which has no SSID. It is read as `ssid` is. */
  meshId?: string;
  /** The legacy (802.11a, b and g) rates, in rising order. */
  ratesMbps: number[];
  /** The legacy rates that every station must support. */
  basicRatesMbps: number[];
  /** The primary channel's number. */
  channel?: number;
  /** The channel's width, where 80+80 MHz counts as 160. */
  widthMhz: number;
  /** The Wi-Fi generation: 4 for HT, 5 for VHT, 6 for HE and 7 for EHT. It is absent for anything older. */
  generation?: number;
  /** What a Wi-Fi 7 network can do, with its highest rates for each width. */
  eht?: EhtCapabilities;
  /** Present if the network is one of an access point's several links. */
  mlo?: MultiLink;
  country?: CountryElement;
  rsn?: SecuritySuites;
  /** What WPA3's compatibility mode offers to the stations that understand it. */
  rsnOverrides?: SecuritySuites[];
  wpa?: SecuritySuites;
  /** The OWE network that an open network is paired with, or the other way round. */
  oweTransition?: { bssid: string; ssid: string; ssidBytes: Uint8Array };
  /** Every element, in order. */
  all: RawElement[];
}

export const MOST_SSID_BYTES = 32;

const VENDOR = 221;
const EXTENSION = 255;
const RATE_HALF_MBPS = genmask(6, 0);
const RATE_IS_BASIC = bit(7);
/** From here up a basic "rate" stands for a feature that stations must have, such as HT. */
const FIRST_MEMBERSHIP_SELECTOR = 121;
/** From here up a country's triplet names an operating class. */
const FIRST_OPERATING_TRIPLET = 201;

function readSsid(body: BodyReader, length = body.left): Uint8Array {
  if (length > MOST_SSID_BYTES) throw new Malformed();
  return body.bytes(length);
}

function readCountry(body: BodyReader): CountryElement {
  const code = String.fromCharCode(...body.bytes(2));
  if (!/^([a-z]{2}|00)$/i.test(code)) throw new Malformed();
  const place = String.fromCharCode(body.u8());
  const channels: CountryElement["channels"] = [];
  while (body.left >= 3) {
    const [first, count, power] = [body.u8(), body.u8(), body.u8()];
    if (first < FIRST_OPERATING_TRIPLET) channels.push({ first, count, maxTxPowerDbm: Int8Array.of(power)[0]! });
  }
  const environment = place === "I" ? "indoor" : place === "O" ? "outdoor" : "any";
  return { code: code.toUpperCase(), environment, channels };
}

function readOweTransition(body: BodyReader): NonNullable<Elements["oweTransition"]> {
  const bssid = hexPairs(body.bytes(6), ":");
  const ssidBytes = readSsid(body, body.u8());
  return { bssid, ssid: ssidText(ssidBytes), ssidBytes };
}

function readHeCapabilities(body: BodyReader): { phy: Uint8Array } {
  return { phy: body.bytes(21).subarray(6, 17) };
}

function readEhtCapabilities(body: BodyReader): Record<"mac" | "phy" | "mcs", Uint8Array> {
  if (body.left < 14) throw new Malformed();
  return { mac: body.bytes(2), phy: body.bytes(9), mcs: body.bytes(body.left) };
}

const readRest = (body: BodyReader) => body.bytes(body.left);
const atLeast = (length: number) => (body: BodyReader) => body.bytes(length);

/** Each name's id, the bytes that its body begins with, and the reader of what follows them. */
const KINDS = {
  "ssid": [0, [], readSsid],
  "rates": [1, [], readRest],
  "ds-parameters": [3, [], (body: BodyReader) => body.u8()],
  "country": [7, [], readCountry],
  "ht-capabilities": [45, [], atLeast(26)],
  "rsn": [48, [], readRsn],
  "extended-rates": [50, [], readRest],
  "ht-operation": [61, [], readHtOperation],
  "wapi": [68, [], readRest],
  "multiple-bssid-index": [85, [], (body: BodyReader) => body.u8()],
  "mesh-id": [114, [], readSsid],
  "vht-capabilities": [191, [], atLeast(12)],
  "vht-operation": [192, [], readVhtOperation],
  "reduced-neighbor-report": [201, [], readNeighbourReport],
  "wpa": [VENDOR, [0x00, 0x50, 0xf2, 0x01], readWpa],
  "osen": [VENDOR, [0x50, 0x6f, 0x9a, 0x12], readRest],
  "owe-transition": [VENDOR, [0x50, 0x6f, 0x9a, 0x1c], readOweTransition],
  "rsn-override": [VENDOR, [0x50, 0x6f, 0x9a, 0x29], readRsn],
  "rsn-override-2": [VENDOR, [0x50, 0x6f, 0x9a, 0x2a], readRsn],
  "he-capabilities": [EXTENSION, [35], readHeCapabilities],
  "he-operation": [EXTENSION, [36], readHeOperation],
  "eht-operation": [EXTENSION, [106], readEhtOperation],
  "multi-link": [EXTENSION, [107], readMultiLink],
  "eht-capabilities": [EXTENSION, [108], readEhtCapabilities],
} as const;
const KIND_LIST = Object.entries(KINDS);

type Found = { [Name in keyof typeof KINDS]?: ReturnType<typeof KINDS[Name][2]> };

function readAll(bytes: Uint8Array): { all: RawElement[]; found: Found } {
  const all: RawElement[] = [];
  const found: Record<string, unknown> = {};
  for (let offset = 0; offset < bytes.length;) {
    const id = bytes[offset]!;
    const end = offset + 2 + (bytes[offset + 1] ?? 0);
    const data = bytes.subarray(offset + 2, end);
    const element: RawElement = { id, data, malformed: end > bytes.length };
    all.push(element);
    offset = end;

    const kind = KIND_LIST.find(([, [kindId, prefix]]) =>
      kindId === id && prefix.every((byte, at) => data[at] === byte)
    );
    if (!kind) continue;
    const [name, [, prefix, read]] = kind;
    element.name = name;
    if (element.malformed) continue;
    try {
      const value = read(new BodyReader(data.subarray(prefix.length)));
      found[name] ??= value;
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      element.malformed = true;
    }
  }
  return { all, found };
}

function ratesOf(found: Found): Pick<Elements, "ratesMbps" | "basicRatesMbps"> {
  const isBasic = (byte: number) => fieldGet(RATE_IS_BASIC, byte) === 1;
  const halves = (byte: number) => fieldGet(RATE_HALF_MBPS, byte);
  const rates = [...found.rates ?? [], ...found["extended-rates"] ?? []]
    .filter((byte) => halves(byte) > 0 && !(isBasic(byte) && halves(byte) >= FIRST_MEMBERSHIP_SELECTOR));
  const inMbps = (bytes: number[]) => [...new Set(bytes.map((byte) => halves(byte) / 2))].sort((a, b) => a - b);
  return { ratesMbps: inMbps(rates), basicRatesMbps: inMbps(rates.filter(isBasic)) };
}

function generationOf(found: Found): Elements["generation"] {
  if (found["eht-capabilities"] || found["eht-operation"]) return 7;
  if (found["he-capabilities"] || found["he-operation"]) return 6;
  if (found["vht-capabilities"] || found["vht-operation"]) return 5;
  return found["ht-capabilities"] || found["ht-operation"] ? 4 : undefined;
}

function ehtOf({ "eht-capabilities": eht, "he-capabilities": he }: Found): Elements["eht"] {
  return eht && he && readEht(eht.mac, eht.phy, eht.mcs, he.phy);
}

function mloOf({ "multi-link": own, "multiple-bssid-index": index }: Found, all: RawElement[]): Elements["mlo"] {
  if (!own) return undefined;
  // The neighbours may be spread over several reports.
  const reports = all.filter(({ name, malformed }) => name === "reduced-neighbor-report" && !malformed);
  return multiLinkOf(own, reports.flatMap(({ data }) => readNeighbourReport(new BodyReader(data))), index);
}

/** Reads a run of information elements. No content makes it throw: a malformed element is marked in `all`. */
export function parseElements(bytes: Uint8Array): Elements {
  // A copy, so that the result does not change with the caller's buffer.
  const { all, found } = readAll(new Uint8Array(check("reading information elements", bytes, byteArray)));
  const ssidBytes = found.ssid ?? new Uint8Array();
  const isNameless = ssidBytes.every((byte) => byte === 0);
  const meshId = found["mesh-id"] && ssidText(found["mesh-id"]);
  const { "ht-operation": ht, "vht-operation": vht, "he-operation": he, "eht-operation": eht } = found;
  const overrides = [found["rsn-override"], found["rsn-override-2"]].filter((suites) => suites !== undefined);
  return {
    ssid: isNameless ? "" : ssidText(ssidBytes),
    ssidBytes,
    hidden: isNameless && !meshId,
    ...ratesOf(found),
    widthMhz: widthMhzOf(ht, vht, he, eht),
    ...withoutUndefined({
      meshId,
      channel: he?.sixGhz?.primaryChannel ?? found["ds-parameters"] ?? ht?.primaryChannel,
      generation: generationOf(found),
      eht: ehtOf(found),
      mlo: mloOf(found, all),
      country: found.country,
      rsn: found.rsn,
      rsnOverrides: overrides.length > 0 ? overrides : undefined,
      wpa: found.wpa,
      oweTransition: found["owe-transition"],
    }),
    all,
  };
}
