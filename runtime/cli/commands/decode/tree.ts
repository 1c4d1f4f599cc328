// Structs and attributes as a tree. Nodes are added as they are read, so what came before a fault stays.

import type { Field, Layout, Schema } from "../../../codec/schema.ts";
import type { AttributeView } from "../../../codec/view.ts";
import { FieldFlag, Kind, MAX_DEPTH, Shape } from "../../../core/generated/abi.ts";
import { DecodeError } from "../../../base/errors.ts";
import { ATTRIBUTE_HEADER } from "../../../core/netlink.ts";
import { fieldValue, guessValue, hexOf, unexplained, type Value } from "./values.ts";

export interface TreeNode extends Value {
  /** The node's offset from the start of the datagram. */
  offset: number;
  name: string;
  type?: number;
  /** The length of the payload. */
  length?: number;
  note?: string;
  children?: TreeNode[];
}

/** A message's or an attribute's payload. */
export interface Payload {
  readonly bytes: Uint8Array;
  attributes(headerLength: number): Iterable<AttributeView>;
}

/** What has been read at each level, innermost first, by the keys of fields. */
type Scopes = readonly Map<string, Value>[];

export function malformed(offset: number, reason: string): DecodeError {
  return new DecodeError(`malformed at byte ${offset}: ${reason}`, offset);
}

/** Whether attributes fill all that follows the header. */
export function holdsAttributes(payload: Payload, headerLength: number): boolean {
  try {
    const last = [...payload.attributes(headerLength)].at(-1)?.bytes;
    return last !== undefined && payload.bytes.byteOffset + payload.bytes.length - last.byteOffset - last.length < 4;
  } catch (error) {
    if (error instanceof DecodeError) return false;
    throw error;
  }
}

function addNode(nodes: TreeNode[], { offset, type, bytes }: AttributeView, name: string, depth: number): TreeNode {
  if (depth > MAX_DEPTH) throw malformed(offset, `nests are more than ${MAX_DEPTH} deep`);
  const node = { offset, name, type, length: bytes.length };
  nodes.push(node);
  return node;
}

export function addGuesses(
  nodes: TreeNode[],
  attributes: Iterable<AttributeView>,
  showsSecrets: boolean,
  depth = 0,
): void {
  for (const attribute of attributes) {
    const node = addNode(nodes, attribute, "attribute", depth);
    // Four bytes are far more often a number than a nest of one flag.
    if (attribute.nested || (attribute.bytes.length > 4 && holdsAttributes(attribute, 0))) {
      if (!attribute.nested) node.note = "guessed to be a nest";
      addGuesses(node.children = [], attribute.attributes(), showsSecrets, depth + 1);
    } else Object.assign(node, guessValue(attribute, showsSecrets));
  }
}

export class SpecTree {
  readonly schema: Schema;
  readonly #showsSecrets: boolean;
  readonly #layouts: Layout[] = [];

  constructor(schema: Schema, showsSecrets: boolean) {
    this.schema = schema;
    this.#showsSecrets = showsSecrets;
  }

  #layout(index: number): Layout {
    return this.#layouts[index] ??= this.schema.layout(index);
  }

  #hides(field: Field): boolean {
    return !this.#showsSecrets && (field.flags & FieldFlag.Secret) !== 0;
  }

  /** `offset` is the payload's, and `skip` the length of a generic header in it. */
  addLayout(nodes: TreeNode[], index: number, payload: Payload, offset: number, skip = 0, outer: Scopes = []): void {
    const layout = this.#layout(index);
    const scopes = [new Map<string, Value>(), ...outer];
    this.#addMembers(nodes, layout, payload.bytes.subarray(skip), offset + skip, scopes);
    const end = skip + layout.headerSize;
    if (!layout.hasAttributes) {
      const hex = hexOf(payload.bytes.subarray(end));
      if (hex && layout.fields.every(({ size }) => size > 0)) nodes.push({ offset: offset + end, name: "rest", hex });
      return;
    }
    // Old dump requests have one byte, the address family, in place of the struct.
    if (outer.length === 0 && skip === 0 && payload.bytes.length <= 4 && end > 4) return;
    const fields = layout.fields.slice(layout.memberEnd);
    for (const attribute of payload.attributes(end)) {
      const field = fields.find(({ id }) => id === attribute.type);
      if (!field) {
        addGuesses(nodes, [attribute], this.#showsSecrets, scopes.length);
        continue;
      }
      const node = addNode(nodes, attribute, field.name, scopes.length);
      scopes[0]!.set(field.key, node);
      const indexes = field.kind === Kind.Nest ? this.#layout(field.target).indexEnd : 0;
      if (this.#hides(field)) node.hidden = true;
      else this.#fill(node, field, attribute, indexes || Number(field.shape === Shape.Indexed), scopes);
    }
  }

  #addMembers(nodes: TreeNode[], layout: Layout, bytes: Uint8Array, offset: number, scopes: Scopes): void {
    for (const field of layout.fields.slice(layout.indexEnd, layout.memberEnd)) {
      if (field.flags & FieldFlag.Reserved || field.id + field.size > bytes.length) continue;
      const part = bytes.subarray(field.id, field.size ? field.id + field.size : undefined);
      const node: TreeNode = { offset: offset + field.id, name: field.name };
      nodes.push(node);
      scopes[0]!.set(field.key, node);
      if (this.#hides(field)) node.hidden = true;
      else if (field.kind === Kind.Nest && field.shape === Shape.Single) {
        this.#addMembers(node.children = [], this.#layout(field.target), part, node.offset, [new Map()]);
      } else Object.assign(node, fieldValue(this.schema, field, part) ?? { hex: hexOf(part) });
    }
  }

  #formatOf(field: Field, scopes: Scopes): number | undefined {
    const selector = scopes.flatMap((scope) => [...scope])
      .find(([key]) => this.schema.keyAddress(key) === this.schema.address + field.selector)?.[1];
    const wanted = selector ? String(selector.meaning ?? selector.value) : "";
    const formats = this.schema.choices(field.target);
    return (formats.find(({ name }) => name === wanted) ?? formats.find(({ name }) => name === ""))?.layout;
  }

  /** `indexes` counts the levels of nests, above the value, whose types are only numbers. */
  #fill(node: TreeNode, field: Field, attribute: AttributeView, indexes: number, scopes: Scopes): void {
    const { bytes, offset } = attribute;
    if (indexes > 0) {
      node.children = [];
      for (const element of attribute.attributes()) {
        this.#fill(addNode(node.children, element, "element", scopes.length), field, element, indexes - 1, scopes);
      }
      return;
    }
    const isNest = field.kind === Kind.Nest && field.shape <= Shape.Indexed;
    const layout = isNest ? field.target : field.kind === Kind.SubMessage ? this.#formatOf(field, scopes) : undefined;
    if (layout !== undefined) {
      return this.addLayout(node.children = [], layout, attribute, offset + ATTRIBUTE_HEADER, 0, scopes);
    }
    const value = fieldValue(this.schema, field, bytes, attribute.networkByteOrder);
    const note = `the spec expects ${field.width || "4 or 8"} bytes`;
    Object.assign(node, value ?? { ...unexplained(bytes, this.#showsSecrets), note });
  }
}
