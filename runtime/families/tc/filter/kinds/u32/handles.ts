// u32's handles: a table, a bucket in it and a node in that, in hexadecimal.

import { fieldGet, fieldMax, fieldPrep, genmask } from "../../../../../descriptor/bits.ts";
import { Invalid, type Parse, string } from "../../../../../base/input.ts";

export const TABLE: number = genmask(31, 20);
export const BUCKET: number = genmask(19, 12);
export const NODE: number = genmask(11, 0);
/** Stands for a priority's own table, whatever its number. */
export const OWN_TABLE: number = fieldPrep(TABLE, fieldMax(TABLE));

const FIRST_KERNEL_TABLE = 0x800;

/** The kernel numbers a priority's own table anew each time that it makes the priority. */
export function isKernelNumbered(handle: number): boolean {
  return fieldGet(TABLE, handle) >= FIRST_KERNEL_TABLE;
}

export const u32Handle: Parse<number> = (value) => {
  const parts = /^([\da-f]{0,3}):(?:([\da-f]{0,2})(?::([\da-f]{0,3}))?)?$/i.exec(string(value));
  if (!parts) throw new Invalid('must be a u32 handle, such as "800::801", "::5" or "1:"');
  return [TABLE, BUCKET, NODE].reduce(
    (sum, mask, index) => sum + fieldPrep(mask, parseInt(parts[index + 1] || "0", 16)),
    0,
  );
};

export function formatU32Handle(handle: number): string {
  const [table, bucket, node] = [TABLE, BUCKET, NODE].map((mask) => fieldGet(mask, handle)).map((part) =>
    part ? part.toString(16) : ""
  );
  return bucket || node ? `${table}:${bucket}:${node}` : `${table}:`;
}
