// The public API that types do not show, as one fact to a line.

import { readdirSync, readFileSync } from "node:fs";
import * as abi from "../../runtime/core/generated/abi.ts";
import { root } from "../runtimes.js";

const readJson = (name) => JSON.parse(readFileSync(root + name, "utf8"));

/** Each file that an entry point reaches, with a pattern's `*` filled in. */
function* entryPoints() {
  for (const name of Object.keys(readJson("package.json").bin)) yield `bin ${name}`;
  for (const [name, target] of Object.entries(readJson("package.json").exports)) {
    const path = target.bun?.default ?? target;
    const slash = path.lastIndexOf("/") + 1;
    const pattern = RegExp(`^${path.slice(slash).replaceAll(".", "\\.").replace("*", "(.+)")}$`);
    for (const match of readdirSync(root + path.slice(0, slash)).map((file) => pattern.exec(file))) {
      if (match) yield `import nlwasm${name.slice(1).replace("*", match[1])}`;
    }
  }
}

/** The declarations do not tell `export type` of a class from `export`. */
async function* values() {
  for (const [name, source] of Object.entries(readJson("deno.json").exports)) {
    for (const value of Object.keys(await import(root + source))) yield `value ${value} of nlwasm${name.slice(1)}`;
  }
}

/** A usage line may be reworded, so only the words that a user types as they are count. */
export function* commandFacts(report) {
  const keywords = (text) => text.match(/(?<![\w-])[a-z][a-z\d-]*/g) ?? [];
  for (const [command, ...lines] of report.trim().split("\n\n").map((block) => block.split("\n  "))) {
    yield `command ${command}`;
    for (const line of lines) {
      if (line.startsWith("usage: ")) {
        const words = keywords(line.slice(`usage: ${command}`.length));
        for (const word of words) yield `word ${word} of ${command}`;
        continue;
      }
      const [, name, value, short, repeats] = /^(\S+)(.*?)(?: \((-.)\))?( \(repeats\))?$/.exec(line);
      const flag = `flag ${name} of ${command}`;
      yield `${flag} takes ${value.split(" ").length - 1} values`;
      if (short) yield `${flag} is also ${short}`;
      if (repeats) yield `${flag} repeats`;
      for (const word of keywords(value)) yield `${flag} takes ${word}`;
    }
  }
}

export function* coreFacts(exports, constants) {
  for (const [name, value] of Object.entries(exports)) {
    yield `core export ${name}${typeof value === "function" ? ` takes ${value.length} arguments` : ""}`;
  }
  for (const [name, value] of Object.entries(constants)) {
    const members = typeof value === "object"
      ? Object.entries(value).map(([key, one]) => [`.${key}`, one])
      : [["", value]];
    // An enum also maps its numbers back to names.
    for (const [key, one] of members) if (typeof one === "number") yield `core constant ${name}${key} = ${one}`;
  }
}

export async function publicNames(commandsReport) {
  const core = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(`${root}wasm/generated/core.wasm`)));
  const facts = [
    ...entryPoints(),
    ...await Array.fromAsync(values()),
    ...commandFacts(commandsReport),
    ...coreFacts(core.exports, abi),
  ];
  return [...new Set(facts)].sort();
}

export function lostNames(released, present) {
  const kept = new Set(present);
  return [...released].filter((fact) => !kept.has(fact)).map((fact) => `no longer true: ${fact}`);
}
