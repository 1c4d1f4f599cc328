// flower, fw, matchall and the actions, with tc as the judge.

import { NetlinkError, PolicyError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, run, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { spyOnKernel } from "../support/spy.ts";

const batch = (lines) => run("tc", ["-d", "-batch", "-"], { input: lines.join("\n") + "\n" });
/** Without the numbers that the kernel hands out. */
const shown = (place, ...first) =>
  batch([...first, `filter show dev ${place}`]).replace(/index \d+|police 0x\w+/g, "N");
const withoutStats = ({ actions, ...options }) => ({
  ...options,
  ...actions && { actions: actions.map(({ stats: _, ...action }) => action) },
});
const only = (...actions) => ({ actions });
const police = (rate, burst, rest = {}) =>
  only({ kind: "police", rate, burst, mtu: 2040, exceed: "reclassify", conform: "pass", ...rest });

// Each burst lasts a multiple of 8 µs, which is whole both in tc's microseconds and in ticks.
const CASES = [
  [
    "ipv4",
    "flower src_ip 10.0.0.0/8 dst_ip 192.0.2.1 ip_proto tcp src_port 1 dst_port 443 ip_tos 0xb8/0xfc classid 1:20",
    {
      match: {
        from: "10.0.0.0/8",
        to: "192.0.2.1/32",
        ipProtocol: "tcp",
        sourcePort: 1,
        destinationPort: 443,
        dscp: 46,
      },
      classId: "1:20",
    },
  ],
  ["ipv6", "flower skip_hw dst_ip 2001:db8::/33 ip_proto udp dst_port 53 action drop", {
    match: { to: "2001:db8::/33", ipProtocol: "udp", destinationPort: 53 },
    skip: "hardware",
    ...only({ kind: "drop" }),
  }],
  ["802.1q", "flower vlan_id 7 vlan_prio 3 vlan_ethtype ip src_ip 10.0.0.1 src_mac 02:00:00:00:00:01 action pass", {
    match: { vlanId: 7, vlanPriority: 3, vlanProtocol: "ipv4", from: "10.0.0.1/32", sourceMac: "02:00:00:00:00:01" },
    ...only({ kind: "pass" }),
  }],
  ["ipv4", "flower ip_ttl 5 ip_proto tcp dst_port 10-20 action goto chain 4", {
    match: { ipProtocol: "tcp" },
    otherKeys: { keyIpTtl: 5, keyIpTtlMask: 255, keyPortDstMin: 10, keyPortDstMax: 20 },
    ...only({ kind: "goto", chain: 4 }),
  }],
  ["all", "fw classid 1:20", { classId: "1:20" }],
  [
    "all",
    "matchall action mirred egress redirect dev lo",
    only({ kind: "redirect", link: 1, direction: "egress", verdict: "stolen" }),
  ],
  ["all", "matchall action police rate 8kbit burst 2000", police(8e3, 2000)],
  [
    "all",
    "matchall action police rate 10mbit burst 40000 mtu 9000 peakrate 20mbit overhead 14 linklayer atm conform-exceed drop/pipe",
    police(1e7, 40000, { mtu: 9000, peakRate: 2e7, overhead: 14, linkLayer: "atm", exceed: "drop", conform: "pipe" }),
  ],
  ["all", "matchall action police rate 1gbit burst 1000000 drop", police(1e9, 1e6, { exceed: "drop" })],
  [
    "all",
    "matchall action police rate 100gbit burst 100000000 mtu 65536 peakrate 200gbit",
    police(1e11, 1e8, { mtu: 65536, peakRate: 2e11 }),
  ],
];

let tc;
test.before(async () => {
  ipBatch(["link add f0 type veth peer name f1", "link set f0 up", "link set f1 up"]);
  batch(["qdisc add dev f0 clsact", "qdisc add dev f1 clsact"]);
  tc = await openTc();
});
test.after(() => tc.close());

test("filters are written as tc writes them, read as they were meant, and can be added again", async () => {
  const lines = CASES.map(([protocol, words], index) =>
    `filter add dev f1 egress prio ${index + 1} chain 9 handle 3 protocol ${protocol.replace("v4", "")} ${words}`
  );
  const expected = shown("f1 egress", ...lines);
  const filters = CASES.map(([protocol, words, options], index) => ({
    parent: "egress",
    priority: index + 1,
    protocol,
    chain: 9,
    handle: 3,
    kind: words.split(" ")[0],
    options,
  }));
  for (const filter of filters) await tc.filters.add({ link: "f0", ...filter });
  assert.equal(shown("f0 egress"), expected);
  const theirs = await tc.filters.list({ link: "f1" }).toArray();
  assert.deepEqual(
    theirs.map(({ link: _, options, ...rest }) => ({ ...rest, options: withoutStats(options) })),
    filters,
  );
  for (const filter of theirs) await tc.filters.delete(filter);
  assert.equal(shown("f1 egress"), "");
  for (const filter of theirs) await tc.filters.add(filter);
  assert.equal(shown("f1 egress"), expected);
});

test("what has no type is kept or refused, and never widened", async () => {
  const before = shown(
    "f0 ingress",
    ...[
      "prio 1 basic classid 1:5",
      "prio 2 handle 0x10/0xf0 fw police rate 1mbit burst 10000 drop",
      "prio 3 matchall action drop random determ pass 2",
    ].map((words) => `filter add dev f0 ingress ${words}`),
  );
  const [basic, fw, random] = await tc.filters.list({ link: "f0", parent: "ingress" }).toArray();
  await tc.filters.delete(basic);
  assert.deepEqual(await tc.filters.add(basic), basic);
  assert.deepEqual([fw.handle, withoutStats(fw.options)], [16, {
    fwmask: 0xf0,
    ...police(1e6, 10000, { exceed: "drop" }),
  }]);
  const raw = { options: { parms: { action: 2 }, prob: { ptype: 2, pval: 2, paction: 0 } } };
  assert.deepEqual(withoutStats(random.options), only({ kind: "other", name: "gact", raw }));
  const nameOnly = { ...random, options: only({ kind: "other", name: "gact" }) };
  assert.equal((await failure(tc.filters.replace(nameOnly), PolicyError)).attribute, "options.actions[0]");
  await tc.filters.replace(random);
  assert.equal(shown("f0 ingress"), before);
  for (const filter of [basic, fw, random]) await tc.filters.delete(filter);
  assert.equal(shown("f0 ingress"), "");
});

test("replaced filters count what their actions drop", async () => {
  const place = { link: "f0", parent: "egress", priority: 1, protocol: "arp" };
  await tc.filters.replace({ ...place, priority: 2, kind: "flower" });
  await tc.filters.replace({ ...place, priority: 2, kind: "flower", options: only({ kind: "pass" }) });
  await tc.filters.replace({ ...place, kind: "matchall", options: only({ kind: "pass" }) });
  await tc.filters.replace({ ...place, kind: "matchall", options: only({ kind: "drop" }) });
  // Resolving a neighbour sends an ARP request of 42 bytes.
  ipBatch(["address add 192.0.2.1/24 dev f0", "neighbour add 192.0.2.2 dev f0 use", "link set f0 down"]);
  const filters = (await tc.filters.list({ link: "f0" }).toArray()).filter(({ chain }) => chain === 0);
  assert.deepEqual(filters.map(({ options }) => options.actions[0].kind), ["drop", "pass"]);
  const { packets, bytes, drops } = filters[0].options.actions[0].stats;
  assert.ok(packets > 0n);
  assert.deepEqual([bytes, drops], [42n * packets, packets]);
});

test("u32 matches a packet's mark, whole or under a mask", async () => {
  const marks = [["0x10 0xf0", { fwmark: 16, fwmask: 0xf0 }], ["7 0xffffffff", { fwmark: 7 }]];
  const lines = marks.map(([words], index) =>
    `filter add dev f1 egress prio ${index + 101} u32 match mark ${words} classid 1:20`
  );
  shown("f1 egress", ...lines);
  for (const [index, [words, mark]] of marks.entries()) {
    const [priority, options] = [index + 101, { ...mark, classId: "1:20" }];
    await tc.filters.add({ link: "f0", parent: "egress", priority, kind: "u32", options });
    assert.match(
      shown(`f0 egress prio ${priority}`),
      new RegExp(`mark ${words.split(" ").map((word) => `0x0*${Number(word).toString(16)}`).join(" ")}`),
    );
    const theirs = await tc.filters.list({ link: "f1", parent: "egress" }).toArray();
    assert.deepEqual(theirs.find((filter) => filter.priority === priority).options, options);
  }
});

test("a flower or fw filter is replaced and deleted by its handle without a dump", async () => {
  ipBatch(["link add name many type dummy"]);
  const add = (words) => `filter add dev many egress protocol ip ${words} classid 1:1`;
  batch([
    "qdisc add dev many clsact",
    ...[1, 2, 3].flatMap((n) => [add(`prio 1 handle ${n} flower dst_ip 10.0.0.${n}`), add(`prio 2 handle ${n} fw`)]),
  ]);
  const spy = spyOnKernel();
  await using own = await openTc({ transport: spy.transport });
  const filters = await own.filters.list({ link: "many" }).toArray();
  const start = spy.requests.length;
  for (const filter of filters) {
    if (filter.handle === 1) await own.filters.replace({ ...filter, options: { ...filter.options, classId: "1:2" } });
    if (filter.handle === 2) await own.filters.delete(filter);
    const otherClass = { ...filter, options: { ...filter.options, classId: "1:3" } };
    assert.equal((await failure(own.filters.delete(otherClass), NetlinkError)).code, "ENOENT");
  }
  assert.deepEqual(spy.requests.slice(start).filter(({ isDump }) => isDump), []);
  assert.deepEqual(
    shown("many egress").match(/handle 0x\d classid \S+/g).sort(),
    ["1 classid 1:2", "1 classid 1:2", "3 classid 1:1", "3 classid 1:1"].map((words) => `handle 0x${words}`),
  );
});

test.run();
