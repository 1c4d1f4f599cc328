// Vouches for tables once, so that no look-up needs a bounds check. A checksum finds damage; the rest makes even
// tables with a forged checksum safe to use.

import {
  BIG_ENDIAN_TABLES_VERSION,
  Choice,
  ChoiceList,
  Fault,
  Field,
  Group,
  Hint,
  Kind,
  Layout,
  Limits,
  NOT_PLAIN,
  Operation,
  OperationFlag,
  Shape,
  Tables,
  TABLES_MAGIC,
  TABLES_SLACK,
  TABLES_VERSION,
} from "./abi";
import { isIntegerWidth, stringLength } from "./bytes";
import { fail, failWith } from "./result";
import { choiceAt, choiceListAt, fieldAt, fieldOf, layoutAt, operationAt, stringAt, tables, useTables } from "./tables";

export function checksumOf(head: Tables): u32 {
  const start = changetype<usize>(head) + offsetof<Tables>("name");
  const end = changetype<usize>(head) + head.length;
  let hash: u32 = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = (hash ^ load<u8>(at)) * 0x01000193;
  // The sum leaves out the version, so damage there would otherwise change the byte order unnoticed.
  return head.version == BIG_ENDIAN_TABLES_VERSION ? ~hash : hash;
}

function within(first: u32, count: u32, size: u32, total: u32): bool {
  return u64(first) + u64(count) * u64(size) <= u64(total);
}

function isString(offset: u32): bool {
  const total = tables().length;
  return within(offset, 1, 2, total) && within(offset, 1, 2 + stringLength(stringAt(offset)) + TABLES_SLACK, total);
}

function sectionsAreSound(head: Tables): bool {
  return within(head.operations, head.operationCount, offsetof<Operation>(), head.length) &&
    within(head.groups, head.groupCount, offsetof<Group>(), head.length) &&
    within(head.layouts, head.layoutCount, offsetof<Layout>(), head.length) &&
    within(head.fields, head.fieldCount, offsetof<Field>(), head.length) &&
    within(head.choiceLists, head.choiceListCount, offsetof<ChoiceList>(), head.length) &&
    within(head.choices, head.choiceCount, offsetof<Choice>(), head.length) &&
    within(head.limits, head.limitCount, offsetof<Limits>(), head.length);
}

function fieldIsSound(field: Field, head: Tables): bool {
  const mayBePlain = field.kind == Kind.Unsigned && !(field.shape | field.hint | (field.flags & NOT_PLAIN));
  return (!field.plainWidth || (mayBePlain && field.plainWidth == field.width)) && isString(field.name) &&
    isString(field.key) &&
    i32(field.kind) <= Kind.SubMessage && i32(field.shape) <= Shape.Prefixed && i32(field.hint) <= Hint.Uuid &&
    (field.width == 0 || isIntegerWidth(field.width)) && u32(field.limits) < head.limitCount &&
    u32(field.target) < (field.kind == Kind.Nest ? head.layoutCount : head.choiceListCount);
}

function layoutIsSound(layout: Layout, head: Tables): bool {
  if (layout.indexEnd > layout.memberEnd || layout.memberEnd > layout.fieldCount) return false;
  if (!within(layout.firstField, layout.fieldCount, 1, head.fieldCount)) return false;
  let plainMembers: u64 = 0;
  for (let position: u32 = 0; position < layout.fieldCount; position++) {
    const field = fieldOf(layout, position);
    if (field.twin > layout.fieldCount) return false;
    if (position < layout.indexEnd) {
      if (field.kind != Kind.Unsigned || field.shape || field.hint || field.flags) return false;
    } else if (position < layout.memberEnd) {
      if (!within(field.id, 1, field.size, layout.headerSize)) return false;
      if (field.plainWidth && (position >= 64 || field.plainWidth != field.size)) return false;
      if (field.plainWidth) plainMembers |= u64(1) << position;
    }
  }
  return plainMembers == layout.plainMembers;
}

function recordsAreSound(head: Tables): bool {
  for (let index: u32 = 0; index < head.fieldCount; index++) {
    if (!fieldIsSound(fieldAt(index), head)) return false;
  }
  let nextField: u32 = 0;
  for (let index: u32 = 0; index < head.layoutCount; index++) {
    // Layouts follow one another, which keeps this check linear.
    const layout = layoutAt(index);
    if (layout.firstField != nextField || !layoutIsSound(layout, head)) return false;
    nextField += layout.fieldCount;
  }
  for (let index: u32 = 0; index < head.choiceListCount; index++) {
    if (!within(choiceListAt(index).first, choiceListAt(index).count, 1, head.choiceCount)) return false;
  }
  for (let index: u32 = 0; index < head.choiceCount; index++) {
    if (!isString(choiceAt(index).name) || choiceAt(index).layout >= head.layoutCount) return false;
  }
  for (let index: u32 = 0; index < head.operationCount; index++) {
    const operation = operationAt(index);
    if (!isString(operation.name) || !isString(operation.dumpDefaults)) return false;
    if (u32(operation.layout) >= head.layoutCount) return false;
    if (operation.flags & OperationFlag.ReplyFollows && index + 1 == head.operationCount) return false;
  }
  for (let index: u32 = 0; index < head.groupCount; index++) {
    if (!isString(changetype<Group>(stringAt(head.groups) + index * offsetof<Group>()).name)) return false;
  }
  return isString(head.name);
}

export function checkTables(address: usize, length: usize): bool {
  useTables(address);
  const head = tables();
  if (length < offsetof<Tables>() || head.magic != TABLES_MAGIC) return fail(Fault.BadTables, "not nlwasm tables");
  if (head.version != TABLES_VERSION && head.version != BIG_ENDIAN_TABLES_VERSION) {
    const why = "tables of format #; this core reads format 1, and # for big-endian kernels";
    return failWith(Fault.BadTables, why, head.version, BIG_ENDIAN_TABLES_VERSION);
  }
  const intact = head.length == length && head.checksum == checksumOf(head);
  return (intact && sectionsAreSound(head) && recordsAreSound(head)) || fail(Fault.BadTables, "damaged tables");
}
