/**
 * Traffic control: what `tc` does with qdiscs, classes and filters.
 *
 * @module
 */

import { checkOptions } from "../../base/input.ts";
import { NETLINK_ROUTE } from "../../core/netlink.ts";
import { Connection } from "../../socket/connection.ts";
import { HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import { type TcHandle, tcHandleOn } from "./handle.ts";

export type { Action, PacketEdit } from "./action/types.ts";
export type { Filter, Filters } from "./filter/types.ts";
export type { NewAction } from "./action/types.ts";
export type { PacketLocation } from "./filter/kinds/locations.ts";
export type { NewFilter } from "./filter/types.ts";
export type { TcHandle } from "./handle.ts";
export type { Classes, NewClass, NewQdisc, Qdisc, Qdiscs, TrafficClass } from "./qdisc/types.ts";
export type { CakeTin, Estimator, TcStats } from "./stats.ts";
export type { Percent, Rate, Size, Time } from "../../model/units.ts";
export type { TcEvent } from "./watch.ts";

/**
 * Opens the traffic control of this namespace, or of another.
 *
 * ```ts
 * await using tc = await openTc();
 * await tc.qdiscs.replace({ link: "eth0", parent: "root", kind: "cake", options: { bandwidth: "95mbit" } });
 * ```
 */
export async function openTc(options: HandleOptions = {}): Promise<TcHandle> {
  checkOptions(options, HANDLE_RULES);
  return tcHandleOn(await Connection.open(NETLINK_ROUTE, options));
}
