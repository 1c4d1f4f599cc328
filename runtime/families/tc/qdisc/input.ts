// Checks a qdisc or a class that a user describes.

import { fieldGet } from "../../../descriptor/bits.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import { bytes, Input, Invalid, type Parse, string, u32 } from "../../../base/input.ts";
import { describeLink } from "../../common/legacy-lookup.ts";
import { formatHandle, handle, INGRESS, MAJOR, makeHandle, MINOR, ROOT } from "../ids.ts";
import { sizeTable } from "./size-table.ts";
import { estimator } from "../stats.ts";

export type NodeType = "qdisc" | "class";

export interface WantedNode {
  readonly link: LinkReference;
  readonly parent: number | undefined;
  /** Zero for none. */
  readonly handle: number;
  readonly kind: string | undefined;
  readonly options: Readonly<Record<string, unknown>> | undefined;
  readonly optionBytes: Uint8Array | undefined;
  /** Attributes of the request that need no more thought. */
  readonly extras: object;
}

const SHARED_KEYS = ["link", "parent", "handle", "kind", "options", "optionBytes", "estimator", "stats"];
const KEYS = {
  qdisc: new Set([...SHARED_KEYS, "ingressBlock", "egressBlock", "sizeTable"]),
  class: new Set([...SHARED_KEYS, "leaf"]),
};

const kindName: Parse<string> = (value) => {
  if (!/^[\w-]{1,15}$/.test(string(value))) throw new Invalid("must be the name of a kind, such as htb");
  return value as string;
};

const object: Parse<Record<string, unknown>> = (value) => {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Invalid("must be an object");
  return value as Record<string, unknown>;
};

function qdiscPlace(input: Input, kind: string | undefined, isNew: boolean): Pick<WantedNode, "parent" | "handle"> {
  const own = input.optional("handle", handle) ?? 0;
  if (fieldGet(MINOR, own) !== 0) input.refuse("handle", 'of a qdisc has nothing after its colon, as in "1:"');
  const isIngress = kind === "ingress" || kind === "clsact";
  const parent = input.optional("parent", handle) || (isIngress ? INGRESS : isNew || own === 0 ? ROOT : undefined);
  if (kind !== undefined && isIngress !== (parent === INGRESS)) {
    input.refuse("parent", "is ingress for the kinds ingress and clsact, and for no other");
  }
  return { parent, handle: own };
}

function classPlace(input: Input, mayBeRoot: boolean): Pick<WantedNode, "parent" | "handle"> {
  const [own, parent] = [input.required("handle", handle), input.optional("parent", handle)];
  if (!mayBeRoot && fieldGet(MINOR, own) === 0) {
    input.refuse("handle", 'of a class has a number after its colon, as in "1:20"');
  }
  const above = parent === undefined || parent === ROOT ? 0 : fieldGet(MAJOR, parent);
  const major = fieldGet(MAJOR, own) || above;
  if (above !== 0 && above !== major) input.refuse("handle", "must have the same number before its colon as parent");
  return { parent, handle: makeHandle(major, fieldGet(MINOR, own)) };
}

export function parseNode(type: NodeType, value: unknown, isNew: boolean): WantedNode {
  const input = new Input(value, KEYS[type]);
  const kind = isNew ? input.required("kind", kindName) : input.optional("kind", kindName);
  return {
    link: input.required("link", linkReference),
    ...type === "qdisc" ? qdiscPlace(input, kind, isNew) : classPlace(input, !isNew || kind === "hfsc"),
    kind,
    options: input.optional("options", object),
    optionBytes: input.optional("optionBytes", bytes),
    extras: {
      rate: input.optional("estimator", estimator),
      stab: input.optional("sizeTable", sizeTable),
      ingressBlock: input.optional("ingressBlock", u32),
      egressBlock: input.optional("egressBlock", u32),
    },
  };
}

/** As in `the htb class 1:20 of the link "v0"`. */
export function describeNode(type: NodeType, { kind, handle, parent, link }: WantedNode): string {
  const place = handle !== 0 ? formatHandle(handle) : `at ${formatHandle(parent ?? ROOT)}`;
  return `the ${kind === undefined ? "" : `${kind} `}${type} ${place} of ${describeLink(link)}`;
}
