// Linux 6.12's dump leaves out an IPv6 route without a gateway that sits between two hops of a multipath route.

import { openState } from "nlwasm/state";
import { ip, ipBatch } from "./kernel.ts";
import { addSource, assertFollows, setSysctl } from "./mirror.ts";

const TO = "fd99::/64";
const HIDING = [`route add ${TO} via fd00:1::2`, `route append ${TO} dev a3`, `route append ${TO} via fd00:2::2`];
const CHANGES = [
  `route del ${TO} via fd00:2::2`,
  `route del ${TO} nexthop via fd00:1::2 nexthop via fd00:2::2`,
  `route del ${TO}`,
  `route del ${TO} dev a3`,
  `route replace ${TO} via fd00:1::3`,
  `route replace ${TO} nexthop via fd00:1::3 nexthop via fd00:2::3`,
  `route replace ${TO} dev a1`,
  "link set a2 down",
  "link del a2",
  "link del a3",
];

/** One mirror sees the route get hidden, and the other never sees it. */
export async function assertFollowsHiddenRoute() {
  for (const change of CHANGES) {
    const early = addSource("hidden");
    setSysctl("hidden", "ipv6/route/skip_notify_on_dev_down", 1);
    await using first = await openState({ sources: [early] });
    ipBatch(HIDING, "-n", "hidden");
    await assertFollows(first, "hidden", "hiding", ["routes"]);
    await using second = await openState({ sources: [early] });
    ip(`-n hidden ${change}`);
    for (const state of [first, second]) await assertFollows(state, "hidden", change, ["routes"]);
    ip("netns del hidden");
  }
}
