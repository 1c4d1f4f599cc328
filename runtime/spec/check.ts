// Everything that is wrong with a spec, from the loader, the schema and the rules.

import { SpecError, type SpecPosition } from "../errors.ts";
import { checkRules } from "./check-rules.ts";
import { checkSchema } from "./check-schema.ts";
import { compileTables } from "./compile.ts";
import { parseFamily, readSpecText, resolveFamily, type SpecInput } from "./load.ts";
import { Source } from "./source.ts";

/** Something wrong with a spec. Line and column are 0 if it concerns the whole file. */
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

async function findProblems(text: string, file: string): Promise<Located[]> {
  const source = new Source(text, file);
  // The loader says what a file that is no spec lacks.
  if (!source.root.isMapping) parseFamily(text, file);
  const family = resolveFamily(source.root);
  const problems = source.problems.map(fromError);
  const reported = new Set(problems.map(({ line, column }) => `${line}:${column}`));
  // A misspelt level must not make every feature an error.
  const isLevelKnown = (source.root.get("protocol").value ?? family.level) === family.level;
  const findings = [
    ...await checkSchema(source.root.value, isLevelKnown ? family.level : "netlink-raw"),
    ...checkRules(source.root, family),
  ].filter(({ message }) => isLevelKnown || message !== "protonum is missing");
  for (const { path, isAtKey = false, isWarning, message } of findings) {
    const position = source.positionOf(path, { key: isAtKey });
    // The loader has its own words for a bad value.
    if (!isAtKey && reported.has(`${position.line}:${position.column}`)) continue;
    problems.push({ ...position, severity: isWarning ? "warning" : "error", message });
  }
  if (problems.every(({ severity }) => severity === "warning")) compileTables(parseFamily(text, file));
  return problems;
}

/** Gives all of a spec's errors and warnings, in the order of its lines. A file that cannot be read is one error. */
export async function checkSpec(input: SpecInput): Promise<Problem[]> {
  let lines: string[] = [];
  let problems: Located[];
  try {
    const { text, file } = await readSpecText(input);
    lines = text.replace(/^\ufeff/, "").split(/\r\n?|\n/);
    problems = await findProblems(text, file);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    problems = [fromError(error)];
  }
  // What an alias or a subset shares is met more than once.
  const distinct = new Map(problems.map((each) => [`${each.line}:${each.column}:${each.message}`, each]));
  return [...distinct.values()]
    .sort((left, right) => left.line - right.line || left.column - right.column)
    .map((problem) => ({ ...problem, excerpt: lines[problem.line - 1] ?? "" }));
}
