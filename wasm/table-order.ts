// Turns tables into those for a big-endian kernel.

import { BIG_ENDIAN_TABLES_VERSION, Fault, FieldFlag, Kind, Layout, MARKS_LITTLE_ENDIAN, Tables } from "./abi";
import { isBigEndian } from "./byte-order";
import { fail } from "./result";
import { checksumOf } from "./table-check";
import { fieldOf, layoutAt, limitsAt, tables } from "./tables";

/** Every integer in host order becomes one in network order, which the encoder and the decoder know already. */
export function makeBigEndian(): bool {
  if (isBigEndian) return true;
  const head = tables();
  if (!head.limitCount || limitsAt(0).mask != MARKS_LITTLE_ENDIAN) {
    return fail(Fault.BadTables, "these tables are too old for a big-endian kernel; compile their spec again");
  }
  // In forged tables, a write to one section could otherwise change the offsets and counts that guide the next write.
  const layoutsEnd = head.layouts + head.layoutCount * offsetof<Layout>();
  if (head.layouts < offsetof<Tables>() || head.fields < layoutsEnd) return fail(Fault.BadTables, "damaged tables");
  for (let index: u32 = 0; index < head.layoutCount; index++) {
    const layout = layoutAt(index);
    layout.plainMembers = 0;
    for (let position = u32(layout.indexEnd); position < layout.fieldCount; position++) {
      const field = fieldOf(layout, position);
      if (i32(field.kind) > Kind.Signed || field.flags & FieldFlag.LittleEndian) continue;
      field.flags |= u16(FieldFlag.BigEndian);
      field.plainWidth = 0;
    }
  }
  head.version = BIG_ENDIAN_TABLES_VERSION;
  head.checksum = checksumOf(head);
  return true;
}
