// Transactions over WireGuard, with `wg` as the judge.

import { openState } from "nlwasm/state";
import { generateKeyPair, generatePresharedKey, openWireGuard } from "nlwasm/wireguard";
import { assert, failure, run, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";

const [own, other, first, second, third] = Array.from({ length: 5 }, () => generateKeyPair());
const presharedKey = generatePresharedKey();
{
  await using wg = await openWireGuard();
  await wg.create("w0");
  await wg.set("w0", {
    privateKey: own.privateKey,
    listenPort: 51820,
    peers: [
      { publicKey: first.publicKey, presharedKey, endpoint: "127.0.0.1:9", allowedIps: ["10.1.0.0/16"] },
      { publicKey: second.publicKey, allowedIps: ["10.2.0.0/16"] },
    ],
  });
}
ipBatch(["link set w0 up", "address add 10.0.0.1/24 dev w0", "route add 10.1.0.0/16 dev w0"]);
const state = await openState({ sources: [{ name: "here" }] });
test.after(() => state.close());

const shown = () => [...run("wg", ["show", "all", "dump"]).split("\n").sort(), ip("-4 route show table all")];
class Abandoned extends Error {}

const CHANGES = {
  "create": (wg) => wg.create("w1"),
  "set": (wg) =>
    wg.set("w0", {
      privateKey: other.privateKey,
      listenPort: 51821,
      fwmark: 7,
      peers: [
        { publicKey: first.publicKey, presharedKey: null, endpoint: "127.0.0.1:10" },
        { publicKey: third.publicKey, allowedIps: ["10.2.0.0/16"] },
      ],
    }),
  "a peer's first endpoint": (wg) =>
    wg.set("w0", { peers: [{ publicKey: second.publicKey, endpoint: "127.0.0.1:9" }] }),
  "sync": (wg) => wg.sync("w0", { peers: [{ publicKey: third.publicKey, allowedIps: ["10.1.0.0/16"] }] }),
  "delete": (wg) => wg.delete("w0"),
};

for (const [title, change] of Object.entries(CHANGES)) {
  test(`${title} is undone`, async () => {
    const before = shown();
    const work = async (tx) => {
      await change(tx.wireguard);
      assert.notDeepEqual(shown(), before);
      throw new Abandoned();
    };
    await failure(state.transaction(work), Abandoned);
    assert.deepEqual(shown(), before);
  });
}

test("a snapshot holds keys only on request, and then brings a deleted device back", async () => {
  const before = shown();
  const plain = JSON.stringify(await state.snapshot());
  assert.ok(!plain.includes(own.privateKey) && !plain.includes(presharedKey));
  await state.restore(JSON.parse(plain));
  assert.deepEqual(shown(), before);
  const whole = JSON.stringify(await state.snapshot({ secrets: true }));
  ip("link delete w0");
  await state.restore(JSON.parse(whole));
  assert.deepEqual(shown(), before);
});

test.run();
