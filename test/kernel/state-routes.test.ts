// Which routes the mirror reads again, beside a large table and beside other writers.
// Slow: a whole run gives it one runtime.

import process from "node:process";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { randomCommands, runCommands } from "../support/churn.ts";
import { assert, test, until } from "../support/harness.ts";
import { eventsUntil, ip, ipBatch } from "../support/kernel.ts";
import { addSource, assertFollows, observedKernel, PATIENCE, setSysctl } from "../support/mirror.ts";

const ROUTES = ["routes"];
const TO = "172.16.0.0/24";
const inRed = (...lines) => ipBatch(lines, "-n", "red");
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const host4 = (first, at) => `${first}.0.${at >> 8}.${at & 255}`;
const host6 = (first, at) => `fd${first}::${(at + 1).toString(16)}`;

test.after.each(() => ip("-all netns delete"));

async function observedMirror(source) {
  const kernel = observedKernel();
  const state = await openState({ sources: [{ ...source, transport: kernel.transport }] });
  return Object.assign(kernel, { state, [Symbol.asyncDispose]: () => state.close() });
}

/** The links a1 and b1, and the nexthop 1, carry the large table. */
const BESIDE_THE_TABLE = [
  ["link set a3 down", "link set a3 up"],
  ["link set b3 down"],
  ["link set b3 up"],
  ["link set a3 mtu 1300", "link set b3 master br0"],
  ["link del a3"],
  ["link set a1 alias uplink", "link set a1 promisc on"],
  ["address add 10.0.1.9/24 dev a1", "route add 172.16.1.0/24 via 10.0.1.2 src 10.0.1.9"],
  ["address del 10.0.1.9/24 dev a1"],
  ["address add fd00:1::9/64 dev a1 nodad", "route add fd99:1::/64 via fd00:1::2 src fd00:1::9"],
  ["address del fd00:1::9/64 dev a1"],
  ["nexthop add id 2 via 10.0.2.2 dev a2", "route add 172.16.2.0/24 nhid 2"],
  ["nexthop replace id 2 via 10.0.2.3 dev a2"],
  ["nexthop del id 2"],
  [`route add ${TO} via 10.0.2.2 proto bgp`, `route append ${TO} via 10.0.2.3`, `route replace ${TO} dev a2`],
  ["route add 172.16.3.0/24 nexthop via 10.0.2.2 nexthop via 10.0.2.3", "route add fd99:2::/64 dev a2 proto bgp"],
  ["link set b2 down"],
  ["link set b2 up"],
  ["address del 10.0.2.1/24 dev a2"],
  ["link set a2 down"],
  ["link del a2"],
];

test("a change beside a large table reads none of it again", async () => {
  const source = addSource("red");
  inRed(
    "nexthop add id 1 via 10.0.1.2 dev a1",
    ...times(1000, (at) => `route add ${host4(11, at)} via 10.0.1.${2 + at % 5} proto bgp`),
    ...times(1000, (at) => `route add ${host4(12, at)} nhid 1 proto bgp`),
    ...times(1000, (at) => `route add ${host6(11, at)} via fd00:1::${2 + at % 5} proto bgp`),
  );
  await assertCarriers();
  await using mirror = await observedMirror(source);
  const opening = mirror.routeBytes;
  for (const lines of BESIDE_THE_TABLE) {
    mirror.routeBytes = 0;
    inRed(...lines);
    await assertFollows(mirror.state, "red", lines.join("; "), ROUTES);
    await mirror.state.settled(PATIENCE);
    assert.ok(mirror.routeBytes < opening / 10, `${lines}: ${mirror.routeBytes} of ${opening} bytes`);
  }
});

test("a link that goes down while its routes are being read costs no more than that", async () => {
  const source = addSource("red");
  inRed(...times(3000, (at) => `route add ${host6(11, at)} via fd00:1::2 proto bgp`));
  await assertCarriers();
  await using mirror = await observedMirror(source);
  const opening = mirror.routeBytes;
  const lines = ["link set a3 down"];
  mirror.onRouteDump = () => lines.length > 0 && inRed(...lines.splice(0));
  inRed("link set a3 mtu 1400");
  await mirror.state.settled(PATIENCE);
  assert.equal(lines.length, 0);
  await assertFollows(mirror.state, "red", "down", ROUTES);
  assert.ok(mirror.routeBytes < 1.1 * opening, `${mirror.routeBytes} after ${opening} bytes`);
});

/** The kernel may take a second to tell of a new link's carrier, which does reach the link's routes. */
function assertCarriers() {
  return until(() => !/state (?!UP)/.test(ip("-n red -o link show type veth")), "the carriers");
}

const OVER_THE_TABLE = [
  "link set a1 down",
  "link set b1 down",
  "link del a1",
  "link set a1 mtu 1300",
  "address del 10.0.1.1/24 dev a1",
  "address del 10.0.2.1/24 dev a2",
  "address del fd00:2::1/64 dev a2",
  "nexthop del id 1",
  "nexthop replace id 1 via 10.0.3.2 dev a3",
];
for (const isQuiet of [false, true]) {
  test(`a change that reaches many routes is followed${isQuiet ? ", where the kernel tells the least" : ""}`, async () => {
    for (const change of OVER_THE_TABLE) {
      const source = addSource("red", { kinds: ROUTES });
      setSysctl("red", "ipv4/nexthop_compat_mode", Number(!isQuiet));
      setSysctl("red", "ipv6/route/skip_notify_on_dev_down", Number(isQuiet));
      inRed(
        "nexthop add id 1 via 10.0.1.2 dev a1",
        "nexthop add id 2 via 10.0.2.2 dev a2",
        "nexthop add id 3 group 1/2",
        "nexthop add id 6 via fd00:1::2 dev a1",
        ...times(300, (at) => [
          `route add ${host4(11, at)} via 10.0.1.2 table ${at % 3 + 1}`,
          `route add ${host4(12, at)} nexthop via 10.0.2.2 nexthop via 10.0.1.2`,
          `route add ${host4(13, at)} via 10.0.3.2 src 10.0.2.1`,
          `route add ${host4(14, at)} nhid 1`,
          `route add ${host4(15, at)} nhid 3`,
          `route add ${host6(11, at)} via fd00:1::2 mtu 1400`,
          `route add ${host6(12, at)} nexthop via fd00:2::2 nexthop via fd00:1::2`,
          `route add ${host6(13, at)} via fd00:3::2 src fd00:2::1`,
          `route add ${host6(14, at)} nhid 6`,
        ]).flat(),
      );
      await using state = await openState({ sources: [source] });
      inRed(change);
      await assertFollows(state, "red", change, ROUTES);
      await state.settled(PATIENCE);
      await using net = await openRoute({ netns: "red" });
      const [held, listed] = [
        state.routes.list({ to: "fd11::1/128" }),
        await net.routes.list({ to: "fd11::1" }).toArray(),
      ];
      assert.deepEqual(held.map(({ metrics }) => metrics), listed.map(({ metrics }) => metrics), change);
      ip("netns del red");
    }
  });
}

test("a burst is applied from its events alone, and each change is told once and in order", async () => {
  const source = addSource("red");
  await assertCarriers();
  await using mirror = await observedMirror(source);
  await using changes = await mirror.state.watch("route");
  await using net = await openRoute({ netns: "red" });
  const routes = times(
    6000,
    (at) =>
      at % 3
        ? { to: `${host4(11, at)}/32`, via: `10.0.1.${2 + at % 5}` }
        : { to: `${host6(11, at)}/128`, via: "fd00:2::2" },
  );
  mirror.routeBytes = 0;
  for (
    const [action, change] of [["new", () => net.routes.addMany(routes)], [
      "delete",
      () => inRed(...routes.map(({ to }) => `route del ${to}`)),
    ]]
  ) {
    await change();
    await mirror.state.settled(PATIENCE);
    const told = await eventsUntil(changes, ({ object }) => object.to === routes.at(-1).to);
    assert.deepEqual(told.map((each) => [each.action, each.object.to]), routes.map(({ to }) => [action, to]));
    await assertFollows(mirror.state, "red", action, ROUTES);
  }
  assert.equal(mirror.routeBytes, 0);
});

const RACES = {
  "replaces a route and takes its link down": [
    [`route add ${TO} via 10.0.1.2`, `route append ${TO} via 10.0.2.2`],
    [`route replace ${TO} via 10.0.3.2`, "link set a3 down"],
  ],
  "adds a route and deletes its address": [[], [
    `route add ${TO} via 10.0.3.2`,
    "address flush dev a3",
    "address add 10.0.3.1/24 dev a3",
  ]],
  "adds a route and ends its nexthop's carrier": [["nexthop add id 1 via 10.0.3.2 dev a3"], [
    `route add ${TO} nhid 1`,
    "link set b3 down",
  ]],
};
for (const [race, [setUp, lines]] of Object.entries(RACES)) {
  test(`the mirror is right when, just before its dump, another program ${race}`, async () => {
    const kernel = observedKernel();
    const source = addSource("red", { transport: kernel.transport });
    setSysctl("red", "ipv4/nexthop_compat_mode", 0);
    inRed(...setUp);
    kernel.onRouteDump = () => lines.length > 0 && inRed(...lines.splice(0));
    await using state = await openState({ sources: [source] });
    await assertFollows(state, "red", race, ROUTES);
  });
}

test("replaces among routes of one prefix are followed when they all come at once", async () => {
  await using state = await openState({ sources: [addSource("red")] });
  const edits = [["add", 2], ["append", 3], ["replace", 4], ["append", 2], ["del", 3], ["replace", 5]];
  inRed(...edits.map(([verb, host]) => `route ${verb} ${TO} via 10.0.1.${host}`));
  await assertFollows(state, "red", "replaces", ROUTES);
});

for (const verb of ["add", "del"]) {
  test(`no IPv6 route is lost or doubled when "route ${verb}" comes in the middle of a dump`, async () => {
    const kernel = observedKernel();
    const source = addSource("red", { transport: kernel.transport });
    inRed(...times(2000, (at) => `route add ${host6(11, at)} via fd00:1::2`));
    if (verb === "del") inRed(...times(5, (at) => `route add ${host6(10, at)} dev a1`));
    await assertCarriers();
    const lines = times(5, (at) => `route ${verb} ${host6(10, at)} dev a1`);
    kernel.onRouteDump = (family) =>
      kernel.onRoutes = () => family === "ipv6" && lines.length && inRed(...lines.splice(0));
    await using state = await openState({ sources: [source] });
    assert.equal(lines.length, 0);
    await assertFollows(state, "red", verb, ROUTES);
  });
}

test("the mirror equals ip when random commands come before each of its dumps of routes", async () => {
  const seeds = Number(process.env.NLWASM_SEEDS ?? 12);
  for (let seed = 0; seed < seeds; seed++) {
    const source = addSource("red", seed % 2 ? { kinds: ROUTES } : {});
    setSysctl("red", "ipv4/nexthop_compat_mode", Number(seed % 3 > 0));
    setSysctl("red", "ipv6/route/skip_notify_on_dev_down", Number(seed % 4 === 0));
    await using mirror = await observedMirror(source);
    const commands = randomCommands(5000 + seed, 150);
    const runSome = mirror.onRouteDump = () => runCommands("red", commands.splice(0, 10));
    while (commands.length > 0) {
      runSome();
      await mirror.state.settled(PATIENCE);
    }
    await assertFollows(mirror.state, "red", `seed ${seed}`, ROUTES);
    ip("netns del red");
  }
});

test.run();
