// `nlwasm route get`.

import process from "node:process";
import { toJson } from "../../../../base/to-json.ts";
import { escapeControls } from "../../../../base/wording.ts";
import { type Link, openRoute } from "../../../../families/route/index.ts";
import { TABLES } from "../../../../families/route/names.ts";
import { LOOKUP_FIELDS } from "../../../../families/route/route/query.ts";
import { ip, ipText } from "../../../../model/addresses.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, UsageError } from "../../../command.ts";
import { LinkNames } from "../../../output/link-names.ts";
import { describeInLine } from "../../../output/results.ts";
import { print } from "../../../output/stdout.ts";
import { WordReader } from "../../write/words/reader.ts";
import { FAMILY_FLAGS, familyOf } from "../list.ts";
import { neighbourView, routeView, RULE_VIEW } from "../views.ts";
import type { Packet } from "./rules.ts";
import { type Trace, trace } from "./trace.ts";

const FLAGS = { json: { help: "Print the answer as JSON" }, ...FAMILY_FLAGS, ...NETNS_FLAG } as const;
const NOT_OF_A_PACKET = ["entry", "signal", "timeoutMs"];

function readPacket(words: readonly string[]): Packet {
  const reader = new WordReader(words);
  const rows = new Map([...LOOKUP_FIELDS.rows].filter(([key]) => !NOT_OF_A_PACKET.includes(key)));
  reader.operand = "to";
  reader.enter({ rows: rows.set("to", { parse: ipText }), target: () => reader.values });
  const { to, ...others } = reader.readAll();
  if (to === undefined) throw new UsageError("give the address that the packet goes to");
  const { family, address } = ip(to);
  return { ...others, family, to: address };
}

function vrfOf({ link, inputLink }: Packet, links: readonly Link[]): Packet["vrf"] {
  const own = links.find(({ name }) => name === (inputLink ?? link));
  const vrf = [own, links.find(({ index }) => index === own?.master)].find((each) => each?.kind === "vrf");
  return vrf && { name: vrf.name, table: (vrf.options as { table: number }).table };
}

function linesOf({ rule, table, route, path, neighbour, dropped }: Trace, to: string, names: LinkNames): string {
  const leaves = path &&
    [names.of(path.link), path.via && `via ${path.via}`, path.preferredSource && `from ${path.preferredSource}`];
  const unresolved = path && route?.type === "unicast" ? `${path.via ?? to} has no entry yet` : undefined;
  return Object.entries({
    rule: rule && describeInLine(rule, RULE_VIEW),
    table: table && TABLES.name(table),
    route: route && describeInLine(route, routeView(names)),
    link: leaves?.filter(Boolean).join(" "),
    neighbour: neighbour ? describeInLine(neighbour, neighbourView(names)) : unresolved,
    dropped,
  }).map(([label, text]) => text ? `${label.padEnd(11)}${escapeControls(String(text))}\n` : "").join("");
}

export const command: Command<typeof FLAGS> = {
  usage: ["route get ADDRESS [WORDS...] [OPTIONS]"],
  about: "Shows the rule, the table, the route and the neighbour that a packet would use, or why it would be\n" +
    "dropped, for which the exit status is 1. These words describe the packet, each followed by its value:\n" +
    "from, iif, oif, mark, uid, tos, ipproto, sport and dport.",
  flags: FLAGS,
  async run(flags, words) {
    const packet = readPacket(words);
    if ((familyOf(flags) ?? packet.family) !== packet.family) throw new UsageError("the address is of another family");
    await using net = await openRoute(handleOptionsOf(flags));
    const links = await net.links.list().toArray();
    const found = await trace(net, { ...packet, vrf: vrfOf(packet, links) });
    print(flags.json ? `${toJson(found)}\n` : linesOf(found, packet.to, new LinkNames(links)));
    if (found.dropped) process.exitCode = 1;
  },
};
