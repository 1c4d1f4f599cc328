// Preloaded, it makes Node take the library's modules from their sources, as deno.json lists them.

import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";

const config = new URL("../../deno.json", import.meta.url);
const { exports } = JSON.parse(readFileSync(config, "utf8"));

registerHooks({
  resolve(name, context, next) {
    const source = exports[name.replace(/^nlwasm/, ".")];
    return next(source ? new URL(source, config).href : name, context);
  },
});
