// Checks a qdisc or a class that a user describes.

import { refuse } from "../../../base/input.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Wire } from "../../../model/field.ts";
import { describeLink } from "../../common/link-lookup.ts";
import { formatHandle, INGRESS, MAJOR, makeHandle, MINOR, ROOT } from "../ids.ts";
import { optionsThatCount } from "../option-bytes.ts";
import { CLASS_FIELDS, QDISC_FIELDS } from "./fields.ts";

export type NodeType = "qdisc" | "class";

export interface WantedNode {
  readonly link: LinkReference;
  readonly parent: number | undefined;
  /** Zero for none. */
  readonly handle: number;
  readonly kind: string | undefined;
  readonly options: Readonly<Record<string, unknown>> | undefined;
  readonly optionBytes: Uint8Array | undefined;
  /** The request's other attributes: the estimator, the size table and the blocks. */
  readonly extras: Wire;
}

type NodePlace = Pick<WantedNode, "parent" | "handle">;

function qdiscPlace(given: NodePlace, kind: string | undefined, isNew: boolean): NodePlace {
  if (fieldGet(MINOR, given.handle) !== 0) refuse("handle", 'of a qdisc has nothing after its colon, as in "1:"');
  const isIngress = kind === "ingress" || kind === "clsact";
  const parent = given.parent || (isIngress ? INGRESS : isNew || given.handle === 0 ? ROOT : undefined);
  if (kind !== undefined && isIngress !== (parent === INGRESS)) {
    refuse("parent", "is ingress for the kinds ingress and clsact, and for no other");
  }
  return { parent, handle: given.handle };
}

function classPlace({ handle, parent }: NodePlace, mayBeRoot: boolean): NodePlace {
  if (!mayBeRoot && fieldGet(MINOR, handle) === 0) {
    refuse("handle", 'of a class has a number after its colon, as in "1:20"');
  }
  const above = parent === undefined || parent === ROOT ? 0 : fieldGet(MAJOR, parent);
  const major = fieldGet(MAJOR, handle) || above;
  if (above !== 0 && above !== major) refuse("handle", "must have the same number before its colon as parent");
  return { parent, handle: makeHandle(major, fieldGet(MINOR, handle)) };
}

export function parseNode(type: NodeType, value: unknown, isNew: boolean): WantedNode {
  const fields = type === "qdisc" ? QDISC_FIELDS : CLASS_FIELDS;
  const { link, kind, options, optionBytes, ...others } = fields.parse(value);
  const { parent, handle, ...extras } = fields.write(others) as Wire & Partial<NodePlace>;
  if (isNew && kind === undefined) refuse("kind", "is required");
  if (type === "class" && handle === undefined) refuse("handle", "is required");
  const given = { parent, handle: handle ?? 0 };
  const place = type === "qdisc" ? qdiscPlace(given, kind, isNew) : classPlace(given, !isNew || kind === "hfsc");
  return { link, kind, options: optionsThatCount(options, optionBytes), optionBytes, extras, ...place };
}

/** As in `the htb class 1:20 of the link "v0"`. */
export function describeNode(type: NodeType, { kind, handle, parent, link }: WantedNode): string {
  const place = handle !== 0 ? formatHandle(handle) : `at ${formatHandle(parent ?? ROOT)}`;
  return `the ${kind === undefined ? "" : `${kind} `}${type} ${place} of ${describeLink(link)}`;
}
