// From the command line to the plan that the driver follows.

import process from "node:process";
import { parseArgs } from "node:util";
import { runtimes } from "../../runtimes.js";
import { NAMES } from "./prepare.js";

const WORKLOADS = ["read", "write", "links", "latency", "storm", "cold", "command", "read10", "write10"];
/** Ten times this, and a warm-up, must fit in 10.0.0.0/8. */
const MOST_ROUTES = 1_500_000;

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

export function readPlan() {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const options = { only: text, who: text, rounds: text, routes: text, bun: flag, deno: flag };
  const { values, positionals } = parseArgs({ args: process.argv.slice(2), options, allowPositionals: true });
  const who = namesOf("who", values.who, NAMES).filter((name) => !(name in options) || runtimes.includes(name));
  return {
    parts: positionals,
    workloads: namesOf("only", values.only, WORKLOADS),
    // Every ratio is to the floor.
    names: NAMES.filter((name) => name === "floor" || who.includes(name)),
    rounds: numberOf("rounds", values.rounds, 1000),
    routes: numberOf("routes", values.routes, MOST_ROUTES) ?? 200_000,
  };
}
