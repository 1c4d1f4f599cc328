// `nlwasm spec check`.

import type { HandleOptions } from "../../../socket/options.ts";
import { messageOf } from "../../../base/errors.ts";
import { checkOverlaid, type Problem } from "../../../spec/check/check.ts";
import { readFamily, readSpecText, type SpecInput } from "../../../spec/load/load.ts";
import { escapeControls } from "../../../base/wording.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, UsageError } from "../../command.ts";
import { print } from "../../output/stdout.ts";

const FLAGS = {
  overlay: { value: "FILE", repeats: true, help: "Lay this on each spec; may be repeated" },
  kernel: { help: "Also warn where a generic family differs from the running kernel's policy" },
  ...NETNS_FLAG,
} as const;

const WIDEST_EXCERPT = 120;

function format({ file, line, column, severity, message, excerpt }: Problem): string {
  const heading = escapeControls(`${file}${line > 0 ? `:${line}:${column}` : ""}: ${severity}: ${message}`);
  if (excerpt.trim() === "") return `${heading}\n`;
  const start = column > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
  const show = (end: number) => escapeControls(excerpt.slice(start, end).replaceAll("\t", " "));
  const margin = " ".repeat(String(line).length);
  return `${heading}\n  ${line} | ${show(start + WIDEST_EXCERPT)}\n  ${margin} | ${
    " ".repeat(show(column - 1).length)
  }^\n`;
}

/** A file may be a pipe, which gives its text only once. The check words a failure to read it. */
function readOnce(path: string): Promise<SpecInput> {
  return readSpecText(path).catch(() => path);
}

async function checkFile(
  path: string,
  overlays: readonly SpecInput[],
  kernel: boolean,
  place: HandleOptions,
): Promise<Problem[]> {
  const input = await readOnce(path);
  const problems = await checkOverlaid(input, overlays);
  if (!kernel || problems.some(({ severity }) => severity === "error")) return problems;
  const whole = { file: path, line: 0, column: 0, excerpt: "" };
  const family = await readFamily(input, overlays);
  if (family.level === "netlink-raw") {
    return [...problems, { ...whole, severity: "warning", message: "not compared: a raw family publishes no policy" }];
  }
  const { compareWithKernel } = await import("./kernel.ts");
  try {
    const differences = await compareWithKernel(family, place);
    return [...problems, ...differences.map((message): Problem => ({ ...whole, severity: "warning", message }))];
  } catch (error) {
    return [...problems, { ...whole, severity: "error", message: `cannot ask the kernel: ${messageOf(error)}` }];
  }
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

export const command: Command<typeof FLAGS> = {
  usage: ["spec check FILE... [--overlay FILE]... [--kernel [--netns NAME|PATH|PID]]"],
  about: "Shows every error and warning in YNL specs, each with its line. Warnings alone leave the exit status 0.",
  flags: FLAGS,
  async run(flags, files) {
    if (files.length === 0) throw new UsageError("give a spec's file");
    if (flags.netns !== undefined && !flags.kernel) throw new UsageError("--netns needs --kernel");
    const overlays = await Promise.all(flags.overlay.map(readOnce));
    const totals = { error: 0, warning: 0 };
    for (const file of files) {
      for (const problem of await checkFile(file, overlays, flags.kernel, handleOptionsOf(flags))) {
        totals[problem.severity]++;
        print(format(problem));
      }
    }
    const summary = `${count(totals.error, "error")} and ${count(totals.warning, "warning")} in ${
      count(files.length, "file")
    }`;
    if (totals.error > 0) throw new Error(summary);
    print(`${summary}\n`);
  },
};
