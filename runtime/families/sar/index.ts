/**
 * SAR limits: caps on a Wi-Fi radio's transmit power, by range of frequencies, for when it is near a body.
 *
 * @module
 */

import type { Types } from "../../../specs/generated/nl80211.ts";
import type { Family } from "../../socket/family.ts";
import type { CallOptions, HandleOptions } from "../../socket/options.ts";
import { quote } from "../../base/wording.ts";
import { localRefusal } from "../common/refusals.ts";
import { check } from "../../base/input.ts";
import { callOptions } from "../common/legacy-client.ts";
import { findRadio, openContext, type RadioReference, radioReference, type WifiContext } from "../nl80211/context.ts";
import { rangesOf, type SarRange, type UncoveredChannel, uncoveredChannels } from "./ranges.ts";
import { type SarLimit, type SarSetting, tableRequest, wholeTable } from "./table.ts";

export type { RadioReference } from "../nl80211/context.ts";
export type { SarRange, UncoveredChannel } from "./ranges.ts";
export type { SarLimit, SarSetting } from "./table.ts";

/** The SAR limits of one namespace's radios. For a radio without SAR, every method rejects with EOPNOTSUPP. */
export interface SarHandle extends AsyncDisposable {
  /** The ranges that can be limited. The kernel does not tell what their limits are. */
  ranges(radio: RadioReference, options?: CallOptions): Promise<SarRange[]>;
  /** Replaces the whole table, so the limits must name each range once. Resolves to the table as it was set. */
  set(radio: RadioReference, limits: readonly SarLimit[], options?: CallOptions): Promise<SarSetting[]>;
  /** The radio's channels that no range covers, taking each as 20 MHz wide. */
  coverage(radio: RadioReference, options?: CallOptions): Promise<UncoveredChannel[]>;
  /** The family in the terms of its spec. */
  readonly raw: Family<Types>;
  /** Closes every socket. The limits stay. */
  close(): Promise<void>;
}

/** Begins a call. `verb` is as in "setting the SAR limits of". */
async function findSarRadio(context: WifiContext, verb: string, radio: RadioReference, options?: CallOptions) {
  check(`${verb} a radio`, radio, radioReference, "radio");
  const attempt = `${verb} ${typeof radio === "string" ? quote(radio) : `radio ${radio}`}`;
  const deadline = context.client.binding.connection.deadline(attempt, callOptions(options));
  const found = await findRadio(context, attempt, radio, deadline.remaining());
  if (rangesOf(found).length === 0) {
    throw localRefusal(attempt, "get-wiphy", "EOPNOTSUPP", "this radio's driver has no SAR limits");
  }
  return { attempt, deadline, found };
}

/**
 * Opens the SAR limits of this namespace, or of another.
 *
 * ```ts
 * await using sar = await openSar();
 * await sar.set("phy0", [{ band: "2.4ghz", dbm: 14 }, { band: "5ghz", dbm: 12.25 }]);
 * ```
 */
export async function openSar(options: HandleOptions = {}): Promise<SarHandle> {
  const context = await openContext(options);
  return {
    async ranges(radio, options) {
      const { found } = await findSarRadio(context, "reading the SAR ranges of", radio, options);
      return rangesOf(found);
    },
    async set(radio, limits, options) {
      const { attempt, deadline, found } = await findSarRadio(context, "setting the SAR limits of", radio, options);
      const table = check(attempt, limits, wholeTable(rangesOf(found)), "limits");
      const request = { wiphy: found.wiphy, ...tableRequest(table) };
      await context.client.do(attempt, "set-sar-specs", request, deadline.remaining());
      return table;
    },
    async coverage(radio, options) {
      const { found } = await findSarRadio(context, "reading the SAR coverage of", radio, options);
      return uncoveredChannels(found);
    },
    raw: context.client.raw,
    close: context.close,
    [Symbol.asyncDispose]: context.close,
  };
}
