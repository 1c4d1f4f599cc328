// From the kernel's messages to qdiscs and classes.

import type { TcAttrs } from "../../../../specs/generated/tc.ts";
import { formatHandle } from "../ids.ts";
import type { TcKindDefinition } from "../kind-definition.ts";
import { CLASS_KINDS, QDISC_KINDS } from "./kinds/registry.ts";
import type { Qdisc, TrafficClass } from "./types.ts";
import { readSizeTable } from "./size-table.ts";
import { readStats } from "../stats.ts";

/** What the messages of both have. */
export type NodeMessage =
  & Pick<TcAttrs, "ifindex" | "handle" | "parent" | "info" | "stats2" | "ingressBlock" | "egressBlock" | "stab">
  & { kind?: string; options?: unknown };

function readNode(message: NodeMessage, kinds: ReadonlyMap<string | undefined, TcKindDefinition<unknown>>) {
  const { ifindex, handle, parent, kind = "", options } = message;
  const known = kinds.get(kind);
  return {
    link: ifindex,
    parent: formatHandle(parent),
    handle: formatHandle(handle),
    kind,
    ...known
      ? { options: known.read(options as never, { handle, protocol: undefined }) }
      : options instanceof Uint8Array && { optionBytes: options },
    stats: readStats(message),
  };
}

export function readQdisc(message: NodeMessage): Qdisc {
  const { ingressBlock, egressBlock, stab } = message;
  return {
    ...readNode(message, QDISC_KINDS),
    ...ingressBlock && { ingressBlock },
    ...stab && { sizeTable: readSizeTable(stab) },
    ...egressBlock && { egressBlock },
  } as Qdisc;
}

export function readClass(message: NodeMessage): TrafficClass {
  return { ...readNode(message, CLASS_KINDS), ...message.info && { leaf: formatHandle(message.info) } } as TrafficClass;
}
