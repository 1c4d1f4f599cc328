// Everything that is wrong with a spec, from the loader, the schema and the rules.

import { SpecError, type SpecPosition } from "../../base/errors.ts";
import { checkRules } from "./rules.ts";
import { checkSchema } from "../load/validate.ts";
import { compileTables } from "../compile.ts";
import {
  overlaidRoot,
  parseSpec,
  readSpecText,
  resolveFamily,
  type SpecInput,
  type SpecText,
  unknownKeysIn,
} from "../load/load.ts";
import { addRtnetlinkGuards } from "../load/rtnetlink.ts";
import { MOST_PROBLEMS } from "../load/source.ts";

/** Something wrong with a spec. Its line and column are 0 if it concerns the whole file. */
export interface Problem extends SpecPosition {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The line of YAML, as written. */
  readonly excerpt: string;
}

type Located = Omit<Problem, "excerpt">;

function fromError({ file, line, column, message }: SpecError): Located {
  const prefix = `${file}${line > 0 ? `:${line}:${column}` : ""}: `;
  return { file, line, column, severity: "error", message: message.slice(prefix.length) };
}

function formatPosition({ file, line, column }: SpecPosition): string {
  return `${file}:${line}:${column}`;
}

async function findProblems(texts: readonly SpecText[]): Promise<Located[]> {
  const sources = texts.map(parseSpec);
  const root = overlaidRoot(sources);
  const family = resolveFamily(root);
  const unknownKeys = (await Promise.all(sources.slice(1).map(unknownKeysIn))).flat();
  const problems = [...unknownKeys, ...sources.flatMap((source) => source.problems)].map(fromError);
  const reported = new Set(problems.map(formatPosition));
  const reportedKeys = new Set(unknownKeys.map(formatPosition));
  // A misspelt level must not make every feature an error.
  const isLevelKnown = (root.get("protocol").value ?? family.level) === family.level;
  const bySchema = await checkSchema(root.merged(), isLevelKnown ? family.level : "netlink-raw");
  for (const findings of [bySchema, checkRules(root, family)]) {
    for (const { path, isAtKey = false, isWarning, message } of findings) {
      if (problems.length > MOST_PROBLEMS) break;
      if (!isLevelKnown && message === "protonum is missing") continue;
      const position = root.positionOf(path, { key: isAtKey });
      // The loader has its own words for a bad value.
      if ((isAtKey ? reportedKeys : reported).has(formatPosition(position))) continue;
      problems.push({ ...position, severity: isWarning ? "warning" : "error", message });
    }
  }
  if (problems.length > MOST_PROBLEMS) {
    const message = `the check stopped after ${MOST_PROBLEMS} problems`;
    return [...problems.slice(0, MOST_PROBLEMS), {
      file: texts[0]!.file,
      line: 0,
      column: 0,
      severity: "error",
      message,
    }];
  }
  if (problems.every(({ severity }) => severity === "warning")) {
    addRtnetlinkGuards(family);
    compileTables(family);
  }
  return problems;
}

/** Checks a spec as its overlays leave it. Each problem is placed in the file that has it. */
export async function checkOverlaid(input: SpecInput, overlays: readonly SpecInput[]): Promise<Problem[]> {
  const texts: SpecText[] = [];
  let problems: Located[];
  try {
    for (const each of [input, ...overlays]) texts.push(await readSpecText(each));
    problems = await findProblems(texts);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    problems = [fromError(error)];
  }
  const lines = texts.map(({ text }) => text.replace(/^\ufeff/, "").split(/\r\n?|\n/));
  const indexOf = (problem: Located) => texts.findIndex(({ file }) => file === problem.file);
  // What an alias or a subset shares is met more than once.
  const distinct = new Map(problems.map((each) => [`${formatPosition(each)}:${each.message}`, each]));
  return [...distinct.values()]
    .sort((left, right) => indexOf(left) - indexOf(right) || left.line - right.line || left.column - right.column)
    .map((problem) => ({ ...problem, excerpt: lines[indexOf(problem)]?.[problem.line - 1] ?? "" }));
}

/** Gives all of a spec's errors and warnings, in the order of its lines. A file that cannot be read is one error. */
export function checkSpec(input: SpecInput): Promise<Problem[]> {
  return checkOverlaid(input, []);
}
