// The mirror on Linux 6.12.

import { openState } from "nlwasm/state";
import { randomCommands, runCommands } from "../support/churn.ts";
import { test } from "../support/harness.ts";
import { assertFollowsHiddenRoute } from "../support/hidden-route.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { addSource, assertFollows } from "../support/mirror.ts";

test.after.each(() => ip("-all netns delete"));

test("an IPv6 route between two hops of another is held whenever ip shows it", assertFollowsHiddenRoute);

test("routes are followed as their link joins and leaves a VRF", async () => {
  await using state = await openState({ sources: [addSource("red")] });
  for (const change of ["master blue", "nomaster"]) {
    runCommands("red", ["link add blue up type vrf table 9"]);
    ipBatch(
      ["route replace 172.16.0.0/24 dev a1", "route replace fd99::/64 dev a1", `link set a1 ${change}`],
      "-n",
      "red",
    );
    await assertFollows(state, "red", change);
  }
});

test("the mirror equals ip after random commands", async () => {
  await using state = await openState({ sources: [addSource("red")] });
  for (let seed = 0; seed < 8; seed++) {
    runCommands("red", randomCommands(seed, 40));
    await assertFollows(state, "red", `seed ${seed}`);
  }
});

test.run();
