// Who waits for whom among transactions, applies, reads and closing, and what an error says after a rollback.
// Slow: a whole run gives it one runtime.

import { NetlinkError, NlwasmError, UnansweredError } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openState } from "nlwasm/state";
import { assert, failure, test, until } from "../support/harness.ts";
import { ip, ipJson } from "../support/kernel.ts";
import { NLWASM, scriptOf, startProgram } from "../support/programs.ts";

const blackhole = (to: string) => ({ to, type: "blackhole" });
const only = (to: string) => ({ routes: [blackhole(to)] });
const addRoute = (tx) => tx.routes.add(blackhole("10.1.0.0/16"));
const blackholes = () => ipJson("route show type blackhole").map(({ dst }) => dst);
const never = () => new Promise(() => {});

test.before.each(() => void ip("route flush type blackhole"));

/** An apply that waits in its confirm until `answer` is called. */
async function pendingApply(state, options = {}) {
  const [asked, answer] = [Promise.withResolvers(), Promise.withResolvers()];
  const confirm = () => (asked.resolve(), answer.promise);
  const ended = state.apply(only("10.1.0.0/16"), { confirm, ...options });
  await Promise.race([asked.promise, ended]);
  return { ended, answer: answer.resolve };
}

const FIRSTS = {
  "another database": () => [{}, {}],
  "one with a watchdog": () => [{}, { watchdog: true }],
  "one through a relay": (transport) => [{ transport }, {}],
  "one that names the namespace otherwise": () => [{ netns: "/proc/self/ns/net" }, {}],
};
for (const [name, settingsOf] of Object.entries(FIRSTS)) {
  test(`an apply waits for ${name}, says so, and plans only after that one's undo`, async () => {
    await using transport = remote([...NLWASM, "relay"]);
    const [source, options] = settingsOf(transport);
    const warnings = [];
    await using first = await openState({ sources: [{ name: "first", ...source }] });
    await using second = await openState({ sources: [{ name: "second", onWarning: (each) => warnings.push(each) }] });
    const pending = await pendingApply(first, options);
    const waiting = second.apply(only("10.2.0.0/16"));
    await until(() => warnings.length > 0, "the warning");
    assert.match(warnings[0].message, /waiting for another apply/);
    assert.deepEqual(blackholes(), ["10.1.0.0/16"]);
    pending.answer(false);
    await failure(pending.ended, NlwasmError);
    assert.deepEqual((await waiting).map(({ action }) => action), ["add"]);
    assert.deepEqual(blackholes(), ["10.2.0.0/16"]);
  });
}

test("a timeout or a signal ends the wait for the lock, which holds up no other namespace, plan or transaction", async () => {
  ip("netns add other");
  await using transport = remote([...NLWASM, "relay"]);
  const sources = [{ name: "a" }, { name: "b" }, { name: "relayed", transport }, { name: "other", netns: "other" }];
  await using state = await openState({ sources });
  const pending = await pendingApply(state, { source: "a" });
  for (const source of ["b", "relayed"]) {
    for (const [code, limit] of [["TIMEOUT", { timeoutMs: 300 }], ["ABORTED", { signal: AbortSignal.timeout(600) }]]) {
      const error = await failure(state.apply({}, { source, ...limit }), UnansweredError);
      assert.deepEqual([error.code, error.outcome], [code, "not-sent"]);
    }
  }
  await state.apply(only("10.3.0.0/16"), { source: "other" });
  assert.equal((await state.plan({}, { source: "b" })).length, 1);
  await state.transaction((tx) => tx.routes.add(blackhole("10.4.0.0/16")), { source: "b" });
  pending.answer(true);
  await pending.ended;
  await state.apply({}, { source: "relayed" });
  assert.deepEqual(blackholes(), ["10.4.0.0/16"]);
});

for (const [signal, watchdog] of [["SIGKILL", false], ["SIGSTOP", true]]) {
  test(`the lock of another process comes free after ${signal}, ${watchdog ? "by its" : "with no"} watchdog`, async () => {
    using script = scriptOf(`import { openState } from "nlwasm/state";
      const confirm = () => new Promise(() => console.log("waiting"));
      const options = { confirm, watchdog: ${watchdog}, confirmTimeoutMs: ${watchdog ? 3000 : 600_000} };
      await (await openState()).apply(${JSON.stringify(only("10.1.0.0/16"))}, options);`);
    await using state = await openState();
    using program = startProgram(script.command);
    await program.says(/waiting/);
    assert.equal((await failure(state.apply({}, { timeoutMs: 100 }), UnansweredError)).outcome, "not-sent");
    program.signalGroup(signal);
    const steps = await state.apply(only("10.2.0.0/16"), { timeoutMs: 30_000 });
    assert.deepEqual(steps.map(({ action }) => action).sort(), watchdog ? ["add"] : ["add", "delete"]);
    assert.deepEqual(blackholes(), ["10.2.0.0/16"]);
  });
}

test("plan and snapshot work inside a transaction and inside its confirm, and see its steps", async () => {
  await using state = await openState();
  const seesStep = async () =>
    (await state.plan(only("10.1.0.0/16"))).length === 0 && JSON.stringify(await state.snapshot()).includes("10.1.0.0");
  assert.equal(await seesStep(), false);
  assert.ok(await state.transaction((tx) => addRoute(tx).then(seesStep), { confirm: seesStep, timeoutMs: 30_000 }));
});

test("a transaction that begins inside another of its source waits for it, with a warning", async () => {
  const [warnings, order] = [[], []];
  await using state = await openState({ sources: [{ name: "a", onWarning: ({ message }) => warnings.push(message) }] });
  let inner;
  await state.transaction(async (tx) => {
    inner = state.transaction(() => order.push("inner"));
    await tx.links.get("lo");
    order.push("outer");
  });
  await inner;
  await state.transaction(() => order.push("afterwards"));
  assert.deepEqual(order, ["outer", "inner", "afterwards"]);
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /began inside another of the same source/);
});

for (const isKept of [true, false]) {
  test(`close inside a transaction ends, and the transaction is then ${isKept ? "kept" : "undone"}`, async () => {
    const state = await openState();
    const [isInside, isClosing] = [Promise.withResolvers(), Promise.withResolvers()];
    const ended = state.transaction(async (tx) => {
      isInside.resolve();
      await isClosing.promise;
      await state.close();
      assert.throws(() => state.links.list());
      await addRoute(tx);
    }, { confirm: () => isKept, timeoutMs: 30_000 }).then(() => "kept", ({ code }) => code);
    await isInside.promise;
    const closedFromOutside = state.close();
    isClosing.resolve();
    await closedFromOutside;
    assert.deepEqual(blackholes(), isKept ? ["10.1.0.0/16"] : []);
    assert.equal(await ended, isKept ? "kept" : "UNCONFIRMED");
  });
}

test("after a rollback, each of nlwasm's errors says so, and keeps its class and code", async () => {
  await using state = await openState();
  const stop = new AbortController();
  const cases = [
    [UnansweredError, "TIMEOUT", (tx) => addRoute(tx).then(never), { timeoutMs: 1000 }],
    [UnansweredError, "ABORTED", (tx) => addRoute(tx).then(() => stop.abort()).then(never), { signal: stop.signal }],
    [NlwasmError, "UNCONFIRMED", addRoute, { confirm: () => false }],
    [NlwasmError, "UNCONFIRMED", addRoute, { confirm: never, confirmTimeoutMs: 10 }],
    [NetlinkError, "EEXIST", (tx) => addRoute(tx).then(() => addRoute(tx)), {}],
  ];
  for (const [errorClass, code, work, options] of cases) {
    const error = await failure(state.transaction(work, options), errorClass);
    assert.deepEqual([error.code, error.outcome], [code, errorClass === UnansweredError ? "rolled-back" : undefined]);
    assert.match(error.message, /^(?!.*unknown).* was rolled back$/);
    assert.deepEqual(blackholes(), []);
  }
});

test("what the user throws comes back untouched, even another handle's unanswered call", async () => {
  await using state = await openState();
  const message = "elsewhere; the outcome is unknown";
  for (const thrown of [Object.freeze(new Error(message)), new UnansweredError("TIMEOUT", message, "unknown")]) {
    const fail = () => Promise.reject(thrown);
    assert.equal(await failure(state.transaction((tx) => addRoute(tx).then(fail)), Error), thrown);
    assert.equal(await failure(state.transaction(addRoute, { confirm: fail }), Error), thrown);
    assert.deepEqual([thrown.message, thrown.outcome ?? "unknown", blackholes()], [message, "unknown", []]);
  }
});

test.run();
