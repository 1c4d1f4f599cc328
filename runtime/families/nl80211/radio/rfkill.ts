// A radio's rfkill switch, which is not netlink's but the host's.

import { boolean, objectOf } from "../../../base/input.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { hostCall, type RfkillState } from "../../../transport/transport.ts";
import { findRadio, type RadioReference, type WifiContext } from "../context.ts";

/** The switches that keep radios from transmitting. */
export interface Rfkill {
  /** Reads whether a radio is blocked, by software or by hardware. */
  get(radio: RadioReference, options?: CallOptions): Promise<RfkillState>;
  /**
   * Blocks or unblocks one radio, and resolves to its state. Blocking takes its interfaces down, and unblocking does
   * not bring them up. A radio that is `hardBlocked` stays off.
   */
  set(radio: RadioReference, change: { readonly softBlocked: boolean }, options?: CallOptions): Promise<RfkillState>;
}

export interface RfkillPart {
  readonly rfkill: Rfkill;
}

const rfkillChange = objectOf({ softBlocked: boolean }, ["softBlocked"]);

export function rfkillOn(context: WifiContext): RfkillPart {
  const { connection } = context;
  const rfkill: Rfkill = {
    async get(radio, options) {
      const call = connection.call("reading a radio's rfkill state", options);
      const { wiphyName } = await findRadio(context, call, radio);
      const read = hostCall(connection.host(call.deadline), "readRfkill", call.attempt);
      return await call.deadline.race(read(call.attempt, wiphyName!));
    },
    async set(radio, change, options) {
      const call = connection.call("setting a radio's rfkill state", options);
      const { softBlocked } = call.check(() => rfkillChange(change));
      const { wiphyName } = await findRadio(context, call, radio);
      const write = hostCall(connection.host(call.deadline), "writeRfkill", call.attempt);
      call.deadline.outcome = "unknown";
      const state = await call.deadline.race(write(call.attempt, { radio: wiphyName!, softBlocked }));
      if (state.softBlocked === softBlocked) return state;
      // The kernel reports success even if the driver has refused.
      throw call.refusal("rfkill", "EBUSY", `the radio is still ${state.softBlocked ? "blocked" : "unblocked"}`, {
        EBUSY: "its driver refused, or another program such as NetworkManager changed it back",
      });
    },
  };
  return { rfkill };
}
