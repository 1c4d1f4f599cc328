// The options of a macvlan or macvtap link.

import { integer, listOf, type Open, u32 } from "../../../../base/input.ts";
import { mac } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { alias, bit, named, plain, rest, since, type Values } from "../../../../model/field.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

/** A macvlan or macvtap link. */
export interface MacvlanOptions extends Untyped {
  mode: number | Open<"private" | "vepa" | "bridge" | "passthru" | "source">;
  /** In passthru mode, leaves the parent out of promiscuous mode. */
  noPromiscuous: boolean;
  /** In source mode, keeps a matched frame from its usual destination. */
  noDestination: boolean;
  /** In source mode, the senders that it accepts. */
  sources: string[];
  broadcastQueueLength?: number;
  /** Multicast that more links than this want is queued; with -1, none is. All the links on one parent share it. */
  broadcastCutoff: number;
}

const MODES = { private: 1, vepa: 2, bridge: 4, passthru: 8, source: 16 };
const REPLACE_SOURCES = 3;

export const macvlan: LinkKindDefinition<MacvlanOptions> = {
  parent: "required",
  fields: new FieldTable<MacvlanOptions, Values>(() => ({
    mode: named("mode", MODES),
    noPromiscuous: alias(bit("flags", 1), "nopromisc"),
    noDestination: since("5.13", alias(bit("flags", 2), "nodst")),
    sources: {
      parse: (value) => [...new Set(listOf(mac)(value ?? []))].sort(),
      read: (wire: { macaddrData?: { macaddr?: string[] } }) => wire.macaddrData?.macaddr?.toSorted() ?? [],
      write(sources: string[], wire, current) {
        // Outside source mode the kernel refuses even an empty list, and has emptied it already.
        if (sources.length === 0 && (wire.mode ?? current.mode) !== MODES.source) return;
        Object.assign(wire, { macaddrMode: REPLACE_SOURCES, macaddrData: { macaddr: sources } });
      },
    },
    broadcastQueueLength: since("5.11", plain("bcQueueLen", u32, "bcqueuelen"), 1000),
    broadcastCutoff: since("6.4", { ...plain("bcCutoff", integer(-0x80000000), "bclim"), unreported: 1 }, 1),
    raw: rest("macaddrCount", "macaddrData", "bcQueueLenUsed"),
  })),
  unrecorded: ["broadcastCutoff"],
};
