// The mirror on Linux 6.12.

import { openState } from "nlwasm/state";
import { randomCommands, runCommands } from "../support/churn.ts";
import { assert, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { addSource, assertFollows, setSysctl } from "../support/mirror.ts";

test.after.each(() => ip("-all netns delete"));

const TO = "fd99::/64";
/** A dump leaves out the route without a gateway, as it sits between two hops of a multipath route. */
const HIDING = [`route add ${TO} via fd00:1::2`, `route append ${TO} dev a3`, `route append ${TO} via fd00:2::2`];
const REVEALING = [
  `route del ${TO}`,
  `route del ${TO} via fd00:2::2`,
  `route replace ${TO} nexthop via fd00:1::3 nexthop via fd00:2::3`,
  "link del a2",
];

test("an IPv6 route between two hops of another is held whenever ip shows it", async () => {
  const source = addSource("red", { kinds: ["routes"] });
  setSysctl("red", "ipv6/route/skip_notify_on_dev_down", 1);
  await using state = await openState({ sources: [source] });
  const isShown = () => ip(`-n red -6 route show ${TO}`).includes("dev a3");
  for (const change of REVEALING) {
    ipBatch(HIDING, "-n", "red");
    assert.ok(!isShown());
    await assertFollows(state, "red", "hiding", ["routes"]);
    ip(`-n red ${change}`);
    await assertFollows(state, "red", change, ["routes"]);
    assert.ok(isShown() || change.includes("replace"), change);
    while (ip(`-n red -6 route show ${TO}`)) ip(`-n red route del ${TO}`);
  }
});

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
  for (let seed = 0; seed < 2; seed++) {
    runCommands("red", randomCommands(seed, 40));
    await assertFollows(state, "red", `seed ${seed}`);
  }
});

test.run();
