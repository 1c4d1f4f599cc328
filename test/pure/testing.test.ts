import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import {
  BatchError,
  DecodeError,
  DumpInterruptedError,
  NetlinkError,
  NlwasmError,
  open,
  UnansweredError,
} from "nlwasm";
import { openRoute } from "nlwasm/route";
import { loadSpec } from "nlwasm/spec";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import wireguard from "nlwasm/specs/wireguard";
import { record, refuse, replay, serve, unreliable } from "nlwasm/testing";
import { generateKeyPair, generatePresharedKey, openWireGuard } from "nlwasm/wireguard";
import { assert, failure, ROOT, test } from "../support/harness.ts";
import { attribute, concat, message, u16, u32 } from "../support/wire.ts";

const manyRoutes = () => Array.from({ length: 3000 }, (_, table) => ({ rtmFamily: 2, table }));
const answering = (payload) => open(rtRoute, { transport: serve(rtRoute, { do: { getroute: () => payload } }) });

test("a module runs on served families, with requests, refusals, dumps and events", async () => {
  const added = [];
  const transport = serve(rtLink, {
    do: { getlink: ({ ifname }) => ifname === "v0" ? { ifiIndex: 7 } : Promise.reject(refuse("ENODEV")) },
  })
    .serve(rtRoute, {
      do: {
        newroute(route, { excl }) {
          if (excl && added.some(({ dst }) => dst === route.dst)) throw refuse("EEXIST", "Taken");
          added.push(route);
          transport.emit("rtnlgrp-ipv4-route", "newroute", route);
        },
      },
      dump: { getroute: () => added },
    });
  await using net = await openRoute({ transport });
  await using changes = await net.watch("route");
  const route = { to: "10.0.0.0/8", link: "v0" };
  const { failures } = await failure(net.routes.addMany([route, route, { ...route, link: "v9" }]), BatchError);
  assert.deepEqual(failures.map(({ error }) => [error.code, error.kernelMessage]), [["EEXIST", "Taken"], [
    "ENODEV",
    undefined,
  ]]);
  assert.deepEqual(await net.routes.list().toArray(), [(await changes.next()).value.object]);
  assert.equal(added[0].oif, 7);
  assert.equal((await failure(net.links.list().toArray(), NetlinkError)).code, "EOPNOTSUPP");
});

test("a served family checks requests against its own spec, whatever the client's says", async () => {
  const overlay = {
    text:
      "attribute-sets: [{ name: wgdevice, attributes: [{ name: ifname, checks: { max-len: 99 } }, { name: fwmark, type: u8 }] }]",
  };
  const loose = await loadSpec(`${ROOT}specs/wireguard.yaml`, { overlay });
  await using client = await open(loose, { transport: serve(wireguard, { do: { "set-device": () => {} } }) });
  await client.do("set-device", { ifname: "wg0" });
  for (const bad of [{ ifname: "x".repeat(16) }, { fwmark: 1 }, { $unknown: [{ type: 99, bytes: u32(1) }] }]) {
    assert.equal((await failure(client.do("set-device", bad), NetlinkError)).code, "EINVAL");
  }
});

test("a short struct gives the members that it has, and a long one the rest as bytes", async () => {
  for (const [words, expected] of [[2, [5, 5]], [10, [...Array(8).fill(5), u32(5, 5)]]]) {
    await using routes = await answering(concat(new Uint8Array(12), attribute(12, u32(...Array(words).fill(5)))));
    assert.deepEqual(Object.values((await routes.do("getroute")).cacheinfo), expected);
  }
});

test("a nest whose length has wrapped is malformed", async () => {
  const inside = concat(attribute(2, u32(1400)), attribute(99, new Uint8Array(65528)));
  await using routes = await answering(concat(new Uint8Array(12), u16(inside.length + 4, 8), inside));
  assert.equal((await failure(routes.do("getroute"), DecodeError)).offset, 32);
});

test("a lost ack ends in a timeout, or in a report, with the outcome unknown", async () => {
  let count = 0;
  const served = serve(rtRoute, { do: { newroute: () => void count++ } });
  for (const [fault, code] of [["drop", "TIMEOUT"], ["overrun", "LOST"]]) {
    await using routes = await open(rtRoute, { transport: unreliable(served, { seed: 1, [fault]: 1 }) });
    const error = await failure(
      routes.do("newroute", {}, { timeoutMs: fault === "drop" ? 100 : undefined }),
      UnansweredError,
    );
    assert.deepEqual([error.code, error.outcome], [code, "unknown"]);
  }
  assert.equal(count, 2);
});

test("delays keep the order, interruptions are retried, and a seed repeats its losses", async () => {
  const served = serve(rtRoute, { dump: { getroute: manyRoutes } });
  await using slow = await open(rtRoute, { transport: unreliable(served, { seed: 3, delayMs: 3, interrupt: 0.1 }) });
  assert.deepEqual((await slow.dump("getroute").toArray()).map(({ table }) => table), [...manyRoutes().keys()]);
  await using never = await open(rtRoute, { transport: unreliable(served, { seed: 3, interrupt: 1 }) });
  await failure(never.dump("getroute").toArray(), DumpInterruptedError);
  const namesFor = async (seed) => {
    await using routes = await open(rtRoute, { transport: unreliable(served, { seed, overrun: 0.5 }) });
    await using events = await routes.subscribe("rtnlgrp-ipv4-route");
    const names = [];
    while (names.length < 40) {
      names.push((served.emit("rtnlgrp-ipv4-route", "newroute", {}), await events.next()).value.name);
    }
    return names;
  };
  assert.deepEqual(await namesFor(5), await namesFor(5));
  assert.notDeepEqual(await namesFor(5), await namesFor(6));
});

test("a dump that ends in an empty DONE is whole", async () => {
  const recorder = record(serve(rtRoute, { dump: { getroute: manyRoutes } }));
  await using first = await open(rtRoute, { transport: recorder });
  await first.dump("getroute").toArray();
  const file = JSON.parse(await recorder.save());
  file.entries[0].replies.at(-1).bytes = Buffer.from(message({ type: 3 })).toString("base64");
  await using routes = await open(rtRoute, { transport: replay(JSON.stringify(file)) });
  assert.equal((await routes.dump("getroute").toArray()).length, 3000);
});

test("a recording holds no key unless asked, and replays with other keys", async () => {
  let device = { ifname: "wg0", ifindex: 3 };
  const recorder = record(
    serve(wireguard, {
      do: { "set-device": (change) => void (device = { ...device, ...change }) },
      dump: { "get-device": () => [device] },
    }),
  );
  const { publicKey } = generateKeyPair();
  const exercise = async (transport, privateKey, presharedKey) => {
    await using wg = await openWireGuard({ transport });
    await wg.set("wg0", { privateKey, peers: [{ publicKey, presharedKey }] });
    return await wg.get("wg0");
  };
  const secrets = [generateKeyPair().privateKey, generatePresharedKey()];
  const original = await exercise(recorder, ...secrets);
  const holds = (text, key) =>
    text.match(/[\w+/=]{20,}/g).some((bytes) => Buffer.from(bytes, "base64").includes(Buffer.from(key, "base64")));
  const [masked, whole] = [await recorder.save(), await recorder.save({ secrets: true })];
  assert.deepEqual(secrets.map((key) => [holds(masked, key), holds(whole, key)]), [[false, true], [false, true]]);
  const transport = replay(`\ufeff${masked.replaceAll("\n", "\r\n")}`);
  assert.deepEqual(
    [await exercise(transport, generateKeyPair().privateKey, generatePresharedKey()), transport.unused],
    [original, 0],
  );
  assert.equal((await failure(openWireGuard({ transport }), NlwasmError)).code, "RECORDING");
});

test("a request that a recording lacks gets an error that says to record it again", async () => {
  const file = readFileSync(`${ROOT}test/fixtures/release/recording-1.json`);
  await using routes = await open(rtRoute, { transport: replay(file) });
  const error = await failure(routes.do("getroute", { rtmFamily: 2, rtmDstLen: 32, dst: "127.0.0.2" }), NlwasmError);
  assert.equal(error.code, "RECORDING");
  assert.match(error.message, /is not in the recording.*version of nlwasm has changed.*record it again/);
});

test("a mismatch names the operation and the fields that differ, and no key", async () => {
  const recorder = record(serve(rtRoute, { do: { newroute() {} } }).serve(wireguard, { do: { "set-device"() {} } }));
  const [route, key] = [
    { rtmFamily: 2, dst: "10.0.0.0", rtmDstLen: 8, metrics: { mtu: 1400 } },
    new Uint8Array(32).fill(7),
  ];
  const run = async (transport, spec, operation, request, options?) => {
    await using family = await open(spec, { transport });
    await family.do(operation, request, options);
  };
  await run(recorder, rtRoute, "newroute", { rtmFamily: 2, table: 7 });
  await run(recorder, rtRoute, "newroute", route);
  await run(recorder, wireguard, "set-device", { ifname: "wg0", privateKey: key, listenPort: 1 });
  const otherKey = { ifname: "wg0", privateKey: key.map(() => 9), listenPort: 2 };
  for (
    const [secrets, call, reason] of [
      [
        false,
        [rtRoute, "newroute", { ...route, metrics: { mtu: 1300 } }],
        /rt-route newroute.* differs in metrics\.mtu\. /,
      ],
      [false, [rtRoute, "newroute", route, { excl: true }], /differs in the request's flags\. /],
      [false, [rtRoute, "delroute", route], /has no delroute/],
      [false, [wireguard, "set-device", otherKey], /wireguard set-device.* differs in listenPort\. /],
      [true, [wireguard, "set-device", otherKey], /differs in privateKey, listenPort\. If [a-zA-Z ,]+$/],
    ]
  ) assert.match((await failure(run(replay(await recorder.save({ secrets })), ...call), NlwasmError)).message, reason);
});

test("a recording of version 1 replays, and any other file is refused", async () => {
  const file = readFileSync(`${ROOT}test/fixtures/release/recording-1.json`);
  await using routes = await open(rtRoute, { transport: replay(file) });
  assert.equal((await routes.do("getroute", { rtmFamily: 2, rtmDstLen: 32, dst: "127.0.0.1" })).rtmType, "local");
  for (
    const [text, reason] of [["a.json", /not its path/], ["{}", /not made by/], [
      String(file).replace('"version":1', '"version":2'),
      /version 2/,
    ]]
  ) {
    assert.match((await failure(() => replay(text), NlwasmError)).message, reason);
  }
});

test("a handler that gives no reply where a module needs one is an error, not a wait", async () => {
  await using net = await openRoute({ transport: serve(rtLink, { do: { getlink() {} } }) });
  await assert.rejects(net.links.get("lo", { timeoutMs: 5000 }), { code: "PROTOCOL", message: /getlink.*no reply/ });
});

test.run();
