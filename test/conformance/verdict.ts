// What the two judges share: the verdict on one round trip, and the ways through nlwasm/state.

import { NlwasmError } from "nlwasm";
import { openState } from "nlwasm/state";

/** An error of the library's own is a refusal, and any other is a crash. */
export function verdictOf(errors, difference: string) {
  if (errors.length === 0) return difference ? { result: "different", detail: difference } : { result: "same" };
  const foreign = errors.findIndex((error) => !(error instanceof NlwasmError));
  if (foreign >= 0) return { result: "crashed", detail: String(errors[foreign]?.stack ?? errors[foreign]) };
  return { result: "refused", detail: [...new Set(errors.map((e) => `${e.code}: ${e.message}`))].join(" | ") };
}

/** A mirror of links alone is the cheapest, and transactions and snapshots still cover every kind. */
const openLocalState = () => openState({ sources: [{ name: "local", kinds: ["links"] }] });

/** Deletes links in a transaction that then fails. Rejects if anything but that failure goes wrong. */
export async function deleteAndUndo(names: string[]) {
  await using state = await openLocalState();
  const planned = new Error("planned");
  const outcome = await state.transaction(async (tx) => {
    for (const name of names) {
      // A link goes with its peer or its parent.
      if ((await tx.links.list().toArray()).some((link) => link.name === name)) await tx.links.delete(name);
    }
    throw planned;
  }).then(() => new Error("a transaction that threw has resolved"), (error) => error);
  if (outcome !== planned) throw outcome;
}

/** Takes a snapshot through JSON, lets `wipe` remove the network, and restores it. */
export async function wipeAndRestore(wipe: () => void) {
  await using state = await openLocalState();
  const snapshot = JSON.parse(JSON.stringify(await state.snapshot({ secrets: true })));
  wipe();
  await state.restore(snapshot);
}

/** The errors behind a failed undo, or else the error itself. */
export const causesOf = (error) => error?.remaining?.length ? error.remaining.map((left) => left.error) : [error];
