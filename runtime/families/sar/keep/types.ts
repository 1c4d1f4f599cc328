// Keeping a radio's limits, as users see it.

import type { CallOptions } from "../../../socket/options.ts";
import type { SarLimit, SarSetting } from "../table.ts";

/** The options of `keep`. `signal` stops the keeper, and `timeoutMs` limits each attempt to set the limits. */
export interface SarKeepOptions extends CallOptions {
  /** Waits for a radio that is absent at the start, and tells `onError` so. Otherwise `keep` rejects with ENODEV. */
  readonly optional?: boolean | undefined;
  /** Is given the table each time that the limits have been set, with the radio's present index and name. */
  readonly onApplied?: ((table: SarSetting[], radio: { index: number; name: string }) => void) | undefined;
  /** Hears that the limits are not in force. If left out, the handle's `onWarning` does, or else standard error. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** Sets a radio's limits whenever the radio returns, until the keeper or its handle is closed. */
export interface SarKeeper extends AsyncDisposable {
  /**
   * Sets other limits, and keeps those from then on. Resolves to the table, or to undefined if the radio is away.
   * After a `PolicyError` the earlier limits are still kept. After any other error the new ones are tried again.
   */
  update(limits: readonly SarLimit[]): Promise<SarSetting[] | undefined>;
  /** Stops. The limits stay until the radio next goes. */
  close(): Promise<void>;
}
