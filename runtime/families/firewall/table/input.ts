// From a table as users write it to its model. Everything is checked here, before anything is sent.

import {
  anyObject,
  boolean,
  Invalid,
  listOf,
  objectOf,
  oneOf,
  type Parse,
  refuse,
  string,
  unchecked,
  within,
} from "../../../base/input.ts";
import { mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import { quote, suggest } from "../../../base/wording.ts";
import type { Call } from "../../../socket/call.ts";
import { compileRule, type RuleCode } from "../rule/compile.ts";
import { OBJECT_TYPES } from "../rule/statements.ts";
import { parseSet } from "../set/definition.ts";
import { gatherElements, parseElements } from "../set/input.ts";
import type { TableFamily, TableName } from "../types.ts";
import { plainObject } from "../values/plain-input.ts";
import { FAMILY_NUMBERS } from "../wire/messages.ts";
import { objectName } from "../wire/userdata.ts";
import {
  type ChainModel,
  describeTable,
  objectKey,
  type ObjectModel,
  OWN_MARK,
  pathOf,
  scopeOf,
  type SetModel,
  TABLE_FLAG,
  type TableModel,
} from "./model.ts";
import {
  ANNOTATION,
  formatObject,
  OBJECT_KINDS,
  parseChain,
  parseFlowtable,
  parseObject,
  parseRawObject,
  userdataOf,
} from "./parts.ts";
import { referencesOf, referencesOfEntries } from "./references.ts";

const FAMILIES = oneOf(Object.keys(FAMILY_NUMBERS) as TableFamily[]);

export const tableFamily: Parse<TableFamily> = (value) => {
  if (value === "ipv4" || value === "ipv6") throw new Invalid(`has no value ${quote(value)}; use ip, ip6 or inet`);
  return FAMILIES(value);
};

const byName: Parse<[string, unknown][]> = (value) => {
  const entries = Object.entries(plainObject(value)).filter(([, member]) => member !== undefined);
  for (const [name] of entries) objectName(name);
  return entries;
};

export const TABLE = objectOf({
  family: tableFamily,
  name: objectName,
  dormant: boolean,
  owned: (value) => {
    if (boolean(value)) {
      throw new Invalid("cannot be written: such a table ends with the socket of the program that made it");
    }
  },
  chains: byName,
  sets: byName,
  counters: byName,
  quotas: byName,
  limits: byName,
  objects: listOf(unchecked),
  flowtables: byName,
  order: listOf(string),
  ...ANNOTATION,
}, ["family", "name"]);

/** Any other field is ignored, so that a listed table can be given. */
export const tableName: Parse<TableName> = (value) => {
  const { family, name } = anyObject(value);
  return objectOf({ family: tableFamily, name: objectName }, ["family", "name"])({ family, name });
};

/** The order of `order`, with those that it does not name last. */
export function ordered<T>(
  members: [string, T][],
  order: readonly string[] | undefined,
  label: (member: [string, T]) => string,
) {
  const places = new Map(order?.map((each, at) => [each, at]));
  const placeOf = (member: [string, T]) => places.get(label(member)) ?? places.size;
  return new Map(order ? members.toSorted((one, other) => placeOf(one) - placeOf(other)) : members);
}

export function labelOfObject(object: ObjectModel): string {
  return `${formatObject(object).word} ${object.name}`;
}

/** Throws for a name that the table lacks, of which the kernel would only say ENOENT. */
function requireReferences(table: TableModel, references: readonly string[]): void {
  for (const reference of references) {
    const [, kind, key] = /^(\w+) (.*)$/s.exec(reference)! as unknown as [string, "chain", string];
    const members = table[`${kind}s`] as ReadonlyMap<string, ChainModel>;
    const member = members.get(key);
    if (kind === "chain" && member?.attributes.hook) throw new Invalid(`jumps to ${quote(key)}, which is a base chain`);
    if (member) continue;
    const [type, name = key] = (kind as string) === "object" ? key.split(/ (.*)/s) : [];
    const word = Object.keys(OBJECT_TYPES).find((word) => OBJECT_TYPES[word as "limit"] === Number(type)) ?? kind;
    throw new Invalid(
      `names the ${word} ${quote(name)}, which the table does not have${type ? "" : suggest(name, members.keys())}`,
    );
  }
}

export function compileRuleIn(table: TableModel, scope: ReturnType<typeof scopeOf>, given: unknown): RuleCode {
  const rule = compileRule(scope, given);
  rule.expressions.forEach((expression, at) => {
    const references = referencesOf([expression]);
    if (references.length === 0) return;
    within(rule.origins?.[at]?.slice(1) ?? `expressions[${at}]`, () => requireReferences(table, references), undefined);
  });
  return rule;
}

const compiled = new WeakMap<object, TableModel>();

/** Gives a copy of a table that every later call takes without compiling it again. Nobody may change it. */
export async function precompile<Given extends object>(call: Call, given: Given): Promise<Given> {
  const copy = { ...given };
  compiled.set(copy, await parseTable(call, given));
  return copy;
}

export function isPrecompiled(given: unknown): boolean {
  return compiled.has(given as object);
}

export async function parseTable(outer: Call, given: unknown): Promise<TableModel> {
  if (isPrecompiled(given)) return compiled.get(given as object)!;
  const call = outer.about(`${outer.attempt}, ${describeTable(outer.check(() => tableName(given)))}`);
  const fields = call.check(() => TABLE(plainObject(given)));
  const { family, name, order } = fields;
  const each = <T>(
    list: "chains" | "sets" | "flowtables" | keyof typeof OBJECT_KINDS,
    parse: (member: unknown, name: string) => T,
  ) =>
    (fields[list] ?? []).map((
      [name, member],
    ): [string, T] => [name, call.check(() => parse(member, name), pathOf(list, name))]);
  const objects = [
    ...(["counters", "quotas", "limits"] as const).flatMap((list) =>
      each(list, (member, name) => parseObject(list, name, member)).map(([, object]) => object)
    ),
    ...call.check(() => listOf(parseRawObject)(fields.objects ?? []), "objects"),
  ].map((object): [string, ObjectModel] => [objectKey(object.attributes.type, object.name), object]);
  if (new Map(objects).size < objects.length) call.check(() => refuse("objects", "has one object twice"));
  const chains = ordered(each("chains", (chain) => parseChain(family, chain)), order, ([name]) => `chain ${name}`);
  const flowtables = ordered(each("flowtables", parseFlowtable), order, ([name]) => `flowtable ${name}`);
  const sets = new Map<string, SetModel>();
  for (
    const [name, { set: attributes, layout, elements }] of ordered(
      each("sets", parseSet),
      order,
      ([name]) => `set ${name}`,
    )
  ) {
    const path = `${pathOf("sets", name)}.elements`;
    const all = elements === undefined ? undefined : await gatherElements(call, elements, path);
    sets.set(name, {
      attributes,
      layout,
      entries: all && await parseElements(call, { attributes, layout }, all, path),
    });
  }
  const table = {
    family,
    name,
    attributes: {
      flags: fields.dormant ? TABLE_FLAG.dormant : 0,
      userdata: (userdataOf(fields) ?? "") + OWN_MARK.entry,
    },
    chains: new Map<string, ChainModel>([...chains].map(([name, { attributes }]) => [name, { attributes, rules: [] }])),
    sets,
    objects: ordered(objects, order, ([, object]) => labelOfObject(object)),
    flowtables,
  };
  for (const [name, { attributes, entries = [] }] of sets) {
    call.check(
      () => requireReferences(table, referencesOfEntries(attributes, entries)),
      `${pathOf("sets", name)}.elements`,
    );
  }
  const scope = scopeOf(table);
  for (const [name, { attributes, rules }] of chains) {
    const path = pathOf("chains", name);
    const compile = (rule: unknown, at: number) =>
      call.check(() => compileRuleIn(table, scope, rule), `${path}.rules[${at}]`);
    table.chains.set(name, { attributes, rules: await mapInSlices(rules, compile, SHORT_SLICE_LENGTH) });
  }
  return table;
}
