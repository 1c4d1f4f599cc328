// Lists flows, in constant memory.

import type { FlowRequest } from "../../../specs/generated/conntrack.ts";
import { isSame } from "../../base/equality.ts";
import type { IpFamily } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import { reword } from "../common/family-client.ts";
import { isRefusal } from "../common/refusals.ts";
import { type ConntrackContext, IF_UNSUPPORTED } from "./context.ts";
import { familiesToDump, filteredRequest, flowTest, plainRequest, type Wish } from "./filter.ts";
import type { Flow } from "./types.ts";

type Pages = AsyncGenerator<Flow[], void>;

/** The kernel refuses a new flow rather than let a bucket of its hash table grow longer. */
const LONGEST_BUCKET = 80;

function isSameFlow(one: Flow, other: Flow | undefined): boolean {
  return other !== undefined && one.ipProtocol === other.ipProtocol && one.zone === other.zone &&
    isSame(one.original, other.original);
}

/**
 * If the flow at which a datagram ended goes away, the kernel begins the next one with that flow's whole bucket, and
 * does not say so. A repeat is therefore near the start of a page, and its twin near the end of the page before.
 */
async function* withoutRepeats(pages: Pages): Pages {
  const recent = new Map<number, Flow>();
  for await (const page of pages) {
    // As a signed integer, which engines hash with no allocation.
    const fresh = page.filter((flow, at) => at >= LONGEST_BUCKET || !isSameFlow(flow, recent.get(flow.id | 0)));
    recent.clear();
    for (const flow of page.slice(-LONGEST_BUCKET)) recent.set(flow.id | 0, flow);
    yield fresh;
  }
}

async function* dump({ flowClient }: ConntrackContext, call: Call, wish: Wish, family: IpFamily | undefined): Pages {
  const pages = (request: FlowRequest) => flowClient.pages(call, "get", request) as unknown as Pages;
  try {
    try {
      yield* pages(filteredRequest(wish, family));
    } catch (error) {
      // A kernel that was built without marks or zones refuses to filter by them, before it lists anything.
      if (!isRefusal(error, "EOPNOTSUPP")) throw error;
      yield* pages(plainRequest(family));
    }
  } catch (error) {
    throw reword(error, call.attempt, IF_UNSUPPORTED);
  }
}

export async function* listFlows(context: ConntrackContext, call: Call, wish: Wish): Pages {
  for (const family of familiesToDump(wish)) {
    const isWanted = flowTest(family ? { ...wish, family } : wish);
    for await (const page of withoutRepeats(dump(context, call, wish, family))) {
      const flows = isWanted ? page.filter(isWanted) : page;
      context.checkCounters(flows);
      if (flows.length > 0) yield flows;
    }
  }
}
