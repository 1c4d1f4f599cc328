// `--byte-order`, for commands that work on the bytes of another machine's kernel.

import { quote } from "../base/wording.ts";
import type { ByteOrder } from "../core/byte-order.ts";
import { type Flags, UsageError, type Values } from "./command.ts";

export const BYTE_ORDER_FLAG = {
  "byte-order": { value: "little|big", help: "The kernel's byte order" },
} as const satisfies Flags;

export function byteOrderOf({ "byte-order": order }: Values<typeof BYTE_ORDER_FLAG>): ByteOrder | undefined {
  if (order === undefined || order === "little" || order === "big") return order;
  throw new UsageError(`--byte-order must be little or big, not ${quote(order)}`);
}
