// The RSN element, and the WPA element before it, which has the same layout under another OUI.

import { bit, fieldGet } from "../../../descriptor/bits.ts";
import { type BodyReader, hexPairs, Malformed } from "./reader.ts";

/** What an RSN or WPA element offers. A suite without a name is given as `00-0f-ac:99`. */
export interface SecuritySuites {
  /** The cipher for broadcast frames, such as `ccmp`, `tkip` or `gcmp-256`. */
  groupCipher: string;
  pairwiseCiphers: string[];
  /** The ways to authenticate, such as `psk`, `sae`, `802.1x` or `owe`. */
  keyManagement: string[];
  /** Whether management frames are protected (802.11w). */
  managementProtection: "none" | "optional" | "required";
  groupManagementCipher?: string;
}

type Names = Readonly<Record<number, string>>;

/** What the RSN and WPA elements differ in. */
interface Format {
  readonly oui: string;
  readonly defaultCipher: string;
  readonly keyManagement: Names;
}

const PROTECTION_REQUIRED = bit(6);
const PROTECTION_CAPABLE = bit(7);
const PMKID_BYTES = 16;

const CIPHERS: Names = {
  0: "use-group",
  1: "wep-40",
  2: "tkip",
  4: "ccmp",
  5: "wep-104",
  6: "bip-cmac",
  7: "no-group-traffic",
  8: "gcmp",
  9: "gcmp-256",
  10: "ccmp-256",
  11: "bip-gmac",
  12: "bip-gmac-256",
  13: "bip-cmac-256",
};

const WPA: Format = { oui: "00-50-f2", defaultCipher: "tkip", keyManagement: { 1: "802.1x", 2: "psk" } };
const RSN: Format = {
  oui: "00-0f-ac",
  defaultCipher: "ccmp",
  keyManagement: {
    1: "802.1x",
    2: "psk",
    3: "ft-802.1x",
    4: "ft-psk",
    5: "802.1x-sha256",
    6: "psk-sha256",
    7: "tdls",
    8: "sae",
    9: "ft-sae",
    11: "802.1x-suite-b",
    12: "802.1x-suite-b-192",
    13: "ft-802.1x-sha384",
    14: "fils-sha256",
    15: "fils-sha384",
    16: "ft-fils-sha256",
    17: "ft-fils-sha384",
    18: "owe",
    19: "ft-psk-sha384",
    20: "psk-sha384",
    21: "pasn",
    23: "802.1x-sha384",
    24: "sae-ext-key",
    25: "ft-sae-ext-key",
  },
};

function suiteName(oui: string, type: number, format: Format, names: Names): string {
  return (oui === format.oui ? names[type] : undefined) ?? `${oui}:${type}`;
}

export function rsnCipherName(oui: string, type: number): string {
  return suiteName(oui, type, RSN, CIPHERS);
}

function readSuite(body: BodyReader, format: Format, names: Names): string {
  return suiteName(hexPairs(body.bytes(3), "-"), body.u8(), format, names);
}

function readSuites(body: BodyReader, format: Format, names: Names): string[] {
  const suites: string[] = [];
  for (let count = body.uint(2); count > 0; count--) suites.push(readSuite(body, format, names));
  return suites;
}

/** The element may end after any whole field, and the rest then have their defaults. */
function readCommonFields(body: BodyReader, format: Format): SecuritySuites {
  if (body.uint(2) !== 1) throw new Malformed();
  return {
    groupCipher: body.left ? readSuite(body, format, CIPHERS) : format.defaultCipher,
    pairwiseCiphers: body.left ? readSuites(body, format, CIPHERS) : [format.defaultCipher],
    keyManagement: body.left ? readSuites(body, format, format.keyManagement) : ["802.1x"],
    managementProtection: "none",
  };
}

export function readWpa(body: BodyReader): SecuritySuites {
  return readCommonFields(body, WPA);
}

export function readRsn(body: BodyReader): SecuritySuites {
  const suites = readCommonFields(body, RSN);
  // Some access points end with one stray byte, which stations ignore.
  const capabilities = body.left >= 2 ? body.uint(2) : 0;
  if (fieldGet(PROTECTION_CAPABLE, capabilities)) suites.managementProtection = "optional";
  if (fieldGet(PROTECTION_REQUIRED, capabilities)) suites.managementProtection = "required";
  if (body.left >= 2) body.bytes(body.uint(2) * PMKID_BYTES);
  if (body.left >= 4) suites.groupManagementCipher = readSuite(body, RSN, CIPHERS);
  return suites;
}
