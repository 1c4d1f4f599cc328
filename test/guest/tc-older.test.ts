// Settings that older kernels acknowledge and drop. On any kernel, each either takes effect or is refused by name.

import { release } from "node:os";
import { NetlinkError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, run, test } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";

const link = "d0";
const shown = () => run("tc", ["-batch", "-"], { input: "qdisc show dev d0\nfilter show dev d0 egress\n" });
const isAtLeast = (version) => release().localeCompare(version, "en", { numeric: true }) >= 0;
const qdisc = (kind, options) => (tc) => tc.qdiscs.replace({ link, kind, options });
const filter = (options) => (tc) =>
  tc.filters.add({ link, parent: "egress", protocol: "ipv4", kind: "flower", options });

const SETTINGS = [
  [
    "5.16",
    "ceThresholdSelector",
    qdisc("fq_codel", { ceThresholdUs: 1000, ceThresholdSelector: 1, ceThresholdMask: 3 }),
  ],
  ["6.6", "seed", qdisc("netem", { lossPercent: 1, seed: 7 })],
  ["6.7", "weights", qdisc("fq", { weights: [600_000, 200_000, 70_000] })],
  ["5.19", "actions[0].lastQueue", filter({ actions: [{ kind: "skbedit", queue: 0, lastQueue: 1 }] })],
  ["6.5", "otherKeys.l2Miss", filter({ otherKeys: { l2Miss: 1 }, actions: [{ kind: "drop" }] })],
];

test.before(() => {
  ip("link add d0 type dummy");
  run("tc", ["qdisc", "add", "dev", link, "clsact"]);
});

for (const [version, field, change] of SETTINGS) {
  test(`${field} takes effect from Linux ${version}, and is taken back before`, async () => {
    await using tc = await openTc();
    const before = shown();
    if (isAtLeast(version)) {
      const { options } = await change(tc);
      assert.ok(field.split(/\W+/).reduce((part, step) => part?.[step], options));
      return assert.notEqual(shown(), before);
    }
    const error = await failure(change(tc), NetlinkError);
    assert.deepEqual([error.code, error.attribute, shown()], ["EOPNOTSUPP", `options.${field}`, before]);
  });
}

test("htb's offload is refused on a link that cannot do it, whether or not the kernel knows it", async () => {
  await using tc = await openTc();
  ip("link add d1 type dummy");
  const error = await failure(tc.qdiscs.add({ link: "d1", kind: "htb", options: { offload: true } }), NetlinkError);
  assert.equal(error.code, "EOPNOTSUPP");
  assert.doesNotMatch(run("tc", ["qdisc", "show", "dev", "d1"]), /htb/);
});

test.run();
