// Asking the managers.

import { PermissionError, PolicyError } from "../../base/errors.ts";
import { callback, checkOptions, type Open } from "../../base/input.ts";
import { escapeControls } from "../../base/wording.ts";
import type { Kind } from "../types.ts";
import { withoutKeys } from "./copies.ts";

export type Tag = "obj:list" | "obj:read" | "obj:modify";

/** More may be added, so a manager should deny what it does not know. */
export type AccessKind = Open<
  | Kind
  | "qdiscs"
  | "classes"
  | "filters"
  | "wireguard"
  | "flows"
  | "sysctl"
  | "ethtool"
  | "radios"
  | "wifi"
  | "country"
  | "sar"
  | "secrets"
  | "sources"
  | "snapshot"
  | "state"
>;

/** What a manager is asked about: a frozen copy that holds no private or preshared key. */
export interface Access {
  readonly kind: AccessKind;
  /** The name of the method that was called. */
  readonly operation: string;
  /** The name of the source. It is absent where the call names none. */
  readonly source?: string | undefined;
  /** The object's fields. They are absent in the first question of a call, which is about the kind as a whole. */
  readonly fields?: Readonly<Record<string, unknown>> | undefined;
  /** What `set` or `sync` would make of the object. */
  readonly change?: Readonly<Record<string, unknown>> | undefined;
  /** In a step that changes an object of a link: that link, however the caller named it. */
  readonly link?: Readonly<Record<string, unknown>> | undefined;
}

export interface Manager {
  /** Decides on one access. Only `true` allows it. */
  check(object: Access, tag: Tag): boolean;
}

/** One answer of a manager. */
export interface AuditEntry {
  readonly time: Date;
  readonly object: Access;
  readonly tag: Tag;
  readonly allowed: boolean;
}

export interface GuardOptions {
  /** Called with each answer before it takes effect. If it throws, the access fails with that error. */
  readonly audit?: ((entry: AuditEntry) => void) | undefined;
}

/** The error for a denied access. It leaves out the object's fields, which the caller may not be allowed to see. */
export function denial(
  { kind, operation }: Pick<Access, "kind" | "operation">,
  tag: Tag,
  reason = "",
): PermissionError {
  return new PermissionError(`${kind}.${escapeControls(operation)}: ${tag} is denied${reason && `: ${reason}`}`, tag);
}

/** An `Access` before it is copied. */
export type Question = Omit<Access, "fields" | "change" | "link"> & {
  readonly fields?: unknown;
  readonly change?: unknown;
  readonly link?: unknown;
};

/** A view's manager, behind those of the views that it was made from. */
export class Gate {
  readonly #manager: Manager;
  readonly #audit: GuardOptions["audit"];
  readonly #outer: Gate | undefined;

  constructor(manager: Manager, options: GuardOptions = {}, outer?: Gate) {
    if (typeof manager?.check !== "function") throw new PolicyError("a manager must have a method check", "check");
    checkOptions(options, { audit: callback });
    this.#manager = manager;
    this.#audit = options.audit;
    this.#outer = outer;
  }

  /** An answer that is not a boolean throws, so that a broken manager does not pass for an empty table. */
  allows(question: Question, tag: Tag): boolean {
    return this.#ask(withoutKeys(question) as Access, tag);
  }

  demand(question: Question, tag: Tag): void {
    if (!this.allows(question, tag)) throw denial(question, tag);
  }

  #ask(object: Access, tag: Tag): boolean {
    if (this.#outer && !this.#outer.#ask(object, tag)) return false;
    const audit = this.#audit;
    let answer: unknown;
    try {
      answer = this.#manager.check(object, tag);
      if (typeof answer === "boolean") return answer;
      // Nobody else will handle its rejection.
      if (answer instanceof Promise) answer.catch(() => {});
      throw denial(object, tag, "the manager must answer true or false, and at once");
    } finally {
      audit?.({ time: new Date(), object, tag, allowed: answer === true });
    }
  }
}
