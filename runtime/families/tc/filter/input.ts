// Checks a filter that a user describes, short of its options.

import { Invalid, type Parse, refuse, u32, within } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { describeLink } from "../../common/link-lookup.ts";
import { mayHoldActions } from "../action/portable.ts";
import { checkKind } from "../kind-definition.ts";
import { optionsInBytes, optionsThatCount } from "../option-bytes.ts";
import { FILTER_FIELDS } from "./fields.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { u32Handle } from "./kinds/u32/handles.ts";
import { formatParent, ROOT_QDISC } from "./parent.ts";

export type Verb = "adding" | "replacing" | "deleting";

export interface WantedFilter {
  readonly link: LinkReference;
  readonly parent: number;
  readonly block: number | undefined;
  /** Zero for none, as is `handle`. */
  readonly priority: number;
  readonly handle: number;
  readonly protocol: number | undefined;
  readonly chain: number;
  readonly kind: string | undefined;
  readonly options: object | undefined;
  readonly optionBytes: Uint8Array | undefined;
}

function handleOf(kind: string | undefined): Parse<number> {
  return (value) => {
    const isU32 = kind === undefined ? typeof value === "string" : kind === "u32";
    const handle = isU32 ? u32Handle(value) : u32(value);
    if (handle === 0) throw new Invalid("cannot be zero, which the kernel takes for a whole priority");
    return handle;
  };
}

/** Bytes are sent as typed options where the kind has any, which leaves the indexes of their actions behind. */
function typedFrom(name: string, bytes: Uint8Array): Values | undefined {
  const kind = FILTER_KINDS.get(name);
  if (kind) {
    const wire = optionsInBytes(name, bytes) ?? refuse("optionBytes", `must be the options of a ${name} filter`);
    return kind.fields.read(wire, {}) as Values;
  }
  if (!mayHoldActions(bytes)) return undefined;
  return refuse("optionBytes", "holds listed actions, whose indexes may by now be those of other actions");
}

export function parseFilter(value: unknown, verb: Verb): WantedFilter {
  const { link, kind, options: given, optionBytes, handle, ...place } = FILTER_FIELDS.parse(value);
  let options = optionsThatCount(given, optionBytes);
  const { parent = ROOT_QDISC, priority = 0, protocol, chain = 0 } = FILTER_FIELDS.write(place) as Partial<
    WantedFilter
  >;
  if (kind !== undefined) checkKind(FILTER_KINDS, kind, options !== undefined, optionBytes !== undefined);
  else if (verb !== "deleting") refuse("kind", "is required");
  if (optionBytes && !options && verb !== "deleting") options = typedFrom(kind!, optionBytes);
  if (kind === "fw" && verb !== "deleting" && handle === undefined) {
    refuse("handle", "is required: it is the mark to match");
  }
  if (protocol === 0) refuse("protocol", 'cannot be zero; "all" matches every protocol');
  if (priority === 0 && verb !== "adding") refuse("priority", "is required");
  const number = handle === undefined ? 0 : within("handle", handleOf(kind), handle);
  const named = (value as Values).block;
  const block = named === undefined ? undefined : within("block", u32, named);
  return { link, parent, block, priority, handle: number, protocol, chain, kind, options, optionBytes };
}

/** As in `the u32 filter of priority 5 at 1: of the link "v0"`. */
export function describeFilter({ kind, priority, parent, link }: WantedFilter): string {
  return `the ${kind ? `${kind} ` : ""}filter ${priority ? `of priority ${priority} ` : ""}at ${
    formatParent(parent)
  } of ${describeLink(link)}`;
}
