// Turns the core into C with wasm2c, and links the programs of this folder with it.

import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CORE_BASE64 } from "../../runtime/core/generated/wasm.ts";
import { ROOT, run } from "../support/harness.ts";

/** For `testWith`. */
export const C_HOST_TOOLS = ["/usr/bin/wasm2c", "/usr/bin/gcc"];

const SOURCES = join(ROOT, "test/hosts");
const OPTIONS = ["-Wall", "-Wextra", "-Werror", "-I."];

export function buildCHost(folder: string): { links: string; vectors: string } {
  const inFolder = { cwd: folder };
  writeFileSync(join(folder, "core.wasm"), Buffer.from(CORE_BASE64, "base64"));
  run("wasm2c", ["core.wasm", "--module-name", "core", "--output", "core.c"], inFolder);
  run("gcc", ["-O0", "-c", "core.c"], inFolder);
  const link = (name: string) => {
    const sources = [`${name}.c`, "host.c"].map((file) => join(SOURCES, file));
    run("gcc", [...OPTIONS, ...sources, "core.o", "-lwasm-rt-impl", "-lm", "-o", name], inFolder);
    return join(folder, name);
  };
  return { links: link("links"), vectors: link("vectors") };
}
