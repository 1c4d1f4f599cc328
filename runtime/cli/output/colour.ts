// Styles, which do nothing unless standard output is a terminal and NO_COLOR is unset.

import process from "node:process";
import { isatty } from "node:tty";
import { setColorEnabled } from "deno-std/fmt/colors.js";

export { bold, green, red, yellow } from "deno-std/fmt/colors.js";

const { Deno } = globalThis as { Deno?: { noColor: boolean } };
// Deno would want a permission to read the environment.
setColorEnabled(isatty(1) && !(Deno ? Deno.noColor : process.env.NO_COLOR));
