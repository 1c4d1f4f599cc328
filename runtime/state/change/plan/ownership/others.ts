// What the other owners of a namespace have in their records, so that one set does not undo another's work.

import { NlwasmError, UnansweredError } from "../../../../base/errors.ts";
import { quote } from "../../../../base/wording.ts";
import type { Session } from "../../../../model/session.ts";
import { loadRecord, type Memo, type OwnerRecord } from "./record.ts";
import { hostOf } from "./resource.ts";

const MOST_NAMED = 3;
/** The records of higher numbers are those of radios. */
const LAST_OWNER = 255;

export class OtherOwners {
  readonly #records: ReadonlyMap<number, OwnerRecord>;

  /** Where the records cannot be listed, none is known. */
  static async load(session: Session, own: number): Promise<OtherOwners> {
    const owners = await hostOf(session)?.listRecords?.().catch((error) =>
      error instanceof NlwasmError && !(error instanceof UnansweredError) ? undefined : Promise.reject(error)
    );
    const records = new Map<number, OwnerRecord>();
    for (const owner of owners ?? []) {
      if (owner !== own && owner <= LAST_OWNER) records.set(owner, (await loadRecord(session, owner)).record);
    }
    return new OtherOwners(records);
  }

  constructor(records: ReadonlyMap<number, OwnerRecord> = new Map()) {
    this.#records = records;
  }

  claimOn(kind: string, key: string): (Memo & { readonly owner: number }) | undefined {
    for (const [owner, record] of this.#records) {
      const memo = record.of(kind).get(key);
      if (memo) return { ...memo, owner };
    }
    return undefined;
  }

  /** Names what `next` owns for the first time, though another owner has it too. */
  describeShared(before: OwnerRecord, next: OwnerRecord, settings: readonly string[]): string[] {
    const shared = next.kinds.filter((kind) => !settings.includes(kind)).flatMap((kind) =>
      [...next.of(kind).keys()].flatMap((key) => {
        const claim = before.of(kind).has(key) ? undefined : this.claimOn(kind, key);
        return claim ? `${kind} ${quote(key)} (owner ${claim.owner})` : [];
      })
    );
    const more = shared.length > MOST_NAMED ? ` and ${shared.length - MOST_NAMED} more` : "";
    return shared.length === 0 ? [] : [
      `another set owns these too: ${shared.slice(0, MOST_NAMED).join(", ")}${more}. ` +
      "Either set can change them, and they stay until both have dropped them",
    ];
  }
}
