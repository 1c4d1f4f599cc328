// From the kernel's messages to filters.

import type { TcAttrs } from "../../../../specs/generated/tc.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { ETHER_TYPES } from "./kinds/match.ts";
import { formatParent, unpackInfo } from "./parent.ts";
import type { Filter } from "./types.ts";
import { formatU32Handle, isKernelNumbered, NODE } from "./kinds/u32/handles.ts";

export type FilterMessage = Pick<TcAttrs, "ifindex" | "handle" | "parent" | "info" | "chain" | "stats"> & {
  kind?: string;
  options?: unknown;
};

/** In place of a link, where `parent` is the number of a shared block. */
export const SHARED_BLOCK = -1;

export function isTable({ kind, handle }: FilterMessage): boolean {
  return kind === "u32" && handle !== 0 && fieldGet(NODE, handle) === 0;
}

/** `inOwnTable` is for u32: the message is of the table that the kernel made for its priority, or of a filter in it. */
export function readPlacedFilter(message: FilterMessage, inOwnTable: boolean): Filter | undefined {
  const { ifindex, handle, parent, chain = 0, kind = "", options, stats } = message;
  if (handle === 0 || (inOwnTable && isTable(message))) return undefined;
  const { priority, protocol } = unpackInfo(message.info);
  const known = FILTER_KINDS.get(kind);
  const wire = known && { ...options as object, policeCounters: stats, ...inOwnTable && { hash: undefined } };
  return {
    ...ifindex === SHARED_BLOCK
      ? { link: 0, parent: "none", block: parent }
      : { link: ifindex, parent: formatParent(parent) },
    priority,
    protocol: ETHER_TYPES.name(protocol),
    chain,
    handle: kind === "u32" ? formatU32Handle(handle) : handle,
    kind,
    ...known
      ? { options: known.read(wire as never, { handle, protocol }) }
      : options instanceof Uint8Array && { optionBytes: options },
  } as Filter;
}

/** Undefined for the kernel's bare headers. From one message alone, a priority's own table is known only by its number. */
export function readFilter(message: FilterMessage): Filter | undefined {
  const { divisor = 1 } = (message.options ?? {}) as { divisor?: number };
  return readPlacedFilter(message, message.kind === "u32" && divisor === 1 && isKernelNumbered(message.handle));
}
