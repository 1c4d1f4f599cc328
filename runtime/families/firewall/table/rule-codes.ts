// Rules from their messages, each with the sets and chains that it has to itself put inside it.

import { forEachInSlices } from "../../../base/slices.ts";
import type { RuleCode } from "../rule/compile.ts";
import { type Entry, SET_FLAG } from "../set/entries.ts";
import { type Attributes, defined, type Expression } from "../wire/plain.ts";

/** Without those that say where the object is, or that only the kernel sets. */
export function ownAttributes(message: Attributes): Attributes {
  const { nfgenFamily: _f, version: _v, resId: _r, table: _t, name: _n, handle: _h, use: _u, ...own } = message;
  return own;
}

/** An attribute that a newer kernel only reports must not be compared, and one that it takes must go back. */
export function setAttributes(message: Attributes): Attributes {
  const { type: _type, count: _count, desc, ...own } = ownAttributes(message);
  return defined({ ...own, desc: desc && Object.keys(desc).length > 0 ? desc : undefined });
}

/** The messages of one table. */
export interface RuleSources {
  readonly rules: readonly Attributes[];
  readonly anonymousChains: readonly Attributes[];
  readonly sets: readonly Attributes[];
  entries(set: string, attributes: Attributes): Entry[] | Promise<Entry[]>;
}

export class RuleCodes {
  readonly #byChain: Map<string, Attributes[]>;
  readonly #own = new Map<string, () => Promise<object>>();

  constructor({ rules, anonymousChains, sets, entries }: RuleSources) {
    this.#byChain = Map.groupBy(rules, ({ chain }) => chain as string);
    for (const message of sets.filter(({ flags }) => flags & SET_FLAG.anonymous)) {
      const { name } = message;
      // A meter has the name that its user gave it.
      const attributes = { ...setAttributes(message), ...!name.startsWith("__") && { name } };
      this.#own.set(`set ${name}`, async () => ({ ...attributes, entries: await entries(name, attributes) }));
    }
    for (const { name } of anonymousChains) {
      const read = async () => ({ rules: (await this.inChain(name)).map(({ handle: _, ...rule }) => rule) });
      this.#own.set(`chain ${name}`, read);
    }
  }

  async #embed(expression: Expression): Promise<Expression> {
    const { name, data } = expression;
    if (typeof data !== "object") return data ? expression : { name };
    const key = name === "lookup" ? "set" : "setName";
    const set = this.#own.get(`set ${data[key]}`);
    if (set) return { name, data: { ...data, [key]: await set() } };
    const chain = this.#own.get(`chain ${data.data?.verdict?.chain}`);
    return chain
      ? { name, data: { ...data, data: { verdict: { ...data.data.verdict, chain: await chain() } } } }
      : expression;
  }

  async of({ expressions: given, userdata, handle }: Attributes): Promise<RuleCode> {
    const expressions: Expression[] = [];
    for (const expression of given?.elem ?? []) expressions.push(await this.#embed(expression));
    return defined({ expressions, userdata, handle });
  }

  async inChain(chain: string): Promise<RuleCode[]> {
    const rules: RuleCode[] = [];
    await forEachInSlices(this.#byChain.get(chain) ?? [], async (message) => void rules.push(await this.of(message)));
    return rules;
  }
}
