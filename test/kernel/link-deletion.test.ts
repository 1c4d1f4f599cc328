// `links.deleteMany`, with `ip` as the judge.

import { BatchError, PermissionError, PolicyError, UnansweredError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { record, replay } from "nlwasm/testing";
import { Engine, undoRecords } from "../../runtime/state/change/engine.ts";
import { assert, failure, test } from "../support/harness.ts";
import { ip, ipBatch, ipJson } from "../support/kernel.ts";
import { RTM, spyOnKernel } from "../support/spy.ts";

const veth = (name, group = 0) => `link add name ${name} group ${group} type veth peer name ${name}p`;
const groups = () => Object.fromEntries(ipJson("link show").map(({ ifname, group }) => [ifname, group]));
const names = () => Object.keys(groups()).sort();
const failuresOf = ({ failures }) => failures.map(({ index, error }) => [index, error.code]);
const isListing = ({ type, isDump }) => type === RTM.GETLINK && isDump;
const isDeletion = ({ type }) => type === RTM.DELLINK;
/** An older kernel has fallback tunnels in every namespace. */
const OWN = names();
const added = () => names().filter((name) => !OWN.includes(name));

test.before.each(() => {
  for (const name of added()) if (names().includes(name)) ip(`link del dev ${name}`);
  ipBatch([veth("a", 5), veth("b", 6), veth("keep", 5)]);
});

test("one request deletes links that are given by name, by index or as listed", async () => {
  const many = Array.from({ length: 300 }, (_, at) => `m${at}`);
  ipBatch(many.map((name) => veth(name)));
  const spy = spyOnKernel();
  await using net = await openRoute({ transport: spy.transport });
  async function* links() {
    yield* [await net.links.get("a"), ipJson("link show dev b")[0].ifindex, ...many];
  }
  assert.deepEqual(await net.links.deleteMany(links()), { succeeded: 302 });
  assert.deepEqual(added(), ["keep", "keepp"]);
  assert.equal(spy.requests.filter(isDeletion).length, 1);
  assert.deepEqual(await net.links.deleteMany([]), { succeeded: 0 });
  assert.deepEqual(await net.links.deleteMany(net.links.list({ kind: "veth" })), { succeeded: 2 });
  assert.deepEqual(added(), []);
});

test("both ends of a pair, a parent with its child, and a duplicate count as deleted", async () => {
  ip("link add child link b type macvlan");
  await using net = await openRoute();
  assert.deepEqual(await net.links.deleteMany(["a", "ap", "b", "child", "a"]), { succeeded: 5 });
  assert.deepEqual(added(), ["keep", "keepp"]);
});

test("each failure has its index, and the other links go", async () => {
  await using net = await openRoute();
  const stale = { ...await net.links.get("keep"), name: "former" };
  const error = await failure(net.links.deleteMany(["a", "lo", "none", 1.5, stale, "b"]), BatchError);
  assert.deepEqual(failuresOf(error), [[1, "EOPNOTSUPP"], [2, "ENODEV"], [3, "POLICY"], [4, "ENODEV"]]);
  assert.equal(error.succeeded, 2);
  assert.deepEqual([added(), groups().lo, groups().keep], [["keep", "keepp"], "default", "5"]);
  await failure(net.links.deleteMany("keep"), PolicyError);
});

test("a source that throws has nothing deleted", async () => {
  await using net = await openRoute();
  const before = groups();
  function* links() {
    yield* ["a", "b"];
    throw new RangeError("no more");
  }
  await failure(net.links.deleteMany(links()), RangeError);
  assert.deepEqual(groups(), before);
});

test("a link of another program that is in the group stays", async () => {
  const spy = spyOnKernel();
  await using net = await openRoute({ transport: spy.transport });
  spy.once(isListing, () => ip(`link set keep group ${groups().a}`));
  assert.deepEqual(await net.links.deleteMany(["a", "b", "ap"]), { succeeded: 3 });
  assert.deepEqual(added(), ["keep", "keepp"]);
  assert.ok(Number(groups().keep) > 6);
});

test("a link that another program takes out of the group is deleted, and one that it deletes is reported", async () => {
  const spy = spyOnKernel();
  await using net = await openRoute({ transport: spy.transport });
  spy.beforeSend = (request) => {
    if (!isListing(request)) return;
    ip("link del dev b");
    spy.once(isDeletion, () => ip("link set dev a group 9"));
  };
  const error = await failure(net.links.deleteMany(["a", "b", "keep"]), BatchError);
  assert.deepEqual([failuresOf(error), error.succeeded, added()], [[[1, "ENODEV"]], 2, []]);
});

test("calls at the same time each delete their own links", async () => {
  ipBatch([veth("c"), veth("d")]);
  await using net = await openRoute();
  const results = await Promise.all([net.links.deleteMany(["a", "b"]), net.links.deleteMany(["c", "d"])]);
  assert.deepEqual([results, added()], [[{ succeeded: 2 }, { succeeded: 2 }], ["keep", "keepp"]]);
});

test("an abort gives the links their groups back", async () => {
  const [spy, controller, before] = [spyOnKernel(), new AbortController(), groups()];
  await using net = await openRoute({ transport: spy.transport });
  let during;
  spy.once(isListing, () => (during = groups(), controller.abort()));
  const error = await failure(net.links.deleteMany(["a", "b"], { signal: controller.signal }), UnansweredError);
  assert.deepEqual([error.code, error.applied.succeeded], ["ABORTED", 0]);
  assert.notDeepEqual(during, before);
  assert.deepEqual(groups(), before);
});

test("a handle that closes midway finishes first", async () => {
  const spy = spyOnKernel();
  const net = await openRoute({ transport: spy.transport });
  spy.once(isListing, () => queueMicrotask(() => net.close()));
  assert.deepEqual(await net.links.deleteMany(["a", "b"]), { succeeded: 2 });
  assert.deepEqual([groups().a, groups().b], [undefined, undefined]);
  assert.equal((await failure(net.links.get(1), UnansweredError)).code, "CLOSED");
});

test("a recording of it replays", async () => {
  const recorder = record();
  await using net = await openRoute({ transport: recorder });
  await net.links.deleteMany(["a", "b"]);
  const transport = replay(await recorder.save());
  await using again = await openRoute({ transport });
  assert.deepEqual([await again.links.deleteMany(["a", "b"]), transport.unused], [{ succeeded: 2 }, 0]);
});

test("a transaction's undo brings the links back in their groups, also when one of the list fails", async () => {
  ipBatch(["link add name br type bridge", "link set dev a master br", "address add 192.0.2.1/24 dev b"]);
  await using state = await openState();
  const look =
    () => [groups(), ipJson("link show dev a")[0].master, ipJson("address show dev b")[0].addr_info[0].local];
  const before = look();
  for (const [extra, code] of [[[], "UNCONFIRMED"], [["none"], "BATCH"], [["lo"], "BATCH"]]) {
    let during;
    const work = (tx) => tx.links.deleteMany(["a", ...extra, "br", "ap", "b"]).finally(() => during = added());
    assert.equal((await failure(state.transaction(work, { confirm: () => false }), Error)).code, code);
    assert.deepEqual(during, ["keep", "keepp"]);
    assert.deepEqual(look(), before);
  }
});

test("a link of the list that stays gets its master back", async () => {
  ipBatch(["link add name br type bridge", "link set dev a master br"]);
  await using state = await openState();
  const work = async (tx) => tx.links.deleteMany([{ ...await tx.links.get("a"), name: "former" }, "br"]);
  await failure(state.transaction(work), BatchError);
  assert.equal(ipJson("link show dev a")[0].master, "br");
});

test("the records that a watchdog holds undo a deletion that died between its two halves", async () => {
  const [spy, before, records] = [spyOnKernel(), groups(), []];
  await using engine = await Engine.open({ transport: spy.transport }, {});
  let isDead = false;
  engine.hold = (index, record) => Promise.resolve(void (isDead || (records[index] = record)));
  spy.beforeSend = (request) => {
    isDead ||= isDeletion(request);
    if (isDead) throw new Error("killed");
  };
  await failure(engine.act({ kind: "links", action: "delete", objects: ["a", "b"] }), Error);
  assert.notDeepEqual(groups(), before);
  assert.deepEqual(await undoRecords({}, records), []);
  assert.deepEqual(groups(), before);
});

test("a guard judges each link as it is, and as for delete", async () => {
  ip("link property add dev keep altname other");
  await using state = await openState();
  const index = ipJson("link show keep")[0].ifindex;
  const before = groups();
  for (const operation of ["delete", "deleteMany"]) {
    const view = state.guard({ check: (access) => access.operation !== operation || access.fields?.name !== "keep" });
    for (const keep of ["keep", "other", index, { index, name: "b", kind: "veth" }]) {
      await failure(view.transaction((tx) => tx.links.deleteMany(["a", keep])), PermissionError);
    }
    assert.deepEqual(groups(), before);
  }
  await state.guard({ check: () => true }).transaction((tx) => tx.links.deleteMany(["a", "b"]));
  assert.deepEqual(added(), ["keep", "keepp"]);
});

test.run();
