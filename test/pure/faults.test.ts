import {
  BatchError,
  DecodeError,
  DumpInterruptedError,
  NetlinkError,
  open,
  PartialError,
  UnansweredError,
} from "nlwasm";
import rtRoute from "nlwasm/specs/rt-route";
import { assert, failure, sleep, test } from "../support/harness.ts";
import { LOSS, scriptedTransport } from "../support/scripted-transport.ts";
import { attribute, concat, message, text, u16, u32 } from "../support/wire.ts";

const [NOOP, DONE, NEWROUTE] = [1, 3, 24];
const [MULTI, INTERRUPTED, HAS_TLVS] = [0x2, 0x10, 0x200];
const routeBody = (table) => concat(new Uint8Array(12), attribute(15, u32(table)));
const route = ({ reply }, table, flags = 0) => reply(NEWROUTE, MULTI | flags, routeBody(table));
const done = ({ reply }, flags = 0) => reply(DONE, MULTI | flags, u32(0));
const scripted = (answer, options?) => open(rtRoute, { transport: scriptedTransport(answer), ...options });
const tablesOf = (routes) => routes.map(({ table }) => table);

test("an interruption flagged on any message, DONE included, starts toArray and columns again", async () => {
  await using routes = await scripted((request, count) => [
    route(request, count, count % 3 === 0 ? INTERRUPTED : 0),
    done(request, count % 3 === 1 ? INTERRUPTED : 0),
  ]);
  assert.deepEqual(tablesOf(await routes.dump("getroute").toArray()), [2]);
  assert.deepEqual((await routes.dump("getroute").columns(["table"])).values.table, Uint32Array.of(5));
});

test("retries are bounded, and a streamed dump throws at once", async () => {
  let attempts = 0;
  await using routes = await scripted((request) => (attempts++, [route(request, 1), done(request, INTERRUPTED)]));
  await failure(routes.dump("getroute").toArray(), DumpInterruptedError);
  assert.equal(attempts, 10);
  await failure(Array.fromAsync(routes.dump("getroute")), DumpInterruptedError);
  await failure(Array.fromAsync(routes.dump("getroute").json()), DumpInterruptedError);
  assert.equal(attempts, 12);
});

test("an error in DONE comes after the objects before it, with the kernel's text", async () => {
  await using routes = await scripted((request) => [
    concat(route(request, 1), request.reply(DONE, HAS_TLVS, u32(-90), attribute(1, text("Too big")))),
  ]);
  const seen = [];
  const error = await failure(async () => {
    for await (const { table } of routes.dump("getroute")) seen.push(table);
  }, NetlinkError);
  assert.deepEqual([seen, error.code, error.kernelMessage], [[1], "EMSGSIZE", "Too big"]);
});

test("empty datagrams, an empty DONE, no-ops and messages for others are passed over", async () => {
  await using routes = await scripted((request) => [
    new Uint8Array(0),
    message({ type: NEWROUTE, sequence: 2 ** 31, port: 4242 }, routeBody(7)),
    concat(request.reply(NOOP, 0), route(request, 1), route(request, 8).fill(9, 12, 16)),
    request.reply(DONE, HAS_TLVS),
  ]);
  assert.deepEqual(tablesOf(await routes.dump("getroute").toArray()), [1]);
});

test("a malformed reply fails its own call, and the handle goes on", async () => {
  await using routes = await scripted((request, count) => [
    count < 2 ? request.reply(NEWROUTE, 0, new Uint8Array(12), u16(40, 15)) : route(request, 5),
    request.ack(),
  ]);
  assert.equal((await failure(routes.do("getroute"), DecodeError)).offset, 28);
  await failure(routes.dump("getroute").toArray(), DecodeError);
  assert.equal((await routes.do("getroute")).table, 5);
});

test("answers that come late and in reverse reach their own callers", async () => {
  const held = [];
  await using routes = await scripted((request, count) => {
    held.unshift(route(request, count), request.ack());
    return count === 49 ? held : [];
  });
  const replies = await Promise.all(Array.from({ length: 50 }, () => routes.do("getroute")));
  assert.deepEqual(tablesOf(replies), [...replies.keys()]);
});

test("with no answer, a timeout, an abort and a close each say that the outcome is unknown", async () => {
  const allSent = Promise.withResolvers();
  // The batch has a second message, which asks for its answer.
  const routes = await scripted((_, count) => (count === 6 && allSent.resolve(), []), { timeoutMs: 500 });
  const controller = new AbortController();
  const calls = [
    routes.do("newroute"),
    routes.dump("getroute").toArray(),
    routes.do("newroute", {}, { signal: controller.signal, timeoutMs: Infinity }),
    routes.do("newroute", {}, { timeoutMs: Infinity }),
    routes.dump("getroute").toArray({ timeoutMs: Infinity }),
    routes.batch([{ op: "newroute" }], { timeoutMs: Infinity }),
  ].map((call) => failure(call, UnansweredError));
  await allSent.promise;
  controller.abort("enough");
  await Promise.all(calls.slice(0, 3));
  await routes.close();
  const errors = await Promise.all(calls);
  assert.deepEqual(errors.map(({ code }) => code), ["TIMEOUT", "TIMEOUT", "ABORTED", "CLOSED", "CLOSED", "CLOSED"]);
  assert.deepEqual(new Set(errors.map(({ outcome }) => outcome)), new Set(["unknown"]));
  assert.equal(errors[2].cause, "enough");
});

test("a lost ack and a broken channel are reported, not waited for", async () => {
  await using routes = await scripted((_, count) => [count === 0 ? LOSS : new Error("cut")]);
  assert.equal((await failure(routes.do("newroute"), UnansweredError)).code, "LOST");
  assert.match((await failure(routes.do("newroute"), UnansweredError)).message, /cut; the outcome is unknown/);
});

test("after a loss, a batch counts no silent item as a success", async () => {
  await using routes = await scripted((request, count) =>
    count === 0 ? [request.ack(17)] : request.type === NOOP ? [LOSS] : []
  );
  const error = await failure(routes.batch([{ op: "newroute" }, { op: "newroute" }]), BatchError);
  assert.deepEqual([error.succeeded, error.failures.map(({ error }) => error.code)], [0, ["EEXIST", "LOST"]]);
});

test("a batch whose source throws says what had been applied", async () => {
  await using routes = await scripted((request) => request.type === NOOP ? [request.ack()] : []);
  const cause = new Error("the file ended");
  const error = await failure(
    routes.batch(function* () {
      yield { op: "newroute" };
      throw cause;
    }()),
    PartialError,
  );
  assert.deepEqual([error.applied, error.cause], [{ succeeded: 1, failures: [] }, cause]);
});

test("a malformed event counts as a loss, an unknown one keeps its bytes, and the stream goes on", async () => {
  const transport = scriptedTransport(() => []);
  await using routes = await open(rtRoute, { transport });
  await using events = await routes.subscribe("rtnlgrp-ipv4-route");
  [...transport.channels].at(-1).deliver([
    message({ type: NEWROUTE }, new Uint8Array(12), u16(2, 15)),
    message({ type: 200 }, u32(1)),
    message({ type: 25 }, routeBody(3)),
  ]);
  await sleep(20);
  const [bad, unknown, good] = [await events.next(), await events.next(), await events.next()].map(({ value }) =>
    value
  );
  assert.deepEqual([bad.name, bad.cause.code], ["overrun", "DECODE"]);
  assert.deepEqual(unknown, { name: "unknown", message: { id: 200, bytes: u32(1) } });
  assert.deepEqual([good.name, good.message.table], ["delroute", 3]);
});

test.run();
