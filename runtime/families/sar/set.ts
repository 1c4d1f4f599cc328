// Finding a radio that has SAR ranges, and setting its table.

import { check } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import type { Call } from "../../socket/call.ts";
import type { CallOptions } from "../../socket/options.ts";
import { findRadio, type RadioReference, radioReference, type WifiContext } from "../nl80211/context.ts";
import { describeHazards } from "./drivers.ts";
import { whileSetting } from "./known-table.ts";
import { rangesOf } from "./ranges.ts";
import { type SarLimit, type SarSetting, tableRequest, wholeTable } from "./table.ts";

/** `verb` is as in "setting the SAR limits of". */
function beginCall(context: WifiContext, verb: string, radio: RadioReference, options?: CallOptions): Call {
  check(`${verb} a radio`, radio, radioReference, "radio");
  return context.connection.call(`${verb} ${typeof radio === "string" ? quote(radio) : `radio ${radio}`}`, options);
}

async function findWithRanges(context: WifiContext, call: Call, radio: RadioReference) {
  const found = await findRadio(context, call, radio);
  if (rangesOf(found).length > 0) return found;
  throw call.refusal("get-wiphy", "EOPNOTSUPP", "this radio's driver has no SAR limits");
}

/** Begins a call, and finds a radio that has SAR ranges. */
export async function findSarRadio(context: WifiContext, verb: string, radio: RadioReference, options?: CallOptions) {
  const call = beginCall(context, verb, radio, options);
  return { call, found: await findWithRanges(context, call, radio) };
}

export async function setLimits(
  context: WifiContext,
  radio: RadioReference,
  limits: readonly SarLimit[],
  options?: CallOptions,
): Promise<SarSetting[]> {
  return await setLimitsIn(beginCall(context, "setting the SAR limits of", radio, options), context, radio, limits);
}

/** As `setLimits`, as one step of a call. */
export async function setLimitsIn(
  call: Call,
  context: WifiContext,
  radio: RadioReference,
  limits: readonly SarLimit[],
): Promise<SarSetting[]> {
  const found = await findWithRanges(context, call, radio);
  const table = check(call.attempt, limits, wholeTable(rangesOf(found)), "limits");
  const send = () => context.client.do(call, "set-sar-specs", { wiphy: found.wiphy, ...tableRequest(table) });
  await whileSetting(context, call, found.wiphy, table.map(({ dbm }) => dbm), send);
  const hazards = describeHazards(table);
  if (hazards) {
    const message = `${call.attempt}: ${hazards}`;
    context.client.binding.onWarning?.({ message, operation: "set-sar-specs", kernelMessage: "", attribute: "limits" });
  }
  return table;
}
