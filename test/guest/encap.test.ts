// Tunnel headers on routes and nexthops, with `ip` as the judge.

import { openRoute } from "nlwasm/route";
import { assert, test } from "../support/harness.ts";
import { addUplink, ip } from "../support/kernel.ts";
import { assertRoundTrips } from "../support/route.ts";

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

test.run();
