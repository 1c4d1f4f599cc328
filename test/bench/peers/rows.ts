// From a workload's samples to its rows: ratios, growth, targets, and who is ahead of nlwasm.

import { median, spreadOf } from "../table.js";
import type { Contender, Sample } from "./contenders.ts";
import type { Workload } from "./workloads.ts";

export interface Entry {
  contender: Contender;
  samples: Sample[];
  stallMs?: number;
  /** Why there are no samples. */
  excuse?: string;
}

const MOST_START_MS = 15;
const MOST_OVER_EARLIER = 1.1;

const timeOf = ({ samples }: Entry) => median(samples.map(({ ms }) => ms));
const peakOf = ({ samples }: Entry) => median(samples.map(({ peakMb }) => peakMb));
const worst = ({ samples }: Entry, field: string) => Math.max(...samples.map((sample) => sample[field] ?? 0));
const isLossy = (entry: Entry) => ["lost", "overruns", "hasAborted"].some((field) => worst(entry, field) > 0);
const measured = (entries: Entry[], name: string) =>
  entries.find(({ contender, samples }) => contender.name === name && samples.length > 0);

/** `own` is nlwasm's entry. */
type Target = (own: Entry, entries: Entry[]) => { goal?: string; isMissed?: boolean; note?: string };

/** The median, over the rounds that both ran, of what `relate` makes of their two times. */
function byRound(own: Entry, other: Entry, relate: (ownMs: number, otherMs: number) => number) {
  const pairs = own.samples.slice(0, other.samples.length);
  return median(pairs.map(({ ms }, round) => relate(ms, other.samples[round].ms)));
}

/** With no `most`, the ratio is only noted. */
function ratioTo(name: string, title: string, most?: number): Target {
  return (own, entries) => {
    const other = measured(entries, name);
    if (!other || isLossy(other) || isLossy(own)) return {};
    const ratio = byRound(own, other, (ownMs, otherMs) => ownMs / otherMs);
    return { goal: most && `${most} of ${title}`, isMissed: ratio > most, note: `${ratio.toFixed(2)} of ${title}` };
  };
}

const ofLibnl = (most: number) => ratioTo("libnl", "libnl", most);

const start: Target = (own, entries) => {
  const empty = measured(entries, `empty-${own.contender.name}`);
  if (!empty) return {};
  const [ms, mb] = [byRound(own, empty, (ownMs, emptyMs) => ownMs - emptyMs), peakOf(own) - peakOf(empty)];
  return {
    goal: `+${MOST_START_MS} ms`,
    isMissed: ms > MOST_START_MS,
    note: `+${ms.toFixed(1)} ms, +${mb.toFixed(1)} MB`,
  };
};

const TARGETS: Record<string, Target[]> = {
  read: [ofLibnl(0.7)],
  write: [ofLibnl(0.95), ratioTo("floor", "the floor", 1.15)],
  links: [ofLibnl(0.9)],
  latency: [ofLibnl(1.15)],
  storm: [ofLibnl(1), (own) => ({ goal: "loses none", isMissed: isLossy(own) })],
  cold: [start],
  command: [ratioTo("ip", "ip", 1)],
};

/** The workloads' goals assume a second core. On one, they are only noted, and the goal is to lose little speed. */
function judge(name: string, own: Entry, entries: Entry[], isOneCore: boolean) {
  const ofEarlier = ratioTo(`earlier-${own.contender.name}`, "earlier", isOneCore ? MOST_OVER_EARLIER : undefined);
  const verdicts = [
    ...(TARGETS[name] ?? []).map((target) => target(own, entries)).map((one) => isOneCore ? { note: one.note } : one),
    ofEarlier(own, entries),
  ];
  const listOf = (field: string) => verdicts.map((verdict) => verdict[field]).filter(Boolean).join(", ");
  return { goal: listOf("goal"), isMissed: verdicts.some(({ isMissed }) => isMissed), note: listOf("note") };
}

function describeLoss(entry: Entry) {
  const [lost, overruns] = [worst(entry, "lost"), worst(entry, "overruns")];
  const inRounds = (holds) => `in ${entry.samples.filter(holds).length} of ${entry.samples.length}`;
  return [
    lost + overruns > 0 &&
    `LOST up to ${lost.toLocaleString("en")} ${inRounds((sample) => sample.lost > 0)}; overruns: ${overruns}`,
    worst(entry, "hasAborted") > 0 && `ABORTED ${inRounds((sample) => sample.hasAborted)}`,
  ].filter(Boolean).join("; ");
}

function peersAhead(own: Entry, entries: Entry[]) {
  const isPeer = ({ name, runtime }: Contender) => !runtime && name !== "floor" && !name.startsWith("empty-");
  return entries
    .filter((peer) => isPeer(peer.contender) && peer.samples.length > 0 && !isLossy(peer) && timeOf(peer) < timeOf(own))
    .map(({ contender }) => contender.name);
}

/** `results` has the entries of each workload so far. */
export function rowsOf(name: string, workload: Workload, results: Record<string, Entry[]>, isOneCore: boolean) {
  const entries = results[name];
  const floor = measured(entries, "floor");
  return entries.map((entry) => {
    const { contender, samples, excuse } = entry;
    const row = { work: workload.title, who: contender.label };
    if (samples.length === 0) return { ...row, note: excuse };
    Object.assign(row, { rounds: samples.length, peakMb: peakOf(entry), stallMs: entry.stallMs });
    const isOurs = contender.runtime && !contender.isEarlier;
    const target = isOurs ? judge(name, entry, entries, isOneCore) : {};
    // The time of a part of the work says nothing.
    if (isLossy(entry)) return { ...row, ...target, note: describeLoss(entry) };
    const ahead = isOurs ? peersAhead(entry, entries) : [];
    const smaller = measured(results[workload.growsFrom] ?? [], contender.name);
    const notes = [
      target.note,
      name === "storm" && `all ${samples[0].count.toLocaleString("en")} received`,
      smaller && `${(timeOf(entry) / timeOf(smaller)).toFixed(1)} times the time of a tenth`,
      ahead.length > 0 && `BEHIND ${ahead.join(", ")}`,
    ];
    const hasRatio = floor && floor !== entry && !isLossy(floor);
    return {
      ...row,
      ...target,
      unit: workload.unit,
      value: spreadOf(samples.map(({ ms }) => ms)),
      ratio: hasRatio ? spreadOf(samples.map(({ ms }, round) => ms / floor.samples[round].ms)) : undefined,
      note: notes.filter(Boolean).join("; "),
    };
  });
}
