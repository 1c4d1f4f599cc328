// The whole of the live database, put together from the interfaces of its parts.

import type { Planning } from "./change/plan/plan.ts";
import type { Transacting } from "./change/types.ts";
import type { GuardOptions, Manager } from "./guard/gate.ts";
import type { Keeping } from "./keep/types.ts";
import type { Reporting } from "./mirror/report.ts";
import type { Mirror } from "./types.ts";

export interface Guarding {
  /** Gives a view of the state that asks `manager` at each access. A view of a view asks both managers. */
  guard(manager: Manager, options?: GuardOptions): State;
}

/** A live database of network state. */
export interface State extends Mirror, Transacting, Planning, Keeping, Reporting, Guarding {}
