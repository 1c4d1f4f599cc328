// The options of links that divide or group others: VLANs, macvlans, ipvlans and VRFs.

import { mac } from "../../../../model/addresses.ts";
import { bit, type Field, FieldMap, fixed, named, plain } from "../../../../model/legacy-map.ts";
import { boolean, Input, integer, Invalid, keysOf, listOf, type Parse, u32 } from "../../../../base/input.ts";
import { vlanProtocol } from "./bridge.ts";
import type { LinkKindDefinition } from "./definition.ts";
import { type Open, TABLES } from "../../names.ts";

/** One priority, and what it becomes. */
export interface VlanQosMapping {
  from: number;
  to: number;
}

/** A VLAN link. `id` and `protocol` cannot be changed. */
export interface VlanOptions {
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

/** A macvlan or macvtap link. */
export interface MacvlanOptions {
  mode: number | Open<"private" | "vepa" | "bridge" | "passthru" | "source">;
  /** In passthru mode, leaves the parent out of promiscuous mode. */
  noPromiscuous: boolean;
  /** In source mode, keeps a matched frame from its usual destination. */
  noDestination: boolean;
  /** In source mode, the senders that it accepts. */
  sources: string[];
  broadcastQueueLength?: number;
}

/** An ipvlan or ipvtap link. All those on one parent share these options. */
export interface IpvlanOptions {
  mode: number | Open<"l2" | "l3" | "l3s">;
  isolation: number | Open<"bridge" | "private" | "vepa">;
}

/** A VRF. Its table cannot be changed. */
export interface VrfOptions {
  table: number;
}

const MAPPING_KEYS = keysOf<VlanQosMapping>({ from: true, to: true });
const REPLACE_SOURCES = 3;
const tagPriority = integer(0, 7);

function vlanFlag(name: string, mask: number): Field {
  type Flags = { flags: (string | number)[]; mask: number } | undefined;
  return {
    parse: boolean,
    read: (wire) => (wire.flags as Flags)?.flags.includes(name),
    write(value: boolean, wire) {
      const { flags, mask: others } = wire.flags as Flags ?? { flags: [], mask: 0 };
      wire.flags = { flags: value ? [...flags, name] : flags, mask: others | mask };
    },
  };
}

function qosMap(attribute: string, from: Parse<number>, to: Parse<number>): Field {
  const tidy = (list: VlanQosMapping[]) => list.filter((entry) => entry.to !== 0).sort((a, b) => a.from - b.from);
  const read: Field["read"] = (wire) => tidy((wire[attribute] as { mapping?: VlanQosMapping[] })?.mapping ?? []);
  const mappings = listOf((value) => {
    const input = new Input(value, MAPPING_KEYS);
    return { from: input.required("from", from), to: input.required("to", to) };
  });
  return {
    read,
    parse(value) {
      const list = mappings(value ?? []);
      if (new Set(list.map((entry) => entry.from)).size < list.length) throw new Invalid("maps one priority twice");
      return tidy(list);
    },
    write(list: VlanQosMapping[], wire, current) {
      // The kernel merges, so what is no longer listed is mapped back to 0.
      const gone = (read(current) as VlanQosMapping[]).filter((old) => !list.some((entry) => entry.from === old.from));
      wire[attribute] = { mapping: [...gone.map((old) => ({ from: old.from, to: 0 })), ...list] };
    },
  };
}

export const VLAN: LinkKindDefinition = {
  parent: "required",
  required: ["id"],
  fields: new FieldMap<VlanOptions>(() => ({
    // The kernel acknowledges a change of these two, and ignores it.
    id: fixed(plain("id", integer(0, 4094))),
    protocol: fixed(vlanProtocol("protocol")),
    reorderHeaders: vlanFlag("reorder-hdr", 1),
    gvrp: vlanFlag("gvrp", 2),
    looseBinding: vlanFlag("loose-binding", 4),
    mvrp: vlanFlag("mvrp", 8),
    bridgeBinding: vlanFlag("bridge-binding", 16),
    ingressQos: qosMap("ingressQos", tagPriority, u32),
    egressQos: qosMap("egressQos", u32, tagPriority),
  })),
};

export const MACVLAN: LinkKindDefinition = {
  parent: "required",
  fields: new FieldMap<MacvlanOptions>(() => ({
    mode: named("mode", { private: 1, vepa: 2, bridge: 4, passthru: 8, source: 16 }),
    noPromiscuous: bit("flags", 1),
    noDestination: bit("flags", 2),
    sources: {
      parse: (value) => [...new Set(listOf(mac)(value ?? []))].sort(),
      read: (wire) => [...(wire.macaddrData as { macaddr?: string[] })?.macaddr ?? []].sort(),
      write(sources: string[], wire, current) {
        // Outside source mode the kernel refuses even an empty list, and has emptied it already.
        if (sources.length === 0 && (wire.mode ?? current.mode) !== 16) return;
        Object.assign(wire, { macaddrMode: REPLACE_SOURCES, macaddrData: { macaddr: sources } });
      },
    },
    broadcastQueueLength: plain("bcQueueLen", u32),
  })),
};

export const IPVLAN: LinkKindDefinition = {
  parent: "required",
  fields: new FieldMap<IpvlanOptions>(() => ({
    mode: named("mode", { l2: 0, l3: 1, l3s: 2 }),
    isolation: named("flags", { bridge: 0, private: 1, vepa: 2 }),
  })),
};

export const VRF: LinkKindDefinition = {
  required: ["table"],
  fields: new FieldMap<VrfOptions>(() => ({
    table: fixed(plain("table", (value) => integer(1, 0xffffffff)(TABLES.parse(value)))),
  })),
};
