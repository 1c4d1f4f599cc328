// Compiles the core, and writes TypeScript's copy of what abi.ts shares with it.

import { readFile } from "node:fs/promises";
import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const WIDTHS = { u8: 1, u16: 2, u32: 4, u64: 8 };

/** TypeScript's tools cannot parse a decorator on a function, so the sources hold `@inline` in a comment. */
async function readSource(name, folder) {
  const source = await readFile(resolve(folder, name), "utf8").catch(() => null);
  return source?.replace(/^\/\/ @inline$/gm, "@inline") ?? null;
}

export async function compileCore() {
  let binary;
  const { error, stderr } = await asc.main([
    "index.ts",
    ...["--baseDir", fileURLToPath(new URL(".", import.meta.url)), "--outFile", "core.wasm"],
    ...["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"],
    // The minimal runtime is only an allocator here: the core makes no managed object.
    ...["--runtime", "minimal", "--use", "abort="],
    // 201 is about 64-bit addresses, which the core never has.
    ...["--disableWarning", "201"],
  ], { readFile: readSource, writeFile: (_name, contents) => void (binary = contents) });
  if (error || stderr.toString()) throw new Error(`The core does not compile:\n${stderr}`);
  return binary;
}

function recordAsTypeScript(name, body) {
  const members = [...body.matchAll(/^ {2}(\w+): (\w+);$/gm)];
  let size = 0;
  const offsets = members.map(([, member, type]) => {
    if (size % WIDTHS[type] !== 0) throw new Error(`${name}.${member} needs padding before it`);
    size += WIDTHS[type];
    return `${member}: ${size - WIDTHS[type]}`;
  });
  const types = members.map(([, member, type]) => `  ${member}: ${type === "u64" ? "bigint" : "number"};\n`);
  return `export interface ${name} {\n${types.join("")}}\n` +
    `export const ${name}: Offsets<${name}> = { ${offsets.join(", ")}, END: ${size} };`;
}

async function abiAsTypeScript() {
  const source = await readFile(new URL("abi.ts", import.meta.url), "utf8");
  return "/** Where each member of a record starts, and where the record ends. */\n" +
    "export type Offsets<T> = { readonly [Member in keyof T]: number } & { readonly END: number };\n" +
    source
      .replace(/^\/\/.*\n/gm, "")
      .replaceAll("const enum", "enum")
      .replace(/@unmanaged\nexport class (\w+) \{([^}]*)\}/g, (_, name, body) => recordAsTypeScript(name, body));
}

/** The generated files, by their path in the repository. */
export async function generateCoreFiles() {
  const notice = "// Generated from wasm/ by `npm run generate`. Do not edit.\n\n";
  const base64 = Buffer.from(await compileCore()).toString("base64");
  return {
    "runtime/core/generated/abi.ts": notice + await abiAsTypeScript(),
    "runtime/core/generated/wasm.ts": `${notice}export const CORE_BASE64: string = "${base64}";\n`,
  };
}
