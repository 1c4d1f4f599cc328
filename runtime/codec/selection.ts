// Tables that make the core pass over the attributes that nobody will read.

import { theCore } from "../core/core.ts";
import { Field, FieldFlag, Kind, type Layout, Tables } from "../core/generated/abi.ts";
import type { Schema } from "./schema.ts";

/** The attributes to keep, each whole or again in part. It holds for a set of attributes wherever that occurs. */
export interface Selection {
  readonly [key: string]: true | Selection;
}

/** By the address of each copy of the tables, the first field of each layout that it has a selection for. */
const partialLayouts = new Map<number, Set<number>>();

/** The unknown attributes of such a layout are not wanted either. */
export function isReadInPart(copy: number, { firstField, hasAttributes }: Layout): boolean {
  return hasAttributes !== 0 && partialLayouts.get(copy)!.has(firstField);
}

function hideUnselected(schema: Schema, copy: number, layoutIndex: number, selection: Selection): void {
  const layout = schema.bareLayoutAt(schema.layoutAddress(layoutIndex));
  const { view } = theCore();
  partialLayouts.get(copy)!.add(layout.firstField);
  for (let position = layout.memberEnd; position < layout.fieldCount; position++) {
    const key = schema.keyOf(layout, position);
    const inner = Object.hasOwn(selection, key) ? selection[key] : undefined;
    if (inner === undefined) {
      const field = schema.fieldAddress(layout, position) - schema.address + copy;
      view.setUint16(field + Field.flags, FieldFlag.Secret, true);
      view.setUint16(field + Field.plainWidth, 0, true);
    } else if (inner !== true) {
      const { kind, target } = schema.field(layout, position);
      const layouts = kind === Kind.Nest ? [target] : schema.choices(target).map((format) => format.layout);
      for (const index of layouts) hideUnselected(schema, copy, index, inner);
    }
  }
}

/**
 * Gives the address of a copy of the tables, which is never freed. What is not selected is a secret there, so read
 * with `Read.HideSecrets`.
 */
export function selectTables(schema: Schema, layoutIndex: number, selection: Selection): number {
  const core = theCore();
  const length = core.view.getUint32(schema.address + Tables.length, true);
  const copy = core.allocate(length);
  core.bytes.copyWithin(copy, schema.address, schema.address + length);
  partialLayouts.set(copy, new Set());
  hideUnselected(schema, copy, layoutIndex, selection);
  return copy;
}
