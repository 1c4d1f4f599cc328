// Reaching PostgreSQL through the optional `postgres` package, and keeping its password out of errors.

import { messageOf, NlwasmError, PolicyError } from "../../base/errors.ts";
import { escapeControls } from "../../base/wording.ts";

const CONNECT_TIMEOUT_S = 10;
export const QUERY_TIMEOUT_S = 60;

/** Runs a statement with bound parameters. */
export type Run = (text: string, ...parameters: string[]) => Promise<readonly Record<string, unknown>[]>;

export interface Client {
  transaction<T>(body: (run: Run) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** The password in each spelling that a message might have. */
function passwordsOf(url: string): string[] {
  const parts = typeof url === "string" ? /^postgres(?:ql)?:\/\/(?:([^/?#]*)@)?([^@?#]*)(\?[^#]*)?$/.exec(url) : null;
  // A password with a bare / or ? would be taken for a port and a database, which errors do name.
  if (!parts || /:(?!\d+(,|$))/.test(parts[2]!.split("/")[0]!.replace(/\[.*?\]/g, ""))) {
    throw new PolicyError(
      "publishing the state: the URL must be like postgres://USER:PASSWORD@HOST:PORT/DATABASE, with any / ? # or % in the password percent-encoded",
      "url",
    );
  }
  const written = parts[1]?.split(":").slice(1).join(":") ?? "";
  const decoded = new URLSearchParams(`p=${written.replace(/[+&]/g, encodeURIComponent)}`).get("p")!;
  return [written, decoded, ...new URLSearchParams(parts[3]).getAll("password")].filter((each) => each !== "");
}

/** The error has no `cause`, as the driver's own may hold the URL. */
export function publishingError(url: string, cause: unknown): NlwasmError {
  const reason = messageOf(cause) || String((cause as { code?: unknown } | undefined)?.code);
  const hidden = passwordsOf(url).reduce((text, password) => text.replaceAll(password, "***"), reason);
  return new NlwasmError("DATABASE", escapeControls(`publishing the state: ${hidden}`));
}

/** Gives a function that makes clients. Each connects at its first transaction. */
export async function clientsFor(url: string): Promise<() => Client> {
  passwordsOf(url);
  const { default: postgres } = await import("postgres").catch((cause: unknown) => {
    throw new NlwasmError(
      "DATABASE",
      "publishing the state needs the package postgres, which could not be loaded: run `npm install postgres`",
      { cause },
    );
  });
  return () => {
    try {
      const sql = postgres(url, {
        max: 1,
        connect_timeout: CONNECT_TIMEOUT_S,
        query_timeout: QUERY_TIMEOUT_S,
        fetch_types: false,
        onnotice() {},
      });
      return {
        transaction: (body) =>
          sql.begin((tx) => body(async (text, ...values) => await tx.unsafe(text, values))) as never,
        close: () => sql.end({ timeout: 0 }).catch(() => {}),
      };
    } catch (cause) {
      throw publishingError(url, cause);
    }
  };
}
