// How long work keeps the event loop from everything else. The contenders' programs use this too.

import { clearInterval, setInterval } from "node:timers";

/** Gives a function that ends the watch, and returns the longest time in which a timer of 1 ms could not run. */
export function watchStalls() {
  let [lastTick, stallMs] = [performance.now(), 0];
  function tick() {
    const now = performance.now();
    stallMs = Math.max(stallMs, now - lastTick);
    lastTick = now;
  }
  const timer = setInterval(tick, 1).unref();
  return () => {
    tick();
    clearInterval(timer);
    return stallMs;
  };
}

/** Gives the result of `work`, and its longest stall. */
export async function withLongestStall(work) {
  const endWatch = watchStalls();
  try {
    return { result: await work(), stallMs: endWatch() };
  } finally {
    endWatch();
  }
}
