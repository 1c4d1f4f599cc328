// Reads and writes sysctls through the transport's host.

import { messageOf, PartialError } from "../../../base/errors.ts";
import { anyObject, Invalid, type Parse, within } from "../../../base/input.ts";
import { pauseIfDue } from "../../../base/pause.ts";
import { quote } from "../../../base/wording.ts";
import type { Call } from "../../../socket/call.ts";
import type { Connection } from "../../../socket/connection.ts";
import { holdsKey, sysctlName, sysctlPath } from "../../../transport/sysctl-names.ts";
import { hostCall, type Sysctl, type SysctlFolder } from "../../../transport/transport.ts";
import { ignoreErrno } from "../../common/refusals.ts";

/** The kernel looks at one page of a value, and drops the rest. */
const LONGEST_VALUE = 4000;

export const sysctlValue: Parse<string> = (value) => {
  if (typeof value === "boolean") return String(Number(value));
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return String(value);
  if (typeof value !== "string") throw new Invalid("must be text, an integer, true or false");
  const text = value.trim();
  if (text.length > LONGEST_VALUE) throw new Invalid(`must be at most ${LONGEST_VALUE} characters long`);
  if (!/^[\t -~]*$/.test(text)) throw new Invalid("must be one line of ASCII text");
  return text;
};

/** The argument of `set`, as a list in its order. */
export function parseSysctls(values: unknown): Sysctl[] {
  if (values instanceof Map) throw new Invalid("must be a plain object");
  return Object.entries(anyObject(values)).map(([name, value]) => ({
    name: within(name, sysctlName, name),
    value: within(name, sysctlValue, value),
  }));
}

/** The kernel puts tabs between numbers, and takes any spaces. */
export function isSameValue(one: string | undefined, other: string | undefined): boolean {
  return one?.replace(/\s+/g, " ") === other?.replace(/\s+/g, " ");
}

export async function readSysctl(connection: Connection, call: Call, given: string): Promise<string> {
  const name = call.check(() => sysctlName(given), "name");
  const [host, attempt] = [connection.host(call.deadline), `reading the sysctl ${quote(name)}`];
  return await call.deadline.race(hostCall(host, "readSysctl", attempt)(attempt, name));
}

export async function writeSysctls(connection: Connection, call: Call, sysctls: readonly Sysctl[]): Promise<void> {
  const applied: string[] = [];
  for (const sysctl of sysctls) {
    const attempt = `setting the sysctl ${quote(sysctl.name)}`;
    try {
      await pauseIfDue();
      const write = hostCall(connection.host(call.deadline), "writeSysctl", attempt);
      call.deadline.noteSent();
      await call.deadline.race(write(attempt, sysctl));
    } catch (error) {
      if (applied.length === 0) throw error;
      throw new PartialError(`${messageOf(error)}; ${applied.length} before it had been set`, applied, error);
    }
    applied.push(sysctl.name);
  }
}

/** Undefined if there is no such folder. */
export async function readFolder(connection: Connection, call: Call, name: string): Promise<SysctlFolder | undefined> {
  await pauseIfDue();
  const list = hostCall(connection.host(call.deadline), "listSysctls", call.attempt);
  return await ignoreErrno("ENOENT", call.deadline.race(list(call.attempt, name)));
}

export async function* sysctlPages(connection: Connection, call: Call, under: string): AsyncGenerator<Sysctl[], void> {
  async function* walk({ sysctls, folders }: SysctlFolder): AsyncGenerator<Sysctl[], void> {
    if (sysctls.length > 0) yield [...sysctls];
    for (const name of folders) {
      // A link's folder may have gone since.
      const folder = await readFolder(connection, call, name);
      if (folder) yield* walk(folder);
    }
  }
  const name = call.check(() => sysctlPath(under, true), "under").join(".");
  const folder = await readFolder(connection, call, name);
  if (folder) yield* walk(folder);
  else if (!holdsKey(name)) yield [{ name, value: await readSysctl(connection, call, name) }];
}
