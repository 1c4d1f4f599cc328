// The writing commands, on the kinds that only the guest's kernel has.

import { generateKeyPair } from "nlwasm/wireguard";
import { assert, run, test } from "../support/harness.ts";
import { byWords, compareWords } from "../support/words.ts";

const EVERYDAY = {
  "links and bridges": `ip link add d0 up type dummy; ip link add link d0 name d0.5 type vlan id 5
    ip link add bond0 type bond mode 802.3ad miimon 100 updelay 200 xmit_hash_policy layer3+4
    ip link add g1 type gre local 10.0.0.1 remote 10.0.0.2 key 7 ttl 9 dev d0
    ip link add t1 type ipip local 10.0.0.1 remote 10.0.0.3
    ip link add br0 up type bridge vlan_filtering 1; ip link set d0 master br0
    bridge vlan add vid 10 dev d0 pvid untagged; bridge vlan add vid 10 dev br0 self; bridge vlan del vid 1 dev d0
    bridge mdb add dev br0 port d0 grp 239.1.1.1 permanent vid 10`,
  queues: `ip link add d0 up type dummy; tc qdisc add dev d0 root handle 1: prio bands 4
    tc qdisc add dev d0 parent 1:1 handle 2: cake bandwidth 50mbit besteffort nat dual-srchost ingress
    tc qdisc add dev d0 parent 1:2 handle 3: fq_codel target 8ms noecn; tc qdisc add dev d0 parent 1:3 handle 4: sfq perturb 10
    tc qdisc add dev d0 clsact; tc filter add dev d0 egress prio 1 matchall action mirred egress redirect dev mark
    tc filter add dev d0 ingress prio 2 protocol ip flower ip_proto tcp dst_port 22 action drop
    tc filter add dev d0 ingress prio 3 protocol all handle 7 fw action police rate 1mbit burst 10k drop`,
};

for (const [name, script] of Object.entries(EVERYDAY)) {
  test(`everyday words: ${name}`, async () => {
    assert.deepEqual(await compareWords(script.split(/; |\n +/)), { refusals: [], difference: "" });
  });
}

test("peers are added, changed, replaced and flushed", async () => {
  const [one, other] = [0, 1].map(() => generateKeyPair().publicKey);
  const does = async (line) => assert.equal(await byWords(line), undefined);
  await does("ip link add wg0 type wireguard");
  await does("wg device set wg0 listen-port 51821");
  for (const [at, key] of [one, other].entries()) {
    await does(`wg peer add ${key} dev wg0 allowed-ips 10.${at}.0.0/16,10.9.0.${at} persistent-keepalive 9`);
  }
  await assert.rejects(byWords(`wg peer add ${one} dev wg0`), /has that peer already/);
  await does(`wg peer set ${one} dev wg0 endpoint 127.0.0.1:9`);
  await does(`wg peer replace ${other} dev wg0 allowed-ips 10.7.0.0/16`);
  const rows = run("wg", ["show", "wg0", "dump"]).trim().split("\n").map((line) => line.split("\t"));
  assert.equal(rows[0][2], "51821");
  assert.deepEqual(rows.slice(1).map((row) => [row[0], row[2], row[3], row[7]]), [
    [one, "127.0.0.1:9", "10.0.0.0/16,10.9.0.0/32", "9"],
    [other, "(none)", "10.7.0.0/16", "off"],
  ]);
  await does("wg peer flush dev wg0");
  assert.equal(run("wg", ["show", "wg0", "peers"]), "");
});

test.run();
