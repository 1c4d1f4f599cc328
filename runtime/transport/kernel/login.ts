// The ssh login that this process runs in.

const VARIABLE = "SSH_CONNECTION";

interface Permissions {
  querySync(permission: { name: "env"; variable: string }): { state: string };
}

/** Deno would prompt for a permission that it lacks, which a warning is not worth. */
export function readLogin(): string | undefined {
  const { Deno } = globalThis as { Deno?: { permissions: Permissions } };
  const mayRead = !Deno || Deno.permissions.querySync({ name: "env", variable: VARIABLE }).state === "granted";
  return mayRead ? globalThis.process.env[VARIABLE] : undefined;
}
