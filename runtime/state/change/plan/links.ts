// The steps that bring links to what is declared.

import { isSame } from "../../../base/equality.ts";
import { quote } from "../../../base/wording.ts";
import { LINK_KINDS, parsePort } from "../../../families/route/link/kinds/lookup.ts";
import type { LinkChange, NewLink } from "../../../families/route/link/types.ts";
import type { Values } from "../../../model/field.ts";
import { checkAt, type Declared, defined, type LinkFields, peerOf, refuse } from "./input.ts";
import { afterSteps, findLink, goingWith, nameOf, type Network } from "./network.ts";
import type { PlanStep } from "./types.ts";

const FIXED = ["kind", "parent", "txQueues", "rxQueues"];
const NESTED = ["options", "port", "ipv4", "ipv6"];

function agrees(wanted: unknown, found: unknown): boolean {
  const isEmpty = (value: unknown) => (value ?? "") === "" || (Array.isArray(value) && value.length === 0);
  return wanted === undefined || (isEmpty(wanted) && isEmpty(found)) || isSame(wanted, found);
}

function linkOptions(kind: string | undefined): string[] {
  return LINK_KINDS.get(kind)?.fields.keysWhere(({ refersTo }) => refersTo === "link") ?? [];
}

/** The declared field that the kernel cannot change in place, if one differs. */
function fixedDifference(network: Network, wanted: LinkFields, found: LinkFields): string | undefined {
  const given: Values = {
    ...wanted,
    parent: wanted.parent && (findLink(network, wanted.parent)?.name ?? wanted.parent),
  };
  const field = FIXED.find((key) => !agrees(given[key], found[key]));
  if (field) return field;
  if (!agrees(peerOf(wanted)?.name, peerOf(found)?.name)) return "options.peer.name";
  const option = Object.entries(wanted.options ?? {}).find(([key, value]) =>
    !agrees(value, found.options?.[key]) && LINK_KINDS.get(found.kind)?.fields.rows.get(key)?.role === "fixed"
  )?.[0];
  return option && `options.${option}`;
}

export function deleteLinks({ links, group }: Declared, network: Network): PlanStep[] {
  const kept = new Set<string | undefined>();
  const remade = new Set<string>();
  links.forEach((wanted, index) => {
    const found = findLink(network, wanted.name);
    if (!found) return;
    const field = fixedDifference(network, wanted, found);
    if (!field) kept.add(found.name).add(peerOf(wanted)?.name);
    else if (found.group === group && wanted.kind) remade.add(found.name);
    else refuse(`links[${index}].${field}`, `differs from that of ${quote(found.name)}, which this plan cannot remake`);
  });
  const doomed = network.links
    .filter(({ name, group: mark }) => mark === group && (remade.has(name) || !kept.has(name)))
    .map(({ name }) => ({ name, gone: goingWith(network, name) }));
  for (const { name, gone } of doomed) {
    const foreign = network.links.find((link) => gone.has(link.name) && link.group !== group && link.kind !== "veth");
    if (foreign) refuse("links", `would lose ${quote(foreign.name)}, which is not owned and sits on ${quote(name)}`);
  }
  // A link goes before the one that it sits on.
  return doomed.sort((one, other) => one.gone.size - other.gone.size)
    .map(({ name }) => ({ type: "link", action: "delete", object: { name } }));
}

/** Whatever names another link, apart from the parent, waits for `setLinks`, when all exist. */
function creation({ master, port: _, ...link }: LinkFields, group: number): NewLink {
  const later = linkOptions(link.kind);
  const options = link.options &&
    Object.fromEntries(Object.entries(link.options).filter(([key]) => !later.includes(key)));
  return defined({ ...link, options, up: master ? undefined : link.up, group }) as NewLink;
}

export function addLinks({ links, group }: Declared, before: Network): PlanStep[] {
  const steps: PlanStep[] = [];
  let network = before;
  for (;;) {
    const missing = links.filter(({ name }) => !findLink(network, name));
    if (missing.length === 0) return steps;
    const ready = missing.filter(({ kind, parent }) => kind && (parent === undefined || findLink(network, parent)));
    // A veth's other end may be declared too, and comes with the end that names it.
    const next = ready.find(peerOf) ?? ready[0];
    if (!next) {
      const stuck = missing.find(({ kind }) => !kind) ?? missing[0]!;
      const path = `links[${links.indexOf(stuck)}]`;
      if (!stuck.kind) refuse(`${path}.kind`, `is required, as there is no link ${quote(stuck.name)}`);
      refuse(`${path}.parent`, `names the link ${quote(stuck.parent!)}, which will not exist`);
    }
    const step: PlanStep = { type: "link", action: "add", object: creation(next, group) };
    steps.push(step);
    network = afterSteps(network, [step]);
  }
}

function settingSteps(network: Network, declared: LinkFields, path: string): PlanStep[] {
  const found = findLink(network, declared.name)!;
  const master = declared.master && nameOf(network, declared.master, `${path}.master`);
  const masterKind = findLink(network, (master === undefined ? found.master : master) ?? "")?.kind;
  const port = declared.port && checkAt(path, declared.port, (value) => parsePort(masterKind, value));
  const wanted = { ...declared, master, port, options: found.kind === "veth" ? undefined : declared.options };
  const changesMaster = !agrees(master, found.master);
  const [change, before]: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
  for (const [key, value] of Object.entries(defined(wanted))) {
    if (key === "name" || FIXED.includes(key)) continue;
    const now = key === "port" && changesMaster ? undefined : found[key];
    if (NESTED.includes(key)) {
      const old = (now ?? {}) as Values;
      const differing = Object.entries(value as Values).filter(([field, given]) => !agrees(given, old[field]));
      if (differing.length === 0) continue;
      change[key] = Object.fromEntries(differing);
      before[key] = Object.fromEntries(differing.map(([field]) => [field, old[field] ?? null]));
      continue;
    }
    const sorted = (names: unknown) => key === "altNames" ? (names as string[] | undefined)?.toSorted() : names;
    if (!agrees(sorted(value), sorted(now))) [change[key], before[key]] = [value, now ?? null];
  }
  if (Object.keys(change).length === 0) return [];
  const set = (fields: LinkChange, before: LinkChange): PlanStep => (
    { type: "link", action: "set", object: { ...fields, name: found.name }, before }
  );
  // A bond takes only a port that is down, and switches it as it joins or leaves.
  if (changesMaster && declared.up !== undefined) change.up = declared.up;
  const mustGoDown = changesMaster && masterKind === "bond" && found.up;
  return [...mustGoDown ? [set({ up: false }, { up: true })] : [], set(change, before)];
}

export function setLinks({ links }: Declared, before: Network): PlanStep[] {
  let network = before;
  const namesPorts = (link: LinkFields) => linkOptions(link.kind).some((key) => link.options?.[key]) ? 1 : 0;
  return [...links.entries()].sort(([, one], [, other]) => namesPorts(one) - namesPorts(other))
    .flatMap(([index, link]) =>
      [link, peerOf(link)].flatMap((end) => {
        const steps = end ? settingSteps(network, end, `links[${index}]`) : [];
        if (steps.length > 0) network = afterSteps(network, steps);
        return steps;
      })
    );
}
