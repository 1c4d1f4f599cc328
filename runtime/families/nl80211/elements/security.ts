// The ways to join a network, from what it advertises.

import type { Open } from "../../../base/input.ts";
import type { SecuritySuites } from "./rsn.ts";
import type { Elements } from "./elements.ts";

/** A way to join a network. `unknown` is protection that is malformed or not understood. More names may be added. */
export type Security = Open<
  | "open"
  | "owe"
  | "wep"
  | "wpa-psk"
  | "wpa-enterprise"
  | "wpa2-psk"
  | "wpa2-enterprise"
  | "wpa3-sae"
  | "wpa3-enterprise"
  | "unknown"
>;

const ORDER: readonly Security[] = [
  "owe",
  "wpa-psk",
  "wpa-enterprise",
  "wpa2-psk",
  "wpa2-enterprise",
  "wpa3-sae",
  "wpa3-enterprise",
  "unknown",
];

const RSN_ELEMENTS: ReadonlySet<string | undefined> = new Set(["rsn", "rsn-override", "rsn-override-2", "wpa"]);
const UNSUPPORTED_ELEMENTS: ReadonlySet<string | undefined> = new Set(["wapi", "osen"]);
/** Key management suites that are not a way to join: PASN protects ranging, and TDLS direct links. */
const NOT_FOR_JOINING: ReadonlySet<string> = new Set(["pasn", "tdls"]);

function rsnSecurity(suite: string, { managementProtection }: SecuritySuites): Security {
  if (suite === "owe") return "owe";
  if (suite.includes("sae")) return "wpa3-sae";
  if (suite.includes("psk")) return "wpa2-psk";
  if (/802\.1x-(sha|suite-b)/.test(suite) && managementProtection !== "none") return "wpa3-enterprise";
  return /802\.1x|fils/.test(suite) ? "wpa2-enterprise" : "unknown";
}

function wpaSecurity(suite: string): Security {
  return suite === "psk" ? "wpa-psk" : suite === "802.1x" ? "wpa-enterprise" : "unknown";
}

function offeredBy(
  suites: SecuritySuites | undefined,
  classify: (suite: string, suites: SecuritySuites) => Security,
): Security[] {
  if (!suites) return [];
  const ways = suites.keyManagement.filter((suite) => !NOT_FOR_JOINING.has(suite));
  return ways.length > 0 ? ways.map((suite) => classify(suite, suites)) : ["unknown"];
}

/** Lists at least one way to join. `privacy` is the Privacy bit of the network's capability field. */
export function securityOf({ rsn, rsnOverrides = [], wpa, all }: Elements, privacy: boolean): Security[] {
  const offered = new Set([
    ...offeredBy(wpa, wpaSecurity),
    ...[rsn, ...rsnOverrides].flatMap((suites) => offeredBy(suites, rsnSecurity)),
  ]);
  if (all.some(({ name, malformed }) => UNSUPPORTED_ELEMENTS.has(name) || malformed && RSN_ELEMENTS.has(name))) {
    offered.add("unknown");
  }
  if (offered.size > 0) return ORDER.filter((security) => offered.has(security));
  if (!privacy) return ["open"];
  // WEP is known only by the lack of an RSN element, which a last element with a false length may have swallowed.
  return [all.length === 0 || all.at(-1)!.malformed ? "unknown" : "wep"];
}
