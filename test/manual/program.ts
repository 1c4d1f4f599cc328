// Makes one module of a page's examples. Each sees the names of those above it, as a reader does, and keeps its line
// number, so that an error points at the page.

import { ROOT } from "../support/harness.ts";
import { blank, type Example } from "./markdown.ts";

const HOOKS = JSON.stringify(`${ROOT}test/manual/hooks.ts`);
const IMPORT = /^ *import ([^;]*?) from ("[^"]+");/gm;
const STATED_RESULT = /^( *)(.*); \/\/ => (.*)$/gm;
/** A listing is a call, and ends. A loop over a plain name is over a subscription. */
const EVENT_LOOP = /(for await \(const \w+ of )(\w+)\)/g;

/** One statement for each name, so that blocks may repeat an import. */
function importsOf(code: string): string[] {
  return [...code.matchAll(IMPORT)].flatMap(([whole, names, from]) => {
    if (!names.startsWith("{")) return [whole];
    return names.match(/\w[\w ]*\w|\w/g).map((name) => `import { ${name} } from ${from};`);
  });
}

function statementsOf({ language, code }: Example): string {
  if (language === "call") return `await finish(${code});`;
  return "{ " + code.replace(IMPORT, blank).replace(/^export /gm, "")
    .replace(STATED_RESULT, "$1expectResult($2, $3);").replace(EVENT_LOOP, "$1hooks.follow($2))");
}

/** `given` is code that declares what the page takes for granted. */
export function programOf(examples: Example[], language: "ts" | "js", given = ""): string {
  const imports = new Set([given, ...examples.map(({ code }) => code)].flatMap(importsOf));
  const type = `import(${HOOKS}).Hooks`;
  let text = [
    `import { expectResult, finish } from ${HOOKS};`,
    ...imports,
    `export default async function (${language === "ts" ? `hooks: ${type}` : `/** @type {${type}} */ hooks`}) {`,
    given.replace(IMPORT, "").replaceAll("\n", " "),
  ].join(" ");
  for (const example of examples) {
    text += "\n".repeat(example.line - text.split("\n").length) + statementsOf(example);
  }
  return `${text}\n}${"}".repeat(examples.filter(({ language }) => language !== "call").length)}\n`;
}
