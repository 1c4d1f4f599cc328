// How long work shares the thread. The local kernel answers at once, so with no pauses, timers and I/O would never run.

import { Fifo } from "./fifo.ts";

const LONGEST_RUN_MS = 4;
const TURNS_PER_IDLE = 3;

/** When our work began, in this turn of the event loop. `Date` is the cheapest clock, and a jump costs one pause. */
let runStart: number | undefined;
/** Deno loads its timers at their first use, which would double the time of a short script. */
let stepsBeforeFirstPause = 8;
const paused = new Fifo<() => void>();
let isResuming = false;
let idle: (() => Promise<unknown>) | undefined;
let turnCount = 0;

function inNextTurn(callback: () => void): void {
  (globalThis.setImmediate ?? setTimeout)(callback);
}

/** Resolves after timers and I/O have had a turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => inNextTurn(() => resolve()));
}

/** For a runtime that looks at its sockets only when it has nothing else to do: a wait that leaves it so. */
export function idleWith(wait: () => Promise<unknown>): void {
  idle = wait;
}

function giveTurn(): Promise<unknown> {
  return idle && ++turnCount % TURNS_PER_IDLE === 0 ? idle().then(nextTurn) : nextTurn();
}

function endRun(): void {
  runStart = undefined;
}

/** Whether the thread has been held so long that timers and I/O need a turn. */
export function isPauseDue(): boolean {
  if (runStart !== undefined) return Math.abs(Date.now() - runStart) >= LONGEST_RUN_MS;
  if (stepsBeforeFirstPause-- > 0) return false;
  runStart = Date.now();
  inNextTurn(endRun);
  return false;
}

/** Resumes one task at a time, as a thousand that resumed together would hold the thread again. */
async function resumeInOrder(): Promise<void> {
  isResuming = true;
  while (paused.length > 0) {
    await (isPauseDue() ? giveTurn() : paused.shift()!());
  }
  isResuming = false;
}

/** Gives a promise to await if a pause is due, or if other tasks are paused, which go on first. */
export function pauseIfDue(): Promise<void> | undefined {
  if (paused.length === 0 && !isPauseDue()) return undefined;
  return new Promise((resolve) => {
    paused.push(resolve);
    if (!isResuming) void resumeInOrder();
  });
}
