// Both ends of the socket through which another login ends a detached transaction. Each end sends the relay's greeting,
// which has the version, and one frame.

import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { connect, createServer, type Socket } from "node:net";
import { NlwasmError, UnansweredError } from "../../../base/errors.ts";
import type { Host, Verdict } from "../../transport.ts";
import { Frame, FrameReader, GREETING, jsonFrame, jsonOf } from "../frames.ts";
import { type Ending, existingFiles, type Files, makeFiles, readNote, writeNote } from "./detached-files.ts";

export interface Detached {
  /** Gives false if it is too late. */
  end(verdict: Verdict): boolean;
  readonly ended: Promise<Ending>;
}

interface Answer extends Ending {
  readonly wasInTime: boolean;
}

function send(socket: Socket, type: number, value: unknown): Promise<unknown> {
  socket.write(GREETING);
  return new Promise((resolve) => socket.write(jsonFrame(type, 0, value), resolve));
}

/** Gives the value of the first frame, or undefined if the socket closes before one comes. */
function receive(socket: Socket): Promise<unknown> {
  const reader = new FrameReader();
  return new Promise((resolve, reject) => {
    socket.on("error", () => resolve(undefined)).on("close", () => resolve(undefined)).on("data", (chunk) => {
      try {
        for (const [, , payload] of reader.read(chunk as Uint8Array)) resolve(jsonOf(payload));
      } catch (error) {
        reject(error);
      }
    });
  });
}

/** Gives undefined if nothing listens. */
async function reach({ socket: path }: Files): Promise<Socket | undefined> {
  const socket = connect(path);
  try {
    return await once(socket, "connect"), socket;
  } catch (error) {
    if (["ENOENT", "ECONNREFUSED"].includes((error as { code: string }).code)) return undefined;
    throw error;
  }
}

/** Listens until the transaction ends. `closed` resolves once those who asked have their answers. */
export async function awaitVerdict(namespaceId: string, detached: Detached): Promise<{ closed: Promise<void> }> {
  const files = makeFiles(namespaceId);
  const earlier = await reach(files);
  earlier?.destroy();
  if (earlier) throw new NlwasmError("NO_WATCHDOG", "other changes in this namespace are waiting to be confirmed");
  for (const path of [files.socket, files.note]) rmSync(path, { force: true });
  const answers: Promise<unknown>[] = [];
  const server = createServer(async (socket) => {
    const verdict = await receive(socket).catch(() => undefined);
    if (verdict !== "confirm" && verdict !== "rollback") return void socket.end(GREETING);
    const wasInTime = detached.end(verdict);
    answers.push(noted.then((ending) => send(socket, Frame.result, { ...ending, wasInTime } satisfies Answer)));
  });
  const listening = once(server.listen(files.socket), "listening");
  const noted = listening.then(() => detached.ended).then((ending) => {
    try {
      writeNote(files, ending);
    } catch {
      // On a full disk, a latecomer hears only that nothing is pending.
    }
    server.close();
    rmSync(files.socket, { force: true });
    return ending;
  });
  const closed = noted.then(() => Promise.all(answers)).then(() => {}, () => {});
  await listening;
  return { closed };
}

function describe({ isConfirmed, failure }: Ending, when: string): string {
  if (isConfirmed) return `were confirmed${when}`;
  return failure === undefined ? `were rolled back${when}` : `could not all be rolled back${when}: ${failure}`;
}

function nothingPending(places: readonly Files[]): NlwasmError {
  const note = places.map(readNote).find((each) => each !== undefined);
  const past = places.some(({ socket }) => existsSync(socket))
    ? "; the watchdog of the last detached changes was killed, so they were neither confirmed nor rolled back"
    : note && `; the last detached changes ${describe(note, ` at ${note.at}`)}`;
  return new NlwasmError("NOT_PENDING", `nothing is waiting to be confirmed in this namespace${past ?? ""}`);
}

async function ask(socket: Socket, verdict: Verdict): Promise<readonly string[]> {
  const answering = receive(socket);
  void send(socket, Frame.call, verdict);
  const answer = await answering.finally(() => socket.destroy()) as Answer | undefined;
  if (!answer) {
    throw new UnansweredError("LOST", "the watchdog ended without an answer; the outcome is unknown", "unknown");
  }
  if (!answer.wasInTime) throw new NlwasmError("NOT_PENDING", `it is too late: the changes ${describe(answer, "")}`);
  if (answer.failure !== undefined) throw new NlwasmError("ROLLBACK", `the changes ${describe(answer, "")}`);
  return answer.warnings ?? [];
}

/** Ends the transaction that is detached in a namespace, on this machine or behind a relay. Gives its undo's warnings. */
export async function endDetached(host: Host, verdict: Verdict): Promise<readonly string[]> {
  if (host.undoKeeper) return await host.undoKeeper.endDetached(verdict);
  const namespace = host.pin!();
  const places = existingFiles(await namespace.identify().finally(() => namespace.close()));
  for (const files of places) {
    const socket = await reach(files);
    if (socket) return await ask(socket, verdict);
  }
  throw nothingPending(places);
}
