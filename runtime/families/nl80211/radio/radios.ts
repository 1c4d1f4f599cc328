// Listing radios.

import type { CallOptions } from "../../../socket/options.ts";
import { check } from "../../../base/input.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { dumpRadios, findRadio, type RadioReference, radioReference, type WifiContext } from "../context.ts";
import { readRadio } from "./read.ts";
import type { Radio } from "./types.ts";

/** The radios of a namespace. */
export interface RadiosPart {
  /** Every radio, in the order of their indexes. */
  radios(options?: CallOptions): Promise<Radio[]>;
  /** One radio. Rejects with ENODEV if there is none such. */
  radio(radio: RadioReference, options?: CallOptions): Promise<Radio>;
}

export function radiosOn(context: WifiContext): RadiosPart {
  return {
    async radios(options) {
      const radios = await dumpRadios(context, "listing radios", callOptions(options));
      return radios.map(readRadio).sort((a, b) => a.index - b.index);
    },
    async radio(radio, options) {
      const attempt = "reading a radio";
      check(attempt, radio, radioReference, "radio");
      return readRadio(await findRadio(context, attempt, radio, callOptions(options)));
    },
  };
}
