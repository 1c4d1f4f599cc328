// Reads the items of a call that acts on many objects at once.

import type { Deadline } from "../../base/deadline.ts";
import { pauseIfDue } from "../../base/pause.ts";
import { UnansweredError } from "../../base/errors.ts";
import { PagedListing } from "../../socket/listing.ts";

const SOURCE_PAUSE_MS = 50;

export type Items = Iterable<unknown> | AsyncIterable<unknown>;

/**
 * All that the source gives before it ends, fails or pauses. A listing is read whole, as an IPv6 dump skips routes if
 * others are deleted under it.
 */
export async function* runsOf(source: Items, deadline: Deadline): AsyncGenerator<unknown[], void> {
  if (source instanceof PagedListing) return yield await deadline.race(source.toArray());
  let run: unknown[] = [];
  let iterator: AsyncIterator<unknown> | undefined;
  let wake: (() => void) | undefined;
  const timer = setInterval(() => wake?.(), SOURCE_PAUSE_MS);
  try {
    if (Symbol.asyncIterator in source) iterator = source[Symbol.asyncIterator]();
    else {
      for (const item of source) {
        run.push(item);
        const pause = pauseIfDue();
        if (pause) await pause.then(() => deadline.check());
      }
    }
    while (iterator) {
      const next = deadline.race(Promise.resolve(iterator.next()));
      const isPaused = await new Promise((resolve) => {
        let ticks = 0;
        wake = () => ticks++ > 0 && resolve(true);
        next.then(() => resolve(false), () => resolve(false));
      });
      if (isPaused && run.length > 0) yield run.splice(0);
      const { done, value } = await next;
      if (done) iterator = undefined;
      else run.push(value);
      await pauseIfDue();
    }
  } catch (error) {
    if (!(error instanceof UnansweredError)) yield run;
    run = [];
    throw error;
  } finally {
    clearInterval(timer);
    Promise.resolve(iterator?.return?.()).catch(() => {});
  }
  yield run;
}
