// First in, first out, with a limit in packets or in bytes.

import { Input, type Parse, u32 } from "../../../../base/input.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { type Size, size } from "../../../../model/units.ts";

export interface FifoOptions {
  /** Packets for pfifo, bytes for bfifo. */
  limit: number;
}

export type PfifoInput = Partial<FifoOptions>;

export interface BfifoInput {
  limit?: Size;
}

const KEYS = new Set(["limit"]);

function fifo(parseLimit: Parse<number>): TcKindDefinition<FifoOptions> {
  return {
    read: ({ limit }: FifoOptions) => ({ limit }),
    write(options, { isChange }) {
      const input = new Input(options, KEYS);
      // Only a new qdisc takes its limit from the link.
      return isChange || input.has("limit") ? { limit: input.required("limit", parseLimit) } : undefined;
    },
  };
}

export const PFIFO: TcKindDefinition<FifoOptions> = fifo(u32);
export const BFIFO: TcKindDefinition<FifoOptions> = fifo(size);
