// The ruleset of one namespace. Every read is of one generation, and every commit is made against the one that was read.

import type { Types } from "../../../specs/generated/nftables.ts";
import { type Advice, refusal } from "../../base/errno.ts";
import {
  BatchError,
  DumpInterruptedError,
  NetlinkError,
  NlwasmError,
  PolicyError,
  UnansweredError,
} from "../../base/errors.ts";
import { Turns } from "../../base/turns.ts";
import { escapeControls } from "../../base/wording.ts";
import { runBatch } from "../../socket/batch.ts";
import type { Call } from "../../socket/call.ts";
import type { FamilyClient } from "../common/family-client.ts";
import { isRefusal } from "../common/refusals.ts";
import { markUncommitted } from "./uncommitted.ts";
import { type Message, Transaction } from "./wire/messages.ts";
import { HEX_KEYS } from "./wire/plain.ts";

export type Client = FamilyClient<Types>;

const SUBSYSTEM = 10;
const MOST_ATTEMPTS = 30;
const LONGEST_BACK_OFF_MS = 100;

const ADVICE: Advice = {
  ENOENT: "it names something that is not there, or this kernel lacks that feature",
  EOPNOTSUPP: "this kernel lacks it, or it cannot run from this chain's hook or in this family",
  EMLINK: "the jumps make a loop, or are deeper than 16",
  ENFILE: "the set is full",
  EPERM: "this needs CAP_NET_ADMIN, and a table that no other program owns",
  EBUSY: "something still refers to it",
  ERESTART: `other programs changed the ruleset during each of ${MOST_ATTEMPTS} attempts`,
  EMSGSIZE: "a transaction cannot be split, and without root in the first namespace net.core.wmem_max limits it",
};

/** The batch's first fault, at its place in the user's table. Later ones may only follow from it. */
function explain(call: Call, { messages, subjects }: Transaction, error: unknown): unknown {
  if (!(error instanceof BatchError)) return error;
  const first = error.failures.find(({ error }) => error.code !== "ROLLED_BACK" && !(error instanceof UnansweredError));
  const { index, error: cause } = first ?? error.failures[0]!;
  if (!(cause instanceof NetlinkError)) return cause;
  const { errno, operation, kernelMessage } = cause;
  const attribute = messages[index - 1]?.place(cause.attribute) || undefined;
  const subject = index > messages.length ? undefined : subjects.findLast(([first]) => first < index)?.[1];
  return refusal(subject ? `${call.attempt}, ${subject}` : call.attempt, {
    errno,
    operation,
    kernelMessage,
    attribute,
    explanation: kernelMessage,
    advice: ADVICE,
  });
}

export class Ruleset {
  readonly client: Client;
  /** A handle's own changes would otherwise make each other start again. */
  readonly #turns = new Turns();

  constructor(client: Client) {
    this.client = client;
  }

  async generation(call: Call): Promise<number> {
    const advice = { EPERM: "even reading needs CAP_NET_ADMIN", EINVAL: "this kernel may lack nftables" };
    return (await this.client.get(call, "getgen", {}, advice)).id!;
  }

  /** Runs `attempt` again while another program's commit makes it give undefined. */
  async #retry<T>(call: Call, attempt: (generation: number) => Promise<{ result: T } | undefined>): Promise<T> {
    for (let count = 1; count <= MOST_ATTEMPTS; count++) {
      const generation = await this.generation(call);
      const ended = await attempt(generation).catch(async (error) => {
        // What has just been deleted, or was read in part, is refused in many ways.
        const mayBeOvertaken = error instanceof NlwasmError && !(error instanceof UnansweredError);
        if (!mayBeOvertaken || await this.generation(call) === generation) throw error;
      });
      if (ended) return ended.result;
      const pauseMs = Math.random() * Math.min(2 ** count / 2, LONGEST_BACK_OFF_MS);
      await call.deadline.race(new Promise((resolve) => setTimeout(resolve, pauseMs)));
    }
    throw new DumpInterruptedError(`${call.attempt}: ${ADVICE.ERESTART}, and nothing was changed`);
  }

  /** Gives what `read` does, from a run during which nothing was committed. */
  read<T>(call: Call, read: () => Promise<T>): Promise<T> {
    return this.change(call, read);
  }

  /** `prepare` reads, and adds to the transaction. It runs again if another program has committed meanwhile. */
  async change<T>(call: Call, prepare: (transaction: Transaction) => Promise<T>): Promise<T> {
    let mayHaveCommitted = false;
    const attempt = async (generation: number) => {
      const transaction = new Transaction();
      const result = await prepare(transaction);
      if (transaction.messages.length === 0) return await this.generation(call) === generation ? { result } : undefined;
      const isTaken = await this.#commit(call, transaction, generation).catch((error) => {
        mayHaveCommitted ||= !(error instanceof NetlinkError || error instanceof PolicyError);
        throw error;
      });
      return isTaken ? { result } : undefined;
    };
    try {
      return await this.#turns.take(() => this.#retry(call, attempt), call.deadline);
    } catch (error) {
      if (!mayHaveCommitted) markUncommitted(error);
      throw error;
    }
  }

  /** Gives false if the generation has passed. */
  async #commit(call: Call, transaction: Transaction, genid: number): Promise<boolean> {
    const { deadline } = call;
    const { outcome } = deadline;
    const frame = (op: string, request?: object): Message => ({
      op,
      request: { resId: SUBSYSTEM, ...request },
      place: () => "",
    });
    let current: Message | undefined;
    const read = (message: Message) => ({
      op: (current = message).op,
      request: message.request,
      options: message.options,
    });
    try {
      await runBatch(
        this.client.binding,
        [frame("batch-begin", { genid }), ...transaction.messages, frame("batch-end")],
        { read, hexKeys: HEX_KEYS },
        deadline,
        true,
      );
      return true;
    } catch (error) {
      if (error instanceof PolicyError) {
        const attribute = current!.place(error.attribute);
        throw new PolicyError(
          escapeControls(`${call.attempt}: ${attribute} cannot be sent: ${error.message.replace(/^item \d+: /, "")}`),
          attribute,
        );
      }
      const explained = explain(call, transaction, error);
      if (explained instanceof NetlinkError) deadline.outcome = outcome;
      if (isRefusal(explained, "ERESTART")) return false;
      throw explained;
    }
  }
}
