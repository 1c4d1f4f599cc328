// Deno caches what V8 has compiled of a module before running it, and V8 compiles a function that early only if it is
// an expression in parentheses. Any other function is parsed and compiled again by each process that calls it.

import { parseAst } from "rolldown/parseAst";

/** A chunk's code with its top-level functions as such expressions. They come first, as declarations are hoisted. */
export function withEagerFunctions(code) {
  const imports = [];
  const functions = [];
  const others = [];
  let previousEnd = 0;
  for (const { type, id, start, end } of parseAst(code).body) {
    const text = code.slice(start, end);
    if (type === "ImportDeclaration") imports.push(`${text}\n`);
    else if (type === "FunctionDeclaration") functions.push(`const ${id.name} = (${text});\n`);
    else others.push(code.slice(previousEnd, end));
    previousEnd = end;
  }
  return `${[...imports, ...functions, ...others].join("")}\n`;
}
