// Brings a source to a declared set of links, addresses, routes and rules.

import { addAddresses, deleteAddresses } from "./addresses.ts";
import { type Declared, parseWanted } from "./input.ts";
import { addLinks, deleteLinks, setLinks } from "./links.ts";
import { afterSteps, type Network, readNetwork } from "./network.ts";
import { addRoutes, addRules, deleteRoutes, deleteRules } from "./routes.ts";
import type { PlanStep, Wanted } from "./types.ts";
import type { SourceOptions, Transacting, Transaction, TransactionOptions } from "../types.ts";

export type { PlanStep, Wanted };

/** The options of `apply`. */
export interface ApplyOptions extends TransactionOptions {
  /** Is given the steps once they are done, before `confirm` is asked. If it throws, they are undone. */
  readonly onApplied?: ((steps: readonly PlanStep[]) => void) | undefined;
}

/** Declared configuration. Only what carries the set's `owner` is ever deleted or replaced. */
export interface Planning {
  /** The steps that `apply` would take. It changes nothing. */
  plan(wanted: Wanted, options?: SourceOptions): Promise<PlanStep[]>;
  /** Takes the steps in one transaction, and resolves to them. With none to take, `confirm` is not asked. */
  apply(wanted: Wanted, options?: ApplyOptions): Promise<PlanStep[]>;
}

const STAGES: readonly ((declared: Declared, network: Network) => PlanStep[])[] = [
  deleteRules,
  deleteRoutes,
  deleteAddresses,
  deleteLinks,
  addLinks,
  setLinks,
  addAddresses,
  addRoutes,
  addRules,
];

function foresee(declared: Declared, before: Network): PlanStep[] {
  let network = before;
  return STAGES.flatMap((stage) => {
    const steps = stage(declared, network);
    network = afterSteps(network, steps);
    return steps;
  });
}

function take(tx: Transaction, step: PlanStep): Promise<unknown> {
  if (step.type === "address") return tx.addresses[step.action](step.object);
  if (step.type === "route") return tx.routes[step.action](step.object);
  if (step.type === "rule") return tx.rules[step.action](step.object);
  if (step.action === "add") return tx.links.add(step.object);
  const { name, ...change } = step.object;
  return step.action === "set" ? tx.links.set(name, change) : tx.links.delete(name);
}

async function converge(tx: Transaction, declared: Declared): Promise<PlanStep[]> {
  let network = await readNetwork(tx);
  // This also refuses a conflict before the first change.
  if (foresee(declared, network).length === 0) return [];
  const taken: PlanStep[][] = [];
  for (const stage of STAGES) {
    const steps = stage(declared, network);
    for (const step of steps) await take(tx, step);
    taken.push(steps);
    // Only the kernel knows all that a step took with it.
    if (steps.some(({ type }) => type === "link" || type === "address")) network = await readNetwork(tx);
    else network = afterSteps(network, steps);
  }
  return taken.flat();
}

export function planningOn(state: Pick<Transacting, "transaction">): Planning {
  return {
    async plan(wanted, options) {
      const declared = parseWanted(wanted);
      return await state.transaction(async (tx) => foresee(declared, await readNetwork(tx)), options);
    },
    async apply(wanted, { onApplied, ...options } = {}) {
      const declared = parseWanted(wanted);
      const { confirm } = options;
      let steps: PlanStep[] = [];
      return await state.transaction(
        async (tx) => {
          steps = await converge(tx, declared);
          onApplied?.(steps);
          return steps;
        },
        typeof confirm === "function" ? { ...options, confirm: (signal) => !steps.length || confirm(signal) } : options,
      );
    },
  };
}
