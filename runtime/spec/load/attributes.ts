// The `attribute-sets` and `sub-messages` of a spec.

import { quote } from "../../base/wording.ts";
import { MOST_DEPTH } from "./bounds.ts";
import type { Definitions } from "./definitions.ts";
import { type Attribute, type AttributeSet, type Body, INTEGER_WIDTHS, type Join, type SubMessage } from "../model.ts";
import { constantName, readNamed } from "../names.ts";
import type { SourceNode } from "./source.ts";

const LARGEST_ID = 0x3fff;
const MOST_INDEXES = 8;
export const TYPES = [
  ...INTEGER_WIDTHS.keys(),
  ...["flag", "string", "binary", "bitfield32", "pad", "unused", "nest", "indexed-array", "nest-type-value"],
  ...["sub-message", "array-nest", "nul-string"],
];

/** An attribute whose id is known, and whose other keys are still to be read. */
interface Numbered {
  readonly node: SourceNode;
  readonly id: number;
  readonly toCName: ((name: string) => string) | undefined;
}

function byName(list: SourceNode, kind: string): Map<string, SourceNode> {
  const nodes = new Map<string, SourceNode>();
  for (const node of list.mappings()) {
    const name = node.get("name").required().name();
    if (name !== undefined && nodes.has(name)) node.get("name").report(`${kind} ${quote(name)} is defined twice`);
    else if (name !== undefined) nodes.set(name, node);
  }
  return nodes;
}

export class Attributes {
  readonly sets = new Map<string, AttributeSet>();
  readonly subMessages = new Map<string, SubMessage>();
  readonly #definitions: Definitions;
  readonly #family: string;
  readonly #setNodes: Map<string, SourceNode>;
  /** Null while a set's own superset is being numbered. */
  readonly #numbered = new Map<SourceNode, Numbered[] | null>();
  readonly #byName = new Map<readonly Numbered[], Map<string, Numbered>>();

  constructor(root: SourceNode, family: string, definitions: Definitions) {
    this.#definitions = definitions;
    this.#family = family;
    this.#setNodes = byName(root.get("attribute-sets"), "attribute set");
    // Sets refer to one another in cycles, so all exist before any is filled.
    for (const [name, node] of this.#setNodes) {
      this.sets.set(name, { ...readNamed(node), subsetOf: node.get("subset-of").text(), attributes: [] });
    }
    for (const [name, node] of byName(root.get("sub-messages"), "sub-message")) {
      const formats = node.get("formats").mappings().map((format) => ({
        value: format.get("x-nlwasm-default").boolean() ? "" : format.get("value").required().name() ?? "",
        ...this.body(format),
      }));
      this.subMessages.set(name, { ...readNamed(node), formats });
    }
    for (const [name, node] of this.#setNodes) {
      for (const numbered of this.#number(node)) this.sets.get(name)!.attributes.push(this.#attribute(numbered));
    }
  }

  /** The `fixed-header` and `attribute-set` of an operation or a format. */
  body(node: SourceNode): Body {
    return {
      header: this.#definitions.struct(node.get("fixed-header")),
      set: node.get("attribute-set").reference("attribute set", this.sets),
    };
  }

  /** Reads `x-nlwasm-join`, whose key is an attribute of `set`. */
  join(node: SourceNode, set: AttributeSet | undefined): Join | undefined {
    if (!node.isMapping) return node.oneOf(["append", "index"]);
    const key = node.get("key").required().reference(
      "attribute",
      this.#numberedByName(set && this.#setNodes.get(set.name)),
    );
    return key && { keyId: key.id };
  }

  #numberedByName(set: SourceNode | undefined): Map<string, Numbered> {
    const all = set ? this.#number(set) : [];
    const byName = this.#byName.get(all) ?? new Map(all.map((each) => [each.node.get("name").spelling, each]));
    this.#byName.set(all, byName);
    return byName;
  }

  #hasTooManySupersets(subset: SourceNode): boolean {
    const chain = new Set([subset]);
    for (const set of chain) {
      const superset = set.has("subset-of") && this.#setNodes.get(set.get("subset-of").spelling);
      if (superset && chain.add(superset).size > MOST_DEPTH) return true;
    }
    return false;
  }

  #number(set: SourceNode): Numbered[] {
    const known = this.#numbered.get(set);
    if (known !== undefined) return known ?? set.get("subset-of").report("a set cannot be a subset of itself") ?? [];
    this.#numbered.set(set, null);
    const numbered = set.get("subset-of").exists ? this.#inherit(set) : this.#count(set);
    this.#numbered.set(set, numbered);
    return numbered;
  }

  #inherit(subset: SourceNode): Numbered[] {
    const superset = subset.get("subset-of").reference("attribute set", this.#setNodes);
    if (!superset) return [];
    if (this.#hasTooManySupersets(subset)) {
      return subset.get("subset-of").report(`subsets are more than ${MOST_DEPTH} deep`) ?? [];
    }
    const inherited = this.#numberedByName(superset);
    return subset.get("attributes").mappings().flatMap((node) => {
      const parent = node.get("name").required().reference(`in the superset, attribute`, inherited);
      return parent ? { ...parent, node: node.inheriting(parent.node) } : [];
    });
  }

  #count(set: SourceNode): Numbered[] {
    const name = set.get("name").text();
    const prefix = set.get("name-prefix").text() ?? `${this.#family}-a-${name === this.#family ? "" : `${name}-`}`;
    const toCName = set.get("x-nlwasm-c-name").value === false ? undefined : constantName(prefix);
    let next = 1;
    const taken = new Set<unknown>();
    return set.get("attributes").mappings().map((node) => {
      // Padding and unused ids hold nothing that a repeated name could hide.
      const own = /^(pad|unused)$/.test(node.get("type").spelling) ? node : node.get("name").value ?? node;
      if (taken.has(own)) node.get("name").report(`attribute ${quote(node.get("name").spelling)} is defined twice`);
      taken.add(own);
      const id = node.get("value").integer(LARGEST_ID) ?? next;
      if (id > LARGEST_ID) node.report(`an attribute's id is at most ${LARGEST_ID}`);
      next = id + 1;
      return { node, id, toCName };
    });
  }

  #attribute({ node, id, toCName }: Numbered): Attribute {
    const written = node.get("type").required().oneOf(TYPES) ?? "unused";
    const type = written === "array-nest" ? "indexed-array" : written === "nul-string" ? "string" : written;
    const value = this.#definitions.value(node, type, toCName);
    const set = node.get("nested-attributes").reference("attribute set", this.sets);
    const isSubMessage = type === "sub-message";
    const indexes = type === "nest-type-value"
      ? node.get("type-value").items().map((index) => ({ name: index.required().name() ?? "" }))
      : this.#index(node.get("x-nlwasm-index"));
    if (indexes.length > MOST_INDEXES) node.get("type-value").report(`type-value has at most ${MOST_INDEXES} names`);
    return {
      ...value,
      subType: value.subType ?? (type === "indexed-array" ? "nest" : undefined),
      id,
      isMulti: node.get("multi-attr").boolean() ?? false,
      set,
      indexes,
      subMessage: isSubMessage
        ? node.get("sub-message").required().reference("sub-message", this.subMessages)
        : undefined,
      selector: isSubMessage ? node.get("selector").required().name() : undefined,
      join: this.join(node.get("x-nlwasm-join"), set),
    };
  }

  #index(node: SourceNode): Attribute["indexes"] {
    if (!node.exists) return [];
    return [{ name: readNamed(node).name, enum: node.get("enum").reference("enum", this.#definitions.enums) }];
  }
}
