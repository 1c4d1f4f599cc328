// Holds the entries of one kind against its objects, and says which are owned and which are as declared.

import { fingerprint, isSame } from "../../../../base/equality.ts";
import { defined } from "../../../../base/plain-data.ts";
import type { LinkReference } from "../../../../model/addresses.ts";
import type { Values } from "../../../../model/field.ts";
import { listOn } from "../../../../model/foresight.ts";
import { mapLinks, type Resource, settingsOf } from "../../../../model/resource.ts";
import type { Action } from "../../../../model/step.ts";
import { checkAt, entriesIn, refuse, refuseUnowned } from "../input.ts";
import { findLink, nameOf } from "../network.ts";
import { entryPaths } from "./origins.ts";
import type { PlanStep } from "../types.ts";
import type { Batch, Survey } from "./list.ts";

export interface Entry {
  /** As in `qdiscs[2]`. */
  readonly path: string;
  /** What is sent. */
  readonly given: Values;
  /** In the spelling of results. */
  readonly spelled: Values;
}

export interface Found {
  /** As the kernel lists it. */
  readonly listed: Values;
  /** With links by name. */
  readonly named: Values;
}

export interface Nature {
  /** The kernel keeps the owner's number in its `protocol`. */
  readonly isMarked?: boolean;
  /** The kernel rounds its values and fills in others, so the record keeps what it made of an entry. */
  readonly isRespelled?: boolean;
}

export function parseEntries(list: string, given: unknown, spell: (item: unknown) => object): Entry[] {
  return entriesIn(list, given).map((item, index) => {
    const path = `${list}[${index}]`;
    return {
      path,
      spelled: defined(checkAt(path, item, spell)) as Values,
      given: structuredClone(defined(item as Values)),
    };
  });
}

/** Whether `found` has all that `declared` says. */
export function covers(found: unknown, declared: unknown): boolean {
  if (declared === undefined) return true;
  if (typeof declared !== "object" || declared === null) return declared ? declared === found : !found;
  if (ArrayBuffer.isView(declared)) return isSame(declared, found);
  if (Array.isArray(declared) && declared.length !== ((found as unknown[] | undefined)?.length ?? 0)) return false;
  return Object.entries(declared).every(([key, value]) => covers((found as Values | undefined)?.[key], value));
}

/** A copy in which `name` has replaced each link, also those of hops and of a filter's options and actions. */
function withNames(resource: Resource, object: Values, name: (link: LinkReference, field: string) => string): Values {
  const renamed = (values: Values, keys: readonly string[], path: string) => {
    const copy = { ...values };
    for (const key of keys) if (copy[key]) copy[key] = name(copy[key] as LinkReference, path + key);
    for (const list of ["nexthops", "actions"].filter((key) => Array.isArray(copy[key]))) {
      copy[list] = (copy[list] as Values[]).map((each, at) => renamed(each, ["link"], `${path}${list}[${at}].`));
    }
    if (copy.options) copy.options = renamed(copy.options as Values, ["fromLink"], `${path}options.`);
    return copy;
  };
  return renamed(object, resource.fields.keysWhere(({ refersTo }) => refersTo === "link"), "");
}

function withoutStats(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutStats);
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  const entries = Object.entries(value).filter(([key]) => key !== "stats");
  return Object.fromEntries(entries.map(([key, part]) => [key, withoutStats(part)]));
}

export class Objects {
  readonly resource: Resource;
  readonly #survey: Survey;
  readonly #nature: Nature;

  constructor(resource: Resource, survey: Survey, nature: Nature = {}) {
    this.resource = resource;
    this.#survey = survey;
    this.#nature = nature;
  }

  /** Those that need no absent link, with each link under its own name, and with the owner's mark. */
  resolve(entries: readonly Entry[]): Entry[] {
    const { network, absent, doomed, declared: { owner } } = this.#survey;
    return entries.flatMap(({ path, given, spelled }) => {
      let isSkipped = false;
      const name = (link: LinkReference, field: string) => {
        if (absent.has(link as string)) return (isSkipped = true, link as string);
        const own = nameOf(network, link, `${path}.${field}`);
        return doomed.has(own) ? refuse(`${path}.${field}`, "names a link that is no longer declared") : own;
      };
      const marked = this.#nature.isMarked ? { ...given, protocol: owner } : given;
      const entry = {
        path,
        given: withNames(this.resource, marked, name),
        spelled: withNames(this.resource, spelled, name),
      };
      return isSkipped ? [] : [entry];
    });
  }

  #named(listed: object): Values {
    const name = (index: number) => (findLink(this.#survey.network, index)?.name ?? index) as number;
    return mapLinks(this.resource, listed, name) as Values;
  }

  /** What is on these links, or on any, and will still be there once the links are made and set. */
  async list(links?: Iterable<unknown>): Promise<Found[]> {
    const { workspace: { engine: { session }, visible }, network, doomed } = this.#survey;
    const indexes = links &&
      [...new Set(links)].flatMap((link) =>
        link === undefined ? [undefined] : findLink(network, link as string)?.index as number ?? []
      );
    const all = await listOn(await this.resource.part.methods(session) as never, indexes);
    return visible(this.resource.name, all).map((listed) => ({ listed, named: this.#named(listed) }))
      .filter(({ named: { link } }) => typeof link !== "number" && !doomed.has(link as string));
  }

  /** The links that have an object in the record. */
  get recordedLinks(): unknown[] {
    return [...this.#survey.record.of(this.resource.name).values()].map(({ value }) => value);
  }

  #memoOf({ named }: Found) {
    return this.#survey.record.of(this.resource.name).get(this.resource.key(named));
  }

  #identityOf({ spelled }: Entry): string {
    return `${this.resource.name} ${fingerprint(spelled)}`;
  }

  #fingerprintOf(named: object): string | undefined {
    return this.#nature.isRespelled ? settingsOf(this.resource, named, true) : undefined;
  }

  #makingOf({ named: { kind, handle } }: Found): string | undefined {
    return kind === undefined ? undefined : `${kind} ${this.resource.name === "qdiscs" ? handle : ""}`;
  }

  #hasMark({ named }: Found): boolean {
    return this.#nature.isMarked === true && named.protocol === this.#survey.declared.owner;
  }

  /** For an object that no entry is about. One that has only taken the place of ours is not ours, nor one that another set has. */
  isOurs(found: Found): boolean {
    const memo = this.#memoOf(found);
    if (this.#survey.others.claimOn(this.resource.name, this.resource.key(found.named))) return false;
    return this.#hasMark(found) || (memo !== undefined && memo.making === this.#makingOf(found));
  }

  /** For an object in the place of an entry. That place is ours if we had it before, whatever is there now. */
  mayChange(found: Found, entry?: Entry): boolean {
    const { declared: { adopt }, taken } = this.#survey;
    return adopt || this.#hasMark(found) || this.#memoOf(found) !== undefined ||
      (entry !== undefined && taken.has(this.#identityOf(entry)));
  }

  requireChangeable(entry: Entry, found: Found): void {
    if (!this.mayChange(found, entry)) refuseUnowned(entry.path, this.resource.describe(found.named));
  }

  /** What the entry in this object's place was at the last `apply`. */
  formerEntry(found: Found): Values | undefined {
    const declared = this.#memoOf(found)?.declared;
    return declared === undefined ? undefined : JSON.parse(declared);
  }

  isAsDeclared(entry: Entry, found: Found): boolean {
    const [identity, memo] = [this.#identityOf(entry), this.#memoOf(found)];
    const [declared, listed] = [fingerprint(entry.spelled), this.#fingerprintOf(found.named)];
    const { taken } = this.#survey;
    if (listed !== undefined && taken.has(identity)) return taken.get(identity) === listed;
    if (listed !== undefined && memo?.declared === declared && memo.listed === listed) return true;
    if (!covers(found.named, entry.spelled)) return false;
    // A field that has left the entry goes back to its default.
    return taken.has(identity) || !memo ||
      (memo.listed === listed && covers(JSON.parse(declared), this.formerEntry(found)));
  }

  /** For an object that is as its entry declares. */
  keep(entry: Entry, found: Found): void {
    const { next, unowned } = this.#survey;
    const { named } = found;
    if (!this.mayChange(found, entry)) return void unowned.push(this.resource.describe(named));
    next.of(this.resource.name).set(this.resource.key(named), {
      making: this.#makingOf(found),
      declared: fingerprint(entry.spelled),
      listed: this.#fingerprintOf(named),
      value: named.link,
    });
  }

  #shown({ named }: Found): object {
    const statuses = this.resource.fields.keysWhere(({ role, parse }) => role === "status" || !parse);
    return withoutStats(Object.fromEntries(Object.entries(named).filter(([key]) => !statuses.includes(key)))) as object;
  }

  #batch(action: Action, steps: object[], objects: readonly object[]): Batch[] {
    const { name: kind, type } = this.resource;
    const all = steps.map((step) => ({ type, action, ...step }) as PlanStep);
    return objects.length === 0 ? [] : [{ steps: all, actions: [{ kind, action, objects }] }];
  }

  /** With `before`, each entry takes the place of the object at its position there. */
  making(entries: readonly Entry[], before?: readonly Found[]): Batch[] {
    const steps = entries.map(({ given }, at) => ({
      object: given,
      ...before && { before: this.#shown(before[at]!) },
    }));
    for (const { given, path } of entries) entryPaths.set(given, path);
    const onTaken = (results: readonly unknown[]) =>
      entries.forEach((entry, at) => {
        const listed = this.#nature.isRespelled ? this.#fingerprintOf(this.#named(results[at] as object)) : undefined;
        this.#survey.taken.set(this.#identityOf(entry), listed);
      });
    return this.#batch(before ? "replace" : "add", steps, entries.map(({ given }) => given))
      .map((batch) => ({ ...batch, onTaken }));
  }

  deleting(objects: readonly Found[]): Batch[] {
    return this.#batch(
      "delete",
      objects.map((found) => ({ object: this.#shown(found) })),
      objects.map(({ listed }) => listed),
    );
  }
}

/** The `owns` of a list of these kinds. */
export function ownsAmong(resources: readonly Resource[]) {
  return (kind: string, object: object, { record }: Survey): boolean =>
    resources.some((resource) => resource.name === kind && record.of(kind).has(resource.key(object)));
}
