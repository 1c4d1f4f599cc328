// The counters that standards define, which mean the same on every card.

import type { StatsBucket, StatsGrp } from "../../../specs/generated/ethtool.ts";
import { defined } from "../../base/plain-data.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Values } from "../../model/field.ts";
import type { Call } from "../../socket/call.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { type Context, identify } from "./cards.ts";
import type { EthtoolStats, SizeBucket } from "./types.ts";

/** The attribute of each counter, by its key. */
type Names<Group extends keyof EthtoolStats> = Record<Exclude<keyof EthtoolStats[Group], `${string}Sizes`>, string>;

const PHY: Names<"phy"> = { symbolErrors: "symErr" };
const MAC: Names<"mac"> = {
  txFrames: "txPkt",
  rxFrames: "rxPkt",
  txBytes: "txBytes",
  rxBytes: "rxBytes",
  txMulticast: "txMcast",
  rxMulticast: "rxMcast",
  txBroadcast: "txBcast",
  rxBroadcast: "rxBcast",
  txInternalErrors: "txIntErr",
  rxInternalErrors: "rxIntErr",
  singleCollisions: "singleCol",
  multipleCollisions: "multiCol",
  lateCollisions: "lateCol",
  excessiveCollisions: "xsCol",
  deferrals: "txDefer",
  excessiveDeferrals: "xsDefer",
  checksumErrors: "fcsErr",
  alignmentErrors: "alignErr",
  carrierSenseErrors: "csErr",
  inRangeLengthErrors: "irLenErr",
  outOfRangeLengthErrors: "oorLen",
  tooLongErrors: "tooLongErr",
};
const CONTROL: Names<"control"> = { txFrames: "tx", rxFrames: "rx", rxUnsupported: "rxUnsup" };
const RMON: Names<"rmon"> = { undersize: "undersize", oversize: "oversize", fragments: "frag", jabbers: "jabber" };

const STANDARDS = ["eth-phy", "eth-mac", "eth-ctrl", "rmon"] as const;
const ADVICE = { EOPNOTSUPP: "standard counters need Linux 5.13" };

function countersOf(group: StatsGrp | undefined, names: Record<string, string>): Values {
  const all = Object.assign({}, ...group?.stat ?? []) as Values;
  return defined(Object.fromEntries(Object.entries(names).map(([key, attribute]) => [key, all[attribute]])));
}

function sizesOf(buckets: readonly StatsBucket[] | undefined): SizeBucket[] | undefined {
  return buckets?.map(({ bktLow, bktHi, val }) => ({ start: bktLow!, ...bktHi && { end: bktHi }, packets: val! }));
}

export async function readStats(context: Context, call: Call, link: LinkReference): Promise<EthtoolStats> {
  const own = await identify(context, call, link);
  const header = { devIndex: own.link };
  const groups = { nomask: true, bits: { bit: STANDARDS.map((name) => ({ name })) } };
  const { grp = [] } = await context.client.get(call, "stats-get", { header, groups }, ADVICE);
  const [phy, mac, control, rmon] = STANDARDS.map((standard) => grp.find(({ id }) => id === standard));
  const pause = await ignoreErrno(
    "EOPNOTSUPP",
    context.client.get(call, "pause-get", { header: { ...header, flags: ["stats"] } }),
  );
  return {
    ...own,
    phy: countersOf(phy, PHY),
    mac: countersOf(mac, MAC),
    control: countersOf(control, CONTROL),
    pause: defined({ txFrames: pause?.stats?.txFrames, rxFrames: pause?.stats?.rxFrames }),
    rmon: defined({ ...countersOf(rmon, RMON), rxSizes: sizesOf(rmon?.histRx), txSizes: sizesOf(rmon?.histTx) }),
  } as EthtoolStats;
}
