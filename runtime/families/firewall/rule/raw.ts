// Expressions that a user gives in the kernel's form.

import { anyObject, listOf, objectOf, type Parse, string, u32, within } from "../../../base/input.ts";
import { hexText, rawData } from "../values/shared.ts";
import type { Attributes, Expression } from "../wire/plain.ts";

const EXPRESSION = objectOf({ name: string, data: rawData }, ["name"]);
const ENTRIES = listOf(objectOf({ low: hexText, high: hexText, rest: anyObject }, ["low", "high"]));
const OWN_SET = objectOf({ flags: u32, keyLen: u32, entries: ENTRIES }, ["flags", "keyLen", "entries"]);
const OWN_CHAIN = objectOf({
  rules: listOf(objectOf({ expressions: (all) => listOf(rawExpression)(all), userdata: hexText }, ["expressions"])),
}, ["rules"]);

const BYTES = objectOf({ value: hexText }, ["value"]);

/** Checks what comparing two rules reads, as that comes before the codec's checks. */
function checkCompared(name: string, data: Attributes): void {
  if (data.flags !== undefined) within("flags", u32, data.flags);
  const nests = name === "cmp" ? ["data"] : name === "bitwise" && data.mask !== undefined ? ["mask", "xor"] : [];
  for (const key of nests) within(key, BYTES, data[key]);
}

/** The sets and chains that an expression has to itself are no attributes, so the codec does not check them. */
export const rawExpression: Parse<Expression> = (value) => {
  const expression = EXPRESSION(value);
  const { data } = expression;
  if (expression.name === "cmp" || expression.name === "quota") within("data", anyObject, data);
  if (typeof data !== "object") return expression;
  within("data", () => checkCompared(expression.name, data), undefined);
  for (const key of ["set", "setName"]) {
    if (typeof data[key] !== "object") continue;
    const { flags, keyLen, entries } = data[key];
    within(`data.${key}`, OWN_SET, { flags, keyLen, entries });
  }
  const chain = data.data?.verdict?.chain;
  if (typeof chain === "object") within("data.data.verdict.chain", OWN_CHAIN, chain);
  return expression;
};
