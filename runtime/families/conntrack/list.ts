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

/** The size of a table by the low bits of ids, in which few of one page's flows collide. */
const ID_SLOTS = 0x4000;

function isSameFlow(one: Flow, other: Flow): boolean {
  return one.id === other.id && one.ipProtocol === other.ipProtocol && one.zone === other.zone &&
    isSame(one.original, other.original);
}

/**
 * If the flow at which a datagram ended goes away, the kernel begins the next one with that flow's whole bucket, and
 * does not say so. A bucket is shorter than a page, so a repeat's twin is in the page before.
 */
class RepeatFilter {
  #previous: readonly Flow[] = [];
  /** Which slots the ids of the previous page have. It spares nearly every flow the search. */
  readonly #isTaken = new Uint8Array(ID_SLOTS);

  readonly #isRepeat = (flow: Flow): boolean =>
    this.#isTaken[flow.id & (ID_SLOTS - 1)] === 1 && this.#previous.some((other) => isSameFlow(flow, other));

  withoutRepeats(page: Flow[]): Flow[] {
    const fresh = page.filter((flow) => !this.#isRepeat(flow));
    this.#isTaken.fill(0);
    for (const { id } of this.#previous = page) this.#isTaken[id & (ID_SLOTS - 1)] = 1;
    return fresh;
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
    const repeats = new RepeatFilter();
    for await (const page of dump(context, call, wish, family)) {
      const fresh = repeats.withoutRepeats(page);
      const flows = isWanted ? fresh.filter(isWanted) : fresh;
      context.checkCounters(flows);
      if (flows.length > 0) yield flows;
    }
  }
}
