// What a list of the declared set is, beyond links, addresses, routes and rules.

import type { Step } from "../../../../model/step.ts";
import type { Transaction } from "../../types.ts";
import type { Declared } from "../input.ts";
import type { Network } from "../network.ts";
import type { OtherOwners } from "../ownership/others.ts";
import type { OwnerRecord } from "../ownership/record.ts";
import type { PlanStep } from "../types.ts";
import type { Workspace } from "../workspace.ts";

/** Steps that the engine takes as one. */
export interface Batch {
  readonly steps: PlanStep[];
  readonly actions: readonly Step[];
  /** In place of actions, for a module whose method does more than a resource's `change`. */
  call?(tx: Transaction): Promise<unknown>;
  /** Is given the results of the last action. */
  onTaken?(results: readonly unknown[]): void;
}

/** What lasts through all the plans of one `apply`. */
export interface Progress {
  /** What was remembered before, and what has been learned since. */
  readonly record: OwnerRecord;
  readonly others: OtherOwners;
  /** The entries whose steps have been taken, each with the fingerprint of what the kernel made, if it said. */
  readonly taken: Map<string, string | undefined>;
  /** Another plan will follow, whatever this one finds. */
  readonly isInterim?: boolean | undefined;
}

/** What one plan gives each list. */
export interface Survey extends Progress {
  readonly workspace: Workspace;
  readonly declared: Declared;
  /** As it will be once the links are made and set. A link that the plan makes has no index. */
  readonly network: Network;
  /** The links that the plan deletes at its end. */
  readonly doomed: ReadonlySet<string>;
  /** The optional links that are not there, and those that need them. */
  readonly absent: ReadonlySet<string>;
  /** The nexthops that the kernel cannot have at present. */
  readonly idleNexthops: ReadonlySet<number>;
  /** What to remember if this plan has no steps. */
  readonly next: OwnerRecord;
  /** Gets the name of each object that is as declared, and not owned. */
  readonly unowned: string[];
  /** Gets what the user should hear, if this plan is the last. */
  readonly warnings: string[];
}

/** The places among the steps of links, addresses, routes and rules, in their order. */
export type Slot = "first" | "beforeLinks" | "afterLinks" | "beforeRoutes" | "afterRules" | "afterStaleRoutes";

export type ListPlan = { readonly [Name in Slot]?: readonly Batch[] };

/** The links that a list will make or delete through a family of its own, before any other step. */
export interface LinkForecast {
  /** As it will be then. */
  readonly network: Network;
  /** The optional ones that cannot be had. */
  readonly absent: readonly string[];
  readonly batches: readonly Batch[];
}

export interface DeclaredList<Entries = unknown> {
  /** The keys of the declared set that it reads. */
  readonly keys: readonly string[];
  /** Reads all of `given` before it first waits. Throws `DeclarationError`. */
  parse(given: Readonly<Record<string, unknown>>): Entries | Promise<Entries>;
  forecast?(
    entries: Entries,
    network: Network,
    survey: Pick<Survey, "workspace" | "declared" | "record" | "next" | "warnings">,
  ): Promise<LinkForecast>;
  /** It is asked only if the set has one of its keys, or the record has a kind of that name. */
  plan(entries: Entries, survey: Survey): Promise<ListPlan>;
  /** Whether an object that the kernel takes along, with links by name, is one that the plan answers for. */
  owns?(kind: string, object: object, survey: Survey): boolean;
}
