// From the kernel's description of a wiphy to a Radio.

import type { BandAttrs, FrequencyAttrs, Nl80211Attrs, SupportedIftypes } from "../../../../specs/generated/nl80211.ts";
import { fieldGet, genmask } from "../../../descriptor/bits.ts";
import { macOfRadio } from "../context.ts";
import { rsnCipherName } from "../elements/rsn.ts";
import { inMhz } from "../values.ts";
import { readAntennas } from "./antennas.ts";
import { bitsSetIn, readEht, readHe, readHt, readVht } from "./capabilities.ts";
import { EXTENDED_FEATURES } from "./features.ts";
import type { BandName, Radio, RadioBand, RadioChannel } from "./types.ts";
import { readVendorIds } from "./vendor.ts";

const SUITE_OUI = genmask(31, 8);
const SUITE_TYPE = genmask(7, 0);

/** WAPI's cipher, which radios offer but no RSN element names. */
const SMS4 = 0x00147201;

const RESTRICTIONS = {
  noIr: "no-ir",
  radar: "radar",
  indoorOnly: "indoor-only",
  noHt40Minus: "no-ht40-minus",
  noHt40Plus: "no-ht40-plus",
  no10mhz: "no-10mhz",
  no20mhz: "no-20mhz",
  no80mhz: "no-80mhz",
  no160mhz: "no-160mhz",
  no320mhz: "no-320mhz",
  noHe: "no-he",
  noEht: "no-eht",
  no6ghzVlpClient: "no-6ghz-vlp-client",
  no6ghzAfcClient: "no-6ghz-afc-client",
} as const satisfies Partial<Record<keyof FrequencyAttrs, string>>;

function cipherName(suite: number): string {
  const oui = fieldGet(SUITE_OUI, suite).toString(16).padStart(6, "0").replace(/(..)(?!$)/g, "$1-");
  return suite === SMS4 ? "sms4" : rsnCipherName(oui, fieldGet(SUITE_TYPE, suite));
}

function modesOf(flags: SupportedIftypes = {}): string[] {
  return Object.keys(flags).filter((key) => key !== "$unknown")
    .map((key) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
}

/** Below 1 GHz, channels are numbered as in the United States. */
function channelNumber(mhz: number): number {
  if (mhz < 1000) return (mhz - 902) * 2;
  if (mhz === 2484) return 14;
  if (mhz < 2484) return (mhz - 2407) / 5;
  if (mhz < 5000) return (mhz - 4000) / 5;
  if (mhz < 5935) return (mhz - 5000) / 5;
  if (mhz === 5935) return 2;
  return mhz < 45000 ? (mhz - 5950) / 5 : (mhz - 56160) / 2160;
}

function readChannel(attrs: FrequencyAttrs): RadioChannel {
  const { freq = 0, offset = 0, maxTxPower, dfsState, dfsCacTime } = attrs;
  const frequencyMhz = inMhz(freq, offset);
  return {
    number: channelNumber(frequencyMhz),
    frequencyMhz,
    disabled: attrs.disabled ?? false,
    ...maxTxPower !== undefined && { maxTxPowerDbm: maxTxPower / 100 },
    restrictions: Object.entries(RESTRICTIONS).filter(([key]) => key in attrs).map(([, name]) => name),
    ...dfsState !== undefined && { dfs: { state: String(dfsState), ...dfsCacTime && { cacTimeMs: dfsCacTime } } },
  };
}

function readBand(attrs: BandAttrs): RadioBand {
  const band: BandName = attrs.band === "2ghz" ? "2.4ghz" : String(attrs.band);
  const eht = (attrs.iftypeData ?? []).flatMap((
    { iftypes, ehtCapMac: mac, ehtCapPhy: phy, ehtCapMcsSet: mcs, heCapPhy },
  ) => mac && phy && mcs && heCapPhy ? { modes: modesOf(iftypes), ...readEht(mac, phy, mcs, heCapPhy) } : []);
  return {
    band,
    channels: (attrs.freqs ?? []).map(readChannel),
    ratesMbps: (attrs.rates ?? []).map(({ rate = 0 }) => rate / 10),
    ...attrs.htCapa !== undefined && { ht: readHt(attrs.htCapa, attrs.htMcsSet, attrs.htAmpduFactor) },
    ...attrs.vhtCapa !== undefined && { vht: readVht(attrs.vhtCapa, attrs.vhtMcsSet) },
    he: (attrs.iftypeData ?? []).flatMap(({ iftypes, heCapMac, heCapPhy, heCapMcsSet }) =>
      heCapMac && heCapPhy ? { modes: modesOf(iftypes), ...readHe(heCapMac, heCapPhy, heCapMcsSet) } : []
    ),
    ...eht.length > 0 && { eht },
  };
}

function readLimits(attrs: Nl80211Attrs): Radio["limits"] {
  const scan = { maxSsids: attrs.maxNumScanSsids ?? 0, maxElementBytes: attrs.maxScanIeLen ?? 0 };
  // The limits of plans are reported even by a radio that has no scheduled scans.
  if (!attrs.supportedCommands?.includes("start-sched-scan")) return { scan };
  const scheduledScan = {
    maxSsids: attrs.maxNumSchedScanSsids ?? 0,
    maxElementBytes: attrs.maxSchedScanIeLen ?? 0,
    maxMatchSets: attrs.maxMatchSets ?? 0,
    maxPlans: attrs.maxNumSchedScanPlans ?? 0,
    maxIntervalS: attrs.maxScanPlanInterval ?? 0,
    maxIterations: attrs.maxScanPlanIterations ?? 0,
  };
  return { scan, scheduledScan };
}

export function readRadio(attrs: Nl80211Attrs): Radio {
  const antennas = readAntennas(attrs);
  return {
    index: attrs.wiphy!,
    name: attrs.wiphyName!,
    ...macOfRadio(attrs) && { mac: attrs.mac! },
    bands: (attrs.wiphyBands ?? []).map(readBand),
    ciphers: (attrs.cipherSuites ?? []).map(cipherName),
    modes: modesOf(attrs.supportedIftypes),
    combinations: (attrs.interfaceCombinations ?? []).map(({ limits = [], maxnum = 0, numChannels = 0 }) => ({
      limits: limits.map(({ types, max = 0 }) => ({ modes: modesOf(types), max })),
      maxInterfaces: maxnum,
      maxChannels: numChannels,
    })),
    features: [
      ...(attrs.featureFlags ?? []).map((flag) => typeof flag === "string" ? flag : `flag-0x${flag.toString(16)}`),
      ...bitsSetIn(attrs.extFeatures).map((index) => EXTENDED_FEATURES[index] ?? `extended-${index}`),
    ],
    ...antennas && { antennas },
    ...readVendorIds(attrs),
    limits: readLimits(attrs),
  };
}
