// The qdiscs, classes and filters of links as `tc -d` shows them, and the difference between two such views.

import { batch } from "../system.ts";

/** The qdisc of the link `mark`. Showing it divides the output of a batch. */
export const MARK_QDISC = "handle 7e57: pfifo_head_drop";
const MARK_LINE = /^qdisc pfifo_head_drop 7e57: .*\n/m;

const OVERLOOKED = [
  // Counters and ages.
  [/\b(refcnt|ref|bind|direct_packets_stat) \d+|\b(installed|used|firstused) \d+ sec/g, ""],
  // An action's index is unique in its namespace, so an action that is added back must get a new one.
  [/\bindex \d+/g, ""],
  [/\bpolice 0x[\da-f]+/g, "police"],
  // The kernel keeps a burst as a time, and `tc` prints these two for sizes that are one tick apart.
  [/\b1024Kb\b/g, "1Mb"],
  // Handles and u32 tables that the kernel numbered, from counters that never go back.
  [/\b8[\da-f]{2,3}:/g, "AUTO:"],
  [/\bkey ht 8[\da-f]{2}\b/g, "key ht AUTO"],
  // The kernel echoes an ingress parent as its writer spelled it.
  [/^filter (parent ffff:(fff2)?|ingress) /gm, "filter "],
  // taprio shows these only once its first cycle has begun. At their defaults, they are the same as none.
  [/\bmax-sdu( 0){16}|\bfp( E){16}/g, ""],
  // Adaptive RED moves its own probability.
  [/(adaptive .*probability) [\d.]+/g, "$1"],
];

function entriesOf(shown: string): string[] {
  const entries = OVERLOOKED.reduce((text, [pattern, stand]) => text.replace(pattern, stand), shown)
    .split(/^(?=qdisc |class |filter )/m).map((entry) => entry.replace(/\s+/g, " ").trim());
  const isFilter = (entry) => entry.startsWith("filter");
  // The order of qdiscs and classes is that of a hash table. That of filters counts.
  return [...entries.filter((entry) => !isFilter(entry)).sort(), ...entries.filter(isFilter)];
}

/** A list of entries for each link, from one process. */
export function observe(links: string[]): string[][] {
  const questions = links.flatMap((link) => [
    `qdisc show dev ${link}`,
    `class show dev ${link}`,
    ...["root", "ingress", "egress"].map((side) => `filter show dev ${link} ${side}`),
    "qdisc show dev mark",
  ]);
  const parts = batch("tc -d -force", questions).stdout.split(MARK_LINE);
  if (parts.length !== links.length + 1) throw new Error("tc did not show every link");
  return parts.map(entriesOf);
}

/** Empty if the two views are the same. */
export function difference(before: string[], after: string[]): string {
  if (before.join("\n") === after.join("\n")) return "";
  const onlyIn = (one, other) => [...new Set(one.filter((entry) => !other.includes(entry)))].join(" | ");
  const [lost, gained] = [onlyIn(before, after), onlyIn(after, before)];
  return lost || gained ? `was [${lost}] now [${gained}]` : "the order or the number of filters";
}
