// The kernel's route to an address's network, after `ip route change` has given it settings. `ip` is the judge.

import { assert, test } from "../support/harness.ts";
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

test.run();
