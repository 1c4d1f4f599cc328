import { readdirSync, readFileSync } from "node:fs";
import * as nlwasm from "nlwasm";
import { assert, ROOT, test } from "../support/harness.ts";

const source = ["runtime", "adapters"].flatMap((folder) =>
  readdirSync(ROOT + folder, { recursive: true }).filter((file) => file.endsWith(".ts")).map((file) =>
    readFileSync(`${ROOT}${folder}/${file}`, "utf8")
  )
).join("\n");
const manual = readFileSync(`${ROOT}docs/modules/families.md`, "utf8").split("## Errors")[1];
const matches = (text: string, pattern: RegExp) =>
  [...new Set([...text.matchAll(pattern)].map(([, name]) => name))].sort();

test("the manual lists exactly the codes that errors have", () => {
  const codes = matches(source, /(?:NlwasmError|UnansweredError|unanswered|super)\(\s*"([A-Z_]+)"/g);
  assert.deepEqual(matches(manual, /`([A-Z_]+)`/g), codes.filter((code) => !/^E[A-Z]+$/.test(code)));
});

test("every error class is exported by nlwasm", () => {
  const exported = Object.keys(nlwasm).filter((name) => nlwasm[name].prototype instanceof nlwasm.NlwasmError);
  assert.deepEqual(exported.sort(), matches(source, /class (\w+).* extends NlwasmError/g));
});

test.run();
