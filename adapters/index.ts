import { NlwasmError } from "../runtime/base/errors.ts";
import { oldRuntimeError } from "../runtime/base/runtimes/old-runtime.ts";
import type { Adapter } from "./adapter.ts";
import { createBunAdapter } from "./bun.ts";
import { createDenoAdapter, type DenoNamespace } from "./deno.ts";
import { createNodeAdapter } from "./node.ts";

export type { Adapter };

let adapter: Adapter | undefined;

function createAdapter(): Adapter {
  const { Bun, Deno } = globalThis as unknown as { Bun?: unknown; Deno?: DenoNamespace };
  if (Bun) return createBunAdapter();
  if (Deno) return createDenoAdapter(Deno);
  if (globalThis.process?.versions?.node) return createNodeAdapter(globalThis.process);
  throw new NlwasmError(
    "UNSUPPORTED",
    "nlwasm opens netlink sockets only under Bun, Deno or Node; run this program with one of them.",
  );
}

/** Loaded at first use, so that importing needs no permission. */
export function theAdapter(): Adapter {
  try {
    return adapter ??= createAdapter();
  } catch (error) {
    throw oldRuntimeError(error) ?? error;
  }
}
