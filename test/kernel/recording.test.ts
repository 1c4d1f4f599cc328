import { openRoute } from "nlwasm/route";
import { record, replay } from "nlwasm/testing";
import { assert, test } from "../support/harness.ts";
import { addUplink, ip } from "../support/kernel.ts";

async function agent(transport) {
  await using net = await openRoute({ transport });
  await using changes = await net.watch("rule");
  const routes = Array.from({ length: 600 }, (_, index) => ({ to: `10.0.${index >> 8}.${index & 255}`, link: "v0" }));
  await net.namespaces.add("blue");
  return [
    await net.routes.addMany([...routes, routes[0]]).catch(({ message }) => message),
    await net.rules.add({ priority: 5, table: 7 }),
    (await changes.next()).value,
    await net.routes.list({ family: "ipv4" }).toArray(),
    await net.namespaces.list().toArray(),
  ];
}

test("a real exchange replays with the same results, and changes nothing", async () => {
  addUplink();
  const recorder = record();
  const results = await agent(recorder);
  ip("link del v0");
  const transport = replay(await recorder.save());
  assert.deepEqual([await agent(transport), transport.unused], [results, 0]);
  assert.ok(results[3].length > 600);
  assert.equal(ip("route show"), "");
});

test.run();
