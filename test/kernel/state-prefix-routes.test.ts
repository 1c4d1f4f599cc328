// The kernel's route to an address's network, after `ip route change` has given it settings. `ip` is the judge.

import { assert, test, until } from "../support/harness.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const CHANGED = `ip address add 192.168.9.1/32 dev lo
  ip route change 192.168.0.0/24 dev v0 proto kernel scope link src 192.168.0.1 mtu 1200
  ip route change 192.168.1.0/24 dev v1 proto kernel scope link src 192.168.9.1
  ip route change fd00::/64 dev v0 proto kernel metric 256 mtu 1300
  ip route change fd00:1::/64 dev v1 proto kernel metric 256 pref high`;
const JUDGE = "ip route; ip -6 route | grep -v ^fe80";

const STEPS = {
  "taking their link down": (tx, n) => tx.links.set(`v${n}`, { up: false }),
  "deleting their link": (tx, n) => tx.links.delete(`v${n}`),
  "deleting an IPv4 address": (tx, n) => tx.addresses.delete({ link: `v${n}`, address: `192.168.${n}.1/24` }),
  "deleting an IPv6 address": (tx, n) => tx.addresses.delete({ link: `v${n}`, address: `fd00:${n}::1/64` }),
};
for (const [name, step] of Object.entries(STEPS)) {
  test(`changed prefix routes come back with the undo of ${name}`, () =>
    assertUndone([CHANGED, (tx) => step(tx, 0).then(() => step(tx, 1)), JUDGE]));
}

test("restore brings back changed prefix routes", async () => {
  await using lab = await openLab(CHANGED);
  const [before, snapshot] = [lab.look(JUDGE), await lab.state.snapshot()];
  lab.sh("ip link delete v0; ip address flush dev v1 scope global");
  await lab.state.restore(snapshot);
  assert.equal(lab.look(JUDGE), before);
});

const ADDRESSED = {
  addresses: [
    { link: "v0", address: "10.1.0.1/24" },
    { link: "v0", address: "10.1.0.2/24" },
    { link: "v0", address: "10.2.0.1/24", metric: 7 },
    { link: "v0", address: "10.3.0.1/32", peer: "10.3.0.2" },
    { link: "v0", address: "10.4.0.1/32" },
    { link: "v0", address: "10.5.0.1/24", noPrefixRoute: true },
    { link: "v0", address: "fd01::1/64", noDad: true },
    { link: "lo", address: "10.6.0.1/24" },
  ],
};
const DELETING = "for to in 10.1.0.0/24 10.2.0.0/24 10.3.0.2 fd01::/64; do ip route delete $to; done";

test("apply brings back the deleted routes of its addresses, and they still go with them", async () => {
  await using lab = await openLab("ip link set lo up");
  const bare = lab.look(JUDGE);
  await lab.state.apply(ADDRESSED);
  const before = lab.look(JUDGE);
  lab.sh(DELETING);
  const steps = await lab.state.apply(ADDRESSED);
  assert.deepEqual(steps.map(({ object }) => object.to), ["10.1.0.0/24", "10.2.0.0/24", "10.3.0.2/32", "fd01::/64"]);
  assert.equal(lab.look(JUDGE), before);
  await lab.state.apply({});
  assert.equal(lab.look(JUDGE), bare);
});

test("a route in the place of an address's own is no drift, nor is the loss of another program's", async () => {
  await using lab = await openLab();
  await lab.state.apply(ADDRESSED);
  lab.sh("ip route replace 10.1.0.0/24 via 192.168.0.2; ip route delete 192.168.1.0/24");
  assert.deepEqual(await lab.state.plan(ADDRESSED), []);
});

test("a keeper brings back the deleted route of an address", async () => {
  await using lab = await openLab();
  await using _keeper = await lab.state.keep(ADDRESSED);
  const before = lab.look(JUDGE);
  lab.sh(DELETING);
  await until(() => lab.look(JUDGE) === before, "the routes");
});

test.run();
