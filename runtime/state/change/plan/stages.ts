// Puts the steps of a plan in order, so that what is new is made before what is old is broken.

import { concatenated, forEachInSlices } from "../../../base/slices.ts";
import type { Step } from "../../../model/step.ts";
import { RESOURCES } from "../../registry.ts";
import { addAddresses, clearAddresses, deleteAddresses } from "./addresses.ts";
import type { Declared } from "./input.ts";
import { buildLinks, clearLinks, deleteLinks } from "./links.ts";
import { afterSteps, goingWith, type Network } from "./network.ts";
import { exchanges, guessedHops, planRoutes } from "./routes.ts";
import { planRules } from "./rules.ts";
import type { PlanStep } from "./types.ts";

/** Refuses a conflict. */
export async function planSteps(declared: Declared, former: Network): Promise<PlanStep[]> {
  let network = former;
  const stages: PlanStep[][] = [];
  const stage = async (steps: PlanStep[]) => {
    stages.push(steps);
    network = await afterSteps(network, steps);
  };
  await stage(await clearLinks(declared, network));
  await stage(await buildLinks(declared, network, former));
  await stage(clearAddresses(declared, network));
  stages.push(addAddresses(declared, network));
  const deletions = deleteLinks(declared, network);
  const doomed = new Set(deletions.flatMap(({ object }) => [...goingWith(network, (object as { name: string }).name)]));
  // Nothing that is declared may be on a link that goes.
  const lasting = { ...network, links: network.links.filter(({ name }) => !doomed.has(name)) };
  if (doomed.size > 0) addAddresses(declared, lasting);
  const { making, deleting } = await planRoutes(declared, lasting, doomed);
  return concatenated([
    ...stages,
    making,
    planRules(declared, network),
    deleting,
    deleteAddresses(declared, network),
    deletions,
  ]);
}

/** Steps that the engine takes as one. */
export interface Batch {
  readonly steps: PlanStep[];
  readonly actions: readonly Step[];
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
