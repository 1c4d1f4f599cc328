// A spec's YAML, with typed access to its values and the position of each.

import process from "node:process";
import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  LineCounter,
  type Node,
  parseDocument,
} from "yaml";
import { messageOf, SpecError, type SpecPosition } from "../../base/errors.ts";
import { quote, suggest } from "../../base/wording.ts";
import { bindAliases, candidatesIn, MOST_DEPTH, tooDeepAt } from "./bounds.ts";

type Step = string | number;
export type Revise = (document: Document, refuse: (node: Node, reason: string) => never) => void;

const LONGEST_NAME = 255;
/** The kernel's largest spec is a tenth of this. */
export const MOST_SPEC_BYTES = 2 * 1024 * 1024;
export const MOST_PROBLEMS = 1000;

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

  /** `revise` may change the YAML, or refuse a node of it, before its values are taken. */
  constructor(text: string, file: string, revise?: Revise, mostBytes = MOST_SPEC_BYTES) {
    this.#file = file;
    // The kernel reads specs with PyYAML, which allows merge keys and lets a repeated key win.
    const options = { intAsBigInt: true, merge: true, uniqueKeys: false, prettyErrors: false, schema: "core" };
    // YAML counts a lone CR as a line break, but the parser does not.
    const clean = text.replace(/^\ufeff/, "").replace(/\r(?!\n)/g, "\n");
    if (clean.length > mostBytes) {
      throw new SpecError(`a spec may have at most ${mostBytes / 2 ** 20} MiB`, { file, line: 0, column: 0 });
    }
    const tooDeep = tooDeepAt(clean);
    if (tooDeep !== undefined) {
      const line = clean.slice(0, tooDeep).split("\n").length;
      throw new SpecError(`nested more than ${MOST_DEPTH} deep`, {
        file,
        line,
        column: tooDeep - clean.lastIndexOf("\n", tooDeep - 1),
      });
    }
    this.#document = withoutEnvironment(() =>
      parseDocument(clean, { ...options, logLevel: "error", lineCounter: this.#lines })
    );
    const [error] = this.#document.errors;
    if (error?.code === "MULTIPLE_DOCS") {
      throw new SpecError("a second YAML document begins here; join the two into one", this.#position(error.pos[0]));
    }
    if (error) throw new SpecError(`not valid YAML: ${error.message}`, this.#position(error.pos[0]));
    revise?.(this.#document, (node, reason) => {
      throw new SpecError(reason, this.#position(node.range?.[0] ?? 0));
    });
    try {
      bindAliases(this.#document);
      this.root = new SourceNode(this, [], this.#document.toJS({ maxAliasCount: -1 }));
    } catch (cause) {
      throw new SpecError(`not valid YAML: ${messageOf(cause)}`, this.#position(0), { cause });
    }
  }

  #position(offset: number): SpecPosition {
    const { line, col } = this.#lines.linePos(offset);
    return { file: this.#file, line: Math.max(line, 1), column: Math.max(col, 1) };
  }

  /** A path that leads nowhere gives the last value on it that exists. With `key`, it is that value's key. */
  positionOf(path: readonly Step[], { key = false }: { key?: boolean } = {}): SpecPosition {
    let node: unknown = this.#document.contents;
    for (const [index, step] of path.entries()) {
      const parent = isAlias(node) ? node.resolve(this.#document) : node;
      const child = key && index === path.length - 1 && isMap(parent)
        ? parent.items.find((pair) => isScalar(pair.key) && String(pair.key.value) === step)?.key
        : isCollection(parent) && parent.get(step, true);
      if (!isNode(child)) break;
      node = child;
    }
    return this.#position(isNode(node) ? node.range?.[0] ?? 0 : 0);
  }

  report(path: readonly Step[], reason: string): void {
    if (this.problems.length <= MOST_PROBLEMS) this.problems.push(new SpecError(reason, this.positionOf(path)));
  }
}

/** Each accessor gives undefined for an absent value, and also, after reporting it, for one of the wrong kind. */
export class SourceNode {
  readonly value: unknown;
  readonly #source: Source;
  readonly #path: readonly Step[];
  readonly #inherited: SourceNode | undefined;
  /** Set where an overlay covers this node: the spec's own node, and the overlay's. */
  #layers: readonly [below: SourceNode, above: SourceNode] | undefined;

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

  /** The value as text, unchecked. It is empty for a mapping or a list, at which `String` may throw. */
  get spelling(): string {
    return typeof this.value === "object" ? "" : String(this.value);
  }

  /** Whether the key is there, even with no value. */
  has(key: string): boolean {
    return this.isMapping && Object.hasOwn(this.value as object, key);
  }

  get(key: string): SourceNode {
    if (this.#inherited && !this.has(key)) return this.#inherited.get(key);
    if (this.#layers) return this.#layers[0].get(key).overlaid(this.#layers[1].get(key));
    const value = this.has(key) ? (this.value as Record<string, unknown>)[key] : undefined;
    return new SourceNode(this.#source, [...this.#path, key], value);
  }

  /** The same mapping, taking from `parent` the keys that it lacks. */
  inheriting(parent: SourceNode): SourceNode {
    const node = new SourceNode(this.#source, this.#path, this.value, parent);
    node.#layers = this.#layers;
    return node;
  }

  /** Mappings merge by key, and lists by the name of each entry. Anything else is replaced. */
  overlaid(above: SourceNode): SourceNode {
    if (!above.exists) return this;
    const areLists = Array.isArray(this.value) && Array.isArray(above.value);
    if (!areLists && !(this.isMapping && above.isMapping)) return above;
    const value = areLists ? this.value : { ...this.value as object, ...above.value as object };
    const node = new SourceNode(above.#source, above.#path, value);
    node.#layers = [this, above];
    return node;
  }

  /** The value with its overlays applied. */
  merged(): unknown {
    if (!this.#layers) return this.value ?? null;
    if (Array.isArray(this.value)) return this.items().map((item) => item.merged());
    return Object.fromEntries(Object.keys(this.value as object).map((key) => [key, this.get(key).merged()]));
  }

  /** The place of a path in `merged()`, in the last file that has it. */
  positionOf(path: readonly Step[], options: { key?: boolean } = {}): SpecPosition {
    const [step, ...rest] = path;
    if (this.#layers && step !== undefined) {
      const child = typeof step === "string" ? this.get(step) : this.items()[step];
      if (child) return child.positionOf(rest, options);
    }
    return this.#source.positionOf([...this.#path, ...path], options);
  }

  get #identity(): unknown {
    const { name, value } = this.isMapping
      ? this.value as Record<string, unknown>
      : { name: this.value, value: undefined };
    return name ?? value;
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
    if (this.#layers && Array.isArray(this.value)) {
      const items = this.#layers[0].items();
      const positions = new Map(items.map((item, position) => [item.#identity, position] as const).reverse());
      for (const item of this.#layers[1].items()) {
        const position = positions.get(item.#identity) ?? items.length;
        positions.set(item.#identity, position);
        items[position] = items[position]?.overlaid(item) ?? item;
      }
      return items;
    }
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
    const word = this.spelling;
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
    return defined.get(name) ??
      this.report(`${kind} ${quote(name)} is not defined${suggest(name, candidatesIn(defined))}`);
  }
}

/** Decimal, hex or binary, with PyYAML's underscores. */
export function parseInteger(text: string): bigint | undefined {
  const match = /^(-?)(0x[\da-f_]*[\da-f]|0b[01_]*[01]|\d[\d_]*)$/i.exec(text);
  if (!match) return undefined;
  const magnitude = BigInt(match[2]!.replaceAll("_", ""));
  return match[1] ? -magnitude : magnitude;
}
