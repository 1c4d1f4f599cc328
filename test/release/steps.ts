// A scenario's steps, which are performed once against a kernel and from then on against their recordings.
//
// A step is a method's path and its arguments, or a named function of the handle.

import { Buffer } from "node:buffer";

/** Marks a step that must fail. The failure of any other step stops the making of the fixtures. */
export const refused = (step) => Object.assign(step, { isRefused: true });

/** One object for each field, so that each is also sent with no other. */
export const eachField = (fields) => Object.entries(fields).map(([name, value]) => ({ [name]: value }));

/** Lists objects, deletes them, and adds them again as they were listed. */
export function addAgain(part: string, filter?: object, ...addOptions) {
  return Object.assign(async (handle) => {
    const listed = await handle[part].list(filter).toArray();
    if (listed.length === 0) throw new Error("nothing was listed");
    for (const object of listed.toReversed()) await handle[part].delete(object);
    for (const object of listed) await handle[part].add(object, ...addOptions);
    return [listed, await handle[part].list(filter).toArray()];
  }, { title: `addAgain ${part} ${JSON.stringify(filter)}` });
}

/** Gives the first event of this type that the step causes. */
export function eventOf(type: string, step) {
  return Object.assign(async (handle) => {
    await using events = await handle.watch(type, { signal: AbortSignal.timeout(30_000) });
    await perform(handle, step);
    return (await events.next()).value;
  }, { title: `eventOf ${titleOf(step)}` });
}

/** What JSON can hold, with nothing lost: a key that is `undefined` differs from one that is absent. */
export function toPlain(value) {
  if (value === undefined) return { $undefined: true };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString("hex") };
  if (value instanceof Date) return { $date: value.toISOString() };
  if (Array.isArray(value)) return value.map(toPlain);
  if (value instanceof Error) {
    // The wording of a message is no part of the API.
    const kept = ["name", "code", "errno", "attribute", "applied", "failures", "succeeded"].filter((key) =>
      value[key] !== undefined
    );
    return { $error: Object.fromEntries(kept.map((key) => [key, toPlain(value[key])])) };
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, toPlain(inner)]));
}

export function titleOf(step): string {
  return Array.isArray(step) ? `${step[0]} ${JSON.stringify(toPlain(step.slice(1)))}` : step.title ?? step.name;
}

async function perform(handle, step) {
  if (!Array.isArray(step)) return await step(handle);
  const [path, ...args] = step;
  const [method, part] = path.split(".").reverse();
  const result = (part ? handle[part] : handle)[method](...args);
  return await (result.toArray?.() ?? result);
}

/** Each step has a handle and a recording of its own, so that one difference does not spread to later steps. */
export async function outcomeOf({ open }, step, transport) {
  await using handle = await open({ transport, timeoutMs: 60_000 });
  return await perform(handle, step).catch((error) => error);
}
