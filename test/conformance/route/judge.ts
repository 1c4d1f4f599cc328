// Makes each set-up with `ip` and `bridge` in a new namespace, and has nlwasm make it again.
// In a set-up, `env NAME=VALUE` is a sysctl that each of its namespaces gets, and `sysctl NAME=VALUE` is under test.

import { batch, enterNewNamespace, writeSysctl } from "../system.ts";
import { causesOf, deleteAndUndo, verdictOf, wipeAndRestore } from "../verdict.ts";
import { addAll, listAll } from "./add-back.ts";
import { difference, observe } from "./observe.ts";

const assign = (setting: string) => writeSysctl(...setting.split("="));

/** Gives the first complaint, if any. Neighbouring lines for one tool share a process. */
function perform(lines: string[]): string | undefined {
  const groups = [];
  for (const line of lines) {
    const [, tool, rest] = /^(ip -\w|\w+) (.*)/.exec(line);
    if (groups.at(-1)?.tool !== tool) groups.push({ tool, lines: [] });
    groups.at(-1).lines.push(rest);
  }
  for (const { tool, lines } of groups) {
    try {
      const complaint = tool === "sysctl" || tool === "env" ? lines.forEach(assign) : batch(tool, lines).complaint;
      if (complaint) return complaint;
    } catch (error) {
      return error.message;
    }
  }
}

function startAfresh(lines: string[]): string | undefined {
  enterNewNamespace();
  writeSysctl("net.ipv6.conf.default.accept_dad", 0);
  writeSysctl("net.ipv6.conf.default.router_solicitations", 0);
  return perform(lines.filter((line) => line.startsWith("env ")));
}

const setUp = (lines: string[]) =>
  startAfresh(lines) ?? perform(["ip link set lo up", ...lines.filter((line) => !line.startsWith("env "))]);

const madeLinks = (before) =>
  [...before.keys()].filter((key) => key.startsWith("link ") && key !== "link lo").map((key) => key.slice(5));

function wipe(lines: string[], before) {
  const text = lines.join("\n");
  const tables = new Set(["main", ...Array.from(text.matchAll(/route add .*table (\d+)/g), (match) => match[1])]);
  const flushes = [...Array.from(tables, (table) => `route flush table ${table}`), "rule flush"];
  const links = madeLinks(before).map((name) => `link del ${name}`);
  batch("ip -force", [...links, "addr flush dev lo scope global", "nexthop flush", ...flushes]);
  if (text.includes("ip -M route")) batch("ip -M -force", ["route flush table main"]);
  if (/-6 rule|route add [a-z]+ \S*:/.test(text)) batch("ip -6 -force", flushes);
}

/** Each way resolves to the errors that it met, if any, or rejects with one. */
export const WAYS = {
  async add(lines: string[]) {
    const listed = await listAll(lines);
    startAfresh(lines);
    const errors = await addAll(listed);
    // What a new namespace has and the old one had lost is for the caller to delete.
    perform(lines.filter((line) => /^(ip (rule|route)|bridge vlan) del /.test(line)));
    return errors;
  },
  undo: (_lines: string[], before) => deleteAndUndo(madeLinks(before)),
  restore: (lines: string[], before) => wipeAndRestore(() => wipe(lines, before)),
};

export async function* judge(setUps, ways, card: string) {
  for (const { key, lines: written } of setUps) {
    const lines = written.map((line) => line.replace("type dummy", `type ${card}`));
    // A way that changed nothing leaves the namespace ready for the next.
    let before, complaint;
    for (const [way, roundTrip] of Object.entries(ways)) {
      if (!before) complaint ??= setUp(lines);
      if (complaint) {
        yield { key, way, result: "unmade", detail: complaint };
        continue;
      }
      let verdict;
      try {
        before ??= observe(lines);
        const errors = await roundTrip(lines, before).catch(causesOf) ?? [];
        verdict = verdictOf(errors, difference(before, observe(lines)));
      } catch (error) {
        verdict = verdictOf([error], "");
      }
      if (verdict.result !== "same") before = undefined;
      yield { key, way, ...verdict };
    }
  }
}
