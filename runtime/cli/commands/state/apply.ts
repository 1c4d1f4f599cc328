// `nlwasm state plan` and `nlwasm state apply`.

import { writeSync } from "node:fs";
import process from "node:process";
import { openState } from "../../../state/index.ts";
import type { PlanStep } from "../../../state/change/plan/plan.ts";
import { toJson } from "../../../base/to-json.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, numberOf, onlyOperand, UsageError } from "../../command.ts";
import { STDIN } from "../../input.ts";
import { print } from "../../output/stdout.ts";
import { withWanted } from "./file.ts";

const FLAGS = { json: { help: "Print the steps as JSON" }, ...NETNS_FLAG } as const;
const APPLY_FLAGS = {
  confirm: { value: "SECONDS", help: "Roll back unless `yes` is typed within this time" },
  ...FLAGS,
} as const;
const SIGNS = { add: "+", delete: "-", set: "~", replace: "~" };
const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;
const EXIT_DELAY_MS = 20;
const LONGEST_WAIT_S = 86_400;

function words(object: object, showsFalse: boolean): string {
  return Object.entries(object)
    .filter(([key, value]) => key !== "protocol" && key !== "group" && (showsFalse || value !== false))
    .map(([key, value]) => `${key}=${typeof value === "string" && /^[\w.:/-]+$/.test(value) ? value : toJson(value)}`)
    .join(" ");
}

function difference(steps: readonly PlanStep[], isJson: boolean): string {
  if (isJson) return `${toJson(steps)}\n`;
  return steps.map((step) => {
    const before = "before" in step && step.before ? `  (was ${words(step.before, step.type === "link")})` : "";
    return `${SIGNS[step.action]} ${step.type} ${words(step.object, step.action !== "delete")}${before}\n`;
  }).join("") || "No changes.\n";
}

/** Throws on a closed pipe, where `print` would end the process before it has rolled back. */
function writeOrThrow(descriptor: number, text: string): void {
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code, name } = error as { code?: string; name?: string };
      if (code !== "EAGAIN" && name !== "WouldBlock") throw error;
      throw new Error("the output is not being read", { cause: error });
    }
  }
}

/** Asks whether to keep the changes. The end of input counts as no. */
function ask(seconds: number, signal: AbortSignal): Promise<boolean> {
  writeOrThrow(2, `Keep these changes? Type yes within ${seconds} s: `);
  return new Promise<boolean>((resolve) => {
    let typed = "";
    signal.addEventListener("abort", () => resolve(false));
    process.stdin.on("error", () => resolve(false)).on("end", () => resolve(false)).on("data", (chunk) => {
      typed += String(chunk);
      if (typed.includes("\n")) resolve(/^y(es)?$/i.test(typed.split("\n")[0]!.trim()));
    });
  }).finally(() => process.stdin.destroy());
}

export const plan: Command<typeof FLAGS> = {
  usage: ["state plan FILE [OPTIONS]"],
  about: "Shows what `state apply` would change. FILE is JSON or YAML, or - for standard input.",
  flags: FLAGS,
  async run(flags, operands) {
    await withWanted(onlyOperand(operands, "a JSON or YAML file"), async (wanted) => {
      await using state = await openState({ sources: [{ name: "local", ...handleOptionsOf(flags) }] });
      print(difference(await state.plan(wanted), flags.json));
    });
  },
};

export const apply: Command<typeof APPLY_FLAGS> = {
  usage: ["state apply FILE [OPTIONS]"],
  about: "Brings links, addresses, routes and rules to what FILE declares, wholly or not at all, and shows the steps.",
  flags: APPLY_FLAGS,
  async run(flags, operands) {
    const file = onlyOperand(operands, "a JSON or YAML file");
    const seconds = flags.confirm === undefined ? undefined : numberOf("--confirm", flags.confirm);
    if (seconds !== undefined && !(seconds > 0 && seconds <= LONGEST_WAIT_S)) {
      throw new UsageError(`--confirm must be more than 0 and at most ${LONGEST_WAIT_S} seconds`);
    }
    if (seconds && (file === "-" || file === STDIN)) {
      throw new UsageError("--confirm reads its answer from standard input, so the file cannot come from there");
    }
    // Deno cannot give up a read of standard input, which would keep the process alive.
    using _ending = { [Symbol.dispose]: () => void (seconds && setTimeout(() => process.exit(), EXIT_DELAY_MS)) };
    await withWanted(file, async (wanted) => {
      await using state = await openState({ sources: [{ name: "local", ...handleOptionsOf(flags) }] });
      const stop = new AbortController();
      // The handlers are never removed, so that a second signal cannot cut the rollback short.
      for (const name of SIGNALS) process.on(name, () => stop.abort(new Error(`rolled back on ${name}`)));
      const confirming = seconds === undefined ? {} : {
        onApplied: (steps: readonly PlanStep[]) => writeOrThrow(1, difference(steps, flags.json)),
        confirm: (signal: AbortSignal) => ask(seconds, signal),
        confirmTimeoutMs: Math.ceil(seconds * 1000),
      };
      const steps = await state.apply(wanted, { signal: stop.signal, ...confirming });
      if (seconds === undefined) print(difference(steps, flags.json));
    });
  },
};
