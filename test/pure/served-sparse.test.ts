// A handler may leave out most of a message, and the modules still list its object.

import { openRoute } from "nlwasm/route";
import rtAddr from "nlwasm/specs/rt-addr";
import rtLink from "nlwasm/specs/rt-link";
import rtNeigh from "nlwasm/specs/rt-neigh";
import rtRoute from "nlwasm/specs/rt-route";
import rtRule from "nlwasm/specs/rt-rule";
import rtVlan from "nlwasm/specs/rt-vlan";
import tcSpec from "nlwasm/specs/tc";
import { openTc } from "nlwasm/tc";
import { serve } from "nlwasm/testing";
import { assert, test } from "../support/harness.ts";

const pick = (objects, like) =>
  objects.map((object) => Object.fromEntries(Object.keys(like).map((key) => [key, object[key]])));

test("a link with few fields is got, listed and heard of, and a wireless event is still no link", async () => {
  const links = [{ ifiIndex: 2, ifname: "v0" }, { ifiIndex: 3 }, {
    ifiIndex: 4,
    ifname: "x",
    linkinfo: { kind: "veth" },
  }];
  const transport = serve(rtLink, { do: { getlink: () => links[0] }, dump: { getlink: () => links } });
  await using net = await openRoute({ transport });
  const listed = await net.links.list().toArray();
  assert.deepEqual(listed.map(({ index, name, mtu }) => [index, name, mtu]), [[2, "v0", 0], [3, "", 0], [4, "x", 0]]);
  assert.deepEqual(await net.links.get("v0"), listed[0]);
  await using changes = await net.watch("link");
  transport.emit("rtnlgrp-link", "newlink-ntf", { ifiIndex: 9, ifname: "wlan0", wireless: new Uint8Array(8) });
  transport.emit("rtnlgrp-link", "newlink-ntf", links[0]);
  assert.deepEqual((await changes.next()).value.object, listed[0]);
});

test("an object with no family or prefix length is listed once, by what its address says", async () => {
  for (
    const [spec, operation, part, message, expected] of [
      [rtAddr, "getaddr", "addresses", { ifaIndex: 1, local: "10.0.0.1" }, { address: "10.0.0.1/32" }],
      [rtAddr, "getaddr", "addresses", { address: "2001:db8::1", ifaPrefixlen: 64 }, { address: "2001:db8::1/64" }],
      [rtRoute, "getroute", "routes", { dst: "10.0.0.0", rtmDstLen: 8 }, { to: "10.0.0.0/8" }],
      [rtRoute, "getroute", "routes", { gateway: "fe80::1" }, { to: "::/0", via: "fe80::1" }],
      [rtRule, "getrule", "rules", { table: 7 }, { family: "ipv4", table: 7 }],
      [rtNeigh, "getneigh", "neighbours", { dst: "10.0.0.1" }, { address: "10.0.0.1" }],
      [rtNeigh, "getneigh", "fdb", { lladdr: "02:00:00:00:00:01" }, { mac: "02:00:00:00:00:01" }],
      [rtVlan, "getvlan", "vlans", { ifindex: 1, entry: [{ info: { vid: 7 } }] }, { id: 7 }],
    ]
  ) {
    const transport = serve(spec, { dump: { [operation]: () => [message] } }).serve(rtLink, {
      dump: { getlink: () => [] },
    });
    await using net = await openRoute({ transport });
    assert.deepEqual(pick(await net[part].list().toArray(), expected), [expected]);
  }
});

test("a qdisc, class or filter with only its kind is listed", async () => {
  const kinds = {
    qdiscs: "htb tbf netem fq_codel fq cake prio sfq red pfifo hfsc ets mqprio gred pie codel ingress drr",
    classes: "htb hfsc drr ets",
    filters: "flower matchall bpf basic fw",
  };
  for (const [part, operation] of [["qdiscs", "getqdisc"], ["classes", "gettclass"], ["filters", "gettfilter"]]) {
    for (const kind of kinds[part].split(" ")) {
      const root = { ifindex: 1, handle: 0x10000, parent: 0xffffffff, kind: "htb" };
      const dump = {
        getqdisc: () => [root],
        gettclass: () => [],
        [operation]: () => [{ ifindex: 1, handle: 1, kind }],
      };
      const lo = { ifiIndex: 1, ifname: "lo" };
      const transport = serve(tcSpec, { dump }).serve(rtLink, {
        do: { getlink: () => lo },
        dump: { getlink: () => [lo] },
      });
      await using tc = await openTc({ transport });
      assert.deepEqual(pick(await tc[part].list({ link: 1 }).toArray(), { kind }), [{ kind }], `${part} ${kind}`);
    }
  }
});

test.run();
