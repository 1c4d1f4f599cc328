import { assertRestores } from "../release/snapshots.ts";
import { test } from "../support/harness.ts";

test("the release's snapshot of bonds, tunnels, VLANs, WireGuard and queues is restored", async () => {
  await assertRestores("snapshot-guest.json");
});

test.run();
