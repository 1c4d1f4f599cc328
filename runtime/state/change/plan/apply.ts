// Takes the steps of a plan, and checks the result.

import { BatchError, NlwasmError } from "../../../base/errors.ts";
import { concatenated, forEachInSlices } from "../../../base/slices.ts";
import { escapeControls } from "../../../base/wording.ts";
import { isAbsent } from "../../../families/common/refusals.ts";
import { type NewAddress, parseAddress } from "../../../families/route/address/fields.ts";
import { findLinkNow } from "../../../families/route/link/resource/converge.ts";
import type { SingleRoute } from "../../../families/route/route/resource/hops.ts";
import { netOf } from "../../../families/route/session.ts";
import { addressWithLength, splitPrefix } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import type { Loss, Step } from "../../../model/step.ts";
import { addressKey, describeMisordered } from "./addresses.ts";
import { rememberHops } from "./routes/hop-memory.ts";
import type { ParsedSet } from "./input.ts";
import type { Batch, Progress } from "./lists/list.ts";
import { noteRemadeLinks } from "./links/carry-over.ts";
import { foreseeLosses } from "./losses.ts";
import { noteFailure } from "./lists/origins.ts";
import { claimUnmarked } from "./ownership/marks.ts";
import { OtherOwners } from "./ownership/others.ts";
import { loadRecord, type OwnerRecord } from "./ownership/record.ts";
import { remember, SETTINGS } from "./ownership/remember.ts";
import { guessedHops } from "./routes/steps.ts";
import type { PlanStep } from "./types.ts";
import { declaredNexthops, planWhole, type WholePlan } from "./whole.ts";
import type { Workspace } from "./workspace.ts";

const LONGEST_DETECTION_MS = 30_000;
/** Long enough for Ethernet to negotiate. */
const LONGEST_CARRIER_MS = 5000;
const WAIT_MS = 25;

/** `found` is the record before the first plan. */
function warnOf({ survey, present }: WholePlan, found: OwnerRecord): void {
  const { workspace, warnings, others, next, declared } = survey;
  const all = [...warnings, ...others.describeShared(found, next, SETTINGS), ...describeMisordered(declared, present)];
  for (const warning of new Set(all)) workspace.engine.session.warn("plan", escapeControls(warning));
}

/** The others matter only to a set that has more than links, addresses, routes and rules, or had. */
async function beginProgress(
  { engine: { session } }: Workspace,
  declared: ParsedSet,
  found: OwnerRecord,
): Promise<Progress> {
  const mayMeetOthers = declared.lists.size > 0 || found.kinds.length > 0;
  const others = mayMeetOthers ? await OtherOwners.load(session, declared.owner) : new OtherOwners();
  return { record: found.copy(), others, taken: new Map() };
}

/** The plan as it is shown, with what an undo of it could not bring back. */
function firstPlan(workspace: Workspace, declared: ParsedSet, progress: Progress): Promise<[WholePlan, Loss[]]> {
  return workspace.engine.connection.shared.look(async () => {
    const plan = await planWhole(workspace, declared, progress);
    return [plan, await foreseeLosses(plan)];
  });
}

export async function foreseePlan(workspace: Workspace, declared: ParsedSet): Promise<PlanStep[]> {
  const { record } = await loadRecord(workspace.engine.session, declared.owner);
  const [plan] = await firstPlan(workspace, declared, await beginProgress(workspace, declared, record));
  warnOf(plan, record);
  return plan.steps;
}

/** The kernel takes no nexthop on a link that has just come up, until it has a carrier. */
async function awaitCarriers({ engine }: Workspace, declared: ParsedSet, steps: readonly PlanStep[]): Promise<void> {
  const needed = new Set(declaredNexthops(declared).map(({ link }) => link));
  const end = performance.now() + LONGEST_CARRIER_MS;
  for (const { type, object } of steps) {
    const { name, up } = object as Values;
    if (type !== "link" || !up || !needed.has(name)) continue;
    while ((await findLinkNow(engine.session, name as string))?.carrier === false && performance.now() < end) {
      engine.requireOpen();
      await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
    }
  }
}

/** Waits for IPv6's duplicate detection. It does not begin on a link with no carrier, so there is no waiting for that. */
async function awaitUsable({ engine }: Workspace, addresses: ReadonlySet<string>): Promise<void> {
  const net = netOf(engine.session);
  const call = engine.connection.call("applying a plan", undefined);
  for (const end = performance.now() + LONGEST_DETECTION_MS; addresses.size > 0;) {
    engine.requireOpen();
    let waiting: string | undefined;
    for (const { address, link, tentative, dadFailed } of await net.addresses.list({ family: "ipv6" }).toArray()) {
      if (!tentative || !addresses.has(splitPrefix(address)[0])) continue;
      if (dadFailed) throw call.refusal("newaddr", "EADDRINUSE", `another host has the address ${address}`);
      if ((await findLinkNow(engine.session, link))?.carrier) waiting = address;
    }
    if (!waiting) return;
    if (performance.now() > end) {
      throw call.refusal("newaddr", "ETIMEDOUT", `duplicate detection for ${waiting} did not end`);
    }
    await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
  }
}

class Application {
  readonly #workspace: Workspace;
  /** The IPv6 addresses that must be usable before the next route, and before the end. */
  readonly #awaited = new Set<string>();

  readonly #progress: Progress;
  readonly #declared: ParsedSet;

  constructor(workspace: Workspace, progress: Progress, declared: ParsedSet) {
    this.#declared = declared;
    this.#workspace = workspace;
    this.#progress = progress;
  }

  /** Without an `index`, the step that failed is known only if it was alone. */
  #fail(error: unknown, steps: readonly PlanStep[], index?: number): never {
    noteFailure(error, steps[steps.length === 1 ? 0 : index ?? -1], this.#declared);
    throw error;
  }

  /** What is to be deleted may have gone by itself. Gives the hops that proved to be another program's. */
  async #act(step: Step, { steps, onTaken }: Batch): Promise<object[]> {
    const { engine, permit } = this.#workspace;
    await permit(step);
    const deleted = step.kind === "routes" && step.action === "delete" ? step.objects as SingleRoute[] : [];
    // An undo may bring them back.
    await rememberHops(engine.session, deleted[0]?.protocol, deleted.filter(({ isGuessed }) => isGuessed));
    try {
      const results = await engine.act(step);
      onTaken?.(results);
      return [];
    } catch (error) {
      if (!(error instanceof BatchError)) this.#fail(error, steps);
      const failure = error.failures.find(({ error }) => step.action !== "delete" || !isAbsent(error));
      if (failure) this.#fail(failure.error, steps, failure.index);
      const spared = error.failures.flatMap(({ index }) => deleted[index]?.isGuessed ? deleted[index] : []);
      await rememberHops(engine.session, deleted[0]?.protocol, spared, false);
      return spared;
    }
  }

  async #settleAddresses(): Promise<void> {
    await awaitUsable(this.#workspace, this.#awaited);
    this.#awaited.clear();
  }

  /** Gives the steps that were taken. */
  async take(batches: readonly Batch[]): Promise<PlanStep[]> {
    const taken: PlanStep[][] = [];
    for (const batch of batches) {
      const { steps, actions, call, onTaken } = batch;
      const { type, action } = steps[0]!;
      await forEachInSlices(action === "delete" || type === "link" ? [] : steps, ({ object }) => {
        const address = type === "address"
          ? (object as NewAddress).address
          : (object as Values).preferredSource as string | undefined;
        if (address?.includes(":")) this.#awaited.add(addressWithLength(address).address);
      });
      if (type !== "address" || action === "delete") await this.#settleAddresses();
      const spared = new Set<object | undefined>();
      for (const each of actions) for (const hop of await this.#act(each, batch)) spared.add(hop);
      if (call) await call(this.#workspace.tx).then(() => onTaken?.([]), (error) => this.#fail(error, steps));
      for (const { object } of type === "address" && action === "add" ? steps : []) {
        claimUnmarked(this.#progress.record, addressKey((object as Values).link, parseAddress(object, false)));
      }
      if (spared.size === 0) taken.push(steps);
      else if (action === "delete") taken.push(steps.filter((step) => !spared.has(guessedHops.get(step))));
      else if (actions.some(({ objects }) => objects.some((object) => !spared.has(object as object)))) {
        taken.push(steps);
      }
    }
    await this.#settleAddresses();
    return concatenated(taken);
  }
}

function describeStep({ type, action, object }: PlanStep): string {
  const { name, address, to, priority, ...rest } = object as Values;
  const { publicKey, mac, id, label, handle, link } = rest;
  const own = name ?? address ?? to ?? publicKey ?? mac ?? id ?? label ?? rest.radio ?? rest.country ??
    (priority === undefined ? handle : `of priority ${priority}`);
  const subject = `${action} the ${type} ${own ?? `of ${link}`}`;
  return action === "set" ? `${subject}: ${Object.keys(rest).join(", ")}` : subject;
}

function notApplied(left: readonly PlanStep[]): NlwasmError {
  const more = left.length > 1 ? `, and take ${left.length - 1} more steps` : "";
  return new NlwasmError(
    "NOT_APPLIED",
    escapeControls(
      `applying a plan: the network is not as declared; a new plan would ${describeStep(left[0]!)}${more}`,
    ),
  );
}

/** Gives the steps that were taken, and the plan that has none left. */
async function converge(first: WholePlan, declared: ParsedSet, progress: Progress): Promise<[PlanStep[], WholePlan]> {
  const { workspace } = first.survey;
  const application = new Application(workspace, progress, declared);
  const planAgain = (isInterim = false) =>
    workspace.engine.connection.shared.look(() => planWhole(workspace, declared, { ...progress, isInterim }));
  // What the other lists find on a link is known only once the link is as declared.
  const isInTwoParts = first.lists.length > 0 && first.steps.some(({ type }) => type === "link" || type === "wifi") &&
    first.linkBatches > 0;
  const carryOver = await noteRemadeLinks(first);
  let taken = await application.take(isInTwoParts ? first.batches.slice(0, first.linkBatches) : first.batches);
  await carryOver();
  if (isInTwoParts) await awaitCarriers(workspace, declared, taken);
  const isInterim = isInTwoParts && first.batches.length > first.linkBatches;
  let plan = await planAgain(isInterim);
  const takeRest = async () => {
    taken = taken.concat(await application.take(plan.batches));
    plan = await planAgain();
  };
  if (isInterim || (isInTwoParts && plan.steps.length > 0)) await takeRest();
  // Only the kernel knows all that a step takes with it. That is put back, once.
  const mayHaveSideEffects = first.steps.some(({ type }) => type !== "route" && type !== "rule");
  const isRepair = mayHaveSideEffects && plan.steps.every(({ type, action }) => action !== "delete" || type === "vlan");
  if (plan.steps.length > 0 && (isRepair || declared.adopt)) await takeRest();
  if (plan.steps.length > 0) throw notApplied(plan.steps);
  return [taken, plan];
}

export async function applyPlan(workspace: Workspace, declared: ParsedSet): Promise<PlanStep[]> {
  const { engine } = workspace;
  const stored = await loadRecord(engine.session, declared.owner);
  const progress = await beginProgress(workspace, declared, stored.record);
  const [first, losses] = await firstPlan(workspace, declared, progress);
  await rememberHops(engine.session, declared.owner, declared.routeList.ipv6.map(({ parsed }) => parsed));
  engine.refuseLosses("this plan", losses);
  const [taken, last] = first.steps.length === 0 ? [[], first] : await converge(first, declared, progress);
  await remember(last, stored.text);
  warnOf(last, stored.record);
  return taken;
}
