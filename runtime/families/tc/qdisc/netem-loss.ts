// netem's two models of loss in bursts.

import type { TcNetemGemodel, TcNetemGimodel } from "../../../../specs/generated/tc.ts";
import { Input, keysOf, type Parse } from "../../../base/input.ts";
import { percentOf, probability, U32_MAX } from "../../../model/units.ts";

/** The chances of moving between the states: 1 good, 2 good within a burst, 3 a burst of losses, 4 an isolated loss. */
export interface LossState<Share = number> {
  p13Percent: Share;
  p31Percent?: Share;
  p32Percent?: Share;
  p23Percent?: Share;
  p14Percent?: Share;
}

export interface LossGilbertElliott<Share = number> {
  /** From the good state to the bad. */
  pPercent: Share;
  /** From the bad state to the good. */
  rPercent?: Share;
  /** `tc`'s 1-H. */
  badLossPercent?: Share;
  /** `tc`'s 1-K. */
  goodLossPercent?: Share;
}

const STATE_KEYS = keysOf<LossState>({
  p13Percent: true,
  p31Percent: true,
  p32Percent: true,
  p23Percent: true,
  p14Percent: true,
});
const GILBERT_ELLIOTT_KEYS = keysOf<LossGilbertElliott>({
  pPercent: true,
  rPercent: true,
  badLossPercent: true,
  goodLossPercent: true,
});

export const lossState: Parse<TcNetemGimodel> = (value) => {
  const input = new Input(value, STATE_KEYS);
  const p13 = input.required("p13Percent", probability);
  return {
    p13,
    p31: input.optional("p31Percent", probability) ?? U32_MAX - p13,
    p32: input.optional("p32Percent", probability) ?? 0,
    p23: input.optional("p23Percent", probability) ?? U32_MAX,
    p14: input.optional("p14Percent", probability) ?? 0,
  };
};

export function readLossState({ p13 = 0, p31 = 0, p32 = 0, p23 = 0, p14 = 0 }: TcNetemGimodel): LossState {
  return {
    p13Percent: percentOf(p13),
    p31Percent: percentOf(p31),
    p32Percent: percentOf(p32),
    p23Percent: percentOf(p23),
    p14Percent: percentOf(p14),
  };
}

export const lossGilbertElliott: Parse<TcNetemGemodel> = (value) => {
  const input = new Input(value, GILBERT_ELLIOTT_KEYS);
  const p = input.required("pPercent", probability);
  return {
    p,
    r: input.optional("rPercent", probability) ?? U32_MAX - p,
    h: U32_MAX - (input.optional("badLossPercent", probability) ?? U32_MAX),
    k1: input.optional("goodLossPercent", probability) ?? 0,
  };
};

export function readLossGilbertElliott({ p = 0, r = 0, h = 0, k1 = 0 }: TcNetemGemodel): LossGilbertElliott {
  return {
    pPercent: percentOf(p),
    rPercent: percentOf(r),
    badLossPercent: percentOf(U32_MAX - h),
    goodLossPercent: percentOf(k1),
  };
}
