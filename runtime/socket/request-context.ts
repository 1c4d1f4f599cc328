import type { Builders } from "../codec/builders.ts";
import { locateAttribute, type Notation } from "../codec/encode.ts";
import type { Ack } from "../codec/reader.ts";
import type { Operation, Schema } from "../codec/schema.ts";
import type { NetlinkError } from "../base/errors.ts";
import { escapeControls } from "../base/wording.ts";
import { refusal } from "../base/errno.ts";
import type { Multiplexer } from "./multiplexer.ts";
import type { Warning } from "./options.ts";

/** What a request needs to know about its handle. */
export interface RequestContext {
  readonly schema: Schema;
  readonly familyId: number;
  readonly notation: Notation;
  /** Set where only part of each reply is wanted. */
  readonly builders?: Builders;
  /** Carries every request but dumps, and lasts as long as the handle, as the kernel ties some things to a socket. */
  readonly multiplexer: Multiplexer;
  readonly timeoutMs: number | undefined;
  readonly onWarning: ((warning: Warning) => void) | undefined;
}

/** Gives the error that the ack stands for, if any, and passes a warning on. */
export function judgeAck(
  context: RequestContext,
  operation: Operation,
  request: Uint8Array,
  ack: Ack,
): NetlinkError | undefined {
  const { errno, text: kernelMessage } = ack;
  if (errno === 0 && kernelMessage === undefined) return undefined;
  const attempt = `${context.schema.name} ${operation.name}`;
  const attribute = locateAttribute(context.schema, operation, request, context.notation, ack);
  if (errno !== 0) {
    const explanation = kernelMessage ?? (ack.missing ? "a required attribute is missing" : undefined);
    return refusal(attempt, { errno, operation: operation.name, kernelMessage, explanation, attribute });
  }
  const message = escapeControls(`${attempt}: ${kernelMessage}`);
  context.onWarning?.({ message, operation: operation.name, kernelMessage: kernelMessage!, attribute });
  return undefined;
}
