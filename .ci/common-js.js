// Rewrites one of the bundler's chunks as CommonJS. The bundler's own CommonJS reads an import through a getter at every
// use, where this binds it once.

import { readFileSync } from "node:fs";
import { parseAst } from "rolldown/parseAst";

export const commonJsPath = (path) => path.replace(/\.js$/, ".cjs");

/** Gives the code, and the paths that it requires. Chunks that import each other cannot be rewritten. */
export function asCommonJs({ code, fileName, moduleIds }) {
  const withVariable = moduleIds.find((id) => id.endsWith(".ts") && /^export let /m.test(readFileSync(id, "utf8")));
  if (withVariable) throw new Error(`${withVariable} exports a variable, whose changes other chunks would not see`);
  const required = new Set();
  const exported = [];

  function requireOf(source) {
    required.add(commonJsPath(source.value));
    return `require("${commonJsPath(source.value)}")`;
  }

  function rewrite({ type, specifiers, source, start, end }) {
    if (!/^(Import|Export)/.test(type)) return code.slice(start, end);
    if (type === "ImportDeclaration" && specifiers.every(({ imported }) => imported)) {
      const pairs = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`);
      return `const { ${pairs.join(", ")} } = ${requireOf(source)};`;
    }
    if (type === "ImportDeclaration" && specifiers.length === 1 && source.value.startsWith("node:")) {
      return `const ${specifiers[0].local.name} = ${requireOf(source)};`;
    }
    if (type === "ExportNamedDeclaration" && specifiers.length > 0) {
      const owner = source ? `${requireOf(source)}.` : "";
      exported.push(...specifiers.map((each) => `${each.exported.name}: ${owner}${each.local.name}`));
      return "";
    }
    throw new Error(`${fileName} cannot be rewritten as CommonJS: ${code.slice(start, end).split("\n")[0]}`);
  }

  const statements = parseAst(code).body.map(rewrite);
  return { required, code: `"use strict";\n${statements.join("\n")}\nmodule.exports = { ${exported.join(", ")} };\n` };
}
