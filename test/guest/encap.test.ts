// Tunnel headers on routes and nexthops, and MPLS routes, with `ip` as the judge.

import { readFileSync, writeFileSync } from "node:fs";
import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { assert, failure, run, test } from "../support/harness.ts";
import { addUplink, ip } from "../support/kernel.ts";
import { assertRefusals, assertRoundTrips } from "../support/route.ts";

const net = await openRoute();
addUplink();
ip("address add 2001:db8::1/64 dev v0 nodad");
// This loads the module that has the `xfrm` tunnel type.
ip("link add xfrm0 type xfrm dev v0 if_id 5");
test.after(() => net.close());

const IP = "encap ip id 7 dst 192.0.2.9 ttl 5";
const IP6 = "encap ip6 id 7 dst 2001:db8::9";
const SEG6 = "encap seg6 mode encap segs 2001:db8::8,2001:db8::9";

test("a listed route with a tunnel header is deleted and added again", async () => {
  for (
    const words of [
      `10.1.0.0/16 ${IP} dev v0`,
      `10.1.0.0/16 ${IP} geneve_opts 1:2:11223344,3:4:55667788 dev v0`,
      `10.1.0.0/16 ${IP} vxlan_opts 5 dev v0`,
      `2001:db8:1::/48 ${IP6} erspan_opts 1:5:0:0 dev v0`,
      `10.1.0.0/16 ${SEG6} dev v0`,
      "10.1.0.0/16 encap mpls 100/200 via 192.0.2.2",
      `10.1.0.0/16 nexthop ${IP} via 192.0.2.2 nexthop encap mpls 100 via 192.0.2.3`,
      "10.1.0.0/16 dev v0 encap xfrm if_id 5",
      "10.1.0.0/16 nexthop via 192.0.2.3 nexthop via 192.0.2.2 encap xfrm if_id 5",
      `2001:db8:1::/48 ${IP6} dev v0`,
      `2001:db8:1::/48 ${SEG6} via 2001:db8::2`,
      "2001:db8:1::/48 encap seg6local action End.X nh6 2001:db8::2 count dev v0",
      `2001:db8:1::/48 nexthop ${SEG6} via 2001:db8::2 nexthop ${IP6} via 2001:db8::3`,
    ]
  ) {
    const family = words.startsWith("10.") ? "-4" : "-6";
    ip(`${family} route add table 7 ${words}`);
    const show = () => ip(`${family} -d route show table 7`);
    await assertRoundTrips(net.routes, await net.routes.list({ table: 7 }).toArray(), show);
    ip(`${family} route flush table 7`);
  }
});

test("a nexthop with a tunnel header is added as ip adds it", async () => {
  for (const words of [`${IP} dev v0`, "encap mpls 100 via 192.0.2.2 dev v0", `${SEG6} via 2001:db8::2 dev v0`]) {
    ip(`nexthop add id 1 ${words}`);
    const listed = await net.nexthops.get(1);
    assert.ok(listed.encap, words);
    await assertRoundTrips(net.nexthops, [listed], () => ip("-d nexthop show"));
    assert.deepEqual(await net.nexthops.replace(listed), listed);
    ip("nexthop del id 1");
  }
});

test("a header that is given in fields is the one that ip makes", async () => {
  const segments = ["2001:db8::8", "2001:db8::9"];
  for (
    const [words, encap] of [
      ["mpls 100/200 ttl 9", { mpls: { labels: [100, 200], ttl: 9 } }],
      [
        "ip id 7 dst 192.0.2.9 src 192.0.2.1 ttl 5 tos 0x10 key csum",
        { ip: { id: 7n, remote: "192.0.2.9", local: "192.0.2.1", tos: 16, ttl: 5, key: true, checksum: true } },
      ],
      ["ip6 id 7 dst 2001:db8::9 hoplimit 5 tc 0x20", { ip6: { id: 7n, remote: "2001:db8::9", tos: 32, ttl: 5 } }],
      [`seg6 mode encap segs ${segments}`, { seg6: { mode: "encap", segments } }],
      [`seg6 mode inline segs ${segments} hmac 5`, { seg6: { mode: "inline", segments, hmacKeyId: 5 } }],
    ]
  ) {
    const route = { to: "2001:db8:1::/48", link: "v0", table: 7, encap };
    ip(`route add table 7 ${route.to} encap ${words} dev v0`);
    const [{ encap: { type: _, bytes: __, ...fields } }] = await net.routes.list({ table: 7 }).toArray();
    assert.deepEqual(fields, encap);
    await assertRoundTrips(net.routes, [route], () => ip("-6 -d route show table 7"));
    await net.routes.delete(route);
  }
});

test("a changed field takes precedence over the listed bytes, whose other parts stay", async () => {
  ip(`route add table 8 10.1.0.0/16 ${IP} csum geneve_opts 1:2:11223344 dev v0`);
  const [route] = await net.routes.list({ table: 8 }).toArray();
  await net.routes.replace({ ...route, encap: { ...route.encap, ip: { id: 8, remote: "192.0.2.7" } } });
  assert.match(ip("route show table 8"), /id 8 src 0.0.0.0 dst 192.0.2.7 ttl 0 tos 0\s+geneve_opts 1:2:11223344/);
  await assertRefusals((encap) => net.routes.add({ to: "10.2.0.0/16", link: "v0", encap }), [
    [{ mpls: { labels: [3] } }, "encap.mpls.labels[0]", /implicit null/],
    [{ ip: { remote: "2001:db8::9" } }, "encap.ip.remote", /IPv4/],
    [{ mpls: { labels: [16] }, ip: {} }, "encap.ip", /cannot go with mpls/],
    [{ type: 6, bytes: Uint8Array.of(12, 0, 1, 0, 6, 0, 2, 0, 97, 0, 0, 0) }, "encap", /BPF program/],
  ]);
});

test("MPLS routes are apart from the others, go back as listed, and return with their link", async () => {
  run("modprobe", ["mpls_router"]);
  writeFileSync("/proc/sys/net/mpls/platform_labels", "1000");
  ip("link add d0 up type dummy");
  const ipRoutes = () => net.routes.list({ protocol: "boot" }).toArray();
  const others = await ipRoutes();
  const show = () => ip("-M -d route show").replaceAll(" linkdown", "");
  ip("-M route add 100 as 200/300 via inet 192.0.2.2 dev v0 ttl-propagate disabled");
  ip("-M route add 101 nexthop as 201 via inet6 2001:db8::2 dev v0 nexthop via link 02:00:00:00:00:01 dev d0");
  await net.mplsRoutes.add({ label: 102, link: "d0", outLabels: [16], protocol: "static" });
  assert.match(show(), /102 as to 16 dev d0 proto static/);
  assert.deepEqual(await ipRoutes(), others);
  const listed = await net.mplsRoutes.list().toArray();
  const { link } = listed[0];
  assert.deepEqual(listed[0], {
    label: 100,
    outLabels: [200, 300],
    via: "192.0.2.2",
    link,
    protocol: "boot",
    ttlPropagate: false,
  });
  await assertRoundTrips(net.mplsRoutes, listed, show);
  assert.equal((await failure(() => net.mplsRoutes.add(listed[0]), NetlinkError)).code, "EEXIST");
  assert.equal((await failure(() => net.mplsRoutes.delete({ label: 999 }), NetlinkError)).code, "ESRCH");
  assert.match(
    (await failure(() => net.mplsRoutes.add({ label: 5000, link }), NetlinkError)).message,
    /platform_labels/,
  );

  const before = show();
  await using state = await openState({ sources: [{ name: "local", kinds: ["links"] }] });
  const error = await state.transaction(async (tx) => {
    await tx.mplsRoutes.replace({ label: 100, link: "v0" });
    await tx.mplsRoutes.add({ label: 103, link: "v0" });
    await tx.links.delete("d0");
  }, { confirm: () => false }).catch((error) => error);
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.equal(show(), before);

  ip("link add d1 up type dummy");
  ip("-M route add 104 nexthop as 204 via inet 192.0.2.2 dev d0 nexthop via inet 192.0.2.3 dev d1");
  const input = "/proc/sys/net/mpls/conf/d1/input";
  writeFileSync(input, "1");
  const [withHops, snapshot] = [show(), await state.snapshot()];
  const oneByOne = async (tx) => {
    for (const name of ["d0", "d1"]) await tx.links.delete(name);
  };
  await assert.rejects(state.transaction(oneByOne, { confirm: () => false }), { code: "UNCONFIRMED" });
  assert.equal(show(), withHops);
  ip("link delete d1");
  await state.restore(snapshot);
  assert.deepEqual([show(), readFileSync(input, "utf8")], [withHops, "1\n"]);
});

test("a group keeps hardwareStats, which the kernel lists only with counters", async () => {
  ip("nexthop add id 1 via 192.0.2.2 dev v0");
  const added = await net.nexthops.add({ id: 2, group: [1], hardwareStats: true });
  assert.equal((await net.raw.nexthop.do("getnexthop", { id: 2, opFlags: 1 })).hwStatsEnable, 1);
  assert.deepEqual([added.hardwareStats, await net.nexthops.list({ groups: true }).toArray()], [true, [added]]);
});

test.run();
