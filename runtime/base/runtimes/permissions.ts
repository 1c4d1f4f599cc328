// Asks whether Deno, or Node under --permission, would refuse something. Asking never makes Deno prompt.

import { NlwasmError } from "../errors.ts";

/** In Deno's terms. With no `path` or `host`, it is the permission for all. */
export interface Permission {
  readonly name: keyof typeof NODE_SCOPES;
  readonly path?: string;
  readonly host?: string;
}

export interface Denial {
  readonly code: "DENO_PERMISSION" | "NODE_PERMISSION";
  /** Such as "Deno needs --allow-read". */
  readonly remedy: string;
}

interface Globals {
  Bun?: unknown;
  Deno?: { permissions: { querySync(permission: Permission): { state: string } } };
  process?: { permission?: { has(scope: string, path?: string): boolean } };
}

/** Node's scope and flag for each permission. Node does not guard the environment. */
const NODE_SCOPES = {
  run: ["child", "--allow-child-process"],
  read: ["fs.read", "--allow-fs-read"],
  net: ["net", "--allow-net"],
  env: undefined,
} as const;

/** Undefined if every permission is granted. The remedy names all their flags. */
export function denialOf(...permissions: Permission[]): Denial | undefined {
  const globals = globalThis as Globals;
  if (globals.Deno) {
    const { permissions: granted } = globals.Deno;
    if (permissions.every((permission) => granted.querySync(permission).state === "granted")) return undefined;
    const flags = permissions.map(({ name }) => `--allow-${name}`);
    return { code: "DENO_PERMISSION", remedy: `Deno needs ${flags.join(" ")}` };
  }
  const granted = globals.Bun ? undefined : globals.process?.permission;
  const isGranted = ({ name, path }: Permission) => !NODE_SCOPES[name] || granted!.has(NODE_SCOPES[name][0], path);
  if (!granted || permissions.every(isGranted)) return undefined;
  const flags = permissions.flatMap(({ name }) => NODE_SCOPES[name]?.[1] ?? []);
  return { code: "NODE_PERMISSION", remedy: `Node needs ${flags.join(" ")}` };
}

/** Throws unless every permission is granted. `purpose` ends the sentence, as "for hooks" does. */
export function requirePermissions(attempt: string, purpose: string, ...permissions: Permission[]): void {
  const denial = denialOf(...permissions);
  if (denial) throw new NlwasmError(denial.code, `${attempt}: ${denial.remedy} ${purpose}`);
}
