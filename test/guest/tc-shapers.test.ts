// The shaping kinds that need the guest's kernel, judged by `tc`.

import { openTc } from "nlwasm/tc";
import { assert, run, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";

const batch = (lines) => run("tc", ["-d", "-batch", "-"], { input: lines.join("\n") + "\n" });
const shown = (link) =>
  batch([`qdisc show dev ${link}`, `class show dev ${link}`]).replace(/ refcnt \d+/g, "").split("\n").sort();
const curve = (rate, initialRate = 0, initialUs = 0) => ({ rate, initialRate, initialUs });

// Each is tc's words, the same as options, and some of what must be listed.
const QDISCS = [
  ["hfsc default 2", { defaultClass: "10:2" }],
  ["drr", {}],
  ["pfifo", {}, { limit: 1000 }],
  ["pfifo limit 50", { limit: 50 }],
  ["bfifo limit 32kb", { limit: "32kb" }, { limit: 32768 }],
  ["prio", {}, { bands: 3 }],
  ["prio bands 5 priomap 4 3 0", { bands: 5, priorityMap: [4, 3, 0] }, {
    priorityMap: [4, 3, 0, 2, 1, 2, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1],
  }],
  ["red limit 400000 avpkt 1000 bandwidth 10mbit", { limit: 400000 }, { min: 33333, max: 100000, probability: 2 }],
  ["red limit 60000 min 5000 avpkt 500 burst 20 bandwidth 8kbit probability 0.1 ecn nodrop", {
    limit: 60000,
    min: 5000,
    averagePacket: 500,
    burstPackets: 20,
    bandwidth: "8kbit",
    probability: "10%",
    ecn: true,
    noDrop: true,
  }, { max: 15000, probability: 10, noDrop: true }],
  ["red limit 1mb avpkt 1500 bandwidth 1gbit ecn harddrop", {
    limit: "1mb",
    averagePacket: 1500,
    bandwidth: "1gbit",
    ecn: true,
    hardDrop: true,
  }, { hardDrop: true }],
  ["red limit 90000 avpkt 1000 bandwidth 10mbit probability 0.005 adaptive", {
    limit: 90000,
    probability: 0.5,
    adaptive: true,
  }, { adaptive: true }],
  ["sfq", {}, { limit: 127, flows: 128, divisor: 1024 }],
  ["sfq flows 2048", { flows: 2048 }],
  ["sfq limit 3000 depth 20 flows 512 divisor 4096 quantum 3000 perturb 10 headdrop", {
    limit: 3000,
    depth: 20,
    flows: 512,
    divisor: 4096,
    quantum: 3000,
    perturbUs: 1e7,
    headDrop: true,
  }],
  ["sfq redflowlimit 100000 min 8000 max 60000 probability 0.2 ecn", {
    red: { min: 8000, max: 60000, probability: 20, ecn: true },
  }, {}],
];
const CLASSES = [
  ["hfsc ls m2 8kbit", { linkShare: "8kbit" }, { linkShare: curve(8000) }],
  ["hfsc rt m1 5mbit d 10ms m2 1mbit ls m2 2mbit ul m2 30gbit", {
    realTime: { rate: "1mbit", initialRate: "5mbit", initialUs: "10ms" },
    linkShare: 2e6,
    upperLimit: "30gbit",
  }, { realTime: curve(1e6, 5e6, 10000), upperLimit: curve(3e10) }],
  ["hfsc rt umax 1500 dmax 5ms rate 1mbit", { realTime: { rate: 1e6, work: 1500, delayUs: "5ms" } }, {
    realTime: curve(1e6, 24e5, 5000),
  }],
  ["hfsc rt umax 1500 dmax 50ms rate 1mbit", { realTime: { rate: 1e6, work: 1500, delayUs: "50ms" } }, {
    realTime: curve(1e6, 0, 38000),
  }],
  ["drr", {}, { quantum: 1514 }],
  ["drr quantum 4kb", { quantum: "4kb" }, { quantum: 4096 }],
];

// All hang from one drr, so that a few runs of tc judge them all.
const kindOf = (words) => words.split(" ")[0];
const nodes = [
  ...QDISCS.map((entry, index) => ["qdiscs", `1:${index + 1}`, `${index + 10}:`, ...entry]),
  ...CLASSES.map((entry, index) => {
    const parent = kindOf(entry[0]) === "hfsc" ? "10:" : "11:";
    return ["classes", parent, `${parent}${index + 1}`, ...entry];
  }),
];
let tc;

test.before(async () => {
  ipBatch(["link add ours type veth peer name theirs"]);
  batch([
    ...["ours", "theirs"].flatMap((link) => [
      `qdisc add dev ${link} root handle 1: drr`,
      ...QDISCS.map((_, index) => `class add dev ${link} parent 1: classid 1:${index + 1} drr`),
    ]),
    ...nodes.map(([type, parent, handle, words]) =>
      type === "qdiscs"
        ? `qdisc add dev theirs parent ${parent} handle ${handle} ${words}`
        : `class add dev theirs parent ${parent} classid ${handle} ${words}`
    ),
  ]);
  tc = await openTc();
});
test.after(() => tc.close());

const listing = async (link) => ({
  qdiscs: await Array.fromAsync(tc.qdiscs.list({ link })),
  classes: await Array.fromAsync(tc.classes.list({ link })),
});
// The kernel keeps tuning an adaptive probability.
const steadyText = (lines) =>
  lines.map((line) => line.includes("adaptive") ? line.replace(/probability \S+/, "") : line);
const steady = (options) => options.adaptive ? { ...options, probability: 0 } : options;

test("each kind reads the same whoever wrote it, and is added again as listed", async () => {
  const theirs = await listing("theirs");
  const expected = steadyText(shown("theirs"));
  for (const [type, parent, handle, words, options, listed = options] of nodes) {
    const ours = await tc[type].add({ link: "ours", parent, handle, kind: kindOf(words), options });
    const read = theirs[type].find((node) => node.handle === handle).options;
    assert.deepEqual(steady(read), steady(ours.options), words);
    assert.deepEqual(read, { ...read, ...listed }, words);
  }
  assert.deepEqual(steadyText(shown("ours")), expected);
  for (const [type, , handle] of nodes.toReversed()) await tc[type].delete({ link: "ours", handle });
  for (const [type, , handle] of nodes) {
    await tc[type].add({ ...theirs[type].find((node) => node.handle === handle), link: "ours" });
  }
  assert.deepEqual(steadyText(shown("ours")), expected);
});

test("a change does what tc's does, and keeps the rest", async () => {
  batch([
    "qdisc change dev theirs handle 10: hfsc default 1",
    "qdisc change dev theirs handle 13: pfifo limit 60",
    "qdisc change dev theirs handle 16: prio bands 6 priomap 4 3 0",
    "qdisc change dev theirs handle 18: red limit 70000 min 5000 avpkt 500 burst 20 bandwidth 8kbit probability 0.1 ecn",
    "class change dev theirs classid 10:2 hfsc ls m2 3mbit",
    "class change dev theirs classid 11:6 drr quantum 9000",
  ]);
  for (
    const [type, handle, options] of [
      ["qdiscs", "10:", { defaultClass: "10:1" }],
      ["qdiscs", "13:", { limit: 60 }],
      ["qdiscs", "16:", { bands: 6 }],
      ["qdiscs", "18:", { limit: 70000, noDrop: false }],
      ["classes", "10:2", { linkShare: "3mbit" }],
      ["classes", "11:6", { quantum: 9000 }],
    ]
  ) await tc[type].change({ link: "ours", handle, options });
  assert.deepEqual(steadyText(shown("ours")), steadyText(shown("theirs")));
});

test.run();
