// The qdiscs that manage a queue and have no classes to configure.

import { cake, type CakeInput, type CakeOptions } from "./cake.ts";
import { fq, type FqInput, type FqOptions } from "./fq.ts";
import { fqCodel, type FqCodelInput, type FqCodelOptions } from "./fq-codel.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";
import { netem, type NetemInput, type NetemOptions } from "./netem.ts";

export type { CakeInput, CakeOptions, FqCodelInput, FqCodelOptions, FqInput, FqOptions, NetemInput, NetemOptions };

export interface QueueQdiscs {
  fq: { listed: FqOptions; given: FqInput };
  fq_codel: { listed: FqCodelOptions; given: FqCodelInput };
  cake: { listed: CakeOptions; given: CakeInput };
  netem: { listed: NetemOptions; given: NetemInput };
}

export const QUEUE_QDISCS: { readonly [Name in keyof QueueQdiscs]: TcKindDefinition<QueueQdiscs[Name]["listed"]> } = {
  fq,
  fq_codel: fqCodel,
  cake,
  netem,
};
