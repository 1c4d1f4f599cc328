// The calls of a module that a verb amounts to.

import { isSame } from "../../../base/equality.ts";
import { BatchError, NlwasmError } from "../../../base/errors.ts";
import { isRefusal } from "../../../families/common/refusals.ts";
import type { Values } from "../../../model/field.ts";
import type { Action } from "../../../model/step.ts";
import type { Transaction } from "../../../state/index.ts";
import { UsageError } from "../../command.ts";
import { type Methods, methodsOf, type Verb, type WritableKind } from "./kind.ts";
import { accepts } from "./words/value.ts";

export interface Write {
  readonly action: Action;
  /** What it is about, for people. */
  readonly objects: readonly Values[];
  readonly before?: Values | undefined;
  run(methods: Methods): Promise<unknown>;
}

/** What the kernel says of an object that another program has just deleted. */
const GONE = ["ENOENT", "ESRCH", "ENODEV", "EADDRNOTAVAIL"] as const;

const isGroup = (value: unknown): value is Values => Object.getPrototypeOf(value ?? 0) === Object.prototype;
const only = (values: Values, isKept: (key: string) => boolean) =>
  Object.fromEntries(Object.entries(values).filter(([key]) => isKept(key)));

/** Whether `present` has all that `wanted` has, at any depth. */
function covers(present: unknown, wanted: unknown): boolean {
  if (!isGroup(wanted)) return isSame(present ?? (wanted === false ? false : null), wanted);
  return Object.entries(wanted).every(([key, value]) => covers((present as Values | undefined)?.[key], value));
}

/** What `present` has of the fields that `wanted` names, at any depth. */
function sameFields(present: unknown, wanted: unknown): unknown {
  if (!isGroup(wanted) || !isGroup(present)) return present;
  return Object.fromEntries(Object.keys(wanted).map((key) => [key, sameFields(present[key], wanted[key])]));
}

async function matching(kind: WritableKind, tx: Transaction, given: Values): Promise<Values[]> {
  const { resource: { fields }, filters = ["link"], assumed } = kind;
  const wanted = { ...assumed, ...given };
  let found = await methodsOf(kind, tx).list(only(wanted, (key) => filters.includes(key) && wanted[key] !== null))
    .toArray();
  for (const [key, value] of Object.entries(only(wanted, (key) => !filters.includes(key)))) {
    const { parse, refersTo } = fields.rows.get(key)!;
    const spelt = (each: unknown) => each !== undefined && accepts(parse!, each) ? parse!(each) : each;
    const sought = refersTo === "link" && value ? (await tx.links.get(value as string)).index : spelt(value);
    found = found.filter((object) => covers(spelt(object[key]), sought));
  }
  return found;
}

/** The one object that has these values, if there is one. */
async function theOne(kind: WritableKind, tx: Transaction, values: Values): Promise<Values | undefined> {
  const { type, fields } = kind.resource;
  const found = await matching(kind, tx, values);
  const telling = fields.keysWhere(({ parse, role }) => parse && role !== "status")
    .filter((key) => found.some((object) => !isSame(object[key], found[0]![key])));
  if (telling.length === 0) return found[0];
  const usable = telling.filter((key) => kind.deletion === "as listed" || identityOf(kind).includes(key));
  const advice = usable.length > 0 ? `also give its ${usable.join(" or ")}` : "use `delete` and `add`";
  throw new UsageError(`${found.length} of the type ${type} match, and only one can be changed; ${advice}`);
}

function identityOf({ identity, resource }: WritableKind): readonly string[] {
  return identity ?? resource.fields.keysWhere(({ role }) => role === "key");
}

async function named(kind: WritableKind, tx: Transaction, given: Values): Promise<Values | undefined> {
  const needed = kind.operand ?? kind.identity?.[0] ?? "link";
  if (given[needed] === undefined) throw new UsageError(`say which ${kind.resource.type} is meant, by its ${needed}`);
  return await theOne(kind, tx, only(given, (key) => identityOf(kind).includes(key)));
}

function missing({ resource }: WritableKind): never {
  throw new NlwasmError("ENOENT", `there is no such ${resource.type}`);
}

function merged({ displaces = {} }: WritableKind, present: Values, given: Values): Values {
  const stale = Object.keys(given).flatMap((key) => displaces[key] ?? []);
  const over = (under: unknown, value: unknown): unknown =>
    isGroup(under) && isGroup(value)
      ? { ...under, ...Object.fromEntries(Object.keys(value).map((key) => [key, over(under[key], value[key])])) }
      : value;
  return over(only(present, (key) => !stale.includes(key)), given) as Values;
}

function replacing(methods: Methods, object: Values, before: Values | undefined): Write[] {
  if (methods.replace) return [{ action: "replace", objects: [object], before, run: (own) => own.replace!(object) }];
  const adding: Write = { action: "add", objects: [object], run: (own) => own.add(object) };
  return before ? [adding, { action: "delete", objects: [before], run: (own) => own.delete(before) }] : [adding];
}

async function flushing(kind: WritableKind, tx: Transaction, given: Values): Promise<Write[]> {
  const all = (await matching(kind, tx, given)).filter((object) => !kind.spares?.(object, given));
  const depths = new Map(all.map((object) => [object, kind.depth?.(object, all) ?? 0]));
  const objects = all.reverse().sort((one, other) => depths.get(other)! - depths.get(one)!);
  if (objects.length === 0) return [];
  const isGone = (error: unknown): boolean =>
    error instanceof BatchError
      ? error.failures.every((failure) => isGone(failure.error))
      : GONE.some((errno) => isRefusal(error, errno));
  const unlessGone = (error: unknown) => isGone(error) || Promise.reject(error);
  if (methodsOf(kind, tx).deleteMany) {
    return [{ action: "delete", objects, run: (own) => own.deleteMany!(objects).catch(unlessGone) }];
  }
  return objects.map((object) => ({
    action: "delete",
    objects: [object],
    run: (own) => own.delete(object).catch(unlessGone),
  }));
}

/** It only reads through `tx`. `known` is the object, if that has been found already. */
export async function writesFor(
  kind: WritableKind,
  verb: Verb,
  given: Values,
  tx: Transaction,
  known?: Values,
): Promise<Write[]> {
  const methods = methodsOf(kind, tx);
  if (verb === "flush") return await flushing(kind, tx, given);
  if (verb === "add" || verb === "delete") {
    const hasOthers = Object.keys(given).some((key) => !identityOf(kind).includes(key));
    const mustFind = kind.deletion === "as listed" || (kind.deletion === "by key" && hasOthers);
    const object = verb === "delete" && mustFind ? await theOne(kind, tx, given) ?? missing(kind) : given;
    return [{ action: verb, objects: [object], run: (own) => own[verb](object) }];
  }
  if (verb === "replace") return replacing(methods, given, methods.replace ? undefined : await named(kind, tx, given));
  if (methods.change) {
    const before = known && sameFields(known, given) as Values;
    return [{ action: "set", objects: [given], before, run: (own) => own.change!(given) }];
  }
  const present = await named(kind, tx, given) ?? missing(kind);
  const object = merged(kind, present, given);
  return covers(present, object) ? [] : replacing(methods, object, present);
}
