// The options of a VRF.

import { integer } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { fixed, plain, rest, type Values } from "../../../../model/field.ts";
import { TABLES } from "../../names.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

/** A VRF. Its table cannot be changed. */
export interface VrfOptions extends Untyped {
  table: number;
}

export const vrf: LinkKindDefinition<VrfOptions> = {
  parent: "none",
  required: ["table"],
  fields: new FieldTable<VrfOptions, Values>(() => ({
    table: fixed(plain("table", (value) => integer(1, 0xffffffff)(TABLES.parse(value)))),
    raw: rest(),
  })),
};
