// Objects of one kind, found by what the kernel knows them by.

import { forEachInSlices } from "../base/slices.ts";
import type { Resource } from "./resource.ts";

const NONE: readonly never[] = [];

/** It holds one version of each object. */
export class ObjectSet<T extends object = object> implements Iterable<T> {
  readonly #resource: Pick<Resource<T>, "key" | "isSameObject">;
  readonly #byKey = new Map<string, T[]>();

  constructor(resource: Pick<Resource<T>, "key" | "isSameObject">, objects: Iterable<T> = NONE) {
    this.#resource = resource;
    for (const object of objects) this.add(object);
  }

  /** As the constructor, for any number of objects. */
  static async inSlices<T extends object>(
    resource: Pick<Resource<T>, "key" | "isSameObject">,
    objects: Iterable<T>,
  ): Promise<ObjectSet<T>> {
    const set = new ObjectSet(resource);
    await forEachInSlices(objects, (object) => set.add(object));
    return set;
  }

  get isEmpty(): boolean {
    return this.#byKey.size === 0;
  }

  /** All that have the key of this one, in the order in which they were added. */
  at(object: T): readonly T[] {
    return (!this.isEmpty && this.#byKey.get(this.#resource.key(object))) || NONE;
  }

  #among(objects: readonly T[], object: T): T | undefined {
    return objects.find((other) => other === object || (this.#resource.isSameObject?.(object, other) ?? true));
  }

  /** The version of this object that the set has. */
  find(object: T): T | undefined {
    return this.#among(this.at(object), object);
  }

  /** Gives false, and keeps the version that it has, if it has one. */
  add(object: T): boolean {
    const key = this.#resource.key(object);
    const others = this.#byKey.get(key);
    if (!others) this.#byKey.set(key, [object]);
    else if (this.#among(others, object)) return false;
    else others.push(object);
    return true;
  }

  delete(object: T): void {
    const key = this.#resource.key(object);
    const others = this.#byKey.get(key);
    const found = others && this.#among(others, object);
    if (found && others.length === 1) this.#byKey.delete(key);
    else if (found) others.splice(others.indexOf(found), 1);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const objects of this.#byKey.values()) yield* objects;
  }
}
