// `nlwasm state apply --watch`.

import type { KeepOptions, State, StateKeeper } from "../../../state/index.ts";
import { KINDS } from "../../../state/types.ts";
import { handleOptionsOf, type NETNS_FLAG, type Values } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { loadUntilStopped, modifiedAt } from "../../until-stopped.ts";
import { openSource } from "./confirming.ts";
import { type OWNER_FLAGS, withDeclared } from "./declared.ts";
import { warnBeforeApply } from "./login.ts";
import { warn } from "./remarks.ts";
import { type Formatter, formatterFor } from "./show/formatter.ts";

type WatchFlags = Values<typeof OWNER_FLAGS & typeof NETNS_FLAG> & { readonly json: boolean };

class KeptFile {
  readonly #file: string;
  readonly #flags: WatchFlags;
  readonly #options: KeepOptions;
  keeper: StateKeeper | undefined;
  #format!: Formatter;
  /** The file's time when it was last read, or last warned of. */
  #knownAt: number | undefined;

  constructor(file: string, flags: WatchFlags, options: KeepOptions) {
    this.#file = file;
    this.#flags = flags;
    this.#options = {
      ...options,
      onApplied: (steps) => (print(this.#format(steps)), this.#warnIfEdited()),
      onError: (error) => warn(`a repair failed, and will be tried again: ${error.message}`),
    };
  }

  /** Whoever edits the file and applies it by hand would otherwise see the edit undone with no word of why. */
  #warnIfEdited(): void {
    const now = modifiedAt(this.#file);
    if (now !== this.#knownAt) warn(`${this.#file} has changed, but its earlier contents are kept until SIGHUP`);
    this.#knownAt = now;
  }

  async load(state: State): Promise<void> {
    this.#knownAt = modifiedAt(this.#file);
    if (this.keeper && this.#knownAt === undefined) throw new Error(`${this.#file} is no file that can be read again`);
    await withDeclared(this.#file, this.#flags, async (wanted) => {
      await warnBeforeApply(state, handleOptionsOf(this.#flags), wanted, this.#flags);
      const earlier = this.#format;
      this.#format = await formatterFor(wanted, this.#flags);
      if (!this.keeper) return void (this.keeper = await state.keep(wanted, this.#options));
      await this.keeper.update(wanted).catch((error) => (this.#format = earlier, Promise.reject(error)));
    });
  }
}

/** Resolves after SIGINT or SIGTERM. */
export async function watchFile(file: string, flags: WatchFlags, options: KeepOptions): Promise<void> {
  await using state = await openSource(flags, KINDS);
  const stop = new AbortController();
  const kept = new KeptFile(file, flags, { ...options, signal: stop.signal });
  await loadUntilStopped(stop, () => kept.load(state));
  await kept.keeper!.close();
}
