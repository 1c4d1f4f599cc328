// Makes each set-up with `tc` on a link of its own, and has nlwasm make it again.
// Starting a process is slow under emulation, so set-ups share a namespace and its processes in chunks.

import { openTc } from "nlwasm/tc";
import { batch, enterNewNamespace, writeSysctl } from "../system.ts";
import { causesOf, deleteAndUndo, verdictOf, wipeAndRestore } from "../verdict.ts";
import { addAll, listAll } from "./add-back.ts";
import { difference, MARK_QDISC, observe } from "./observe.ts";

const CHUNK = 16;
const GROUP = 77;
const FIRST_INDEX = 100;
/** A parser that exits names no line, so a line that prints goes before each. */
const TICKS = { tc: ["qdisc show dev mark", /7e57: /g], ip: ["link show dev mark", /: mark: /g] };

/** Runs `[trial, line]` pairs in as few processes as it can. A line that fails gives its trial a complaint. */
function perform(tool: string, jobs) {
  const [tick, printed] = TICKS[tool];
  while ((jobs = jobs.filter(([trial]) => !trial.complaint)).length > 0) {
    const { stdout, complaint } = batch(tool, jobs.flatMap(([, line]) => [tick, line]));
    if (!complaint) return;
    const failed = stdout.match(printed).length - 1;
    jobs[failed][0].complaint = `${jobs[failed][1]}: ${complaint}`;
    jobs = jobs.slice(failed + 1);
  }
}

/** Actions and blocks belong to the namespace, so each trial gets numbers of its own for them. */
function jobsOf(trial, tool: string) {
  const numbers = [];
  function renumber(_match, word, number) {
    if (!numbers.includes(number)) numbers.push(number);
    return `${word} ${trial.index * 100 + numbers.indexOf(number)}`;
  }
  return trial.lines.filter((line) => line.startsWith(`${tool} `)).map((line) => [
    trial,
    line.slice(3).replaceAll("$DEV", trial.link).replace(/\b(index|\w+_block|block|blockid) (\d+)\b/g, renumber),
  ]);
}

function makeLinks(trials) {
  const add = ({ link, index, queues, card }) =>
    `link add ${link} index ${index} group ${GROUP} numtxqueues ${queues} up type ${card}`;
  perform("ip", trials.flatMap((trial) => [[trial, add(trial)], ...jobsOf(trial, "ip")]));
}

const deleteLinks = () => batch("ip", [`link del group ${GROUP}`]);

/** Each way gives its errors to the trials that they belong to, or rejects with one that belongs to none. */
export const WAYS = {
  async add(trials) {
    await using tc = await openTc();
    for (const trial of trials) trial.listed = await listAll(tc, trial.link).catch((e) => void trial.errors.push(e));
    deleteLinks();
    makeLinks(trials);
    for (const { link, listed, errors } of trials) {
      if (listed) await addAll(tc, link, listed).catch((e) => errors.push(e));
    }
  },
  undo: (trials) =>
    deleteAndUndo(trials.map(({ link }) => link)).catch((error) => {
      const owners = error.remaining?.map(({ object }) => trials.find(({ index }) => index === object?.link));
      if (!owners?.length || owners.includes(undefined)) throw error;
      owners.forEach((trial, at) => trial.errors.push(error.remaining[at].error));
    }),
  restore: () => wipeAndRestore(deleteLinks),
};

function setUp(setUps, card: string) {
  enterNewNamespace();
  writeSysctl("net.ipv6.conf.default.disable_ipv6", 1);
  batch("ip", ["link set lo up", `link add mark type ${card}`]);
  batch("tc", [`qdisc add dev mark root ${MARK_QDISC}`]);
  const trials = setUps.map((each, at) => ({ ...each, card, index: FIRST_INDEX + at, link: `t${at}`, errors: [] }));
  makeLinks(trials);
  perform("tc", trials.flatMap((trial) => jobsOf(trial, "tc")));
  // What a failed set-up left would be in the others' snapshot.
  const unmade = trials.filter(({ complaint }) => complaint);
  if (unmade.length > 0) batch("ip -force", unmade.map(({ link }) => `link del ${link}`));
  return trials;
}

/** Gives a row for each set-up. An error that fails a whole chunk is traced to its set-ups by halving the chunk. */
async function judgeChunk(setUps, roundTrip, card: string) {
  const trials = setUp(setUps, card);
  const made = trials.filter(({ complaint }) => !complaint);
  const unmade = trials.filter(({ complaint }) => complaint)
    .map(({ key, complaint }) => ({ key, result: "unmade", detail: complaint }));
  if (made.length === 0) return unmade;
  const links = made.map(({ link }) => link);
  const before = observe(links);
  const shared = await roundTrip(made).then(() => [], causesOf);
  if (shared.length > 0 && made.length > 1) {
    const rows = [];
    for (const half of [made.slice(0, made.length >> 1), made.slice(made.length >> 1)]) {
      rows.push(...await judgeChunk(half, roundTrip, card));
    }
    // An error that neither half has alone stays with all of them.
    const isTraced = rows.some(({ result }) => result === "refused" || result === "crashed");
    return [...unmade, ...isTraced ? rows : rows.map(({ key }) => ({ key, ...verdictOf(shared, "") }))];
  }
  const after = observe(links);
  const verdicts = made.map(({ key, errors }, at) => ({
    key,
    ...verdictOf([...errors, ...shared], difference(before[at], after[at])),
  }));
  return [...unmade, ...verdicts];
}

export async function* judge(setUps, ways, card: string) {
  const unmade = new Map();
  for (const [way, roundTrip] of Object.entries(ways)) {
    for (const row of unmade.values()) yield { ...row, way };
    const left = setUps.filter(({ key }) => !unmade.has(key));
    for (let start = 0; start < left.length; start += CHUNK) {
      for (const row of await judgeChunk(left.slice(start, start + CHUNK), roundTrip, card)) {
        if (row.result === "unmade") unmade.set(row.key, row);
        yield { ...row, way };
      }
    }
  }
}
