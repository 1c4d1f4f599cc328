// Settings that the kernel drops, and the names of classes.

import { writeFileSync } from "node:fs";
import { NetlinkError, PolicyError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, run, test, testWith } from "../support/harness.ts";
import { addUplink } from "../support/kernel.ts";

const batch = (...lines) => run("tc", ["-d", "-batch", "-"], { input: lines.join("\n") + "\n" });
const shown = (...first) =>
  batch(...first, ...["qdisc", "class", "filter"].map((part) => `${part} show dev v0`)).replace(
    /direct_packets_stat \d+/,
    "",
  );
/** No kernel knows this attribute. */
const raw = { $unknown: [{ type: 999, bytes: Uint8Array.of(1, 0, 0, 0) }] };
const link = "v0";

async function assertTakenBack(change, attribute = "options.raw.$unknown[type 999]") {
  const before = shown();
  const error = await failure(change(), NetlinkError);
  assert.deepEqual([error.code, error.attribute, shown()], ["EOPNOTSUPP", attribute, before]);
  return error;
}

test.before(() => void addUplink());

test("a qdisc, a class, a filter or a change with a setting that the kernel drops is taken back", async () => {
  await using tc = await openTc();
  await assertTakenBack(() => tc.qdiscs.add({ link, kind: "htb", options: { raw } }));
  batch("qdisc add dev v0 root handle 2: tbf rate 8mbit burst 8000 limit 9000");
  await assertTakenBack(() => tc.qdiscs.change({ link, options: { limit: 5000, raw } }));
  const { message } = await assertTakenBack(() =>
    tc.qdiscs.replace({ link, handle: "1:", kind: "htb", options: { raw } })
  );
  assert.match(message, /tbf qdisc that it replaced is back/);
  batch("qdisc replace dev v0 root handle 1: htb", "class add dev v0 classid 1:1 htb rate 8mbit");
  await assertTakenBack(() => tc.classes.add({ link, handle: "1:2", kind: "htb", options: { rate: "1mbit", raw } }));
  await assertTakenBack(() => tc.classes.change({ link, handle: "1:1", options: { rate: "1mbit", raw } }));
  const filter = { link, priority: 1, handle: "::1", kind: "u32" };
  await assertTakenBack(() => tc.filters.add({ ...filter, options: { classId: "1:1", raw } }));
  await tc.filters.add({ ...filter, options: { classId: "1:1" } });
  await assertTakenBack(() => tc.filters.replace({ ...filter, options: { classId: "1:2", raw } }));
  batch("qdisc del dev v0 root");
});

testWith(["/etc/iproute2"], "a class may be given by its name in tc_cls, and is listed by its number", async () => {
  await using tc = await openTc();
  run("mount", ["-t", "tmpfs", "names", "/etc/iproute2"]);
  writeFileSync("/etc/iproute2/tc_cls", "\ufeff# classes\r\n1:2a\tvoice # calls\r\nx broken\r\n");
  await tc.qdiscs.add({ link, handle: "1:", kind: "htb", options: { defaultClass: "voice" } });
  const added = await tc.classes.add({ link, handle: "voice", kind: "htb", options: { rate: "1mbit" } });
  const filter = await tc.filters.add({ link, kind: "u32", options: { classId: "voice" } });
  assert.deepEqual([added.handle, filter.options.classId], ["1:2a", "1:2a"]);
  assert.match(shown(), /default 0x2a[^]*class htb 1:2a[^]*flowid 1:2a/);
  for (const [handle, text] of [["voise", /did you mean "voice"/], ["broken", /its file gives as "x"/]]) {
    assert.match((await failure(tc.classes.get({ link, handle }), PolicyError)).message, text);
  }
});

test.run();
