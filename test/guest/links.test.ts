// The kinds, and the bridge features, that a development machine's kernel may lack.

import { BatchError, NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, run, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { assertHas, assertKinds, assertRebuilds, shownLinks } from "../support/links.ts";
import { assertRefusals } from "../support/route.ts";

const net = await openRoute();
const { links } = net;
const dataOf = (shown) => shown.linkinfo.info_data;

test.before(() => ipBatch(["d0", "d1", "p0", "p1", "p2", "p3"].map((name) => `link add name ${name} type dummy`)));
test.after(() => net.close());

/** Rows of our key and value, `ip`'s words, and what it shows, if that is not its first word with our value. */
function table(rows) {
  return {
    options: Object.fromEntries(rows.map(([key, value]) => [key, value])),
    words: rows.map(([, , words]) => words).join(" "),
    shows: Object.assign({}, ...rows.map(([, value, words, shows]) => shows ?? { [words.split(" ")[0]]: value })),
  };
}

function kindCase(name, kind, rows, parent?) {
  const { options, words, shows } = table(rows);
  const isTunnel = ["gre", "gretap", "ipip", "sit"].includes(kind);
  const type = !parent ? `type ${kind}` : isTunnel ? `type ${kind} dev ${parent}` : `link ${parent} type ${kind}`;
  return { link: { name, kind, parent, options }, words: `${type} ${words}`, shows };
}

const on = (key, word, value = true) => [key, value, `${word} ${Number(value)}`, { [word]: Number(value) }];
const ticks = (key, word, ms) => [key, ms, `${word} ${ms / 10}`, { [word]: ms / 10 }];
const same = (key, word, value) => [key, value, `${word} ${value}`];
const ends = (last) => [same("local", "local", "192.0.2.1"), same("remote", "remote", `192.0.2.${last}`)];

const CASES = [
  kindCase("dum", "dummy", []),
  kindCase("wg0", "wireguard", []),
  kindCase("red", "vrf", [same("table", "table", 4000000000)]),
  kindCase("ipv", "ipvlan", [same("mode", "mode", "l3s"), ["isolation", "vepa", "vepa", { vepa: true }]], "d1"),
  kindCase("vl", "vlan", [
    same("id", "id", 4094),
    ["protocol", "802.1ad", "protocol 802.1ad"],
    ["reorderHeaders", false, "reorder_hdr off", {}],
    ["gvrp", true, "gvrp on", { flags: ["GVRP", "LOOSE_BINDING"] }],
    ["looseBinding", true, "loose_binding on", {}],
    ["ingressQos", [{ from: 1, to: 20 }], "ingress-qos-map 1:20", { ingress_qos: [{ from: 1, to: 20 }] }],
    ["egressQos", [{ from: 30, to: 2 }], "egress-qos-map 30:2", { egress_qos: [{ from: 30, to: 2 }] }],
  ], "d0"),
  kindCase("vl2", "vlan", [
    same("id", "id", 0),
    ["mvrp", true, "mvrp on", { flags: ["REORDER_HDR", "MVRP", "BRIDGE_BINDING"] }],
    ["bridgeBinding", true, "bridge_binding on", {}],
  ], "d0"),
  kindCase("br0", "bridge", [
    on("stp", "stp_state"),
    same("priority", "priority", 4096),
    ticks("forwardDelayMs", "forward_delay", 4000),
    ticks("helloTimeMs", "hello_time", 3000),
    ticks("maxAgeMs", "max_age", 7000),
    ticks("ageingTimeMs", "ageing_time", 60_000),
    ["groupForwardMask", 8, "group_fwd_mask 8", { group_fwd_mask: "0x8" }],
    ["groupAddress", "01:80:c2:00:00:08", "group_address 01:80:c2:00:00:08", { group_addr: "01:80:c2:00:00:08" }],
    ["linkLocalLearning", false, "no_linklocal_learn 1", { no_linklocal_learn: 1 }],
    on("vlanFiltering", "vlan_filtering"),
    same("vlanProtocol", "vlan_protocol", "802.1ad"),
    same("vlanDefaultPvid", "vlan_default_pvid", 5),
    on("vlanStats", "vlan_stats_enabled"),
    on("multicastSnooping", "mcast_snooping", false),
    ["multicastRouter", "always", "mcast_router 2", { mcast_router: 2 }],
    on("multicastQuerier", "mcast_querier"),
    same("multicastHashMax", "mcast_hash_max", 1024),
    ["multicastLastMemberCount", 3, "mcast_last_member_count 3", { mcast_last_member_cnt: 3 }],
    ["multicastStartupQueryCount", 4, "mcast_startup_query_count 4", { mcast_startup_query_cnt: 4 }],
    ...["LastMember", "Membership", "Querier", "Query", "QueryResponse", "StartupQuery"].map((name, index) => {
      const word = `mcast${name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}`;
      const seconds = index + 2;
      return [`multicast${name}IntervalMs`, seconds * 1000, `${word}_interval ${seconds * 100}`, {
        [`${word}_intvl`]: seconds * 100,
      }];
    }),
    same("igmpVersion", "mcast_igmp_version", 3),
    same("mldVersion", "mcast_mld_version", 2),
    on("callIptables", "nf_call_iptables"),
  ]),
  kindCase("br1", "bridge", [
    ticks("forwardDelayMs", "forward_delay", 0),
    on("vlanStatsPerPort", "vlan_stats_per_port"),
    on("multicastQueryUsesOwnAddress", "mcast_query_use_ifaddr"),
    on("callIp6tables", "nf_call_ip6tables"),
  ]),
  kindCase("br2", "bridge", [on("multicastStats", "mcast_stats_enabled"), on("callArptables", "nf_call_arptables")]),
  kindCase("backup", "bond", [
    same("mode", "mode", "active-backup"),
    same("primaryReselect", "primary_reselect", "failure"),
    same("arpIntervalMs", "arp_interval", 5000),
    ["arpTargets", ["192.0.2.7", "192.0.2.8"], "arp_ip_target 192.0.2.7,192.0.2.8"],
    ["nsTargets", ["2001:db8::7"], "ns_ip6_target 2001:db8::7"],
    same("arpValidate", "arp_validate", "all"),
    ["arpAllTargets", true, "arp_all_targets all", { arp_all_targets: "all" }],
    same("arpMissedMax", "arp_missed_max", 4),
    same("failOverMac", "fail_over_mac", "follow"),
    ["peerNotifications", 3, "num_grat_arp 3", { num_peer_notif: 3 }],
    same("resendIgmp", "resend_igmp", 5),
    on("allPortsActive", "all_slaves_active"),
  ]),
  kindCase("lacp", "bond", [
    same("mode", "mode", "802.3ad"),
    same("miiIntervalMs", "miimon", 50),
    same("upDelayMs", "updelay", 100),
    same("downDelayMs", "downdelay", 150),
    same("peerNotifyDelayMs", "peer_notify_delay", 200),
    same("hashPolicy", "xmit_hash_policy", "layer3+4"),
    same("minLinks", "min_links", 2),
    ["lacpActive", false, "lacp_active off", { ad_lacp_active: "off" }],
    ["lacpRate", "fast", "lacp_rate fast", { ad_lacp_rate: "fast" }],
    same("aggregatorSelection", "ad_select", "count"),
    same("actorPriority", "ad_actor_sys_prio", 9),
    same("actorMac", "ad_actor_system", "02:00:00:00:00:ad"),
    same("userPortKey", "ad_user_port_key", 8),
  ]),
  kindCase("tlb", "bond", [
    same("mode", "mode", "balance-tlb"),
    on("dynamicLoadBalancing", "tlb_dynamic_lb", false),
    same("learningIntervalS", "lp_interval", 6),
  ]),
  kindCase("rr", "bond", [same("packetsPerPort", "packets_per_slave", 3)]),
  kindCase("g1", "gre", [
    ...ends(2),
    same("ttl", "ttl", 9),
    ["tos", 16, "tos 0x10", { tos: "0x10" }],
    ["inputKey", 0, "ikey 0", { ikey: "0.0.0.0" }],
    ["outputKey", 0x01020304, "okey 1.2.3.4", { okey: "1.2.3.4" }],
    ["inputChecksum", true, "icsum", { icsum: true, ocsum: undefined }],
    ["outputSequence", true, "oseq", { oseq: true, iseq: undefined }],
    ["fwmark", 7, "fwmark 7", { fwmark: "0x7" }],
  ], "d0"),
  kindCase("g2", "gretap", [
    ...ends(3),
    ["pathMtuDiscovery", false, "nopmtudisc", { pmtudisc: false }],
    ["ignoreDontFragment", true, "ignore-df", { ignore_df: true }],
    ["outputChecksum", true, "ocsum", { ocsum: true }],
    ["inputSequence", true, "iseq", { iseq: true }],
  ]),
  kindCase("g3", "gre", [["external", true, "external"]]),
  kindCase("t4", "ipip", [
    ...ends(4),
    ["payload", "ipv4", "mode ipip", { proto: "ipip" }],
    ["encap", "gue", "encap gue", {
      encap: { type: "gue", sport: 1000, dport: 2000, csum: true, csum6: false, remcsum: true },
    }],
    ["encapSourcePort", 1000, "encap-sport 1000", {}],
    ["encapPort", 2000, "encap-dport 2000", {}],
    ["encapChecksum", true, "encap-csum", {}],
    ["encapRemoteChecksum", true, "encap-remcsum", {}],
  ]),
  kindCase("t6", "sit", [...ends(5), same("ttl", "ttl", 64), ["payload", "any", "mode any", { proto: "any" }]], "d0"),
];

test("the options of every kind go both ways", async () => {
  // Nothing loads the module for UDP wrapping when a tunnel asks for it.
  run("/sbin/modprobe", ["fou"]);
  await assertKinds(links, CASES);
});

test("every kind is deleted and added again as it was listed", async () => {
  await assertRebuilds(links, CASES.map(({ link }) => link.name));
});

test("a change of a tunnel keeps all that it does not name", async () => {
  const before = shownLinks();
  await links.set("g1", { options: { ttl: 3, inputKey: null } });
  for (const name of ["t4", "t6"]) await links.set(name, { options: { remote: "192.0.2.99" } });
  const after = shownLinks();
  const { ikey: _, ...kept } = dataOf(before.g1);
  assert.deepEqual(dataOf(after.g1), { ...kept, ttl: 3 });
  for (const name of ["t4", "t6"]) {
    assert.deepEqual(dataOf(after[name]), { ...dataOf(before[name]), remote: "192.0.2.99" });
  }
  for (const name of ["g1", "t4", "t6"]) assert.equal(after[name].mtu, before[name].mtu);
});

test("changes that the kernel would merge, rescale or take in the wrong order come out as given", async () => {
  await links.set("vl", { options: { gvrp: false, ingressQos: null, egressQos: [{ from: 4, to: 5 }] } });
  await links.set("lacp", { options: { miiIntervalMs: 25 } });
  await links.set("backup", { options: { arpTargets: ["192.0.2.9"], nsTargets: null } });
  await links.set("br0", { options: { stp: false, forwardDelayMs: 0, vlanFiltering: false, vlanDefaultPvid: 6 } });
  const { vl, lacp, backup, br0 } = shownLinks();
  assertHas(dataOf(vl), { flags: ["LOOSE_BINDING"], ingress_qos: undefined, egress_qos: [{ from: 4, to: 5 }] });
  assertHas(dataOf(lacp), { miimon: 25, updelay: 100, downdelay: 150, peer_notify_delay: 200 });
  assertHas(dataOf(backup), { arp_ip_target: ["192.0.2.9"], ns_ip6_target: undefined });
  assertHas(dataOf(br0), { stp_state: 0, forward_delay: 0, vlan_filtering: 0, vlan_default_pvid: 6 });
});

test("each setting of a bridge's port goes both ways", async () => {
  const switches = {
    ...{ hairpin: "hairpin", bpduGuard: "guard", rootBlock: "root_block", fastLeave: "fastleave" },
    ...{ learning: "learning", unicastFlood: "flood", multicastFlood: "mcast_flood", broadcastFlood: "bcast_flood" },
    ...{ multicastToUnicast: "mcast_to_unicast", proxyArp: "proxy_arp", proxyArpWifi: "proxy_arp_wifi" },
    ...{ neighbourSuppress: "neigh_suppress", vlanTunnel: "vlan_tunnel", isolated: "isolated", locked: "locked" },
  };
  // Over four ports no two switches have the same pattern, so none can pass for another.
  const ports = ["p0", "p1", "p2", "p3"].map((name, bit) => ({
    name,
    ...table([
      ...Object.entries(switches).map(([key, word], index) => {
        const value = Boolean((index + 1) >> bit & 1);
        return [key, value, `${word} ${value ? "on" : "off"}`];
      }),
      same("priority", "priority", 9),
      same("cost", "cost", 77),
      ["multicastRouter", "never", "mcast_router 0", { multicast_router: 0 }],
      ["groupForwardMask", 8, "group_fwd_mask 8", { group_fwd_mask: "0x8" }],
    ]),
  }));
  ipBatch(
    ports.flatMap(({ name, words }) => [`link set ${name} master br1`, `link set ${name} type bridge_slave ${words}`]),
  );
  for (const { name, options } of ports) {
    assertHas((await links.get(name)).port, { ...options, kind: "bridge", state: "disabled" }, name);
    await links.set(name, { master: "br2", port: options });
  }
  await links.set("p0", { port: { backupPort: "p1" } });
  const shown = shownLinks();
  for (const { name, shows } of ports) assertHas(shown[name].linkinfo.info_slave_data, shows, name);
  assert.equal(shown.p0.linkinfo.info_slave_data.backup_port, "p1");
  assert.equal((await links.get("p0")).port.backupPort, shown.p1.ifindex);
});

test("links join a bond and a VRF, and what get returned brings one back out", async () => {
  await links.set("p0", { master: null, up: true, mtu: 1400 });
  const before = await links.get("p0");
  assert.match((await failure(links.set("p0", { master: "backup" }), NetlinkError)).message, /must be down/);
  await links.set("p0", { up: false });
  await links.set("p0", { master: "backup", up: true, port: { queueId: 2, priority: -5 } });
  await links.add({ name: "p4", kind: "dummy", master: "backup", up: true });
  await links.set("backup", { options: { primary: "p4" } });
  await links.set("p1", { master: "red" });
  const shown = shownLinks();
  assertHas(shown.p0.linkinfo.info_slave_data, { queue_id: 2, prio: -5, perm_hwaddr: before.mac });
  assertHas((await links.get("p0")).port, { kind: "bond", queueId: 2, priority: -5, originalMac: before.mac });
  assert.deepEqual([dataOf(shown.backup).primary, shown.p1.master], ["p4", "red"]);
  assert.equal((await links.get("backup")).options.primary, shown.p4.ifindex);
  await links.set("p0", { ...before, master: null });
  assertHas(await links.get("p0"), { master: undefined, up: true, mtu: 1400, mac: before.mac });

  await links.set("rr", { options: { mode: "active-backup", miiIntervalMs: 100 }, mac: "02:00:00:00:00:bb", up: true });
  for (const name of ["q0", "q1"]) await links.add({ name, kind: "dummy", master: "rr", up: true });
  await links.set("rr", { options: { activePort: "q1" } });
  assert.equal(dataOf(shownLinks().rr).active_slave, "q1");
  assertHas((await links.get("q0")).port, { active: false, healthy: true, failures: 0 });
  await assertRebuilds(links, ["q0"]);
});

test("what the kernel would acknowledge and ignore is an error", async () => {
  await assertRefusals(([name, change]) => links.set(name, change), [
    [["vl", { options: { id: 1 } }], "options.id", /cannot be changed/],
    [["vl", { options: { protocol: "802.1Q" } }], "options.protocol", /cannot be changed/],
    [["g1", { mac: "02:00:00:00:00:01" }], "mac", /no MAC address/],
  ]);
  assert.match((await failure(links.delete("gre0"), NetlinkError)).message, /keeps this tunnel/);
});

test("deleteMany reports a fallback tunnel, gives it its group back, and deletes the others", async () => {
  ipBatch([
    "link add name low type dummy",
    "link add name high link low type vlan id 9",
    "link add name tunnel type gre remote 192.0.2.99",
    "link set gre0 group 4",
  ]);
  const { failures, succeeded } = await failure(links.deleteMany(["low", "gre0", "high", "tunnel"]), BatchError);
  assert.deepEqual([failures.map(({ index, error }) => [index, error.code]), succeeded], [[[1, "EOPNOTSUPP"]], 3]);
  assert.doesNotMatch(run("ip", ["link", "show"]), /: (low|high|tunnel)\b/);
  assert.match(run("ip", ["link", "show", "gre0"]), /group 4 /);
});

test.run();
