// Writes the records of abi.ts, where speed does not matter. Their readers are generated.

import type { Offsets } from "./generated/abi.ts";

interface Member {
  readonly name: string;
  readonly offset: number;
  readonly width: number;
}

const membersByRecord = new Map<object, Member[]>();

/** Records have no padding, so a member ends where the next one starts. */
function membersOf(offsets: Readonly<Record<string, number>>): Member[] {
  let members = membersByRecord.get(offsets);
  if (!members) {
    const starts = Object.entries(offsets);
    members = starts.slice(0, -1).map(([name, offset], index) => ({
      name,
      offset,
      width: starts[index + 1]![1] - offset,
    }));
    membersByRecord.set(offsets, members);
  }
  return members;
}

export function writeRecord<T>(view: DataView, address: number, offsets: Offsets<T>, record: T): void {
  for (const { name, offset, width } of membersOf(offsets)) {
    const at = address + offset;
    const value = record[name as keyof T] as number | bigint;
    if (typeof value === "bigint") view.setBigUint64(at, value, true);
    else if (width === 4) view.setUint32(at, value, true);
    else if (width === 2) view.setUint16(at, value, true);
    else view.setUint8(at, value);
  }
}
