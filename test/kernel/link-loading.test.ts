// The rare kinds of link cost a short script nothing. This file must not import what loads them, such as nlwasm/state.

import { openRoute } from "nlwasm/route";
import { LINK_KINDS } from "../../runtime/families/route/link/kinds/lookup.ts";
import { assert, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";

test("getting a usual link does not load the rare kinds, and naming one of them does", async () => {
  ipBatch(["link add v0 type veth peer name v1", "link add b0 type bridge"]);
  await using net = await openRoute();
  for (const name of ["lo", "v0", "b0"]) assert.equal((await net.links.get(name)).name, name);
  assert.equal(LINK_KINDS.has("macsec"), false);
  await assert.rejects(net.links.add({ name: "m0", kind: "macsec" }), { code: "POLICY" });
  assert.equal(LINK_KINDS.has("macsec"), true);
});

test.run();
