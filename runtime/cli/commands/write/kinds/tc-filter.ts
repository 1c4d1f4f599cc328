// The everyday matches and actions of `tc filter`.

import { ACTION_KINDS } from "../../../../families/tc/action/kinds/registry.ts";
import type { Values } from "../../../../model/field.ts";
import type { Habits, Idiom, WordReader } from "../words/reader.ts";
import { listAt, objectAt } from "../words/vocabulary.ts";

const FLOWER_WORDS = {
  src_ip: "from",
  dst_ip: "to",
  ip_proto: "ipProtocol",
  src_port: "sourcePort",
  dst_port: "destinationPort",
  src_mac: "sourceMac",
  dst_mac: "destinationMac",
  vlan_id: "vlanId",
  vlan_prio: "vlanPriority",
};
/** With the one mask that a field of `match` stands for. */
const U32_WORDS = new Map<string, readonly [key: string, mask?: number]>([
  ["src", ["from"]],
  ["dst", ["to"]],
  ["protocol", ["ipProtocol", 0xff]],
  ["sport", ["sourcePort", 0xffff]],
  ["dport", ["destinationPort", 0xffff]],
]);

const matching = (key: string): Idiom => (reader, options) =>
  reader.set(objectAt(options, "match"), key, reader.takeGuess());

const u32Match: Idiom = (reader, options) => {
  if (reader.next?.startsWith("{")) return reader.set(options, "match", reader.takeGuess());
  const header = reader.takeOneOf(["ip", "ip6", "u32"]);
  if (header === "u32") {
    const [value, mask] = [reader.take(), reader.take()].map((word) => Number(word.replace(/^(0x)?/, "0x")));
    const offset = reader.takeAny("at") ? reader.takeGuess() : 0;
    return void listAt(options, "keys").push({ value, mask, offset });
  }
  reader.values.protocol ??= header === "ip" ? "ipv4" : "ipv6";
  const [key, mask] = U32_WORDS.get(reader.takeOneOf(U32_WORDS.keys()))!;
  matching(key)(reader, options);
  if (mask && Number(reader.take()) !== mask) reader.refuse(`takes only the mask 0x${mask.toString(16)} here`);
};

function enterAction(reader: WordReader, options: Values, action: Values): void {
  const { rows } = ACTION_KINDS.get(action.kind)!.fields;
  listAt(options, "actions").push(action);
  const conformExceed: Idiom = () => {
    const [exceed, conform] = reader.take().split("/").map((word) => word === "ok" ? "pass" : word);
    Object.assign(action, { exceed }, conform && { conform });
  };
  reader.enter({
    rows: new Map([...rows].filter(([key]) => key !== "kind")),
    idioms: rows.has("exceed") ? { "conform-exceed": conformExceed } : {},
    bare: ["operation", "verdict", "exceed"].filter((key) => rows.has(key)),
    isBrief: true,
    target: () => action,
  });
}

const action: Idiom = (reader, options) => {
  reader.takeAny("gact");
  const word = reader.takeOneOf([...ACTION_KINDS.keys() as Iterable<string>, "mirred", "ok"]);
  if (word !== "mirred") return enterAction(reader, options, { kind: word === "ok" ? "pass" : word });
  const direction = reader.takeOneOf(["egress", "ingress"]);
  enterAction(reader, options, { kind: reader.takeOneOf(["mirror", "redirect"]), direction });
};

export function filterHabits(kind: string): Habits {
  const skipping = (part: string): Idiom => (reader, options) => reader.set(options, "skip", part);
  const flower = Object.entries(FLOWER_WORDS).map(([word, key]) => [word, matching(key)]);
  return {
    idioms: {
      action,
      police: (reader, options) => enterAction(reader, options, { kind: "police" }),
      skip_hw: skipping("hardware"),
      skip_sw: skipping("software"),
      ...kind === "u32" && { match: u32Match },
      ...kind === "flower" && Object.fromEntries(flower),
    },
  };
}
