// One run of the relay's command, from the caller's side.

import type { ChildProcess } from "node:child_process";
import { messageOf, NlwasmError, UnansweredError } from "../../base/errors.ts";
import { escapeControls, quote } from "../../base/wording.ts";
import { errorFrom, Frame, FrameReader, GREETING, jsonFrame, jsonOf } from "./frames.ts";

/** Takes the frames of one socket or watch, and hears when the connection ends. */
export interface Peer {
  take(type: number, payload: Uint8Array): void;
  fail(error: Error): void;
}

const PINGS_PER_SILENCE = 3;
const KEPT_STDERR = 300;
const EXIT_WAIT_MS = 1000;
const KILL_WAIT_MS = 10_000;
/** The command may be the relay itself, and in the middle of a long undo. */
const KILL_WAIT_AFTER_HOLD_MS = 300_000;

export class RelayProcess {
  readonly peers = new Map<number, Peer>();
  /** Why the connection has ended, once it has. */
  reason: string | undefined;
  /** What the relay holds, which decides how it is closed. */
  holds: "nothing" | "an undo" | "a detached undo" = "nothing";
  readonly #child: ChildProcess;
  readonly #calls = new Map<number, PromiseWithResolvers<unknown>>();
  readonly #exited: Promise<void>;
  readonly #heartbeat: ReturnType<typeof setInterval>;
  #nextId = 1;
  #unansweredPings = 0;
  #stderr = "";
  #closing: Promise<void> | undefined;

  constructor(child: ChildProcess, program: string, silenceMs: number, startMs = silenceMs) {
    let limitMs = startMs;
    this.#child = child;
    const reader = new FrameReader();
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#exited = promise;
    child.on("error", (error) => (this.#break(`cannot run ${quote(program)}: ${messageOf(error)}`), resolve()));
    child.on("exit", () => resolve());
    child.on("close", (status, signal) => {
      const said = this.#stderr.trim().split("\n").at(-1);
      this.#break(`${quote(program)} ended with ${signal ?? `status ${status}`}${said ? `: ${said}` : ""}`);
    });
    // A write fails only when the command has ended, which is reported with its reason.
    child.stdin?.on("error", () => {});
    child.stderr?.on("data", (chunk) => this.#stderr = (this.#stderr + chunk).slice(-KEPT_STDERR));
    child.stdout?.on("data", (chunk) => {
      [this.#unansweredPings, limitMs] = [0, silenceMs];
      try {
        if (this.reason === undefined) { for (const received of reader.read(chunk)) this.#take(...received); }
      } catch (error) {
        this.#break(messageOf(error));
      }
    });
    // Counted in pings, so that a pause of this process is not taken for the relay's silence.
    this.#heartbeat = setInterval(() => {
      const mostPings = PINGS_PER_SILENCE * limitMs / silenceMs;
      if (++this.#unansweredPings > mostPings) this.#break(`the relay has been silent for ${limitMs} ms`);
      else this.call("ping").catch(() => {});
    }, silenceMs / PINGS_PER_SILENCE);
    this.write(GREETING);
  }

  newId(): number {
    return this.#nextId++;
  }

  #lost(outcome: UnansweredError["outcome"]): UnansweredError {
    const effect = outcome === "unknown" ? "the outcome is unknown" : "nothing was sent";
    return new UnansweredError("LOST", `no connection to the relay: ${this.reason}; ${effect}`, outcome);
  }

  write(bytes: Uint8Array): void {
    if (this.reason !== undefined) throw this.#lost("not-sent");
    this.#child.stdin?.write(bytes);
  }

  async call(method: string, ...parameters: unknown[]): Promise<unknown> {
    const [id, answer] = [this.newId(), Promise.withResolvers<unknown>()];
    this.write(jsonFrame(Frame.call, id, [method, ...parameters]));
    this.#calls.set(id, answer);
    return await answer.promise;
  }

  #take(type: number, id: number, payload: Uint8Array): void {
    if (type !== Frame.result && type !== Frame.failure) return this.peers.get(id)?.take(type, payload);
    const value = jsonOf(payload);
    if (type === Frame.result) this.#calls.get(id)?.resolve(value ?? undefined);
    else this.#calls.get(id)?.reject(errorFrom(value));
    this.#calls.delete(id);
  }

  #break(reason: string): void {
    if (this.reason !== undefined) return;
    this.reason = escapeControls(reason);
    clearInterval(this.#heartbeat);
    for (const { reject } of this.#calls.values()) reject(this.#lost("unknown"));
    for (const peer of this.peers.values()) {
      peer.fail(new NlwasmError("LOST", `no connection to the relay: ${this.reason}`));
    }
    void this.close();
  }

  /** The end of its input ends a relay. A command that cannot pass that on is told to go. */
  async #awaitExit(): Promise<void> {
    const child = this.#child;
    const killWaitMs = this.holds === "nothing" ? KILL_WAIT_MS : KILL_WAIT_AFTER_HOLD_MS;
    const timers = [
      setTimeout(() => child.kill(), EXIT_WAIT_MS),
      // Deno sends no second signal to a child that it has marked as killed.
      setTimeout(() => Object.assign(child, { killed: false }).kill("SIGKILL"), killWaitMs),
    ];
    await this.#exited;
    timers.forEach(clearTimeout);
  }

  /** A relay that holds a detached undo is left running. */
  close(): Promise<void> {
    if (this.#closing) return this.#closing;
    const child = this.#child;
    const gone = this.holds === "a detached undo" ? Promise.resolve(child.unref()) : this.#awaitExit();
    this.#closing = gone.then(() => {
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
    });
    this.#break("the transport was closed");
    child.stdin?.end();
    return this.#closing;
  }
}
