/**
 * SAR limits: caps on a Wi-Fi radio's transmit power, by range of frequencies, for when it is near a body.
 *
 * @module
 */

import nl80211, { type Types } from "../../../specs/generated/nl80211.ts";
import type { Family } from "../../socket/family.ts";
import type { CallOptions, HandleOptions } from "../../socket/options.ts";
import { openWithLinks } from "../common/with-links.ts";
import type { RadioReference } from "../nl80211/context.ts";
import { keepLimits } from "./keep/keeper.ts";
import type { SarKeeper, SarKeepOptions } from "./keep/types.ts";
import { rangesOf, type SarRange, type UncoveredChannel, uncoveredChannels } from "./ranges.ts";
import { findSarRadio, setLimits } from "./set.ts";
import type { SarLimit, SarSetting } from "./table.ts";

export type { RadioReference } from "../nl80211/context.ts";
export type { SarKeeper, SarKeepOptions } from "./keep/types.ts";
export type { SarRange, UncoveredChannel } from "./ranges.ts";
export type { SarLimit, SarSetting } from "./table.ts";

/** The SAR limits of one namespace's radios. For a radio without SAR, every method rejects with EOPNOTSUPP. */
export interface SarHandle extends AsyncDisposable {
  /** Lists the ranges that can be limited. The kernel does not report their present limits. */
  ranges(radio: RadioReference, options?: CallOptions): Promise<SarRange[]>;
  /** Replaces the whole table, so the limits must name each range once. Resolves to the table as it was set. */
  set(radio: RadioReference, limits: readonly SarLimit[], options?: CallOptions): Promise<SarSetting[]>;
  /**
   * Sets the limits, and again whenever the radio returns, as after a reload of its driver. It rejects, and keeps
   * nothing, if they cannot be set at first.
   *
   * ```ts
   * await using keeper = await sar.keep("phy0", onTable, { onError: console.error });
   * await keeper.update(onLap);
   * ```
   */
  keep(radio: RadioReference, limits: readonly SarLimit[], options?: SarKeepOptions): Promise<SarKeeper>;
  /** Lists the radio's channels that no range covers, taking each as 20 MHz wide. */
  coverage(radio: RadioReference, options?: CallOptions): Promise<UncoveredChannel[]>;
  /** The `nl80211` family in the terms of its spec. */
  readonly raw: Family<Types>;
  /** Closes every socket, and stops every keeper. The limits stay. */
  close(): Promise<void>;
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
  const context = await openWithLinks(nl80211, options);
  return {
    async ranges(radio, options) {
      const { found } = await findSarRadio(context, "reading the SAR ranges of", radio, options);
      return rangesOf(found);
    },
    set: (radio, limits, options) => setLimits(context, radio, limits, options),
    keep: (radio, limits, options) => keepLimits(context, radio, limits, options),
    async coverage(radio, options) {
      const { found } = await findSarRadio(context, "reading the SAR coverage of", radio, options);
      return uncoveredChannels(found);
    },
    raw: context.client.raw,
    close: context.close,
    [Symbol.asyncDispose]: context.close,
  };
}
