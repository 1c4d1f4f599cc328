// An action that has no rows, or that does what its rows cannot say. Its options are in `raw`, in the terms of the spec.

import { anyObject, Invalid, string } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { required, type Values, type Wire } from "../../../../model/field.ts";
import { sharedActionFields } from "../kind-definition.ts";
import { isDecoded } from "../portable.ts";
import { withRateTables } from "./police.ts";

export const OTHER_FIELDS: FieldTable<Values> = new FieldTable<Values>(() => ({
  ...sharedActionFields(),
  name: required({ parse: string }),
  raw: { parse: anyObject },
}));

/** Why this action cannot be made again. It continues "the action NAME". */
export function lossOfOther({ name, raw }: Values): string | undefined {
  const options = (raw as Wire | undefined)?.options;
  if (!isDecoded(options)) return "has no type here";
  if (name === "police" && options.avrate) return "goes by an estimator that the kernel does not report";
  if (name === "bpf" && options.id && options.fd === undefined) return `runs the eBPF program ${options.id}`;
  return undefined;
}

export function parseOther(value: unknown): Values {
  const values = OTHER_FIELDS.parse(value);
  const loss = lossOfOther(values);
  if (loss) throw new Invalid(`is the action ${values.name}, which ${loss}, so the filter cannot be added as it was`);
  return values;
}

/** Modifying a label, and counting its TTL down. The kernel lists a protocol for these, and refuses one. */
const MPLS_IN_PLACE: readonly unknown[] = [3, 4];

export function writeOther(name: unknown, options: Wire): Wire {
  const isWithoutProtocol = name === "mpls" && MPLS_IN_PLACE.includes((options.parms as Wire | undefined)?.mAction);
  if (isWithoutProtocol) return { ...options, proto: undefined };
  return name === "police" ? withRateTables(options) : options;
}
