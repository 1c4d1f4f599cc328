// From the command line to the plan that the driver follows.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { runtimes } from "../../runtimes.js";
import { NAMES } from "./prepare.js";

const WORKLOADS = ["read", "write", "links", "latency", "storm", "cold", "command", "read10", "write10"];
/** Ten times this, and a warm-up, must fit in the table of ../route-table.ts. */
const MOST_ROUTES = 400_000;

function namesOf(option, text, known) {
  const names = text?.split(",") ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${known.join(", ")}; not "${unknown}"`);
  return names;
}

function numberOf(option, text, most) {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`--${option} takes a whole number from 1 to ${most}, not "${text}"`);
}

function checkoutAt(path) {
  if (path === undefined) return undefined;
  // `npm run` changes to the package's folder.
  const folder = resolve(process.env.INIT_CWD ?? ".", path);
  if (existsSync(`${folder}/runtime/cli/nlwasm.js`)) return folder;
  throw new Error(`--against takes a checkout of nlwasm, and "${folder}" is not one`);
}

export function readPlan() {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const options = {
    only: text,
    who: text,
    rounds: text,
    routes: text,
    against: text,
    "one-core": flag,
    bun: flag,
    deno: flag,
  };
  const { values, positionals } = parseArgs({ args: process.argv.slice(2), options, allowPositionals: true });
  const who = namesOf("who", values.who, NAMES).filter((name) => !(name in options) || runtimes.includes(name));
  return {
    parts: positionals,
    workloads: namesOf("only", values.only, WORKLOADS),
    // Every ratio is to the floor.
    names: NAMES.filter((name) => name === "floor" || who.includes(name)),
    rounds: numberOf("rounds", values.rounds, 1000),
    routes: numberOf("routes", values.routes, MOST_ROUTES) ?? 200_000,
    against: checkoutAt(values.against),
    isOneCore: values["one-core"] ?? false,
  };
}
