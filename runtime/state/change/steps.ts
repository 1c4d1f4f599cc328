// The `tx` of a transaction: the methods that the registry names, each change as one step.

import { pauseIfDue } from "../../base/pause.ts";
import { mapInSlices, SLICE_LENGTH } from "../../base/slices.ts";
import type { Part } from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import type { Step } from "../../model/step.ts";
import { requireIterable } from "../../socket/batch.ts";
import { type Listing, PagedListing } from "../../socket/listing.ts";
import { byPath } from "../registry.ts";
import type { Transaction } from "./types.ts";

export interface Caller {
  readonly session: Session;
  requireOpen(): void;
  /** Runs `method`, which amounts to the steps. */
  call(stepsOf: () => Promise<Step[]>, method: () => unknown): Promise<unknown>;
}

type Methods = Record<string, (...parameters: unknown[]) => unknown>;

async function gather(items: unknown): Promise<unknown[]> {
  if (items instanceof PagedListing) return await items.toArray();
  requireIterable(items);
  if (Array.isArray(items)) return [...items];
  if (!(Symbol.asyncIterator in Object(items))) return await mapInSlices(items as Iterable<unknown>, (item) => item);
  const all: unknown[] = [];
  for await (const item of items as AsyncIterable<unknown>) if (all.push(item) % SLICE_LENGTH === 0) await pauseIfDue();
  return all;
}

function read({ session, requireOpen }: Caller, part: Part, name: string, parameters: unknown[]): unknown {
  requireOpen();
  const methods = part.methods(session) as Methods | Promise<Methods>;
  if (!(methods instanceof Promise)) return methods[name]!(...parameters);
  if (name !== "list") return methods.then((opened) => opened[name]!(...parameters));
  // It may never be read, and a failure to open then has nobody to tell.
  methods.catch(() => {});
  return new PagedListing(`listing ${part.name}`, async function* () {
    yield* ((await methods).list!(...parameters) as Listing<unknown>).batches();
  }, {});
}

function write({ session, call }: Caller, part: Part, name: string, parameters: unknown[]): Promise<unknown> {
  return call(async () => {
    // It is gone through twice, and may be a listing of the very table.
    if (name.endsWith("Many")) parameters[0] = await gather(parameters[0]);
    if (part.gather) parameters = await part.gather(name, parameters, session.connection.call(part.name, undefined));
    return part.writes[name]!(...parameters as never[]).map((step) => ({ ...step, isMethod: true }));
  }, async () => (await part.methods(session) as Methods)[name]!(...parameters));
}

export function transactionOn(caller: Caller): Transaction {
  return byPath((part) => {
    const methods = (names: readonly string[], run: typeof read) =>
      names.map((name) => [name, (...parameters: unknown[]) => run(caller, part, name, parameters)]);
    return Object.fromEntries([...methods(part.reads, read), ...methods(Object.keys(part.writes), write)]);
  }) as Transaction;
}
