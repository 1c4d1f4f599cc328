// Talks to a Python program of this folder, which answers each line of JSON with another.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { assert, ROOT } from "../harness.ts";

export function startHelper(name: string) {
  const helper = spawn("python3", [`${ROOT}test/support/packets/${name}.py`], { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(helper, "close");
  const lines = createInterface({ input: helper.stdout })[Symbol.asyncIterator]();
  return {
    async ask(...request) {
      helper.stdin.write(JSON.stringify(request) + "\n");
      const { value, done } = await lines.next();
      assert.ok(!done, `the helper ended at ${request}`);
      return JSON.parse(value);
    },
    async close() {
      helper.stdin.end();
      await closed;
    },
  };
}

/** Real TCP connections between named namespaces. The name "" is the test's own. */
export function startCalls() {
  const { ask, close } = startHelper("calls");
  const send = (start: string, target: string, end: string, { listenPort = undefined, size = 1 } = {}) => {
    const [to, port] = target.split(":");
    return ask(start, to, Number(port), end, listenPort ?? Number(port), size);
  };
  return {
    /** Resolves to `{ seen, seconds }`, once the listener in `end` has all the bytes. */
    send,
    /** Resolves to the caller's address as the listener in `end` sees it, or to the caller's errno. */
    seen: async (...call: Parameters<typeof send>) => (await send(...call)).seen,
    close,
  };
}
