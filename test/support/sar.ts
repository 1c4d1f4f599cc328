// Radios that come and go on a served nl80211, for what no driver does on demand.

import { refuse, serve } from "nlwasm/testing";
import nl80211 from "../../specs/generated/nl80211.ts";
import rtLink from "../../specs/generated/rt-link.ts";

export const TWO_RANGES = [[2402, 2494], [5150, 5895]];
export const byBand = (low, high) => [{ band: "2.4ghz", dbm: low }, { band: "5ghz", dbm: high }];

export function servedRadios() {
  const radios = new Map();
  let nextIndex = 0;
  const counts = { requests: 0 };
  const transport = serve(nl80211, {
    dump: {
      "get-wiphy": ({ wiphy }) => {
        counts.requests++;
        return [...radios.values()].filter(({ index }) => wiphy === undefined || wiphy === index).map((radio) => ({
          wiphy: radio.index,
          wiphyName: radio.name,
          mac: radio.mac,
          sarSpec: { type: "power", specs: radio.ranges.map(([startFreq, endFreq]) => ({ startFreq, endFreq })) },
        }));
      },
    },
    do: {
      "set-sar-specs": ({ wiphy, sarSpec }) => {
        const radio = radios.get(wiphy);
        if (radio.refusals-- > 0) throw refuse("EBUSY");
        radio.dbm = sarSpec.specs.map(({ power }) => power / 4);
      },
    },
  });
  transport.serve(rtLink, {});
  const announce = (name, { index }) => transport.emit("config", name, { wiphy: index });
  return {
    transport,
    counts,
    /** The radio's `dbm` is its table, once it has one. */
    plug(mac: string, { isSilent = false, ...given } = {}) {
      const index = nextIndex++;
      const radio = { index, name: `phy${index}`, mac, ranges: TWO_RANGES, refusals: 0, dbm: undefined, ...given };
      radios.set(index, radio);
      if (!isSilent) announce("new-wiphy", radio);
      return radio;
    },
    unplug(radio, { isSilent = false } = {}) {
      radios.delete(radio.index);
      if (!isSilent) announce("del-wiphy", radio);
    },
  };
}
