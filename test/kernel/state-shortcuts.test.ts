// The work that `apply` spares itself must not change what it finds, also beside another program.

import { theCore } from "../../runtime/core/core.ts";
import { assert, test, until } from "../support/harness.ts";
import { hostAddress } from "../support/kernel.ts";
import { spyOnKernel } from "../support/spy.ts";
import { openLab } from "../support/state-lab.ts";

const RTM = { getLink: 18, newAddress: 20, getAddress: 22 };
const NLM_F_DUMP_INTR = 0x10;
const SWAP_NAMES = "ip link set a0 name spare; ip link set a1 name a0; ip link set spare name a1";
const ADDRESS = { link: "a0", address: "10.1.0.1/24" };

const table = (length) =>
  Array.from({ length }, (_, at) => ({ to: `${hostAddress(at)}/32`, via: `192.168.${at % 2}.2`, metric: 5 }));

async function spiedLab(setUp) {
  const spy = spyOnKernel();
  return Object.assign(await openLab(setUp, { transport: spy.transport }), { spy });
}

test("a route that is nearly like an earlier one keeps what is its own", async () => {
  await using lab = await openLab();
  const routes = table(600);
  Object.assign(routes[500], { metric: 6 });
  Object.assign(routes[501], { table: 7 });
  Object.assign(routes[502], { metric: undefined });
  delete routes[505].metric;
  routes[507] = { to: routes[507].to, via: routes[507].via, metrics: { mtu: 1300 } };
  await lab.reach({ routes });
  const listed = JSON.parse(lab.sh("ip -j -4 route show table all proto 201"));
  const made = new Map(listed.map(({ dst, gateway, metric, table, metrics }) => [
    `${dst}/32`,
    [gateway, metric, table && Number(table), metrics?.[0].mtu],
  ]));
  assert.deepEqual(
    made,
    new Map(routes.map(({ to, via, metric, table, metrics }) => [to, [via, metric, table, metrics?.mtu]])),
  );
  for (const [drift, action] of [["replace $1 via 192.168.0.3", "replace"], ["delete $1", "add"]]) {
    lab.sh(`ip route ${drift.replace("$1", routes[300].to)} metric 5 proto 201`);
    assert.deepEqual((await lab.reach({ routes })).map((step) => [step.action, step.object.to]), [[
      action,
      routes[300].to,
    ]]);
  }
});

test("a mistake in a route that is nearly like an earlier one is refused by its path", async () => {
  await using lab = await openLab();
  const routes = table(600);
  for (
    const [route, message] of [
      [routes[2], /routes\[600\] has the same table, prefix and metric as routes\[2\]/],
      [{ ...routes[2], to: "10.0.0.1/24" }, /routes\[600\].to has host bits/],
      [{ ...routes[2], to: "fd01::/64" }, /routes\[600\].via must be an ipv6/],
      [{ to: "10.9.0.0/16", via: routes[2].via, metrik: undefined }, /routes\[600\].metrik is not a known key/],
      [{ ...routes[2], to: "10.9.0.0/16", protocol: "static" }, /routes\[600\].protocol/],
      [null, /routes\[600\] must be an object/],
    ]
  ) await assert.rejects(lab.state.plan({ routes: [...routes, route] }), message);
});

test("steps that alternate in the set are taken in runs, so that each does not read the table again", async () => {
  await using lab = await openLab();
  const addresses = [1, 2, 3, 4].map((host) => ({ link: "v0", address: `10.1.${host}.1/24` }));
  const isEven = (_, at) => at % 2 === 0;
  await lab.reach({ addresses: addresses.filter(isEven), routes: table(4).filter(isEven) });
  const steps = await lab.reach({
    addresses: addresses.map((address) => ({ ...address, metric: 7 })),
    routes: table(4).map((route) => ({ ...route, via: "192.168.2.2" })),
  });
  assert.deepEqual(
    steps.map(({ action, type }) => `${action} ${type}`),
    ["replace address", "add address", "replace route", "add route"].flatMap((run) => [run, run]),
  );
});

test("a plan asks for no single link that it has listed", async () => {
  const names = Array.from({ length: 20 }, (_, at) => `port${at}`);
  await using lab = await spiedLab(names.map((name) => `ip link add ${name} type ifb`).join("\n"));
  await lab.state.settled();
  lab.spy.requests.length = 0;
  assert.equal((await lab.state.plan({ links: names.map((name) => ({ name, mtu: 1400 })) })).length, 20);
  assert.deepEqual(lab.spy.requests.filter(({ type }) => type === RTM.getLink), [{ type: RTM.getLink, isDump: true }]);
});

test("a step stays with its link when the name passes to another, so that its undo finds it", async () => {
  await using lab = await spiedLab("ip link add a0 type veth peer name a1");
  const index = lab.state.links.get({ name: "a0" }).index;
  let isArmed = false;
  const check = ({ kind }, tag) => {
    if (kind !== "addresses" || tag !== "obj:modify" || isArmed) return true;
    lab.spy.once(({ type }) => type === RTM.getAddress, () => lab.sh(SWAP_NAMES));
    return isArmed = true;
  };
  const view = lab.state.guard({ check });
  await assert.rejects(view.apply({ addresses: [ADDRESS] }, { confirm: () => false }));
  assert.equal(lab.state.links.get({ name: "a1" }).index, index);
  assert.doesNotMatch(lab.look("ip address"), /10.1.0.1/);
});

test("a table that another program removes after the links are made is back at the end", async () => {
  await using lab = await openLab();
  let flushes = 0;
  const check = ({ kind }, tag) => {
    if (kind === "links" && tag === "obj:modify" && flushes++ === 0) lab.sh("nft delete table inet own");
    return true;
  };
  await lab.state.guard({ check }).apply({
    firewall: [{ family: "inet", name: "own", chains: { out: { hook: "output", rules: [] } } }],
    links: [{ name: "a0", kind: "ifb" }],
    addresses: [ADDRESS],
  });
  assert.ok(flushes > 0);
  assert.match(lab.look("nft list ruleset"), /hook output/);
});

/** An apply that waits for the carrier of a nexthop's link, during which `meanwhile` runs. */
async function duringApply(lab, meanwhile) {
  const applying = lab.state.apply({
    links: [{ name: "a0", up: true }],
    addresses: [ADDRESS],
    nexthops: [{ id: 1, link: "a0", via: "10.1.0.2" }],
  });
  await until(() => lab.look("ip link show a0 up"), "the link's step");
  await meanwhile();
  lab.sh("ip link set a1 up");
  await applying;
}

test("a watcher hears of another program's change while an apply runs", async () => {
  await using lab = await openLab("ip link add a0 type veth peer name a1");
  await using changes = await lab.state.watch("neighbour");
  await duringApply(lab, async () => {
    lab.sh("ip neigh add 192.168.0.9 lladdr 02:00:00:00:00:09 dev v0");
    for await (const { object } of changes) if (object.address === "192.168.0.9") break;
  });
  assert.match(lab.look("ip nexthop"), /id 1 /);
});

test("the mirror has another program's changes after an apply, also if no dump of them succeeds", async () => {
  for (const isInterrupted of [false, true]) {
    await using lab = await spiedLab("ip link add a0 type veth peer name a1; ip address add 10.7.0.1/24 dev v1");
    const check = ({ kind }, tag) => {
      if (kind !== "routes" || tag !== "obj:modify" || /10.8.0.1/.test(lab.look("ip address"))) return true;
      lab.sh("ip address add 10.8.0.1/24 dev v1; ip address delete 10.7.0.1/24 dev v1");
      return true;
    };
    let interruptions = 0;
    const interrupt = ({ address, group }) => {
      const { view } = theCore();
      if (group !== 0 || view.getUint16(address + 4, true) !== RTM.newAddress) return;
      view.setUint16(address + 6, view.getUint16(address + 6, true) | NLM_F_DUMP_INTR, true);
      interruptions++;
    };
    await lab.state.guard({ check }).apply({ routes: table(1) }, {
      onApplied: () => lab.spy.onReceive = isInterrupted ? interrupt : undefined,
    });
    const held = lab.state.addresses.list().map(({ address }) => address).filter((text) => text.startsWith("10."));
    assert.deepEqual([held, interruptions > 0], [["10.8.0.1/24"], isInterrupted]);
  }
});

test("a source that holds no kind reads nothing, and still applies", async () => {
  const spy = spyOnKernel();
  await using lab = await openLab("", { kinds: [], transport: spy.transport });
  assert.deepEqual(spy.requests.filter(({ isDump }) => isDump), []);
  await lab.reach({ routes: table(1) });
  assert.match(lab.look("ip route show proto 201"), /via 192.168.0.2/);
});

test.run();
