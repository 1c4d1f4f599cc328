// Reading and setting the regulatory domain.

import type { Nl80211Attrs, RegRuleAttrs } from "../../../../specs/generated/nl80211.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { Deadline } from "../../../base/deadline.ts";
import { quote } from "../../../base/wording.ts";
import { localRefusal } from "../../common/refusals.ts";
import { check, Invalid, type Parse, string } from "../../../base/input.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { findRadio, type RadioReference, radioReference, type WifiContext } from "../context.ts";
import type { RegulatoryDomain, RegulatoryRule } from "./types.ts";

/** The regulatory domain, which all namespaces share. */
export interface Regulatory {
  /** The machine's domain, or the one that a radio follows. */
  get(radio?: RadioReference, options?: CallOptions): Promise<RegulatoryDomain>;
  /** Takes a code such as `DE`, or `00` for the world. Resolves once it is in force, and rejects if it never is. */
  set(country: string, options?: CallOptions): Promise<RegulatoryDomain>;
}

/** The regulatory part of a Wi-Fi handle. */
export interface RegulatoryPart {
  readonly regulatory: Regulatory;
}

// No event tells of a request that was dropped. Five seconds outlast the 3.142 that the kernel waits for a domain.
const POLL_MS = 100;
const MOST_POLLS = 50;
const INTERSECTION = "98";

const countryCode: Parse<string> = (value) => {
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

function notInForce(attempt: string, inForce: string): Error {
  const why = inForce === INTERSECTION
    ? "the kernel combined it with the domain of an access point or a driver"
    : "check that regulatory.db (wireless-regdb) is installed and has this country";
  return localRefusal(attempt, "req-set-reg", "ENOENT", `it did not take effect, and the domain is ${inForce}: ${why}`);
}

export function regulatoryOn(context: WifiContext): RegulatoryPart {
  const { client } = context;
  return {
    regulatory: {
      async get(radio, options) {
        const attempt = "reading the regulatory domain";
        const deadline = new Deadline(attempt, callOptions(options), client.binding.timeoutMs);
        if (radio === undefined) return readDomain(await client.do(attempt, "get-reg", {}, deadline.remaining()));
        check(attempt, radio, radioReference, "radio");
        // Only the radio's own description says that it manages its domain; the reply to get-reg does not.
        const { wiphy, wiphySelfManagedReg = false } = await findRadio(context, attempt, radio, deadline.remaining());
        const domain = readDomain(await client.do(attempt, "get-reg", { wiphy }, deadline.remaining()));
        return { ...domain, selfManaged: wiphySelfManagedReg };
      },
      async set(country, options) {
        const regAlpha2 = check("setting the regulatory domain", country, countryCode, "country");
        const attempt = `setting the regulatory domain to ${regAlpha2}`;
        const deadline = new Deadline(attempt, callOptions(options), client.binding.timeoutMs);
        await client.do(attempt, "req-set-reg", { regAlpha2 }, deadline.remaining());
        deadline.outcome = "unknown";
        for (let polls = 0;; polls++) {
          const domain = readDomain(await deadline.race(client.do(attempt, "get-reg", {})));
          if (domain.country === regAlpha2) return domain;
          if (polls === MOST_POLLS) throw notInForce(attempt, domain.country);
          await deadline.race(new Promise((resolve) => setTimeout(resolve, POLL_MS)));
        }
      },
    },
  };
}
