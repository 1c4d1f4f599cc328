// From a workload's samples to its rows: ratios, growth, targets, and who is ahead of nlwasm.

import { median, spreadOf } from "../table.js";
import type { Contender, Sample } from "./contenders.ts";
import type { Workload } from "./workloads.ts";

export interface Entry {
  contender: Contender;
  samples: Sample[];
  /** Why there are no samples. */
  excuse?: string;
}

const COLD_START = { ms: 25, mb: 15 };

const timeOf = ({ samples }: Entry) => median(samples.map(({ ms }) => ms));
const peakOf = ({ samples }: Entry) => median(samples.map(({ peakMb }) => peakMb));
const worst = ({ samples }: Entry, field: string) => Math.max(...samples.map((sample) => sample[field] ?? 0));
const isLossy = (entry: Entry) => ["lost", "overruns", "hasAborted"].some((field) => worst(entry, field) > 0);
const measured = (entries: Entry[], name: string) =>
  entries.find(({ contender, samples }) => contender.name === name && samples.length > 0);

/** Each gives nlwasm's `goal`, whether it `isMissed`, and perhaps a `note`. */
const TARGETS = {
  cold(own: Entry, entries: Entry[]) {
    const empty = measured(entries, `empty-${own.contender.name}`);
    if (!empty) return {};
    const [ms, mb] = [timeOf(own) - timeOf(empty), peakOf(own) - peakOf(empty)];
    return {
      goal: `+${COLD_START.ms} ms, +${COLD_START.mb} MB`,
      isMissed: ms > COLD_START.ms || mb > COLD_START.mb,
      note: `+${ms.toFixed(1)} ms, +${mb.toFixed(1)} MB`,
    };
  },
  command(own: Entry, entries: Entry[]) {
    const ip = measured(entries, "ip");
    if (!ip) return {};
    const ratio = timeOf(own) / timeOf(ip);
    return { goal: "beats ip", isMissed: ratio >= 1, note: `${ratio.toFixed(2)} of ip's time` };
  },
  storm: (own: Entry) => ({ goal: "loses none", isMissed: isLossy(own) }),
};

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
export function rowsOf(name: string, workload: Workload, results: Record<string, Entry[]>) {
  const entries = results[name];
  const floor = measured(entries, "floor");
  return entries.map((entry) => {
    const { contender, samples, excuse } = entry;
    const row = { work: workload.title, who: contender.label };
    if (samples.length === 0) return { ...row, note: excuse };
    Object.assign(row, { rounds: samples.length, peakMb: peakOf(entry) });
    const target = contender.runtime && TARGETS[name]?.(entry, entries) || {};
    // The time of a part of the work says nothing.
    if (isLossy(entry)) return { ...row, ...target, note: describeLoss(entry) };
    const ahead = contender.runtime ? peersAhead(entry, entries) : [];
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
