import { openTc } from "nlwasm/tc";
import { eachField, eventOf, refused } from "../steps.ts";

const ROOT = { link: "d0", parent: "root", handle: "1:" };
const CLASS = { link: "d0", parent: "1:", handle: "1:10" };
const SETUP = ["ip link add d0 up txqueuelen 1000 type dummy"];

/** Adds an object with `options`, adds it again as listed, makes each change, replaces it, and deletes it. */
function lifeOf(part, place, kind, options, changes = [], extras = {}) {
  const object = { ...place, kind, options, ...extras };
  return [
    [`${part}.add`, object],
    async function addListedAgain(tc) {
      const listed = await tc[part].get(place);
      await tc[part].delete(listed);
      return await tc[part].add(listed);
    },
    ...changes.map((change) => [`${part}.change`, { ...place, options: change }]),
    // The kernel cannot change an sfq qdisc, nor one that has no options.
    [`${part}.replace`, kind === "sfq" || !options ? { ...object, handle: "2:" } : object],
    [`${part}.delete`, part === "qdiscs" ? { link: place.link, parent: place.parent } : place],
  ];
}
const qdisc = (...rest) => lifeOf("qdiscs", ROOT, ...rest);
const classesOf = (kind, ...lives) => [
  ["qdiscs.add", { ...ROOT, kind }],
  ...lives.flatMap((life) => lifeOf("classes", CLASS, kind, ...life)),
  ["qdiscs.delete", ROOT],
];
const clearing = (options, ...kept) =>
  Object.keys(options).filter((name) => !kept.includes(name)).reverse().map((name) => ({ [name]: null }));
const eachName = (option, names) => names.split(" ").map((name) => ({ [option]: name }));

const FRAMING = { overhead: 14, mpu: 64, linkLayer: "atm" };
const HTB_CLASS = {
  rate: "10mbit",
  ceil: "20mbit",
  burst: "32kb",
  ceilBurst: 40_000,
  priority: 3,
  quantum: "3000b",
  ...FRAMING,
};
const TBF = { rate: "1mbit", burst: "32kb", limit: 50_000, peakRate: "2mbit", peakBurst: 2000, ...FRAMING };
const RED = {
  limit: "400kb",
  min: 30_000,
  max: "90kb",
  probability: "5%",
  averagePacket: 1200,
  burstPackets: 55,
  bandwidth: "100mbit",
  ecn: true,
  hardDrop: true,
  adaptive: true,
};
const PRIORITY_MAP = [0, 1, 2, 2, 1, 0, 0, 0, 1, 1, 2, 2, 1, 1, 0, 2];

export const shapers = {
  open: openTc,
  isInGuest: true,
  setup: [...SETUP, "ip link add m0 numtxqueues 2 up type dummy"],
  steps: [
    ...qdisc("htb", { defaultClass: "1:20", rateToQuantum: 5, directQueueLength: 77, offload: false }),
    refused(["qdiscs.add", { ...ROOT, kind: "htb", options: { offload: true } }]),
    ...classesOf("htb", [HTB_CLASS, clearing(HTB_CLASS, "rate")], [
      { rate: 1_000_000, ceil: 15_000_000 },
      eachField(HTB_CLASS),
    ], [{ rate: "40gbit", ceil: "100gbit" }, [{ rate: "5mbps" }, { rate: "1kibit" }], {
      estimator: { intervalUs: "1s", timeConstantUs: "8s" },
    }]),
    ...qdisc("tbf", TBF, [
      ...eachField({
        rate: "1500kbit",
        burst: 40_000,
        limit: "64kb",
        latencyUs: "20ms",
        peakRate: "3mbit",
        peakBurst: "3kb",
      }),
      ...clearing(FRAMING),
      { peakRate: null, peakBurst: null },
    ]),
    ...qdisc("tbf", { rate: "40gbit", burst: "1m", latencyUs: 5000 }, [...eachField(FRAMING), {
      peakRate: "50gbit",
      peakBurst: "64kb",
    }]),
    ...qdisc("hfsc", { defaultClass: ":20" }, [{ defaultClass: "1:30" }, { defaultClass: null }]),
    ...classesOf("hfsc", [
      {
        realTime: { work: "1500b", delayUs: "10ms", rate: "1mbit" },
        linkShare: { initialRate: "4mbit", initialUs: "20ms", rate: "2mbit" },
        upperLimit: "8mbit",
      },
      eachField({
        realTime: "2mbit",
        linkShare: { rate: 3_000_000 },
        upperLimit: { work: 100, delayUs: "50ms", rate: "9mbit" },
      }),
    ], [{ linkShare: "1mbit" }]),
    ...classesOf("drr", [{ quantum: "3kb" }, [{ quantum: 2000 }]], [{}]),
    ...qdisc("drr"),
    ...qdisc("prio", { bands: 4, priorityMap: PRIORITY_MAP }, [
      { bands: 5 },
      { priorityMap: PRIORITY_MAP.toReversed() },
      { priorityMap: null },
      { bands: null },
    ]),
    ...qdisc("red", RED, clearing(RED, "limit")),
    ...qdisc("red", { limit: 400_000 }, [...eachField({ ...RED, noDrop: true }), { ewmaLog: 6 }, { cellLog: 12 }]),
    ...qdisc("red", { limit: 400_000, ecn: true, noDrop: true, earlyDropBlock: 10, markBlock: 11 }),
    ...qdisc("sfq", {}),
    ...qdisc("sfq", {
      limit: 500,
      depth: 50,
      flows: 64,
      divisor: 256,
      quantum: "2kb",
      perturbUs: "10s",
      headDrop: true,
      red: {
        min: 8000,
        max: "24kb",
        probability: 10,
        averagePacket: 1000,
        burstPackets: 20,
        ecn: true,
        hardDrop: true,
      },
    }),
    ...qdisc("pfifo", { limit: 50 }, [{ limit: 60 }]),
    ...qdisc("bfifo", { limit: "64kb" }, [{ limit: 3000 }], { sizeTable: { ...FRAMING, mtu: 1500, entries: 128 } }),
    ...qdisc("pfifo", undefined, [], {
      sizeTable: { overhead: -4 },
      estimator: { intervalUs: 250_000, timeConstantUs: "1s" },
    }),
    ...qdisc("pfifo_fast"),
    ...qdisc("codel", undefined, [], { optionBytes: Uint8Array.of(8, 0, 2, 0, 99, 0, 0, 0) }),
    ["qdiscs.replace", { link: "m0", handle: "1:", kind: "mq" }],
    ["qdiscs.add", { link: "m0", parent: "1:2", kind: "pfifo" }],
    ["qdiscs.add", { link: "m0", kind: "ingress", ingressBlock: 20 }],
    ["qdiscs.add", { link: "d0", kind: "clsact", ingressBlock: 21, egressBlock: 22 }],
    eventOf("qdisc", ["qdiscs.add", { ...ROOT, kind: "htb" }]),
    eventOf("class", ["classes.add", { ...CLASS, kind: "htb", options: HTB_CLASS }]),
    ["classes.add", { link: "d0", parent: "1:10", handle: "1:11", kind: "htb", options: { rate: "1mbit" } }],
    ["qdiscs.add", { link: "d0", parent: "1:11", handle: "11:", kind: "sfq" }],
    ...["qdiscs.list", "classes.list"].flatMap((method) => [[method], [method, { link: "d0" }]]),
    refused(["qdiscs.add", { ...ROOT, kind: "pfifo" }]),
    refused(["classes.add", { ...CLASS, handle: "1:12", kind: "htb", options: { rate: "fast" } }]),
    refused(["qdiscs.get", { link: "d0", handle: "9:" }]),
  ],
};

const FQ = {
  limit: 5000,
  flowLimit: 50,
  quantum: "3kb",
  initialQuantum: 20_000,
  maxRate: "1gbit",
  buckets: 256,
  pacing: false,
  lowRateThreshold: "100kbit",
  refillDelayUs: "20ms",
  orphanMask: 255,
  timerSlackUs: 20,
  ceThresholdUs: "4ms",
  horizonUs: "2s",
  horizonDrop: false,
  priorityMap: PRIORITY_MAP,
  weights: [600_000, 200_000, 70_000],
};
const FQ_CODEL = {
  limit: 2000,
  dropBatch: 32,
  quantum: 600,
  targetUs: "3ms",
  intervalUs: 50_000,
  memoryLimit: "4m",
  ecn: false,
  ceThresholdUs: "1ms",
  ceThresholdMask: 3,
  ceThresholdSelector: 1,
};
const CAKE = {
  bandwidth: "40mbit",
  rttUs: "50ms",
  targetUs: 3000,
  diffserv: "diffserv4",
  flowMode: "dual-srchost",
  ackFilter: "filter",
  nat: true,
  wash: true,
  ingress: true,
  autorateIngress: true,
  splitGso: false,
  memoryLimit: "8m",
  fwmark: 0xff00,
  overhead: -4,
  framing: "ptm",
  mpu: 64,
};
const NETEM = {
  limit: 500,
  delayUs: "20ms",
  jitterUs: 3000,
  delayCorrelationPercent: 25,
  lossPercent: "0.5%",
  lossCorrelationPercent: 10,
  ecn: true,
  duplicatePercent: 1,
  duplicateCorrelationPercent: 11,
  corruptPercent: 2,
  corruptCorrelationPercent: 12,
  reorderPercent: 3,
  reorderCorrelationPercent: 13,
  gap: 5,
  rate: "5mbit",
  packetOverhead: -4,
  cellSize: 53,
  cellOverhead: 5,
  slot: { minDelayUs: "1ms", maxDelayUs: 2000, packets: 10, bytes: "16kb" },
  seed: 2n ** 63n + 1n,
};

export const queues = {
  open: openTc,
  isInGuest: true,
  setup: SETUP,
  steps: [
    ...qdisc("fq", FQ, clearing(FQ, "quantum", "initialQuantum")),
    ...qdisc("fq", {}, eachField(FQ)),
    ...qdisc("fq_codel", { ...FQ_CODEL, flows: 512 }, clearing(FQ_CODEL, "quantum")),
    ...qdisc("fq_codel", {}, eachField(FQ_CODEL)),
    ...qdisc("cake", CAKE, clearing(CAKE)),
    ...qdisc("cake", {}, [
      ...eachField(CAKE),
      ...eachName("rttUs", "datacentre lan metro regional internet oceanic satellite interplanetary"),
      ...eachName("diffserv", "diffserv8 besteffort precedence diffserv3"),
      ...eachName("flowMode", "flowblind srchost dsthost hosts flows dual-dsthost triple-isolate"),
      ...eachName("ackFilter", "aggressive none"),
      ...eachName("framing", "atm none"),
      ...eachName(
        "overhead",
        "ethernet docsis conservative pppoe-ptm bridged-ptm pppoa-vcmux pppoa-llc pppoe-vcmux pppoe-llcsnap bridged-vcmux bridged-llcsnap ipoa-vcmux ipoa-llcsnap",
      ),
      { raw: true },
    ]),
    ...qdisc("netem", NETEM, clearing(NETEM)),
    ...qdisc("netem", {}, [...eachField(NETEM), { delayUs: "300s" }, { rate: "40gbit" }, { seed: "7" }]),
    ...qdisc(
      "netem",
      { lossState: { p13Percent: 1, p31Percent: "20%", p32Percent: 3, p23Percent: 40, p14Percent: 5 } },
      [
        { lossGilbertElliott: { pPercent: 1, rPercent: 20, badLossPercent: "70%", goodLossPercent: 0.1 } },
        { lossState: { p13Percent: 2 } },
        { lossGilbertElliott: { pPercent: 2 } },
        { lossPercent: 100 },
        { slot: { minDelayUs: 800 } },
      ],
    ),
    ...qdisc("netem", { slot: { minDelayUs: 1, delayUs: 2, jitterUs: 1 } }),
    refused(["qdiscs.add", { ...ROOT, kind: "netem", options: { gap: 2 } }]),
    refused(["qdiscs.add", { ...ROOT, kind: "fq", options: { buckets: 3 } }]),
  ],
};
