// Gathers what the ranking needs: the radio, its domain, a scan and a survey.

import { boolean, oneOf, type Parsers, satisfying } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { CALL_RULES } from "../../../socket/options.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { attemptOn, dump, findInterface, findRadio, type WifiContext } from "../context.ts";
import { readRadio } from "../radio/read.ts";
import { regulatoryOn } from "../regulatory/regulatory.ts";
import { scansOn } from "../scan/scan.ts";
import { statusOn } from "../status.ts";
import { rank } from "./rank.ts";
import type { RankedChannel, RankOptions } from "./types.ts";

/** Choosing a channel for an access point. */
export interface RankingPart {
  /**
   * Scans, and orders the channels on which the radio may start an access point, the best first. The list is empty if
   * the radio or its regulatory domain allows none of that width. Needs CAP_NET_ADMIN, unless `cached` is given.
   *
   * ```ts
   * const [best] = await wifi.rankChannels("wlan0", { band: "5ghz", widthMhz: 80 });
   * ```
   */
  rankChannels(link: LinkReference, options?: RankOptions): Promise<RankedChannel[]>;
}

const BANDS = ["2.4ghz", "5ghz", "6ghz"];
const WIDTHS_MHZ = [20, 40, 80, 160];
const RULES: Parsers<RankOptions> = {
  ...CALL_RULES,
  widthMhz: satisfying(`one of ${WIDTHS_MHZ.join(", ")}`, (value) => WIDTHS_MHZ.includes(value as number)),
  band: oneOf(BANDS),
  cached: boolean,
};

export function rankingOn(context: WifiContext): RankingPart {
  return {
    async rankChannels(link, options = {}) {
      const call = context.connection.call(attemptOn("ranking the channels of", link), options, RULES);
      const { widthMhz = 20, band: wanted, cached, signal } = options;
      const rest = () => ({ signal, timeoutMs: Math.ceil(call.deadline.leftMs) });
      const { wiphy } = await findInterface(context, call, link);
      const readBands = async () =>
        readRadio(await findRadio(context, call, wiphy)).bands
          .filter(({ band }) => wanted ? band === wanted : BANDS.includes(band));

      // Every channel is named, as a scan of all would skip most of 6 GHz.
      const frequenciesMhz = (await readBands())
        .flatMap(({ channels }) =>
          channels.filter(({ disabled }) => !disabled).map(({ frequencyMhz }) => frequencyMhz)
        );
      if (frequenciesMhz.length === 0) return [];
      const { scan, scanResults } = scansOn(context);
      const networks = await (cached ? scanResults(link, rest()) : scan(link, { frequenciesMhz, ...rest() }));
      const surveys = await ignoreErrno("EOPNOTSUPP", statusOn(context).survey(link, rest())) ?? [];
      const { dfsRegion } = await regulatoryOn(context).regulatory.get(wiphy, rest());
      const ownAddresses = (await dump(context, call, "get-interface", { wiphy })).flatMap(({ mac }) => mac ?? []);
      // The channels are read again, as a beacon that the scan heard may have lifted a restriction.
      return rank(
        { bands: await readBands(), hasDfs: dfsRegion !== "unset", networks, surveys, ownAddresses },
        widthMhz,
      );
    },
  };
}
