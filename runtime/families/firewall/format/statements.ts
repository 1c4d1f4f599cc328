// The expressions that do something to a packet, or with it.

import { REJECT, REJECT_REASONS } from "../rule/action.ts";
import { FLAGS as NAT_FLAGS } from "../rule/nat.ts";
import { registerAt } from "../rule/program.ts";
import { LEVELS } from "../rule/statements.ts";
import { paddedSize } from "../set/elements.ts";
import { type DataType, TYPES } from "../values/data-types.ts";
import { FAMILY_NUMBERS } from "../wire/messages.ts";
import type { Attributes } from "../wire/plain.ts";
import type { Line, Printer } from "./line.ts";
import { takeSearch } from "./operators.ts";
import { objectWord } from "./sets.ts";
import { STATEFUL, statefulWords } from "./stateful.ts";
import { cannot, duration, flagWords, identifier, joined, quoted } from "./words.ts";

const NAT_OPTIONS = {
  random: NAT_FLAGS.random,
  "fully-random": NAT_FLAGS.fullyRandom,
  persistent: NAT_FLAGS.persistent,
};
const LOG_FLAGS = { "tcp sequence": 1, "tcp options": 2, "ip options": 4, skuid: 8, ether: 32 };
const SET_CHANGES = ["add", "update", "delete"];
const PORT_KEYS = ["regProtoMin", "regProtoMax", "flags"];

function printLog(line: Line, { prefix, level, group, snaplen, qthreshold, flags }: Attributes): void {
  if (prefix?.includes("$")) cannot("has a $ in its prefix, which nft reads as a variable");
  line.say(joined(
    "log",
    prefix !== undefined && `prefix ${quoted(prefix)}`,
    group !== undefined && `group ${group}`,
    snaplen && `snaplen ${snaplen}`,
    qthreshold && `queue-threshold ${qthreshold}`,
    level !== undefined && LEVELS.name(level) !== "warn" && `level ${LEVELS.name(level)}`,
    ...flagWords(flags, LOG_FLAGS).map((flag) => `flags ${flag}`),
  ));
}

/** nft adds a check for TCP, or for a version of IP, to a rule that has none. */
function printReject(line: Line, { type, icmpCode }: Attributes): void {
  const { known } = line;
  if (type === REJECT.tcpReset) {
    return line.say(line.has("tcp") ? "reject with tcp reset" : cannot("resets what need not be TCP"));
  }
  const version = type === REJECT.icmpx ? "icmpx" : known.network;
  if (!version || version === "arp") cannot("has an ICMP code, in a rule for both versions of IP");
  const word = { icmpx: "icmpx", ipv4: "icmp", ipv6: "icmpv6" }[version];
  line.say(`reject with ${word} ${REJECT_REASONS[version].name(icmpCode)}`);
}

function takeEnds(line: Line, type: DataType, least: number | undefined, most = least): string[] {
  return least === undefined ? [] : [...new Set([least, most!])].map((register) => line.takeAs(register, type));
}

function takePorts(line: Line, { regProtoMin, regProtoMax }: Attributes): string {
  const ports = takeEnds(line, TYPES.port, regProtoMin, regProtoMax).join("-");
  if (ports && !line.known.protocols) cannot("changes a port, in a rule that matches no protocol");
  return ports && `:${ports}`;
}

function takeTarget(line: Line, type: DataType, data: Attributes): string {
  const { regAddrMin, regAddrMax = regAddrMin, regProtoMin, regProtoMax = regProtoMin } = data;
  const value = regAddrMin === undefined ? undefined : line.take(regAddrMin);
  if (value && "size" in value && value.size > type.size) {
    const portRegister = registerAt(paddedSize(type) / 4);
    if ([regAddrMin, regAddrMax, regProtoMin, regProtoMax].join() !== [1, 1, portRegister, portRegister].join()) {
      cannot("takes a range from a map");
    }
    return value.wordsAs([type, TYPES.port]);
  }
  if (value) line.put(regAddrMin, value);
  const addresses = takeEnds(line, type, regAddrMin, regAddrMax);
  const ports = takePorts(line, data);
  const isConstant = value && "constant" in value;
  const ends = isConstant && ports && type === TYPES.ipv6 ? addresses.map((address) => `[${address}]`) : addresses;
  return ends.join("-") + (value && !isConstant && ports ? " " : "") + ports;
}

function sayNat(line: Line, word: string, target: string, { flags }: Attributes): void {
  line.say(joined(word, target && `to ${target}`, flagWords(flags, NAT_OPTIONS).join(",")));
}

function printNat(line: Line, data: Attributes): void {
  const version = (["ip", "ip6"] as const).find((version) => FAMILY_NUMBERS[version] === data.family);
  const target = takeTarget(line, version === "ip6" ? TYPES.ipv6 : TYPES.ipv4, data);
  if (!target) cannot("has neither an address nor a port");
  sayNat(line, joined(data.type === 0 ? "snat" : "dnat", line.scope.family === "inet" && version), target, data);
}

function printSetChange(line: Line, data: Attributes): void {
  const { setName, op, sregKey, sregData, timeout } = data;
  if (typeof setName !== "string") cannot("is a meter");
  const { keyWords, setWords } = takeSearch(line, sregKey, setName);
  const { value } = line.scope.sets.get(setName)!;
  if (sregData !== undefined && (typeof value !== "object" || value.length > 1)) cannot("adds several values to a map");
  const mapped = sregData !== undefined && `: ${line.takeAs(sregData, value![0] as DataType)}`;
  const element = joined(keyWords, timeout && `timeout ${duration(timeout)}`, statefulWords(data), mapped);
  // The kernel sets the second flag by itself, for several expressions.
  flagWords(data.flags, { expressions: 2 });
  line.say(`${SET_CHANGES[op] ?? cannot(`has the operation ${op}`)} ${setWords()} { ${element} }`);
}

function printObjectUse(line: Line, { immType, immName, setSreg, setName }: Attributes): void {
  if (immName !== undefined) return line.say(`${objectWord(immType)} name ${quoted(immName)}`);
  const type = (typeof setName === "string" ? line.scope.definitions.get(setName) : setName)?.objType;
  const { keyWords, setWords } = takeSearch(line, setSreg, setName);
  line.say(`${objectWord(type)} name ${keyWords} map ${setWords()}`);
}

function stateful(name: string, keys: readonly string[]): Printer {
  return { keys, print: (line, data) => line.say(joined(name, STATEFUL[name]!(data))) };
}

export const STATEMENTS_BY_KIND: Readonly<Record<string, Printer>> = {
  counter: stateful("counter", ["packets", "bytes"]),
  quota: stateful("quota", ["bytes", "flags", "consumed"]),
  limit: stateful("limit", ["rate", "unit", "burst", "type", "flags"]),
  objref: { keys: ["immType", "immName", "setSreg", "setName"], print: printObjectUse },
  log: { keys: ["prefix", "level", "group", "snaplen", "qthreshold", "flags"], print: printLog },
  reject: { keys: ["type", "icmpCode"], print: printReject },
  nat: { keys: ["type", "family", "regAddrMin", "regAddrMax", ...PORT_KEYS], print: printNat },
  masq: { keys: PORT_KEYS, print: (line, data) => sayNat(line, "masquerade", takePorts(line, data), data) },
  redir: { keys: PORT_KEYS, print: (line, data) => sayNat(line, "redirect", takePorts(line, data), data) },
  dynset: {
    keys: ["setName", "op", "sregKey", "sregData", "timeout", "expr", "expressions", "flags"],
    print: printSetChange,
  },
  flow_offload: { keys: ["tableName"], print: (line, { tableName }) => line.say(`flow add @${identifier(tableName)}`) },
  notrack: { keys: [], print: (line) => line.say("notrack") },
};
