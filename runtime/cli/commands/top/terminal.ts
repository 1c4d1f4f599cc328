// The whole screen of a terminal, borrowed until it is disposed of.

import process from "node:process";
import { isatty } from "node:tty";
import { print } from "../../output/stdout.ts";
import type { Size } from "./layout.ts";

/** The alternate screen, with no cursor. Lines do not wrap, in case the terminal finds a character wider than we do. */
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[?7h\x1b[?25h\x1b[?1049l";
const CLEAR_SCREEN = "\x1b[2J";
const CLEAR_LINE = "\x1b[2K";

const [CTRL_C, CTRL_L, CTRL_Z, CTRL_BACKSLASH] = ["\x03", "\x0c", "\x1a", "\x1c"];
const QUIT_KEYS = ["q", "Q", CTRL_C, CTRL_BACKSLASH];
const EXIT_STATUSES = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

export class Terminal implements Disposable {
  readonly #quitting = new AbortController();
  readonly #keyboard = isatty(0) ? process.stdin : undefined;
  readonly #render: (size: Size) => string[];
  readonly #onResume: () => void;
  #shown: readonly string[] = [];
  #isBorrowed = false;
  /** Aborted by a key or a signal that ends the command. */
  readonly quit: AbortSignal = this.#quitting.signal;

  /** `onResume` is called when the command goes on after it was stopped. */
  constructor(render: (size: Size) => string[], onResume: () => void) {
    this.#onResume = onResume;
    this.#render = render;
    for (const [signal, status] of Object.entries(EXIT_STATUSES)) process.on(signal, () => this.#end(status));
    process.on("exit", () => this.#leave());
    // A shell resets the terminal while the command is stopped.
    process.on("SIGCONT", () => this.#resume());
    process.stdout.on("resize", () => this.#redraw());
    this.#enter();
    this.#keyboard?.on("data", (keys) => this.#press(String(keys)))
      .on("end", () => this.#end(EXIT_STATUSES.SIGHUP))
      .on("error", () => this.#end(EXIT_STATUSES.SIGHUP));
  }

  /** Writes only the lines that have changed. */
  draw(): void {
    if (!this.#isBorrowed) return;
    const lines = this.#render({ columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 });
    const changes = Array.from(
      { length: Math.max(lines.length, this.#shown.length) },
      (_, at) => lines[at] === this.#shown[at] ? "" : `\x1b[${at + 1}H${CLEAR_LINE}${lines[at] ?? ""}`,
    );
    print((this.#shown.length === 0 ? CLEAR_SCREEN : "") + changes.join(""));
    this.#shown = lines;
  }

  #redraw(): void {
    this.#shown = [];
    this.draw();
  }

  #press(keys: string): void {
    if (QUIT_KEYS.some((key) => keys.includes(key))) this.#end(0);
    else if (keys.includes(CTRL_L)) this.#redraw();
    else if (keys.includes(CTRL_Z)) {
      this.#leave();
      // The whole job stops here, as the terminal would stop it. With no job control, the kernel ignores the signal.
      process.kill(0, "SIGTSTP");
      this.#resume();
    }
  }

  #end(status: number): void {
    if (this.quit.aborted) return;
    process.exitCode = status;
    this[Symbol.dispose]();
  }

  #resume(): void {
    this.#onResume();
    this.#enter();
  }

  #enter(): void {
    if (this.quit.aborted) return;
    // The runtime would skip setting the mode that it believes the terminal to have.
    if (this.#isBorrowed) this.#keyboard?.setRawMode(false);
    this.#keyboard?.setRawMode(true);
    if (!this.#isBorrowed) print(ENTER);
    this.#isBorrowed = true;
    this.#redraw();
  }

  #leave(): void {
    if (!this.#isBorrowed) return;
    this.#isBorrowed = false;
    // A terminal that has hung up is none any more, and has nothing to restore.
    if (isatty(1)) print(LEAVE);
    if (isatty(0)) this.#keyboard?.setRawMode(false);
  }

  [Symbol.dispose](): void {
    this.#quitting.abort();
    this.#leave();
    this.#keyboard?.pause();
  }
}
