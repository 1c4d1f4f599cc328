// The words of `tc qdisc`, `tc class` and `tc filter`.

import { FILTER_KINDS } from "../../../../families/tc/filter/kinds/registry.ts";
import type { AnyTcKind } from "../../../../families/tc/kind-definition.ts";
import { CLASS_KINDS, QDISC_KINDS } from "../../../../families/tc/qdisc/kinds/registry.ts";
import { FILTERS } from "../../../../families/tc/filter/resource.ts";
import { CLASSES, QDISCS } from "../../../../families/tc/resources.ts";
import type { Values } from "../../../../model/field.ts";
import { UsageError } from "../../../command.ts";
import type { WritableKind } from "../kind.ts";
import type { Habits, Idiom } from "../words/reader.ts";
import { objectAt, type Rows } from "../words/vocabulary.ts";
import { isNumber, valueOf } from "../words/value.ts";
import { filterHabits } from "./tc-filter.ts";

const KINDS_WITHOUT_OPTIONS = ["ingress", "clsact", "mq", "pfifo_fast", "noqueue"];
/** netem takes these after a value, with no names, as in `delay 100ms 10ms 25%`. */
const SEQUELS: Readonly<Record<string, readonly string[]>> = {
  delayUs: ["jitterUs", "delayCorrelationPercent"],
  ...Object.fromEntries(
    ["loss", "duplicate", "corrupt", "reorder"].map((name) => [`${name}Percent`, [`${name}CorrelationPercent`]]),
  ),
};

/** `tc` lets a qdisc's number, or a default class's, stand for a whole handle. */
const numbered = (key: string, complete: (digits: string) => string): Idiom => (reader, target) => {
  const word = reader.take();
  const digits = /^(?:0x)?([\da-f]{1,4})$/i.exec(word)?.[1];
  reader.set(target, key, digits ? complete(digits) : word);
};

function nodeHabits(_kind: string, rows: Rows): Habits {
  const withSequels = (first: string): Idiom => (reader, options) => {
    if (first === "lossPercent") reader.takeAny("random");
    for (const key of [first, ...SEQUELS[first]!]) {
      if (key !== first && !/^[\d.]/.test(reader.next ?? "")) return;
      reader.set(options, key, valueOf(key, rows.get(key)!.parse!, reader.take()));
    }
  };
  // Here alone, `tc` takes a bare number for seconds.
  const perturb: Idiom = (reader, options) =>
    reader.set(options, "perturbUs", isNumber(reader.next) ? `${reader.take()}s` : reader.take());
  return {
    readers: {
      ...Object.fromEntries(Object.keys(SEQUELS).map((key) => [key, withSequels(key)])),
      defaultClass: numbered("defaultClass", (minor) => `:${minor}`),
    },
    idioms: rows.has("perturbUs") ? { perturb } : {},
    bare: ["diffserv", "flowMode", "framing"].filter((key) => rows.has(key)),
  };
}

/** A kind's name stands alone, and its options follow it. */
function kindWords(
  kinds: ReadonlyMap<unknown, AnyTcKind>,
  habitsOf: (kind: string, rows: Rows) => Habits,
  places: readonly string[],
  plainKinds: readonly string[] = [],
): Habits {
  const choosing = (kind: string): Idiom => (reader, object) => {
    reader.set(object, "kind", kind);
    const rows = kinds.get(kind)?.fields.rows;
    if (rows) {
      reader.enter({
        ...habitsOf(kind, rows),
        rows,
        path: "options",
        target: () => objectAt(object, "options"),
      });
    }
  };
  const placing = (place: string): Idiom => (reader, object) => reader.set(object, "parent", place);
  const names = [...kinds.keys() as Iterable<string>, ...plainKinds];
  return {
    readers: { kind: (reader, object) => choosing(reader.take(names))(reader, object) },
    idioms: Object.fromEntries([
      ...places.map((place) => [place, placing(place)]),
      ...names.map((kind) => [kind, choosing(kind)]),
    ]),
  };
}

/** A qdisc's parent is a class of the qdisc that has the same major number. */
function depthBy(nameOf: (handle: string) => string): (object: Values, all: readonly Values[]) => number {
  const parents = new WeakMap<readonly Values[], Map<string, Values>>();
  const placeOf = (link: unknown, handle: unknown) => `${link} ${nameOf(String(handle))}`;
  return function depth(object, all): number {
    if (!parents.has(all)) parents.set(all, new Map(all.map((each) => [placeOf(each.link, each.handle), each])));
    const parent = parents.get(all)!.get(placeOf(object.link, object.parent));
    return parent && parent !== object ? 1 + depth(parent, all) : 0;
  };
}

const QDISC_WORDS = kindWords(QDISC_KINDS, nodeHabits, ["root"], KINDS_WITHOUT_OPTIONS);

export const QDISC: WritableKind = {
  resource: QDISCS as never,
  examples: {
    add: "dev v0 root handle 1: htb default 10",
    set: "dev v0 root tbf rate 20mbit",
    replace: "dev v0 root cake bandwidth 50mbit",
    delete: "dev v0 root",
    flush: "dev v0",
  },
  ...QDISC_WORDS,
  finish({ parent, handle, kind }, verb) {
    if (verb !== "delete" || (parent ?? handle) !== undefined || kind === "ingress" || kind === "clsact") return;
    throw new UsageError("say which qdisc is meant: root, ingress, a parent or a handle");
  },
  readers: { ...QDISC_WORDS.readers, handle: numbered("handle", (major) => `${major}:`) },
  // The kernel's own have no handle.
  spares: ({ handle }) => handle === "0:",
  depth: depthBy((handle) => handle.split(":")[0]!),
};

export const CLASS: WritableKind = {
  resource: CLASSES as never,
  examples: {
    add: "dev v0 parent 1: classid 1:10 htb rate 10mbit ceil 20mbit",
    set: "dev v0 classid 1:10 htb rate 15mbit",
    replace: "dev v0 parent 1: classid 1:10 htb rate 10mbit",
    delete: "dev v0 classid 1:10",
    flush: "dev v0",
  },
  ...kindWords(CLASS_KINDS, nodeHabits, ["root"]),
  // The classes of other kinds are fixed parts of their qdiscs.
  spares: ({ kind }) => !CLASS_KINDS.has(kind) && kind !== "qfq",
  depth: depthBy((handle) => handle),
};

export const FILTER: WritableKind = {
  resource: FILTERS as never,
  examples: {
    add: "dev v0 parent 1: prio 1 u32 match ip dst 10.2.0.0/16 flowid 1:10",
    set: "dev v0 parent 1: prio 1 u32 flowid 1:20",
    replace: "dev v0 parent 1: prio 2 handle 7 fw flowid 1:10",
    delete: "dev v0 parent 1: prio 1",
    flush: "dev v0 parent 1:",
  },
  ...kindWords(FILTER_KINDS, filterHabits, ["root", "ingress", "egress"]),
  finish(filter) {
    // Only u32 has handles that are text.
    if (filter.kind !== "u32" && isNumber(filter.handle as string)) filter.handle = Number(filter.handle);
  },
  filters: ["link", "parent"],
  depth: ({ options }) => (options as Values | undefined)?.divisor ? 0 : 1,
};
