// `nlwasm firewall plan` and `nlwasm firewall apply`.

import { NlwasmError } from "../../../base/errors.ts";
import { toJson } from "../../../base/to-json.ts";
import type { PrintScope } from "../../../families/firewall/format/line.ts";
import { stepLines } from "../../../families/firewall/format/steps.ts";
import { firewallOn, openRuleset } from "../../../families/firewall/handle.ts";
import type { FirewallHandle, FirewallStep, Table } from "../../../families/firewall/index.ts";
import { runnerOn } from "../../../state/change/transaction.ts";
import { SOURCES_OF } from "../../../state/mirror/mirror.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, onlyOperand, type Values } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { changeIfConfirmed, CONFIRM_FLAGS, exitingAfter, openSource, secondsToConfirm } from "../state/confirming.ts";
import { writeOrThrow } from "../state/remarks.ts";
import { NO_CHANGES, SIGNS } from "../state/steps.ts";
import { withTables } from "./file.ts";
import { readScope, wantedScope } from "./scopes.ts";

const FLAGS = {
  iptables: { help: "Allow changing a table that iptables keeps" },
  json: { help: "Print the steps as JSON" },
  ...NETNS_FLAG,
} as const;
const APPLY_FLAGS = { ...CONFIRM_FLAGS, ...FLAGS } as const;

type Work = (fw: FirewallHandle, tables: Table[], textOf: (steps: readonly FirewallStep[]) => string) => Promise<void>;

/** `before` has a scope for each table. */
function stepsText(steps: readonly FirewallStep[], tables: readonly Table[], before: readonly PrintScope[]): string {
  const after = tables.map(wantedScope);
  return steps.flatMap((step) => {
    const at = tables.findIndex(({ family, name }) => family === step.family && name === step.table);
    return stepLines((step.action === "delete" ? before : after)[at]!, step)
      .map((line) => `${SIGNS[step.action]} ${line}\n`);
  }).join("") || NO_CHANGES;
}

function withFile(file: string, flags: Values<typeof FLAGS>, work: Work): Promise<void> {
  return withTables(file, async (tables) => {
    const ruleset = await openRuleset(handleOptionsOf(flags));
    await using fw = firewallOn(ruleset);
    const before = flags.json ? [] : await Promise.all(tables.map((table) => readScope(ruleset, table)));
    try {
      await work(fw, tables, (steps) => flags.json ? `${toJson(steps)}\n` : stepsText(steps, tables, before));
    } catch (error) {
      if (!(error instanceof NlwasmError) || error.code !== "IPTABLES") throw error;
      throw new Error(error.message.replace("{ iptables: true }", "--iptables"), { cause: error });
    }
  });
}

export const plan: Command<typeof FLAGS> = {
  usage: ["firewall plan FILE [OPTIONS]"],
  about: "Shows what `firewall apply` would change. FILE is JSON or YAML, or - for standard input.",
  flags: FLAGS,
  run: (flags, operands) =>
    withFile(onlyOperand(operands, "a JSON or YAML file"), flags, async (fw, tables, textOf) => {
      print(textOf(await fw.plan(tables, { iptables: flags.iptables })));
    }),
};

export const apply: Command<typeof APPLY_FLAGS> = {
  usage: ["firewall apply FILE [OPTIONS]"],
  about: "Makes each table of FILE what it declares, in one atomic change, and shows the steps. Other tables stay.",
  flags: APPLY_FLAGS,
  async run(flags, operands) {
    const file = onlyOperand(operands, "a JSON or YAML file");
    const seconds = secondsToConfirm(flags, file);
    const { iptables } = flags;
    using _ending = exitingAfter(seconds);
    await withFile(file, flags, async (fw, tables, textOf) => {
      if (seconds === undefined) return print(textOf(await fw.apply(tables, { iptables })));
      await using state = await openSource(flags);
      await changeIfConfirmed(seconds, flags.detach, (options) => {
        let steps: FirewallStep[] = [];
        // As `state apply`, it takes the namespace's turn, so that no keeper undoes it before it is confirmed.
        return runnerOn(SOURCES_OF.get(state)!)("converge", async ({ tx }) => {
          steps = await tx.firewall.apply(tables, { iptables });
          writeOrThrow(1, textOf(steps));
          return steps;
        }, { ...options, confirm: (signal) => steps.length === 0 || options.confirm!(signal) });
      });
    });
  },
};
