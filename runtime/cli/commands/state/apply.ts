// `nlwasm state plan` and `nlwasm state apply`.

import process from "node:process";
import { type Command, NETNS_FLAG, onlyOperand } from "../../command.ts";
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
import { writeOrThrow } from "./remarks.ts";
import { formatSteps } from "./steps.ts";

const DRIFT_STATUS = 3;
const FLAGS = { ...OWNER_FLAGS, json: { help: "Print the steps as JSON" }, ...NETNS_FLAG } as const;
const PLAN_FLAGS = { check: { help: `Exit with ${DRIFT_STATUS} if there is any step` }, ...FLAGS } as const;
const APPLY_FLAGS = {
  ...CONFIRM_FLAGS,
  "require-undo": { help: "Refuse a step that could not be rolled back" },
  ...FLAGS,
} as const;

export const plan: Command<typeof PLAN_FLAGS> = {
  usage: ["state plan FILE [OPTIONS]"],
  about: "Shows what `state apply` would change. FILE is JSON or YAML, or - for standard input.",
  flags: PLAN_FLAGS,
  async run(flags, operands) {
    await withDeclared(onlyOperand(operands, "a JSON or YAML file"), flags, async (wanted) => {
      await using state = await openSource(flags);
      const steps = await state.plan(wanted, { adopt: flags.adopt });
      if (flags.check && steps.length > 0) process.exitCode = DRIFT_STATUS;
      print(formatSteps(steps, flags.json));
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
    using _ending = exitingAfter(seconds);
    await withDeclared(file, flags, async (wanted) => {
      await using state = await openSource(flags);
      const { adopt, "require-undo": requireUndo } = flags;
      if (seconds === undefined) {
        return print(
          formatSteps(await state.apply(wanted, { signal: rollbackSignal(), requireUndo, adopt }), flags.json),
        );
      }
      await changeIfConfirmed(seconds, flags.detach, (options) =>
        state.apply(wanted, {
          ...options,
          requireUndo,
          adopt,
          onApplied: (steps) => writeOrThrow(1, formatSteps(steps, flags.json)),
        }));
    });
  },
};
