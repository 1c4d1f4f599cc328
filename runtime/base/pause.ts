// How long work shares the thread. The local kernel answers at once, so with no pauses, timers and I/O would never run.

import { Fifo } from "./fifo.ts";

const LONGEST_RUN_MS = 4;
const LONGEST_FIRST_RUN_MS = 12;
const TURNS_PER_IDLE = 3;
/** On a machine so slow that idling would take more of the time than this, it is done less often. */
const SHARE_OF_IDLING = 0.03;
const MOST_TURNS_PER_IDLE = 12;

/** When our work began, in this turn of the event loop. `Date` is the cheapest clock, and a jump costs one pause. */
let runStart: number | undefined;
/** Deno loads its timers at their first use, which would double the time of a short script. */
let stepsBeforeFirstPause = 8;
let firstStep: number | undefined;
const paused = new Fifo<() => void>();
let isResuming = false;
let idle: (() => Promise<unknown>) | undefined;
let turnsUntilIdle = TURNS_PER_IDLE;
let shortestIdleMs = Infinity;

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

async function idleOnce(wait: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await wait();
  shortestIdleMs = Math.min(shortestIdleMs, performance.now() - start);
  const affordable = Math.min(Math.round(shortestIdleMs / LONGEST_RUN_MS / SHARE_OF_IDLING), MOST_TURNS_PER_IDLE);
  turnsUntilIdle = Math.max(TURNS_PER_IDLE, affordable);
  await nextTurn();
}

function giveTurn(): Promise<unknown> {
  return idle && --turnsUntilIdle <= 0 ? idleOnce(idle) : nextTurn();
}

function endRun(): void {
  runStart = undefined;
}

/** Whether the thread has been held so long that timers and I/O need a turn. */
export function isPauseDue(): boolean {
  if (runStart !== undefined) return Math.abs(Date.now() - runStart) >= LONGEST_RUN_MS;
  if (stepsBeforeFirstPause-- > 0 && Date.now() - (firstStep ??= Date.now()) < LONGEST_FIRST_RUN_MS) return false;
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
