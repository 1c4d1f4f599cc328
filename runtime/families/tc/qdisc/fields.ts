// The fields of qdiscs and classes.

import type { TcAttrs } from "../../../../specs/generated/tc.ts";
import { u32 } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  type Field,
  ifSet,
  key,
  linkField,
  plain,
  required,
  status,
  type Values,
} from "../../../model/field.ts";
import { handleField } from "../ids.ts";
import { type AnyTcKind, hintAtOption, kindFields } from "../kind-definition.ts";
import { estimator, readStats } from "../stats.ts";
import { CLASS_KINDS, QDISC_KINDS } from "./kinds/registry.ts";
import { sizeTableField } from "./size-table.ts";
import type { NewQdisc, Qdisc, TrafficClass } from "./types.ts";

/** What the messages of qdiscs and classes have. */
export type NodeMessage =
  & Pick<TcAttrs, "ifindex" | "handle" | "parent" | "info" | "stats2" | "ingressBlock" | "egressBlock" | "stab">
  & { kind?: string; options?: unknown };

type CheckedNode = Some<Omit<NewQdisc, "link" | "options">> & {
  link: LinkReference;
  options?: Values;
  optionBytes?: Uint8Array | undefined;
};

function nodeFields(
  kinds: ReadonlyMap<unknown, AnyTcKind>,
): Record<Exclude<keyof TrafficClass, "leaf"> | "estimator", Field> {
  return {
    link: key(required(linkField("ifindex", "dev"))),
    parent: key(handleField("parent")),
    handle: key(alias(handleField("handle"), "classid")),
    ...kindFields(kinds),
    stats: { read: readStats },
    estimator: { parse: estimator, write: (rate, wire) => wire.rate = rate, aliases: ["est"] },
  };
}

export const QDISC_FIELDS: FieldTable<Qdisc, CheckedNode> = new FieldTable<Qdisc, CheckedNode>(() => ({
  ...nodeFields(QDISC_KINDS),
  ingressBlock: ifSet(plain("ingressBlock", u32)),
  sizeTable: sizeTableField(),
  egressBlock: ifSet(plain("egressBlock", u32)),
}), hintAtOption(QDISC_KINDS));

export const CLASS_FIELDS: FieldTable<TrafficClass, CheckedNode> = new FieldTable<TrafficClass, CheckedNode>(
  () => ({ ...nodeFields(CLASS_KINDS), leaf: status({ ...handleField("info"), none: 0 }) }) as never,
  hintAtOption(CLASS_KINDS),
);
