// Lists flows, in constant memory.

import type { FlowRequest } from "../../../specs/generated/conntrack.ts";
import { isSame } from "../../base/equality.ts";
import type { IpFamily } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import { reword } from "../common/family-client.ts";
import { isRefusal } from "../common/refusals.ts";
import { RepeatFilter } from "../common/repeats.ts";
import { type ConntrackContext, IF_UNSUPPORTED } from "./context.ts";
import { familiesToDump, filteredRequest, flowTest, plainRequest, type Wish } from "./filter.ts";
import type { Flow } from "./types.ts";

type Pages = AsyncGenerator<Flow[], void>;

function isSameFlow(one: Flow, other: Flow): boolean {
  return one.id === other.id && one.ipProtocol === other.ipProtocol && one.zone === other.zone &&
    isSame(one.original, other.original);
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
    const repeats = new RepeatFilter<Flow>(({ id }) => id, isSameFlow);
    for await (const page of dump(context, call, wish, family)) {
      const fresh = repeats.withoutRepeats(page);
      const flows = isWanted ? fresh.filter(isWanted) : fresh;
      context.checkCounters(flows);
      if (flows.length > 0) yield flows;
    }
  }
}
