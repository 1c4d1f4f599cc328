// Runs the programs in docs/examples/ as a user would, under this runtime.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { assert, ROOT, scriptCommand, sleep } from "./harness.ts";

const PATIENCE_MS = 90_000;

/** `permissions` are for Deno, and are those that the manual gives. */
export function startExample(name: string, args: string[], permissions = ["--allow-ffi"]) {
  const [command, ...rest] = scriptCommand(`${ROOT}docs/examples/${name}.ts`, permissions);
  const child = spawn(command, [...rest, ...args], { stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  let isRunning = true;
  closed.then(() => isRunning = false);
  const example = {
    output: "",
    status: async () => (await closed)[0],
    async until(condition: () => unknown) {
      for (const start = performance.now(); !condition(); await sleep(100)) {
        const isWaiting = isRunning && performance.now() - start < PATIENCE_MS;
        assert.ok(isWaiting || condition(), `waited in vain for ${condition}:\n${example.output}`);
      }
    },
    printed: (pattern: RegExp) => example.until(() => pattern.test(example.output)),
    [Symbol.asyncDispose]: async () => void await (child.kill(), closed),
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => example.output += chunk);
  return example;
}

export const startExporter = (...args: string[]) => startExample("exporter", args, ["--allow-ffi", "--allow-net"]);

/** Gives the exporter's page, and its samples by name and labels. */
export async function scrape(exporter) {
  await exporter.printed(/port \d+\n/);
  const port = Number(/port (\d+)/.exec(exporter.output)[1]);
  const [response] = await once(get({ host: "127.0.0.1", port, path: "/metrics", agent: false }), "response");
  assert.equal(response.statusCode, 200);
  let text = "";
  for await (const chunk of response) text += chunk;
  const samples = [...text.matchAll(/^(nlwasm_.*) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]);
  return { text, samples: new Map(samples) };
}
