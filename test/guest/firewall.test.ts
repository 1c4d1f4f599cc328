// What needs flowtables or VLAN links, on the older kernel of the guest.

import { openFirewall } from "nlwasm/firewall";
import { assert, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { listRuleset } from "../support/nft.ts";
import { HOST, ROUTER_MAC, startRouter, VERSIONS } from "../support/packets/router.ts";
import { randomTable } from "../support/seeded/firewall.ts";

const router = startRouter();
const fw = await openFirewall();
const OWN = { family: "inet", name: "own" };

test.after(() => Promise.all([fw.close(), router.close()]));

test("an offloaded flow passes the chains by, and a flowtable's links can change", async () => {
  const table = (links) => ({
    ...OWN,
    flowtables: { fast: { links, priority: 0, counter: true } },
    chains: {
      c: { hook: "forward", rules: [{ ipProtocol: "udp", destinationPort: 80, offload: "fast" }, { counter: true }] },
    },
  });
  await fw.apply(table(["lan0"]));
  const wanted = table(["lan0", "wan0"]);
  await fw.apply(wanted);
  const { flowtables, chains } = await fw.tables.get(OWN);
  assert.deepEqual([flowtables, chains.c.rules[0]], [wanted.flowtables, wanted.chains.c.rules[0]]);
  assert.deepEqual(await fw.apply(wanted), []);
  assert.match(listRuleset(), /devices = { lan0, wan0 }[^]*flow add @fast/);
  const counted = async () => (await fw.tables.get(OWN)).chains.c.rules[1].counter.packets;
  for (const version of VERSIONS) {
    for (const [port, seen] of [[80, 0n], [81, 1n]]) {
      const there = { sourcePort: 4000, port };
      for (const packet of [there, { end: "server", sourcePort: port, port: 4000 }, there]) {
        await router.send(version, packet);
      }
      const before = await counted();
      assert.equal((await router.send(version, there)).server.length, 1);
      assert.equal(await counted() - before, seen, `${version.family}, port ${port}`);
    }
  }
  await fw.tables.delete(OWN);
});

test("a VLAN matches on its parent link by its number, and afterwards by its own link's name", async () => {
  ipBatch([7, 8].map((id) => `link add link lan0 name lan0.${id} address ${ROUTER_MAC} up type vlan id ${id}`));
  for (const version of VERSIONS) {
    const from = version.lan(HOST);
    for (
      const [family, chain] of [
        ["netdev", { hook: "ingress", links: ["lan0"], rules: [{ vlan: 7, from, action: "drop" }] }],
        ["inet", { hook: "forward", rules: [{ iif: "lan0.7", from, action: "drop" }] }],
      ]
    ) {
      await fw.apply({ ...OWN, family, chains: { c: chain } });
      const arrived = [];
      for (const vlan of [7, 8, undefined]) arrived.push((await router.send(version, { vlan })).server.length);
      assert.deepEqual(arrived, [0, 1, 1], `${family}, ${version.family}`);
      await fw.tables.delete({ ...OWN, family });
    }
  }
});

test("this kernel too lists random rules as typed ones, and a second apply has no steps", async () => {
  const tables = [2, 3].map((seed) => randomTable(seed, 25));
  await fw.apply(tables);
  const listed = await fw.tables.list().toArray();
  assert.deepEqual(listed.map(({ chains }) => chains.c.rules.filter((rule) => !rule.expressions).length), [25, 25]);
  assert.deepEqual(await fw.apply(tables), []);
});

test.run();
