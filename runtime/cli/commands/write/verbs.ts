// `add`, `set`, `replace`, `delete` and `flush`, for any kind of object.

import { PolicyError } from "../../../base/errors.ts";
import { printScope } from "../../../families/firewall/format/rule.ts";
import type { IpFamily } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { Session } from "../../../model/session.ts";
import { transactionOn } from "../../../state/change/steps.ts";
import type { Transaction } from "../../../state/index.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, UsageError, type Values as FlagValues } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { FAMILY_FLAGS, familyOf } from "../network/list.ts";
import { changeIfConfirmed, CONFIRM_FLAGS, exitingAfter, openSource, secondsToConfirm } from "../state/confirming.ts";
import { findLogin, warnOfLogin } from "../state/login.ts";
import { warn, writeOrThrow } from "../state/remarks.ts";
import { formatGrouped } from "../state/show/grouped.ts";
import { formatSteps } from "../state/steps.ts";
import { completeWords, describeWords } from "./help.ts";
import { methodsOf, readerFor, type Verb, type WritableKind } from "./kind.ts";
import { preview } from "./preview.ts";
import { type Write, writesFor } from "./writes.ts";

const FLAGS = {
  "dry-run": { help: "Show what would be done, and change nothing" },
  json: { help: "With --dry-run or --confirm, print the steps as JSON" },
  ...CONFIRM_FLAGS,
  ...FAMILY_FLAGS,
  ...NETNS_FLAG,
} as const;
type Flags = FlagValues<typeof FLAGS>;

/** The methods of a transaction, with no undo. */
export function directlyOn(session: Session): Transaction {
  return transactionOn({ session, requireOpen() {}, call: async (_, method) => await method() });
}

interface Circumstances {
  /** What `-4` or `-6` chose. */
  readonly family?: IpFamily | undefined;
  /** The object that a `set` is about. */
  readonly present?: Values | undefined;
}

export function readWords(
  kind: WritableKind,
  verb: Verb,
  words: readonly string[],
  { family, present }: Circumstances = {},
): Values {
  if (words.length === 0) {
    throw new UsageError(`give words such as \`${kind.examples[verb]}\`${verb === "flush" ? ", or `all`" : ""}`);
  }
  const values = verb === "flush" && words.join(" ") === "all" ? {} : readerFor(kind, verb, words, present).readAll();
  if (family && (values.family ??= family) !== family) throw new UsageError("give only one family");
  kind.finish?.(values, verb);
  const required = verb === "flush" ? [] : kind.resource.fields.keysWhere(({ isRequired }) => isRequired);
  const missing = required.find((key) => values[key] === undefined);
  if (missing) throw new UsageError(`${missing} is required, as in \`${kind.examples[verb]}\``);
  return values;
}

export async function runWrites(kind: WritableKind, writes: readonly Write[], tx: Transaction): Promise<void> {
  for (const write of writes) await write.run(methodsOf(kind, tx));
}

async function run(kind: WritableKind, verb: Verb, flags: Flags, words: readonly string[]): Promise<void> {
  const [family, seconds] = [familyOf(flags), secondsToConfirm(flags, "")];
  if (family && !kind.resource.fields.rows.has("family")) throw new UsageError(`a ${kind.resource.type} has no family`);
  if (flags["dry-run"] && seconds) throw new UsageError("give only one of --dry-run and --confirm");
  const options = handleOptionsOf(flags);
  await using session = await Session.open({ ...options, onWarning: ({ message }) => warn(message) });
  const tx = directlyOn(session);
  const present = verb === "set" ? await kind.present?.(words, tx) : undefined;
  const given = readWords(kind, verb, words, { family, present });
  const writes = await writesFor(kind, verb, given, tx, present);
  if (!flags["dry-run"] && !seconds) return await runWrites(kind, writes, tx);

  using _ending = exitingAfter(seconds);
  const steps = await preview(kind, writes, session);
  const text = flags.json ? formatSteps(steps, true) : formatGrouped(steps, ({ family }) => printScope(family, []));
  await using state = await openSource(flags);
  const login = await findLogin(state, options);
  if (login) warnOfLogin(login, steps, seconds !== undefined);
  if (!seconds || steps.length === 0) return print(text);
  const work = (own: Transaction) => runWrites(kind, writes, own).then(() => (writeOrThrow(1, text), steps));
  await changeIfConfirmed(seconds, flags.detach, (settings) => state.transaction(work, settings));
}

/** `name` is as in "tc qdisc". */
export function verbCommand(name: string, kind: WritableKind, verb: Verb, summary: string): Command<typeof FLAGS> {
  return {
    usage: [`${name} ${verb} WORDS... [OPTIONS]`],
    get about() {
      return `${summary}, as in:\n  nlwasm ${name} ${verb} ${kind.examples[verb]}\n\n${describeWords(kind, verb)}`;
    },
    flags: FLAGS,
    complete: (words) => completeWords(kind, verb, words),
    run: (flags, words) =>
      run(kind, verb, flags, words).catch((error) =>
        Promise.reject(error instanceof PolicyError && error.attribute ? new UsageError(error.message) : error)
      ),
  };
}
