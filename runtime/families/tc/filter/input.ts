// Checks a filter that a user describes, short of its options.

import { suggest } from "../../../base/wording.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import { bytes, Input, integer, Invalid, type Parse, string, u32 } from "../../../base/input.ts";
import { describeLink } from "../../common/legacy-lookup.ts";
import { chainNumber } from "../action/actions.ts";
import { FILTER_KINDS } from "./kinds/registry.ts";
import { ETHER_TYPES } from "./kinds/match.ts";
import { filterParent, formatParent, ROOT_QDISC } from "./parent.ts";
import { u32Handle } from "./kinds/u32/handles.ts";

export type Verb = "adding" | "replacing" | "deleting";

export interface WantedFilter {
  readonly link: LinkReference;
  readonly parent: number;
  /** Zero for none, as is `handle`. */
  readonly priority: number;
  readonly handle: number;
  readonly protocol: number | undefined;
  readonly chain: number;
  readonly kind: string | undefined;
  readonly options: object | undefined;
  readonly optionBytes: Uint8Array | undefined;
}

const KEYS = new Set([
  "link",
  "parent",
  "priority",
  "protocol",
  "chain",
  "handle",
  "kind",
  "options",
  "optionBytes",
  "block",
]);
const priority = integer(1, 0xffff);

const kindName: Parse<string> = (value) => {
  if (!/^[\w-]{1,15}$/.test(string(value))) throw new Invalid("must be the name of a kind, such as u32");
  return value as string;
};

const object: Parse<object> = (value) => {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Invalid("must be an object");
  return value;
};

function handleOf(kind: string | undefined): Parse<number> {
  return (value) => {
    const isU32 = kind === undefined ? typeof value === "string" : kind === "u32";
    const handle = isU32 ? u32Handle(value) : u32(value);
    if (handle === 0) throw new Invalid("cannot be zero, which the kernel takes for a whole priority");
    return handle;
  };
}

export function parseFilter(value: unknown, verb: Verb): WantedFilter {
  const input = new Input(value, KEYS);
  const kind = verb === "deleting" ? input.optional("kind", kindName) : input.required("kind", kindName);
  if (kind !== undefined && !FILTER_KINDS.has(kind) && input.has("options")) {
    input.refuse("kind", `has no typed options${suggest(kind, FILTER_KINDS.keys()) || "; give optionBytes"}`);
  }
  if (FILTER_KINDS.has(kind ?? "") && input.has("optionBytes")) {
    input.refuse("optionBytes", "is only for kinds with no typed options");
  }
  if (kind === "fw" && verb !== "deleting" && !input.has("handle")) {
    input.refuse("handle", "is required: it is the mark to match");
  }
  const protocol = input.optional("protocol", ETHER_TYPES.parse);
  if (protocol === 0) input.refuse("protocol", 'cannot be zero; "all" matches every protocol');
  return {
    link: input.required("link", linkReference),
    parent: input.optional("parent", filterParent) ?? ROOT_QDISC,
    priority: verb === "adding" ? input.optional("priority", priority) ?? 0 : input.required("priority", priority),
    handle: input.optional("handle", handleOf(kind)) ?? 0,
    protocol,
    chain: input.optional("chain", chainNumber) ?? 0,
    kind,
    options: input.optional("options", object),
    optionBytes: input.optional("optionBytes", bytes),
  };
}

/** As in `the u32 filter of priority 5 at 1: of the link "v0"`. */
export function describeFilter({ kind, priority, parent, link }: WantedFilter): string {
  return `the ${kind ? `${kind} ` : ""}filter ${priority ? `of priority ${priority} ` : ""}at ${
    formatParent(parent)
  } of ${describeLink(link)}`;
}
