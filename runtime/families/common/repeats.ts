// Takes out what the dump of a hash table gives twice.

/** The size of a table by the low bits of ids, in which few of one page's objects collide. */
const ID_SLOTS = 0x4000;

/**
 * If the bucket at which a datagram ended changes, the kernel may begin the next one earlier in that bucket, and does
 * not say so. It goes back less than a page, so a repeat's twin is in the page before.
 */
export class RepeatFilter<T> {
  readonly #idOf: (object: T) => number;
  readonly #isSame: (one: T, other: T) => boolean;
  #previous: readonly T[] = [];
  /** Which slots the ids of the previous page have. It spares nearly every object the search. */
  readonly #isTaken = new Uint8Array(ID_SLOTS);

  /** `isSame` is for ids that several objects may share. */
  constructor(idOf: (object: T) => number, isSame = (one: T, other: T) => idOf(one) === idOf(other)) {
    this.#idOf = idOf;
    this.#isSame = isSame;
  }

  readonly #isRepeat = (object: T): boolean =>
    this.#isTaken[this.#idOf(object) & (ID_SLOTS - 1)] === 1 &&
    this.#previous.some((other) => this.#isSame(object, other));

  withoutRepeats(page: T[]): T[] {
    const fresh = page.filter((object) => !this.#isRepeat(object));
    this.#isTaken.fill(0);
    for (const object of this.#previous = page) this.#isTaken[this.#idOf(object) & (ID_SLOTS - 1)] = 1;
    return fresh;
  }
}
