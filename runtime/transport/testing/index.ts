/**
 * Transports for testing a program that uses nlwasm, with no root and no kernel.
 *
 * @module
 */

export { type FakeKernel, fakeKernel } from "./fake/kernel.ts";
export { record, type Recorder, type RecordOptions } from "./record.ts";
export { replay, type Replayer } from "./replay.ts";
export { type Handlers, serve, type ServedFamily } from "./serve.ts";
export { refuse } from "./served-messages.ts";
export { unreliable, type UnreliableOptions } from "./unreliable.ts";
