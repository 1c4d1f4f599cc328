// Finds the objects that other programs have made in the place of those that an undo has to bring back.

import { NlwasmError } from "../../../base/errors.ts";
import { forEachInSlices, groupInSlices } from "../../../base/slices.ts";
import { escapeControls } from "../../../base/wording.ts";
import { ObjectSet } from "../../../model/object-set.ts";
import { isEqual } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import type { Ledger } from "./ledger.ts";

/** Whether `found` is an object of another program, as opposed to that program's version of `wanted`. */
function isRival(ledger: Ledger, wanted: object, found: object): boolean {
  const { resource, made, remade } = ledger;
  if (ledger.isOurs(found) || isEqual(resource, wanted, found, true)) return false;
  const ours = made.find(wanted);
  const hasItsId = (object: object) => resource.idOf!(object) === resource.idOf!(wanted);
  return !ours || (hasItsId(found) && (remade.has(wanted) || !hasItsId(ours)));
}

/** What stands in the way of the lost objects, as of one look. */
export class Rivals {
  /** The lost objects whose id or place is taken. */
  readonly #displaced = new Set<object>();
  /** Their names, by their ids. */
  readonly #names = new Map<string, string>();

  static async find(session: Session, ledgers: Iterable<Ledger>): Promise<Rivals> {
    const rivals = new Rivals();
    for (const ledger of ledgers) {
      const { resource, lost } = ledger;
      if (!resource.idOf || lost.isEmpty) continue;
      const present = await resource.look(session, [...lost]);
      const [byKey, byId] = [await ObjectSet.inSlices(resource, present), await groupInSlices(present, resource.idOf)];
      await forEachInSlices(lost, (wanted) => {
        const id = resource.idOf!(wanted);
        const found = byKey.find(wanted) ?? byId.get(id)?.[0];
        if (!found || !isRival(ledger, wanted, found)) return;
        rivals.#displaced.add(wanted);
        rivals.#names.set(id, resource.describe(wanted));
      });
    }
    return rivals;
  }

  /** Continues the name of a lost object that would hang on another program's. */
  #missingBase({ resource }: Ledger, wanted: object): string | undefined {
    const id = this.#names.size > 0 ? resource.needs?.(wanted).find((id) => this.#names.has(id)) : undefined;
    return id && `needs ${this.#names.get(id)}, in whose place another program has made its own`;
  }

  /** Whether only its own id keeps a lost object from coming back. */
  needsNewId(ledger: Ledger, wanted: object): boolean {
    return this.#displaced.has(wanted) && !this.#missingBase(ledger, wanted);
  }

  errorFor(ledger: Ledger, wanted: object): NlwasmError | undefined {
    const reason = this.#missingBase(ledger, wanted);
    if (reason) return conflict(ledger, wanted, reason);
    return this.#displaced.has(wanted) ? takenError(ledger, wanted) : undefined;
  }
}

function conflict({ resource }: Ledger, wanted: object, reason: string): NlwasmError {
  return new NlwasmError("ROLLBACK", escapeControls(`${resource.describe(wanted)} ${reason}`));
}

export function takenError(ledger: Ledger, wanted: object): NlwasmError {
  return conflict(ledger, wanted, "is gone, and another program has made its own in that place");
}

/** The error for a lost object that the kernel would merge with another program's, which it never was a part of. */
export function mergeError(ledger: Ledger, wanted: object, present: readonly object[]): NlwasmError | undefined {
  const { resource, seen, made, lost } = ledger;
  const partners = present.filter((found) => resource.mergesWith?.(wanted, found));
  if (partners.length === 0 || partners.some((found) => seen.find(found) || made.find(found) || lost.find(found))) {
    return undefined;
  }
  return conflict(ledger, wanted, "would be merged with the one that another program has made in its place");
}
