// The fields of each group of settings.

import type { Bitset } from "../../../specs/generated/ethtool.ts";
import { integer, listOf, oneOf, string, u32 } from "../../base/input.ts";
import { FieldTable } from "../../model/field-table.ts";
import { alias, converted, type Field, named, plain, status, toggle, type Values } from "../../model/field.ts";

const UNKNOWN_SPEED = 0xffffffff;
const UNKNOWN_DUPLEX = 0xff;
const DUPLEXES = ["half", "full"] as const;
const PORTS = { "twisted-pair": 0, aui: 1, mii: 2, fibre: 3, bnc: 4, "direct-attach": 5, none: 0xef, other: 0xff };
const TCP_DATA_SPLIT_ENABLED = 2;

/** The kernel keeps connectors, pause and error correction in the same set of bits as these. */
const LINK_MODE = /^\d+base.*\/(Half|Full)$/;

/** The names of a verbose set's mask. */
export function listedBits(bitset: Bitset | undefined): string[] {
  return bitset?.bits?.bit?.flatMap(({ name }) => name || []) ?? [];
}

export function bitsThatAreOn(bitset: Bitset | undefined): string[] {
  return bitset?.bits?.bit?.flatMap(({ name, value }) => name && (bitset.nomask || value) ? name : []) ?? [];
}

function modes(attribute: string, namesIn: (bitset: Bitset) => string[]): Field {
  return { attribute, fromWire: (bitset: Bitset) => namesIn(bitset).filter((name) => LINK_MODE.test(name)) };
}

/** The mask is the supported modes, so that the other bits of the set stay. */
function advertising(wanted: readonly string[], _: unknown, { supported }: Values) {
  return { bits: { bit: (supported as string[]).map((name) => ({ name, value: wanted.includes(name) })) } };
}

function table(rows: () => Record<string, Field>): FieldTable<Values, Values> {
  return new FieldTable<Values, Values>(() => ({
    link: status({ attribute: "header.devIndex" }),
    name: status({ attribute: "header.devName" }),
    ...rows(),
  }));
}

const count = (attribute: string, ...aliases: string[]) => plain(attribute, u32, ...aliases);
const limit = (attribute: string) => status({ attribute });

/** Reads the replies of linkstate, linkmodes and linkinfo, merged into one. */
export const LINK_SETTINGS = table(() => ({
  // Some drivers say 0 for a speed that they do not know.
  speedMbps: { ...plain("speed", integer(1), "speed"), none: UNKNOWN_SPEED, isOmittedIfFalse: true },
  duplex: {
    ...converted("duplex", oneOf(DUPLEXES), (name) => DUPLEXES.indexOf(name), (raw: number) => DUPLEXES[raw]),
    none: UNKNOWN_DUPLEX,
  },
  autonegotiation: toggle("autoneg", "autoneg"),
  detected: status(toggle("link")),
  port: status(named("port", PORTS)),
  lanes: limit("lanes"),
  supported: status(modes("ours", listedBits)),
  advertised: alias({ ...modes("ours", bitsThatAreOn), parse: listOf(string), toWire: advertising }, "advertise"),
  peerAdvertised: status(modes("peer", bitsThatAreOn)),
}));

// The limit of a setting has its key with "Max" after it.
export const RINGS = table(() => ({
  rx: count("rx"),
  rxMax: limit("rxMax"),
  rxMini: count("rxMini"),
  rxMiniMax: limit("rxMiniMax"),
  rxJumbo: count("rxJumbo"),
  rxJumboMax: limit("rxJumboMax"),
  tx: count("tx"),
  txMax: limit("txMax"),
  rxBufferBytes: count("rxBufLen", "rx-buf-len"),
  completionEventBytes: count("cqeSize", "cqe-size"),
  txPush: toggle("txPush"),
  rxPush: toggle("rxPush"),
  txPushBufferBytes: count("txPushBufLen", "tx-push-buf-len"),
  txPushBufferBytesMax: limit("txPushBufLenMax"),
  tcpDataSplit: status({ attribute: "tcpDataSplit", fromWire: (raw: number) => raw === TCP_DATA_SPLIT_ENABLED }),
}));

export const CHANNELS = table(() =>
  Object.fromEntries(
    ["rx", "tx", "other", "combined"].flatMap((
      kind,
    ) => [[kind, count(`${kind}Count`)], [`${kind}Max`, limit(`${kind}Max`)]]),
  )
);

function thresholds(way: "rx" | "tx"): Record<string, Field> {
  return Object.fromEntries(["", "Irq", "Low", "High"].flatMap((when) => {
    const suffix = when && `-${when.toLowerCase()}`;
    return [
      [`${way}${when}Us`, count(`${way}Usecs${when}`, `${way}-usecs${suffix}`)],
      [`${way}${when}Frames`, count(`${way}MaxFrames${when}`, `${way}-frames${suffix}`)],
    ];
  }));
}

export const COALESCING = table(() => ({
  ...thresholds("rx"),
  ...thresholds("tx"),
  adaptiveRx: toggle("useAdaptiveRx"),
  adaptiveTx: toggle("useAdaptiveTx"),
  packetRateLow: count("pktRateLow", "pkt-rate-low"),
  packetRateHigh: count("pktRateHigh", "pkt-rate-high"),
  sampleIntervalS: count("rateSampleInterval"),
  statsBlockUs: count("statsBlockUsecs", "stats-block-usecs"),
  cqeModeRx: toggle("useCqeModeRx"),
  cqeModeTx: toggle("useCqeModeTx"),
  txAggregateBytes: count("txAggrMaxBytes", "tx-aggr-max-bytes"),
  txAggregateFrames: count("txAggrMaxFrames", "tx-aggr-max-frames"),
  txAggregateUs: count("txAggrTimeUsecs", "tx-aggr-time-usecs"),
}));

export const PAUSE = table(() => ({
  autonegotiation: toggle("autoneg", "autoneg"),
  rx: toggle("rx"),
  tx: toggle("tx"),
}));
