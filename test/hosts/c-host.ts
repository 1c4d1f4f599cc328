// Builds the shipped C host by its own Makefile, and the test programs of this folder with it.

import { join } from "node:path";
import { ROOT, run } from "../support/harness.ts";

/** For `testWith`. */
export const C_HOST_TOOLS = ["/usr/bin/wasm2c", "/usr/bin/gcc", "/usr/bin/make"];

const HOST = join(ROOT, "wasm/host");
const OPTIONS = ["-O0", "-Wall", "-Wextra", "-Werror"];

/** Gives the path of nlhost. */
export function buildCHost(folder: string, ...variables: string[]): string {
  run("make", ["-f", join(HOST, "Makefile"), `CFLAGS=${OPTIONS.join(" ")}`, ...variables], { cwd: folder });
  return join(folder, "nlhost");
}

export function buildVectorsHost(folder: string): string {
  buildCHost(folder);
  const inputs = [join(ROOT, "test/hosts/vectors.c"), "host.o", "engine.o"];
  run("gcc", [...OPTIONS, "-I.", `-I${HOST}`, ...inputs, "-lm", "-o", "vectors"], { cwd: folder });
  return join(folder, "vectors");
}
