// The expressions that work on a register, compare it or look it up.

import { quote } from "../../../base/wording.ts";
import { INVERTED, passingValues } from "../rule/matches.ts";
import type { InlineSet } from "../rule/program.ts";
import { sizeOf } from "../set/elements.ts";
import { SET_FLAG } from "../set/entries.ts";
import { filled, maskOf, type Span } from "../values/spans.ts";
import { type Attributes, swapped } from "../wire/plain.ts";
import type { Line, Operand, Printer } from "./line.ts";
import { elementWords, type Form } from "./sets.ts";
import { isText, maskWords, rangeWords, spanWords, type Spelling, valueWords } from "./values.ts";
import { cannot, flagWords, identifier, joined } from "./words.ts";

const OPERATORS: Readonly<Record<string, string>> = { eq: "==", neq: "!=", lt: "<", lte: "<=", gt: ">", gte: ">=" };
const SHIFTS: Readonly<Record<number, string>> = { 1: "<<", 2: ">>" };

const isZero = (hex: string) => /^0*$/.test(hex);
const numberOf = (hex: string) => BigInt(`0x${hex}`);

/** A constant that goes with the operand, in network order. */
function constantFor({ type, isSwapped }: Operand, { value }: Attributes): string {
  // The kernel fills the whole register with an answer of yes or no.
  if (type.nft === "boolean" && value.endsWith("000000")) return value.slice(0, 2);
  if (value?.length !== type.size * 2) cannot("has a constant of another size than the value that it goes with");
  return isSwapped ? swapped(value) : value;
}

/** The kernel orders by bytes, and nft would first put them in network order. */
function requireOrdered(operand: Operand): void {
  if (operand.isSwapped || isText(operand.type)) cannot(`orders ${operand.words} by its bytes`);
}

function sayMatch(line: Line, { words, type, isComputed }: Operand, op: string, value: string): void {
  // With no operator, nft would ask for any of the flags.
  line.say(joined(words, (op !== "eq" || type.isFlags || isComputed) && OPERATORS[op], value));
}

/** Says a match that passes only `passing`, on which the words for later fields may depend. */
function sayTelling(line: Line, operand: Operand, words: string, passing: readonly string[]): boolean {
  const { field } = operand;
  const values = field && passingValues(field, passing.map((hex) => field.type.format(hex)));
  if (values) line.say(`${operand.words} ${words}`, line.learn([field!.key, values[0]!], values));
  return values !== undefined;
}

/** The start of an address or of a name. */
function printPrefix(line: Line, operand: Operand, op: string, start: string): void {
  const type = operand.field?.type ?? operand.type;
  const low = start.padEnd(type.size * 2, "0");
  // iptables compares a whole name up to its NUL.
  const span: Span = [low, isText(type) && start.endsWith("00") ? low : filled(low, start.length * 4)];
  sayMatch(line, operand, op, spanWords(type, span));
}

function printComparison(line: Line, { sreg, op, data }: Attributes): void {
  const operand = line.takeOperand(sreg);
  const { type, field } = operand;
  if (op === "eq" || op === "neq") {
    const isOfStart = (isText(type) || type.family) && !operand.isComputed && data.value.length < type.size * 2;
    if (isOfStart) return printPrefix(line, operand, op, data.value);
    const value = constantFor(operand, data);
    if (field && type.size < field.type.size) return printPrefix(line, operand, op, value);
    const words = valueWords(type, value);
    if (op === "neq" || !sayTelling(line, operand, words, [value])) sayMatch(line, operand, op, words);
    return;
  }
  requireOrdered(operand);
  const [low, next] = [constantFor(operand, data), line.peek("cmp")];
  if (op !== "gte" || next?.op !== "lte" || next.sreg !== sreg) {
    return sayMatch(line, operand, op, valueWords(type, low));
  }
  line.at++;
  printRange(line, operand, "eq", [low, constantFor(operand, next.data)]);
}

function printRange(line: Line, operand: Operand, op: string, span: Span): void {
  if (span[0] > span[1]) cannot("has a range that ends before it begins");
  sayMatch(line, operand, op, rangeWords(operand.type, span));
}

/** Prints a mask and the comparison after it in the short form that nft has for a prefix, or for any of some flags. */
function printMaskedMatch(line: Line, operand: Operand, register: number, mask: string): boolean {
  const [{ type, words, isComputed }, next] = [operand, line.peek("cmp")];
  if (isComputed || next?.sreg !== register || (next.op !== "eq" && next.op !== "neq")) return false;
  const value = constantFor(operand, next.data);
  const bits = numberOf(mask).toString(2).replaceAll("0", "").length;
  if (type.family && maskOf(bits, type.size) === mask && (numberOf(value) & ~numberOf(mask)) === 0n) {
    sayMatch(line, operand, next.op, spanWords(type, [value, filled(value, bits)]));
  } else if (type.isFlags && next.op === "neq" && isZero(value) && bits > 0) {
    line.say(`${words} ${valueWords(type, mask, ",")}`);
  } else return false;
  line.at++;
  return true;
}

function printBitwise(line: Line, { sreg, dreg, len, op, mask: givenMask, xor: givenXor, data }: Attributes): void {
  const operand = line.takeOperand(sreg);
  const { type, isSwapped, isComputed } = operand;
  if (len !== type.size) cannot("works on another size than that of its value");
  let words = isComputed ? `(${operand.words})` : operand.words;
  if (op) {
    if (!SHIFTS[op] || !isSwapped) cannot("shifts a value in network order, or has another operation");
    words += ` ${SHIFTS[op]} ${parseInt(swapped(data.value), 16)}`;
  } else {
    const [mask, xor] = [constantFor(operand, givenMask), constantFor(operand, givenXor)];
    if (isZero(xor) && printMaskedMatch(line, operand, dreg, mask)) return;
    const isOr = !isZero(xor) && (numberOf(mask) & numberOf(xor)) === 0n;
    const kept = isOr ? (numberOf(mask) | numberOf(xor)).toString(16).padStart(mask.length, "0") : mask;
    if (isZero(xor) || /[^f]/.test(kept)) words += ` & ${maskWords(type, kept)}`;
    if (!isZero(xor)) words += ` ${isOr ? "|" : "^"} ${maskWords(type, xor)}`;
  }
  line.put(dreg, { words, type, isSwapped, isComputed: true });
}

function keyWords(key: readonly Operand[]): string {
  // nft takes such a key, and then does not shift its elements.
  if (key.length > 1 && key.some(({ type }) => type.nft === "dscp")) cannot("joins a DSCP with other fields");
  return key.map(({ words, isComputed }) => isComputed && key.length > 1 ? `(${words})` : words).join(" . ");
}

function requireTypes(name: string, held: readonly Spelling[] | undefined, wanted: readonly Spelling[]): void {
  const spelled = (types: readonly Spelling[] = []) => types.map(({ nft, size }) => nft + size).join();
  if (spelled(held) !== spelled(wanted)) cannot(`uses the set ${quote(name)} with other types than it has`);
}

/** A key, and the set that it is looked up in. */
export interface Search {
  readonly key: readonly Operand[];
  readonly keyWords: string;
  /** The size of a map's values. */
  readonly size: number;
  setWords(value?: Form["value"]): string;
}

export function takeSearch(line: Line, register: number, set: string | InlineSet): Search {
  const layout = typeof set === "string" ? line.scope.sets.get(set) : undefined;
  if (typeof set === "string" && !layout?.key) cannot(`uses the set ${quote(set)}, whose types are not known`);
  const key = line.takeKey(register, typeof set === "string" ? sizeOf(layout!.key!) : set.keyLen);
  const isInterval = typeof set === "string" ? layout!.isInterval : (set.flags & SET_FLAG.interval) !== 0;
  const types = key.map(({ type }) => type);
  if (key.some(({ type, isSwapped }) => type.isHostOrder && type.size > 1 && isSwapped === isInterval)) {
    cannot("looks up a value in another order of bytes than nft would");
  }
  const search = { key, keyWords: keyWords(key) };
  if (typeof set === "string") {
    const { key: heldKey, value: held } = layout!;
    requireTypes(set, heldKey, types);
    const setWords = (value: Form["value"]) => {
      if (typeof value === "object") requireTypes(set, held === "verdict" ? [] : held, value);
      return `@${identifier(set)}`;
    };
    return { ...search, size: typeof held === "object" ? sizeOf(held) : 0, setWords };
  }
  const setWords = (value: Form["value"]) => {
    if (set.entries.length === 0) cannot("has a set with no elements");
    const form = { key: types, isSwapped: key.map(({ isSwapped }) => isSwapped), value };
    return `{ ${set.entries.map((entry) => elementWords(form, entry)).join(", ")} }`;
  };
  return { ...search, size: set.dataLen, setWords };
}

function printLookup(line: Line, { sreg, dreg, set, flags }: Attributes): void {
  const { key, keyWords, size, setWords } = takeSearch(line, sreg, set);
  const [not] = flagWords(flags, { "!=": INVERTED });
  if (dreg === 0) return line.say(`${keyWords} vmap ${setWords("verdict")}`);
  if (dreg !== undefined) return line.put(dreg, { size, wordsAs: (types) => `${keyWords} map ${setWords(types)}` });
  const [first] = key as [Operand];
  const entries: InlineSet["entries"] = !not && key.length === 1 && set.entries || [];
  // nft learns nothing from a set, so only several protocols may be learnt, which leave a port's words at `th`.
  const isTelling = first.field?.type.nft === "inet_proto" && entries.length > 1 &&
    entries.every(({ low, high }) => low === high && low !== "");
  if (isTelling && sayTelling(line, first, setWords(), entries.map(({ low }) => low))) return;
  line.say(joined(keyWords, not ?? (key.length === 1 && first.isComputed && "=="), setWords()));
}

export const OPERATORS_BY_KIND: Readonly<Record<string, Printer>> = {
  cmp: { keys: ["sreg", "op", "data"], print: printComparison },
  range: {
    keys: ["sreg", "op", "fromData", "toData"],
    print(line, { sreg, op, fromData, toData }) {
      const operand = line.takeOperand(sreg);
      requireOrdered(operand);
      printRange(line, operand, op ? "neq" : "eq", [constantFor(operand, fromData), constantFor(operand, toData)]);
    },
  },
  bitwise: { keys: ["sreg", "dreg", "len", "op", "mask", "xor", "data"], print: printBitwise },
  byteorder: {
    keys: ["sreg", "dreg", "op", "len", "size"],
    print(line, { sreg, dreg, len, size }) {
      const operand = line.takeOperand(sreg);
      if (!operand.isSwapped || len !== operand.type.size || size !== len) cannot("swaps bytes as nft would not");
      line.put(dreg, { ...operand, isSwapped: false });
    },
  },
  lookup: { keys: ["set", "sreg", "dreg", "flags"], print: printLookup },
};
