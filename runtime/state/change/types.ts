// Transactions and snapshots, as users see them.

import type { ConntrackHandle } from "../../families/conntrack/index.ts";
import type { EthtoolHandle } from "../../families/ethtool/index.ts";
import type { FirewallHandle } from "../../families/firewall/index.ts";
import type { WifiHandle } from "../../families/nl80211/index.ts";
import type { RouteHandle } from "../../families/route/index.ts";
import type { SarHandle } from "../../families/sar/index.ts";
import type { TcHandle } from "../../families/tc/index.ts";
import type { WireGuardHandle } from "../../families/wireguard/index.ts";
import type { CallOptions } from "../../socket/options.ts";

/** As the route module's handle, with the other modules. It has no `raw`, whose changes could not be undone. */
export interface Transaction
  extends Pick<RouteHandle, "links" | "addresses" | "routes" | "nexthops" | "rules" | "neighbours" | "fdb" | "vlans"> {
  readonly sysctl: RouteHandle["sysctl"];
  readonly mplsRoutes: RouteHandle["mplsRoutes"];
  readonly mdb: RouteHandle["mdb"];
  readonly ethtool: Omit<EthtoolHandle, "raw" | "close" | typeof Symbol.asyncDispose>;
  readonly wifi: Pick<WifiHandle, "interfaces" | "regulatory" | "radio">;
  /** An undo knows the earlier limits only if nlwasm set them. */
  readonly sar: Pick<SarHandle, "ranges" | "coverage" | "set">;
  readonly tc: Pick<TcHandle, "qdiscs" | "classes" | "filters">;
  readonly wireguard: Pick<WireGuardHandle, "create" | "delete" | "list" | "get" | "set" | "sync">;
  readonly firewall: Pick<FirewallHandle, "apply" | "plan" | "tables" | "rules" | "elements">;
  /** An undo gives a flow its mark back, but cannot bring back one that was deleted. */
  readonly conntrack: Pick<ConntrackHandle, "flows">;
}

/** Which source is meant. It may be left out where there is only one. */
export interface SourceOptions extends CallOptions {
  readonly source?: string | undefined;
}

/** The options of whatever runs as a transaction. A signal or a timeout undoes it. */
export interface TransactionOptions extends SourceOptions {
  /** Asked once all is applied. Anything but `true` undoes it. The signal fires when the answer is no longer wanted. */
  readonly confirm?: ((signal: AbortSignal) => boolean | Promise<boolean>) | undefined;
  /** 30,000 if left out. */
  readonly confirmTimeoutMs?: number | undefined;
  /** Refuses a step that cannot be undone, with the code `IRREVERSIBLE`. */
  readonly requireUndo?: boolean | undefined;
  /**
   * Has another process hold the undo, so that it runs even if this program is killed or stopped. If none can start,
   * the call rejects with the code `NO_WATCHDOG` before any change.
   */
  readonly watchdog?: boolean | undefined;
}

/** A source's configuration, as data that JSON can hold. */
export interface Snapshot {
  readonly format: "nlwasm-snapshot";
  readonly version: number;
  readonly objects: unknown;
}

export interface Transacting {
  /** Resolves to what `work` does, once the mirror shows it. If anything fails, all is undone, and this rejects with the cause. */
  transaction<T>(work: (tx: Transaction) => T | Promise<T>, options?: TransactionOptions): Promise<T>;
  /** It holds WireGuard's keys only with `{ secrets: true }`. */
  snapshot(options?: SourceOptions & { readonly secrets?: boolean | undefined }): Promise<Snapshot>;
  /** Brings the whole source back to a snapshot, as one transaction. */
  restore(snapshot: Snapshot, options?: TransactionOptions): Promise<void>;
}
