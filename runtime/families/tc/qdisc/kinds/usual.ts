// The options that the kernel fills in for a qdisc or a class, where the field has no default of its own.

import type { Values } from "../../../../model/field.ts";

interface Beneath {
  readonly mtu: number;
  readonly txQueueLength: number;
  readonly mac?: string | undefined;
}

const ETHERNET_HEADER = 14;
const HTB_QUANTA = { least: 1000, most: 200_000, rateToQuantum: 10 };

/** `siblings` are the other options, and `above` those of a class's qdisc. It leaves out what is not known. */
export function usualOptions(
  type: string,
  { kind }: Readonly<Values>,
  siblings: Readonly<Values> | undefined,
  { mtu, txQueueLength, mac }: Beneath,
  above: Readonly<Values> = {},
): Values {
  if (type === "class" && kind === "htb") {
    const share = Number(siblings!.rate) / 8 / Number(above.rateToQuantum ?? HTB_QUANTA.rateToQuantum);
    return { quantum: Math.min(HTB_QUANTA.most, Math.max(HTB_QUANTA.least, Math.floor(share))), priority: 0 };
  }
  const quantum = mtu + (mac === undefined ? 0 : ETHERNET_HEADER);
  const ofKind: Readonly<Record<string, Values>> = {
    htb: { directQueueLength: txQueueLength },
    pfifo: { limit: txQueueLength },
    bfifo: { limit: txQueueLength * quantum },
    fq_codel: { flows: 1024, quantum },
    fq_pie: { flows: 1024, quantum },
    fq: {
      quantum: 2 * quantum,
      initialQuantum: 10 * quantum,
      priorityMap: [1, 2, 2, 2, 1, 2, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1],
      weights: [589_824, 196_608, 65_536],
    },
    sfq: { limit: 127, depth: 127, flows: 128, divisor: 1024, quantum, headDrop: false, perturbUs: 0 },
    // Giving an overhead, even of zero, turns `raw` off.
    cake: {
      targetUs: siblings?.rttUs === 100_000 ? 5000 : undefined,
      ...siblings?.raw === true && !siblings.overhead && { raw: true, overhead: 0 },
    },
    // A new one draws its own.
    netem: { seed: siblings?.seed },
  };
  return type === "qdisc" ? ofKind[kind as string] ?? {} : {};
}
