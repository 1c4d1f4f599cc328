// tun and tap links, with `ip` as the judge.

import { NetlinkError, NlwasmError, PolicyError } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { spawnSync } from "node:child_process";
import { assert, failure, test, testWith } from "../support/harness.ts";
import { openDescriptors } from "../support/kernel.ts";
import { NLWASM } from "../support/programs.ts";
import { assertRoundTrips } from "../support/route.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";
import { theAdapter } from "../../adapters/index.ts";

const canOpen = spawnSync("test", ["-w", "/dev/net/tun"]).status === 0;
const withDevice = (title, body) => testWith([canOpen ? "/dev/net/tun" : "/dev/net/tun (writable)"], title, body);
const MADE_BY_IP = `ip tuntap add t0 mode tap user 0 group 0 pi vnet_hdr multi_queue; ip tuntap add t1 mode tun
  ip link set t0 mtu 1400 address 02:00:00:00:00:07 up`;
const SHOW = "ip -d link show type tun";

withDevice("a tap is made in the handle's namespace as ip makes it, over a relay too", async () => {
  await using lab = await openLab(MADE_BY_IP);
  const [before, index] = [lab.look(SHOW), Number(lab.sh("cat /sys/class/net/t0/ifindex"))];
  await using relay = remote([...NLWASM, "relay"]);
  const options = { mode: "tap", owner: 0, group: 0, packetInfo: true, vnetHeader: true, multiQueue: true };
  for (const transport of [undefined, relay]) {
    await using net = await openRoute({ netns: lab.netns, transport });
    lab.sh("ip link del t0");
    const made = await net.links.add({
      name: "t0",
      kind: "tun",
      index,
      mtu: 1400,
      mac: "02:00:00:00:00:07",
      up: true,
      options,
    });
    assert.deepEqual(made.options, { ...options, persistent: true, queues: 0, disabledQueues: 0 });
    assert.equal(lab.look(SHOW), before);
    await assertRoundTrips(net.links, await net.links.list({ kind: "tun" }).toArray(), () => lab.look(SHOW));
  }
});

withDevice("a tun that is refused leaves nothing, and does not take over another", async () => {
  await using lab = await openLab(MADE_BY_IP);
  await using net = await openRoute({ netns: lab.netns });
  const [before, descriptors] = [lab.look(SHOW), openDescriptors()];
  const add = (link) => net.links.add({ name: "t2", kind: "tun", ...link });
  for (const name of ["t1", "v0"]) assert.equal((await failure(add({ name }), NetlinkError)).code, "EEXIST");
  await failure(add({ alias: "set first", mtu: 1400, master: "v0" }), NetlinkError);
  for (const link of [{ options: { persistent: false } }, { options: { mode: "top" } }, { mac: "02:00:00:00:00:01" }]) {
    await failure(add(link), PolicyError);
  }
  assert.deepEqual([lab.look(SHOW), openDescriptors()], [before, descriptors]);
  assert.notEqual((await add({ index: 1 })).index, 1);
  await add({ netns: `${lab.netns}-other`, mtu: 1300 });
  assert.match(lab.sh("ip -n $OTHER link show t2"), /mtu 1300/);
});

withDevice("openTun gives a descriptor that carries packets", async () => {
  await using lab = await openLab(MADE_BY_IP);
  await using net = await openRoute({ netns: lab.netns });
  const tun = await net.openTun({ name: "t2", up: true, ipv6: { disabled: true } });
  lab.sh("ip address add 10.9.0.1/24 dev t2; bash -c 'printf hello >/dev/udp/10.9.0.2/9'");
  const packet = new Uint8Array(new ArrayBuffer(100));
  const length = theAdapter().libc.read(tun.fd, packet, packet.length);
  assert.equal(new TextDecoder().decode(packet.subarray(28, length)), "hello");
  assert.equal((await lab.undo((tx) => tx.links.delete("t2"), { requireUndo: true })).code, "IRREVERSIBLE");
  await tun.close();
  assert.doesNotMatch(lab.look(SHOW), /t2/);
  await using _first = await net.openTun("t0");
  await using second = await net.openTun("t0");
  assert.equal(second.link.options.queues, 2);
  assert.match(lab.look(SHOW), /pi on vnet_hdr on multi_queue numqueues 2/);
  assert.match((await failure(net.openTun("v0"), NlwasmError)).message, /not a tun/);
});

withDevice("tuns are undone, restored and declared", async () => {
  const judge = `${SHOW}; ip -4 -o address`;
  await assertUndone([`${MADE_BY_IP}; ip address add 10.6.0.1/24 dev t0`, async (tx) => {
    await tx.links.deleteMany(["t0", "t1"]);
    await tx.links.add({ name: "t2", kind: "tun" });
  }, judge]);
  await using lab = await openLab(MADE_BY_IP);
  const [before, snapshot] = [lab.look(judge), await lab.state.snapshot()];
  lab.sh("ip link del t0");
  await lab.state.restore(snapshot);
  assert.equal(lab.look(judge), before);
  await lab.reach({ links: [{ name: "t3", kind: "tun", options: { mode: "tap" }, ipv6: { acceptRa: 0 } }] });
  assert.match(lab.sh("ip tuntap"), /t3: tap persist/);
});

test.run();
