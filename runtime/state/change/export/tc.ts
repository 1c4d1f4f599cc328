// The entries of qdiscs, classes and filters.

import { isSame } from "../../../base/equality.ts";
import { defined, parsePlain } from "../../../base/plain-data.ts";
import { FILTER_KINDS } from "../../../families/tc/filter/kinds/registry.ts";
import { isKernelNumbered, u32Handle } from "../../../families/tc/filter/kinds/u32/handles.ts";
import { FILTER_FIELDS } from "../../../families/tc/filter/fields.ts";
import { handle as parseHandle } from "../../../families/tc/ids.ts";
import type { AnyTcKind, WriteContext } from "../../../families/tc/kind-definition.ts";
import { CLASS_KINDS, QDISC_KINDS } from "../../../families/tc/qdisc/kinds/registry.ts";
import { usualOptions } from "../../../families/tc/qdisc/kinds/usual.ts";
import type { Values } from "../../../model/field.ts";
import { type Resource, settingsOf } from "../../../model/resource.ts";
import { resourceOf } from "../../registry.ts";
import { ageOf, groupOf, isTable } from "../plan/lists/tc/filters.ts";
import { parseTc } from "../plan/lists/tc/input.ts";
import { type Exporter, Inexpressible, type Reader } from "./reader.ts";
import { isBlank, pruned, shortest } from "./shorten.ts";

const KINDS: Readonly<Record<string, ReadonlyMap<unknown, AnyTcKind>>> = {
  qdiscs: QDISC_KINDS,
  classes: CLASS_KINDS,
  filters: FILTER_KINDS,
};
/** A u32 filter's handle implies its table, but a plan looks for the filter by the table. */
const COMPARED = ["table"];
const USUAL: Readonly<Values> = { parent: "root", chain: 0 };

/** The fewest options that give the same request. */
function shortOptions(kind: AnyTcKind, options: Values, { handle, protocol, kind: name }: Values): Values {
  const handleNumber = name === "u32"
    ? u32Handle(handle)
    : typeof handle === "string"
    ? parseHandle(handle)
    : Number(handle);
  const context = (given: Values): WriteContext => ({
    isChange: false,
    given: new Set(Object.keys(given)),
    handle: handleNumber,
    protocol: FILTER_FIELDS.write({ protocol: protocol as never }).protocol as number | undefined,
    // Any number will do that tells the links apart.
    linkIndex: (link) => [...links.add(link)].indexOf(link) + 1,
  });
  const links = new Set<unknown>();
  return shortest(options, (each) => {
    const values = kind.fields.parse(each);
    kind.check?.(values);
    return [kind.write(values, context(values)), kind.sequels?.(values)];
  }, COMPARED);
}

/** The entry that made the object, if the object is still what the kernel made of it. */
function declaredAs(reader: Reader, resource: Resource, named: Values): Values | undefined {
  const memo = reader.record.of(resource.name).get(resource.key(named));
  return memo?.declared && memo.listed === settingsOf(resource, named, true)
    ? parsePlain(memo.declared) as Values
    : undefined;
}

function entryOf(reader: Reader, resource: Resource, listed: Values, hasHandle: boolean, above?: Values): Values {
  if (listed.block !== undefined) throw new Inexpressible("is in a shared block");
  const named = pruned(reader.named(resource, listed), (key) => key === "stats");
  const { options, optionBytes, ...own } = named;
  const kind = KINDS[resource.name]!.get(own.kind);
  if (!kind && optionBytes && !isBlank(optionBytes)) {
    if (resource.name === "filters") throw new Inexpressible("has options with no field here");
    reader.warn(`${reader.describe(resource, listed)} is written without its options, which have no fields here`);
  }
  const isIngress = own.kind === "ingress" || own.kind === "clsact";
  const usual = isIngress ? { parent: own.parent, handle: own.handle } : USUAL;
  // What was declared is shorter than what the kernel made of it, and `apply` takes an option that goes for a change.
  const former = declaredAs(reader, resource, named);
  const isSaid = ([key, value]: [string, unknown]) =>
    key === "handle" && !hasHandle ? former?.handle !== undefined : value !== usual[key];
  const filled: Values = {
    ...kind?.fields.withDefaults({}),
    ...usualOptions(resource.type, own, options as Values, reader.links.get(listed.link)!, above),
  };
  const chosen = Object.entries(options ?? {})
    .filter(([key, value]) =>
      !isSame(value, filled[key]) && !(key === "raw" && typeof value === "object" && isBlank(value))
    );
  const short = former ? former.options : kind && shortOptions(kind, Object.fromEntries(chosen), own);
  const entry = defined({
    ...Object.fromEntries(Object.entries(own).filter(isSaid)),
    options: Object.keys(short ?? {}).length > 0 ? short : undefined,
  });
  parseTc({ [resource.name]: [entry] });
  return entry;
}

/** In the order in which they were added, after u32's tables. Those that the kernel would number alike need no handle. */
function arrange(filters: readonly Values[]): { filter: Values; hasHandle: boolean }[] {
  const groups = [...Map.groupBy(filters, groupOf).values()];
  return groups.sort(([one], [other]) => +isTable(other!) - +isTable(one!)).flatMap((group) =>
    group.toSorted((one, other) => ageOf(one) - ageOf(other)).map((filter, at) => {
      const { kind, handle } = filter;
      const isKernels = kind === "u32" ? !isTable(filter) && isKernelNumbered(u32Handle(handle)) : handle === at + 1;
      return { filter, hasHandle: kind === "fw" || !isKernels };
    })
  );
}

export const exportTc: Exporter = async (reader) => {
  const lists: Values = {};
  const qdiscOptions = new Map<string, Values>();
  const qdiscOf = ({ link, handle }: Values) => `${link} ${String(handle).split(":")[0]}`;
  for (const resource of Object.keys(KINDS).map(resourceOf)) {
    const listed = await reader.list(resource) as Values[];
    if (resource.name === "qdiscs") {
      for (const qdisc of listed) qdiscOptions.set(qdiscOf(qdisc), qdisc.options as Values);
    }
    const handles = new Map(
      resource.name === "filters"
        ? arrange(listed).map(({ filter, hasHandle }) => [filter, hasHandle])
        : listed.map((node) => [node, true]),
    );
    lists[resource.name] = await reader.entries(
      resource,
      [...handles.keys()],
      (object) => entryOf(reader, resource, object, handles.get(object)!, qdiscOptions.get(qdiscOf(object))),
    );
  }
  return lists;
};
