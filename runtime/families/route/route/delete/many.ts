// Deletes many routes: one dump finds them all, and those that have no sibling go out in a batch.

import rtRoute from "../../../../../specs/generated/rt-route.ts";
import { pauseIfDue } from "../../../../base/pause.ts";
import { BatchError, type BatchFailure, NlwasmError, UnansweredError } from "../../../../base/errors.ts";
import { inOrder, requireIterable, runBatch, stoppedBatch } from "../../../../socket/batch.ts";
import { Call } from "../../../../socket/call.ts";
import { reword } from "../../../common/family-client.ts";
import { type Items, runsOf } from "../../../common/runs.ts";
import type { RouteContext } from "../../context.ts";
import { deleteRequest, RouteRemover } from "./one.ts";
import type { WantedRoute } from "../fields.ts";
import { RouteInput } from "../requests.ts";
import { Survey, type Target } from "./survey.ts";
import { routeRequest } from "../write.ts";

/** Fewer are cheaper one by one than with a dump of what may be a full table. */
const LEAST_FOR_A_DUMP = 64;

type Numbered<T = WantedRoute> = readonly [index: number, route: T];

/** A batch has no echo, so its requests must fit no other route, even if their own has just gone. */
function canBatch({ route, others }: Target): boolean {
  return route.metric === 0 ? others.length === 0 : others.every(({ metric }) => metric !== route.metric);
}

class Deletion {
  readonly failures: BatchFailure[] = [];
  succeeded = 0;
  readonly #context: RouteContext;
  readonly #call: Call;
  readonly #remover: RouteRemover;
  #count = 0;

  constructor(context: RouteContext, call: Call) {
    this.#context = context;
    this.#call = call;
    this.#remover = new RouteRemover(context, call);
  }

  async deleteRun(items: readonly unknown[]): Promise<void> {
    const input = new RouteInput(this.#context, "deleting", this.#call);
    const wanted: Numbered[] = [];
    for (const item of items) {
      const index = this.#count++;
      try {
        const route = input.resolve(item);
        wanted.push([index, route instanceof Promise ? await route : route]);
      } catch (error) {
        this.#fail(index, error);
      }
      const pause = pauseIfDue();
      if (pause) await pause;
    }
    let left = wanted.length < LEAST_FOR_A_DUMP ? await this.#deleteCheapOnes(wanted) : wanted;
    for (const survey of [Survey.ofProtocols, Survey.of]) {
      if (left.length === 0) return;
      left = await this.#deleteSurveyed(
        left,
        (await survey(this.#context, left.map(([, route]) => route), this.#call))!,
        input,
      );
    }
  }

  #fail(index: number, error: unknown): void {
    if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
    this.failures.push({ index, error });
  }

  /** Resolves to the routes that must be looked for in a large table. */
  async #deleteCheapOnes(wanted: readonly Numbered[]): Promise<Numbered[]> {
    const left: Numbered[] = [];
    for (const [index, description] of wanted) {
      try {
        const route = await this.#remover.deleteIfCheap(description);
        if (route) left.push([index, route]);
        else this.succeeded++;
      } catch (error) {
        this.#fail(index, error);
      }
    }
    return left;
  }

  /** Resolves to the routes of which the survey shows too little. */
  async #deleteSurveyed(wanted: readonly Numbered[], survey: Survey, input: RouteInput): Promise<Numbered[]> {
    const [left, alone]: [Numbered[], Numbered<Target>[]] = [[], []];
    // A hidden route waits, as the siblings that hide it may be deleted too.
    for (let waiting = wanted, mayWait = true; waiting.length > 0;) {
      const hidden: Numbered[] = [];
      for (const item of waiting) {
        const [index, description] = item;
        try {
          const target = survey.find(description);
          if (!target) left.push(item);
          else if (mayWait && target.shadows.length > 0) hidden.push(item);
          else {
            if (canBatch(target)) alone.push([index, target]);
            else await this.#remover.remove(target.route, target.others, target).then(() => this.succeeded++);
            survey.forget(target);
          }
        } catch (error) {
          this.#fail(index, error);
        }
        const pause = pauseIfDue();
        if (pause) await pause;
      }
      mayWait = hidden.length < waiting.length;
      waiting = hidden;
    }
    await this.#deleteInBatch(alone, input);
    return left;
  }

  async #deleteInBatch(alone: readonly Numbered<Target>[], input: RouteInput): Promise<void> {
    const record = ({ succeeded, failures = [] }: { succeeded: number; failures?: readonly BatchFailure[] }) => {
      this.succeeded += succeeded;
      for (const { index, error } of failures) this.failures.push({ index: alone[index]![0], error });
    };
    try {
      record(
        await runBatch(this.#context.client(rtRoute).binding, alone, {
          read: ([, { route, isAlone }]) => ({
            op: "delroute",
            request: route.nexthopId || route.nexthops || route.family === "ipv6"
              ? deleteRequest(route, isAlone)
              : routeRequest(route),
            subject: route,
          }),
          explain: (route: WantedRoute, error) => reword(error, input.attempt(route)),
        }, this.#call.deadline),
      );
    } catch (error) {
      if (error instanceof BatchError) return record(error);
      if (error instanceof UnansweredError && error.applied) record(error.applied);
      throw error;
    }
  }
}

export async function deleteRoutes(context: RouteContext, source: Items, call: Call): Promise<number> {
  requireIterable(source);
  const deletion = new Deletion(context, call);
  try {
    for await (const run of runsOf(source, call.deadline)) await deletion.deleteRun(run);
  } catch (cause) {
    throw deletion.succeeded + deletion.failures.length === 0 ? cause : stoppedBatch(call.deadline, deletion, cause);
  }
  if (deletion.failures.length > 0) throw new BatchError(inOrder(deletion.failures), deletion.succeeded);
  return deletion.succeeded;
}
