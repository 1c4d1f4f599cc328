// How long work keeps the event loop from everything else. It imports nothing, as the contenders' programs use it too.

/** Gives the result of `work`, and the longest time in which a timer of 1 ms could not run meanwhile. */
export async function withLongestStall(work) {
  let [lastTick, stallMs] = [performance.now(), 0];
  function tick() {
    const now = performance.now();
    stallMs = Math.max(stallMs, now - lastTick);
    lastTick = now;
  }
  const timer = setInterval(tick, 1);
  try {
    const result = await work();
    tick();
    return { result, stallMs };
  } finally {
    clearInterval(timer);
  }
}
