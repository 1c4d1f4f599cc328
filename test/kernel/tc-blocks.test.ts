// Filters in shared blocks, and classes that are part of their qdisc, with tc as the judge.

import { NetlinkError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, test } from "../support/harness.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const QDISCS = `tc qdisc add dev v0 ingress_block 7 egress_block 8 clsact
  tc qdisc add dev p0 ingress_block 7 ingress\n`;
const BLOCKS = `${QDISCS}
  tc filter add block 7 prio 1 protocol ip u32 match ip dst 1.1.1.1 flowid 1:1
  tc filter add block 7 prio 2 protocol ip handle 5: u32 divisor 1
  tc filter add block 7 prio 2 protocol ip u32 ht 5: match ip dst 2.2.2.2 flowid 1:2
  tc filter add block 8 prio 1 protocol ip u32 match ip dst 3.3.3.3 flowid 1:3\n`;
const JUDGE = "for n in 7 8; do tc filter show block $n 2>&1 | grep -oE 'match.*|flowid.*|fh 5:[^ ]*|Error'; done";
const IN_BLOCK = { link: "v0", parent: "ingress", block: 7, priority: 1, kind: "u32" };
const to = (address) => ({ ...IN_BLOCK, options: { match: { to: address }, classId: "1:9" } });
const deleteQdisc = (tx, link) => tx.tc.qdiscs.delete({ link, parent: "ingress" });

const UNDONE = {
  "deleting all their links": (tx) => tx.links.delete("v0"),
  "deleting one of their qdiscs": (tx) => deleteQdisc(tx, "v0"),
  "deleting their qdiscs in turn": (tx) => deleteQdisc(tx, "v0").then(() => deleteQdisc(tx, "p0")),
  "deleting a filter": (tx) => tx.tc.filters.delete({ ...IN_BLOCK, link: "p0" }),
  "replacing a filter": (tx) => tx.tc.filters.replace(to("1.1.1.1")),
  "adding a filter through a qdisc that is then deleted": (tx) =>
    tx.tc.filters.add(to("4.4.4.4")).then(() => deleteQdisc(tx, "v0")),
};
for (const [name, work] of Object.entries(UNDONE)) {
  test(`shared blocks are as they were after the undo of ${name}`, () => assertUndone([BLOCKS, work, JUDGE]));
}

test("restore fills a shared block once, also from a snapshot that has its filters for each link", async () => {
  await using lab = await openLab(BLOCKS);
  await using tc = await openTc({ netns: lab.netns });
  const [before, snapshot] = [lab.look(JUDGE), await lab.state.snapshot()];
  const filters = (await tc.filters.list().toArray()).map(({ stats: _, ...filter }) => filter);
  assert.deepEqual([snapshot.objects.filters.length, filters.length], [4, 7]);
  for (const stored of [snapshot, { ...snapshot, objects: { ...snapshot.objects, filters } }]) {
    lab.sh("tc qdisc del dev v0 clsact; tc qdisc del dev p0 ingress");
    await lab.state.restore(stored);
    assert.equal(lab.look(JUDGE), before);
  }
});

test("a filter goes into a shared block only if it names the block, which any other parent ignores", async () => {
  await using lab = await openLab(`${QDISCS} tc qdisc add dev v1 ingress`);
  await using tc = await openTc({ netns: lab.netns });
  for (const block of [undefined, 8]) {
    assert.match((await failure(tc.filters.add({ ...to("1.1.1.1"), block }), NetlinkError)).message, /block is shared/);
  }
  assert.equal((await tc.filters.add({ ...to("1.1.1.1"), link: "v1" })).block, undefined);
  assert.equal(lab.look(JUDGE), "");
  const added = await tc.filters.add(to("1.1.1.1"));
  assert.deepEqual(await tc.filters.list({ link: "v0" }).toArray(), [added]);
  assert.match(lab.look(JUDGE), /match 01010101/);
});

test("a listed class of mq or tbf can be added where its qdisc is, and names the cause where that is not", async () => {
  await using lab = await openLab(`ip link add q0 numtxqueues 2 up type ifb; tc qdisc add dev q0 root handle 1: mq
    tc qdisc add dev v0 root handle 2: tbf rate 1mbit burst 5000 limit 9000`);
  await using tc = await openTc({ netns: lab.netns });
  const classes = await tc.classes.list().toArray();
  assert.deepEqual(classes.map(({ kind }) => kind).sort(), ["mq", "mq", "tbf"]);
  for (const listed of classes) {
    for (const verb of ["add", "replace"]) assert.equal((await tc.classes[verb](listed)).handle, listed.handle);
    const error = await failure(tc.classes.add({ ...listed, link: "v1" }), NetlinkError);
    assert.equal(error.code, "ENOENT");
    assert.match(error.message, /made by its qdisc/);
  }
});

test.run();
