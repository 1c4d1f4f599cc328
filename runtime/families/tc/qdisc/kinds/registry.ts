// Every kind of qdisc and class that has typed options.

import { type AnyTcKind, tcKind } from "../../kind-definition.ts";
import {
  codel,
  type CodelInput,
  type CodelOptions,
  fqCodel,
  type FqCodelInput,
  type FqCodelOptions,
} from "./aqm/codel.ts";
import { gred, type GredInput, type GredOptions } from "./aqm/gred.ts";
import { fqPie, type FqPieInput, type FqPieOptions, pie, type PieInput, type PieOptions } from "./aqm/pie.ts";
import { choke, type ChokeInput, type ChokeOptions, red, type RedInput, type RedOptions } from "./aqm/red.ts";
import { cake, type CakeInput, type CakeOptions } from "./cake.ts";
import { drrClass, type DrrClassInput, type DrrClassOptions } from "./drr.ts";
import { bfifo, type BfifoInput, type FifoOptions, pfifo, type PfifoInput } from "./fifo.ts";
import { ets, type EtsInput, type EtsOptions } from "./ets.ts";
import { fq, type FqInput, type FqOptions } from "./fq.ts";
import { hfsc, hfscClass, type HfscClassInput, type HfscClassOptions, type HfscOptions } from "./hfsc.ts";
import { htb, htbClass, type HtbClassInput, type HtbClassOptions, type HtbInput, type HtbOptions } from "./htb.ts";
import { mqprio, type MqprioInput, type MqprioOptions } from "./mqprio.ts";
import { netem, type NetemInput, type NetemOptions } from "./netem/netem.ts";
import { prio, type PrioInput, type PrioOptions } from "./prio.ts";
import { sfq, type SfqInput, type SfqOptions } from "./sfq.ts";
import { tbf, type TbfInput, type TbfOptions } from "./tbf.ts";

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

export interface QueueQdiscs {
  fq: { listed: FqOptions; given: FqInput };
  fq_codel: { listed: FqCodelOptions; given: FqCodelInput };
  cake: { listed: CakeOptions; given: CakeInput };
  netem: { listed: NetemOptions; given: NetemInput };
}

/** These are also listed with `optionBytes`, and take them in place of options. */
export interface QdiscsWithBytes {
  codel: { listed: CodelOptions; given: CodelInput };
  pie: { listed: PieOptions; given: PieInput };
  fq_pie: { listed: FqPieOptions; given: FqPieInput };
  choke: { listed: ChokeOptions; given: ChokeInput };
  gred: { listed: GredOptions; given: GredInput };
  ets: { listed: EtsOptions; given: EtsInput };
  mqprio: { listed: MqprioOptions; given: MqprioInput };
}

type None = { listed: Record<never, never>; given: Record<string, never> };

export interface QdiscKinds extends ShaperQdiscs, QueueQdiscs, QdiscsWithBytes {
  mq: None;
  ingress: None;
  clsact: None;
  pfifo_fast: None;
}

export type ClassKinds = ShaperClasses;

const none = tcKind(() => ({}), () => undefined);
const withBytes = (kind: AnyTcKind): AnyTcKind => ({ ...kind, hasBytes: true });

export const QDISC_KINDS: ReadonlyMap<unknown, AnyTcKind> = new Map(Object.entries(
  {
    htb,
    tbf,
    drr: none,
    hfsc,
    prio,
    red,
    sfq,
    pfifo,
    bfifo,
    fq,
    fq_codel: fqCodel,
    cake,
    netem,
    codel: withBytes(codel),
    pie: withBytes(pie),
    fq_pie: withBytes(fqPie),
    choke: withBytes(choke),
    gred: withBytes(gred),
    ets: withBytes(ets),
    mqprio: withBytes(mqprio),
    mq: none,
    ingress: none,
    clsact: none,
    pfifo_fast: none,
  } satisfies Record<keyof QdiscKinds, AnyTcKind>,
));

export const CLASS_KINDS: ReadonlyMap<unknown, AnyTcKind> = new Map(
  Object.entries({ htb: htbClass, drr: drrClass, hfsc: hfscClass } satisfies Record<keyof ClassKinds, AnyTcKind>),
);

/** Kinds of class with no typed options that a user makes. */
export const UNTYPED_CLASSES: readonly string[] = ["qfq", "cbq"];

/** Kinds of qdisc that make their classes themselves, one for each queue, band or flow. */
export const WITH_FIXED_CLASSES: readonly string[] =
  "mq mqprio taprio multiq prio ets tbf cbs red netem sfb sfq fq_codel cake".split(" ");
