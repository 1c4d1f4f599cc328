// A descriptor's definition, checked and laid out for the core.

import { inbox, theCore } from "../core/core.ts";
import { DescriptorField, DescriptorLayout, Fault, MAX_DESCRIPTOR_BYTES } from "../core/generated/abi.ts";
import { writeRecord } from "../core/records.ts";
import { PolicyError } from "../base/errors.ts";
import { escapeControls, quote, suggest } from "../base/wording.ts";
import { fieldMax, type Mask, maskFault } from "./bits.ts";

/** A mask, or a mask whose value is in two's complement. */
export type FieldDefinition = Mask | { readonly mask: Mask; readonly signed?: boolean };
/** The fields of one word, by name. */
export type WordDefinition = { readonly [name: string]: FieldDefinition };
export type WordBits = 16 | 32 | 64;

export interface Definition<Words = readonly WordDefinition[], Name = string> {
  /** The descriptor's words, in the order of memory and with no gaps. `{}` is a word of zeros. */
  readonly words: Words;
  /** The width of all words in bits, or a list with the width of each. The default is 32. */
  readonly wordBits?: WordBits | readonly WordBits[];
  /** The byte order of the words. The default is little. */
  readonly byteOrder?: "little" | "big";
  /** The field that hands the descriptor over. Its word is stored last. */
  readonly valid?: Name;
}

export interface Word {
  readonly offset: number;
  readonly width: number;
}

export interface LaidField extends Word {
  readonly name: string;
  readonly mask: Mask;
  readonly bits: number;
  readonly isSigned: boolean;
}

export interface Layout {
  readonly size: number;
  readonly fields: readonly LaidField[];
  readonly positions: ReadonlyMap<string, number>;
  /** Every word but the last to be stored. */
  readonly earlyWords: readonly Word[];
  readonly lastWord: Word;
  readonly hasValid: boolean;
  /** The DescriptorLayout and its fields. */
  readonly record: Uint8Array;
}

export function refusal(attribute: string, reason: string): PolicyError {
  return new PolicyError(`descriptor: ${escapeControls(attribute)} ${reason}`, attribute);
}

export function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function refuseUnknownKeys(given: object, known: readonly string[], prefix = ""): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw refusal(prefix + unknown, `is not an option${suggest(unknown, known)}`);
}

function layField(
  name: string,
  definition: FieldDefinition,
  word: Word,
  earlierInWord: readonly LaidField[],
): LaidField {
  const full = (isRecord(definition) ? definition : { mask: definition }) as Exclude<FieldDefinition, Mask>;
  refuseUnknownKeys(full, ["mask", "signed"], `${name}.`);
  const { mask, signed = false } = full;
  const fault = maskFault(mask);
  if (fault) throw refusal(name, `has a mask that ${fault}`);
  if (typeof signed !== "boolean") throw refusal(`${name}.signed`, "must be true or false");
  if (BigInt(mask) >> BigInt(word.width * 8)) throw refusal(name, `lies outside its ${word.width * 8}-bit word`);
  const overlapped = earlierInWord.find((other) => BigInt(other.mask) & BigInt(mask));
  if (overlapped) throw refusal(name, `overlaps ${quote(overlapped.name)}`);
  return { ...word, name, mask, bits: fieldMax(mask).toString(2).length, isSigned: signed };
}

function recordOf(size: number, fields: readonly LaidField[], isBigEndian: boolean): Uint8Array {
  const record = new Uint8Array(DescriptorLayout.END + fields.length * DescriptorField.END);
  const view = new DataView(record.buffer);
  writeRecord<DescriptorLayout>(view, 0, DescriptorLayout, { size, fieldCount: fields.length });
  fields.forEach(({ mask, offset, width, isSigned }, index) =>
    writeRecord<DescriptorField>(view, DescriptorLayout.END + index * DescriptorField.END, DescriptorField, {
      mask: BigInt(mask),
      offset,
      width,
      isBigEndian: Number(isBigEndian),
      isSigned: Number(isSigned),
    })
  );
  if (theCore().checkDescriptorLayout(inbox.fill(record), record.length) !== Fault.None) {
    throw refusal("words", `take ${size} bytes; the most is ${MAX_DESCRIPTOR_BYTES}`);
  }
  return record;
}

export function layOut(definition: Definition): Layout {
  if (!isRecord(definition)) throw refusal("definition", "must be an object with words");
  refuseUnknownKeys(definition, ["words", "wordBits", "byteOrder", "valid"]);
  const { wordBits = 32, byteOrder = "little", valid } = definition;
  if (!Array.isArray(definition.words) || definition.words.length === 0) {
    throw refusal("words", "must be an array of at least one word");
  }
  if (byteOrder !== "little" && byteOrder !== "big") throw refusal("byteOrder", 'must be "little" or "big"');
  const sizes: readonly number[] = Array.isArray(wordBits) ? wordBits : definition.words.map(() => wordBits);
  if (sizes.length !== definition.words.length || !sizes.every((bits) => [16, 32, 64].includes(bits))) {
    throw refusal("wordBits", "must be 16, 32 or 64, or an array with one of those for each word");
  }
  const words: Word[] = [];
  const fields: LaidField[] = [];
  const positions = new Map<string, number>();
  let size = 0;
  for (const [index, named] of (definition.words as readonly WordDefinition[]).entries()) {
    if (!isRecord(named)) throw refusal(`words[${index}]`, "must be an object of masks by name");
    const word = { offset: size, width: sizes[index]! / 8 };
    const first = fields.length;
    for (const [name, field] of Object.entries(named)) {
      if (positions.has(name)) throw refusal(name, "is defined twice");
      positions.set(name, fields.push(layField(name, field, word, fields.slice(first))) - 1);
    }
    words.push(word);
    size += word.width;
  }
  if (valid !== undefined && !positions.has(valid)) {
    throw refusal("valid", `names no field: ${quote(String(valid))}${suggest(String(valid), positions.keys())}`);
  }
  const { offset, width } = valid === undefined ? words.at(-1)! : fields[positions.get(valid)!]!;
  return {
    size,
    fields,
    positions,
    earlyWords: words.filter((word) => word.offset !== offset),
    lastWord: { offset, width },
    hasValid: valid !== undefined,
    record: recordOf(size, fields, byteOrder === "big"),
  };
}
