// The states that bridge ports were given by hand. The kernel sets a port forwarding whenever it starts it again.

import { NetlinkError } from "../../../../base/errors.ts";
import type { Session } from "../../../../model/session.ts";
import { ignoreErrno } from "../../../common/refusals.ts";
import { AF_BRIDGE } from "../../fdb/fields.ts";
import { netOf } from "../../session.ts";
import { isRunning, leavesStatesAlone, type PortState, stoppedState, STP_STATES } from "../kinds/bridge.ts";
import type { Link } from "../types.ts";

const MOST_START_WAITS = 30;
const START_WAIT_MS = 50;

/** Those of `links` whose state was set by hand. Their bridges must be among them. */
export function stoppedPorts(links: readonly Link[]): Link[] {
  const bridges = new Set(links.filter(leavesStatesAlone).map(({ index }) => index));
  return links.filter((link) => bridges.has(link.master!) && stoppedState(link) !== undefined);
}

/** Gives false if the port is in a bridge, and will not keep the state. */
export async function restorePortState(session: Session, ifiIndex: number, state: PortState): Promise<boolean> {
  const { links, raw } = netOf(session);
  const look = () => ignoreErrno("ENODEV", links.get(ifiIndex));
  let link = await look();
  // The bridge hears of a carrier up to a second late, and would then overwrite the state.
  for (let waits = 0; link?.carrier && !isRunning(link) && waits < MOST_START_WAITS; waits++) {
    await new Promise((resolve) => setTimeout(resolve, START_WAIT_MS));
    link = await look();
  }
  if (link?.port?.kind !== "bridge" || stoppedState(link) === state) return true;
  if (!isRunning(link)) return false;
  // A change of the link itself would start the port again, so the request goes to its bridge.
  const request = { ifiFamily: AF_BRIDGE, ifiIndex, protinfo: { state: STP_STATES[state as "disabled"] ?? state } };
  return await raw.link.do("setlink", request).then(
    () => true,
    (error) => error instanceof NetlinkError ? false : Promise.reject(error),
  );
}
