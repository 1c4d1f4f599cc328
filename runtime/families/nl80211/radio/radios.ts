// Listing radios.

import type { CallOptions } from "../../../socket/options.ts";
import { dumpRadios, findRadio, type RadioReference, type WifiContext } from "../context.ts";
import { readRadio } from "./read.ts";
import type { Radio } from "./types.ts";

/** The radios of a namespace. */
export interface RadiosPart {
  /** Lists every radio, in the order of their indexes. */
  radios(options?: CallOptions): Promise<Radio[]>;
  /** Reads one radio. Rejects with ENODEV if it does not exist. */
  radio(radio: RadioReference, options?: CallOptions): Promise<Radio>;
}

export function radiosOn(context: WifiContext): RadiosPart {
  return {
    async radios(options) {
      const radios = await dumpRadios(context, context.connection.call("listing radios", options));
      return radios.map(readRadio).sort((a, b) => a.index - b.index);
    },
    async radio(radio, options) {
      return readRadio(await findRadio(context, context.connection.call("reading a radio", options), radio));
    },
  };
}
