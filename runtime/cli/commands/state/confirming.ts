// What the commands that apply a file share: `--confirm`, `--detach`, and rolling back on a signal.

import process from "node:process";
import { NlwasmError } from "../../../base/errors.ts";
import { DETACH } from "../../../state/change/keeper/confirm.ts";
import { openState, type State, type TransactionOptions } from "../../../state/index.ts";
import type { Kind } from "../../../state/types.ts";
import { type Flags, handleOptionsOf, type NETNS_FLAG, numberOf, UsageError, type Values } from "../../command.ts";
import { STDIN } from "../../input.ts";
import { remark, warn, writeOrThrow } from "./remarks.ts";

export const CONFIRM_FLAGS = {
  confirm: { value: "SECONDS", help: "Roll back unless `yes` is typed within this time" },
  detach: { help: "With --confirm, return at once, and wait for `nlwasm state confirm` instead" },
} as const satisfies Flags;

/** Makes the changes in one transaction, and resolves to its steps. With none, it does not ask `confirm`. */
type Change = (options: TransactionOptions) => Promise<readonly unknown[]>;

const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;
const EXIT_DELAY_MS = 20;
const LONGEST_WAIT_S = 86_400;

/** What it takes to find the present login. A command that ends has no use for a copy of every route. */
export const LOGIN_KINDS: readonly Kind[] = ["links", "addresses"];

export function openSource(flags: Values<typeof NETNS_FLAG>, kinds = LOGIN_KINDS): Promise<State> {
  const onWarning = ({ message }: { message: string }) => warn(message);
  return openState({ sources: [{ name: "local", ...handleOptionsOf(flags), onWarning, kinds }] });
}

/** The time that `--confirm` gives, if it is there. */
export function secondsToConfirm(flags: Values<typeof CONFIRM_FLAGS>, file: string): number | undefined {
  const seconds = flags.confirm === undefined ? undefined : numberOf("--confirm", flags.confirm);
  if (seconds !== undefined && !(seconds > 0 && seconds <= LONGEST_WAIT_S)) {
    throw new UsageError(`--confirm must be more than 0 and at most ${LONGEST_WAIT_S} seconds`);
  }
  if (flags.detach && seconds === undefined) throw new UsageError("--detach needs --confirm SECONDS");
  if (seconds && !flags.detach && (file === "-" || file === STDIN)) {
    throw new UsageError("--confirm reads its answer from standard input, so the file cannot come from there");
  }
  return seconds;
}

/** Deno cannot give up a read of standard input, which would keep the process alive. */
export function exitingAfter(seconds: number | undefined): Disposable {
  return { [Symbol.dispose]: () => void (seconds && setTimeout(() => process.exit(), EXIT_DELAY_MS)) };
}

/** The handlers are never removed, so that a second signal cannot cut the rollback short. */
export function rollbackSignal(): AbortSignal {
  const stop = new AbortController();
  for (const name of SIGNALS) process.on(name, () => stop.abort(new Error(`rolled back on ${name}`)));
  return stop.signal;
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
async function changeAsking(change: Change, seconds: number, options: TransactionOptions): Promise<void> {
  const asking = { ...options, confirm: (signal: AbortSignal) => ask(seconds, signal) };
  try {
    await change({ ...asking, watchdog: true });
  } catch (error) {
    if (!(error instanceof NlwasmError) || error.code !== "NO_WATCHDOG") throw error;
    const reason = error.message.replace(/; nothing was changed$/, "");
    warn(`${reason}; if this command is killed or stopped, the changes will stay`);
    await change(asking);
  }
}

async function changeDetached(change: Change, seconds: number, options: TransactionOptions): Promise<void> {
  const steps = await change({ ...options, watchdog: true, confirm: () => DETACH as never });
  if (steps.length === 0) remark("There is nothing to confirm.");
  else remark(`These changes are rolled back in ${seconds} s, unless \`nlwasm state confirm\` keeps them.`);
}

export function changeIfConfirmed(seconds: number, isDetached: boolean, change: Change): Promise<void> {
  const options = { signal: rollbackSignal(), confirmTimeoutMs: Math.ceil(seconds * 1000) };
  return (isDetached ? changeDetached : changeAsking)(change, seconds, options);
}
