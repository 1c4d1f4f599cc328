// What `apply` remembers for one namespace and owner: what it owns where the kernel has no mark, and earlier values.

import { messageOf, NlwasmError, UnansweredError } from "../../../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../../../base/plain-data.ts";
import type { Session } from "../../../../model/session.ts";
import { hostOf } from "./resource.ts";

const FORMAT = "nlwasm-record";
const VERSION = 1;

/** What is remembered of one object or setting. It never holds a secret. */
export interface Memo {
  /** What tells the object from another that has since taken its key. */
  readonly making?: string | undefined;
  /** The fingerprint of its entry. */
  readonly declared?: string | undefined;
  /** The fingerprint of what the kernel made of that entry. */
  readonly listed?: string | undefined;
  /** The declared value of a setting, or whatever else its list needs. */
  readonly value?: unknown;
  /** A setting's value before it was declared. Absent for a link that was made with it. */
  readonly earlier?: unknown;
}

type Entries = [kind: string, memos: [key: string, memo: Memo][]][];

export class OwnerRecord {
  readonly #kinds: Map<string, Map<string, Memo>>;

  constructor(entries: Entries = []) {
    this.#kinds = new Map(entries.map(([kind, memos]) => [kind, new Map(memos)]));
  }

  /** The memos themselves are never changed, so they are shared. */
  copy(): OwnerRecord {
    return new OwnerRecord([...this.#kinds].map(([kind, memos]) => [kind, [...memos]]));
  }

  /** By key, with links by name. */
  of(kind: string): Map<string, Memo> {
    return this.#kinds.get(kind) ?? this.#kinds.set(kind, new Map()).get(kind)!;
  }

  /** The kinds of which it has anything. */
  get kinds(): string[] {
    return [...this.#kinds].flatMap(([kind, { size }]) => size > 0 ? kind : []).sort();
  }

  get text(): string {
    return stringifyPlain({
      format: FORMAT,
      version: VERSION,
      kinds: this.kinds.map((kind) => [kind, [...this.of(kind)]]),
    });
  }
}

export interface StoredRecord {
  readonly record: OwnerRecord;
  /** Absent where there is no record yet. */
  readonly text?: string | undefined;
}

function parseRecord(text: string): OwnerRecord {
  const { format, version, kinds } = parsePlain(text) as { format: unknown; version: unknown; kinds: Entries };
  if (format !== FORMAT) throw new Error("it is damaged");
  if (version !== VERSION) throw new Error(`it has version ${Number(version)}, and this nlwasm reads ${VERSION}`);
  if (kinds.some(([, memos]) => memos.some(([key, memo]) => typeof key !== "string" || Object(memo) !== memo))) {
    throw new Error("it is damaged");
  }
  return new OwnerRecord(kinds);
}

/** A record that cannot be read counts as an empty one, so that less is owned. */
export async function loadRecord(session: Session, owner: number): Promise<StoredRecord> {
  let text: string | undefined;
  try {
    text = await hostOf(session)?.readRecord?.(owner);
    return { record: text === undefined ? new OwnerRecord() : parseRecord(text), text };
  } catch (error) {
    if (error instanceof UnansweredError) throw error;
    // A relay that knows no records has written none. Failing to write one gives the warning.
    if (error instanceof NlwasmError && error.code === "UNSUPPORTED") return { record: new OwnerRecord() };
    const isDamaged = !(error instanceof NlwasmError) && (error as Error).name !== "Error";
    const reason = isDamaged ? "it is damaged" : messageOf(error);
    session.warn("plan", `the record of owner ${owner} cannot be read, so less is owned: ${reason}`);
    return { record: new OwnerRecord(), text };
  }
}
