// Look-ups in the tables of the call in progress. `checkTables` has vouched for every index and offset in them.

import { BIG_ENDIAN_TABLES_VERSION, Choice, ChoiceList, Field, Layout, Limits, Operation, Tables } from "./abi";
import { useByteOrder } from "./byte-order";
import { stringEquals, stringLength } from "./bytes";

let base: usize = 0;

export function useTables(address: usize): void {
  base = address;
  useByteOrder(tables().version == BIG_ENDIAN_TABLES_VERSION);
}

export function tables(): Tables {
  return changetype<Tables>(base);
}

export function stringAt(offset: u32): usize {
  return base + offset;
}

export function operationAt(index: u32): Operation {
  return changetype<Operation>(base + tables().operations + index * offsetof<Operation>());
}

export function layoutAt(index: u32): Layout {
  return changetype<Layout>(base + tables().layouts + index * offsetof<Layout>());
}

export function fieldAt(index: u32): Field {
  return changetype<Field>(base + tables().fields + index * offsetof<Field>());
}

export function fieldOf(layout: Layout, position: u32): Field {
  return fieldAt(layout.firstField + position);
}

export function fieldAfter(field: Field, distance: u32): Field {
  return changetype<Field>(changetype<usize>(field) + distance * offsetof<Field>());
}

export function limitsAt(index: u32): Limits {
  return changetype<Limits>(base + tables().limits + index * offsetof<Limits>());
}

export function limitsOf(field: Field): Limits {
  return limitsAt(field.limits);
}

export function choiceListAt(index: u32): ChoiceList {
  return changetype<ChoiceList>(base + tables().choiceLists + index * offsetof<ChoiceList>());
}

export function choiceAt(index: u32): Choice {
  return changetype<Choice>(base + tables().choices + index * offsetof<Choice>());
}

/** The position of the attribute of this type, or -1. */
export function findAttribute(layout: Layout, type: u32): i32 {
  let low = u32(layout.memberEnd);
  let high = u32(layout.fieldCount);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (u32(fieldOf(layout, middle).id) < type) low = middle + 1;
    else high = middle;
  }
  return low < u32(layout.fieldCount) && fieldOf(layout, low).id == type ? low : -1;
}

/** The index of the field's choice with this value, or -1. */
export function findChoiceByValue(field: Field, value: u64): i32 {
  const list = choiceListAt(field.target);
  if (value < u64(list.count) && choiceAt(list.first + u32(value)).value == value) return list.first + u32(value);
  for (let index = list.first; index < list.first + list.count; index++) {
    if (choiceAt(index).value == value) return index;
  }
  return -1;
}

/** The index of the field's choice with this name, or -1. */
export function findChoiceByName(field: Field, name: usize, length: usize): i32 {
  const list = choiceListAt(field.target);
  for (let index = list.first; index < list.first + list.count; index++) {
    if (stringEquals(stringAt(choiceAt(index).name), name, length)) return index;
  }
  return -1;
}

export function findDefaultFormat(subMessage: Field): i32 {
  return findChoiceByName(subMessage, 0, 0);
}

export function findFormatByName(subMessage: Field, name: usize, length: usize): i32 {
  const found = findChoiceByName(subMessage, name, length);
  return found >= 0 ? found : findDefaultFormat(subMessage);
}

/** An integer selects by its enum's name, or else by its value. */
export function findFormatByNumber(subMessage: Field, selector: Field, value: u64): i32 {
  let found = findChoiceByValue(selector, value);
  if (found >= 0) {
    const name = stringAt(choiceAt(found).name);
    found = findChoiceByName(subMessage, name + 2, stringLength(name));
  }
  // A format with a name for a value has all ones for a number.
  if (found < 0 && value != u64.MAX_VALUE) found = findChoiceByValue(subMessage, value);
  return found >= 0 ? found : findDefaultFormat(subMessage);
}

/** Whether a struct's last member has no size of its own. */
export function takesAllThatRemains(layout: Layout): bool {
  return layout.memberEnd > layout.indexEnd && !fieldOf(layout, layout.memberEnd - 1).size;
}
