// Puts the steps of a plan in order, so that what is new is made before what is old is broken.

import { concatenated, forEachInSlices } from "../../../base/slices.ts";
import type { Step } from "../../../model/step.ts";
import { RESOURCES } from "../../registry.ts";
import { addAddresses, clearAddresses, deleteAddresses } from "./addresses.ts";
import type { Declared } from "./input.ts";
import { buildLinks, clearLinks, deleteLinks } from "./links/steps.ts";
import type { Batch, Slot } from "./lists/list.ts";
import { afterSteps, goingWith, type Network } from "./network.ts";
import { exchanges, guessedHops, planRoutes } from "./routes/steps.ts";
import { planRules } from "./rules.ts";
import type { PlanStep } from "./types.ts";

/** The steps of links, addresses, routes and rules, each run under the slot that follows it. */
export interface CorePlan {
  readonly before: { readonly [Name in Exclude<Slot, "first" | "beforeLinks">]: PlanStep[] };
  readonly last: PlanStep[];
  /** As it will be once the links are made and set. */
  readonly network: Network;
  readonly doomed: ReadonlySet<string>;
}

/** Refuses a conflict. */
export async function planCore(declared: Declared, former: Network): Promise<CorePlan> {
  let network = former;
  const stage = async (steps: PlanStep[]) => {
    network = await afterSteps(network, steps);
    return steps;
  };
  const links = (await stage(await clearLinks(declared, network))).concat(
    await stage(await buildLinks(declared, network, former)),
  );
  const addresses = (await stage(clearAddresses(declared, network))).concat(addAddresses(declared, network));
  const deletions = deleteLinks(declared, network);
  const doomed = new Set(deletions.flatMap(({ object }) => [...goingWith(network, (object as { name: string }).name)]));
  // Nothing that is declared may be on a link that goes.
  const lasting = { ...network, links: network.links.filter(({ name }) => !doomed.has(name)) };
  if (doomed.size > 0) addAddresses(declared, lasting);
  const { making, deleting } = await planRoutes(declared, lasting, doomed);
  return {
    before: {
      afterLinks: links,
      beforeRoutes: addresses,
      afterRules: concatenated([making, planRules(declared, network)]),
      afterStaleRoutes: deleting,
    },
    last: deleteAddresses(declared, network).concat(deletions),
    network,
    doomed,
  };
}

const KINDS = new Map(RESOURCES.map(({ type, name }) => [type, name]));

function subjectOf(step: PlanStep): object {
  return (step.action === "delete" && guessedHops.get(step)) || step.object;
}

function actionOf(step: PlanStep): Step {
  const { type, action, object } = step;
  const kind = KINDS.get(type)!;
  if (type !== "link" || action === "add") return { kind, action, objects: [subjectOf(step)] };
  const { name, ...change } = object as { name: string };
  return { kind, action, objects: [name], change };
}

export async function batchesOf(steps: readonly PlanStep[]): Promise<Batch[]> {
  const batches: Batch[] = [];
  let open: Batch | undefined;
  await forEachInSlices(steps, (step) => {
    const own = step.action === "replace" ? exchanges.get(step) : undefined;
    if (!own && open && open.steps[0]!.type === step.type && open.steps[0]!.action === step.action) {
      open.steps.push(step);
      (open.actions[0]!.objects as unknown[]).push(subjectOf(step));
      return;
    }
    batches.push({ steps: [step], actions: own ?? [actionOf(step)] });
    // Each step on a link changes what the next can reach.
    open = own || step.type === "link" ? undefined : batches.at(-1);
  });
  return batches;
}
