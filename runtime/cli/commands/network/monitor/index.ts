// `nlwasm monitor`: a line for each change.

import process from "node:process";
import { messageOf, NlwasmError } from "../../../../base/errors.ts";
import { toJson } from "../../../../base/to-json.ts";
import { escapeControls, quote, suggest } from "../../../../base/wording.ts";
import { firewallOn, openRuleset } from "../../../../families/firewall/handle.ts";
import { WATCH_TYPES } from "../../../../families/route/events.ts";
import { openRoute } from "../../../../families/route/index.ts";
import { openTc } from "../../../../families/tc/index.ts";
import type { HandleOptions } from "../../../../socket/options.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, UsageError, usualSpelling } from "../../../command.ts";
import { LinkNames } from "../../../output/link-names.ts";
import { print } from "../../../output/stdout.ts";
import { readScope } from "../../firewall/scopes.ts";
import { warn } from "../../state/remarks.ts";
import { firewallLine, networkLine, tcLine } from "./lines.ts";

const FLAGS = {
  json: { help: "Print each change as one line of JSON" },
  timestamps: { help: "Begin each line with the time, in UTC; JSON gets the key time" },
  ...NETNS_FLAG,
} as const;

const TC_TYPES = ["qdisc", "class", "filter"] as const;
const GROUPS = new Map<string, readonly string[]>([
  ["tc", TC_TYPES],
  ["all", [...WATCH_TYPES, ...TC_TYPES, "firewall"]],
]);
const WORDS = [...GROUPS.get("all")!, ...GROUPS.keys()];

interface Monitor {
  readonly options: HandleOptions;
  readonly types: ReadonlySet<string>;
  readonly isJson: boolean;
  names: LinkNames;
  show(change: object, line: () => string): void;
}

function typesNamed(word: string): readonly string[] {
  if (!WORDS.includes(usualSpelling(word))) {
    throw new UsageError(`cannot monitor ${quote(word)}${suggest(word, WORDS)}`);
  }
  return GROUPS.get(word) ?? [usualSpelling(word)];
}

async function followNetwork(monitor: Monitor, onListening: () => void): Promise<void> {
  const { options, types, isJson } = monitor;
  const watched = WATCH_TYPES.filter((type) => types.has(type) || (type === "link" && !isJson));
  if (watched.length === 0) return onListening();
  await using net = await openRoute(options);
  // For text, links are always watched, and from before they are listed, so that no new name is missed.
  await using changes = await net.watch(watched);
  const listNames = async () => void (monitor.names = new LinkNames(isJson ? [] : await net.links.list().toArray()));
  await listNames();
  onListening();
  for await (const change of changes) {
    if (change.type === "overrun") await listNames();
    if (change.type === "link") {
      monitor.names.learn(change.object);
      if (change.action === "delete") monitor.names.retire(change.object);
      if (!types.has("link")) continue;
    }
    monitor.show(change, () => networkLine(change, monitor.names));
  }
}

async function followTc(monitor: Monitor): Promise<void> {
  const types = TC_TYPES.filter((type) => monitor.types.has(type));
  if (types.length === 0) return;
  await using tc = await openTc(monitor.options);
  for await (const change of await tc.watch(types)) monitor.show(change, () => tcLine(change, monitor.names));
}

async function followFirewall(monitor: Monitor): Promise<void> {
  if (!monitor.types.has("firewall")) return;
  const ruleset = await openRuleset(monitor.options);
  await using firewall = firewallOn(ruleset);
  let known: { key: string; scope: Awaited<ReturnType<typeof readScope>> } | undefined;
  for await (const change of await firewall.watch()) {
    if (change.type === "rule" && change.object && !monitor.isJson) {
      const { family, table, commit } = change;
      const key = `${commit?.generation} ${family} ${table}`;
      if (known?.key !== key) known = { key, scope: await readScope(ruleset, { family, name: table }) };
    }
    // A rule of the firewall would otherwise have the type of a routing rule.
    const marked = change.type === "overrun" ? change : { type: "firewall", action: change.action, object: change };
    monitor.show(marked, () => firewallLine(change, known?.scope));
  }
}

export const command: Command<typeof FLAGS> = {
  usage: ["monitor [TYPE ...] [OPTIONS]"],
  about: `Prints changes as they happen, until it is interrupted. With no type, it watches these:\n${
    WATCH_TYPES.join(", ")
  }.\nThe others are ${TC_TYPES.join(", ")} (together, tc) and firewall. The word all stands for every type.`,
  flags: FLAGS,
  complete: () => WORDS,
  async run({ json, timestamps, ...flags }, operands) {
    const types = new Set(operands.length === 0 ? WATCH_TYPES : operands.flatMap(typesNamed));
    const show: Monitor["show"] = (change, line) => {
      const time = timestamps ? new Date().toISOString() : undefined;
      print(
        json
          ? `${toJson({ ...time && { time }, ...change })}\n`
          : `${time ? `${time} ` : ""}${escapeControls(line())}\n`,
      );
    };
    const monitor = { options: handleOptionsOf(flags), types, isJson: json, names: new LinkNames([]), show };
    // The firewall needs a privilege, and a kernel with nftables.
    const unlessImplied = (error: unknown) =>
      error instanceof NlwasmError && error.code !== "LOST" && !operands.includes("firewall")
        ? warn(`the firewall is left out: ${messageOf(error)}`)
        : Promise.reject(error);
    const listening = Promise.withResolvers<void>();
    await Promise.all([
      followNetwork(monitor, listening.resolve),
      listening.promise.then(() => Promise.all([followTc(monitor), followFirewall(monitor).catch(unlessImplied)])),
      // The other watches would keep the process alive.
    ]).catch((error) => (setTimeout(() => process.exit()), Promise.reject(error)));
  },
};
