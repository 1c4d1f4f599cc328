// Declared qdiscs, classes and filters, in the spelling of results.

import { refuse, within } from "../../../../../base/input.ts";
import { FILTER_FIELDS } from "../../../../../families/tc/filter/fields.ts";
import { parseFilter } from "../../../../../families/tc/filter/input.ts";
import { FILTER_KINDS } from "../../../../../families/tc/filter/kinds/registry.ts";
import { formatHandle } from "../../../../../families/tc/ids.ts";
import { type AnyTcKind, checkKind } from "../../../../../families/tc/kind-definition.ts";
import { CLASS_FIELDS, QDISC_FIELDS } from "../../../../../families/tc/qdisc/fields.ts";
import { type NodeType, parseNode } from "../../../../../families/tc/qdisc/input.ts";
import { CLASS_KINDS, QDISC_KINDS } from "../../../../../families/tc/qdisc/kinds/registry.ts";
import type { Values } from "../../../../../model/field.ts";
import { type Entry, parseEntries } from "../objects.ts";

export interface TcEntries {
  readonly qdiscs: Entry[];
  readonly classes: Entry[];
  readonly filters: Entry[];
}

/** What the kernel gives the first filter that has none, and each later one gets one less. */
const FIRST_PRIORITY = 0xc000;

function spellOptions(kinds: ReadonlyMap<unknown, AnyTcKind>, { kind, options, optionBytes }: Values): unknown {
  const lower = (kind as string).toLowerCase();
  if (kind !== lower) refuse("kind", `must be in lower case: ${lower}`);
  checkKind(kinds, kind as string, Object.keys(options ?? {}).length > 0, optionBytes !== undefined);
  const fields = kinds.get(kind)?.fields;
  const parsed = fields && within("options", fields.parse, options ?? {});
  if (typeof parsed?.overhead !== "object") return parsed;
  // cake's overhead is parsed into all the options that a name such as `docsis` stands for.
  const { overhead, ...others } = parsed;
  return { ...overhead, ...others };
}

/** A class at the top of its qdisc has several spellings of its parent. */
export function classParent(parent: unknown): string {
  return typeof parent !== "string" || parent.endsWith(":") ? "root" : parent;
}

function spellNode(type: NodeType, item: unknown): Values {
  const { parent, handle } = parseNode(type, item, true);
  const fields = (type === "qdisc" ? QDISC_FIELDS : CLASS_FIELDS).parse(item) as Values;
  const above = parent === undefined ? undefined : formatHandle(parent);
  return {
    ...fields,
    parent: type === "qdisc" ? above : classParent(above) === "root" ? undefined : above,
    handle: handle ? formatHandle(handle) : undefined,
    options: spellOptions(type === "qdisc" ? QDISC_KINDS : CLASS_KINDS, fields),
  };
}

function spellFilter(item: unknown): Values {
  const { chain } = parseFilter(item, "adding");
  const fields = FILTER_FIELDS.parse(item) as Values;
  return { ...fields, chain, options: spellOptions(FILTER_KINDS, fields) };
}

function withPriorities(filters: readonly Entry[]): Entry[] {
  const counts = new Map<string, number>();
  return filters.map((entry) => {
    const { path, given, spelled } = entry;
    if (spelled.priority !== undefined) return entry;
    const place = `${spelled.link} ${spelled.parent} ${spelled.chain}`;
    const priority = FIRST_PRIORITY - (counts.get(place) ?? 0);
    counts.set(place, (counts.get(place) ?? 0) + 1);
    return { path, given: { ...given, priority }, spelled: { ...spelled, priority } };
  });
}

export function parseTc({ qdiscs, classes, filters }: Readonly<Values>): TcEntries {
  return {
    qdiscs: parseEntries("qdiscs", qdiscs, (item) => spellNode("qdisc", item)),
    classes: parseEntries("classes", classes, (item) => spellNode("class", item)),
    filters: withPriorities(parseEntries("filters", filters, spellFilter)),
  };
}
