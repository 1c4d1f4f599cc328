// Gives a line of `ip`, `bridge` or `tc` to that tool in one new namespace, and to the writing commands in another.

import { PolicyError } from "nlwasm";
import { UsageError, usualSpelling } from "../../runtime/cli/command.ts";
import { WRITABLE } from "../../runtime/cli/commands/write/index.ts";
import { directlyOn, readWords, runWrites } from "../../runtime/cli/commands/write/verbs.ts";
import { writesFor } from "../../runtime/cli/commands/write/writes.ts";
import { Session } from "../../runtime/model/session.ts";
import * as route from "../conformance/route/observe.ts";
import { batch, enterNewNamespace, writeSysctl } from "../conformance/system.ts";
import * as tc from "../conformance/tc/observe.ts";

const LINE = /^(ip -\w|\w+) (.*)/;

function byTool(line: string) {
  const [, tool, rest] = LINE.exec(line);
  if (tool === "sysctl" || tool === "env") return writeSysctl(...rest.split("="));
  const { complaint } = batch(tool, [rest]);
  if (complaint) throw new Error(`${line}: ${complaint}`);
}

/** Resolves to the reason if the words are refused. */
export async function byWords(line: string) {
  const [, tool, rest] = LINE.exec(line);
  const [noun, spelt, ...words] = rest.split(" ");
  const name = tool === "ip -M" ? "mpls" : /^(tc|wg)$/.test(tool) ? `${tool} ${noun}` : usualSpelling(noun);
  const verb = usualSpelling(spelt);
  if (!WRITABLE[name] || !/^(add|set|replace|delete|flush)$/.test(verb) || tool === "bridge" && name === "link") {
    return "there is no such command";
  }
  const kind = await WRITABLE[name][0]();
  await using session = await Session.open({});
  const tx = directlyOn(session);
  try {
    const given = readWords(kind, verb, words, { family: tool === "ip -6" ? "ipv6" : undefined });
    await runWrites(kind, await writesFor(kind, verb, given, tx), tx);
  } catch (error) {
    if (error instanceof UsageError || error instanceof PolicyError) return error.message;
    throw new Error(`${line}: ${error.stack}`);
  }
}

function startAfresh() {
  enterNewNamespace();
  writeSysctl("net.ipv6.conf.default.accept_dad", 0);
  writeSysctl("net.ipv6.conf.default.router_solicitations", 0);
  // A link-local address would follow from a random MAC address.
  writeSysctl("net.ipv6.conf.default.addr_gen_mode", 1);
  batch("ip", ["link set lo up", "link add mark type ifb"]);
}

/** Random addresses would differ between the namespaces. */
const withoutRandom = (text: string) =>
  text.replace(/(?<=[". ])(?!0?[02]:0?0:0?0:|ff:ff:ff)[\da-f]{1,2}(:[\da-f]{1,2}){5}(?=[" ])/g, "MAC");

function view(lines: string[]) {
  if (!lines.some((line) => line.startsWith("tc "))) {
    return new Map(JSON.parse(withoutRandom(JSON.stringify([...route.observe(lines)]))));
  }
  batch("tc", [`qdisc add dev mark root ${tc.MARK_QDISC}`]);
  return tc.observe(["d0"])[0];
}

/** A line that is refused goes to its tool instead. */
export async function compareWords(lines: string[]) {
  startAfresh();
  try {
    lines.forEach(byTool);
  } catch (error) {
    return { unmade: error.message };
  }
  const expected = view(lines);
  startAfresh();
  const refusals = [];
  for (const line of lines) {
    const reason = /^(sysctl|env) /.test(line) ? byTool(line) : await byWords(line);
    if (reason) refusals.push(`${line}: ${reason}`), byTool(line);
  }
  return { refusals, difference: (expected instanceof Map ? route : tc).difference(expected, view(lines)) };
}
