// `ct.flows`.

import type { Advice } from "../../base/errno.ts";
import { BatchError } from "../../base/errors.ts";
import { check, refuse, u32 } from "../../base/input.ts";
import { runBatch } from "../../socket/batch.ts";
import type { Call } from "../../socket/call.ts";
import type { Listing } from "../../socket/listing.ts";
import { CALL_RULES, type CallOptions } from "../../socket/options.ts";
import { reword } from "../common/family-client.ts";
import { ignoreErrno, isRefusal } from "../common/refusals.ts";
import type { Items } from "../common/runs.ts";
import type { ConntrackContext } from "./context.ts";
import { parseFilter } from "./filter.ts";
import { describeTarget, parseKey, requestFor, type Target } from "./key.ts";
import { listFlows } from "./list.ts";
import type { Flow, FlowFilter, FlowKey } from "./types.ts";

/** The options of `mark`. */
export interface MarkOptions extends CallOptions {
  /** The bits to set or clear; the others stay. All of them if left out. */
  readonly mask?: number | undefined;
}

/** The connections that the kernel tracks. */
export interface Flows {
  /** The flows that fit the filter. One that begins or ends meanwhile may be left out. */
  list(filter?: FlowFilter, options?: CallOptions): Listing<Flow>;
  /** Reads one flow. Rejects with `ENOENT` if there is none. */
  get(flow: FlowKey, options?: CallOptions): Promise<Flow>;
  /** Makes the kernel forget one flow, and its translation. Rejects with `ENOENT` if there is none. */
  delete(flow: FlowKey, options?: CallOptions): Promise<void>;
  /**
   * Deletes each flow as `delete` does, many to a system call. It also takes what `list` returns. Flows end by
   * themselves, so one that is not there counts as `absent`. Any other failure gives a `BatchError`, after all are tried.
   */
  deleteMany(
    flows: Iterable<FlowKey> | AsyncIterable<FlowKey>,
    options?: CallOptions,
  ): Promise<{ readonly succeeded: number; readonly absent: number }>;
  /** Sets a flow's mark, which firewall rules match as `ctMark`. Rejects with `ENOENT` if there is no such flow. */
  mark(flow: FlowKey, mark: number, options?: MarkOptions): Promise<void>;
}

const MARK_RULES = { mask: u32, ...CALL_RULES };
const ADVICE: Advice = {
  ENOENT: "there is no such flow; it may have ended, or be in another zone",
  EINVAL: "the protocol may need ports, or the ICMP type may be one that starts no flow",
  EBUSY: "this kernel cannot delete a flow while it is offloaded",
};

export async function getFlow({ flowClient }: ConntrackContext, call: Call, target: Target): Promise<Flow> {
  const flow = await flowClient.get(call, "get", requestFor(target), ADVICE) as unknown as Flow;
  // The kernel compares the id only in a deletion.
  if (target.id !== undefined && flow.id !== target.id) throw call.refusal("get", "ENOENT", undefined, ADVICE);
  return flow;
}

/** A kernel that was built without marks accepts one all the same, and then reports none. */
async function requireMarks({ client }: ConntrackContext, call: Call, target: Target): Promise<void> {
  const flow = await ignoreErrno("ENOENT", client.get(call, "get", requestFor(target)));
  if (flow && flow.mark === undefined) throw call.refusal("new", "EOPNOTSUPP", "this kernel's flows have no marks");
}

async function deleteFlows({ client }: ConntrackContext, call: Call, keys: Items): ReturnType<Flows["deleteMany"]> {
  try {
    const { succeeded } = await runBatch<unknown, Target>(client.binding, keys, {
      read(key) {
        const target = check("deleting a flow", key, parseKey);
        return { op: "delete", request: requestFor(target), subject: target };
      },
      explain: (target, error) => reword(error, `deleting ${describeTarget(target)}`, ADVICE),
    }, call.deadline);
    return { succeeded, absent: 0 };
  } catch (error) {
    if (!(error instanceof BatchError)) throw error;
    const failures = error.failures.filter((failure) => !isRefusal(failure.error, "ENOENT"));
    if (failures.length > 0) throw new BatchError(failures, error.succeeded);
    return { succeeded: error.succeeded, absent: error.failures.length };
  }
}

export function flowsOn(context: ConntrackContext): Flows {
  const { connection, client } = context;
  const begin = (verb: string, key: unknown, options?: CallOptions, rules = CALL_RULES): [Call, Target] => {
    const call = connection.call(`${verb} a flow`, options, rules);
    const target = call.check(() => parseKey(key));
    return [call.about(`${verb} ${describeTarget(target)}`), target];
  };
  return {
    list: (filter = {}, options) =>
      connection.listing(
        "listing flows",
        options,
        (call) => listFlows(context, call, call.check(() => parseFilter(filter))),
      ),
    async get(key, options) {
      const flow = await getFlow(context, ...begin("reading", key, options));
      context.checkCounters([flow]);
      return flow;
    },
    async delete(key, options) {
      const [call, target] = begin("deleting", key, options);
      await client.do(call, "delete", requestFor(target), undefined, ADVICE);
    },
    deleteMany: async (keys, options) => await deleteFlows(context, connection.call("deleting flows", options), keys),
    async mark(key, given, options) {
      const [call, target] = begin("marking", key, options, MARK_RULES);
      const mark = call.check(() => u32(given), "mark");
      const markMask = options?.mask;
      // The kernel would flip such bits.
      if (markMask !== undefined && mark & ~markMask) call.check(() => refuse("mark", "has bits outside its mask"));
      if (target.id !== undefined) await getFlow(context, call, target);
      await client.do(call, "new", { ...requestFor(target), mark, markMask }, undefined, ADVICE);
      if (mark !== 0) await requireMarks(context, call, target);
    },
  };
}
