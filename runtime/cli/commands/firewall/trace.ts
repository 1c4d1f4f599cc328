// `nlwasm firewall trace`: a line for each step of a packet through the chains.

import { toJson } from "../../../base/to-json.ts";
import type { PrintScope } from "../../../families/firewall/format/line.ts";
import { nameWords, shownRule } from "../../../families/firewall/format/steps.ts";
import { firewallOn, openRuleset } from "../../../families/firewall/handle.ts";
import type { TableName, TraceEvent } from "../../../families/firewall/index.ts";
import type { Ruleset } from "../../../families/firewall/ruleset.ts";
import { describeTable } from "../../../families/firewall/table/model.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, refuseOperands } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { remark } from "../state/remarks.ts";
import { readScope } from "./scopes.ts";

const FLAGS = { json: { help: "Print each step as one line of JSON" }, ...NETNS_FLAG } as const;

type Step = Exclude<TraceEvent, { type: "overrun" }>;

function verdictWords(verdict: Step["verdict"]): string {
  if (typeof verdict !== "object") return String(verdict);
  return Object.entries(verdict).map(([word, chain]) => `${word} ${nameWords(chain)}`).join("");
}

class TracePrinter {
  readonly #ruleset: Ruleset;
  readonly #scopes = new Map<string, PrintScope>();
  #generation: number | undefined;
  /** The last line about a packet, which is printed again only when the packet is another or has changed. */
  #packetLine = "";

  constructor(ruleset: Ruleset) {
    this.#ruleset = ruleset;
  }

  async #scopeOf(table: TableName): Promise<PrintScope> {
    const generation = await this.#ruleset.generation(this.#ruleset.client.binding.connection.call("tracing", {}));
    if (generation !== this.#generation) this.#scopes.clear();
    this.#generation = generation;
    const key = describeTable(table);
    if (!this.#scopes.has(key)) this.#scopes.set(key, await readScope(this.#ruleset, table));
    return this.#scopes.get(key)!;
  }

  async #outcome({ type, family, table, handle, rule, verdict }: Step): Promise<string> {
    if (type !== "rule") return type === "policy" ? `policy ${verdictWords(verdict)}` : "end of chain";
    const words = rule
      ? shownRule(await this.#scopeOf({ family, name: table }), rule)
      : `with the handle ${handle}, since deleted`;
    return `rule ${words} => ${verdictWords(verdict)}`;
  }

  async textOf(step: Step): Promise<string> {
    const id = step.id.toString(16).padStart(8, "0");
    const fields = Object.entries(step.packet).map(([key, value]) => ` ${key}=${value}`);
    const packetLine = `${id} packet${fields.join("")}\n`;
    const heading = packetLine === this.#packetLine ? "" : this.#packetLine = packetLine;
    const place = `${step.family} ${nameWords(step.table)} ${nameWords(step.chain)}`;
    return `${heading}${id} ${place}: ${await this.#outcome(step)}\n`;
  }
}

export const command: Command<typeof FLAGS> = {
  usage: ["firewall trace [OPTIONS]"],
  about: "Prints the way of each packet that a rule with `trace: true` has marked, until it is interrupted.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    const ruleset = await openRuleset(handleOptionsOf(flags));
    await using fw = firewallOn(ruleset);
    const printer = new TracePrinter(ruleset);
    const events = await fw.trace();
    if (!flags.json) remark("Waiting for packets that meet a rule with `trace: true`, or `meta nftrace set 1` in nft.");
    for await (const event of events) {
      if (flags.json) print(`${toJson(event)}\n`);
      else print(event.type === "overrun" ? "overrun: some steps were lost\n" : await printer.textOf(event));
    }
  },
};
