// One family's page of the reference.

import { blocks, code, plain, Slugs, table } from "./markdown.ts";
import { blockDoc, inlineDoc, targetKey, type Targets } from "./strings.ts";
import type {
  AttributeSet,
  Body,
  Checks,
  Enum,
  Family,
  Named,
  Operation,
  Struct,
  SubMessage,
  Value,
} from "../model.ts";
import type { SourceNode } from "../load/source.ts";

interface Section {
  readonly title: string;
  readonly anchor: string;
  readonly write: () => string[];
}

function checksOf({ min, max, mask, minLength, maxLength }: Checks): string {
  const isExact = minLength !== undefined && minLength === maxLength;
  const lengths = isExact ? { length: minLength } : { "min length": minLength, "max length": maxLength };
  return Object.entries({ min, max, mask: mask === undefined ? mask : `0x${mask.toString(16)}`, ...lengths })
    .filter(([, limit]) => limit !== undefined).map(([label, limit]) => `${label} ${limit}`).join(", ");
}

/** For keys that the loader does not check, and that may therefore hold anything. */
function namesIn({ value }: SourceNode): string {
  return Array.isArray(value) ? value.filter((name) => typeof name !== "object").map(String).map(code).join(", ") : "";
}

function facts(lines: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(lines).filter(([, fact]) => fact !== undefined && fact !== "")
    .map(([label, fact]) => `- ${label}: ${fact}`).join("\n");
}

export class FamilyPage {
  readonly #family: Family;
  readonly #operationNodes: ReadonlyMap<string, SourceNode>;
  readonly #slugs = new Slugs();
  readonly #anchors = new Map<Named | undefined, string>();
  readonly #targets = new Map<string, string>();
  readonly #sections: Section[] = [];

  constructor(family: Family, root: SourceNode) {
    this.#family = family;
    const nodes = root.get("operations").get("list").mappings();
    this.#operationNodes = new Map(nodes.map((node) => [node.get("name").spelling, node]));
    const { operations, sets, enums, structs, subMessages, groups } = family;
    this.#slugs.take(`Family ${family.name}`);
    this.#addSection("Operations", "Operation", operations, (operation) => this.#operation(operation));
    this.#addSection("Multicast groups", "Group", groups, ({ id }) => [facts({ Id: id })]);
    this.#addSection("Attribute sets", "Set", [...sets.values()], (set) => this.#set(set));
    this.#addSection("Enums and flags", "Enum", [...enums.values()], (each) => this.#enum(each));
    this.#addSection("Structs", "Struct", [...structs.values()], (struct) => this.#struct(struct));
    this.#addSection("Sub-messages", "Sub-message", [...subMessages.values()], (each) => this.#subMessage(each));
    for (const set of sets.values()) this.#addTargets(set.attributes, set);
    for (const enumeration of enums.values()) this.#addTargets(enumeration.entries, enumeration);
    for (const struct of structs.values()) this.#addTargets(struct.members, struct);
  }

  get targets(): Targets {
    return this.#targets;
  }

  #addTargets(things: readonly Named[], owner: Named): void {
    for (const name of things.flatMap(({ name, cName }) => cName ? [name, cName] : [name])) {
      if (!this.#targets.has(targetKey(name))) this.#targets.set(targetKey(name), this.#anchors.get(owner)!);
    }
  }

  #addSection<T extends Named>(title: string, kind: string, things: readonly T[], body: (thing: T) => string[]): void {
    if (things.length === 0) return;
    const anchor = this.#slugs.take(title);
    // The heading's words, once its escapes are read, must be the ones that gave the anchor.
    const heading = ({ name }: T) => `${kind} ${name.replace(/[\s\p{C}]+/gu, " ")}`.trim();
    for (const thing of things) {
      this.#anchors.set(thing, this.#slugs.take(heading(thing)));
      this.#addTargets([thing], thing);
    }
    const entry = (
      thing: T,
    ) => [`### ${plain(heading(thing))}`, blockDoc(this.#doc(thing), this.#targets), ...body(thing)];
    const write = () => [things.map((thing) => this.#link(thing)).join(", "), ...things.flatMap(entry)];
    this.#sections.push({ title, anchor, write });
  }

  #link(thing: Named | undefined): string {
    return thing ? `[${code(thing.name)}](#${this.#anchors.get(thing)})` : "";
  }

  #doc({ doc, since }: Named): string {
    return [doc, since && `(Since Linux ${since}.)`].filter(Boolean).join(" ");
  }

  #cell(thing: Named): string {
    return inlineDoc(this.#doc(thing), this.#targets);
  }

  #body({ header, set }: Body): { Header: string; Attributes: string } {
    return { Header: this.#link(header), Attributes: this.#link(set) };
  }

  #operation(operation: Operation): string[] {
    const node = this.#operationNodes.get(operation.name);
    if (!node) return [facts(this.#body(operation))];
    const listed = (mode: string, direction: string) => namesIn(node.get(mode).get(direction).get("attributes"));
    return [facts({
      ...this.#body(operation),
      Flags: namesIn(node.get("flags")),
      "Replies as": this.#link(operation.reply),
      "Do id": operation.doId,
      "Do request": listed("do", "request"),
      "Do reply": listed("do", "reply"),
      "Dump id": operation.dumpId,
      "Dump request": listed("dump", "request"),
      "Dump reply": listed("dump", "reply"),
      "Event id": operation.isEvent ? operation.replyIds[0] : undefined,
      Event: namesIn(node.get("event").get("attributes")),
      "Notifies as": this.#link(this.#family.operations.find(({ name }) => name === node.get("notify").value)),
      Group: this.#link(this.#family.groups.find(({ name }) => name === node.get("mcgrp").value)),
    })];
  }

  #type(value: Value, ...details: (string | false | undefined)[]): string {
    return [
      value.type + (value.subType ? ` of ${value.subType}` : ""),
      value.struct && `struct ${this.#link(value.struct)}`,
      value.enum && `${value.isFlags ? "flags" : "enum"} ${this.#link(value.enum)}`,
      ...details,
      value.list && `${value.list} list`,
      value.isBigEndian && "big-endian",
      value.isLittleEndian && "little-endian",
      value.hint && `shown as ${plain(value.hint)}`,
      value.isSecret && "secret",
    ].filter(Boolean).join(", ");
  }

  #set({ subsetOf, attributes }: AttributeSet): string[] {
    const rows = attributes.map((attribute) => {
      const { id, name, set, subMessage, selector, isMulti, checks } = attribute;
      const type = this.#type(
        attribute,
        set && `set ${this.#link(set)}`,
        subMessage && `${this.#link(subMessage)} chosen by ${code(selector!)}`,
        isMulti && "repeats",
      );
      return [String(id), code(name), type, checksOf(checks), this.#cell(attribute)];
    });
    return [
      subsetOf === undefined ? "" : `A subset of ${this.#link(this.#family.sets.get(subsetOf))}.`,
      table(["Id", "Attribute", "Type", "Checks", "Description"], rows),
    ];
  }

  #enum({ isFlags, entries }: Enum): string[] {
    const rows = entries.map((entry) => [String(entry.value), code(entry.name), this.#cell(entry)]);
    return [table([isFlags ? "Bit" : "Value", "Name", "Description"], rows)];
  }

  #struct({ size, members }: Struct): string[] {
    const rows = members.map((member) => [
      String(member.offset),
      String(member.size || (member.type === "pad" ? 0 : "the rest")),
      code(member.name),
      this.#type(member),
      checksOf(member.checks),
      this.#cell(member),
    ]);
    return [facts({ Bytes: size }), table(["Offset", "Bytes", "Member", "Type", "Checks", "Description"], rows)];
  }

  #subMessage({ formats }: SubMessage): string[] {
    const rows = formats.map((
      { value, header, set },
    ) => [value ? code(value) : "any other", this.#link(header), this.#link(set)]);
    return [table(["Selector's value", "Header", "Attributes"], rows)];
  }

  write(): string {
    const { name, doc, level, protocol, version } = this.#family;
    return blocks([
      `# Family ${plain(name)}`,
      blockDoc(doc, this.#targets),
      facts({ Level: level, ...level === "netlink-raw" ? { Protocol: protocol } : { Version: version } }),
      [...this.#sections.map(({ title, anchor }) => `[${title}](#${anchor})`), "[All families](README.md)"].join(" · "),
      ...this.#sections.flatMap(({ title, write }) => [`## ${title}`, ...write()]),
    ]);
  }
}
