// First in, first out, with a limit in packets or in bytes.

import { type Parse, refuse, u32 } from "../../../../base/input.ts";
import { plain } from "../../../../model/field.ts";
import { type Size, size } from "../../../../model/units.ts";
import { type AnyTcKind, tcKind } from "../../kind-definition.ts";

export interface FifoOptions {
  /** Packets for pfifo, bytes for bfifo. */
  limit: number;
}

export type PfifoInput = Partial<FifoOptions>;

export interface BfifoInput {
  limit?: Size;
}

function fifo(parseLimit: Parse<number>): AnyTcKind {
  // Only a new qdisc takes its limit from the link.
  return tcKind<FifoOptions>(
    () => ({ limit: plain("limit", parseLimit) }),
    ({ limit }, { isChange }) =>
      limit !== undefined ? { limit } : isChange ? refuse("limit", "is required") : undefined,
  );
}

export const pfifo: AnyTcKind = fifo(u32);
export const bfifo: AnyTcKind = fifo(size);
