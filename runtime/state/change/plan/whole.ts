// One plan of a whole declared set: every list's steps in their order, and what to remember once there are none.

import { concatenated } from "../../../base/slices.ts";
import { lostConnectedRoutes } from "./routes/connected.ts";
import { DeclarationError, type Declared, type ParsedSet, withAllRoutes } from "./input.ts";
import { narrow } from "./links/optional.ts";
import { withReverts } from "./links/reverts.ts";
import type { Batch, DeclaredList, ListPlan, Progress, Slot, Survey } from "./lists/list.ts";
import type { Entry } from "./lists/objects.ts";
import { LISTS } from "./lists/registry.ts";
import { findLink, type Network } from "./network.ts";
import { withMarks } from "./ownership/marks.ts";
import { OwnerRecord } from "./ownership/record.ts";
import { describeIdleRules } from "./rules.ts";
import { batchesOf, planCore } from "./stages.ts";
import { readNetwork, type Surveyed } from "./survey.ts";
import type { PlanStep } from "./types.ts";
import type { Workspace } from "./workspace.ts";

export interface WholePlan {
  readonly steps: PlanStep[];
  readonly batches: Batch[];
  /** How many of the batches lead up to the links' being made and set. */
  readonly linkBatches: number;
  /** The other lists that had a say. */
  readonly lists: readonly DeclaredList[];
  /** The network before any step. */
  readonly present: Network;
  readonly survey: Survey;
}

/** Of a keyed list, such as "neighbours". */
export function declaredEntries({ lists }: ParsedSet, list: string): Entry["spelled"][] {
  const entries = [...lists].find(([{ keys }]) => keys.includes(list))?.[1] as Entry[] | undefined;
  return entries?.map(({ spelled }) => spelled) ?? [];
}

export function declaredNexthops(declared: ParsedSet): Entry["spelled"][] {
  return declaredEntries(declared, "nexthops");
}

/** A set of links, addresses, routes and rules alone makes no request about any other kind. */
function listsWithSay({ lists }: Declared, record: OwnerRecord): DeclaredList[] {
  const recorded = record.kinds.map((kind) => kind.split(" ")[0]!);
  return LISTS.filter((list) => lists.has(list) || list.keys.some((key) => recorded.includes(key)));
}

export async function planWhole(workspace: Workspace, whole: ParsedSet, progress: Progress): Promise<WholePlan> {
  const network = await readNetwork(workspace, whole, true);
  if (!network.lacksRoutes) return await planOn(network, workspace, await withAllRoutes(whole), progress);
  // Routes that are as declared matter only if a step may take them along, or an error must give their position.
  const quick = await planOn(network, workspace, { ...whole, routes: whole.routeList.ipv6 }, progress).catch(
    (error) => {
      if (!(error instanceof DeclarationError)) throw error;
    },
  );
  if (quick?.steps.length === 0) return quick;
  return await planOn(await readNetwork(workspace, whole, false), workspace, await withAllRoutes(whole), progress);
}

async function planOn(
  { renames, lacksRoutes: _, ...found }: Surveyed,
  workspace: Workspace,
  whole: Declared,
  progress: Progress,
): Promise<WholePlan> {
  const { record } = progress;
  const next = new OwnerRecord();
  const lists = listsWithSay(whole, record);
  const entriesOf = async (list: DeclaredList) => whole.lists.get(list) ?? await list.parse({});
  const warnings: string[] = [];
  const maker = lists.find(({ forecast }) => forecast);
  const forecast = await maker?.forecast?.(await entriesOf(maker), found, {
    workspace,
    declared: whole,
    record,
    next,
    warnings,
  });
  const listed = forecast?.network ?? found;
  const { absent, idleNexthops, placed, ...narrowed } = narrow(
    whole,
    declaredNexthops(whole),
    listed,
    forecast?.absent,
  );
  warnings.push(...narrowed.warnings);
  const present = withMarks(narrowed.declared, listed, record, next);
  const { session } = workspace.engine;
  const declared = await withReverts(narrowed.declared, present, { session, record, next, warnings });
  const { before, last, network, doomed } = await planCore(declared, present).catch((error) =>
    Promise.reject(placed(error))
  );
  const isKnown = (link: string) => absent.has(link) || (findLink(network, link) !== undefined && !doomed.has(link));
  for (const warning of describeIdleRules(declared, isKnown)) warnings.push(warning);
  // A step on a link or an address may bring them back by itself. If it does not, the plan after it will.
  const movesSubnets =
    renames.length + (forecast?.batches.length ?? 0) + before.afterLinks.length + before.beforeRoutes.length +
        last.length > 0;
  if (!movesSubnets) before.beforeRoutes.push(...await lostConnectedRoutes(session, declared, present));
  const survey = {
    ...progress,
    workspace,
    declared,
    network,
    doomed,
    absent,
    idleNexthops,
    next,
    unowned: [],
    warnings,
  };
  const plans: ListPlan[] = [];
  for (const list of lists) plans.push(await list.plan(await entriesOf(list), survey));
  const slot = (name: Slot) =>
    (name === "afterStaleRoutes" ? plans.toReversed() : plans).flatMap((plan) => plan[name] ?? []);
  const batches = [...slot("first"), ...renames, ...forecast?.batches ?? [], ...slot("beforeLinks")];
  let linkBatches = 0;
  for (const [name, steps] of Object.entries(before)) {
    batches.push(...await batchesOf(steps));
    if (name === "afterLinks") linkBatches = batches.length;
    for (const batch of slot(name as Slot)) batches.push(batch);
  }
  batches.push(...await batchesOf(last));
  return { steps: concatenated(batches.map(({ steps }) => steps)), batches, linkBatches, lists, present, survey };
}
