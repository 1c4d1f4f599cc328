// Takes the steps of a plan, and checks the result.

import { BatchError, NlwasmError } from "../../../base/errors.ts";
import { concatenated, forEachInSlices } from "../../../base/slices.ts";
import { escapeControls } from "../../../base/wording.ts";
import { isAbsent } from "../../../families/common/refusals.ts";
import type { NewAddress } from "../../../families/route/address/fields.ts";
import { findLinkNow } from "../../../families/route/link/resource/converge.ts";
import type { SingleRoute } from "../../../families/route/route/resource/hops.ts";
import { netOf } from "../../../families/route/session.ts";
import { addressWithLength, splitPrefix } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import type { Loss, Step } from "../../../model/step.ts";
import { rememberHops } from "./hop-memory.ts";
import type { Declared } from "./input.ts";
import { foreseeLosses } from "./losses.ts";
import { guessedHops } from "./routes.ts";
import { type Batch, batchesOf, planSteps } from "./stages.ts";
import { readNetwork } from "./survey.ts";
import type { PlanStep } from "./types.ts";
import type { Workspace } from "./workspace.ts";

const LONGEST_DETECTION_MS = 30_000;
const WAIT_MS = 25;

export async function foreseePlan(
  workspace: Workspace,
  declared: Declared,
): Promise<{ steps: PlanStep[]; batches: Batch[]; losses: Loss[] }> {
  const network = await readNetwork(workspace, declared);
  const steps = await planSteps(declared, network);
  const batches = await batchesOf(steps);
  return { steps, batches, losses: await foreseeLosses(workspace, declared, network, batches) };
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

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** What is to be deleted may have gone by itself. Gives the hops that proved to be another program's. */
  async #act(step: Step): Promise<object[]> {
    const { engine, permit } = this.#workspace;
    await permit(step);
    const deleted = step.kind === "routes" && step.action === "delete" ? step.objects as SingleRoute[] : [];
    // An undo may bring them back.
    await rememberHops(engine.session, deleted[0]?.protocol, deleted.filter(({ isGuessed }) => isGuessed));
    try {
      await engine.act(step);
      return [];
    } catch (error) {
      if (!(error instanceof BatchError)) throw error;
      const failure = error.failures.find(({ error }) => step.action !== "delete" || !isAbsent(error));
      if (failure) throw failure.error;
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
    for (const { steps, actions } of batches) {
      const { type, action } = steps[0]!;
      await forEachInSlices(action === "delete" || type === "link" ? [] : steps, ({ object }) => {
        const address = type === "address"
          ? (object as NewAddress).address
          : (object as Values).preferredSource as string | undefined;
        if (address?.includes(":")) this.#awaited.add(addressWithLength(address).address);
      });
      if (type !== "address" || action === "delete") await this.#settleAddresses();
      const spared = new Set<object | undefined>();
      for (const each of actions) for (const hop of await this.#act(each)) spared.add(hop);
      if (spared.size === 0) taken.push(steps);
      else if (action === "delete") taken.push(steps.filter((step) => !spared.has(guessedHops.get(step))));
      else if (actions.some(({ objects }) => objects.some((object) => !spared.has(object as object)))) {
        taken.push(steps);
      }
    }
    await this.#settleAddresses();
    return concatenated(taken);
  }

  async stepsLeft(declared: Declared): Promise<PlanStep[]> {
    return await planSteps(declared, await readNetwork(this.#workspace, declared));
  }
}

function describeStep({ type, action, object }: PlanStep): string {
  const { name, address, to, priority, ...rest } = object as Values;
  const subject = `${action} the ${type} ${name ?? address ?? (type === "rule" ? `of priority ${priority}` : to)}`;
  return action === "set" ? `${subject}: ${Object.keys(rest).join(", ")}` : subject;
}

export async function applyPlan(workspace: Workspace, declared: Declared): Promise<PlanStep[]> {
  const { steps, batches, losses } = await foreseePlan(workspace, declared);
  await rememberHops(workspace.engine.session, declared.owner, declared.routes.map(({ parsed }) => parsed));
  if (steps.length === 0) return [];
  workspace.engine.refuseLosses("this plan", losses);
  const application = new Application(workspace);
  let taken = await application.take(batches);
  let left = await application.stepsLeft(declared);
  // Only the kernel knows all that a step on a link or an address takes with it. That is put back, once.
  const mayHaveSideEffects = steps.some(({ type }) => type === "link" || type === "address");
  if (left.length > 0 && mayHaveSideEffects && left.every(({ action }) => action !== "delete")) {
    taken = taken.concat(await application.take(await batchesOf(left)));
    left = await application.stepsLeft(declared);
  }
  if (left.length === 0) return taken;
  const more = left.length > 1 ? `, and take ${left.length - 1} more steps` : "";
  throw new NlwasmError(
    "NOT_APPLIED",
    escapeControls(
      `applying a plan: the network is not as declared; a new plan would ${describeStep(left[0]!)}${more}`,
    ),
  );
}
