// Finding a radio that has SAR ranges, and setting its table.

import { check } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import type { CallOptions } from "../../socket/options.ts";
import { findRadio, type RadioReference, radioReference, type WifiContext } from "../nl80211/context.ts";
import { whileSetting } from "./known-table.ts";
import { rangesOf } from "./ranges.ts";
import { type SarLimit, type SarSetting, tableRequest, wholeTable } from "./table.ts";

/** Begins a call, and finds a radio that has SAR ranges. `verb` is as in "setting the SAR limits of". */
export async function findSarRadio(context: WifiContext, verb: string, radio: RadioReference, options?: CallOptions) {
  check(`${verb} a radio`, radio, radioReference, "radio");
  const attempt = `${verb} ${typeof radio === "string" ? quote(radio) : `radio ${radio}`}`;
  const call = context.connection.call(attempt, options);
  const found = await findRadio(context, call, radio);
  if (rangesOf(found).length > 0) return { call, found };
  throw call.refusal("get-wiphy", "EOPNOTSUPP", "this radio's driver has no SAR limits");
}

export async function setLimits(
  context: WifiContext,
  radio: RadioReference,
  limits: readonly SarLimit[],
  options?: CallOptions,
): Promise<SarSetting[]> {
  const { call, found } = await findSarRadio(context, "setting the SAR limits of", radio, options);
  const table = check(call.attempt, limits, wholeTable(rangesOf(found)), "limits");
  const send = () => context.client.do(call, "set-sar-specs", { wiphy: found.wiphy, ...tableRequest(table) });
  await whileSetting(context, call, found.wiphy, table.map(({ dbm }) => dbm), send);
  return table;
}
