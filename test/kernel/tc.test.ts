import { NetlinkError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, nlwasm, run, sleep, test } from "../support/harness.ts";
import { addUplink, eventsUntil, ip } from "../support/kernel.ts";
import { assertRefusals } from "../support/route.ts";

const tc = await openTc();
const judge = (command) => run("tc", command.split(" "));
const codeOf = async (promise) => (await failure(promise, NetlinkError)).code;
const link = "v0";
const root = { link, parent: "root", handle: "1:", kind: "htb", options: { defaultClass: "1:20" } };
const leaf = { link, parent: "1:", handle: "1:20", kind: "htb", options: { rate: "10mbit", burst: "32kb" } };

test.before.each(() => void addUplink());
test.after.each(() => void ip("link del v0"));
test.after(() => tc.close());

test("units mean what they mean to tc, and one that is not understood is refused by name", async () => {
  await tc.qdiscs.add(root);
  for (
    const [rate, burst] of [["5mbps", "32kb"], ["1Gbit", "1m"], ["4.1mbit", "64kbit"], ["3kibit", "1500b"], [
      "1mibps",
      "2K",
    ], ["64000", "1600"]]
  ) {
    const { options } = await tc.classes.replace({ ...leaf, options: { rate, burst } });
    judge(`class replace dev v0 parent 1: classid 1:21 htb rate ${rate} burst ${burst}`);
    const theirs = (await tc.classes.get({ link, handle: "1:21" })).options;
    assert.ok(Math.abs(options.rate - theirs.rate) <= 8 && Math.abs(options.burst / theirs.burst - 1) < 0.01, rate);
  }
  await assertRefusals((change) => tc.classes.add({ ...leaf, handle: "1:30", ...change }), [
    [{ options: { rate: "10mbits" } }, "options.rate", /unknown unit "mbits"; did you mean "mbit"/],
    [{ options: { rate: "10mbit", burst: "20ms" } }, "options.burst", /unknown unit "ms"/],
    [{ options: { rate: -1 } }, "options.rate", /must be a rate/],
    [{ handle: 20 }, "handle", /as text/],
    [{ handle: "1:10000" }, "handle", /hexadecimal/],
    [{ handle: "2:1" }, "handle", /same number/],
    [{ kind: "hbt" }, "kind", /no typed options/],
  ]);
});

test("add never takes another's place, and delete never takes another", async () => {
  await tc.qdiscs.add(root);
  await tc.classes.add(leaf);
  const before = judge("qdisc show dev v0") + judge("class show dev v0");
  const tbf = { link, kind: "tbf", options: { rate: "1mbit", burst: "4kb", limit: "8kb" } };
  assert.equal(await codeOf(tc.qdiscs.add(tbf)), "EEXIST");
  assert.equal(await codeOf(tc.classes.add(leaf)), "EEXIST");
  for (const other of [{ link, kind: "tbf" }, { link, parent: "root", handle: "2:" }]) {
    assert.equal(await codeOf(tc.qdiscs.delete(other)), "ENOENT");
  }
  assert.equal(await codeOf(tc.classes.delete({ link, parent: "1:1", handle: "1:20" })), "ENOENT");
  await tc.qdiscs.replace(root);
  assert.equal(judge("qdisc show dev v0") + judge("class show dev v0"), before);
  assert.match(judge("qdisc show dev v0"), /htb/);
  const { handle } = await tc.qdiscs.replace(tbf);
  assert.match(judge("qdisc show dev v0"), new RegExp(`^qdisc tbf ${handle} root`));
  assert.equal(await codeOf(tc.classes.list({ link: 999 }).toArray()), "ENODEV");
});

test("a class with no parent is not left behind, and reading one raises no event", async () => {
  await tc.qdiscs.add(root);
  assert.equal(await codeOf(tc.classes.add({ ...leaf, parent: "1:99" })), "ENOENT");
  assert.equal(judge("class show dev v0"), "");
  await using changes = await tc.watch("class");
  await tc.classes.delete(await tc.classes.get(await tc.classes.add(leaf)));
  assert.deepEqual((await eventsUntil(changes, ({ action }) => action === "delete")).map(({ action }) => action), [
    "new",
    "delete",
  ]);
});

test("a size table is tc's, and outlasts a change and being added again", async () => {
  for (const words of ["overhead 20 linklayer atm", "overhead -4", "mpu 64 mtu 9000 tsize 128"]) {
    judge(`qdisc add dev v0 root handle 1: stab ${words} pfifo limit 9`);
    const [theirs, listed] = [judge("-d qdisc show dev v0"), await tc.qdiscs.get({ link })];
    await tc.qdiscs.delete(listed);
    await tc.qdiscs.add(listed);
    await tc.qdiscs.change({ link, options: { limit: 9 } });
    assert.equal(judge("-d qdisc show dev v0"), theirs);
    await tc.qdiscs.delete(listed);
  }
});

test("u32 filters of one priority on both sides of a clsact each list on their own side", async () => {
  await tc.qdiscs.add({ link, kind: "clsact" });
  const sides = [["ingress", 0, "10.1.0.0/16"], ["egress", 3, "10.2.0.0/16"]];
  for (const [parent, chain, to] of sides) {
    await tc.filters.add({ link, parent, chain, kind: "u32", options: { match: { to }, classId: "1:1" } });
  }
  const listed = await tc.filters.list({ link }).toArray();
  assert.deepEqual(listed.map(({ parent, chain, options }) => [parent, chain, options.match.to]), sides);
  for (const filter of listed) await tc.filters.delete(filter);
  assert.doesNotMatch(judge("filter show dev v0 ingress") + judge("filter show dev v0 egress"), /match/);
});

test("counters agree with tc, and an estimator gives a rate", async () => {
  ip("link set v0 arp off multicast off");
  await tc.qdiscs.add(root);
  await tc.classes.add({ ...leaf, estimator: { intervalUs: "250ms", timeConstantUs: "1s" } });
  run("sh", ["-c", "ping -c 20 -i 0.01 -W 0.01 192.0.2.2; true"]);
  let stats;
  do await sleep(50); while (!(stats = (await tc.classes.get(leaf)).stats).rate);
  const [, bytes, packets] = /Sent (\d+) bytes (\d+) pkt/.exec(judge("-s class show dev v0"));
  const later = (await tc.classes.get(leaf)).stats;
  assert.ok(20n <= stats.packets && stats.packets <= packets && packets <= later.packets);
  assert.ok(stats.bytes <= bytes && bytes <= later.bytes);
});

test("qdiscs, classes and filters each have events", async () => {
  await using changes = await tc.watch();
  const filter = "dev v0 parent 1: prio 5 protocol ip";
  for (
    const [command, type, action] of [
      ["qdisc add dev v0 root handle 1: htb", "qdisc", "new"],
      ["class add dev v0 parent 1: classid 1:1 htb rate 1mbit", "class", "new"],
      [`filter add ${filter} u32 match ip dst 10.0.0.0/8 flowid 1:1`, "filter", "new"],
      [`filter del ${filter} handle 800::800 u32`, "filter", "delete"],
      ["class del dev v0 classid 1:1", "class", "delete"],
      ["qdisc del dev v0 root", "qdisc", "delete"],
    ]
  ) {
    judge(command);
    const { object } = (await eventsUntil(changes, (change) => change.type === type && change.action === action)).at(
      -1,
    );
    assert.equal(object.kind, type === "filter" ? "u32" : "htb");
  }
});

test("the command draws the tree, and prints JSON", async () => {
  await tc.qdiscs.add(root);
  await tc.classes.add({ ...leaf, handle: "1:1" });
  await tc.classes.add({ ...leaf, parent: "1:1" });
  await tc.qdiscs.add({
    link,
    parent: "1:20",
    handle: "20:",
    kind: "tbf",
    options: { rate: 1e6, burst: 4096, limit: 8192 },
  });
  judge("filter add dev v0 parent 1: prio 5 protocol ip u32 match ip dst 10.0.0.0/8 flowid 1:20");
  const lines = nlwasm(["tc", "show", "v0"]).stdout.split("\n").slice(1, -1);
  assert.deepEqual(lines.map((line) => line.replace(/(?<=\S) {2,}.*/, "")), [
    "v0",
    "└─ qdisc htb 1:",
    "   ├─ filter u32 priority 5",
    "   └─ class htb 1:1",
    "      └─ class htb 1:20",
    "         └─ qdisc tbf 20:",
    "            └─ class tbf 20:1",
  ]);
  assert.match(`${lines[2]}\n${lines[4]}`, /to 10.0.0.0\/8.*\n.* rate 10mbit ceil 10mbit/);
  const { classes, filters } = JSON.parse(nlwasm(["tc", "show", "--json"]).stdout);
  assert.deepEqual([classes.find(({ handle }) => handle === "1:20").leaf, filters.length], ["20:", 1]);
});

test.run();
