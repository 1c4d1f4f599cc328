// What only a recent kernel, or none, shows of the kinds of link.

import { openRoute } from "nlwasm/route";
import { assert, test } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { assertRebuilds } from "../support/links.ts";
import { assertRefusals } from "../support/route.ts";
import { openLab } from "../support/state-lab.ts";

const warnings = [];
const net = await openRoute({ onWarning: ({ attribute }) => warnings.push(attribute) });
const { links } = net;

test.after(() => net.close());

test("a VXLAN link is added back with its reserved bits, and a change that resets them warns", async () => {
  ip("link add x0 type vxlan id 1 dstport 4789 gbp");
  const { options } = await links.get("x0");
  await assertRebuilds(links, ["x0"]);
  assert.deepEqual((await links.get("x0")).options, options);
  await links.set("x0", { options: { ttl: 3 } });
  const isReset = (await links.get("x0")).options.reservedBits !== options.reservedBits;
  assert.deepEqual(warnings, isReset ? ["options.reservedBits"] : []);
});

test("VNIs that contradict each other, or have no filter, are refused", async () => {
  const range = (start, end, remote?) => ({ start, end, remote });
  await assertRefusals((options) => links.add({ name: "x1", kind: "vxlan", options: { external: true, ...options } }), [
    [{ vnis: [range(1, 2)] }, "options.vnis", /needs vniFilter/],
    [{ vniFilter: true, vnis: [range(5, 2)] }, "options.vnis[0].end", /5/],
    [{ vniFilter: true, vnis: [range(1, 9), range(4, 4, "192.0.2.1")] }, "options.vnis", /VNI 4 two remotes/],
  ]);
});

test("more VNIs than one message holds are set and listed", async () => {
  const vnis = Array.from({ length: 4000 }, (_, at) => ({ start: 2 * at + 10, end: 2 * at + 10 }));
  const options = { external: true, vniFilter: true, port: 5000, vnis };
  assert.deepEqual((await links.add({ name: "x2", kind: "vxlan", options })).options.vnis, vnis);
  await links.set("x2", { options: { vnis: [{ start: 11, end: 14 }] } });
  assert.deepEqual((await links.get("x2")).options.vnis, [{ start: 11, end: 14 }]);
});

test("a link whose raw options are refused is made without them, and they are reported", async () => {
  await using lab = await openLab("ip link add m0 link v0 type macvlan mode bridge");
  const snapshot = JSON.parse(JSON.stringify(await lab.state.snapshot(), (_, value) =>
    // The kernel knows no such mode of changing the sources.
    value?.kind === "macvlan" ? { ...value, options: { ...value.options, raw: { macaddrMode: 9 } } } : value));
  lab.sh("ip link delete m0");
  const error = await lab.state.restore(snapshot).then(() => assert.fail("nothing was reported"), (error) => error);
  assert.match(error.message, /"m0" is without its setting options.raw.macaddrMode/);
});

test.run();
