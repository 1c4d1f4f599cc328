// Reads a command's words into an object, by the field tables that are in scope.

import { isSame } from "../../../../base/equality.ts";
import { Invalid } from "../../../../base/input.ts";
import { quote, suggest } from "../../../../base/wording.ts";
import type { Field, Values } from "../../../../model/field.ts";
import { UsageError } from "../../../command.ts";
import { keyNamed, objectAt, simplified, type Vocabulary, wordsOf } from "./vocabulary.ts";
import { accepts, guessValue, isNumber, refusalOf, unitOf, valueOf } from "./value.ts";

/** Reads what follows a word. `target` holds the values of the scope that the word belongs to. */
export type Idiom = (reader: WordReader, target: Values) => void;

/** What `ip` and `tc` write otherwise than as a field's name and its value. */
export interface Habits {
  /** By word. They come before the fields. */
  readonly idioms?: Readonly<Record<string, Idiom>>;
  /** By field: those whose value is not one word. */
  readonly readers?: Readonly<Record<string, Idiom>>;
  /** The fields whose values may stand alone, as `blackhole` does. */
  readonly bare?: readonly string[];
}

export interface Scope extends Habits, Omit<Vocabulary, "idioms"> {
  /** Is called only when there is a value, so that no empty object is made. */
  target(): Values;
  /** It ends at the first word that is not its own. */
  readonly isBrief?: boolean;
}

/** A WireGuard key in the wrong place must not be shown. */
const shown = (word: string) => /[A-Za-z\d+/]{42}/.test(word) ? "that looks like a key" : quote(word);

/** The words ran out where a value was due. */
export class MissingValue extends UsageError {
  /** Empty unless the value is one of a few. */
  choices: readonly string[] = [];
}

export class WordReader {
  readonly values: Values = {};
  /** The first that knows a word gets it. */
  readonly scopes: Scope[] = [];
  /** The field that a word with no name before it fills. */
  operand: string | undefined;
  /** Says where a word belongs that no scope knows. */
  hint: ((word: string) => string | undefined) | undefined;
  readonly #words: string[];
  /** The word whose value is being read. */
  #lead = "";

  constructor(words: readonly string[]) {
    this.#words = [...words];
  }

  get next(): string | undefined {
    return this.#words[0];
  }

  take(choices: readonly string[] = []): string {
    if (this.next === undefined) throw Object.assign(new MissingValue(`${this.#lead} needs a value`), { choices });
    return this.#words.shift()!;
  }

  /** For a value that is checked only with the whole object. */
  takeGuess(): unknown {
    return guessValue(this.take());
  }

  /** Takes the next word if it is one of these. */
  takeAny(...choices: string[]): string | undefined {
    return choices.includes(this.next!) ? this.take() : undefined;
  }

  takeOneOf(choices: Iterable<string>): string {
    const known = [...choices];
    const word = this.take(known);
    return known.includes(word) ? word : this.refuse(`has no value ${shown(word)}${suggest(word, known)}`);
  }

  refuse(reason: string): never {
    throw new UsageError(`${this.#lead} ${reason}`);
  }

  enter(scope: Scope): void {
    this.scopes.unshift(scope);
  }

  /** A list grows, and any other field can be given only once. */
  set(target: Values, key: string, value: unknown): void {
    const earlier = target[key];
    if (Array.isArray(earlier) && Array.isArray(value)) return void earlier.push(...value);
    if (earlier !== undefined && !isSame(earlier, value)) this.refuse(`gives ${key} a second time`);
    target[key] = value;
  }

  /** Takes the value of a field that the leading word has named. */
  takeValue(key: string, field: Field): unknown {
    const parse = field.parse!;
    if (accepts(parse, true)) {
      const hasValue = this.next !== undefined && accepts((word) => valueOf(key, parse, word as string), this.next);
      if (!hasValue) return true;
    }
    const word = this.take();
    if (isNumber(word) && Number(word) !== 0 && simplified(key) !== simplified(this.#lead.split(".").at(-1)!)) {
      // The word is not ours, so the number is not in our unit. That of `ip` is the kernel's, and that of `tc` varies.
      if (unitOf(key) === "Us") this.refuse(`needs a unit, as in ${word}ms`);
      if (unitOf(key) === "Ms" && field.fromWire) return field.fromWire(Number(word) as never, {} as never);
    }
    // `ip` reads this one number as hexadecimal.
    if (key === "tos" && /^\d\d+$/.test(word)) this.refuse(`must be hexadecimal, as in 0x${word}`);
    const words = [word];
    if (isNumber(word) && !accepts(parse, Number(word))) { while (isNumber(this.next)) words.push(this.take()); }
    return valueOf(key, parse, words.join());
  }

  #readField(scope: Scope, key: string): void {
    const field = scope.rows.get(key)!;
    if (field.role === "secret") this.refuse("is a key, which other users could read in the list of processes");
    const reader = scope.readers?.[key];
    if (reader) reader(this, scope.target());
    else this.set(scope.target(), key, this.takeValue(key, field));
  }

  /** As in `nomaster` and `no-split-gso`. */
  #readNegation(scope: Scope, word: string): boolean {
    const key = word.startsWith("no") ? keyNamed(scope, word.slice(2)) : undefined;
    const cleared = key && [false, null].filter((value) => accepts(scope.rows.get(key)!.parse!, value));
    if (!cleared?.length) return false;
    this.set(scope.target(), key!, cleared[0]);
    return true;
  }

  /** As in `match.to`, for a field that is an object with no table of its own. */
  #readMember(scope: Scope, word: string): boolean {
    const [first, ...members] = word.split(".");
    const key = members.length > 0 && members.every((name) => /^[a-z]\w*$/.test(name)) && keyNamed(scope, first!);
    if (!key || members.some((name) => name in Object.prototype)) return false;
    const last = members.pop()!;
    this.set([key, ...members].reduce(objectAt, scope.target()), last, this.takeGuess());
    return true;
  }

  #readIn(scope: Scope, word: string): boolean {
    const key = keyNamed(scope, word);
    if (scope.idioms && Object.hasOwn(scope.idioms, word)) scope.idioms[word]!(this, scope.target());
    else if (key) this.#readField(scope, key);
    else {
      const bare = !isNumber(word) && scope.bare?.find((name) => accepts(scope.rows.get(name)!.parse!, word));
      if (!bare) return this.#readNegation(scope, word) || this.#readMember(scope, word);
      this.set(scope.target(), bare, word);
    }
    return true;
  }

  #readWord(word: string): void {
    const named = this.scopes.find(({ path }) => path && word.startsWith(`${path}.`));
    if (named && this.#readIn(named, word.slice(named.path!.length + 1))) return;
    for (const scope of named ? [] : this.scopes.filter(({ needsPath }) => !needsPath)) {
      if (this.#readIn(scope, word)) return;
      if (scope.isBrief) this.scopes.splice(this.scopes.indexOf(scope), 1);
    }
    if (named || !this.#readOperand(word)) {
      const hint = this.hint?.(word) ?? suggest(word, this.scopes.flatMap(wordsOf));
      throw new UsageError(`unknown word ${shown(word)}${hint}`);
    }
  }

  #readOperand(word: string): boolean {
    const { operand, values } = this;
    if (operand === undefined || values[operand] !== undefined) return false;
    const parse = this.scopes.findLast(({ rows, path }) => !path && rows.has(operand))!.rows.get(operand)!.parse!;
    const read = (given: unknown) => valueOf(operand, parse, given as string);
    // What has only letters is more likely a slip for a word.
    if (refusalOf(read, word) && /^[a-z_-]+$/i.test(word)) return false;
    this.#lead = operand;
    values[operand] = read(word);
    return true;
  }

  readAll(): Values {
    try {
      while (this.next !== undefined) this.#readWord(this.#lead = this.take());
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      throw new UsageError(`${this.#lead}${error.path} ${error.reason}`);
    }
    return this.values;
  }
}
