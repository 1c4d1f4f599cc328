// No kernel reports an attribute of addresses that lacks a field, so a served one plays a later kernel.

import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import rtAddr from "nlwasm/specs/rt-addr";
import { serve } from "nlwasm/testing";
import { assert, failure, test } from "../support/harness.ts";

const anycast = "192.0.2.9";
const PLAIN = { ifaFamily: 2, ifaIndex: 3, ifaPrefixlen: 24, local: "192.0.2.1", address: "192.0.2.1" };

test("an address goes back with what has no field, and is removed if the kernel drops that", async () => {
  const sent = [];
  let kept = { ...PLAIN, anycast };
  const newaddr = (request) => (sent.push(request.anycast), kept);
  const deladdr = () => void sent.push("deleted");
  await using net = await openRoute({
    transport: serve(rtAddr, { dump: { getaddr: () => [kept] }, do: { newaddr, deladdr } }),
  });
  const [listed] = await net.addresses.list().toArray();
  await net.addresses.add(listed);
  kept = PLAIN;
  assert.match((await failure(net.addresses.add(listed), NetlinkError)).message, /EOPNOTSUPP at raw.anycast/);
  assert.deepEqual(sent, [anycast, anycast, "deleted"]);
});

test.run();
