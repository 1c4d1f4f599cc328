// The settings that any link has, those that have no field, and those that an older kernel drops.

import { NetlinkError, PolicyError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import rtLink from "nlwasm/specs/rt-link";
import { serve } from "nlwasm/testing";
import { assert, failure, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { assertHas, assertRebuilds, shownLinks } from "../support/links.ts";
import { u32 } from "../support/wire.ts";

const net = await openRoute();
const { links } = net;
/** No kernel has this attribute yet, so each treats it as an older one treats a new setting. */
const FROM_THE_FUTURE = { $unknown: [{ type: 200, bytes: u32(1) }] };

ip("link add v0 type veth peer name v1");
test.after(() => net.close());

test("sizes, broadcast, mode and protodown are set, listed and added back", async () => {
  const settings = {
    ...{ gsoMaxSize: 32000, gsoMaxSegments: 100, groMaxSize: 31000, gsoIpv4MaxSize: 65536, groIpv4MaxSize: 30000 },
    ...{ broadcast: "ff:ff:ff:ff:ff:0f", dynamic: true, dormantMode: true, protoDown: true, protoDownReasons: 4 },
  };
  assertHas(await links.add({ name: "m0", kind: "macvlan", parent: "v0", ...settings }), settings);
  const { m0 } = shownLinks();
  assertHas(m0, { gso_max_size: 32000, gso_max_segs: 100, gro_max_size: 31000, linkmode: "DORMANT", proto_down: true });
  assert.deepEqual([m0.broadcast, m0.flags.includes("DYNAMIC")], [settings.broadcast, true]);
  await assertRebuilds(links, ["m0"]);
  assert.match((await failure(links.set("m0", { protoDown: false }), NetlinkError)).message, /protoDownReasons/);
  await links.set("m0", { protoDown: false, protoDownReasons: 0 });
  assert.equal(shownLinks().m0.proto_down, undefined);
});

test("an attribute that the kernel drops is refused by name, and leaves no link", async () => {
  const bridge = { name: "b0", kind: "bridge" };
  const error = await failure(links.add({ ...bridge, options: { raw: FROM_THE_FUTURE } }), NetlinkError);
  assert.deepEqual([error.code, error.attribute], ["EOPNOTSUPP", "options.raw.$unknown[type 200]"]);
  assert.equal(shownLinks().b0, undefined);
  ipBatch(["link add b0 type bridge", "link set v1 master b0"]);
  assert.equal(
    (await failure(links.set("b0", { options: { raw: FROM_THE_FUTURE } }), NetlinkError)).code,
    "EOPNOTSUPP",
  );
});

test("a listed link is refused if it would come back without its program or its options", async () => {
  const listed = { ...await links.get("b0"), name: "b1" };
  assert.equal((await failure(links.add({ ...listed, xdpProgramId: 7 }), PolicyError)).attribute, "xdpProgramId");
  assert.equal((await failure(links.add({ ...listed, options: undefined }), PolicyError)).attribute, "options");
});

test("a listing asks for no data of virtual functions, and still has a mask", async () => {
  const masks = [];
  await using served = await openRoute({
    transport: serve(rtLink, { dump: { getlink: ({ extMask }) => (masks.push(extMask), []) } }),
  });
  await served.links.list().toArray();
  assert.deepEqual(masks, [["mrp"]]);
});

test.run();
