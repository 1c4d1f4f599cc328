// Finds the entry of a declared set whose step a module or the kernel has refused.

import { parseRoute } from "../../../../families/route/route/write.ts";
import type { Values } from "../../../../model/field.ts";
import type { ParsedSet } from "../input.ts";
import type { PlanStep } from "../types.ts";

/** For the object of a step, the path of its entry, as in `qdiscs[2]`. Only the other lists note theirs. */
export const entryPaths: WeakMap<object, string> = new WeakMap();

/** For an error that `apply` has thrown, the path of the entry whose step failed. */
export const failedEntries: WeakMap<object, string> = new WeakMap();

function pathOf({ type, object }: PlanStep, { links, addresses, routeList, rules }: ParsedSet): string | undefined {
  const at = (list: string, index = -1) => index < 0 ? undefined : `${list}[${index}]`;
  const has = (given: object) => Object.entries(given).every(([key, value]) => (object as Values)[key] === value);
  if (type === "link") return at("links", links.findIndex(({ name }) => name === object.name));
  if (type === "address") return at("addresses", addresses.findIndex(({ given }) => has(given)));
  if (type === "route") return at("routes", routeList.find(parseRoute(object)));
  if (type === "rule") return at("rules", rules.findIndex(({ given }) => has(given)));
  return entryPaths.get(object);
}

export function noteFailure(error: unknown, step: PlanStep | undefined, declared: ParsedSet): void {
  const path = step && step.action !== "delete" ? pathOf(step, declared) : undefined;
  if (path !== undefined && error instanceof Error) failedEntries.set(error, path);
}
