// Which of a radio's antennas it uses.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { messageOf, PartialError } from "../../../base/errors.ts";
import { integer, Invalid, objectOf, refuse } from "../../../base/input.ts";
import type { Call } from "../../../socket/call.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { findRadio, type RadioReference, type WifiContext } from "../context.ts";
import type { Antennas } from "./types.ts";

/** The antennas to use, as masks in which bit 0 is the first antenna. What is absent is left alone. */
export interface AntennaChange {
  readonly tx?: number | undefined;
  readonly rx?: number | undefined;
}

export interface AntennasPart {
  /** Chooses the antennas that a radio sends and receives with. Most drivers need all its interfaces to be down. */
  setAntennas(radio: RadioReference, change: AntennaChange, options?: CallOptions): Promise<void>;
}

const ADVICE = {
  EOPNOTSUPP: "take all of the radio's interfaces down first; if they are down, its driver cannot choose antennas",
  EINVAL: "the driver does not take this combination; many want the same mask for tx and rx, with no gaps",
};

const mask = integer(1, 0xffffffff);
const antennaChange = objectOf({ tx: mask, rx: mask });
const hex = (bits: number | undefined) => `0x${(bits ?? 0).toString(16)}`;

export function readAntennas(attrs: Nl80211Attrs): Antennas | undefined {
  const { wiphyAntennaAvailTx: availableTx = 0, wiphyAntennaAvailRx: availableRx = 0 } = attrs;
  const { wiphyAntennaTx: tx, wiphyAntennaRx: rx } = attrs;
  if (availableTx === 0 && availableRx === 0) return undefined;
  return { availableTx, availableRx, ...tx !== undefined && { tx }, ...rx !== undefined && { rx } };
}

/** The kernel ignores either mask without the other. */
function bothMasks(given: AntennaChange, present: Antennas): { tx: number; rx: number } {
  const complete = (key: "tx" | "rx", available: number) => {
    if ((given[key] ?? 0) & ~available) refuse(key, `has antennas that the radio lacks; it has ${hex(available)}`);
    return given[key] ?? present[key] ?? refuse(key, "is required, as the driver does not report its present value");
  };
  return { tx: complete("tx", present.availableTx), rx: complete("rx", present.availableRx) };
}

export function antennasOn(context: WifiContext): AntennasPart {
  const send = (call: Call, wiphy: number, { tx, rx }: AntennaChange) =>
    context.client.do(call, "set-wiphy", { wiphy, wiphyAntennaTx: tx, wiphyAntennaRx: rx }, undefined, ADVICE);

  return {
    async setAntennas(radio, change, options) {
      const call = context.connection.call("setting a radio's antennas", options);
      const given = call.check(() => {
        const masks = antennaChange(change);
        if (masks.tx === undefined && masks.rx === undefined) throw new Invalid("must have tx, rx or both");
        return masks;
      });
      const found = await findRadio(context, call, radio);
      const before = readAntennas(found);
      if (!before) {
        throw call.refusal("set-wiphy", "EOPNOTSUPP", "the driver offers no choice of antennas", {
          EOPNOTSUPP: "only a radio that lists `antennas` does",
        });
      }
      const wanted = call.check(() => bothMasks(given, before));
      await send(call, found.wiphy, wanted);

      // Some drivers round a mask to one that they can use, and report success.
      const { tx = wanted.tx, rx = wanted.rx } = readAntennas(await findRadio(context, call, found.wiphy)) ?? {};
      if (tx === wanted.tx && rx === wanted.rx) return;
      const refusal = call.refusal("set-wiphy", "EOPNOTSUPP", `the driver chose tx ${hex(tx)} and rx ${hex(rx)}`, {
        EOPNOTSUPP: "give masks that it can use, such as those",
      });
      await send(call.cleanup(), found.wiphy, before).catch((error) => {
        const message = `${refusal.message}; the earlier masks could not be set again: ${messageOf(error)}`;
        throw new PartialError(message, ["tx", "rx"], refusal);
      });
      throw refusal;
    },
  };
}
