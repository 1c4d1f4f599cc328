// The functions of core.wit's `descriptors` interface. Its `field` is laid out as a DescriptorField is.

import { DescriptorColumn, DescriptorField, DescriptorLayout, Fault, MAX_WORK_BYTES } from "./abi";
import { allocateForCall, lowerList, lowerOk, returnArea, returnFault } from "./component-abi";
import { build_descriptors, check_descriptor_layout, parse_descriptors } from "./index";
import { endCall, fail, failTooLarge } from "./result";

/** core.wit's `column`. */
@unmanaged
export class Column {
  isSigned: u8;
  values: usize;
  count: usize;
}

const VALUE_BYTES: u16 = 8;

function columnAt(columns: usize, index: u32): Column {
  return changetype<Column>(columns + index * offsetof<Column>());
}

function layoutLength(fieldCount: u32): usize {
  return offsetof<DescriptorLayout>() + fieldCount * offsetof<DescriptorField>();
}

function coreLayout(size: u32, fields: usize, fieldCount: u32): usize {
  const address = allocateForCall(layoutLength(fieldCount));
  changetype<DescriptorLayout>(address).size = size;
  changetype<DescriptorLayout>(address).fieldCount = fieldCount;
  memory.copy(address + layoutLength(0), fields, fieldCount * offsetof<DescriptorField>());
  return address;
}

function coreColumns(columns: usize, columnCount: u32): usize {
  const address = allocateForCall(columnCount * offsetof<DescriptorColumn>());
  for (let index: u32 = 0; index < columnCount; index++) {
    const column = changetype<DescriptorColumn>(address + index * offsetof<DescriptorColumn>());
    column.address = columnAt(columns, index).values;
    column.width = VALUE_BYTES;
    column.isSigned = columnAt(columns, index).isSigned;
  }
  return address;
}

function haveOneLength(columns: usize, columnCount: u32): bool {
  for (let index: u32 = 1; index < columnCount; index++) {
    if (columnAt(columns, index).count != columnAt(columns, 0).count) return false;
  }
  return true;
}

export function buildFromColumns(size: u32, fields: usize, fieldCount: u32, columns: usize, columnCount: u32): usize {
  const layout = coreLayout(size, fields, fieldCount);
  let fault = check_descriptor_layout(layout, layoutLength(fieldCount));
  if (fault) return returnFault(fault);
  if (columnCount != fieldCount || !haveOneLength(columns, columnCount)) {
    return returnFault(endCall(fail(Fault.BadCall, "needs a column for each field, all of one length")));
  }
  const count = columnCount ? columnAt(columns, 0).count : 0;
  if (u64(count) * size > u64(MAX_WORK_BYTES)) return returnFault(endCall(failTooLarge()));
  const target = allocateForCall(count * size);
  fault = build_descriptors(layout, coreColumns(columns, columnCount), count, target);
  if (fault) return returnFault(fault);
  lowerList(lowerOk(), target, count * size);
  return returnArea();
}

export function parseToColumns(size: u32, fields: usize, fieldCount: u32, bytes: usize, length: usize): usize {
  const layout = coreLayout(size, fields, fieldCount);
  let fault = check_descriptor_layout(layout, layoutLength(fieldCount));
  if (fault) return returnFault(fault);
  if (length % size) return returnFault(endCall(fail(Fault.Malformed, "ends within a descriptor")));
  const count = length / size;
  if (u64(count) * fieldCount * VALUE_BYTES > u64(MAX_WORK_BYTES)) return returnFault(endCall(failTooLarge()));
  const columns = allocateForCall(fieldCount * offsetof<Column>());
  for (let index: u32 = 0; index < fieldCount; index++) {
    const column = columnAt(columns, index);
    column.isSigned = changetype<DescriptorField>(layout + layoutLength(index)).isSigned;
    column.values = allocateForCall(count * VALUE_BYTES);
    column.count = count;
  }
  fault = parse_descriptors(layout, coreColumns(columns, fieldCount), count, bytes);
  if (fault) return returnFault(fault);
  lowerList(lowerOk(), columns, fieldCount);
  return returnArea();
}
