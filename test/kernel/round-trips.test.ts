// Settings that are easily lost between a listing and `add`, an undo or `restore`.

import { readFileSync } from "node:fs";
import { BatchError, NetlinkError, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openTc } from "nlwasm/tc";
import { assert, failure, test } from "../support/harness.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";
import { u32 } from "../support/wire.ts";

/** No kernel knows this attribute. */
const raw = { $unknown: [{ type: 200, bytes: u32(1) }] };
const stored = async (state) => JSON.parse(JSON.stringify(await state.snapshot()));
const sysctlsOf = (folders) => `cd /proc/sys/net; grep -s . ${folders.map((folder) => `${folder}/v0/*`).join(" ")}`;
const CONF = sysctlsOf(["ipv4/conf", "ipv6/conf"]);

/** Each way deletes v0, and makes it again. */
const WAYS = {
  async add({ netns, sh }) {
    await using net = await openRoute({ netns });
    const listed = await net.links.get("v0");
    sh("ip link del v0");
    await net.links.add(listed);
  },
  async undo({ undo }) {
    const error = await undo((tx) => tx.links.delete("v0"));
    assert.equal(error.code, "UNCONFIRMED", error.stack);
  },
  async restore({ state, sh }) {
    const snapshot = await stored(state);
    sh("ip link del v0");
    await state.restore(snapshot);
  },
};

async function assertKept(lab, judge, ways = Object.keys(WAYS)) {
  const before = lab.look(judge);
  for (const way of ways) {
    await WAYS[way](lab);
    assert.equal(lab.look(judge), before, way);
  }
  return before;
}

test("a link's IPv6 token is kept, also by a link that has since stopped accepting routers", async () => {
  await using lab = await openLab("ip token set ::1234 dev v0");
  assert.match(await assertKept(lab, "ip token get dev v0"), /::1234/);
  lab.sh("echo 1 >/proc/sys/net/ipv6/conf/v0/forwarding");
  assert.match(await assertKept(lab, "ip token get dev v0"), /::1234/);
});

test("a token is set, cleared and checked, and a snapshot from before tokens leaves it alone", async () => {
  await using lab = await openLab();
  await using net = await openRoute({ netns: lab.netns });
  const [snapshot, old] = [await stored(lab.state), await stored(lab.state)];
  for (const link of old.objects.links) {
    for (const settings of [link.ipv4, link.ipv6]) delete settings.otherSysctls;
    delete link.sysctls;
  }
  await net.links.set("v0", { ipv6: { token: "::0:5" } });
  assert.equal((await net.links.get("v0")).ipv6.token, "::5");
  await lab.state.restore(old);
  assert.match(lab.look("ip token get dev v0"), /token ::5 /);
  await lab.state.restore(snapshot);
  assert.match(lab.look("ip token get dev v0"), /token :: /);
  assert.match((await failure(net.links.set("v0", { ipv6: { token: "fd00::5" } }), PolicyError)).message, /64 bits/);
  await assertUndone(["", (tx) => tx.links.set("v0", { ipv6: { token: "::7" } }), "ip token get dev v0"]);
});

/** Gives each sysctl in these folders another value, where the kernel takes one. */
const changeAll = (folders, except) =>
  `for file in ${folders.map((folder) => `/proc/sys/net/${folder}/v0/*`).join(" ")}; do
    case \${file##*/} in ${except.join("|")}) continue;; esac
    value=$(cat $file); [ "$value" = 1 ] && value=0 || value=$((value + 1))
    { echo $value >$file; } 2>/dev/null || true
  done`;
const UNCHANGED = ["stable_secret", "disable_ipv6", "mtu", "addr_gen_mode"];
const NOT_IN_MESSAGE = ["regen_min_advance", "ra_honor_pio_life", "ra_honor_pio_pflag"];

test("every IP setting in a link's message is kept", async () => {
  await using lab = await openLab(changeAll(["ipv4/conf", "ipv6/conf"], [...UNCHANGED, ...NOT_IN_MESSAGE]));
  const shown = await assertKept(lab, CONF);
  for (const setting of ["proxy_ndp:1", "disable_policy:1", "router_solicitation_interval:5"]) {
    assert.ok(shown.includes(`/v0/${setting}\n`), setting);
  }
});

test("the sysctls that a link's message lacks are kept by an undo and a snapshot", async () => {
  const neighbours = ["ipv4/neigh", "ipv6/neigh"];
  await using lab = await openLab();
  const judge = sysctlsOf(["ipv6/conf", ...neighbours]);
  const [usual, snapshot] = [lab.look(judge), await stored(lab.state)];
  lab.sh(changeAll(["ipv6/conf", ...neighbours], UNCHANGED));
  const changed = await assertKept(lab, judge, ["undo", "restore"]);
  assert.match(changed, /v0\/ucast_solicit:4/);
  await assert.rejects(lab.state.restore(snapshot, { confirm: () => false }), { code: "UNCONFIRMED" });
  assert.equal(lab.look(judge), changed);
  await lab.state.restore(snapshot);
  assert.equal(lab.look(judge), usual);

  const [{ sysctls }] = snapshot.objects.links;
  sysctls["ipv4.neigh.from_the_future"] = "1";
  await lab.state.restore(snapshot);
  assert.match(lab.warnings.join(), /net.ipv4.neigh.lo.from_the_future.* is missing here/);
  sysctls["core.somaxconn"] = "1";
  assert.match((await failure(lab.state.restore(snapshot), PolicyError)).message, /not a sysctl of a link/);
});

test("a link from a newer kernel is refused if it has an IP setting that this one lacks", async () => {
  await using lab = await openLab("ip link add b0 type bridge");
  await using net = await openRoute({ netns: lab.netns });
  const listed = await net.links.get("b0");
  await net.links.delete("b0");
  const { otherSysctls } = listed.ipv6;
  const withLast = (last) => ({
    ...listed,
    ipv6: { ...listed.ipv6, otherSysctls: [...otherSysctls, ...Array(9).fill(0), last] },
  });
  const { code, attribute } = await failure(net.links.add(withLast(1)), NetlinkError);
  assert.deepEqual([code, attribute], ["EOPNOTSUPP", `ipv6.otherSysctls[${otherSysctls.length + 9}]`]);
  await net.links.add(withLast(0));
});

test("a bridge from a newer kernel is accepted while its unknown settings are zero", async () => {
  await using lab = await openLab();
  await using net = await openRoute({ netns: lab.netns });
  const add = (name, ...bytes) =>
    net.links.add({
      name,
      kind: "bridge",
      options: { raw: { $unknown: [{ type: 999, bytes: Uint8Array.from(bytes) }] } },
    });
  await add("plain", 0, 0, 0, 0);
  for (const bytes of [[1, 0, 0, 0], []]) {
    const { message } = await failure(add("special", ...bytes), NetlinkError);
    assert.match(message, /type 999.*a newer kernel's setting; leave out options\.raw to go on without it/);
  }
  assert.deepEqual(lab.look("ip -br link show type bridge").match(/^\w+/gm), ["plain"]);
});

test("an address that joins its group comes back with its link", async () => {
  await using lab = await openLab("ip address add 239.1.1.1/32 autojoin dev v0");
  const judge = "ip -4 -br address show dev v0; ip -4 maddress show dev v0; ip route show dev v0";
  assert.match(await assertKept(lab, judge, ["undo", "restore"]), /inet +239.1.1.1/);
});

test("links of one network keep the order of their broadcast routes", async () => {
  await using lab = await openLab("ip link add m0 link v0 up type macvlan; ip address add 192.168.0.9/24 dev m0");
  assert.match(await assertKept(lab, "ip route show table local 192.168.0.255", ["undo", "restore"]), /v0.*\n.*m0/);
});

test("a route or a forwarding entry of which the kernel drops a part is taken back", async () => {
  await using lab = await openLab(`ip route add 10.1.0.0/16 dev v0; ip route add fd01::/64 dev v0
    ip link add b0 up type bridge; ip link set v1 master b0; ip link set v2 master b0
    bridge fdb add 02:00:00:00:00:01 dev v1 master static`);
  await using net = await openRoute({ netns: lab.netns });
  const look = () => lab.look("ip route show proto boot; ip -6 route show proto boot; bridge fdb | grep ^02:00:00:00");
  const before = look();
  const route = (to, link = "v1") => ({ to, link, raw });
  const entry = (last) => ({ mac: `02:00:00:00:00:0${last}`, link: "v2", raw });
  for (
    const change of [
      () => net.routes.add(route("10.2.0.0/16")),
      () => net.routes.add(route("fd02::/64")),
      () => net.routes.add(route("10.1.0.0/16"), { append: true }),
      () => net.routes.replace(route("10.1.0.0/16")),
      () => net.routes.replace(route("10.1.0.0/16", "v0")),
      () => net.routes.replace(route("fd01::/64")),
      () => net.fdb.add(entry(2)),
      () => net.fdb.replace(entry(1)),
    ]
  ) {
    const { code, attribute } = await failure(change(), NetlinkError);
    assert.deepEqual([code, attribute, look()], ["EOPNOTSUPP", "raw.$unknown[type 200]", before], String(change));
  }
  const routes = [{ to: "10.3.0.0/16", link: "v0" }, route("10.1.0.0/16"), { to: "10.4.0.0/16", link: "v0" }];
  const { succeeded, failures } = await failure(net.routes.addMany(routes, { replace: true }), BatchError);
  assert.deepEqual([succeeded, failures.map(({ index, error }) => [index, error.code])], [2, [[1, "EOPNOTSUPP"]]]);
  assert.deepEqual(
    lab.look("ip route show proto boot").match(/\S+ dev \w+/g),
    [1, 3, 4].map((n) => `10.${n}.0.0/16 dev v0`),
  );
});

test("an action that filters share is a loss, and its filter comes back with a copy", async () => {
  const filter = (node, index) =>
    `tc filter add dev v0 ingress prio 1 handle ::${node} u32 match u8 ${node} 0xff at 9 ` +
    `action mirred egress mirror index ${index} dev v1`;
  await using lab = await openLab(["tc qdisc add dev v0 clsact", filter(1, 5), filter(2, 5), filter(3, 6)].join("\n"));
  const warnings = [];
  await using tc = await openTc({ netns: lab.netns, onWarning: ({ message }) => warnings.push(message) });
  const listed = await tc.filters.list({ link: "v0" }).toArray();
  assert.deepEqual(listed.map(({ options }) => options.actions[0].shared), [true, true, undefined]);
  await tc.qdiscs.add({ link: "v2", kind: "clsact" });
  for (const each of listed.slice(1)) await tc.filters.add({ ...each, link: "v2" });
  assert.deepEqual(warnings.map((message) => /shared with other filters/.test(message)), [true]);

  const deleting = (filter) => (tx) => tx.tc.filters.delete({ ...filter, handle: undefined });
  assert.equal((await lab.undo(deleting(listed[2]))).code, "UNCONFIRMED");
  assert.equal((await lab.undo(deleting(listed[0]), { requireUndo: true })).code, "IRREVERSIBLE");
  const { remaining } = await lab.undo((tx) => tx.links.delete("v0"));
  assert.deepEqual(remaining.map(({ error }) => /shares its mirror action/.test(error.message)), [true, true]);
  assert.equal(lab.look("tc filter show dev v0 ingress").match(/Mirror to device v1/g).length, 3);
});

test("a VXLAN link with a group may have an option that is never listed, which gets a warning", async () => {
  await using lab = await openLab(`ip link add x0 type vxlan id 1 dstport 4789 group 239.1.1.1 dev v0
    ip link add x1 type vxlan id 2 dstport 4789 remote 192.168.0.2`);
  assert.equal((await lab.undo((tx) => tx.links.delete("x1"), { requireUndo: true })).code, "UNCONFIRMED");
  assert.deepEqual(lab.warnings, []);
  assert.equal((await lab.undo((tx) => tx.links.delete("x0"))).code, "UNCONFIRMED");
  const [major, minor] = readFileSync("/proc/sys/kernel/osrelease", "utf8").split(".").map(Number);
  // One before the step, and one as the link is made again.
  assert.equal(lab.warnings.filter((message) => /mcroute/.test(message)).length, major * 100 + minor >= 614 ? 2 : 0);
});

test.run();
