// A fixed sample of the set-ups, which must all come back the same. `npm run conformance` tries every one.
// Slow: a whole run gives it one runtime.

import { spawnSync } from "node:child_process";
import { assert, IS_DENO, ROOT, test } from "../support/harness.ts";

/** Most of these need only a plain kernel, and so cost little. The last line of a list needs the guest. */
const SAMPLE = {
  route: [
    ...["common-1", "common-3", "veth-2", "bridge-8", "macvlan-2", "vxlan-1", "tun-2", "address-6", "address-10"],
    ...["ipv4-1", "ipv6-1", "nexthop-1", "rule-10", "neighbour-1", "fdb-1"],
    ...["macsec-1"],
  ],
  deployed: ["docker-bridge", "flannel-vxlan", "two-providers", "unnumbered-bgp"],
  tc: [
    ...["0904", "6430", "a519"],
    ...["1212", "e89a", "319a", "2b11"],
  ],
};

test("the sample comes back the same by add, undo and restore", () => {
  const runtime = IS_DENO ? "deno" : "bun";
  const only = `^(${Object.values(SAMPLE).flat().join("|")})$`;
  const args = [`${ROOT}test/conformance/run.js`, `--${runtime}`, "--verbose", "--only", only];
  const { status, stdout, stderr } = spawnSync("node", args, { encoding: "utf8" });
  assert.equal(status, 0, stdout.replace(/^SAME .*\n/gm, "") + stderr);
  for (const [suite, ids] of Object.entries(SAMPLE)) {
    const isSame = (id) => stdout.split(`SAME ${suite} ${id} (`).length - 1 === 3;
    assert.deepEqual(ids.filter((id) => !isSame(id)), [], stdout);
  }
});

test.run();
