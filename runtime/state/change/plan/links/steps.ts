// The steps that bring links to what is declared.

import { pauseIfDue } from "../../../../base/pause.ts";
import { isSame } from "../../../../base/equality.ts";
import { forEachInSlices, SHORT_SLICE_LENGTH } from "../../../../base/slices.ts";
import { quote } from "../../../../base/wording.ts";
import { LINK_KINDS, parsePort } from "../../../../families/route/link/kinds/lookup.ts";
import { isPaired } from "../../../../families/route/link/kinds/veth.ts";
import type { LinkChange, NewLink } from "../../../../families/route/link/types.ts";
import { ANY_ADDRESS } from "../../../../model/addresses.ts";
import type { Values } from "../../../../model/field.ts";
import { checkAt, type Declared, defined, type LinkFields, peerOf, refuse } from "../input.ts";
import { afterSteps, findLink, goingWith, nameOf, type Network } from "../network.ts";
import type { PlanStep } from "../types.ts";

export const FIXED = ["kind", "parent", "txQueues", "rxQueues"];
/** Two links of any other kind may want the same id, address or tunnel ends. */
const WITHOUT_CLASHES = ["bridge", "bond", "dummy", "veth"];
export const NESTED = ["options", "port", "ipv4", "ipv6"];

/** A bridge keeps times in ticks of the kernel's clock, which may be this long. */
const LONGEST_TICK_MS = 10;

export function agrees(wanted: unknown, found: unknown, key = "", kind?: string): boolean {
  const isEmpty = (value: unknown) => (value ?? "") === "" || (Array.isArray(value) && value.length === 0);
  if (key.endsWith("Ms") && found !== undefined && wanted !== undefined) {
    const shortfall = Number(wanted) - Number(found);
    return shortfall >= 0 && shortfall <= (kind === "bridge" ? LONGEST_TICK_MS : 0);
  }
  return wanted === undefined || ((isEmpty(wanted) || wanted === ANY_ADDRESS.ipv6) && isEmpty(found)) ||
    isSame(wanted, found);
}

function linkOptions(kind: string | undefined): string[] {
  return LINK_KINDS.get(kind)?.fields.keysWhere(({ refersTo }) => refersTo === "link") ?? [];
}

/** The declared field that the kernel cannot change in place, if one differs. */
function fixedDifference(
  network: Network,
  wanted: LinkFields,
  found: LinkFields,
  isOwned: boolean,
): string | undefined {
  const given: Values = {
    ...wanted,
    parent: wanted.parent && (findLink(network, wanted.parent)?.name ?? wanted.parent),
  };
  const field = FIXED.find((key) => !agrees(given[key], found[key]));
  if (field) return field;
  if (!agrees(peerOf(wanted)?.name, peerOf(found)?.name)) return "options.peer.name";
  const kind = LINK_KINDS.get(found.kind);
  const isBusy = found.up || network.links.some(({ master }) => master === found.name);
  const isStuck = (key: string) =>
    kind?.fields.rows.get(key)?.role === "fixed" || (isBusy && isOwned && kind?.idleOnly?.includes(key));
  const option = Object.entries(wanted.options ?? {}).find(([key, value]) =>
    !agrees(value, found.options?.[key]) && isStuck(key)
  )?.[0];
  return option && `options.${option}`;
}

function deleting(names: readonly string[], { group }: Declared, network: Network): PlanStep[] {
  const doomed = names.map((name) => ({ name, gone: goingWith(network, name) }));
  for (const { name, gone } of doomed) {
    const foreign = [...gone].map((each) => findLink(network, each)!).find((link) =>
      link.group !== group && !isPaired(link.kind)
    );
    if (foreign) refuse("links", `would lose ${quote(foreign.name)}, which is not owned and sits on ${quote(name)}`);
  }
  const deleted = new Set<string>();
  // A link goes before the one that it sits on.
  return doomed.sort((one, other) => one.gone.size - other.gone.size).flatMap(({ name, gone }): PlanStep[] => {
    if (deleted.has(name)) return [];
    for (const each of gone) deleted.add(each);
    return [{ type: "link", action: "delete", object: { name } }];
  });
}

function namesOf(link: LinkFields): unknown[] {
  return [link.name, peerOf(link)?.name ?? link.name, ...link.altNames as string[] | undefined ?? []];
}

function staleLinks({ links, group }: Declared, network: Network): LinkFields[] {
  const kept = new Set(
    links.flatMap((wanted) =>
      findLink(network, wanted.name) ? [findLink(network, wanted.name)!.name, peerOf(wanted)?.name] : []
    ),
  );
  return network.links.filter((link) => link.group === group && !kept.has(link.name));
}

/** Deletes the links that must be made again, and the undeclared ones that a new link could clash with. */
export async function clearLinks(declared: Declared, network: Network): Promise<PlanStep[]> {
  const remade: string[] = [];
  await forEachInSlices(declared.links, (wanted, index) => {
    const found = findLink(network, wanted.name);
    const isOwned = found?.group === declared.group && wanted.kind !== undefined;
    const field = found && fixedDifference(network, wanted, found, isOwned);
    if (field && !isOwned) {
      refuse(`links[${index}].${field}`, `differs from that of ${quote(found.name)}, which this plan cannot remake`);
    }
    if (field) remade.push(found.name);
  }, SHORT_SLICE_LENGTH);
  const gone = new Set(remade.flatMap((name) => [...goingWith(network, name)]));
  const coming = declared.links.filter(({ name }) => !findLink(network, name) || gone.has(name));
  const [names, kinds] = [new Set(declared.links.flatMap(namesOf)), new Set(coming.map(({ kind }) => kind))];
  const clashes = (stale: LinkFields) =>
    gone.has(stale.name) || namesOf(stale).some((name) => names.has(name)) ||
    (!WITHOUT_CLASHES.includes(stale.kind!) && kinds.has(stale.kind));
  const cleared = [...remade, ...staleLinks(declared, network).filter(clashes).map(({ name }) => name)];
  return deleting(cleared, declared, network);
}

export function deleteLinks(declared: Declared, network: Network): PlanStep[] {
  return deleting(staleLinks(declared, network).map(({ name }) => name), declared, network);
}

/** Whatever names another link, apart from the parent, is set afterwards. */
function creation({ master, port: _, ...link }: LinkFields, group: number): NewLink {
  const later = linkOptions(link.kind);
  const options = link.options &&
    Object.fromEntries(Object.entries(link.options).filter(([key]) => !later.includes(key)));
  return defined({ ...link, options, up: master ? undefined : link.up, group }) as NewLink;
}

function settingSteps(network: Network, declared: LinkFields, path: string): PlanStep[] {
  const found = findLink(network, declared.name)!;
  const master = declared.master && nameOf(network, declared.master, `${path}.master`);
  const masterKind = findLink(network, (master === undefined ? found.master : master) ?? "")?.kind;
  const port = declared.port && checkAt(path, declared.port, (value) => parsePort(masterKind, value));
  const options = declared.options && defined({ ...declared.options, peer: undefined });
  const wanted = { ...declared, master, port, options: found.kind === "veth" ? undefined : options };
  const changesMaster = !agrees(master, found.master);
  const [change, before]: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
  for (const [key, value] of Object.entries(defined(wanted))) {
    if (key === "name" || FIXED.includes(key)) continue;
    const now = key === "port" && changesMaster ? undefined : found[key];
    if (NESTED.includes(key)) {
      const old = (now ?? {}) as Values;
      const differing = Object.entries(value as Values).filter(([field, given]) =>
        !agrees(given, old[field], field, found.kind)
      );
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

/** What must wait for a master's ports: a bridge follows their MTU until it is given another, and options may name them. */
function beforePorts(link: LinkFields, kind: string | undefined): LinkFields {
  const later = linkOptions(kind);
  const options = link.options &&
    Object.fromEntries(Object.entries(link.options).filter(([key]) => !later.includes(key)));
  return { ...link, options, ...kind === "bridge" && { mtu: undefined } };
}

/** A link that is made again keeps the settings that are not declared, as one that is changed in place does. */
function withFormerSettings(
  link: LinkFields,
  all: readonly LinkFields[],
  network: Network,
  former: Network,
): LinkFields {
  const old = findLink(network, link.name) ? undefined : findLink(former, link.name);
  if (!old || old.kind !== link.kind) return link;
  const { master, port, mtu, up, alias, txQueueLength } = old;
  const keepsMaster = master && link.master === undefined &&
    (findLink(network, master) || all.some(({ name }) => name === master));
  const keepsMtu = link.kind !== "bridge" && (old.parent === link.parent) &&
    (link.parent === undefined || (mtu as number) < (findLink(former, link.parent)?.mtu as number));
  return {
    ...defined({ up, alias, txQueueLength, ...keepsMaster && { master, port }, ...keepsMtu && { mtu } }),
    ...link,
  };
}

/** Makes and sets the declared links, each after those that it needs. `former` is the network before any step. */
export async function buildLinks(
  { links: declared, group }: Declared,
  before: Network,
  former: Network,
): Promise<PlanStep[]> {
  const links = declared.map((link) => withFormerSettings(link, declared, before, former));
  const steps: PlanStep[] = [];
  let network = before;
  const take = async (more: readonly PlanStep[]) => {
    steps.push(...more);
    network = await afterSteps(network, more);
    if (links.length > SHORT_SLICE_LENGTH) await pauseIfDue();
  };
  const byName = new Map(links.map((link) => [findLink(before, link.name)?.name ?? link.name, link]));
  const byPeer = new Map(links.filter(peerOf).map((link) => [peerOf(link)!.name, link]));
  const declaring = (name: string | null | undefined) =>
    name ? byName.get(findLink(before, name)?.name ?? name) ?? byPeer.get(name) : undefined;
  const ports = Map.groupBy(links, ({ master }) => declaring(master));
  const paths = new Map(links.map((link, index) => [link, `links[${index}]`]));
  const [begun, finished] = [new Set<LinkFields>(), new Set<LinkFields>()];

  async function make(link: LinkFields): Promise<void> {
    if (findLink(network, link.name)) return;
    // A veth's other end may be declared too, and comes with the end that names it.
    const maker = peerOf(link) ? link : byPeer.get(link.name) ?? link;
    const { kind, parent, name } = maker;
    if (!kind) refuse(`${paths.get(maker)}.kind`, `is required, as there is no link ${quote(name)}`);
    if (parent !== undefined) nameOf(network, parent, `${paths.get(maker)}.parent`);
    await take([{ type: "link", action: "add", object: creation(maker, group) }]);
  }

  async function begin(link: LinkFields | undefined): Promise<void> {
    if (!link || begun.has(link)) return;
    begun.add(link);
    await finish(declaring(link.parent));
    await make(link);
    await begin(declaring(link.master));
    await begin(declaring((link.port as Values | undefined)?.backupPort as string | undefined));
    await take(settingSteps(network, beforePorts(link, findLink(network, link.name)!.kind), paths.get(link)!));
  }

  async function finish(link: LinkFields | undefined): Promise<void> {
    if (!link || finished.has(link)) return;
    finished.add(link);
    await begin(link);
    for (const port of ports.get(link) ?? []) await finish(port);
    // A master that was made again gets back the ports that others gave it.
    for (const { name, master, up, port } of findLink(before, link.name) ? [] : former.links) {
      const isLeft = master === link.name && declaring(name)?.master === undefined && findLink(before, name);
      if (isLeft) await take(settingSteps(network, { name, master, up, port }, paths.get(link)!));
    }
    for (const end of [link, peerOf(link)]) if (end) await take(settingSteps(network, end, paths.get(link)!));
  }

  for (const link of links) await finish(link);
  // A later port may have changed the MTU of a master that was finished.
  for (const link of links) await take(settingSteps(network, link, paths.get(link)!));
  return steps;
}
