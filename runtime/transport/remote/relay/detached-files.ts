// Where a detached transaction is found: a socket while it is pending, and a note of how it ended afterwards.

import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { messageOf, NlwasmError } from "../../../base/errors.ts";

const NOTE_VERSION = 1;

/** How a detached transaction ended. */
export interface Ending {
  readonly isConfirmed: boolean;
  /** Why its undo failed, if it did. */
  readonly failure: string | undefined;
  /** What its undo warned of. */
  readonly warnings?: readonly string[] | undefined;
}

export interface Note extends Ending {
  readonly at: string;
}

export interface Files {
  readonly socket: string;
  readonly note: string;
}

/** No variable is asked, as another login may have other ones. Root in a user namespace cannot write to /run. */
function folders(): string[] {
  const user = process.geteuid!();
  return [...user === 0 ? ["/run/nlwasm-pending"] : [], `/tmp/nlwasm-pending-${user}`];
}

function isPrivate(folder: string): boolean {
  const found = lstatSync(folder, { throwIfNoEntry: false });
  return found !== undefined && found.isDirectory() && found.uid === process.geteuid!() && (found.mode & 0o077) === 0;
}

function filesIn(folder: string, namespaceId: string): Files {
  return { socket: `${folder}/${namespaceId}.sock`, note: `${folder}/${namespaceId}.json` };
}

/** The places that a keeper of this user may have chosen. */
export function existingFiles(namespaceId: string): Files[] {
  return folders().filter(isPrivate).map((folder) => filesIn(folder, namespaceId));
}

export function makeFiles(namespaceId: string): Files {
  const problems = [];
  for (const folder of folders()) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      if (isPrivate(folder)) return filesIn(folder, namespaceId);
      problems.push(`${folder} is not a folder that only this user can open`);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  throw new NlwasmError("NO_WATCHDOG", `there is no place to wait for a confirmation: ${problems.join("; ")}`);
}

export function writeNote({ note }: Files, ending: Ending): void {
  const text = JSON.stringify({ version: NOTE_VERSION, ...ending, at: new Date().toISOString() });
  writeFileSync(note, text, { mode: 0o600 });
}

/** A note that is missing, damaged or of another version says nothing. */
export function readNote({ note }: Files): Note | undefined {
  try {
    const read = JSON.parse(readFileSync(note, "utf8"));
    return read.version === NOTE_VERSION ? read : undefined;
  } catch {
    return undefined;
  }
}
