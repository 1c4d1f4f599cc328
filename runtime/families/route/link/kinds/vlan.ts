// The options of a VLAN link.

import { integer, Invalid, listOf, objectOf, type Parse, u32 } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { type Field, fixed, flag, plain, rest, type Values, type Wire } from "../../../../model/field.ts";
import type { Open } from "../../names.ts";
import { vlanProtocol } from "./bridge.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

/** One priority, and what it becomes. */
export interface VlanQosMapping {
  from: number;
  to: number;
}

/** A VLAN link. `id` and `protocol` cannot be changed. */
export interface VlanOptions extends Untyped {
  id: number;
  protocol: Open<"802.1q" | "802.1ad">;
  reorderHeaders: boolean;
  gvrp: boolean;
  mvrp: boolean;
  looseBinding: boolean;
  bridgeBinding: boolean;
  /** From a tag's priority to a packet's. What is not listed becomes 0. */
  ingressQos: VlanQosMapping[];
  /** From a packet's priority to a tag's. */
  egressQos: VlanQosMapping[];
}

const tagPriority = integer(0, 7);

function vlanFlag(name: string, mask: number): Field {
  const write = (value: boolean, wire: Wire) => {
    const { flags, mask: others } = wire.flags as { flags: string[]; mask: number } ?? { flags: [], mask: 0 };
    wire.flags = { flags: value ? [...flags, name] : flags, mask: others | mask };
  };
  // The kernel lists no flags when all are off.
  return { ...flag("flags.flags", name), write };
}

function qosMap(attribute: string, from: Parse<number>, to: Parse<number>): Field {
  const tidy = (list: VlanQosMapping[]) => list.filter((entry) => entry.to !== 0).sort((a, b) => a.from - b.from);
  const read = (wire: Wire) => tidy((wire[attribute] as { mapping?: VlanQosMapping[] })?.mapping ?? []);
  return {
    read,
    parse(value) {
      const list = listOf(objectOf({ from, to }, ["from", "to"]))(value ?? []);
      if (new Set(list.map((entry) => entry.from)).size < list.length) throw new Invalid("maps one priority twice");
      return tidy(list);
    },
    write(list: VlanQosMapping[], wire, current) {
      // The kernel merges, so what is no longer listed is mapped back to 0.
      const gone = read(current).filter((old) => !list.some((entry) => entry.from === old.from));
      wire[attribute] = { mapping: [...gone.map((old) => ({ from: old.from, to: 0 })), ...list] };
    },
  };
}

export const vlan: LinkKindDefinition<VlanOptions> = {
  parent: "required",
  required: ["id"],
  unrecorded: ["reorderHeaders", "gvrp", "looseBinding", "mvrp", "bridgeBinding"],
  fields: new FieldTable<VlanOptions, Values>(() => ({
    // The kernel acknowledges a change of these two, and ignores it.
    id: fixed(plain("id", integer(0, 4094), "vid", "vlan")),
    protocol: fixed(vlanProtocol("protocol")),
    reorderHeaders: vlanFlag("reorder-hdr", 1),
    gvrp: vlanFlag("gvrp", 2),
    looseBinding: vlanFlag("loose-binding", 4),
    mvrp: vlanFlag("mvrp", 8),
    bridgeBinding: vlanFlag("bridge-binding", 16),
    ingressQos: qosMap("ingressQos", tagPriority, u32),
    egressQos: qosMap("egressQos", u32, tagPriority),
    raw: rest("flags.mask", "ingressQos", "egressQos"),
  })),
};
