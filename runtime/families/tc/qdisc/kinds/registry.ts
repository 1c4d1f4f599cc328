// Every kind of qdisc and class that has typed options.

import { Input } from "../../../../base/input.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { QUEUE_QDISCS, type QueueQdiscs } from "./queues.ts";
import { SHAPER_CLASSES, SHAPER_QDISCS, type ShaperClasses, type ShaperQdiscs } from "./shapers.ts";

type None = { listed: Record<never, never>; given: Record<string, never> };

export interface QdiscKinds extends ShaperQdiscs, QueueQdiscs {
  mq: None;
  ingress: None;
  clsact: None;
  pfifo_fast: None;
}

export type ClassKinds = ShaperClasses;

const WITHOUT_OPTIONS: TcKindDefinition<object> = {
  read: () => ({}),
  write: (options) => void new Input(options, new Set()),
};

export const QDISC_KINDS: ReadonlyMap<string | undefined, TcKindDefinition<unknown>> = new Map(Object.entries({
  ...SHAPER_QDISCS,
  ...QUEUE_QDISCS,
  mq: WITHOUT_OPTIONS,
  ingress: WITHOUT_OPTIONS,
  clsact: WITHOUT_OPTIONS,
  pfifo_fast: WITHOUT_OPTIONS,
}));

export const CLASS_KINDS: ReadonlyMap<string | undefined, TcKindDefinition<unknown>> = new Map(
  Object.entries(SHAPER_CLASSES),
);
