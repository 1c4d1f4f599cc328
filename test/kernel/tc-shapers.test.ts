// HTB and TBF, judged by `tc` and by traffic.

import { spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import process from "node:process";
import { PolicyError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, run, sleep, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";

const batch = (lines) => run("tc", ["-d", "-batch", "-"], { input: lines.join("\n") + "\n" });
const shown = (type, link) => batch([`${type} show dev ${link}`]).replace(/ refcnt \d+/g, "").split("\n").sort();
const RATES = [8e3, 1e6, 1e7, 1e9, 34359738360, 34359738368, 1e11];
const ROOT = { link: "ours", parent: "root", handle: "1:" };
const LEAF = { link: "ours", parent: "1:", handle: "1:20", kind: "htb" };
const bytesPerTick = (rate) => rate / 8 * 64e-9;
let tc;

test.before(async () => void (tc = await openTc()));
test.after(() => tc.close());
test.before.each(() => ipBatch(["link add ours type veth peer name theirs"]));
test.after.each(() => ipBatch(["link del ours"]));

async function addsAgain(nodes, listed) {
  await nodes.delete(listed);
  assert.deepEqual((await nodes.add(listed)).options, listed.options);
}

test("htb reads the same whoever wrote it, from 8 kbit to 100 Gbit", async () => {
  // Each burst lasts whole microseconds at its rate, to the byte, so that tc's rounding does no harm.
  const cases = [
    ["rate 8kbit", { rate: "8kbit" }],
    ["rate 1mbit ceil 10mbit prio 3 quantum 3000", { rate: "1mbit", ceil: "10mbit", priority: 3, quantum: 3000 }],
    ["rate 2mbit overhead 24 mpu 64 linklayer atm", { rate: 2e6, overhead: 24, mpu: 64, linkLayer: "atm" }],
    ["rate 1gbit burst 125000 cburst 250000", { rate: "1gbit", burst: 125000, ceilBurst: 250000 }],
    ["rate 40gbit ceil 100gbit burst 5000000 cburst 12500000", {
      rate: "40gbit",
      ceil: "100gbit",
      burst: 5e6,
      ceilBurst: 125e5,
    }],
  ];
  batch([
    "qdisc add dev theirs root handle 1: htb default 20 r2q 5 direct_qlen 77",
    ...cases.map(([words], index) => `class add dev theirs parent 1: classid 1:${index + 1} htb ${words}`),
  ]);
  const options = { defaultClass: "1:20", rateToQuantum: 5, directQueueLength: 77, offload: false };
  await addsAgain(tc.qdiscs, await tc.qdiscs.add({ ...ROOT, kind: "htb", options }));
  assert.deepEqual((await tc.qdiscs.get({ ...ROOT, link: "theirs" })).options, options);
  for (const [index, [, options]] of cases.entries()) {
    const ours = await tc.classes.add({ ...LEAF, handle: `1:${index + 1}`, options });
    const theirs = await tc.classes.get({ link: "theirs", handle: ours.handle });
    assert.deepEqual(theirs.options, ours.options);
    await addsAgain(tc.classes, theirs);
  }
  for (const type of ["qdisc", "class"]) assert.deepEqual(shown(type, "ours"), shown(type, "theirs"));
});

test("htb bursts are exact to the tick", async () => {
  await tc.qdiscs.add({ ...ROOT, kind: "htb" });
  for (const rate of RATES) {
    const listed = await tc.classes.replace({ ...LEAF, options: { rate, burst: "32kb" } });
    assert.deepEqual([listed.options.rate, listed.options.ceil], [rate, rate]);
    assert.ok(
      Math.abs(listed.options.burst - 32768) <= bytesPerTick(rate) / 2 + 0.5,
      `${listed.options.burst} at ${rate}`,
    );
    await addsAgain(tc.classes, listed);
  }
});

test("tbf reads the same whoever wrote it, and never drifts", async () => {
  const cases = [
    ...RATES.map((rate) => [`rate ${rate} burst 32kb latency 20ms`, { rate, burst: "32kb", latencyUs: "20ms" }]),
    ["rate 1gbit burst 1514 limit 1mb", { rate: 1e9, burst: 1514, limit: "1mb" }],
    ["rate 1mbit burst 9000 limit 30000 overhead 20 mpu 64 linklayer atm", {
      rate: 1e6,
      burst: 9000,
      limit: 30000,
      overhead: 20,
      mpu: 64,
      linkLayer: "atm",
    }],
    ["rate 40gbit burst 8mb peakrate 100gbit mtu 64kb latency 1ms", {
      rate: 4e10,
      burst: "8mb",
      peakRate: 1e11,
      peakBurst: "64kb",
      latencyUs: 1000,
    }],
  ];
  for (const [words, options] of cases) {
    batch([`qdisc replace dev theirs root handle 1: tbf ${words}`]);
    const expected = shown("qdisc", "theirs");
    const ours = await tc.qdiscs.replace({ ...ROOT, kind: "tbf", options });
    assert.deepEqual((await tc.qdiscs.get({ ...ROOT, link: "theirs" })).options, ours.options);
    assert.equal(ours.options.rate, options.rate);
    if (options.burst === "32kb") assert.equal(ours.options.burst, 32768);
    if (options.burst === 1514) assert.ok(ours.options.burst >= 1514);
    assert.deepEqual(shown("qdisc", "ours"), expected);
    await addsAgain(tc.qdiscs, ours);
    assert.deepEqual(shown("qdisc", "ours"), expected);
  }
});

test("a change keeps what it does not name", async () => {
  const tbf = await tc.qdiscs.add({
    ...ROOT,
    kind: "tbf",
    options: { rate: "1mbit", burst: 5000, limit: 9000, peakRate: "4mbit", peakBurst: 1600 },
  });
  const { peakRate: _rate, peakBurst: _burst, ...rest } = tbf.options;
  const changed = await tc.qdiscs.change({ ...ROOT, options: { rate: "8mbit", latencyUs: "10ms", peakRate: null } });
  assert.deepEqual(changed.options, { ...rest, rate: 8e6, limit: 15000 });
  await tc.qdiscs.delete(changed);
  await tc.qdiscs.add({ ...ROOT, kind: "htb" });
  const { options } = await tc.classes.add({
    ...LEAF,
    options: { rate: "1mbit", ceil: "5mbit", burst: "32kb", priority: 2 },
  });
  assert.deepEqual((await tc.classes.change({ ...LEAF, options: { rate: "2mbit" } })).options, {
    ...options,
    rate: 2e6,
  });
  assert.match(batch(["class show dev ours"]), /prio 2 .*rate 2Mbit ceil 5Mbit .*burst 32Kb/);
  assert.match(
    (await failure(tc.classes.change({ ...LEAF, options: { rate: "6mbit" } }), PolicyError)).message,
    /rate is above .* ceil/,
  );
  assert.match(
    (await failure(tc.qdiscs.change({ ...ROOT, options: { defaultClass: "1:2" } }), PolicyError)).message,
    /defaultClass cannot be changed/,
  );
});

test("what does not fit is refused by name", async () => {
  const tbf = { rate: "8kbit", burst: 2000, limit: 9000 };
  for (
    const [nodes, kind, options, reason] of [
      ["classes", "htb", { rate: "8kbit", burst: "1mb" }, /burst is too large/],
      ["classes", "htb", { rate: 7 }, /rate must be at least/],
      ["classes", "htb", { rate: 8e3, priority: 8 }, /priority must/],
      ["classes", "htb", { rate: 8e3, overhead: 65536 }, /overhead must/],
      ["classes", "drr", { quantum: 0 }, /quantum must/],
      ["classes", "hfsc", { linkShare: "100gbit" }, /linkShare must be at most/],
      ["classes", "hfsc", { upperLimit: "1mbit" }, /upperLimit needs linkShare/],
      ["qdiscs", "htb", { defaultClass: "2:20" }, /defaultClass must be a class of this qdisc/],
      ["qdiscs", "tbf", { ...tbf, burst: "1mb" }, /burst is too large/],
      ["qdiscs", "tbf", { ...tbf, latencyUs: 5 }, /latencyUs cannot be given with limit/],
      ["qdiscs", "tbf", { rate: "100gbit", burst: "1mb", latencyUs: "1s" }, /latencyUs is too long/],
      ["qdiscs", "tbf", { ...tbf, peakRate: 8000, peakBurst: 1600 }, /peakRate must be above/],
      ["qdiscs", "prio", { bands: 2 }, /priorityMap is required/],
      ["qdiscs", "red", { limit: "1mb", min: 9000, max: 3000 }, /min must not be above/],
      ["qdiscs", "red", { limit: "1gb" }, /max must be below/],
      ["qdiscs", "sfq", { perturbUs: 10 }, /perturbUs must be whole seconds/],
      ["qdiscs", "sfq", { limit: 20000 }, /limit must be at most 16256/],
    ]
  ) {
    const error = await failure(tc[nodes].add({ ...nodes === "qdiscs" ? ROOT : LEAF, kind, options }), PolicyError);
    assert.match(error.message, reason);
  }
});

test("traffic is counted in the intended class and held to its ceiling", async () => {
  const holder = spawn("unshare", ["--net", "sh", "-c", "echo; read line"]);
  const socket = createSocket("udp4");
  try {
    await once(holder.stdout, "data");
    const far = (args) => run("nsenter", ["-t", `${holder.pid}`, "--net", "ip", ...args]);
    ipBatch([
      `link set theirs address 02:00:00:00:00:02 netns ${holder.pid}`,
      "address add 192.0.2.1/24 dev ours",
      "link set ours up",
      "neighbour add 192.0.2.2 lladdr 02:00:00:00:00:02 dev ours",
    ]);
    // The far end has no address: its "port unreachable" would make Bun fail a later send.
    far(["link", "set", "theirs", "up"]);
    await tc.qdiscs.add({ ...ROOT, kind: "htb", options: { defaultClass: "1:30" } });
    await tc.classes.add({ ...LEAF, handle: "1:1", options: { rate: "100mbit" } });
    await tc.classes.add({ ...LEAF, parent: "1:1", options: { rate: "80kbit", ceil: "400kbit" } });
    await tc.classes.add({ ...LEAF, parent: "1:1", handle: "1:30", options: { rate: "50mbit" } });
    await tc.filters.add({
      link: "ours",
      parent: "1:",
      kind: "u32",
      options: { match: { to: "192.0.2.2/32" }, classId: "1:20" },
    });
    const [FRAME, COUNT] = [1000, 60];
    const sent = async (handle) => Number((await tc.classes.get({ link: "ours", handle })).stats.bytes);
    const start = performance.now();
    for (let index = 0; index < COUNT; index++) socket.send(new Uint8Array(FRAME - 42), 9, "192.0.2.2");
    // The clock is read after the counter, so a slow machine only loosens the bound.
    for (let bytes = 0; bytes < FRAME * COUNT; await sleep(50)) {
      bytes = await sent("1:20");
      const seconds = (performance.now() - start) / 1000;
      assert.ok(bytes <= 50_000 * seconds + 1600 + 2 * FRAME, `${bytes} bytes in ${seconds} s`);
      assert.ok(seconds < 30, `only ${bytes} bytes were sent`);
    }
    assert.equal(await sent("1:20"), FRAME * COUNT);
    assert.ok(await sent("1:30") < 3 * FRAME, "only IPv6's own chatter takes the default class");
    assert.ok(JSON.parse(far(["-j", "-s", "link", "show", "theirs"]))[0].stats64.rx.bytes >= FRAME * COUNT);
    ipBatch(["link set ours down"]);
    far(["link", "set", "theirs", "netns", `${process.pid}`]);
  } finally {
    socket.close();
    holder.stdin.end();
  }
});

test.run();
