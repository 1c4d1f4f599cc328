// The fields of a filter.

import type { TcAttrs } from "../../../../specs/generated/tc.ts";
import { integer, unchecked } from "../../../base/input.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import { converted, fixed, key, linkField, named, plain, required, type Values } from "../../../model/field.ts";
import { chainNumber } from "../action/verdicts.ts";
import { hintAtOption, kindFields } from "../kind-definition.ts";
import { ETHER_TYPES } from "./kinds/match.ts";
import { portableOutcome } from "./kinds/outcome.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { formatU32Handle, isKernelNumbered, NODE } from "./kinds/u32/handles.ts";
import { filterParent, formatParent, unpackInfo } from "./parent.ts";
import type { Filter } from "./types.ts";

export type FilterMessage = Pick<TcAttrs, "ifindex" | "handle" | "parent" | "info" | "chain" | "stats"> & {
  kind?: string;
  options?: unknown;
};

/** In place of a link, where `parent` is the number of a shared block. */
export const SHARED_BLOCK = -1;

export function isTable({ kind, handle }: FilterMessage): boolean {
  return kind === "u32" && handle !== 0 && fieldGet(NODE, handle) === 0;
}

type CheckedFilter = Some<Omit<Filter, "link" | "options">> & { link: LinkReference; options?: Values };

/** Its reader takes a message to which `priority` and `protocol` have been added. */
export const FILTER_FIELDS: FieldTable<Filter, CheckedFilter> = new FieldTable<Filter, CheckedFilter>(() => ({
  link: key(
    required({ ...linkField("ifindex", "dev"), none: undefined, fromWire: (link) => link === SHARED_BLOCK ? 0 : link }),
  ),
  parent: key(converted(
    "parent",
    (value) => formatParent(filterParent(value)),
    filterParent,
    (parent: number, { ifindex }: FilterMessage) => ifindex === SHARED_BLOCK ? "none" : formatParent(parent),
  )),
  block: { read: ({ ifindex, parent }: FilterMessage) => ifindex === SHARED_BLOCK ? parent : undefined },
  priority: key(plain("priority", integer(1, 0xffff), "prio", "pref", "preference")),
  protocol: fixed(named("protocol", ETHER_TYPES)),
  chain: key({ ...plain("chain", chainNumber), unreported: 0 }),
  handle: key({
    ...plain("handle", unchecked),
    fromWire: (handle: number, { kind }: FilterMessage) => kind === "u32" ? formatU32Handle(handle) : handle,
  }),
  ...kindFields(FILTER_KINDS, portableOutcome),
}), hintAtOption(FILTER_KINDS));

/** `inOwnTable` is for u32: the message is of the table that the kernel made for its priority, or of a filter in it. */
export function readPlacedFilter(message: FilterMessage, inOwnTable: boolean): Filter | undefined {
  if (message.handle === 0 || (inOwnTable && isTable(message))) return undefined;
  const options = inOwnTable ? { ...message.options as object, hash: undefined } : message.options;
  return FILTER_FIELDS.read({ ...message, ...unpackInfo(message.info), options });
}

/** Undefined for the kernel's bare headers. From one message alone, a priority's own table is known only by its number. */
export function readFilter(message: FilterMessage): Filter | undefined {
  const { divisor = 1 } = (message.options ?? {}) as { divisor?: number };
  return readPlacedFilter(message, message.kind === "u32" && divisor === 1 && isKernelNumbered(message.handle));
}
