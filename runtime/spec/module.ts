// A family as a TypeScript module: its tables, and types that make a wrong operation, key or value a compile error.

import { toBase64 } from "../base/base64.ts";
import { FieldFlag, Hint, Kind, Shape } from "../core/generated/abi.ts";
import { compileTables } from "./compile.ts";
import type { Enum, Family, Operation } from "./model.ts";
import { camelCase } from "./names.ts";
import { type FieldPlan, type LayoutPlan, Plan } from "./plan.ts";

type Direction = "reply" | "request";

/** Names that the module uses for other things. */
const TAKEN_NAMES = ["KeyOfAny", "OneOf", "Spec", "Types", "UnknownAttribute", "Record"].concat(
  ["Uint8", "Uint16", "Uint32", "BigUint64", "Int8", "Int16", "Int32", "BigInt64"].map((type) => `${type}Array`),
);

const ONE_OF = `type KeyOfAny<T> = T extends Uint8Array ? never : keyof T;
/** One of a sub-message's formats. The keys of the others read as undefined. */
type OneOf<T, All = T> = T extends unknown ? T & { [Key in Exclude<KeyOfAny<All>, keyof T>]?: undefined } : never;

`;

function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

function property(key: string): string {
  return /^[a-z$_][\w$]*$/i.test(key) ? key : literal(key);
}

/** An at sign could start a directive for the compiler. */
function comment(doc: string | undefined, indent: string): string {
  return doc ? `${indent}/** ${doc.replace(/\s+/g, " ").replaceAll("*/", "*\\/").replaceAll("@", "\\@")} */\n` : "";
}

function union(types: readonly string[]): string {
  return [...new Set(types)].join(" | ") || "never";
}

function arrayOf(element: string, direction: Direction): string {
  return `${direction === "request" ? "readonly " : ""}${/^\w+$/.test(element) ? element : `(${element})`}[]`;
}

function isWide({ width }: FieldPlan): boolean {
  return width === 0 || width === 8;
}

function columnType(field: FieldPlan): string | undefined {
  if (field.kind > Kind.Signed || field.shape !== Shape.Single || field.flags & FieldFlag.Multi) return undefined;
  return `${isWide(field) ? "Big" : ""}${field.kind === Kind.Signed ? "Int" : "Uint"}${(field.width || 8) * 8}Array`;
}

/** The fields by key. A key has two where a member and an attribute share a name. */
function fieldsByKey(layout: LayoutPlan): Map<string, FieldPlan[]> {
  const groups = new Map<string, FieldPlan[]>();
  for (const field of layout.fields) {
    if (!(field.flags & FieldFlag.Reserved)) groups.set(field.key, [...groups.get(field.key) ?? [], field]);
  }
  return groups;
}

class TypeWriter {
  readonly #family: Family;
  readonly #plan: Plan;
  readonly #names = new Map<LayoutPlan | Enum, string>();
  readonly #takenNames = new Set(TAKEN_NAMES);
  readonly #messages: ReadonlySet<LayoutPlan>;
  readonly #usedEnums = new Set<Enum>();

  constructor(family: Family) {
    this.#family = family;
    this.#plan = new Plan(family);
    this.#messages = new Set(family.operations.map((operation) => this.#plan.message(operation)));
    // Messages get the plainest names.
    for (const layout of this.#messages) this.#name(layout);
  }

  #name(thing: LayoutPlan | Enum): string {
    let name = this.#names.get(thing);
    if (name !== undefined) return name;
    const stem = camelCase(`x-${thing.name}`).slice(1).replace(/[^a-z\d]/gi, "").replace(/^(?![A-Z])/, "Type");
    const spellings = (candidate: string) => [candidate, `${candidate}Request`, `${candidate}Columns`];
    name = stem;
    for (let count = 2; spellings(name).some((spelling) => this.#takenNames.has(spelling)); count++) {
      name = stem + count;
    }
    for (const spelling of spellings(name)) this.#takenNames.add(spelling);
    this.#names.set(thing, name);
    return name;
  }

  #layoutName(layout: LayoutPlan, direction: Direction): string {
    return this.#name(layout) + (direction === "request" ? "Request" : "");
  }

  #integerType(field: FieldPlan, direction: Direction): string {
    const isRequest = direction === "request";
    const number = isRequest ? "number | bigint" : isWide(field) ? "bigint" : "number";
    if (field.hint === Hint.Ip) return isRequest ? `string | ${number}` : "string";
    if (!field.enum) return number;
    this.#usedEnums.add(field.enum);
    const value = `${this.#name(field.enum)} | ${number}`;
    if (!(field.flags & FieldFlag.AsFlags)) return value;
    return arrayOf(value, direction) + (isRequest ? ` | ${value}` : "");
  }

  #elementType(field: FieldPlan, direction: Direction): string {
    if (field.kind <= Kind.Signed) return this.#integerType(field, direction);
    if (field.kind === Kind.Flag) return direction === "request" ? "boolean" : "true";
    if (field.kind === Kind.String) return "string";
    const orBytes = direction === "request" ? " | Uint8Array" : "";
    if (field.layout) return this.#layoutName(field.layout, direction) + (field.layout.hasAttributes ? "" : orBytes);
    if (!field.subMessage) return field.hint >= Hint.Mac ? `string${orBytes}` : "Uint8Array";
    const formats = field.subMessage.formats.map((format) => this.#layoutName(this.#plan.format(format), direction));
    const any = union([...formats, "Uint8Array"]);
    return direction === "request" ? any : `OneOf<${any}>`;
  }

  #fieldType(field: FieldPlan, direction: Direction): string {
    let type = this.#elementType(field, direction);
    if (field.shape !== Shape.Single) type = arrayOf(type, direction);
    if (field.shape > Shape.Indexed && direction === "request") type += " | Uint8Array";
    return field.flags & FieldFlag.Multi ? arrayOf(type, direction) : type;
  }

  #layout(layout: LayoutPlan, direction: Direction): string {
    const isRequest = direction === "request";
    // A struct inside an attribute may arrive short, but a message's own header does not.
    const alwaysThere = layout.fields.slice(0, this.#messages.has(layout) ? layout.memberEnd : layout.indexEnd);
    const line = (key: string, type: string, isOptional: boolean) =>
      isRequest ? `  readonly ${key}?: ${type} | undefined;\n` : `  ${key}${isOptional ? "?" : ""}: ${type};\n`;
    let body = "";
    for (const [key, fields] of fieldsByKey(layout)) {
      if (!isRequest && fields.every((field) => field.flags & FieldFlag.WriteOnly)) continue;
      const type = union(fields.map((field) => this.#fieldType(field, direction)));
      body += comment(fields.at(-1)!.doc, "  ") + line(property(key), type, !alwaysThere.includes(fields[0]!));
    }
    if (layout.hasAttributes) body += line("$unknown", arrayOf("UnknownAttribute", direction), true);
    else if (layout.fields.at(-1)?.size) body += line("$extra", "Uint8Array", true);
    const name = this.#layoutName(layout, direction);
    const declaration = body ? `interface ${name} {\n${body}}` : `type ${name} = Record<string, never>;`;
    return `${comment(layout.doc, "")}export ${declaration}\n`;
  }

  #columns(layout: LayoutPlan): string {
    const lines = [...fieldsByKey(layout)].flatMap(([key, fields]) => {
      const type = columnType(fields.at(-1)!);
      return type ? `  ${property(key)}: ${type};\n` : [];
    });
    return `export type ${this.#name(layout)}Columns = {\n${lines.join("")}};\n`;
  }

  #familyTypes(): string {
    const { operations, groups } = this.#family;
    const nameOf = (operation: Operation) => this.#name(this.#plan.message(operation));
    const calls = (id: "doId" | "dumpId", results: (operation: Operation) => string) =>
      operations.filter((operation) => operation[id] !== undefined).map((operation) =>
        comment(operation.doc, "    ") +
        `    ${property(operation.name)}: { request: ${nameOf(operation)}Request; ${results(operation)} };\n`
      ).join("");
    const events = operations.filter(({ eventId }) => eventId !== undefined)
      .map((operation) => `\n    | { name: ${literal(operation.name)}; message: ${nameOf(operation)} }`);
    return "export type Types = {\n" +
      `  do: {\n${
        calls("doId", (op) => `reply: ${nameOf(op.reply ?? op)}${op.doReplies ? "" : " | undefined"}`)
      }  };\n` +
      `  dump: {\n${
        calls("dumpId", (op) => `reply: ${nameOf(op.reply ?? op)}; columns: ${nameOf(op.reply ?? op)}Columns`)
      }  };\n` +
      `  event:${events.join("") || " never"};\n` +
      `  group: ${union(groups.map(({ name }) => literal(name)))};\n};\n`;
  }

  write(): string {
    const layouts = this.#plan.layouts.flatMap((
      layout,
    ) => [this.#layout(layout, "reply"), this.#layout(layout, "request")]);
    const enums = [...this.#usedEnums].map((enumeration) =>
      comment(enumeration.doc, "") +
      `export type ${this.#name(enumeration)} = ${union(enumeration.entries.map(({ name }) => literal(name)))};\n`
    );
    const dumped = this.#family.operations.filter(({ dumpId }) => dumpId !== undefined);
    const columns = [...new Set(dumped.map((operation) => this.#plan.message(operation.reply ?? operation)))].map((
      layout,
    ) => this.#columns(layout));
    return [...enums, ...layouts, ...columns, this.#familyTypes()].join("\n");
  }
}

export function familyAsModule(family: Family, { notice, importFrom }: { notice: string; importFrom: string }): string {
  const types = new TypeWriter(family).write();
  return `// ${notice}\n\nimport type { Spec, UnknownAttribute } from ${literal(importFrom)};\n\n` +
    `${types.includes("OneOf<") ? ONE_OF : ""}${types}\n${comment(family.doc, "")}const spec: Spec<Types> = {\n` +
    `  name: ${literal(family.name)},\n  tables: "${toBase64(compileTables(family))}",\n};\nexport default spec;\n`;
}
