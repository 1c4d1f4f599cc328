// A card with hundreds of VFs has a list of them that outgrows the 16-bit length of an attribute.

import { openRoute } from "nlwasm/route";
import rtLink from "nlwasm/specs/rt-link";
import { serve } from "nlwasm/testing";
import { Buffer } from "node:buffer";
import { assert, test } from "../support/harness.ts";

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);

function attribute(type, payload) {
  const header = words(type << 16 | (payload.length + 4) & 0xffff);
  return Buffer.concat([header, payload, Buffer.alloc(-payload.length & 3)]);
}

function link(index, name, vfCount = 0) {
  const vfs = Array.from({ length: vfCount }, (_, vf) => attribute(1, attribute(1, words(vf, ...Array(72).fill(7)))));
  return new Uint8Array(Buffer.concat([
    words(1 << 16, index, 0x1043, 0),
    attribute(3, Buffer.from(`${name}\0`)),
    attribute(4, words(1500)),
    ...vfCount ? [attribute(22, Buffer.concat(vfs))] : [],
  ]));
}

test("links are listed without asking for VF data", async () => {
  const masks = [];
  const getlink = ({ extMask }) => {
    masks.push(...[extMask].flat());
    return [link(1, "lo"), link(2, "pf0", masks.includes("vf") ? 256 : 0), link(3, "eth1")];
  };
  await using net = await openRoute({ transport: serve(rtLink, { dump: { getlink } }) });
  assert.deepEqual((await net.links.list().toArray()).map(({ name }) => name), ["lo", "pf0", "eth1"]);
  assert.ok(masks.length > 0 && !masks.includes("vf"));
});

test.run();
