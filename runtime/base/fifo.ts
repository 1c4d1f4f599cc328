// A queue whose cost for each item does not grow with its length, as that of `Array.shift` does.

export class Fifo<T> {
  #items: (T | undefined)[] = [];
  #position = 0;

  get first(): T | undefined {
    return this.#items[this.#position];
  }

  get length(): number {
    return this.#items.length - this.#position;
  }

  push(item: T): void {
    this.#items.push(item);
  }

  shift(): T | undefined {
    const item = this.#items[this.#position];
    if (item === undefined) return undefined;
    this.#items[this.#position++] = undefined;
    if (this.#position > this.length) [this.#items, this.#position] = [this.#items.slice(this.#position), 0];
    return item;
  }
}
