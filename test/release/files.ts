// Where the released files are, and how the large ones are packed.

import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { ROOT } from "../support/harness.ts";

export const RELEASED = `${ROOT}test/fixtures/release/`;

export const readPacked = (name: string) => brotliDecompressSync(readFileSync(`${RELEASED}${name}.br`));
export const writePacked = (name: string, data) => writeFileSync(`${RELEASED}${name}.br`, brotliCompressSync(data));
