// The steps that bring qdiscs and classes to what is declared. What is made again loses all that hangs from it.

import { isSame } from "../../../../../base/equality.ts";
import { QDISC_KINDS } from "../../../../../families/tc/qdisc/kinds/registry.ts";
import type { Values } from "../../../../../model/field.ts";
import { refuseRepeatedPaths } from "../../input.ts";
import type { Batch } from "../list.ts";
import { covers, type Entry, type Found, type Objects } from "../objects.ts";
import { classParent } from "./input.ts";

export interface Side {
  readonly objects: Objects;
  readonly entries: readonly Entry[];
  readonly present: readonly Found[];
}

export interface TreePlan {
  readonly making: Batch[];
  readonly deleting: Batch[];
  /** Whether what hangs from this handle of this link goes before anything is made. */
  isGone(link: unknown, handle: unknown): boolean;
}

/** The qdisc that a class, or the parent of a qdisc or a filter, belongs to. */
function qdiscOf(handle: unknown): string {
  return handle === "ingress" || handle === "egress" ? "ffff:" : String(handle).replace(/:.*/, ":");
}

const nodeKey = (link: unknown, handle: unknown) => `${link} ${handle}`;
const isClass = ({ handle, parent }: Values) => /:./.test(String(handle)) || parent === undefined;

/** The key of the node that this one hangs from, if it is not at the top of its link. */
function above(node: Values): string | undefined {
  const { link, parent, handle } = node;
  if (isClass(node)) return nodeKey(link, classParent(parent) === "root" ? qdiscOf(handle) : parent);
  return parent === "root" || parent === "ingress" ? undefined : nodeKey(link, parent);
}

/** Gives how many of `nodes` are above one. */
function depthAmong(nodes: readonly Values[]): (node: Values) => number {
  // A qdisc wins over the root class that has its handle.
  const byKey = new Map(
    nodes.toSorted((one, other) => +isClass(other) - +isClass(one)).map((
      node,
    ) => [nodeKey(node.link, node.handle), node]),
  );
  const parentOf = (node: Values) => {
    const key = above(node);
    return key === undefined ? undefined : byKey.get(key) ?? byKey.get(key.replace(/:[^:]*$/, ":"));
  };
  return (node) => {
    const path = new Set<Values>();
    for (let at: Values | undefined = node; at && !path.has(at); at = parentOf(at)) path.add(at);
    return path.size;
  };
}

function canChangeInPlace({ spelled }: Entry, { named }: Found, former: Values | undefined): boolean {
  const fields = QDISC_KINDS.get(named.kind as string)?.fields;
  if (!fields || !["kind", "handle", "ingressBlock", "egressBlock"].every((key) => covers(named[key], spelled[key]))) {
    return false;
  }
  const [wanted, found] = [fields.withDefaults(spelled.options as Values), named.options as Values];
  // An option with no default of ours gets the kernel's only in a new qdisc.
  const hasLeft = Object.keys(former?.options ?? {}).some((key) => wanted[key] === undefined);
  const hasSettings = fields.keysWhere(({ role, parse }) => parse && role !== "fixed" && role !== "status")
    .some((key) => wanted[key] !== undefined);
  return hasSettings && !hasLeft &&
    fields.keysWhere(({ role }) => role === "fixed").every((key) => covers(found[key], wanted[key]));
}

/** The qdiscs whose classes the kernel cannot bring to the declared shape: it moves no class, and an inner one is no leaf. */
function misshapen(qdiscs: Side, classes: Side): Set<string> {
  const present = new Map(classes.present.map(({ named }) => [nodeKey(named.link, named.handle), named]));
  const inner = new Set(classes.present.map(({ named }) => nodeKey(named.link, named.parent)));
  const isMoved = ({ link, handle, parent, kind }: Values) => {
    const found = present.get(nodeKey(link, handle));
    return found && !isSame([classParent(found.parent), found.kind], [classParent(parent), kind]);
  };
  const leaves = qdiscs.entries.map(({ spelled }) => spelled)
    .filter(({ link, parent }) => /:./.test(parent as string) && inner.has(nodeKey(link, parent)));
  return new Set([
    ...classes.entries.map(({ spelled }) => spelled).filter(isMoved).map(({ link, handle }) =>
      nodeKey(link, qdiscOf(handle))
    ),
    ...leaves.map(({ link, parent }) => nodeKey(link, qdiscOf(parent))),
  ]);
}

export function planTree(qdiscs: Side, classes: Side): TreePlan {
  for (const { objects, entries } of [qdiscs, classes]) {
    refuseRepeatedPaths(entries, ({ spelled }) => objects.resource.key(spelled), "place");
  }
  const declaredDepth = depthAmong([...qdiscs.entries, ...classes.entries].map(({ spelled }) => spelled));
  const presentDepth = depthAmong([...qdiscs.present, ...classes.present].map(({ named }) => named));
  const byHandle = new Map(qdiscs.present.map((found) => [nodeKey(found.named.link, found.named.handle), found]));
  const [gone, reshaped, met] = [new Set<Found>(), misshapen(qdiscs, classes), new Set<Found>()];
  const isGone = (link: unknown, handle: unknown): boolean => {
    const qdisc = byHandle.get(nodeKey(link, qdiscOf(handle)));
    return qdisc !== undefined &&
      (gone.has(qdisc) || (above(qdisc.named) !== undefined && isGone(link, qdisc.named.parent)));
  };
  const making: Batch[] = [];
  const clear = (entry: Entry, found: Found) => {
    qdiscs.objects.requireChangeable(entry, found);
    making.push(...qdiscs.objects.deleting([found]));
    gone.add(found);
  };
  const placeQdisc = (entry: Entry, found: Found | undefined) => {
    const { objects } = qdiscs;
    const { link, handle, parent } = entry.spelled;
    const namesake = byHandle.get(nodeKey(link, handle));
    if (namesake && namesake !== found && !isGone(link, handle)) clear(entry, namesake);
    if (!found) return making.push(...objects.making([entry]));
    const keepsShape = !reshaped.has(nodeKey(link, found.named.handle));
    if (keepsShape && objects.isAsDeclared(entry, found)) return objects.keep(entry, found);
    objects.requireChangeable(entry, found);
    const isInPlace = keepsShape && canChangeInPlace(entry, found, objects.formerEntry(found));
    // The kernel swaps in a qdisc that has another handle with no gap.
    const isSwapped = parent !== "ingress" && handle !== undefined && handle !== found.named.handle;
    if (isSwapped) gone.add(found);
    else if (!isInPlace) clear(entry, found);
    making.push(...objects.making([entry], isInPlace || isSwapped ? [found] : undefined));
  };
  const placeClass = (entry: Entry, found: Found | undefined) => {
    const { objects } = classes;
    if (found && objects.isAsDeclared(entry, found)) return objects.keep(entry, found);
    // A root class comes with its qdisc.
    if (found && isClass(found.named)) objects.requireChangeable(entry, found);
    const batches = objects.making([entry], found && [found]);
    // So may any other class of a kind that has a fixed number of them.
    making.push(
      ...batches.map((batch) => ({ ...batch, actions: [{ ...batch.actions[0]!, action: "replace" as const }] })),
    );
  };
  const nodes = [qdiscs, classes].flatMap((side) => {
    const { key } = side.objects.resource;
    const byKey = new Map(side.present.map((found) => [key(found.named), found]));
    return side.entries.map((entry) => ({
      side,
      entry,
      there: byKey.get(key(entry.spelled)),
      depth: declaredDepth(entry.spelled),
    }));
  });
  for (const { side, entry, there } of nodes.sort((one, other) => one.depth - other.depth)) {
    const found = there && !isGone(there.named.link, there.named.handle) ? there : undefined;
    if (there) met.add(there);
    (side === qdiscs ? placeQdisc : placeClass)(entry, found);
  }
  const stale = [qdiscs, classes].flatMap(({ objects, present }) =>
    present.filter((found) => !met.has(found) && objects.isOurs(found) && !isGone(found.named.link, found.named.handle))
      .map((found) => ({ objects, found, depth: presentDepth(found.named) }))
  );
  // A qdisc that goes takes its classes and filters along, so they need no steps.
  const deleting: Batch[] = [];
  for (const { objects, found } of stale.sort((one, other) => one.depth - other.depth)) {
    if (isGone(found.named.link, found.named.handle)) continue;
    if (objects === qdiscs.objects) gone.add(found);
    else if (!isClass(found.named)) continue;
    deleting.unshift(...objects.deleting([found]));
  }
  return { making, deleting, isGone };
}
