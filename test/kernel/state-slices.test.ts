// What other code sees between the slices of the state layer's long work.

import { openState } from "nlwasm/state";
import { nextTurn } from "../../runtime/base/pause.ts";
import { stringifyPlain, stringifyPlainInSlices } from "../../runtime/base/plain-data.ts";
import { assert, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { addSource, assertFollows, PATIENCE } from "../support/mirror.ts";

const COUNT = 10_000;
const prefix = (at) => `11.${at >> 8}.${at & 255}.0/24`;
const times = (make, length = COUNT) => Array.from({ length }, (_, at) => make(at));
const setRoutes = (via) => ipBatch(times((at) => `route replace ${prefix(at)} via ${via} proto 77`), "-n", "red");
const countOf = (state, condition = "1") =>
  state.query(`select count(*) as n from routes where protocol = '77' and ${condition}`)[0].n;
const isPartial = (count) => count > 0 && count < COUNT;

test.after.each(() => ip("-all netns delete"));

/** What `look` gives in each turn of the event loop while `work` runs. */
async function seenDuring(work, look) {
  const seen = [];
  let isOver = false;
  const working = work.finally(() => isOver = true);
  working.catch(() => {});
  for (; !isOver; await nextTurn()) seen.push(look());
  await working;
  return seen;
}

function largeSource(options = {}) {
  const source = addSource("red", options);
  setRoutes("10.0.1.2");
  return source;
}

test("while routes are read again after an overrun, each destination has exactly one", async () => {
  await using state = await openState({ sources: [largeSource({ receiveBufferBytes: 32768 })] });
  setRoutes("10.0.2.2");
  const seen = await seenDuring(state.settled(), () => [countOf(state), countOf(state, "via = '10.0.2.2'")]);
  assert.deepEqual([...new Set(seen.map(([all]) => all))], [COUNT]);
  assert.ok(seen.some(([, moved]) => moved > COUNT / 4 && moved < COUNT), "no turn came during the writing");
  await assertFollows(state, "red", "after the overrun", ["routes"]);
});

test("the routes of a link that goes down go in slices, and events that come meanwhile are applied", async () => {
  await using state = await openState({ sources: [largeSource()] });
  ip("-n red link set a1 down");
  let hasAdded = false;
  await seenDuring(state.settled(), () => {
    if (hasAdded || !isPartial(countOf(state))) return;
    ipBatch([0, COUNT - 1].map((at) => `route add ${prefix(at)} via 10.0.2.2 proto 77`), "-n", "red");
    hasAdded = true;
  });
  assert.ok(hasAdded, "no turn came during the removal");
  await assertFollows(state, "red", "after the link went down", ["routes"]);
  assert.equal(countOf(state), 2);
});

test("a source is not live while it is partly filled or partly removed", async () => {
  await using state = await openState({ sources: [] });
  const source = largeSource();
  const statusesWhilePartial = async (work) => {
    const seen = await seenDuring(work, () => [countOf(state), state.query("select status from sources")[0]?.status]);
    return [...new Set(seen.filter(([count]) => isPartial(count)).map(([, status]) => status))];
  };
  assert.deepEqual(await statusesWhilePartial(state.sources.add(source)), ["stale"]);
  assert.deepEqual(await statusesWhilePartial(state.sources.delete("red")), ["stale"]);
  assert.deepEqual([countOf(state), state.sources.list()], [0, []]);
  await state.sources.add(source);
  ip("netns delete red");
  const gone = state.waitFor(() => state.sources.list()[0].status === "gone", PATIENCE);
  assert.deepEqual(await statusesWhilePartial(gone), ["stale"]);
  assert.equal(countOf(state), 0);
});

test("closing between two slices ends the filling, and a removal", async () => {
  const source = largeSource();
  for (const isRemoving of [false, true]) {
    const state = await openState({ sources: isRemoving ? [source] : [] });
    const work = isRemoving ? state.sources.delete("red") : state.sources.add(source);
    const outcome = work.then(() => "done", ({ code }) => code);
    let closing;
    await seenDuring(outcome, () => closing ??= isPartial(countOf(state)) ? state.close() : undefined);
    assert.ok(closing, "no turn came during the work");
    await closing;
    assert.equal(await outcome, isRemoving ? "done" : "CLOSED");
  }
});

test("a long declared set is parsed in slices, and a short one does not overtake it", async () => {
  await using state = await openState({ sources: [addSource("red", { kinds: ["links"] })] });
  let parsed = 0;
  const routes = times((at) => ({
    to: prefix(at),
    get via() {
      parsed = at + 1;
      return "10.0.1.2";
    },
  }));
  const both = Promise.all([state.apply({ routes }), state.apply({ routes: [{ to: prefix(0), via: "10.0.1.2" }] })]);
  assert.ok((await seenDuring(both, () => parsed)).slice(1).some(isPartial), "no turn came during the parsing");
  assert.deepEqual((await both).map(({ length }) => length), [COUNT, COUNT - 1]);
  assert.equal(ip("-n red route show proto 201").trim(), `${prefix(0)} via 10.0.1.2 dev a1`);
});

test("a mistake far down a long declared set is refused by its path, before any change", async () => {
  await using state = await openState({ sources: [addSource("red")] });
  const routes = times((at) => ({ to: prefix(at), via: "10.0.1.2" }), 1000);
  for (const [last, attribute] of [[{ to: "nowhere" }, "routes[1000].to"], [routes[3], "routes[1000]"]]) {
    await assert.rejects(state.apply({ routes: [...routes, last] }), { name: "PolicyError", attribute });
  }
  assert.equal(ip("-n red route show proto 201"), "");
});

test("a journal's record is the same text when it is written in slices", async () => {
  const before = times((at) => ({ to: prefix(at), bytes: 1n << 60n, key: Uint8Array.of(at), none: undefined }), 1000);
  const record = {
    time: new Date(5),
    note: undefined,
    touches: [{ reaches: [{ before }, undefined] }, { changes: [] }],
  };
  assert.equal(await stringifyPlainInSlices(record), stringifyPlain(record));
});

test.run();
