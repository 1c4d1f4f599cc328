// fq, fq_codel, cake and netem, with mq, clsact and a kind that has no typed options. `tc` is the judge.

import { PolicyError } from "nlwasm";
import { openTc } from "nlwasm/tc";
import { assert, failure, run, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";

const tc = await openTc();
const { qdiscs } = tc;
test.after(() => tc.close());

const RATES = [["8kbit", 8e3], ["10mbit", 1e7], ["34gbit", 34e9], ["100gbit", 1e11]];

/** The kind, `tc`'s words, our options, and what is listed where that differs from them. */
const CASES = [
  ["fq", "", {}, { limit: 10000, maxRate: undefined, ceThresholdUs: undefined, weights: [589824, 196608, 65536] }],
  [
    "fq",
    "limit 500 flow_limit 20 quantum 3000 initial_quantum 9000 buckets 64 nopacing refill_delay 20ms " +
    "low_rate_threshold 1mbit orphan_mask 255 timer_slack 2500ns ce_threshold 4ms horizon 2s horizon_cap",
    {
      limit: 500,
      flowLimit: 20,
      quantum: 3000,
      initialQuantum: 9000,
      buckets: 64,
      pacing: false,
      refillDelayUs: 20000,
      lowRateThreshold: 1e6,
      orphanMask: 255,
      timerSlackUs: 2.5,
      ceThresholdUs: 4000,
      horizonUs: 2e6,
      horizonDrop: false,
    },
  ],
  ...RATES.slice(0, 3).map(([text, maxRate]) => ["fq", `maxrate ${text}`, { maxRate: text }, { maxRate }]),
  ["fq_codel", "", {}, { targetUs: 5000, intervalUs: 100000, ceThresholdUs: undefined }],
  [
    "fq_codel",
    "limit 99 flows 64 quantum 300 target 3ms interval 47ms memory_limit 1mb noecn drop_batch 8 " +
    "ce_threshold 1ms ce_threshold_selector 0x1/0x3",
    {
      limit: 99,
      flows: 64,
      quantum: 300,
      targetUs: "3ms",
      intervalUs: 47000,
      memoryLimit: "1mb",
      ecn: false,
      dropBatch: 8,
      ceThresholdUs: 1000,
      ceThresholdSelector: 1,
      ceThresholdMask: 3,
    },
    { targetUs: 3000, memoryLimit: 2 ** 20 },
  ],
  ["cake", "", {}, { bandwidth: undefined, raw: true, rttUs: 100000 }],
  [
    "cake",
    "autorate-ingress rtt 40ms diffserv8 dual-dsthost nat wash ingress no-split-gso ack-filter-aggressive " +
    "memlimit 4194304 fwmark 0xf0 ptm overhead -4 mpu 64",
    {
      autorateIngress: true,
      rttUs: 40000,
      diffserv: "diffserv8",
      flowMode: "dual-dsthost",
      nat: true,
      wash: true,
      ingress: true,
      splitGso: false,
      ackFilter: "aggressive",
      memoryLimit: 2 ** 22,
      fwmark: 0xf0,
      framing: "ptm",
      overhead: -4,
      mpu: 64,
    },
    { targetUs: 2000, raw: false },
  ],
  ["cake", "metro docsis", { rttUs: "metro", overhead: "docsis" }, {
    rttUs: 10000,
    targetUs: 500,
    overhead: 18,
    mpu: 64,
  }],
  ["cake", "pppoe-llcsnap besteffort", { overhead: "pppoe-llcsnap", diffserv: "besteffort" }, {
    overhead: 40,
    framing: "atm",
  }],
  ["cake", "overhead 0", { overhead: 0 }, { raw: false }],
  ...RATES.map(([text, bandwidth]) => ["cake", `bandwidth ${text}`, { bandwidth: text }, { bandwidth }]),
  ["netem", "", {}, { limit: 1000, delayUs: undefined }],
  [
    "netem",
    "limit 50 delay 100ms 10ms 25% loss 0.5% 10% duplicate 1% 20% corrupt 0.1% 30% reorder 5% 40% gap 3 ecn " +
    "rate 1mbit -4 53 5 slot 1ms 2ms packets 4 bytes 3000",
    {
      limit: 50,
      delayUs: "100ms",
      jitterUs: 10000,
      delayCorrelationPercent: 25,
      lossPercent: "0.5%",
      lossCorrelationPercent: 10,
      duplicatePercent: 1,
      duplicateCorrelationPercent: 20,
      corruptPercent: 0.1,
      corruptCorrelationPercent: 30,
      reorderPercent: 5,
      reorderCorrelationPercent: 40,
      gap: 3,
      ecn: true,
      rate: 1e6,
      packetOverhead: -4,
      cellSize: 53,
      cellOverhead: 5,
      slot: { minDelayUs: 1000, maxDelayUs: 2000, packets: 4, bytes: 3000 },
    },
    { delayUs: 100000, lossPercent: 0.5 },
  ],
  ["netem", "delay 20s reorder 25%", { delayUs: 2e7, reorderPercent: 25 }, { gap: 1 }],
  ["netem", "loss state 1% 2% 3% 4% 5%", {
    lossState: { p13Percent: 1, p31Percent: 2, p32Percent: 3, p23Percent: 4, p14Percent: 5 },
  }],
  [
    "netem",
    "loss state 1%",
    { lossState: { p13Percent: 1 } },
    { lossState: { p13Percent: 1, p31Percent: 99, p32Percent: 0, p23Percent: 100, p14Percent: 0 } },
  ],
  ["netem", "loss gemodel 1% 2% 70% 4%", {
    lossGilbertElliott: { pPercent: 1, rPercent: 2, badLossPercent: 70, goodLossPercent: 4 },
  }],
  [
    "netem",
    "loss gemodel 1%",
    { lossGilbertElliott: { pPercent: 1 } },
    { lossGilbertElliott: { pPercent: 1, rPercent: 99, badLossPercent: 100, goodLossPercent: 0 } },
  ],
  ...RATES.map(([text, rate]) => ["netem", `rate ${text}`, { rate: text }, { rate }]),
].map(([kind, words, options, listed], index) => ({ kind, words, options, listed, link: `q${index}` }));

const tcBatch = (lines) => run("tc", ["-batch", "-"], { input: lines.join("\n") + "\n" });
const shown = () => run("tc", ["-d", "qdisc", "show"]).replace(/ (refcnt|seed) \d+/g, "").split("\n");
const shownOn = (link) => shown().filter((line) => line.includes(` dev ${link} `)).sort();
const at = (link, rest = {}) => ({ link, parent: "root", handle: "1:", ...rest });
const listOn = async (link) => (await Array.fromAsync(qdiscs.list({ link }))).map(({ stats: _, ...qdisc }) => qdisc);
const unseeded = ({ seed: _, ...options }) => options;
const fullest = (kind) => CASES.filter((one) => one.kind === kind)[1];

ipBatch([
  ...CASES.map(({ link }) => `link add ${link} type dummy`),
  "link add many numtxqueues 4 type dummy",
  "link set many up",
]);
tcBatch(CASES.map(({ link, kind, words }) => `qdisc add dev ${link} root handle 1: ${kind} ${words}`));
const byTc = shown();
const listed = (await Array.fromAsync(qdiscs.list())).filter(({ handle }) => handle === "1:");

test("what tc writes is read correctly", () => {
  assert.equal(listed.length, CASES.length);
  for (const [index, one] of CASES.entries()) {
    const expected = { ...one.options, ...one.listed };
    assert.deepEqual(
      Object.fromEntries(Object.keys(expected).map((key) => [key, listed[index].options[key]])),
      expected,
    );
  }
});

test("what is listed can be deleted and added again", async () => {
  for (const qdisc of listed) {
    await qdiscs.delete(qdisc);
    assert.deepEqual((await qdiscs.add(qdisc)).options, qdisc.options);
  }
  assert.deepEqual(shown(), byTc);
});

test("what the module writes reads the same in tc", async () => {
  tcBatch(CASES.map(({ link }) => `qdisc delete dev ${link} root`));
  for (const [index, { link, kind, options }] of CASES.entries()) {
    assert.deepEqual(
      unseeded((await qdiscs.add(at(link, { kind, options }))).options),
      unseeded(listed[index].options),
    );
  }
  assert.deepEqual(shown(), byTc);
});

test("a change keeps the other options, and null restores a default", async () => {
  for (
    const [kind, options] of [["fq", { maxRate: 8000 }], ["fq_codel", { limit: 7 }], ["cake", { bandwidth: 1e11 }], [
      "netem",
      { rate: 1e11 },
    ]]
  ) {
    const { link } = fullest(kind);
    const [{ options: before }] = await listOn(link);
    const changed = (await qdiscs.change(at(link, { options }))).options;
    assert.deepEqual(changed, { ...before, ...options });

    const kept = Object.entries(changed).filter(([key]) =>
      ["quantum", "initialQuantum", "flows", "seed"].includes(key)
    );
    const nulls = Object.keys(changed).filter((key) => !kept.some(([name]) => name === key)).map((key) => [key, null]);
    const cleared = await qdiscs.change(at(link, { options: Object.fromEntries(nulls) }));
    assert.deepEqual(cleared.options, {
      ...listed.find((qdisc) => qdisc.kind === kind).options,
      ...Object.fromEntries(kept),
    });
  }
});

test("options that follow from a changed one follow it", async () => {
  const change = async (kind, options) => (await qdiscs.change(at(fullest(kind).link, { options }))).options;
  await change("cake", { rttUs: "20ms", overhead: "conservative" });
  assert.match(shownOn(fullest("cake").link)[0], /rtt 20ms atm overhead 48/);
  const cake = await change("cake", { overhead: null });
  assert.deepEqual([cake.targetUs, cake.raw, cake.overhead], [1000, true, 0]);

  await change("netem", { lossState: { p13Percent: 1 }, delayUs: 1.5, reorderPercent: 5, seed: 7 });
  assert.deepEqual(await change("netem", { lossPercent: 2, reorderPercent: null }), {
    limit: 1000,
    delayUs: 1.5,
    lossPercent: 2,
    seed: "7",
  });

  const bands = { priorityMap: Array.from({ length: 16 }, (_, index) => index % 3), weights: [20000, 30000, 40000] };
  const { priorityMap, weights } = await change("fq", bands);
  assert.deepEqual({ priorityMap, weights }, bands);
});

test("fq_codel's coarse times do not drift", async () => {
  const { link } = fullest("fq_codel");
  for (const targetUs of [2, 42, 43, 128, 129, 4999, 2e9]) {
    const { options } = await qdiscs.change(at(link, { options: { targetUs } }));
    assert.ok(Math.abs(options.targetUs - targetUs) <= 1, `${options.targetUs} for ${targetUs}`);
    assert.deepEqual((await qdiscs.change(at(link, { options: { ecn: true } }))).options, options);
  }
});

test("what does not fit is refused by name", async () => {
  const before = shown();
  for (
    const [kind, key, value] of [
      ["fq", "maxRate", "100gbit"],
      ["fq", "buckets", 1000],
      ["fq", "quantum", 10],
      ["fq", "quantum", null],
      ["fq", "timerSlackUs", "5s"],
      ["fq_codel", "targetUs", "3000s"],
      ["fq_codel", "memoryLimit", "3gb"],
      ["fq_codel", "flows", 8],
      ["fq_codel", "ceThresholdMask", 3],
      ["cake", "overhead", 300],
      ["cake", "overhead", "docsys"],
      ["cake", "bandwidth", "10mbits"],
      ["cake", "flowMode", "all"],
      ["netem", "jitterUs", "3s"],
      ["netem", "lossPercent", 101],
      ["netem", "gap", 2],
      ["netem", "seed", -1],
      ["netem", "delay", 1],
    ]
  ) {
    const error = await failure(qdiscs.change(at(fullest(kind).link, { options: { [key]: value } })), PolicyError);
    assert.ok(error.message.includes(`options.${key} `), error.message);
  }
  assert.deepEqual(shown(), before);
});

test("mq with a child, clsact, and a kind with no typed options", async () => {
  tcBatch([
    "qdisc add dev many root handle 1: mq",
    "qdisc add dev many parent 1:2 handle 2: fq_codel limit 77",
    "qdisc add dev many parent 1:3 handle 3: codel limit 55 target 16ms interval 128ms",
    "qdisc add dev many clsact",
  ]);
  const before = shownOn("many");
  const all = await listOn("many");
  const own = ["1:", "2:", "3:", "ffff:"].map((handle) => all.find((qdisc) => qdisc.handle === handle));
  assert.deepEqual(own.map(({ kind, parent }) => `${kind} ${parent}`), [
    "mq root",
    "fq_codel 1:2",
    "codel 1:3",
    "clsact ingress",
  ]);
  assert.ok(own[2].optionBytes.length > 0);
  for (const qdisc of own.toReversed()) await qdiscs.delete(qdisc);
  assert.doesNotMatch(shownOn("many").join(), /clsact|limit (55|77)p/);
  for (const qdisc of own) await qdiscs.add(qdisc);
  assert.deepEqual(shownOn("many"), before);
});

test.run();
