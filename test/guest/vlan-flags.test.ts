// The flags of a VLAN link, which the kernel does not list when all are off.

import { openRoute } from "nlwasm/route";
import { assert, test } from "../support/harness.ts";
import { openLab } from "../support/state-lab.ts";

test("a VLAN whose flags are all off comes back so, by add and by an undo", async () => {
  await using lab = await openLab("ip link add vl link v0 type vlan id 100 reorder_hdr off");
  await using net = await openRoute({ netns: lab.netns });
  const flags = () => JSON.parse(lab.sh("ip -d -j link show vl"))[0].linkinfo.info_data.flags ?? [];
  const listed = await net.links.get("vl");
  assert.equal(listed.options.reorderHeaders, false);
  await net.links.delete(listed);
  await net.links.add(listed);
  assert.deepEqual(flags(), []);
  assert.equal((await lab.undo((tx) => tx.links.delete("vl"))).code, "UNCONFIRMED");
  assert.deepEqual(flags(), []);
});

test.run();
