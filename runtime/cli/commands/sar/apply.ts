// `nlwasm sar apply`.

import nl80211 from "../../../../specs/generated/nl80211.ts";
import { messageOf, NetlinkError } from "../../../base/errors.ts";
import { toJson } from "../../../base/to-json.ts";
import { quote } from "../../../base/wording.ts";
import { openWithLinks } from "../../../families/common/with-links.ts";
import type { WifiContext } from "../../../families/nl80211/context.ts";
import { LimitKeeper } from "../../../families/sar/keep/keeper.ts";
import { setLimitsIn } from "../../../families/sar/set.ts";
import type { SarSetting } from "../../../families/sar/table.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, refuseOperands, UsageError } from "../../command.ts";
import { loadUntilStopped, modifiedAt } from "../../until-stopped.ts";
import { warn, writeOrThrow } from "../state/remarks.ts";
import { readProfile } from "./profiles.ts";
import { tableOf } from "./views.ts";

const FLAGS = {
  watch: { help: "Stay, and set the limits again whenever a radio returns; SIGHUP reads FILE again" },
  json: { help: "Print a line of JSON for each table that is set" },
  ...NETNS_FLAG,
} as const;

/** Hears of each table that has been set. */
type Show = (radio: string, table: SarSetting[]) => void;

/** A radio that refuses does not stop the others, and none is taken back to limits that may be higher. */
export async function applyProfile(context: WifiContext, file: string, profile: string, show: Show): Promise<void> {
  const applied: string[] = [];
  const failures: string[] = [];
  const failed: string[] = [];
  for (const { radio, limits, found } of await readProfile(context, { file, profile, waits: false })) {
    try {
      const call = context.connection.call(`setting the SAR limits of ${quote(radio)}`, undefined);
      show(found!.name, await setLimitsIn(call, context, found!.index, limits));
      applied.push(quote(radio));
    } catch (error) {
      failed.push(quote(radio));
      failures.push(messageOf(error));
    }
  }
  if (failed.length === 0) return;
  throw new Error(
    `the profile ${quote(profile)} is in force on ${applied.join(", ") || "no radio"}, ` +
      `and the limits of ${failed.join(", ")} are unknown: ${failures.join("; ")}`,
  );
}

/** A keeper for each radio of a profile. */
export class KeptProfile {
  readonly #context: WifiContext;
  readonly #show: Show;
  readonly #keepers = new Map<string, LimitKeeper>();

  constructor(context: WifiContext, show: Show) {
    this.#context = context;
    this.#show = show;
  }

  async load(file: string, profile: string): Promise<void> {
    const isFirst = this.#keepers.size === 0;
    if (!isFirst && modifiedAt(file) === undefined) throw new Error(`${file} is no file that can be read again`);
    const followed = (radio: string) => this.#keepers.get(radio)?.radio;
    const entries = await readProfile(this.#context, { file, profile, waits: true, followed });
    for (const [radio, keeper] of this.#keepers) {
      if (entries.some((entry) => entry.radio === radio)) continue;
      this.#keepers.delete(radio);
      await keeper.close();
      warn(`the radio ${quote(radio)} has left the profile, so its limits are no longer kept`);
    }
    for (const { radio, limits } of entries) {
      await this.#keeperOf(radio).update(limits).catch((error) => {
        // No later attempt would have the permission either.
        if (isFirst && error instanceof NetlinkError && error.code === "EPERM") throw error;
        warn(`${messageOf(error)}; the profile is not in force there`);
      });
    }
  }

  #keeperOf(radio: string): LimitKeeper {
    const keeper = this.#keepers.get(radio) ?? new LimitKeeper(this.#context, radio, {
      optional: true,
      onApplied: (table, { name }) => this.#show(name, table),
    });
    this.#keepers.set(radio, keeper);
    return keeper;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all([...this.#keepers.values()].map((keeper) => keeper.close()));
  }
}

export const command: Command<typeof FLAGS> = {
  usage: ["sar apply FILE PROFILE [OPTIONS]"],
  about: "Sets the limits of one profile of a JSON or YAML file, after checking all of them.",
  flags: FLAGS,
  async run(flags, [file, profile, ...others]) {
    if (file === undefined || profile === undefined) throw new UsageError("give a file, and the name of a profile");
    refuseOperands(others);
    const show: Show = (radio, table) => {
      try {
        writeOrThrow(1, flags.json ? `${toJson({ radio, table })}\n` : tableOf(table, radio));
      } catch {
        // A closed pipe must not keep the other radios from their limits.
      }
    };
    const context = await openWithLinks(nl80211, {
      ...handleOptionsOf(flags),
      onWarning: ({ message }) => warn(message),
    });
    try {
      if (!flags.watch) return await applyProfile(context, file, profile, show);
      await using kept = new KeptProfile(context, show);
      await loadUntilStopped(new AbortController(), () => kept.load(file, profile));
    } finally {
      await context.close();
    }
  },
};
