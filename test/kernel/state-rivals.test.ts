// An undo after another program has taken the id or the place of what a step deleted, with `ip` and `tc` as the judges.

import { RollbackError } from "nlwasm";
import { assert, test } from "../support/harness.ts";
import { openLab } from "../support/state-lab.ts";

const HTB = "tc qdisc add dev v0 root handle 1: htb; tc class add dev v0 parent 1: classid 1:1 htb rate 1mbit\n";
const TREE = "tc qdisc show dev v0 | sed 's/direct_packets.*//'; tc class show dev v0; tc filter show dev v0";
const NEXTHOP = "ip nexthop add id 1 via 192.168.0.2 dev v0\n";
const u32 = (to, place = "") =>
  `tc filter add dev v0 parent 1: prio 1 protocol ip u32 ${place} match ip dst ${to} flowid 1:1\n`;
const table = (divisor) => `tc filter add dev v0 parent 1: prio 1 protocol ip handle 5: u32 divisor ${divisor}\n`;
const FILTER = { link: "v0", parent: "1:", priority: 1, kind: "u32" };
const deleteFilter = (tx) => tx.tc.filters.delete({ ...FILTER, options: { match: { to: "1.1.1.1" } } });
const deleteRoot = (tx) => tx.tc.qdiscs.delete({ link: "v0", parent: "root" });
const deleteRoute = (tx) => tx.routes.delete({ to: "2001:db8::/64", via: "fe80::1", link: "v0" });
const hop = (n) => `ip route append 2001:db8::/64 via fe80::${n} dev v0\n`;
const MATCHES = "tc filter show dev v0 | grep -o 'match [0-9a-f]*' | cut -c7-8 | xargs";

/** A set-up, our step, what the other program does, a judge, and the kinds of what cannot come back. */
const TAKEN = {
  "a nexthop's id": [
    `${NEXTHOP} ip route add 10.6.0.0/16 nhid 1; ip nexthop add id 2 group 1; ip route add 10.7.0.0/16 nhid 2`,
    (tx) => tx.nexthops.delete({ id: 1 }),
    "ip nexthop add id 1 dev v1",
    "ip nexthop; ip route",
    "nexthops nexthops routes routes",
  ],
  "a qdisc's handle and place": [
    HTB + u32("1.1.1.1"),
    deleteRoot,
    "tc qdisc add dev v0 root handle 1: htb default 9",
    TREE,
    "qdiscs classes filters",
  ],
  "a qdisc's handle, at another place": [
    `${HTB} tc qdisc add dev v0 parent 1:1 handle 5: htb; tc class add dev v0 parent 5: classid 5:1 htb rate 1mbit
    tc class add dev v0 parent 1: classid 1:2 htb rate 1mbit`,
    (tx) => tx.tc.qdiscs.delete({ link: "v0", parent: "1:1" }),
    "tc qdisc add dev v0 parent 1:2 handle 5: htb",
    TREE,
    "qdiscs classes",
  ],
  "the handle of a qdisc that was replaced": [
    HTB,
    (tx) => tx.tc.qdiscs.replace({ link: "v0", handle: "7:", kind: "pfifo" }),
    "tc qdisc replace dev v0 root handle 1: htb default 9",
    TREE,
    "qdiscs classes",
  ],
  "a class's handle": [
    `${HTB} tc qdisc add dev v0 parent 1:1 handle 5: pfifo`,
    (tx) => tx.tc.classes.delete({ link: "v0", handle: "1:1" }),
    "tc class add dev v0 parent 1: classid 1:1 htb rate 9mbit",
    TREE,
    "qdiscs classes",
  ],
  "a u32 table's handle": [
    HTB + u32("3.3.3.3") + table(1) + u32("1.1.1.1", "ht 5:"),
    async (tx) => {
      for (const handle of ["5::800", "5:"]) await tx.tc.filters.delete({ ...FILTER, handle });
    },
    table(16),
    TREE,
    "filters filters",
  ],
  "an IPv6 route's prefix and metric": [hop(1), deleteRoute, hop(2), "ip -6 route show 2001:db8::/64", "routes"],
};

for (const [name, [setUp, step, theirs, judge, kinds]] of Object.entries(TAKEN)) {
  test(`an undo fails, and leaves another program's object alone, if that took ${name}`, async () => {
    await using lab = await openLab(setUp);
    let theirState;
    const error = await lab.undo(async (tx) => {
      await step(tx);
      lab.sh(theirs);
      theirState = lab.look(judge);
    });
    assert.ok(error instanceof RollbackError, error.stack);
    assert.match(error.message, /another program/);
    assert.equal(error.remaining.map(({ kind }) => kind).join(" "), kinds);
    assert.equal(lab.look(judge), theirState);
  });
}

/** A set-up, our step, what the other program does, a judge, what that prints in the end, and the number of warnings. */
const RETURNING = {
  "a filter under a new handle": [HTB + u32("1.1.1.1"), deleteFilter, u32("2.2.2.2"), MATCHES, "02 01", 1],
  "the other filters of a qdisc under their own handles": [
    HTB + u32("1.1.1.1") + u32("3.3.3.3"),
    deleteRoot,
    HTB + u32("2.2.2.2"),
    MATCHES,
    "02 03 01",
    1,
  ],
  "no second copy of a filter that the other program added again": [
    HTB + u32("1.1.1.1"),
    deleteFilter,
    u32("2.2.2.2") + u32("1.1.1.1"),
    MATCHES,
    "02 01",
    0,
  ],
  "a route whose nexthop the other program made again as it was": [
    `${NEXTHOP} ip route add 10.6.0.0/16 nhid 1`,
    (tx) => tx.nexthops.delete({ id: 1 }),
    NEXTHOP,
    "ip route show 10.6.0.0/16",
    "10.6.0.0/16 nhid 1 via 192.168.0.2 dev v0",
    0,
  ],
  "a hop of a multipath route that has gained another": [
    hop(1) + hop(2),
    deleteRoute,
    hop(3),
    "ip -6 route show 2001:db8::/64 | grep -o 'fe80::.' | sort | xargs",
    "fe80::1 fe80::2 fe80::3",
    0,
  ],
};

for (const [name, [setUp, step, theirs, judge, expected, warnings]] of Object.entries(RETURNING)) {
  test(`beside another program's work, an undo brings back ${name}`, async () => {
    await using lab = await openLab(setUp);
    const error = await lab.undo(async (tx) => {
      await step(tx);
      lab.sh(theirs);
    });
    assert.equal(error.code, "UNCONFIRMED", error.stack);
    assert.equal(lab.look(judge), expected);
    assert.equal(lab.warnings.length, warnings, lab.warnings.join("\n"));
  });
}

test("an undo tells of a filter whose handle was taken by one that a later step deleted", async () => {
  await using lab = await openLab(HTB + u32("1.1.1.1"));
  const error = await lab.undo(async (tx) => {
    await deleteFilter(tx);
    lab.sh(u32("2.2.2.2"));
    await deleteRoot(tx);
  });
  assert.ok(error instanceof RollbackError, error.stack);
  assert.deepEqual(error.remaining.map(({ object }) => object.options.match.to), ["1.1.1.1/32"]);
  assert.equal(lab.look(MATCHES), "02");
});

test.run();
