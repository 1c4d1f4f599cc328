// cake: a shaper, flow isolation and queue management in one.

import { boolean, integer, oneOf, type Open, type Parse, u32 } from "../../../../base/input.ts";
import {
  alias,
  clearable,
  converted,
  named,
  plain,
  rest,
  toggle,
  type Values,
  withDefault,
} from "../../../../model/field.ts";
import { size, sizeBetween, U32_MAX, wholeMicroseconds } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind, type WriteContext } from "../../kind-definition.ts";
import { type Given, rateField } from "../option-fields.ts";

const DIFFSERV = ["diffserv3", "diffserv4", "diffserv8", "besteffort", "precedence"] as const;
const FLOW_MODES = [
  "flowblind",
  "srchost",
  "dsthost",
  "hosts",
  "flows",
  "dual-srchost",
  "dual-dsthost",
  "triple-isolate",
] as const;
const ACK_FILTERS = ["none", "filter", "aggressive"] as const;
const FRAMINGS = ["none", "atm", "ptm"] as const;

export interface CakeOptions {
  /** Absent for no limit. */
  bandwidth?: number;
  autorateIngress: boolean;
  /** When given, it may be a name of `tc`'s, such as `metro`. */
  rttUs: number;
  /** A twentieth of `rttUs`, unless given. */
  targetUs: number;
  diffserv: number | Open<typeof DIFFSERV[number]>;
  flowMode: number | Open<typeof FLOW_MODES[number]>;
  nat: boolean;
  wash: boolean;
  ingress: boolean;
  splitGso: boolean;
  ackFilter: number | Open<typeof ACK_FILTERS[number]>;
  /** Absent where the kernel chooses. */
  memoryLimit?: number;
  /** The bits of a packet's mark that choose its tin. */
  fwmark?: number;
  framing: number | Open<typeof FRAMINGS[number]>;
  /** Bytes added to each packet. When given, it may be a name of `tc`'s, such as `docsis`. */
  overhead: number;
  /** Lengths count the link's own header. It is true unless `overhead` is given. */
  raw: boolean;
  mpu: number;
  /** What other kinds call `raw`: attributes that have no field, in the terms of the spec. */
  rawAttributes?: Readonly<Record<string, unknown>>;
}

export type CakeInput = Given<CakeOptions, "bandwidth" | "rttUs" | "targetUs" | "memoryLimit" | "overhead" | "mpu">;

const RTTS_US: Readonly<Record<string, number>> = {
  datacentre: 100,
  lan: 1000,
  metro: 10_000,
  regional: 30_000,
  internet: 100_000,
  oceanic: 300_000,
  satellite: 1e6,
  interplanetary: 1e9,
};
const ENCAPSULATIONS: Readonly<Record<string, Partial<CakeOptions>>> = {
  "conservative": { overhead: 48, framing: "atm" },
  "ethernet": { overhead: 38, framing: "none", mpu: 84 },
  "docsis": { overhead: 18, framing: "none", mpu: 64 },
  "pppoa-vcmux": { overhead: 10, framing: "atm" },
  "pppoa-llc": { overhead: 14, framing: "atm" },
  "pppoe-vcmux": { overhead: 32, framing: "atm" },
  "pppoe-llcsnap": { overhead: 40, framing: "atm" },
  "bridged-vcmux": { overhead: 24, framing: "atm" },
  "bridged-llcsnap": { overhead: 32, framing: "atm" },
  "ipoa-vcmux": { overhead: 8, framing: "atm" },
  "ipoa-llcsnap": { overhead: 16, framing: "atm" },
  "pppoe-ptm": { overhead: 30, framing: "ptm" },
  "bridged-ptm": { overhead: 22, framing: "ptm" },
};

function presetOr<T>(presets: Readonly<Record<string, T>>, parse: Parse<T>): Parse<T> {
  const name = oneOf(Object.keys(presets));
  return (value) => typeof value === "string" && /^[a-z]/i.test(value) ? presets[name(value)]! : parse(value);
}

function choice(attribute: string, names: readonly string[]) {
  return named(attribute, Object.fromEntries(names.map((name, index) => [name, index])), names.length - 1);
}

const USUAL_RTT_US = 100_000;

/** What follows from the options that the user gave, for those that they did not. */
function implied({ overhead, raw, rttUs }: Values, { given }: WriteContext): Values {
  return {
    ...given.has("rttUs") && { targetUs: targetFor(rttUs) },
    ...given.has("raw") && raw !== false && { overhead: 0 },
    ...given.has("overhead") && { ...overhead as Values, raw: overhead === undefined },
  };
}

function targetFor(rttUs: unknown): number {
  return Math.max(1, Math.floor(Number(rttUs ?? USUAL_RTT_US) / 20));
}

// The kernel keeps what a change leaves out, so its defaults must be spelt out.
export const cake: AnyTcKind = tcKind<CakeOptions, Values>(() => ({
  bandwidth: withDefault(alias(rateField("baseRate64", 0, Infinity, 0), "rate"), 0),
  autorateIngress: withDefault(toggle("autorate"), false),
  rttUs: withDefault(plain("rtt", presetOr(RTTS_US, wholeMicroseconds(1, U32_MAX))), USUAL_RTT_US),
  targetUs: plain("target", wholeMicroseconds(1, U32_MAX)),
  diffserv: withDefault(choice("diffservMode", DIFFSERV), "diffserv3"),
  flowMode: withDefault(choice("flowMode", FLOW_MODES), "triple-isolate"),
  nat: toggle("nat"),
  wash: withDefault(toggle("wash"), false),
  ingress: withDefault(toggle("ingress"), false),
  splitGso: withDefault(toggle("splitGso"), true),
  ackFilter: withDefault(choice("ackFilter", ACK_FILTERS), "none"),
  memoryLimit: withDefault(alias(clearable("memory", size, 0), "memlimit"), null),
  fwmark: withDefault(clearable("fwmark", u32, 0), null),
  framing: withDefault(choice("atm", FRAMINGS), "none"),
  overhead: plain("overhead", presetOr(ENCAPSULATIONS, (value) => ({ overhead: integer(-64, 256)(value) }))),
  // The attribute's presence counts, though it holds a number.
  raw: { ...converted("raw", boolean, (raw) => raw ? 0 : undefined, () => true), unreported: false },
  mpu: withDefault(plain("mpu", sizeBetween(0, 256)), 0),
  rawAttributes: rest(),
}), (parsed, context, write) => {
  const values: Values = {
    targetUs: targetFor(parsed.rttUs),
    ...parsed,
    overhead: (parsed.overhead as Values | undefined)?.overhead ?? 0,
    ...Object.fromEntries(Object.entries(implied(parsed, context)).filter(([key]) => !context.given.has(key))),
  };
  values.raw ??= values.overhead === 0 && !(context.given.has("overhead") && parsed.overhead);
  // A kernel without connection tracking refuses the attribute, even when it says no.
  const isNatOff = !context.isChange || (parsed.nat === false && !context.given.has("nat"));
  return write({ ...values, nat: values.nat || (isNatOff ? undefined : false) });
});
