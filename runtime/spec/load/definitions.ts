// The `definitions` of a spec: constants, enums, flags and structs, and the values that refer to them.

import { nearMiss, quote, suggest } from "../../base/wording.ts";
import { type Checks, type Enum, INTEGER_WIDTHS, type Member, type Struct, type Value } from "../model.ts";
import { constantName, readNamed, snakeCase } from "../names.ts";
import { candidatesIn, MOST_DEPTH } from "./bounds.ts";
import { parseInteger, type SourceNode } from "./source.ts";

export const MEMBER_TYPES = [
  ...[...INTEGER_WIDTHS].filter(([, width]) => width > 0).map(([type]) => type),
  "string",
  "binary",
  "pad",
];
export const SUB_TYPES = [...INTEGER_WIDTHS.keys(), "nest", "binary", "string", "flag"];
const LARGEST_STRUCT = 0xffff;

function normalise(name: string): string {
  return name.toLowerCase().replaceAll("_", "-");
}

/** `u32-max`, `s16-min` and the like. */
function builtInConstant(name: string): bigint | undefined {
  const match = /^([us])(8|16|32|64)-(min|max)$/.exec(name);
  if (!match) return undefined;
  const span = 2n ** BigInt(Number(match[2]) - (match[1] === "s" ? 1 : 0));
  return match[3] === "max" ? span - 1n : match[1] === "s" ? -span : 0n;
}

function readEnum(node: SourceNode, family: string, isFlags: boolean): Enum {
  const named = readNamed(node);
  const hasConstants = node.get("x-nlwasm-c-name").value !== false;
  const toCName = constantName(node.get("name-prefix").text() ?? `${family}-${named.name}-`);
  let next = node.get("value-start").bigint() ?? 0n;
  const entries = node.get("entries").items().map((entry) => {
    const value = entry.get("value").bigint() ?? next;
    if (isFlags && (value < 0n || value > 63n)) {
      entry.get("value").report("a flag's value is a bit index, from 0 to 63");
    }
    next = value + 1n;
    const { since, ...rest } = readNamed(entry, hasConstants ? toCName : undefined);
    return { ...rest, since: since ?? named.since, value };
  });
  return { ...named, isFlags, entries };
}

export class Definitions {
  readonly enums = new Map<string, Enum>();
  readonly structs = new Map<string, Struct>();
  readonly #constants = new Map<string, bigint>();
  /** The names of all constants, including those whose value is only in a C header. */
  readonly #constantNames = new Set<string>();
  readonly #structNodes = new Map<string, SourceNode>();
  readonly #unfinishedStructs = new Set<string>();
  readonly #depths = new Map<Struct | undefined, number>();
  readonly #masks = new Map<Enum, bigint>();

  constructor(list: SourceNode, family: string) {
    for (const node of list.mappings()) {
      const type = node.get("type").required().oneOf(["const", "enum", "flags", "struct"]);
      const name = node.get("name").required().name();
      if (name === undefined || type === undefined) continue;
      if (type === "struct") this.#structNodes.set(name, node);
      else if (type === "const") this.#addConstant(node, name, family);
      else this.enums.set(name, readEnum(node, family, type === "flags"));
    }
    for (const [name, node] of this.#structNodes) this.#struct(name, node);
  }

  /** A constant with a `header` stands for a C macro, and its value here may be a placeholder. */
  #addConstant(node: SourceNode, name: string, family: string): void {
    const value = parseInteger(node.get("value").spelling);
    const isKnown = value !== undefined && !(node.has("header") && value === 0n);
    for (const prefix of [`${family}-`, node.get("name-prefix").text() ?? "", ""]) {
      this.#constantNames.add(normalise(prefix + name));
      if (isKnown) this.#constants.set(normalise(prefix + name), value);
    }
  }

  /** A message about the constant that `text` names, if the spec does not define it. */
  describeUndefined(text: string): { message: string; isNearMiss: boolean } | undefined {
    const name = text.replace(/ [-+] +\d+$/, "").trimEnd();
    const key = normalise(name);
    if (parseInteger(text) !== undefined || this.#constantNames.has(key) || builtInConstant(key) !== undefined) return;
    const known = candidatesIn(this.#constantNames);
    const message = `constant ${quote(name)} is not defined${suggest(name, known)}`;
    return { message, isNearMiss: nearMiss(name, known) !== undefined };
  }

  /** A number, a constant's name, or `NAME - 1`. Undefined for a constant that only C knows. */
  constant(node: SourceNode): bigint | undefined {
    if (typeof node.value !== "string" || parseInteger(node.value) !== undefined) return node.bigint();
    const [, name = "", sign, offset = "0"] = /^(.*?)(?:(?<! ) +([-+]) +(\d+))?$/s.exec(node.value)!;
    const value = this.#constants.get(normalise(name)) ?? builtInConstant(normalise(name));
    return value === undefined ? undefined : value + BigInt(`${sign === "-" ? "-" : ""}${offset}`);
  }

  #length(node: SourceNode): number | undefined {
    const length = this.constant(node);
    if (length === undefined) return undefined;
    return length >= 0n && length <= 0xffffffffn ? Number(length) : node.report("a length is from 0 to 4294967295");
  }

  #maskOf(flags: Enum): bigint {
    const mask = this.#masks.get(flags) ?? flags.entries.reduce((mask, { value }) => mask | (1n << (value & 63n)), 0n);
    this.#masks.set(flags, mask);
    return mask;
  }

  #checks(node: SourceNode): Checks {
    const exactLength = this.#length(node.mapping().get("exact-len"));
    const maskNode = node.get("flags-mask");
    const maskFlags = typeof maskNode.value === "string" ? this.enums.get(maskNode.value) : undefined;
    return {
      min: this.constant(node.get("min")),
      max: this.constant(node.get("max")),
      mask: maskFlags ? this.#maskOf(maskFlags) : this.constant(maskNode),
      minLength: exactLength ?? this.#length(node.get("min-len")),
      maxLength: exactLength ?? this.#length(node.get("max-len")),
    };
  }

  struct(reference: SourceNode): Struct | undefined {
    const node = reference.reference("struct", this.#structNodes);
    if (!node) return undefined;
    const name = reference.text()!;
    if (this.#unfinishedStructs.has(name)) return reference.report(`struct ${quote(name)} holds itself`);
    const depth = this.#unfinishedStructs.size + (this.#depths.get(this.structs.get(name)) ?? 1);
    return depth > MOST_DEPTH ? reference.report(`structs are more than ${MOST_DEPTH} deep`) : this.#struct(name, node);
  }

  #struct(name: string, node: SourceNode): Struct {
    const known = this.structs.get(name);
    if (known) return known;
    this.#unfinishedStructs.add(name);
    const members: Member[] = [];
    let offset = 0;
    const memberNodes = node.get("members").mappings();
    for (const [index, memberNode] of memberNodes.entries()) {
      const value = this.value(memberNode, memberNode.get("type").required().oneOf(MEMBER_TYPES) ?? "u8", snakeCase);
      const size = this.#memberSize(memberNode, value, index === memberNodes.length - 1);
      members.push({ ...value, offset, size });
      offset += size;
    }
    if (offset > LARGEST_STRUCT) node.report(`struct ${quote(name)} is larger than ${LARGEST_STRUCT} bytes`);
    this.#unfinishedStructs.delete(name);
    const struct = { ...readNamed(node, snakeCase), members, size: offset };
    this.structs.set(name, struct);
    this.#depths.set(struct, 1 + members.reduce((most, each) => Math.max(most, this.#depths.get(each.struct) ?? 0), 0));
    return struct;
  }

  #memberSize(node: SourceNode, value: Value, isLast: boolean): number {
    const size = INTEGER_WIDTHS.get(value.type) ??
      (value.struct && !value.list ? value.struct.size : this.#length(node.get("len")));
    if (size === undefined && !isLast) node.get("len").report(`member ${quote(value.name)} needs a len that is known`);
    if (size === 0 && !isLast && value.type !== "pad") node.report(`member ${quote(value.name)} is empty`);
    return size ?? 0;
  }

  /** Reads what attributes and members have in common. */
  value(node: SourceNode, type: string, toCName?: (name: string) => string): Value {
    const enumeration = node.get("enum").reference("enum", this.enums);
    return {
      ...readNamed(node, toCName),
      type,
      subType: node.get("sub-type").oneOf(SUB_TYPES),
      isBigEndian: node.get("byte-order").oneOf(["little-endian", "big-endian"]) === "big-endian",
      isLittleEndian: node.get("byte-order").oneOf(["little-endian", "big-endian"]) === "little-endian",
      hint: node.get("display-hint").text(),
      enum: enumeration,
      isFlags: enumeration !== undefined && (enumeration.isFlags || node.get("enum-as-flags").boolean() === true),
      struct: this.struct(node.get(type === "binary" ? "struct" : "x-nlwasm-header")),
      list: node.get("x-nlwasm-list").oneOf(["packed", "length-prefixed"]),
      checks: this.#checks(node.get("checks")),
      isSecret: node.get("x-nlwasm-secret").boolean() ?? false,
    };
  }
}
