// A part of the view that may be missing, and whose cost must stay small however much it has to read.

import { DumpInterruptedError, messageOf, NlwasmError, UnansweredError } from "../../../base/errors.ts";
import type { Section } from "./layout.ts";

const RETRY_MS = 30_000;

/** A section with the number of objects that were read for it, or why there is none. */
export type Reading =
  | { readonly section: Section; readonly objects: number }
  | { readonly absence: string }
  | undefined;

export interface Source<Handle extends AsyncDisposable> {
  readonly name: string;
  /** What to say if the kernel lacks the family. */
  readonly missing?: string;
  /** The most objects to read in a second, on average. A larger table is read less often. */
  readonly objectsPerSecond: number;
  /** `open` opens the handle when it is first called. */
  read(open: () => Promise<Handle>): Promise<Reading>;
  open(): Promise<Handle>;
}

function reasonOf(error: NlwasmError, missing: string | undefined): string {
  if (error.code === "ENOENT" && missing) return missing;
  return error.code === "EPERM" ? "that needs CAP_NET_ADMIN, as root has" : messageOf(error);
}

export class Part<Handle extends AsyncDisposable = AsyncDisposable> implements AsyncDisposable {
  readonly #source: Source<Handle>;
  #handle: Promise<Handle> | undefined;
  #dueMs = 0;
  #readings = 0;
  #isClosed = false;
  section: Section | undefined;
  /** Why there is no section. */
  absence: string | undefined;
  /** How often the section is read, if not at each sample. */
  pace: string | undefined;

  constructor(source: Source<Handle>) {
    this.#source = source;
  }

  readonly #open = (): Promise<Handle> => {
    if (this.#isClosed) return Promise.reject(new Error("the view has ended"));
    return this.#handle ??= this.#source.open().catch((error) => (this.#handle = undefined, Promise.reject(error)));
  };

  /** Reads, if it is time to. Only the loss of the connection is an error. */
  async update(intervalMs: number): Promise<void> {
    const { name, missing, objectsPerSecond } = this.#source;
    const startMs = performance.now();
    if (startMs < this.#dueMs) return;
    let reading: Reading;
    try {
      reading = await this.#source.read(this.#open);
    } catch (error) {
      if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
      // The table changed while it was read, so the last reading stands until the next.
      if (error instanceof DumpInterruptedError) return;
      reading = { absence: reasonOf(error, missing) };
      this.#dueMs = startMs + RETRY_MS;
    }
    this.section = this.absence = this.pace = undefined;
    if (!reading) return;
    if ("absence" in reading) return void (this.absence = `No ${name}: ${reading.absence}`);
    this.section = reading.section;
    const intervals = Math.ceil(reading.objects / objectsPerSecond * 1000 / intervalMs);
    // Rates need a second reading, which does not wait.
    if (++this.#readings === 1 || intervals <= 1) return;
    this.#dueMs = startMs + (intervals - 0.5) * intervalMs;
    const seconds = Number((intervals * intervalMs / 1000).toFixed(1));
    if (this.section.count > 0) this.pace = `The ${name} are many, and are read every ${seconds} s`;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#isClosed = true;
    await (await this.#handle?.catch(() => undefined))?.[Symbol.asyncDispose]();
  }
}
