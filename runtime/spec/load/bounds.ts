// What keeps a small spec from taking long to read, or much memory.

import { type Document, isAlias, isCollection, isPair, isScalar, type Scalar, type YAMLMap, type YAMLSeq } from "yaml";
import { quote } from "../../base/wording.ts";

export const MOST_DEPTH = 64;
/** Kernel specs share attribute lists by alias, but never by the thousand. */
const MOST_ALIAS_EXPANSIONS = 10_000;
const MOST_VALUES = 1_000_000;
const MOST_CANDIDATES = 1000;

/** The offset of the first bracket or list mark that is nested too deeply, which would make the parser slow or overflow. */
export function tooDeepAt(text: string): number | undefined {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]{}]|^\S|^ {513}|(?:[-?] +){65}/gm)) {
    if (mark === "[" || mark === "{") depth++;
    else depth = mark === "]" || mark === "}" ? Math.max(0, depth - 1) : 0;
    if (depth > MOST_DEPTH || mark.length > 2) return index;
  }
  return undefined;
}

/** What a node comes to once its aliases are expanded. */
interface Extent {
  values: number;
  expansions: number;
  depth: number;
}

interface Anchor {
  readonly node: Scalar | YAMLMap | YAMLSeq;
  /** Absent while the node is being measured. */
  extent?: Extent;
}

/** Aliases share their values, so a small file can stand for a huge or an endless one. Throws if it does. */
export function bindAliases(document: Document): void {
  const anchors = new Map<string, Anchor>();
  const measure = (node: unknown): Extent => {
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor) throw new Error(`the alias ${quote(node.source)} has no anchor before it`);
      if (!anchor.extent) throw new Error("an alias holds itself");
      // The parser would search the document at each use.
      node.resolve = () => anchor.node;
      return { ...anchor.extent, expansions: anchor.extent.expansions + 1 };
    }
    const extent = { values: 1, expansions: 0, depth: 0 };
    if (!isScalar(node) && !isCollection(node)) return extent;
    const anchor: Anchor = { node };
    if (node.anchor) anchors.set(node.anchor, anchor);
    for (const item of isCollection(node) ? node.items : []) {
      for (const inner of isPair(item) ? [item.key, item.value] : [item]) {
        const { values, expansions, depth } = measure(inner);
        // A plain key is not a value of its own.
        extent.values += isPair(item) && inner === item.key ? values - 1 : values;
        extent.expansions += expansions;
        extent.depth = Math.max(extent.depth, depth + 1);
      }
    }
    if (extent.expansions > MOST_ALIAS_EXPANSIONS) {
      throw new Error(`its aliases are expanded more than ${MOST_ALIAS_EXPANSIONS} times`);
    }
    if (extent.values > MOST_VALUES) throw new Error(`its aliases expand to more than ${MOST_VALUES} values`);
    if (extent.depth > MOST_DEPTH) throw new Error(`it is nested more than ${MOST_DEPTH} deep`);
    return anchor.extent = extent;
  };
  measure(document.contents);
}

/** The names to suggest from. Each suggestion compares every name, so there is none among very many. */
export function candidatesIn(defined: ReadonlySet<string> | ReadonlyMap<string, unknown>): string[] {
  return defined.size > MOST_CANDIDATES ? [] : [...defined.keys()];
}
