// Runs an act: sets its scene, runs its commands and then its code, asks the judges, and clears the network again.

import process from "node:process";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { assert, ROOT, run, testWith } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { commandsOf, runCommand } from "./commands.ts";
import { rememberNetwork } from "./network.ts";
import { type Act, isData } from "./plan.ts";
import type { Scene } from "./scene.ts";

const SHELLS = ["sh", "console"];
const LANGUAGES = ["ts", "js", "call", ...SHELLS];

/** Gives what it printed. */
async function runProgram(file: string, scene: Scene): Promise<string> {
  let output = "";
  async function* follow(events) {
    assert.ok(scene.cause && scene.prints, "a loop over events needs a scene with `cause` and `prints`");
    await scene.cause(events);
    for await (const event of events) {
      yield event;
      if (scene.prints.test(output)) return;
    }
  }
  const { default: program } = await import(pathToFileURL(file).href);
  const { log } = console;
  console.log = (...values) => output += `${format(...values)}\n`;
  try {
    await program({ follow });
    return output;
  } finally {
    console.log = log;
  }
}

async function perform(act: Act, project, restoreNetwork: () => void) {
  const { scene, examples } = act;
  assert.ok(examples.length > 0, "this scene has no examples");
  await using resources = new AsyncDisposableStack();
  process.chdir(project.folderOf(act));
  resources.defer(() => process.chdir(ROOT));
  resources.defer(restoreNetwork);
  if (scene.network) ipBatch(scene.network);
  await scene.setUp?.(resources, examples);

  let output = "";
  for (const command of examples.filter(({ language }) => SHELLS.includes(language)).flatMap(commandsOf)) {
    output += await runCommand(command, scene);
  }
  for (const file of project.writePrograms(act)) {
    if (!(scene.codeRunBy && file.endsWith(".ts"))) output += await runProgram(file, scene);
  }
  for (const example of examples.filter((example) => !LANGUAGES.includes(example.language) && !isData(example))) {
    const { page, line, language, code } = example;
    assert.ok(language === "sql" && scene.runSql, `${page}:${line}: nothing runs a block of "${language}"`);
    await scene.runSql(code);
  }

  if (scene.prints) assert.match(output, scene.prints);
  for (const [command, pattern] of Object.entries(scene.judges ?? {})) {
    assert.match(run("sh", ["-c", command]), pattern);
  }
}

export function testActs(acts: Act[], project) {
  const restoreNetwork = rememberNetwork();
  for (const act of acts) {
    testWith(act.scene.needs ?? [], `the examples of ${act.name} run`, () => perform(act, project, restoreNetwork));
  }
}
