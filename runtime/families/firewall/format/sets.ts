// The definitions and the elements of sets.

import { OBJECT_TYPES } from "../rule/statements.ts";
import { layoutOf } from "../set/definition.ts";
import { type Entry, SET_FLAG } from "../set/entries.ts";
import { readVerdict } from "../values/shared.ts";
import type { Attributes } from "../wire/plain.ts";
import { splitUserdata } from "../wire/userdata.ts";
import { statefulWords } from "./stateful.ts";
import { concatenationWords, type Spelling } from "./values.ts";
import { cannot, commentWords, duration, flagWords, identifier, joined, quoted, requireOnly } from "./words.ts";

/** How the elements of one set are written. */
export interface Form {
  readonly key: readonly Spelling[];
  /** For each field of the key, whether its bytes are in the host's order. */
  readonly isSwapped: readonly boolean[];
  readonly value?: readonly Spelling[] | "verdict" | undefined;
}

const OBJECT_MAP = 0x40;
const HAS_EXPRESSIONS = 0x100;
const { constant, dynamic, interval, timeout } = SET_FLAG;
const POLICIES = ["performance", "memory"];
const USERDATA_COMMENT = 7;
/** nft's entry of userdata for a set whose intervals it joins. */
const AUTO_MERGE = /^(0[01]04.{8})*020401000000/;

export function objectWord(type: number): string {
  return Object.entries(OBJECT_TYPES).find(([, own]) => own === type)?.[0] ?? cannot(`is for objects of type ${type}`);
}

export function verdictWords(data: Attributes): string {
  const verdict = readVerdict(data) ?? cannot(`has the verdict ${data.verdict.code}`);
  if (typeof verdict === "string") return verdict;
  return Object.entries(verdict).map(([word, chain]) => `${word} ${identifier(chain)}`).join("");
}

export function formOf(set: Attributes): Form {
  const { key = cannot("has a type for which nft needs typeof, or values that are ranges"), value, isInterval } =
    layoutOf(set);
  return { key, value, isSwapped: key.map(({ isHostOrder = false }) => isHostOrder && !isInterval) };
}

function mappedWords({ value }: Form, { data, objref }: Attributes): string | undefined {
  if (objref !== undefined) return quoted(objref);
  if (!data) return undefined;
  if (!value || (value === "verdict") !== (data.verdict !== undefined)) cannot("has a value of another type");
  if (value === "verdict") return verdictWords(data);
  return concatenationWords(value, [data.value, data.value], value.map(({ isHostOrder = false }) => isHostOrder));
}

export function elementWords(form: Form, { low, high, rest }: Entry): string {
  const key = low === "" ? "*" : concatenationWords(form.key, [low, high], form.isSwapped);
  if (!rest) return key;
  requireOnly(rest, ["data", "objref", "timeout", "expiration", "userdata", "expr", "expressions"]);
  const value = mappedWords(form, rest);
  return joined(
    key,
    rest.timeout !== undefined && `timeout ${rest.timeout === 0 ? "never" : duration(rest.timeout)}`,
    rest.expiration > 0 && `expires ${duration(rest.expiration)}`,
    commentWords(splitUserdata(rest.userdata).comment),
    statefulWords(rest),
    value && `: ${value}`,
  );
}

/** As in `map ports`. */
export function setHead(name: string, { flags = 0 }: Attributes): string {
  return `${flags & (SET_FLAG.map | OBJECT_MAP) ? "map" : "set"} ${identifier(name)}`;
}

/** What stands between a set's braces, without its elements. */
export function setLines(set: Attributes): string[] {
  const { keyType: _kt, keyLen: _kl, dataType: _dt, dataLen: _dl, flags = 0, desc = {}, ...others } = set;
  requireOnly(others, ["timeout", "gcInterval", "policy", "userdata", "objType", "expr", "expressions"]);
  requireOnly(desc, ["size", "concat"]);
  const { key, value } = formOf(set);
  const types = (list: readonly Spelling[]) => list.map(({ nft }) => nft).join(" . ");
  const mapped = flags & OBJECT_MAP ? objectWord(set.objType) : value === "verdict" ? value : value && types(value);
  const implied = SET_FLAG.map | SET_FLAG.concat | OBJECT_MAP | HAS_EXPRESSIONS;
  const named = flagWords(flags & ~implied, { constant, dynamic, interval, timeout });
  return [
    joined("type", types(key), mapped && `: ${mapped}`),
    set.policy > 0 && `policy ${POLICIES[set.policy] ?? cannot(`has the policy ${set.policy}`)}`,
    desc.size && `size ${desc.size}`,
    named.length > 0 && `flags ${named.join(",")}`,
    AUTO_MERGE.test(set.userdata ?? "") && "auto-merge",
    statefulWords(set),
    set.timeout && `timeout ${duration(set.timeout)}`,
    set.gcInterval && `gc-interval ${duration(set.gcInterval)}`,
    commentWords(splitUserdata(set.userdata, USERDATA_COMMENT).comment),
  ].filter((line) => line);
}
