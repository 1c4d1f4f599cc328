// The counters that standards define, which mean the same on every card.

import type { StatsBucket, StatsGrp } from "../../../specs/generated/ethtool.ts";
import { defined } from "../../base/plain-data.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Values } from "../../model/field.ts";
import type { Call } from "../../socket/call.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { type Context, identify } from "./cards.ts";
import type { EthtoolStats, SizeBucket } from "./types.ts";

/** The keys of a group's counters, each at the position of its id. */
type Names<Group extends keyof EthtoolStats> = readonly (keyof EthtoolStats[Group])[];

const PHY: Names<"phy"> = ["symbolErrors"];
const MAC: Names<"mac"> = [
  "txFrames",
  "singleCollisions",
  "multipleCollisions",
  "rxFrames",
  "checksumErrors",
  "alignmentErrors",
  "txBytes",
  "deferrals",
  "lateCollisions",
  "excessiveCollisions",
  "txInternalErrors",
  "carrierSenseErrors",
  "rxBytes",
  "rxInternalErrors",
  "txMulticast",
  "txBroadcast",
  "excessiveDeferrals",
  "rxMulticast",
  "rxBroadcast",
  "inRangeLengthErrors",
  "outOfRangeLengthErrors",
  "tooLongErrors",
];
const CONTROL: Names<"control"> = ["txFrames", "rxFrames", "rxUnsupported"];
const RMON: Names<"rmon"> = ["undersize", "oversize", "fragments", "jabbers"];

const STANDARDS = ["eth-phy", "eth-mac", "eth-ctrl", "rmon"] as const;
const ADVICE = { EOPNOTSUPP: "standard counters need Linux 5.13" };

/** A newer kernel's further counters are in `raw` alone. */
function countersOf(group: StatsGrp | undefined, names: readonly string[]): Values {
  return Object.fromEntries(
    group?.stat?.flatMap(({ id, value }) => id! < names.length ? [[names[id!], value]] : []) ?? [],
  );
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
