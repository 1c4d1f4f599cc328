// A policer that two filters share, and a shared block of flower filters, with tc as the judge.

import { assert, test } from "../support/harness.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

test("restoring two filters that share a policer warns of each copy, and requireUndo refuses to delete them", async () => {
  await using lab = await openLab(`tc qdisc add dev v0 clsact
    tc filter add dev v0 egress prio 3 protocol ip u32 match ip dst 1.1.1.1 action police rate 1mbit burst 10k index 77
    tc filter add dev v0 egress prio 4 protocol ip u32 match ip dst 1.1.1.2 action police index 77`);
  const snapshot = JSON.parse(JSON.stringify(await lab.state.snapshot()));
  const judged = `${lab.look("tc filter show dev v0 egress")}\n${JSON.stringify(snapshot.objects.filters)}`;
  assert.deepEqual(snapshot.objects.filters.map(({ options }) => options.actions[0].shared), [true, true], judged);
  const error = await lab.undo((tx) => tx.links.delete("v0"), { requireUndo: true });
  assert.equal(error.code, "IRREVERSIBLE");
  lab.sh("tc qdisc del dev v0 clsact");
  await lab.state.restore(snapshot);
  assert.equal(lab.warnings.filter((warning) => /copy of its own/.test(warning)).length, 2);
});

test("an undo brings back the flower and basic filters of a shared block, once and in their order", () =>
  assertUndone([
    `for link in v0 p0; do tc qdisc add dev $link ingress_block 7 ingress; done
    tc filter add block 7 prio 1 protocol ip flower dst_ip 1.2.3.4 classid 1:1
    for n in 1 2 3; do tc filter add block 7 prio 2 basic classid 1:$n; done`,
    (tx) => tx.links.delete("v0"),
    "tc filter show block 7 2>&1",
  ]));

test.run();
