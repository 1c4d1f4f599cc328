// The options of an ipvlan or ipvtap link.

import type { Open } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { named, rest, type Values } from "../../../../model/field.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

/** An ipvlan or ipvtap link. All those on one parent share these options. */
export interface IpvlanOptions extends Untyped {
  mode: number | Open<"l2" | "l3" | "l3s">;
  isolation: number | Open<"bridge" | "private" | "vepa">;
}

export const ipvlan: LinkKindDefinition<IpvlanOptions> = {
  parent: "required",
  fields: new FieldTable<IpvlanOptions, Values>(() => ({
    mode: named("mode", { l2: 0, l3: 1, l3s: 2 }),
    isolation: named("flags", { bridge: 0, private: 1, vepa: 2 }),
    raw: rest(),
  })),
};
