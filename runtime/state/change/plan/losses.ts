// What the kernel will remove along with the steps of a plan.

import { defined } from "../../../base/plain-data.ts";
import { concatenated, forEachInSlices, groupInSlices, setInSlices } from "../../../base/slices.ts";
import { isRefusal } from "../../../families/common/refusals.ts";
import { splitPrefix } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { mapLinks, settingsOf, withoutSecrets } from "../../../model/resource.ts";
import type { Impact, Loss } from "../../../model/step.ts";
import { resourceOf } from "../../registry.ts";
import { foreseeEntry, lossesOf } from "../journal.ts";
import type { Declared, LinkFields } from "./input.ts";
import { findLink, type Network } from "./network.ts";
import type { PlanLoss, PlanStep } from "./types.ts";
import type { WholePlan } from "./whole.ts";

/** Other objects may go when one of these is deleted. */
const HOLDERS = ["address", "nexthop", "vlan", "class"];

/** Any step but the making of one of these may take something with it. */
const RESETTING = ["link", "qdisc", "wifi", "country", "sar"];

/** The step of a batch that an object goes with: the one that deletes its source, or else the last on its link. */
function causeOf(steps: readonly PlanStep[], { preferredSource, link }: Values): PlanStep {
  const subject = ({ object }: PlanStep) => object as Values;
  return steps.find((step) => String(subject(step).address).startsWith(`${preferredSource}/`)) ??
    steps.findLast((step) => subject(step).link === link) ?? steps.at(-1)!;
}

/** The ports that others gave a master which goes for good. */
function noteLeftPorts(step: PlanStep, { links }: Declared, network: Network): void {
  const { name: master } = step.object as LinkFields;
  if (links.some(({ name }) => name === master)) return;
  const placed = new Set(links.filter((link) => link.master !== undefined).map(({ name }) => name));
  for (const { name } of network.links.filter((link) => link.master === master && !placed.has(link.name))) {
    (step.loses ??= []).push({ type: "port", object: { name, master } });
  }
}

/** Gives each step its `loses`, as read from the present network. Gives those that an undo could not bring back. */
export async function foreseeLosses({ batches, lists, present: network, survey }: WholePlan): Promise<Loss[]> {
  const { workspace: { engine, visible }, declared, record } = survey;
  const irreversible: Loss[] = [];
  const seen = new Set<string>();
  const name = (index: number) => (findLink(network, index)?.name ?? index) as number;
  const lastAdd = batches.findLastIndex(({ steps: [step] }) => step!.type === "address" && step!.action === "add");
  /** The addresses that the plan has added by then keep their links' routes. */
  const spare = (impact: Impact) => {
    for (const { parsed } of declared.addresses) {
      if (parsed.family === "ipv4") impact.withoutIpv4.delete(findLink(network, parsed.link)?.index as number);
      impact.sources.delete(splitPrefix(parsed.address)[0]);
    }
  };
  const isRecorded = (kind: string, object: object) => {
    if (kind === "routes" || record.kinds.length === 0) return false;
    const named = mapLinks(resourceOf(kind), object, name);
    return (kind === "addresses" && record.of(kind).has(resourceOf(kind).key(named))) ||
      lists.some((list) => list.owns?.(kind, named, survey));
  };
  for (const [at, { steps, actions }] of batches.entries()) {
    const { type, action } = steps[0]!;
    const mayTakeAlong = RESETTING.includes(type) || (action === "delete" && HOLDERS.includes(type));
    if (action === "add" || !mayTakeAlong) continue;
    const entry = await foreseeEntry(
      engine.session,
      actions,
      type === "address" && lastAdd >= 0 && at > lastAdd ? spare : undefined,
    )
      // The link, or its new master, is one that the plan makes.
      .catch((error) => isRefusal(error, "ENODEV") ? undefined : Promise.reject(error));
    const losses = entry ? lossesOf(entry) : [];
    irreversible.push(...losses);
    const affected: Pick<Loss, "kind" | "object">[] = [...losses];
    for (const { kind, reaches } of entry?.touches.filter(({ isSideEffect }) => isSideEffect) ?? []) {
      const resource = resourceOf(kind);
      await forEachInSlices(concatenated(reaches.map(({ before }) => before)), (object) => {
        if ((object as Values).protocol === declared.owner || resource.isAutomatic?.(object)) return;
        if (!isRecorded(kind, object)) affected.push({ kind, object });
      });
    }
    if (action === "delete" && type === "link") noteLeftPorts(steps[0]!, declared, network);
    for (const [kind, lost] of await groupInSlices(affected, ({ kind }) => kind)) {
      const resource = resourceOf(kind);
      const shown = await setInSlices(visible(kind, lost.map(({ object }) => object)));
      await forEachInSlices(lost, (each) => {
        const identity = `${kind} ${settingsOf(resource, each.object)}`;
        if (!shown.has(each.object) || seen.has(identity)) return;
        seen.add(identity);
        const { name: own, kind: ownKind, country } = each.object as Values;
        const { isGuessed: _, stats: _stats, ...object } = resource.revert
          ? defined(kind === "sar" ? { radio: own } : { name: own, kind: ownKind, country }) as Values
          : withoutSecrets(resource, mapLinks(resource, each.object, name)) as Values;
        const loss: PlanLoss = { type: resource.type, object, ..."reason" in each && { irreversible: true } };
        (causeOf(steps, object).loses ??= []).push(loss);
      });
    }
  }
  return irreversible;
}
