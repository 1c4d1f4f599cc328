// A real terminal with a shell in it: tmux, on a socket of its own.

import { readFileSync } from "node:fs";
import process from "node:process";
import { shellLine } from "../runtimes.js";
import { assert, ROOT, run, scriptCommand, temporaryFolder, until } from "./harness.ts";

export const TMUX = "/usr/bin/tmux";
const CLI = scriptCommand(`${ROOT}runtime/cli/nlwasm.js`);

export function openTerminal({ columns = 100, rows = 30, env = process.env } = {}) {
  const folder = temporaryFolder();
  const tmux = (...args) =>
    run(TMUX, ["-u", "-S", `${folder.path}/socket`, "-f", "/dev/null", ...args.map(String)], {
      env: { ...env, LC_ALL: "C.UTF-8", NO_COLOR: "", HISTFILE: "/dev/null" },
    });
  tmux("new-session", "-d", "-x", columns, "-y", rows, "bash", "--norc", "--noediting");
  const ask = (format) => tmux("display-message", "-p", format).trim();
  const shell = ask("#{pane_pid}");
  const terminal = {
    press: (...keys) => tmux("send-keys", ...keys),
    type: (line) => terminal.press(line, "Enter"),
    /** Starts the command as a job of the shell. */
    start: (...args) => terminal.type(shellLine([...CLI, ...args])),
    resize: (columns, rows) => tmux("resize-window", "-x", columns, "-y", rows),
    screen: () => tmux("capture-pane", "-p", "-J"),
    /** Copies all that is written to the terminal from now on, and gives the copy's path. */
    record() {
      tmux("pipe-pane", `cat > ${folder.path}/record`);
      return `${folder.path}/record`;
    },
    async shows(pattern: RegExp) {
      let match;
      await until(() => match = pattern.exec(terminal.screen()), "").catch(() =>
        assert.fail(`waited in vain for ${pattern} in:\n${terminal.screen()}`)
      );
      return match;
    },
    /** The screen in use, the cursor, line wrapping and the line discipline. */
    modes: () => `${ask("#{alternate_on} #{cursor_flag} #{wrap_flag}")} ${run("stty", ["-gF", ask("#{pane_tty}")])}`,
    /** The process id of the job in the foreground. */
    job: () => Number(readFileSync(`/proc/${shell}/stat`, "utf8").split(" ")[7]),
    hangUp: () => tmux("kill-server"),
    [Symbol.dispose]() {
      try {
        terminal.hangUp();
      } catch {
        // The test has hung up already.
      }
      folder[Symbol.dispose]();
    },
  };
  return terminal;
}
