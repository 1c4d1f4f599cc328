// Compiles the core, the component and the vector module, and writes TypeScript's and C's copies of what abi.ts shares.

import { readFile } from "node:fs/promises";
import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { componentEmbed, componentNew } from "@bytecodealliance/jco";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { abiAsC } from "./build-header.js";

const WIDTHS = { u8: 1, u16: 2, u32: 4, u64: 8 };
const GETTERS = { u8: "getUint8", u16: "getUint16", u32: "getUint32", u64: "getBigUint64" };

const CODEC = "nlwasm:core/codec@0.1.0#";
const DESCRIPTORS = "nlwasm:core/descriptors@0.1.0#";
/** The canonical ABI's names, which AssemblyScript cannot spell, for component.ts's exports. */
const CANONICAL_NAMES = {
  walkMessages: `${CODEC}walk-messages`,
  walkAttributes: `${CODEC}walk-attributes`,
  walkBigEndianMessages: `${CODEC}walk-big-endian-messages`,
  walkBigEndianAttributes: `${CODEC}walk-big-endian-attributes`,
  loadTables: `${CODEC}[static]tables.load`,
  loadBigEndianTables: `${CODEC}[static]tables.load-big-endian`,
  describeFamily: `${CODEC}[method]tables.family`,
  encodeRequest: `${CODEC}[method]tables.encode`,
  locateAttribute: `${CODEC}[method]tables.locate`,
  dropTables: `${CODEC}[dtor]tables`,
  openReader: `${CODEC}[constructor]reader`,
  expectReply: `${CODEC}[method]reader.expect`,
  feedDatagram: `${CODEC}[method]reader.feed`,
  dropReader: `${CODEC}[dtor]reader`,
  buildFromColumns: `${DESCRIPTORS}build`,
  parseToColumns: `${DESCRIPTORS}parse`,
};

/** Copies of these in each caller would take 6 KB and gain no speed: faults, the heap, and JSON's punctuation. */
const NEVER_INLINED = [
  "result/fail*",
  "walk/fail*",
  "byte-order/fail*",
  "result/blame*",
  "policy/refuse",
  "~lib/rt/*",
  "json-reader/take",
];

const keepOutOfLine = {
  afterCompile(module) {
    for (const pattern of NEVER_INLINED) {
      binaryen.setPassArgument("no-inline", pattern);
      module.runPasses(["no-inline"]);
    }
  },
};

/** TypeScript's tools cannot parse a decorator on a function, so the sources hold it in a comment. */
async function readSource(name, folder) {
  const source = await readFile(resolve(folder, name), "utf8").catch(() => null);
  return source?.replace(/^\/\/ (@inline|@lazy|@external\(.*\))$/gm, "$1") ?? null;
}

async function compile(entry, ...options) {
  let binary;
  const { error, stderr } = await asc.main([
    entry,
    ...["--baseDir", fileURLToPath(new URL(".", import.meta.url)), "--outFile", "core.wasm"],
    ...["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"],
    // The minimal runtime is only an allocator here: the core makes no managed object.
    ...["--runtime", "minimal", "--use", "abort="],
    // 201 is about 64-bit addresses, which the core never has.
    ...["--disableWarning", "201"],
    ...options,
  ], { transforms: [keepOutOfLine], readFile: readSource, writeFile: (_name, contents) => void (binary = contents) });
  if (error || stderr.toString()) throw new Error(`The core does not compile:\n${stderr}`);
  return binary;
}

export function compileCore() {
  return compile("index.ts");
}

function withCanonicalNames(binary) {
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt);
  const takeExport = (name) => {
    const { value } = binaryen.getExportInfo(module.getExport(name));
    module.removeExport(name);
    return value;
  };
  const afterCall = takeExport("afterCall");
  for (const [name, canonical] of Object.entries(CANONICAL_NAMES)) {
    module.addFunctionExport(takeExport(name), canonical);
    if (!canonical.includes("[dtor]")) module.addFunctionExport(afterCall, `cabi_post_${canonical}`);
  }
  const renamed = module.emitBinary();
  module.dispose();
  return renamed;
}

async function compileComponent() {
  const binary = withCanonicalNames(await compile("component.ts"));
  const witSource = await readFile(new URL("core.wit", import.meta.url), "utf8");
  return componentNew(await componentEmbed({ binary, witSource }), []);
}

function recordAsTypeScript(name, body) {
  const members = [...body.matchAll(/^ {2}(\w+): (\w+);$/gm)];
  let size = 0;
  const offsets = members.map(([, member, type]) => {
    if (size % WIDTHS[type] !== 0) throw new Error(`${name}.${member} needs padding before it`);
    size += WIDTHS[type];
    return size - WIDTHS[type];
  });
  const each = (text) => members.map(([, member, type], index) => text(member, type, offsets[index])).join("");
  // A loop over the members would cost a first request more than a millisecond.
  const reading = (member, type, offset) =>
    `    ${member}: view.${GETTERS[type]}(at + ${offset}${type === "u8" ? "" : ", true"}),\n`;
  return `export interface ${name} {\n${
    each((member, type) => `  ${member}: ${type === "u64" ? "bigint" : "number"};\n`)
  }}\n` +
    `export const ${name}: Offsets<${name}> = { ${
      each((member, _, offset) => `${member}: ${offset}, `)
    }END: ${size} };\n` +
    `export function read${name}(view: DataView, at: number): ${name} {\n  return {\n${each(reading)}  };\n}`;
}

function abiAsTypeScript(source) {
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
  const abi = await readFile(new URL("abi.ts", import.meta.url), "utf8");
  const core = await compileCore();
  const base64 = Buffer.from(core).toString("base64");
  const vector = Buffer.from(await compile("vector.ts", "--enable", "simd")).toString("base64");
  return {
    "runtime/descriptor/generated/vector.ts": `${notice}export const VECTOR_BASE64: string = "${vector}";\n`,
    "runtime/core/generated/abi.ts": notice + abiAsTypeScript(abi),
    "runtime/core/generated/wasm.ts": `${notice}export const CORE_BASE64: string = "${base64}";\n`,
    "wasm/generated/core.wasm": core,
    "wasm/generated/nlwasm.h": notice + abiAsC(abi),
    "wasm/generated/component.wasm": await compileComponent(),
  };
}
