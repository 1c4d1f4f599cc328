// Lets the parts of one plan, or of one step, share what they read. Outside those, every read goes to the kernel.

export class SharedReads {
  /** Off wherever a user's code has the connection, as it may change a result, or read again to wait for something. */
  isAllowed = false;
  /** By a link's name or index, its index. A step thereby acts on the very links for which it was foreseen. */
  linkIndexes: Map<string | number, number> | undefined;
  #answers: Map<string, unknown> | undefined;

  /** `work` finds each link once. */
  async withLinkIndexes<T>(work: () => Promise<T>): Promise<T> {
    if (!this.isAllowed || this.linkIndexes) return await work();
    this.linkIndexes = new Map();
    try {
      return await work();
    } finally {
      this.linkIndexes = undefined;
    }
  }

  /** `work` must change nothing, and wait for no change. */
  async look<T>(work: () => Promise<T>): Promise<T> {
    if (!this.isAllowed || this.#answers) return await work();
    this.#answers = new Map();
    try {
      return await this.withLinkIndexes(work);
    } finally {
      this.#answers = undefined;
    }
  }

  /** For good, also in a look that was given up and is still running. */
  forbid(): void {
    this.isAllowed = false;
    this.#answers = this.linkIndexes = undefined;
  }

  get isLooking(): boolean {
    return this.#answers !== undefined;
  }

  /** Gives `once` its answer in advance. */
  offer(key: string, answer: unknown): void {
    this.#answers?.set(key, Promise.resolve(answer));
  }

  once<T>(key: string, read: () => Promise<T>): Promise<T> {
    const answers = this.#answers;
    if (!answers) return read();
    if (!answers.has(key)) answers.set(key, read());
    return answers.get(key) as Promise<T>;
  }

  /** As `once`, for one attempt at a dump. Only one that was read to its end is shared. */
  pages<T>(key: string, read: () => AsyncGenerator<T, void>): AsyncGenerator<T, void> {
    return this.#answers ? keptIn(this.#answers, key, read) : read();
  }
}

async function* keptIn<T>(answers: Map<string, unknown>, key: string, read: () => AsyncGenerator<T, void>) {
  if (answers.has(key)) return void (yield* answers.get(key) as T[]);
  const pages: T[] = [];
  for await (const page of read()) {
    pages.push(page);
    yield page;
  }
  answers.set(key, pages);
}
