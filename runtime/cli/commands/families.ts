// `nlwasm families`: the generic families of the running kernel.

import { NlwasmError } from "../../base/errors.ts";
import type { Cell } from "../../base/text-table.ts";
import { toJson } from "../../base/to-json.ts";
import { quote, suggest } from "../../base/wording.ts";
import { type AttributeRule, findFamily, getPolicy, type KernelFamily, listFamilies } from "../../socket/directory.ts";
import { type Command, type Flags, handleOptionsOf, NETNS_FLAG, refuseOperands, UsageError } from "../command.ts";
import { printResults, type View } from "../output/results.ts";
import { print } from "../output/stdout.ts";
import { formatTable } from "../output/table.ts";

const FLAGS = {
  policy: { value: "OPERATION", help: "Show what the operation with this id accepts" },
  json: { help: "Print JSON" },
  ...NETNS_FLAG,
} as const satisfies Flags;

const FAMILY_VIEW: View<KernelFamily> = {
  columns: ["name", "id", "version", "operations", "groups"],
  rows: ({ name, id, version, operations, groups }) => [
    [name, id, version, operations.length, groups.map((group) => group.name).join(",")],
  ],
};

function printDetails({ operations, groups }: KernelFamily): void {
  const operationRows = operations.map((operation) => [
    operation.id,
    (["do", "dump"] as const).filter((way) => operation[way]).join(","),
    operation.hasPolicy ? "yes" : "no",
    operation.admin,
  ]);
  if (operations.length > 0) print(`\n${formatTable(["OPERATION", "CALLS", "POLICY", "ADMIN"], operationRows)}`);
  if (groups.length > 0) print(`\n${formatTable(["GROUP", "ID"], groups.map(({ name, id }) => [name, id]))}`);
}

function span(least: number | bigint | undefined, most: number | bigint | undefined): Cell {
  return least === undefined && most === undefined ? undefined : `${least ?? 0}..${most ?? ""}`;
}

function ruleRows(way: string, rules: readonly AttributeRule[], outer: readonly number[] = []): Cell[][] {
  return rules.flatMap((rule) => {
    const path = [...outer, rule.id];
    const repeated = rule.repeatsLevel === undefined
      ? undefined
      : outer.slice(0, outer.length - rule.repeatsLevel).join(".") || "the top level";
    const mask = rule.mask === undefined ? undefined : `0x${rule.mask.toString(16)}`;
    return [
      [way, path.join("."), rule.type, span(rule.min, rule.max), span(rule.minLength, rule.maxLength), mask, repeated],
      ...ruleRows(way, rule.attributes ?? [], path),
    ];
  });
}

function operationIdOf(text: string): number {
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) <= 255) return Number(text);
  throw new UsageError(`--policy takes an id from 0 to 255, as "nlwasm families NAME" lists them, not ${quote(text)}`);
}

export const command: Command<typeof FLAGS> = {
  usage: ["families [NAME [--policy OPERATION]] [OPTIONS]"],
  about: "Lists the running kernel's generic families, one family's operations and groups, or an operation's policy.",
  flags: FLAGS,
  async run(flags, [name, ...others]) {
    refuseOperands(others);
    const options = handleOptionsOf(flags);
    const operationId = flags.policy === undefined ? undefined : operationIdOf(flags.policy);
    if (name === undefined) {
      if (operationId !== undefined) throw new UsageError("--policy needs a family's name");
      return printResults(flags.json ? "json" : "table", [await listFamilies(options)], FAMILY_VIEW);
    }
    const family = await findFamily(name, options);
    if (family === undefined) {
      const names = (await listFamilies(options)).map((known) => known.name);
      throw new NlwasmError("ENOENT", `the kernel has no generic family ${quote(name)}${suggest(name, names)}`);
    }
    if (operationId === undefined) {
      await printResults(flags.json ? "json" : "table", [[family]], FAMILY_VIEW);
      if (!flags.json) printDetails(family);
      return;
    }
    const policy = await getPolicy(name, operationId, options);
    if (flags.json) return print(`${toJson(policy)}\n`);
    const rows = [...ruleRows("do", policy.do ?? []), ...ruleRows("dump", policy.dump ?? [])];
    if (rows.length === 0) return print(`The kernel shows no attributes for operation ${operationId}.\n`);
    print(formatTable(["CALL", "ATTRIBUTE", "TYPE", "RANGE", "LENGTH", "MASK", "REPEATS"], rows));
  },
};
