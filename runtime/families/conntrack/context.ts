// What the parts of the conntrack module share.

import type { Types } from "../../../specs/generated/conntrack.ts";
import type { Advice } from "../../base/errno.ts";
import type { Binding, Connection } from "../../socket/connection.ts";
import { FamilyClient } from "../common/family-client.ts";
import { flowBuilders } from "./fields.ts";
import type { Flow } from "./types.ts";

/** For a request that is valid in any kernel that has the family. */
export const IF_UNSUPPORTED: Advice = { EINVAL: "the kernel may lack the module nf_conntrack_netlink" };

export const COUNTING = "net.netfilter.nf_conntrack_acct";

export class ConntrackContext {
  readonly connection: Connection;
  readonly client: FamilyClient<Types>;
  /** A client whose replies are flows, whatever its types say. */
  readonly flowClient: FamilyClient<Types>;
  #hasWarnedOfCounters = false;

  constructor(binding: Binding) {
    this.connection = binding.connection;
    this.client = new FamilyClient(binding);
    this.flowClient = new FamilyClient({ ...binding, builders: flowBuilders() });
  }

  warn(operation: string, message: string): void {
    this.client.binding.onWarning?.({ message, operation, kernelMessage: "", attribute: undefined });
  }

  /** Warns once in the handle's life, so that missing counters are not taken for no traffic. */
  warnOfCounters(operation: string): void {
    if (this.#hasWarnedOfCounters) return;
    this.#hasWarnedOfCounters = true;
    this.warn(operation, `flows have no counters unless the sysctl ${COUNTING} is 1 when they begin`);
  }

  checkCounters(flows: readonly Flow[]): void {
    if (!this.#hasWarnedOfCounters && flows.some(({ counters }) => !counters)) this.warnOfCounters("get");
  }
}
