// Where the C library offers no other thread, as under musl, everything runs on this one.

import { openRoute } from "nlwasm/route";
import { theAdapter } from "../../adapters/index.ts";
import { assert, test } from "../support/harness.ts";
import { addUplink, hostAddress, ipJson } from "../support/kernel.ts";

test("slow requests, batches and long dumps work without POSIX AIO", async () => {
  const refused = [];
  theAdapter().bind = (_, name) => assert.fail(refused.push(name));
  addUplink();
  await using net = await openRoute();
  await net.links.add({ name: "br0", kind: "bridge" });
  await net.routes.addMany(Array.from({ length: 5000 }, (_, index) => ({ to: hostAddress(index), via: "192.0.2.2" })));
  assert.equal((await net.routes.list({ via: "192.0.2.2" }).toArray()).length, 5000);
  assert.deepEqual([ipJson("route show via 192.0.2.2").length, ipJson("link show br0").length], [5000, 1]);
  assert.deepEqual(refused, ["gnu_get_libc_version"]);
});

test.run();
