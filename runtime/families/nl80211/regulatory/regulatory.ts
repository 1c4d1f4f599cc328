// Reading and setting the regulatory domain.

import type { Nl80211Attrs, RegRuleAttrs } from "../../../../specs/generated/nl80211.ts";
import { check, Invalid, type Parse, string } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import { Call } from "../../../socket/call.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { unlessRefused } from "../../common/refusals.ts";
import { dump, findRadio, type RadioReference, type WifiContext } from "../context.ts";
import type { RegulatoryDomain, RegulatoryRule } from "./types.ts";

/** The regulatory domain, which all namespaces share. */
export interface Regulatory {
  /** Reads the machine's regulatory domain, or the one that a radio follows. */
  get(radio?: RadioReference, options?: CallOptions): Promise<RegulatoryDomain>;
  /** Sets the country, such as `DE`, or `00` for the world. Resolves once it is in force, or else rejects. */
  set(country: string, options?: CallOptions): Promise<RegulatoryDomain>;
}

/** The regulatory part of a Wi-Fi handle. */
export interface RegulatoryPart {
  readonly regulatory: Regulatory;
}

// `set` polls, as no event reports a dropped request. It does so for 5 s, since the kernel gives up after 3.142 s.
const POLL_MS = 100;
const MOST_POLLS = 50;
const INTERSECTION = "98";
const WORLD = "00";

/** The kernel makes the others, of two domains or of a driver's own, and takes no request for them. */
export function canBeSet(country: string): boolean {
  return /^([A-Z]{2}|00)$/.test(country);
}

export const countryCode: Parse<string> = (value) => {
  const text = string(value);
  if (/^([A-Za-z]{2}|00)$/.test(text)) return text.toUpperCase();
  throw new Invalid(`must be two letters, such as DE, or 00 for the world, not ${quote(text)}`);
};

function readRule(attrs: RegRuleAttrs): RegulatoryRule {
  const { freqRangeStart = 0, freqRangeEnd = 0, freqRangeMaxBw = 0, powerRuleMaxEirp = 0 } = attrs;
  return {
    startMhz: freqRangeStart / 1000,
    endMhz: freqRangeEnd / 1000,
    maxWidthMhz: freqRangeMaxBw / 1000,
    maxEirpDbm: powerRuleMaxEirp / 100,
    ...attrs.powerRuleMaxAntGain && { maxAntennaGainDbi: attrs.powerRuleMaxAntGain / 100 },
    ...attrs.dfsCacTime && { cacTimeMs: attrs.dfsCacTime },
    flags: (attrs.regRuleFlags ?? []).map(String),
  };
}

function readDomain({ regAlpha2, dfsRegion = "unset", regRules = [], wiphy }: Nl80211Attrs): RegulatoryDomain {
  return {
    country: regAlpha2!,
    dfsRegion: String(dfsRegion),
    rules: regRules.map(readRule),
    ...wiphy !== undefined && { radio: wiphy },
    selfManaged: false,
  };
}

function notInForce(call: Call, inForce: string): Error {
  const why = inForce === INTERSECTION
    ? "the kernel combined it with the domain of an access point or a driver"
    : "check that regulatory.db (wireless-regdb) is installed and has this country";
  return call.refusal("req-set-reg", "ENOENT", `it did not take effect, and the domain is ${inForce}: ${why}`);
}

/** Gives the domain that is in force once it is the wanted one, or once the kernel has given up. */
async function request({ client }: WifiContext, call: Call, regAlpha2: string): Promise<RegulatoryDomain> {
  await client.do(call, "req-set-reg", { regAlpha2 });
  for (let polls = 0;; polls++) {
    const domain = readDomain(await client.do(call, "get-reg", {}));
    if (domain.country === regAlpha2 || polls === MOST_POLLS) return domain;
    await call.deadline.race(new Promise((resolve) => setTimeout(resolve, POLL_MS)));
  }
}

export function regulatoryOn(context: WifiContext): RegulatoryPart {
  const { connection, client } = context;
  return {
    regulatory: {
      async get(radio, options) {
        const call = connection.call("reading the regulatory domain", options);
        if (radio === undefined) return readDomain(await client.do(call, "get-reg", {}));
        // Only the radio's own description says that it manages its domain; the reply to get-reg does not.
        const { wiphy, wiphySelfManagedReg = false } = await findRadio(context, call, radio);
        return { ...readDomain(await client.do(call, "get-reg", { wiphy })), selfManaged: wiphySelfManagedReg };
      },
      async set(country, options) {
        const regAlpha2 = check("setting the regulatory domain", country, countryCode, "country");
        const call = connection.call(`setting the regulatory domain to ${regAlpha2}`, options);
        // A dump begins with the machine's domain.
        const [before] = await unlessUnrecorded(unlessRefused(dump(context, call, "get-reg", {})), []) ?? [];
        const domain = await request(context, call, regAlpha2);
        if (domain.country === regAlpha2) return domain;
        // A country that the kernel does not know makes it fall back to the world's domain.
        const earlier = before?.regAlpha2 ?? WORLD;
        const isLost = domain.country === WORLD && earlier !== WORLD && canBeSet(earlier);
        const { country: inForce } = isLost ? await request(context, call.cleanup(), earlier) : domain;
        throw notInForce(call, inForce);
      },
    },
  };
}
