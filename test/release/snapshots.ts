// The networks of the released snapshots, and the test that each must pass.

import { Buffer } from "node:buffer";
import process from "node:process";
import { PolicyError } from "nlwasm";
import { openState } from "nlwasm/state";
import { record } from "nlwasm/testing";
import { assert, failure, run } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { configuration, differences, namespace } from "../support/lab.ts";
import { readPacked } from "./files.ts";

/** One byte, repeated: a key that protects nothing. */
const key = (byte) => Buffer.alloc(32, byte).toString("base64");
const addLink = (index, name, rest) => `ip link add ${name} index ${index} address 02:00:00:00:00:${index} ${rest}`;

/** What the guest adds. pfifo_head_drop and basic had no typed options, so the snapshot has their bytes. */
const IN_GUEST = [
  addLink(20, "d0", "up type dummy"),
  addLink(21, "d1", "type dummy"),
  "ip link add bond0 index 22 type bond mode active-backup miimon 100",
  addLink(23, "vlan0", "link d0 type vlan id 10 egress-qos-map 1:2"),
  addLink(24, "mv0", "link d0 type macvlan mode bridge"),
  addLink(25, "vx0", "type vxlan id 42 dstport 4789 local 192.0.2.1 ttl 9"),
  addLink(26, "vrf0", "type vrf table 77"),
  "ip link add wg0 index 27 type wireguard",
  "ip link set d1 master bond0",
  "ip link set mv0 master vrf0",
  "ip link set br0 type bridge vlan_filtering 1",
  "bridge vlan add dev b1 vid 10 pvid untagged",
  "bridge fdb add 02:00:00:00:02:01 dev b1 vlan 10 master static",
  "bridge fdb add 02:00:00:00:02:02 dev vx0 dst 192.0.2.7",
  `echo ${key(0x48)} | wg set wg0 private-key /dev/stdin listen-port 51820 fwmark 7`,
  `echo ${key(2)} | wg set wg0 peer ${key(1)} preshared-key /dev/stdin endpoint 192.0.2.9:1 allowed-ips 10.9.0.0/16`,
  "tc qdisc add dev d0 root handle 1: cake bandwidth 40mbit nat",
  "tc qdisc add dev vlan0 root handle 1: fq maxrate 1gbit",
  "tc qdisc add dev vx0 root handle 1: pfifo_head_drop limit 99",
  "tc qdisc add dev a0 parent 1:10 handle 10: netem delay 20ms loss 1%",
  "tc filter add dev a0 parent 1: prio 6 protocol ip flower ip_proto udp dst_port 53 classid 1:20",
  // Its bytes include a count of packets, so it is for a protocol that nothing sends.
  "tc filter add dev a0 parent 1: prio 7 protocol 0x88cc basic classid 1:20",
];

/** Each tunnel module that an earlier test loaded would put a link of its own there. */
function namespaceWithoutTunnels() {
  assert.ok(process.env.NLWASM_TEST_GUEST, "this changes a setting of the whole kernel, so it runs only in the guest");
  const setting = "/proc/sys/net/core/fb_tunnels_only_for_init_net";
  const set = (value) => run("nsenter", ["--net=/proc/1/ns/net", "sh", "-c", `echo ${value} >${setting}`]);
  set(1);
  try {
    return namespace();
  } finally {
    set(0);
  }
}

export function networkOf(file: string) {
  const isInGuest = file.includes("guest");
  const space = isInGuest ? namespaceWithoutTunnels() : namespace();
  const shell = (commands) => run("ip", ["netns", "exec", space.netns, "sh", "-ec", commands.join("\n")]);
  if (isInGuest) shell(IN_GUEST);
  const shownInGuest = [
    "wg showconf wg0 || true",
    "bridge vlan show",
    "bridge fdb show | grep 02:00:00:00:02: || true",
  ];
  // cake shows each flow that has had a packet lately as a class.
  const settled = () => configuration(space.netns).filter((line) => !line.startsWith('"class cake '));
  return { ...space, shown: () => [...settled(), ...isInGuest ? shell(shownInGuest).split("\n") : []] };
}

/** In rtnetlink, the third of each four message types reads, and the others write. */
const isWrite = ({ protocol, request }) => protocol === 0 && request && Buffer.from(request, "base64")[4] % 4 !== 2;

export async function assertRestores(file: string) {
  const snapshot = JSON.parse(readPacked(file));
  using network = networkOf(file);
  const { netns, shown } = network;
  const wanted = shown();
  const transport = record();
  await using state = await openState({ sources: [{ name: "lab", netns, transport }] });

  for (const name of Object.keys(snapshot.objects)) {
    const { [name]: _, ...objects } = snapshot.objects;
    assert.match((await failure(state.restore({ ...snapshot, objects }), PolicyError)).message, RegExp(`its ${name} `));
  }

  for (const { name } of snapshot.objects.links.toReversed()) {
    if (!["lo", "a1", "b1"].includes(name)) ip(`-n ${netns} link delete ${name}`);
  }
  ["rule delete priority 200", "rule add priority 7 lookup 7", "link add stray type bridge"]
    .forEach((command) => ip(`-n ${netns} ${command}`));
  await state.restore(snapshot);
  assert.equal(differences(wanted, shown()), "");

  // A field that is newer than the snapshot must not make its objects seem changed.
  const writes = async () => JSON.parse(await transport.save({ secrets: true })).entries.filter(isWrite);
  const earlier = (await writes()).length;
  assert.ok(earlier > 0);
  await state.restore(snapshot);
  const later = (await writes()).slice(earlier).map(({ request }) => Buffer.from(request, "base64").toString("hex"));
  assert.deepEqual(later, [], "restoring what is there already writes nothing");
}
