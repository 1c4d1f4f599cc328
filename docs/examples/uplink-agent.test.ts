// The unit tests of uplink-agent.ts. They need no privilege, and under Deno no permission:
//
//   bun test ./docs/examples/uplink-agent.test.ts
//   deno test --no-check docs/examples/uplink-agent.test.ts

import assert from "node:assert/strict";
import { test } from "node:test";
import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { fakeKernel } from "nlwasm/testing";
import { follow, steer } from "./uplink-agent.ts";

const UPLINKS = [
  { link: "eth0", address: "192.0.2.2/24", via: "192.0.2.1" },
  { link: "wwan0", address: "198.51.100.2/24", via: "198.51.100.1" },
];

test("traffic leaves by the first uplink", async () => {
  const kernel = fakeKernel();
  const eth0 = kernel.addNic("eth0");
  kernel.addNic("wwan0");
  await using net = await openRoute({ transport: kernel });
  assert.equal(await steer(net, UPLINKS), "eth0");
  const { link, via, preferredSource } = await net.routes.lookup("203.0.113.9");
  assert.deepEqual([link, via, preferredSource], [eth0, "192.0.2.1", "192.0.2.2"]);
});

test("the route follows a modem that is plugged in late, and a cable that is pulled and put back", async () => {
  const kernel = fakeKernel();
  kernel.addNic("eth0");
  await using net = await openRoute({ transport: kernel });
  await using agent = follow(net, UPLINKS);
  assert.equal((await agent.next()).value, "eth0");
  kernel.setCarrier("eth0", false);
  assert.equal((await agent.next()).value, undefined);
  kernel.addNic("wwan0");
  assert.equal((await agent.next()).value, "wwan0");
  assert.equal((await net.routes.lookup("203.0.113.9")).via, "198.51.100.1");
  kernel.setCarrier("eth0", true);
  assert.equal((await agent.next()).value, "eth0");
});

test("a refusal is reported, and the agent goes on", async () => {
  const kernel = fakeKernel();
  kernel.addNic("eth0");
  kernel.failNext("ENOMEM", { operation: "newroute" });
  await using net = await openRoute({ transport: kernel });
  await using agent = follow(net, UPLINKS);
  const { value } = await agent.next();
  assert.equal(value instanceof NetlinkError && value.code, "ENOMEM");
  assert.equal((await agent.next()).value, "eth0");
});
