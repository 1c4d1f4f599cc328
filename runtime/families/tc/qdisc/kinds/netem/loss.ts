// netem's two models of loss in bursts.

import { FieldTable, type Some } from "../../../../../model/field-table.ts";
import { alias, converted, type Field, required, type Wire } from "../../../../../model/field.ts";
import { percent, percentOf, probability, U32_MAX } from "../../../../../model/units.ts";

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

/** A chance, which the kernel counts in 32 bits. */
export function chance(attribute: string, ...aliases: string[]): Field {
  return { ...converted(attribute, (value) => percentOf(probability(value)), probability, percentOf), aliases };
}

const STATE_FIELDS = new FieldTable<LossState>(() => ({
  p13Percent: required(chance("p13")),
  p31Percent: chance("p31"),
  p32Percent: chance("p32"),
  p23Percent: chance("p23"),
  p14Percent: chance("p14"),
}));

const GILBERT_ELLIOTT_FIELDS = new FieldTable<LossGilbertElliott>(() => ({
  pPercent: required(chance("p")),
  rPercent: chance("r"),
  badLossPercent: converted(
    "h",
    percent,
    (share) => U32_MAX - probability(share),
    (h: number) => percentOf(U32_MAX - h),
  ),
  goodLossPercent: chance("k1"),
}));

/** `defaults` gives the chances that were left out, from those that were given. */
function model<T>(attribute: string, fields: FieldTable<T>, defaults: (given: Record<string, number>) => Wire): Field {
  const toWire = (values: Some<T>) => {
    const given = fields.write(values);
    return { ...defaults(given as Record<string, number>), ...given };
  };
  return { ...fields.nestedIn(attribute), toWire };
}

export function lossModelFields(): Record<"lossState" | "lossGilbertElliott", Field> {
  return {
    lossState: model("loss.gi", STATE_FIELDS, ({ p13 }) => ({ p31: U32_MAX - p13!, p23: U32_MAX })),
    lossGilbertElliott: alias(model("loss.ge", GILBERT_ELLIOTT_FIELDS, ({ p }) => ({ r: U32_MAX - p! })), "gemodel"),
  };
}
