// What follows from the field tables alike for every object of the route and tc modules.

import { NetlinkError, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { openTc } from "nlwasm/tc";
import { readLink } from "../../runtime/families/route/link/fields.ts";
import { readRoute } from "../../runtime/families/route/route/read.ts";
import { assert, failure, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";

const [net, tc] = [await openRoute(), await openTc()];

test.before(() =>
  ipBatch([
    "link add v0 up type veth peer name v1",
    "link set v1 up",
    "address add 192.0.2.1/24 dev v0",
    "address add 2001:db8::1/64 dev v0 nodad",
  ])
);
test.after(() => Promise.all([net.close(), tc.close()]));

test("objects built straight from the tape are those that the tables read from messages, in the same order", async () => {
  ipBatch([
    "route add default via 192.0.2.2",
    "route add 10.1.0.0/16 via 192.0.2.2 src 192.0.2.1 metric 5 table 70000 proto bgp",
    "route add 10.2.0.0/16 tos 0x10 via 198.51.100.1 dev v0 onlink mtu 1300 realm 3",
    "route add 10.3.0.0/16 via inet6 2001:db8::2",
    "route add 10.4.0.0/16 nexthop via 192.0.2.2 nexthop via 192.0.2.3 weight 2",
    "route add blackhole 10.5.0.0/16",
    "route add 2001:db8:1::/48 via 2001:db8::2 pref high",
    "route add 2001:db8:2::/48 via 2001:db8::2 expires 600",
  ]);
  ipBatch([
    "route add 10.6.0.0/16 nexthop via 198.51.100.1 dev v0 onlink realm 4 nexthop via inet6 2001:db8::2",
    "route add 255.255.255.254/32 via 192.0.2.222",
    "route add 2001:db8:3::/48 from 2001:db8:4::/48 via 2001:db8::2",
    "link add br0 type bridge",
    "link add down0 master br0 mtu 1200 arp off allmulticast on type veth peer name down1",
    "link add mv0 link v0 type macvlan",
    "link set v1 alias lent promisc on",
    "link property add dev v1 altname other",
    "link add idle0 up type veth peer name idle1",
    "route add 10.7.0.0/16 dev idle0",
  ]);
  // These change from one dump to the next.
  const changing = ["stats", "expiresS", "options"];
  const entriesOf = (object) => Object.entries(object).map(([key, value]) => [key, changing.includes(key) || value]);
  const kinds = [
    [() => net.routes.list(), () => net.raw.route.dump("getroute"), readRoute],
    [() => net.links.list(), () => net.raw.link.dump("getlink"), readLink],
  ];
  for (const [list, dump, read] of kinds) {
    // Code is generated for a set of attributes once it has come eight times.
    for (let round = 0; round < 9; round++) await list().toArray();
    const [listed, expected] = [await list().toArray(), (await dump().toArray()).map(read).filter(Boolean)];
    assert.ok(listed.length > 7);
    assert.deepEqual(listed.map(entriesOf), expected.map(entriesOf));
    const optionsOf = ({ options }) => options?.peer?.index ?? Object.keys(options ?? {});
    assert.deepEqual(listed.map(optionsOf), expected.map(optionsOf));
  }
});

test("a word of ip or tc gets ours as a suggestion", async () => {
  const to = "10.9.0.0/16";
  const qdisc = (kind, options) => tc.qdiscs.add({ link: "v0", kind, options });
  const cases = [
    [() => net.routes.add({ to, gateway: "192.0.2.2" }), "via"],
    [() => net.routes.add({ to, dev: "v0" }), "link"],
    [() => net.routes.add({ to, src: "192.0.2.1" }), "preferredSource"],
    [() => net.routes.add({ to, mtu: 1300 }), "metrics.mtu"],
    [() => net.routes.add({ to, nexthops: [{ dev: "v0" }] }), "link"],
    [() => net.routes.list({ dev: "v0" }), "link"],
    [() => net.routes.lookup("192.0.2.2", { src: "192.0.2.1" }), "from"],
    [() => net.rules.add({ lookup: 7 }), "table"],
    [() => net.rules.add({ src: to, table: 7 }), "from"],
    [() => net.addresses.add({ dev: "v0", address: "192.0.2.9/24" }), "link"],
    [() => net.neighbours.add({ link: "v0", address: "192.0.2.9", lladdr: "02:00:00:00:00:01" }), "mac"],
    [() => net.nexthops.add({ gateway: "192.0.2.2" }), "via"],
    [() => net.fdb.add({ dev: "v0" }), "link"],
    [() => net.vlans.add({ link: "v0", vid: 5 }), "id"],
    [() => net.links.add({ name: "x", type: "veth" }), "kind"],
    [() => net.links.add({ name: "x", kind: "vxlan", options: { vni: 5 } }), "id"],
    [() => net.links.add({ name: "x", kind: "vxlan", vni: 5 }), "options.id"],
    [() => net.links.add({ name: "x", kind: "vxlan", dev: "v0" }), "parent"],
    [() => net.links.add({ name: "x", kind: "vxln", options: { id: 5 } }), "vxlan"],
    [() => net.routes.add({ to, blackhole: true }), "type"],
    [() => qdisc("netem", { delay: "5ms" }), "delayUs"],
    [() => qdisc("htb", { default: "1:20" }), "defaultClass"],
    [() => tc.qdiscs.add({ link: "v0", kind: "tbf", rate: "1mbit" }), "options.rate"],
    [() => tc.classes.add({ link: "v0", classid: "1:1", kind: "htb" }), "handle"],
    [() => tc.filters.add({ link: "v0", kind: "u32", options: { flowid: "1:1" } }), "classId"],
    [() => tc.filters.add({ link: "v0", kind: "u32", options: { match: { dport: 22 } } }), "destinationPort"],
  ];
  for (const [call, word] of cases) {
    assert.ok((await failure(call, PolicyError)).message.endsWith(`did you mean "${word}"?`), String(call));
  }
  const { message } = await failure(qdisc("tbf", { rate: "20M", burst: "32kb", limit: 9000 }), PolicyError);
  assert.match(message, /did you mean "mbit"\? The units are bit, kbit, .*gbit.*mbps/);
});

test("a value that belongs under another key is sent there", async () => {
  const cases = [
    [() => net.routes.add({ to: "10.9.0.0/16", via: ["192.0.2.2", "192.0.2.3"] }), /several as nexthops/],
    [() => net.rules.add({ fwmark: "0x1/0xff", table: 7 }), /mask as fwmask/],
    [() => net.links.add({ name: "x", kind: "geneve", options: { ttl: "inherit" } }), /set inheritTtl/],
    [() => net.links.add({ name: "x", kind: "veth", options: { peer: "y" } }), /an object, with keys such as .*name/],
    [async () => await net.links.list({ timeoutMs: 100 }).toArray(), /belongs in the call's options/],
    [() => net.links.add({ name: "x", kind: "brigde" }), /did you mean "bridge"/],
  ];
  for (const [call, advice] of cases) assert.match((await failure(call, Error)).message, advice);
});

test("every list throws at once for a key that it does not know, and for a bad value", () => {
  const { links, addresses, routes, nexthops, rules, neighbours, fdb, vlans } = net;
  for (
    const part of [links, addresses, routes, nexthops, rules, neighbours, fdb, vlans, tc.qdiscs, tc.classes, tc.filters]
  ) {
    assert.throws(() => part.list({ lnik: "v0" }), { name: "PolicyError", attribute: "lnik" });
    const key = part === links ? "master" : part === rules ? "iif" : "link";
    assert.throws(() => part.list({ [key]: true }), { name: "PolicyError", attribute: key });
  }
});

test("an object whose fields are getters of its class is read as a plain one", async () => {
  class Wanted {
    to = "10.8.0.0/16";
    get via() {
      return "192.0.2.7";
    }
  }
  await net.routes.add(new Wanted());
  assert.equal((await net.routes.lookup("10.8.0.1")).via, "192.0.2.7");
});

test("a refusal that has another cause does not blame a missing module", async () => {
  const error = await failure(net.raw.link.do("dellink", { ifiIndex: 1 }), NetlinkError);
  assert.equal(error.code, "EOPNOTSUPP");
  assert.doesNotMatch(error.message, /module/);
});

test.run();
