// A spec's YAML, with typed access to its values and the position of each.

import process from "node:process";
import { type Document, isAlias, isCollection, isNode, LineCounter, parseDocument } from "yaml";
import { messageOf, SpecError, type SpecPosition } from "../errors.ts";
import { quote, suggest } from "../wording.ts";

type Step = string | number;

/** Kernel specs share attribute lists by alias, but never by the thousand. */
const MOST_ALIAS_EXPANSIONS = 10_000;
const LONGEST_NAME = 255;

/** The parser looks for debugging switches in the environment, for which Deno would demand a permission. */
function withoutEnvironment<T>(parse: () => T): T {
  if (!("Deno" in globalThis)) return parse();
  const environment = Object.getOwnPropertyDescriptor(process, "env")!;
  Object.defineProperty(process, "env", { value: {}, configurable: true });
  try {
    return parse();
  } finally {
    Object.defineProperty(process, "env", environment);
  }
}

export class Source {
  /** Reading goes on after a problem, so that one run can show them all. */
  readonly problems: SpecError[] = [];
  readonly root: SourceNode;
  readonly #file: string;
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(text: string, file: string) {
    this.#file = file;
    // The kernel reads specs with PyYAML, which allows merge keys and lets a repeated key win.
    const options = { intAsBigInt: true, merge: true, uniqueKeys: false, prettyErrors: false, schema: "core" };
    // YAML counts a lone CR as a line break, but the parser does not.
    const clean = text.replace(/^\ufeff/, "").replace(/\r(?!\n)/g, "\n");
    this.#document = withoutEnvironment(() => parseDocument(clean, { ...options, lineCounter: this.#lines }));
    const [error] = this.#document.errors;
    if (error) throw new SpecError(`not valid YAML: ${error.message}`, this.#position(error.pos[0]));
    try {
      this.root = new SourceNode(this, [], this.#document.toJS({ maxAliasCount: MOST_ALIAS_EXPANSIONS }));
    } catch (cause) {
      throw new SpecError(`not valid YAML: ${messageOf(cause)}`, this.#position(0), { cause });
    }
  }

  #position(offset: number): SpecPosition {
    const { line, col } = this.#lines.linePos(offset);
    return { file: this.#file, line: Math.max(line, 1), column: Math.max(col, 1) };
  }

  /** A path that leads nowhere is reported at the last value on it that exists. */
  report(path: readonly Step[], reason: string): void {
    let node: unknown = this.#document.contents;
    for (const step of path) {
      const parent = isAlias(node) ? node.resolve(this.#document) : node;
      const child = isCollection(parent) ? parent.get(step, true) : undefined;
      if (!isNode(child)) break;
      node = child;
    }
    this.problems.push(new SpecError(reason, this.#position(isNode(node) ? node.range?.[0] ?? 0 : 0)));
  }
}

/** Each accessor gives undefined for an absent value, and also, after reporting it, for one of the wrong kind. */
export class SourceNode {
  readonly value: unknown;
  readonly #source: Source;
  readonly #path: readonly Step[];
  readonly #inherited: SourceNode | undefined;

  constructor(source: Source, path: readonly Step[], value: unknown, inherited?: SourceNode) {
    this.#source = source;
    this.#path = path;
    this.#inherited = inherited;
    this.value = value ?? undefined;
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  get isMapping(): boolean {
    return typeof this.value === "object" && !Array.isArray(this.value);
  }

  /** Whether the key is there, even with no value. */
  has(key: string): boolean {
    return this.isMapping && Object.hasOwn(this.value as object, key);
  }

  get(key: string): SourceNode {
    if (this.#inherited && !this.has(key)) return this.#inherited.get(key);
    const value = this.has(key) ? (this.value as Record<string, unknown>)[key] : undefined;
    return new SourceNode(this.#source, [...this.#path, key], value);
  }

  /** The same mapping, taking from `parent` the keys that it lacks. */
  inheriting(parent: SourceNode): SourceNode {
    return new SourceNode(this.#source, this.#path, this.value, parent);
  }

  report(reason: string): undefined {
    this.#source.report(this.#path, reason);
  }

  get #label(): string {
    const last = this.#path.at(-1);
    return typeof last === "string" ? last : last === undefined ? "a spec" : `an entry of ${this.#path.at(-2)}`;
  }

  #expected(kind: string): undefined {
    return this.exists ? this.report(`${this.#label} must be ${kind}`) : undefined;
  }

  required(): this {
    if (!this.exists) this.report(`${this.#label} is missing`);
    return this;
  }

  mapping(): this {
    if (!this.isMapping) this.#expected("a mapping");
    return this;
  }

  items(): SourceNode[] {
    if (!Array.isArray(this.value)) return this.#expected("a list") ?? [];
    return this.value.map((item, index) => new SourceNode(this.#source, [...this.#path, index], item));
  }

  /** The items that are mappings; any other is reported. */
  mappings(): SourceNode[] {
    return this.items().filter((item) => item.required().mapping().isMapping);
  }

  /** YAML reads a name such as 8021 as a number. */
  text(): string | undefined {
    return this.exists && typeof this.value !== "object" ? String(this.value) : this.#expected("text");
  }

  name(): string | undefined {
    const name = this.text();
    const isUsable = name === undefined || (name.length > 0 && name.length <= LONGEST_NAME);
    return isUsable ? name : this.#expected(`from 1 to ${LONGEST_NAME} characters long`);
  }

  /** PyYAML also reads yes, no, on and off as booleans. */
  boolean(): boolean | undefined {
    const word = typeof this.value === "object" ? "" : String(this.value);
    if (/^(true|yes|on)$/i.test(word)) return true;
    return /^(false|no|off)$/i.test(word) ? false : this.#expected("true or false");
  }

  bigint(): bigint | undefined {
    const value = typeof this.value === "string" ? parseInteger(this.value) : this.value;
    const fits = typeof value === "bigint" && value >= -(2n ** 63n) && value < 2n ** 64n;
    return fits ? value : this.#expected("an integer of up to 64 bits");
  }

  integer(most: number): number | undefined {
    const value = this.bigint();
    if (value === undefined) return undefined;
    return value >= 0n && value <= most ? Number(value) : this.#expected(`from 0 to ${most}`);
  }

  oneOf<const T extends string>(choices: readonly T[]): T | undefined {
    const text = this.text();
    if (text === undefined || choices.includes(text as T)) return text as T | undefined;
    return this.report(`${quote(text)} is not a known ${this.#label}${suggest(text, choices)}`);
  }

  /** Looks the name up among things of one kind. */
  reference<T>(kind: string, defined: ReadonlyMap<string, T>): T | undefined {
    const name = this.text();
    if (name === undefined) return undefined;
    return defined.get(name) ?? this.report(`${kind} ${quote(name)} is not defined${suggest(name, defined.keys())}`);
  }
}

/** Decimal, hex or binary, with PyYAML's underscores. */
export function parseInteger(text: string): bigint | undefined {
  const match = /^(-?)(0x[\da-f_]*[\da-f]|0b[01_]*[01]|\d[\d_]*)$/i.exec(text);
  if (!match) return undefined;
  const magnitude = BigInt(match[2]!.replaceAll("_", ""));
  return match[1] ? -magnitude : magnitude;
}
