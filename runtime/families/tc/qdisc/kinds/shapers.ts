// The kinds that hold traffic to a rate or share a link out, and the plain queues under them.

import { BFIFO, type BfifoInput, type FifoOptions, PFIFO, type PfifoInput } from "./fifo.ts";
import { DRR, DRR_CLASS, type DrrClassInput, type DrrClassOptions } from "./drr.ts";
import { HFSC, HFSC_CLASS, type HfscClassInput, type HfscClassOptions, type HfscOptions } from "./hfsc.ts";
import { HTB, HTB_CLASS, type HtbClassInput, type HtbClassOptions, type HtbInput, type HtbOptions } from "./htb.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { PRIO, type PrioInput, type PrioOptions } from "./prio.ts";
import { RED, type RedInput, type RedOptions } from "./red.ts";
import { SFQ, type SfqInput, type SfqOptions } from "./sfq.ts";
import { TBF, type TbfInput, type TbfOptions } from "./tbf.ts";

export interface ShaperQdiscs {
  htb: { listed: HtbOptions; given: HtbInput };
  tbf: { listed: TbfOptions; given: TbfInput };
  drr: { listed: Record<never, never>; given: Record<string, never> };
  hfsc: { listed: HfscOptions; given: HfscOptions };
  prio: { listed: PrioOptions; given: PrioInput };
  red: { listed: RedOptions; given: RedInput };
  sfq: { listed: SfqOptions; given: SfqInput };
  pfifo: { listed: FifoOptions; given: PfifoInput };
  bfifo: { listed: FifoOptions; given: BfifoInput };
}

export interface ShaperClasses {
  htb: { listed: HtbClassOptions; given: HtbClassInput };
  drr: { listed: DrrClassOptions; given: DrrClassInput };
  hfsc: { listed: HfscClassOptions; given: HfscClassInput };
}

export const SHAPER_QDISCS: { readonly [Name in keyof ShaperQdiscs]: TcKindDefinition<ShaperQdiscs[Name]["listed"]> } =
  {
    htb: HTB,
    tbf: TBF,
    drr: DRR,
    hfsc: HFSC,
    prio: PRIO,
    red: RED,
    sfq: SFQ,
    pfifo: PFIFO,
    bfifo: BFIFO,
  };

export const SHAPER_CLASSES: {
  readonly [Name in keyof ShaperClasses]: TcKindDefinition<ShaperClasses[Name]["listed"]>;
} = {
  htb: HTB_CLASS,
  drr: DRR_CLASS,
  hfsc: HFSC_CLASS,
};
