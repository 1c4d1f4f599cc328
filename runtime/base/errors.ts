import { escapeControls } from "./wording.ts";

/** The base of every error that nlwasm throws. `code` is stable; the message is for people. */
export class NlwasmError extends Error {
  override readonly name: string = "NlwasmError";
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** What the kernel said when it refused. */
export interface Refusal {
  /** The errno's name, such as `ENODEV`. */
  readonly code: string;
  readonly errno: number;
  readonly operation: string;
  readonly kernelMessage?: string | undefined;
  readonly attribute?: string | undefined;
}

/** The kernel refused a request. `code` is the errno's name. */
export class NetlinkError extends NlwasmError implements Refusal {
  override readonly name: string = "NetlinkError";
  readonly errno: number;
  /** The spec's operation, or the system call. */
  readonly operation: string;
  /** The kernel's own explanation, where it gave one. */
  readonly kernelMessage: string | undefined;
  /** The attribute that the kernel found wrong or missing, as a path such as `peers[3].publicKey`. */
  readonly attribute: string | undefined;

  constructor(message: string, refusal: Refusal, options?: ErrorOptions) {
    super(refusal.code, message, options);
    this.errno = refusal.errno;
    this.operation = refusal.operation;
    this.kernelMessage = refusal.kernelMessage;
    this.attribute = refusal.attribute;
  }
}

/** A request was refused before anything was sent. */
export class PolicyError extends NlwasmError {
  override readonly name: string = "PolicyError";
  /** The path of what is wrong; empty where that is the request as a whole. */
  readonly attribute: string;

  constructor(message: string, attribute = "") {
    super("POLICY", message);
    this.attribute = attribute;
  }
}

/** One item of a batch that failed. */
export interface BatchFailure {
  /** The item's position, from 0. */
  readonly index: number;
  readonly error: NlwasmError;
}

/** Some items of a batch failed. Every item was tried. */
export class BatchError extends NlwasmError {
  override readonly name: string = "BatchError";
  /** The items that failed, in the order of the batch. */
  readonly failures: readonly BatchFailure[];
  /** How many items succeeded. */
  readonly succeeded: number;
  /** The replies to the items that succeeded, as in a batch's result. */
  readonly replies: readonly { readonly index: number; readonly reply: unknown }[];

  constructor(failures: readonly BatchFailure[], succeeded: number, replies: BatchError["replies"] = []) {
    const first = failures[0] ? `; the first, item ${failures[0].index}: ${failures[0].error.message}` : "";
    super("BATCH", `${failures.length} of ${failures.length + succeeded} items failed${first}`);
    this.failures = failures;
    this.succeeded = succeeded;
    this.replies = replies;
  }
}

/** A call ended with no answer from the kernel. */
export class UnansweredError extends NlwasmError {
  override readonly name: string = "UnansweredError";
  declare readonly code: "TIMEOUT" | "ABORTED" | "CLOSED" | "LOST";
  /** Whether the request certainly had no effect, or may have had one. Only a transaction gives `"rolled-back"`. */
  readonly outcome: "not-sent" | "unknown" | "rolled-back";
  /** From a batch that had begun: the outcomes of its first items, which are known. */
  declare readonly applied?: { readonly succeeded: number; readonly failures: readonly BatchFailure[] };

  constructor(
    code: UnansweredError["code"],
    message: string,
    outcome: UnansweredError["outcome"],
    options?: ErrorOptions,
  ) {
    super(code, message, options);
    this.outcome = outcome;
  }
}

/** A change of several messages failed midway; `cause` says why. */
export class PartialError<Applied = unknown> extends NlwasmError {
  override readonly name: string = "PartialError";
  /** What had been done by then. Each method that throws this says in which form. */
  readonly applied: Applied;

  constructor(message: string, applied: Applied, cause: unknown) {
    super("PARTIAL", message, { cause });
    this.applied = applied;
  }
}

/** Undoing a transaction failed. `cause` is the error that made the undo necessary. */
export class RollbackError extends NlwasmError {
  override readonly name: string = "RollbackError";
  /** The steps that are still needed to finish the undo, each with the error that stopped it. */
  readonly remaining: readonly {
    readonly action: "add" | "set" | "delete";
    readonly kind: string;
    readonly object: object;
    readonly error: unknown;
  }[];

  constructor(message: string, remaining: RollbackError["remaining"], cause: unknown) {
    super("ROLLBACK", message, { cause });
    this.remaining = remaining;
  }
}

/** The table changed under a streamed dump, or under every attempt at a whole one. */
export class DumpInterruptedError extends NlwasmError {
  override readonly name: string = "DumpInterruptedError";
  readonly #objects: readonly unknown[] | undefined;

  constructor(message: string, objects?: readonly unknown[]) {
    super("DUMP_INTERRUPTED", message);
    this.#objects = objects;
  }

  /** From `toArray`: what its last attempt listed, in which some may be missing or repeated. No log shows them. */
  get objects(): readonly unknown[] | undefined {
    return this.#objects;
  }
}

/** Bytes that are not well-formed netlink. */
export class DecodeError extends NlwasmError {
  override readonly name: string = "DecodeError";
  /** Where the fault is, from the start of the datagram. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super("DECODE", message);
    this.offset = offset;
  }
}

/** A place in a spec. Lines and columns count from 1, and are 0 where the file as a whole is meant. */
export interface SpecPosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A spec that cannot be used. */
export class SpecError extends NlwasmError implements SpecPosition {
  override readonly name: string = "SpecError";
  readonly file: string;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, { file, line, column }: SpecPosition, options?: ErrorOptions) {
    super("SPEC", `${file}${line > 0 ? `:${line}:${column}` : ""}: ${reason}`, options);
    this.file = file;
    this.line = line;
    this.column = column;
  }
}

/** A line of a WireGuard configuration file that cannot be used. The message never repeats the line. */
export class ConfigError extends NlwasmError {
  override readonly name: string = "ConfigError";
  /** The file's name, or undefined if the caller gave none. */
  readonly file: string | undefined;
  /** The number of the line, counted from 1. */
  readonly line: number;

  constructor(reason: string, file: string | undefined, line: number) {
    super("CONFIG", `${file === undefined ? "line " : `${escapeControls(file)}:`}${line}: ${reason}`);
    this.file = file;
    this.line = line;
  }
}

/** The manager of a guarded view did not allow an access. */
export class PermissionError extends NlwasmError {
  override readonly name: string = "PermissionError";
  /** What was asked for, such as `obj:modify`. */
  readonly tag: string;

  constructor(message: string, tag: string) {
    super("PERMISSION", message);
    this.tag = tag;
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
