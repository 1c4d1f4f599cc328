// How a call ends. A failing function calls `fail` and returns false; each caller on the way out adds its step of the
// path, so that success pays nothing for it.

import { Fault, MAX_DEPTH, Result } from "./abi";
import { resetArena } from "./arena";
import { literalAt, stringLength } from "./bytes";
import { formatDecimal, formatSigned } from "./format";
import { putJsonString } from "./json-string";
import { commit, outputAt, outputLength, outputOverflowed, putByte, reserve, resetOutput } from "./output";

export const RESULT_ADDRESS = memory.data(offsetof<Result>(), 8);

const MAX_STEPS = MAX_DEPTH * 3;
/** Innermost first: the address of a string, or an index with every bit flipped. */
const steps = memory.data(MAX_STEPS * 4, 4);
let stepCount = 0;

let fault = Fault.None;
let reason = "";
let firstNumber: u64 = 0;
let secondNumber: u64 = 0;

export function result(): Result {
  return changetype<Result>(RESULT_ADDRESS);
}

export function beginCall(): void {
  // Not memory.fill, which costs more than a small call does.
  for (let at: usize = 0; at < offsetof<Result>(); at += 4) store<u32>(RESULT_ADDRESS + at, 0);
  resetArena();
  resetOutput();
}

/** In `why`, # stands for the next number as unsigned, and % as signed. It never holds a value of the input. */
export function failWith(kind: Fault, why: string, first: u64, second: u64): bool {
  fault = kind;
  reason = why;
  firstNumber = first;
  secondNumber = second;
  stepCount = 0;
  return false;
}

export function fail(kind: Fault, why: string): bool {
  return failWith(kind, why, 0, 0);
}

export function failTooLarge(): bool {
  return fail(Fault.TooLarge, "is too large for the core");
}

export function blameName(name: usize): bool {
  if (stepCount < MAX_STEPS) store<i32>(steps + (stepCount++ << 2), name);
  return false;
}

export function blameIndex(index: u32): bool {
  return blameName(~index);
}

function putReason(): void {
  let number = firstNumber;
  for (let index = 0; index < reason.length; index++) {
    const character = literalAt(reason, index);
    if (character == 0x23) commit(formatDecimal(reserve(20), number));
    else if (character == 0x25) commit(formatSigned(reserve(20), i64(number)));
    else {
      putByte(character);
      continue;
    }
    number = secondNumber;
  }
}

export function putPath(): void {
  putByte(0x5b);
  for (let index = stepCount - 1; index >= 0; index--) {
    const step = load<i32>(steps + (index << 2));
    if (step < 0) commit(formatDecimal(reserve(20), u64(~step)));
    else putJsonString(step + 2, stringLength(step));
    if (index) putByte(0x2c);
  }
  putByte(0x5d);
}

export function endCall(succeeded: bool): Fault {
  if (outputOverflowed()) succeeded = failTooLarge();
  const ended = result();
  if (!succeeded) {
    resetOutput();
    putReason();
  }
  ended.outputLength = outputLength();
  if (!succeeded) {
    putPath();
    ended.path = outputAt(ended.outputLength);
    ended.pathLength = outputLength() - ended.outputLength;
  }
  ended.output = outputAt(0);
  return succeeded ? Fault.None : fault;
}
