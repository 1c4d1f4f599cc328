// `nlwasm state plan` and `nlwasm state apply`.

import process from "node:process";
import { NlwasmError } from "../../../base/errors.ts";
import { DETACH } from "../../../state/change/keeper/confirm.ts";
import { type ApplyOptions, openState, type State, type Wanted } from "../../../state/index.ts";
import {
  type Command,
  handleOptionsOf,
  NETNS_FLAG,
  numberOf,
  onlyOperand,
  UsageError,
  type Values,
} from "../../command.ts";
import { STDIN } from "../../input.ts";
import { print } from "../../output/stdout.ts";
import { withWanted } from "./file.ts";
import { remark, writeOrThrow } from "./remarks.ts";
import { formatSteps } from "./steps.ts";

const FLAGS = { json: { help: "Print the steps as JSON" }, ...NETNS_FLAG } as const;
const APPLY_FLAGS = {
  confirm: { value: "SECONDS", help: "Roll back unless `yes` is typed within this time" },
  detach: { help: "With --confirm, return at once, and wait for `nlwasm state confirm` instead" },
  "require-undo": { help: "Refuse a step that could not be rolled back" },
  ...FLAGS,
} as const;
const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;
const EXIT_DELAY_MS = 20;
const LONGEST_WAIT_S = 86_400;

function openSource(flags: Values<typeof FLAGS>): Promise<State> {
  const onWarning = ({ message }: { message: string }) => remark(`nlwasm: warning: ${message}`);
  return openState({ sources: [{ name: "local", ...handleOptionsOf(flags), onWarning }] });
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

/** Without a watchdog, a person can still be asked; nothing can be detached. */
async function applyAsking(state: State, wanted: Wanted, seconds: number, options: ApplyOptions): Promise<void> {
  const asking = { ...options, confirm: (signal: AbortSignal) => ask(seconds, signal) };
  try {
    await state.apply(wanted, { ...asking, watchdog: true });
  } catch (error) {
    if (!(error instanceof NlwasmError) || error.code !== "NO_WATCHDOG") throw error;
    const reason = error.message.replace(/; nothing was changed$/, "");
    remark(`nlwasm: warning: ${reason}; if this command is killed or stopped, the changes will stay`);
    await state.apply(wanted, asking);
  }
}

async function applyDetached(state: State, wanted: Wanted, seconds: number, options: ApplyOptions): Promise<void> {
  const steps = await state.apply(wanted, { ...options, watchdog: true, confirm: () => DETACH as never });
  if (steps.length === 0) remark("There is nothing to confirm.");
  else remark(`These changes are rolled back in ${seconds} s, unless \`nlwasm state confirm\` keeps them.`);
}

export const plan: Command<typeof FLAGS> = {
  usage: ["state plan FILE [OPTIONS]"],
  about: "Shows what `state apply` would change. FILE is JSON or YAML, or - for standard input.",
  flags: FLAGS,
  async run(flags, operands) {
    await withWanted(onlyOperand(operands, "a JSON or YAML file"), async (wanted) => {
      await using state = await openSource(flags);
      print(formatSteps(await state.plan(wanted), flags.json));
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
    if (flags.detach && seconds === undefined) throw new UsageError("--detach needs --confirm SECONDS");
    if (seconds && !flags.detach && (file === "-" || file === STDIN)) {
      throw new UsageError("--confirm reads its answer from standard input, so the file cannot come from there");
    }
    // Deno cannot give up a read of standard input, which would keep the process alive.
    using _ending = { [Symbol.dispose]: () => void (seconds && setTimeout(() => process.exit(), EXIT_DELAY_MS)) };
    await withWanted(file, async (wanted) => {
      await using state = await openSource(flags);
      const stop = new AbortController();
      // The handlers are never removed, so that a second signal cannot cut the rollback short.
      for (const name of SIGNALS) process.on(name, () => stop.abort(new Error(`rolled back on ${name}`)));
      const options = { signal: stop.signal, requireUndo: flags["require-undo"] };
      if (seconds === undefined) return print(formatSteps(await state.apply(wanted, options), flags.json));
      await (flags.detach ? applyDetached : applyAsking)(state, wanted, seconds, {
        ...options,
        onApplied: (steps) => writeOrThrow(1, formatSteps(steps, flags.json)),
        confirmTimeoutMs: Math.ceil(seconds * 1000),
      });
    });
  },
};
