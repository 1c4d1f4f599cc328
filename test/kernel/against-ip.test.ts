import { open } from "nlwasm";
import rtAddr from "nlwasm/specs/rt-addr";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import { assert, test, until } from "../support/harness.ts";
import { addRoutes, addUplink, ip, ipBatch, ipJson } from "../support/kernel.ts";

const ROUTE_COUNT = 200_000;
const CREATE = { create: true, excl: true };

test.before(async () => {
  addUplink();
  ipBatch([
    "link add br0 type bridge forward_delay 900",
    ...[0, 1, 2].flatMap((
      n,
    ) => [`link add p${n} mtu ${1400 + n} type veth peer name q${n}`, `link set p${n} master br0`]),
    "link property add dev p0 altname first-port altname another-name",
    "address add 2001:db8::1/64 dev v0 nodad",
    "address add 198.51.100.1 peer 198.51.100.2/32 dev v1 label v1:peer",
    "route add 2001:db8:1::/48 via 2001:db8::2 metric 7",
    "route add blackhole 203.0.113.0/24 table 70000",
  ]);
  addRoutes(ROUTE_COUNT);
  // Each of these routes comes when duplicate address detection ends, a second or two after the carrier.
  await until(() => ip("-6 route show table local").match(/^local fe80:/gm)?.length === 2, "the link-local addresses");
});

const indexOf = (name) => ipJson(`link show ${name}`)[0].ifindex;

test("links agree with ip", async () => {
  await using links = await open(rtLink);
  const ours = await links.dump("getlink").toArray();
  const nameOf = (index) => ours.find((link) => link.ifiIndex === index)?.ifname;
  assert.deepEqual(
    ours.map((
      link,
    ) => [
      link.ifiIndex,
      link.ifname,
      link.mtu,
      link.address,
      link.ifiFlags.includes("up"),
      nameOf(link.master),
      link.linkinfo?.kind,
      link.linkinfo?.data?.forwardDelay,
      link.linkinfo?.slaveData?.cost,
      link.propList?.altIfname,
    ]),
    ipJson("-d link").map((
      link,
    ) => [
      link.ifindex,
      link.ifname,
      link.mtu,
      link.address,
      link.flags.includes("UP"),
      link.master,
      link.linkinfo?.info_kind,
      link.linkinfo?.info_data?.forward_delay,
      link.linkinfo?.info_slave_data?.cost,
      link.altnames,
    ]),
  );
});

test("addresses agree with ip", async () => {
  await using addresses = await open(rtAddr);
  const ours = (await addresses.dump("getaddr").toArray())
    .map((entry) =>
      [entry.ifaIndex, entry.local ?? entry.address, entry.address, entry.ifaPrefixlen, entry.label].join()
    );
  const theirs = ipJson("address").flatMap(({ ifindex, addr_info }) =>
    addr_info.map((entry) => [ifindex, entry.local, entry.address ?? entry.local, entry.prefixlen, entry.label].join())
  );
  assert.deepEqual(ours.sort(), theirs.sort());
});

test("200,000 routes agree with ip, as objects, batches, JSON and columns", async () => {
  await using routes = await open(rtRoute);
  const indexes = new Map(ipJson("link").map((link) => [link.ifname, link.ifindex]));
  for (const [rtmFamily, flag, bits] of [[2, "-4", 32], [10, "-6", 128]]) {
    const dump = () => routes.dump("getroute", { rtmFamily });
    const theirs = ipJson(`-N -d ${flag} route show table all`).map((route) =>
      [
        route.dst.includes("/") ? route.dst : `${route.dst}/${bits}`,
        route.gateway,
        indexes.get(route.dev),
        route.table,
        route.metric,
        route.protocol,
      ].join()
    ).join("\n");
    const describe = (route) =>
      [`${route.dst}/${route.rtmDstLen}`, route.gateway, route.oif, route.table, route.priority, route.rtmProtocol]
        .join();
    const all = await dump().toArray();
    assert.ok(all.length > (rtmFamily === 2 ? ROUTE_COUNT : 1));
    const json = (await new Response(dump().json()).json())
      .map((route) => ({ ...route, rtmDstLen: route["rtm-dst-len"], rtmProtocol: route["rtm-protocol"] }));
    for (const ours of [all, await Array.fromAsync(dump()), (await Array.fromAsync(dump().batches())).flat(), json]) {
      assert.ok(ours.map(describe).join("\n") === theirs);
    }
    const { length, values, present } = await dump().columns(["oif", "rtmDstLen", "table"]);
    assert.equal(length, all.length);
    assert.ok(values.oif instanceof Uint32Array && values.rtmDstLen instanceof Uint8Array);
    assert.ok(
      all.every((route, row) =>
        values.oif[row] === (route.oif ?? 0) && present.oif[row] === Number("oif" in route) &&
        values.table[row] === route.table && values.rtmDstLen[row] === route.rtmDstLen
      ),
    );
  }
});

test("a link is created, changed and deleted", async () => {
  await using links = await open(rtLink);
  await links.do(
    "newlink",
    { ifname: "a0", linkinfo: { kind: "veth", data: { peer: { ifname: "a1", mtu: 1300 } } } },
    CREATE,
  );
  assert.equal(ipJson("link show a1")[0].mtu, 1300);
  await links.do("setlink", {
    ifname: "a0",
    address: "02:00:00:00:00:0a",
    master: indexOf("br0"),
    ifiFlags: ["up"],
    ifiChange: 1,
  });
  const [{ address, master, flags }] = ipJson("link show a0");
  assert.deepEqual([address, master, flags.includes("UP")], ["02:00:00:00:00:0a", "br0", true]);
  await links.do("dellink", { ifname: "a0" });
  assert.doesNotMatch(ip("link"), /a[01]@/);
});

test("an address is created, changed and deleted", async () => {
  await using addresses = await open(rtAddr);
  const address = {
    ifaFamily: 10,
    ifaIndex: indexOf("v1"),
    ifaPrefixlen: 80,
    local: "2001:db8:5::1",
    flags: ["nodad"],
  };
  const shown = () => ipJson("address show v1")[0].addr_info.find(({ local }) => local === address.local);
  await addresses.do("newaddr", address, CREATE);
  assert.deepEqual([shown().prefixlen, shown().nodad], [80, true]);
  await addresses.do("newaddr", { ...address, rtPriority: 33 }, { replace: true });
  assert.equal(shown().metric, 33);
  await addresses.do("deladdr", address);
  assert.equal(shown(), undefined);
});

test("a route is created, changed and deleted", async () => {
  await using routes = await open(rtRoute);
  const route = { rtmFamily: 2, rtmDstLen: 16, dst: "172.16.0.0", table: 1000, rtmType: "unicast" };
  await routes.do("newroute", { ...route, gateway: "192.0.2.9", metrics: { mtu: 1280 } }, CREATE);
  const [added] = ipJson("route show table 1000");
  assert.deepEqual([added.dst, added.gateway, added.metrics], ["172.16.0.0/16", "192.0.2.9", [{ mtu: 1280 }]]);
  const hop = { rtnhFlags: [], rtnhIfindex: indexOf("v0") };
  const multipath = [{ ...hop, rtnhHops: 2, gateway: "192.0.2.7" }, {
    ...hop,
    rtnhHops: 0,
    via: { rtviaFamily: 10, rtviaAddr: "2001:db8::7" },
  }];
  await routes.do("newroute", { ...route, multipath }, { replace: true });
  const hops = ipJson("route show table 1000")[0].nexthops.map((hop) => [hop.gateway ?? hop.via.host, hop.weight]);
  assert.deepEqual(hops, [["192.0.2.7", 3], ["2001:db8::7", 1]]);
  assert.deepEqual((await routes.dump("getroute", { rtmFamily: 2, table: 1000 }).toArray())[0].multipath, multipath);
  await routes.do("delroute", route);
  assert.deepEqual(ipJson("route show table 1000"), []);
});

test.run();
