// `nlwasm state plan` and `nlwasm state apply`.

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
import { withWanted } from "./file.ts";
import { writeOrThrow } from "./remarks.ts";
import { formatSteps } from "./steps.ts";

const FLAGS = { json: { help: "Print the steps as JSON" }, ...NETNS_FLAG } as const;
const APPLY_FLAGS = {
  ...CONFIRM_FLAGS,
  "require-undo": { help: "Refuse a step that could not be rolled back" },
  ...FLAGS,
} as const;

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
    const seconds = secondsToConfirm(flags, file);
    using _ending = exitingAfter(seconds);
    await withWanted(file, async (wanted) => {
      await using state = await openSource(flags);
      const requireUndo = flags["require-undo"];
      if (seconds === undefined) {
        return print(formatSteps(await state.apply(wanted, { signal: rollbackSignal(), requireUndo }), flags.json));
      }
      await changeIfConfirmed(seconds, flags.detach, (options) =>
        state.apply(wanted, {
          ...options,
          requireUndo,
          onApplied: (steps) => writeOrThrow(1, formatSteps(steps, flags.json)),
        }));
    });
  },
};
