// `nlwasm state plan` and `nlwasm state apply`.

import process from "node:process";
import {
  type Command,
  handleOptionsOf,
  NETNS_FLAG,
  numberOf,
  onlyOperand,
  UsageError,
  type Values,
} from "../../command.ts";
import { print } from "../../output/stdout.ts";
import {
  changeIfConfirmed,
  CONFIRM_FLAGS,
  exitingAfter,
  openSource,
  rollbackSignal,
  secondsToConfirm,
} from "./confirming.ts";
import { OWNER_FLAGS, withDeclared } from "./declared.ts";
import { findLogin, warnBeforeApply, warnOfLogin } from "./login.ts";
import { writeOrThrow } from "./remarks.ts";
import { formatterFor } from "./show/formatter.ts";
import { watchFile } from "./watch.ts";

const DRIFT_STATUS = 3;
const LONGEST_INTERVAL_S = 86_400;
const FLAGS = { ...OWNER_FLAGS, json: { help: "Print the steps as JSON" }, ...NETNS_FLAG } as const;
const PLAN_FLAGS = { check: { help: `Exit with ${DRIFT_STATUS} if there is any step` }, ...FLAGS } as const;
const APPLY_FLAGS = {
  ...CONFIRM_FLAGS,
  "require-undo": { help: "Refuse a step that could not be rolled back" },
  watch: { help: "Stay, and repair the network whenever it drifts; SIGHUP reads FILE again" },
  interval: { value: "SECONDS", help: "With --watch, how often to check what has no events; 60 if left out" },
  ...FLAGS,
} as const;

function intervalMsOf({ watch, interval }: Values<typeof APPLY_FLAGS>): number | undefined {
  if (interval === undefined) return undefined;
  if (!watch) throw new UsageError("--interval needs --watch");
  const seconds = numberOf("--interval", interval);
  if (seconds > 0 && seconds <= LONGEST_INTERVAL_S) return Math.ceil(seconds * 1000);
  throw new UsageError(`--interval must be more than 0 and at most ${LONGEST_INTERVAL_S} seconds`);
}

export const plan: Command<typeof PLAN_FLAGS> = {
  usage: ["state plan FILE [OPTIONS]"],
  about: "Shows what `state apply` would change. FILE is JSON or YAML, or - for standard input.",
  flags: PLAN_FLAGS,
  async run(flags, operands) {
    await withDeclared(onlyOperand(operands, "a JSON or YAML file"), flags, async (wanted) => {
      await using state = await openSource(flags);
      const steps = await state.plan(wanted, { adopt: flags.adopt });
      if (flags.check && steps.length > 0) process.exitCode = DRIFT_STATUS;
      print((await formatterFor(wanted, flags))(steps));
      const login = steps.length > 0 && await findLogin(state, handleOptionsOf(flags));
      if (login) warnOfLogin(login, steps);
    });
  },
};

export const apply: Command<typeof APPLY_FLAGS> = {
  usage: ["state apply FILE [OPTIONS]"],
  about: "Brings the network to what FILE declares, wholly or not at all, and shows the steps.",
  flags: APPLY_FLAGS,
  async run(flags, operands) {
    const file = onlyOperand(operands, "a JSON or YAML file");
    const seconds = secondsToConfirm(flags, file);
    const [{ adopt, "require-undo": requireUndo }, intervalMs] = [flags, intervalMsOf(flags)];
    if (flags.watch && seconds !== undefined) {
      throw new UsageError("--watch cannot go with --confirm; try the file with --confirm first");
    }
    if (flags.watch) return await watchFile(file, flags, { adopt, requireUndo, intervalMs });
    using _ending = exitingAfter(seconds);
    await withDeclared(file, flags, async (wanted) => {
      await using state = await openSource(flags);
      const format = await formatterFor(wanted, flags);
      await warnBeforeApply(state, handleOptionsOf(flags), wanted, flags);
      if (seconds === undefined) {
        return print(
          format(await state.apply(wanted, { signal: rollbackSignal(), requireUndo, adopt })),
        );
      }
      await changeIfConfirmed(seconds, flags.detach, (options) =>
        state.apply(wanted, {
          ...options,
          requireUndo,
          adopt,
          onApplied: (steps) => writeOrThrow(1, format(steps)),
        }));
    });
  },
};
