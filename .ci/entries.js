// The package's entry points, which deno.json lists, and the one-line modules through which package.json reaches them.
//
// Bun should run dist/ where a package has it, and the sources in a checkout or in a git install, which Bun does not
// build. `exports` cannot say "if it exists", but an import with no extension can: under node_modules Bun tries .js
// before .ts, and elsewhere .ts first. So adapters/generated/bun/NAME.js imports adapters/generated/code/NAME, where a
// committed .ts leads to the source and a built .js leads to dist/.

import { readFileSync } from "node:fs";
import { posix } from "node:path";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const { exports: { ".": index, ...modules }, imports } = JSON.parse(read("deno.json"));

/** Sources by name. Only the names under modules/ match the pattern in package.json. */
export const ENTRIES = {
  index,
  cli: imports["#cli"],
  ...Object.fromEntries(Object.entries(modules).map(([name, source]) => [posix.join("modules", name), source])),
};

/** How the module at `path` names `target`. */
export const importPath = (path, target) => posix.relative(posix.dirname(path), target).replace(/^(?!\.)/, "./");

/** A module for each entry, by its path. `route` gives that path and the path of what the module re-exports. */
function forwarders(route) {
  return Object.fromEntries(
    Object.entries(ENTRIES).map(([name, source]) => {
      const [path, target] = route(name, source);
      const from = `from "${importPath(path, target)}";\n`;
      return [path, `export * ${from}${/^export default /m.test(read(source)) ? `export { default } ${from}` : ""}`];
    }),
  );
}

const code = (name) => `adapters/generated/code/${name}`;

/** The built module through which Bun reaches an entry, or undefined if the package has no such entry. */
export const bunEntryPath = (name) => name in ENTRIES ? `${code(name)}.js` : undefined;

export const committedEntryFiles = () => ({
  ...forwarders((name) => [`adapters/generated/bun/${name}.js`, code(name)]),
  ...forwarders((name, source) => [`${code(name)}.ts`, source]),
});

export const builtEntryFiles = () => ({
  ...forwarders((name) => [bunEntryPath(name), `dist/${name}.js`]),
  ...forwarders((name, source) => [`dist/${name}.d.ts`, `dist/${source.replace(/\.ts$/, ".js")}`]),
});
