// The expressions of one rule while it is decoded. Decoding may guess, as its result is compiled again and compared.

import { formatElement, inListedOrder, type Layout, paddedSize } from "../set/elements.ts";
import type { Lookup } from "../types.ts";
import type { Attributes, Expression } from "../wire/plain.ts";
import { drawnNumber, type KeySource, type Need, PACKET_FIELDS, type PacketField } from "./fields.ts";
import { Knowledge } from "./knowledge.ts";
import { type InlineSet, registerAt, type Scope } from "./program.ts";
import { SET_FLAG } from "../set/entries.ts";

export class Cursor {
  readonly known: Knowledge;
  at = 0;
  readonly #expressions: readonly Expression[];

  constructor(expressions: readonly Expression[], scope: Scope) {
    this.#expressions = expressions;
    this.known = new Knowledge(scope.family);
  }

  get isDone(): boolean {
    return this.at === this.#expressions.length;
  }

  /** Takes the next expression if it is of this kind and passes the test, and gives its attributes. */
  take(name: string, test?: (data: Attributes) => unknown): Attributes | undefined {
    const next = this.#expressions[this.at];
    const data = next?.data ?? {};
    if (next?.name !== name || typeof data === "string" || (test && !test(data))) return undefined;
    this.at++;
    return data;
  }

  takeConstant(register = 1): string | undefined {
    return this.take("immediate", ({ dreg, data }) => dreg === register && data.value)?.data.value;
  }

  /** An address may be read in part, for a prefix of whole bytes. */
  takeField(register = 1): PacketField | undefined {
    const next = this.#expressions[this.at];
    const data = next?.data as Attributes | undefined;
    if (data?.dreg !== register) return undefined;
    // A port's protocol may be a later field of the same key.
    const isMet = (need: Need) => need === "ports" || this.known.has(need);
    const field = PACKET_FIELDS.find(({ name, data: own, needs, type }) =>
      name === next!.name && (needs.every(isMet) || this.known.isIcmpOf(needs)) &&
      Object.keys(own).every((key) => own[key] === data[key] || (key === "len" && type.family && data.len < own.len))
    );
    if (!field) return undefined;
    this.at++;
    if (field.mask) this.take("bitwise");
    this.take("byteorder");
    return field;
  }

  /** The fields that are read into neighbouring registers. */
  takeKey(): KeySource[] | undefined {
    const draw = this.take("numgen");
    if (draw) return (this.take("byteorder"), [drawnNumber(draw.type, draw.modulus)]);
    const fields: PacketField[] = [];
    for (let word = 0, field; (field = this.takeField(registerAt(word))); word += paddedSize(field.type) / 4) {
      fields.push(field);
    }
    return fields.length > 0 ? fields : undefined;
  }

  /** A key and the lookup in a map that leaves its value in `register`. */
  takeMap(register: number, valueOf: (set: InlineSet) => Layout["value"]): Lookup | undefined {
    const fields = this.takeKey();
    const set = fields && this.take("lookup", ({ dreg }) => dreg === register)?.set;
    return set && lookupOf(fields!, set, typeof set === "string" ? undefined : valueOf(set));
  }
}

export function keyOf(fields: readonly KeySource[]): Lookup["key"] {
  return fields.length === 1 ? fields[0]!.key : fields.map(({ key }) => key) as Lookup["key"];
}

export function lookupOf(fields: readonly KeySource[], set: string | InlineSet, value?: Layout["value"]): Lookup {
  if (typeof set === "string") return { key: keyOf(fields), set };
  const layout = { key: fields.map(({ type }) => type), value, isInterval: (set.flags & SET_FLAG.interval) !== 0 };
  return {
    key: keyOf(fields),
    elements: inListedOrder(layout, set.entries).map((entry) => formatElement(layout, entry)),
  };
}
