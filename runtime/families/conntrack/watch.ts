// Flows as they begin, change and end.

import type { Flow as FlowMessage } from "../../../specs/generated/conntrack.ts";
import type { DecodeError } from "../../base/errors.ts";
import { Call } from "../../socket/call.ts";
import { groupIds } from "../../socket/connection.ts";
import { convertedEvents } from "../../socket/events.ts";
import type { SubscribeOptions } from "../../socket/options.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { watchedTypes } from "../common/watch-types.ts";
import { type ConntrackContext, COUNTING } from "./context.ts";
import { FLOW_FIELDS, isFlow } from "./fields.ts";
import { countFlows } from "./stats.ts";
import type { Flow, FlowStatus } from "./types.ts";

type FlowEventType = "new" | "update" | "delete";

/** What `watch` yields. Only a `delete` has counters and times, and an `update` has `state` only if that changed. */
export type FlowEvent<Type extends FlowEventType = FlowEventType> =
  | { type: Type; object: Omit<Flow, keyof FlowStatus> & Partial<FlowStatus>; namespaceId?: number }
  /** Events were lost. */
  | { type: "overrun"; cause?: DecodeError };

export type Watch = <const Type extends FlowEventType = FlowEventType>(
  types?: Type | readonly Type[],
  options?: SubscribeOptions,
) => Promise<Subscription<FlowEvent<Type>>>;

const ATTEMPT = "watching flows";
const GROUPS = { new: "new", update: "update", delete: "destroy" } as const;
const NLM_F_CREATE = 0x400;
const EVENTS = "net.netfilter.nf_conntrack_events";

/** The kernel decides at a flow's start whether it will ever send events. Its default, 2, means if anyone listens. */
async function warnOfGaps(context: ConntrackContext, call: Call, flowCount: number, hasEnds: boolean): Promise<void> {
  const host = context.connection.host(call.deadline);
  const read = async (name: string) =>
    host.readSysctl && await call.deadline.race(host.readSysctl(call.attempt, name).catch(() => undefined));
  const events = await read(EVENTS);
  if (events === "0") context.warn("watch", `new flows send no events, as the sysctl ${EVENTS} is 0`);
  if (events === "2" && flowCount > 0) {
    const gap = "flows that began while nobody watched send no events, not even at their end";
    context.warn("watch", `${gap}, as the sysctl ${EVENTS} is 2; with 1, all later flows do`);
  }
  if (hasEnds && await read(COUNTING) === "0") context.warnOfCounters("watch");
}

export function watchOn(context: ConntrackContext): Watch {
  const { binding } = context.client;
  const convert = (name: string, message: FlowMessage, flags: number) => {
    if ((name !== "new" && name !== "delete") || !isFlow(message)) return undefined;
    const object = FLOW_FIELDS.read(message);
    return { type: name === "new" && !(flags & NLM_F_CREATE) ? "update" : name, object };
  };
  return async (wanted, options) => {
    const types = watchedTypes(ATTEMPT, wanted, Object.keys(GROUPS) as FlowEventType[]);
    return await binding.connection.subscribe(
      ATTEMPT,
      groupIds(binding, types.map((type) => GROUPS[type])),
      () => convertedEvents(binding.schema, convert),
      options,
      async (_stream, deadline) => {
        const call = new Call(deadline);
        // Joining a group succeeds even in a kernel that cannot track flows.
        const [flowCount] = await countFlows(context, call);
        if (binding.onWarning) await warnOfGaps(context, call, flowCount, types.includes("delete"));
      },
    ) as never;
  };
}
