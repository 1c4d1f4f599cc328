// The calls by which a relay holds a transaction's undo, from the caller's side.

import { NlwasmError } from "../../base/errors.ts";
import type { UndoKeeper } from "../transport.ts";
import { PIECE_LENGTH, UNDO_VERSION } from "./frames.ts";
import type { RelayProcess } from "./relay-process.ts";

/** A namespace that the relay has entered. It is left once this is collected, so every call reads its id from here. */
export interface Entered {
  readonly id: number;
}

export function keeperOn(relay: RelayProcess, entered: Entered): UndoKeeper {
  const call = (method: string, ...parameters: unknown[]) => relay.call(method, entered.id, ...parameters);
  const version = () =>
    call("undoVersion").catch((error) => {
      // The relay of nlwasm 0.1 has no such call.
      if (error instanceof NlwasmError && error.code === "PROTOCOL") return 1;
      throw error;
    });
  return {
    begin: async () => await version() === UNDO_VERSION,
    whenLost: (fail) => void relay.peers.set(entered.id, { take() {}, fail }),
    tryLock: async (lease) => await call("tryLock", lease) === true,
    async hold(index, record, lease) {
      if (relay.holds === "nothing") relay.holds = "an undo";
      const pieces = [];
      for (let start = 0, isLast = false; !isLast; start += PIECE_LENGTH) {
        isLast = start + PIECE_LENGTH >= record.length;
        pieces.push(call("holdPiece", index, record.slice(start, start + PIECE_LENGTH), isLast, lease));
      }
      await Promise.all(pieces);
    },
    renew: async (lease) => void await call("renew", lease),
    commit: async () => void await call("commit"),
    async undo() {
      for (let result = "";;) {
        const piece = String(await call("undo", result.length));
        result += piece;
        if (piece.length < PIECE_LENGTH) return result;
      }
    },
    async detach(timeoutMs) {
      await call("detach", timeoutMs);
      relay.holds = "a detached undo";
    },
    async endDetached(verdict) {
      if (await version() === 1) {
        throw new NlwasmError("PROTOCOL", "the relay is too old to have anything pending; upgrade nlwasm on its host");
      }
      return await call("endDetached", verdict) as string[];
    },
  };
}
