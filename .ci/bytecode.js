// Builds dist/bun/, a copy of dist/ in which the library is precompiled. Bun would otherwise spend half of a short
// program's time on parsing it.
//
// Bun takes bytecode only for CommonJS, from NAME.cjs.jsc. If another version of Bun made that file, or NAME.cjs has
// changed, it parses NAME.cjs instead. NAME.js gives the same exports to ES modules, so that each exists only once.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { asCommonJs, commonJsPath } from "./common-js.js";
import { bunEntryPath, importPath } from "./entries.js";

const FOLDER = "dist/bun";
const COMPILE = "for (const options of await Bun.stdin.json()) await Bun.build(options)";

/** The chunks of the library's modules, apart from a module that needs another package or asks where its file is. */
function precompilable(chunks) {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  function withImports(name, importers = []) {
    if (importers.includes(name)) throw new Error(`chunks import each other: ${[...importers, name].join(", ")}`);
    const own = byName.get(name)?.imports.filter((imported) => !imported.startsWith("node:")) ?? [];
    return [byName.get(name), ...own.flatMap((imported) => withImports(imported, [...importers, name]))];
  }
  return new Set(
    chunks.filter(({ isEntry, name }) => isEntry && /^(index$|modules\/)/.test(name))
      .map(({ fileName }) => withImports(fileName))
      .filter((needed) => needed.every((chunk) => chunk && !chunk.code.includes("import.meta")))
      .flat(),
  );
}

/** An ES module with the exports of the precompiled chunk at `path`. */
function facade({ exports }, path) {
  const named = exports.filter((name) => name !== "default");
  return `import chunk from "${commonJsPath(path)}";\n` +
    (named.length > 0 ? `export const { ${named.join(", ")} } = chunk;\n` : "") +
    (exports.includes("default") ? "export default chunk.default;\n" : "");
}

/**
 * A precompiled file is one function expression, which Bun calls and a bundler would not. Only under a bundler has the
 * file a `module` of its own, and there this calls the function, with a `require` whose paths the bundler can see.
 */
function footerForBundlers(required) {
  const isBundled = 'typeof module === "object" && module !== globalThis.module';
  // Bun drops the prefix from the built-in modules that the function asks for.
  const loaders = [...required].map((path) => `"${path.replace(/^node:/, "")}": () => require("${path}")`).join(", ");
  const parameters = `[undefined, module.exports, (path) => ({ ${loaders} })[path.replace("node:", "")](), module]`;
  return `[${isBundled} ? "call" : "valueOf"](...${isBundled} ? ${parameters} : [])`;
}

/** Also points Bun's entry modules at the copy. */
export function buildForBun(bun, root, chunks) {
  function write(path, text) {
    mkdirSync(posix.dirname(root + path), { recursive: true });
    writeFileSync(root + path, text);
  }

  const precompiled = precompilable(chunks);
  const builds = [];
  for (const chunk of chunks) {
    const path = `${FOLDER}/${chunk.fileName}`;
    const isPrecompiled = precompiled.has(chunk);
    write(path, isPrecompiled ? facade(chunk, importPath(path, path)) : chunk.code);
    const entry = chunk.isEntry && bunEntryPath(chunk.name);
    if (entry) {
      const from = importPath(entry, path);
      write(entry, isPrecompiled ? facade(chunk, from) : `export * from "${from}";\n`);
    }
    if (!isPrecompiled) continue;
    const { code, required } = asCommonJs(chunk);
    write(commonJsPath(path), code);
    builds.push({
      entrypoints: [commonJsPath(path)],
      outdir: posix.dirname(path),
      naming: "[name].cjs",
      allowOverwrite: true,
      target: "bun",
      format: "cjs",
      bytecode: true,
      external: ["*"],
      footer: footerForBundlers(required),
    });
  }
  execFileSync(bun, ["--eval", COMPILE], { cwd: root, input: JSON.stringify(builds), stdio: ["pipe", 2, 2] });
}
