// Whether a filter in the kernel is the one that a user means.

import { isSame } from "../../../base/equality.ts";
import { check } from "../../../base/input.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import { Call } from "../../../socket/call.ts";
import { handle as classHandle } from "../ids.ts";
import type { Found } from "./dump.ts";
import { isTable } from "./fields.ts";
import type { WantedFilter } from "./input.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { isKernelNumbered, NODE, TABLE, u32Handle } from "./kinds/u32/handles.ts";
import { unpackInfo } from "./parent.ts";

type Options = Readonly<Record<string, unknown>>;

const OUTCOME = ["classId", "actions", "unsupported", "terminal", "name"];

/** Whether two filters select the same packets, however they are spelled, and whatever they do with them. */
export function hasSameMatch(
  { attempt }: Call,
  { options, handle }: WantedFilter,
  { filter, message }: Found,
): boolean {
  const kind = FILTER_KINDS.get(filter.kind);
  if (!kind) return false;
  // No request names an eBPF program as the kernel lists it.
  const [asked, listed] = [options, filter.options] as (Options | undefined)[];
  if (asked?.programId !== listed?.programId) return false;
  const context = {
    isChange: false,
    given: new Set<string>(),
    protocol: unpackInfo(message.info).protocol,
    linkIndex: Number,
  };
  const spell = (given: unknown, own: number) => {
    const place = { ...context, handle: own };
    const match = Object.fromEntries(Object.entries(given ?? {}).filter(([key]) => !OUTCOME.includes(key)));
    return kind.fields.read(kind.write(kind.fields.parse(match), place)!, place);
  };
  return check(
    attempt,
    options,
    (given) => isSame(spell(given, handle), spell(filter.options, message.handle)),
    "options",
  );
}

export function hasSameClass({ attempt }: Call, { options }: WantedFilter, { message }: Found): boolean {
  const classId = (options as Options | undefined)?.classId;
  return classId === undefined ||
    check(attempt, classId, classHandle, "options.classId") ===
      ((message.options as Options | undefined)?.classid ?? 0);
}

/** The u32 table and bucket that the options name, or zero. */
export function tableOf({ attempt }: Call, options: unknown): number {
  return check(attempt, (options as Options | undefined)?.table ?? ":", u32Handle, "options.table");
}

/** A u32 filter may be named by its node alone. One with options keeps its name when the kernel renumbers its table. */
export function hasSameHandle(
  call: Call,
  { handle, options }: WantedFilter,
  { filter, message }: Found,
): boolean {
  if (handle === message.handle) return true;
  if (filter.kind !== "u32" || isTable(message) || fieldGet(NODE, handle) !== fieldGet(NODE, message.handle)) {
    return false;
  }
  if (fieldGet(TABLE, handle) !== 0 && !(options && isKernelNumbered(handle))) return false;
  return tableOf(call, options) === tableOf(call, filter.options);
}

/** Whether a filter has the kind, the protocol and the chain that are wanted, as far as they are given. */
export function isAlike({ kind, protocol, chain }: WantedFilter, { filter, message }: Found): boolean {
  return chain === filter.chain && (kind ?? filter.kind) === filter.kind &&
    (!protocol || protocol === unpackInfo(message.info).protocol);
}
