// `nlwasm sar`.

import { openSar, type SarLimit } from "../../../families/sar/index.ts";
import { toJson } from "../../../base/to-json.ts";
import type { SarTarget } from "../../../families/sar/table.ts";
import { quote } from "../../../base/wording.ts";
import {
  type Command,
  type Commands,
  handleOptionsOf,
  NETNS_FLAG,
  numberOf,
  onlyOperand,
  UsageError,
} from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { warn } from "../state/remarks.ts";
import { tableOf } from "./views.ts";

const FLAGS = { json: { help: "Print JSON" }, ...NETNS_FLAG } as const;

function targetOf(text: string): SarTarget {
  if (/^\d+$/.test(text)) return { range: Number(text) };
  return text.endsWith("mhz") ? { frequencyMhz: numberOf("a frequency", text.slice(0, -3)) } : { band: text as never };
}

function limitOf(operand: string): SarLimit {
  const [target, power, extra] = operand.toLowerCase().split("=");
  if (!target || !power || extra !== undefined) throw new UsageError(`a limit is RANGE=DBM, not ${quote(operand)}`);
  return {
    ...targetOf(target),
    ...power === "unlimited" ? { unlimited: true } : { dbm: numberOf("a limit", power.replace(/dbm$/, "")) },
  };
}

const show: Command<typeof FLAGS> = {
  usage: ["sar show RADIO [OPTIONS]"],
  about: "Shows a radio's SAR ranges, and the channels that none covers. The kernel does not report the limits.",
  flags: FLAGS,
  async run(flags, operands) {
    const radio = onlyOperand(operands, "a radio, such as phy0");
    await using sar = await openSar(handleOptionsOf(flags));
    const [ranges, uncovered] = [await sar.ranges(radio), await sar.coverage(radio)];
    if (flags.json) return print(`${toJson({ ranges, uncovered })}\n`);
    print(tableOf(ranges));
    if (uncovered.length > 0) {
      print(`\nNot covered, in MHz: ${uncovered.map((channel) => channel.frequencyMhz).join(", ")}\n`);
    }
  },
};

const set: Command<typeof FLAGS> = {
  usage: ["sar set RADIO RANGE=DBM ... [OPTIONS]"],
  about:
    "Replaces a radio's whole table of limits, so every range must be named. RANGE is an index, a band such as 5ghz,\n" +
    "or a frequency such as 2437mhz. DBM is rounded down to a step of 0.25, or is `unlimited`.",
  flags: FLAGS,
  async run(flags, [radio, ...operands]) {
    if (radio === undefined || operands.length === 0) {
      throw new UsageError("give a radio, and a limit for each of its ranges");
    }
    const limits = operands.map(limitOf);
    await using sar = await openSar({ ...handleOptionsOf(flags), onWarning: ({ message }) => warn(message) });
    const table = await sar.set(radio, limits);
    print(flags.json ? `${toJson(table)}\n` : tableOf(table));
  },
};

export const commands: Commands = new Map<string, NonNullable<ReturnType<Commands["get"]>>>([
  ["show", ["A radio's ranges, and the channels outside them", () => Promise.resolve({ command: show })]],
  ["set", ["Replaces a radio's limits", () => Promise.resolve({ command: set })]],
  ["apply", ["Sets a profile from a file, and can keep it", () => import("./apply.ts")]],
]);
