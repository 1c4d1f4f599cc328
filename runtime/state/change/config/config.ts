// A part of a namespace's configuration, as plain data, and what it would be without one change.

import { fingerprint } from "../../../base/equality.ts";
import { ignoreErrno } from "../../../families/common/refusals.ts";
import type { Link } from "../../../families/route/index.ts";
import type { Handles } from "./handles.ts";
import { identityOf, type PartName, partOf } from "./parts.ts";

/** What a change can reach. It is plain data, so that a relay can hold it. */
export interface Scope {
  readonly parts: readonly PartName[];
  /** Whether links themselves are in it. */
  readonly hasLinks?: boolean | undefined;
  /** Only what is on these links, or on a link with one of `names`. With neither, everything. */
  readonly links?: readonly number[] | undefined;
  readonly names?: readonly string[] | undefined;
  /** Only routes to these prefixes, or neighbours and forwarding entries with these addresses, automatic or not. */
  readonly only?: readonly string[] | undefined;
}

export type Configuration = { links: Link[] } & Partial<Record<PartName, object[]>>;

const MOST_CARRIER_WAITS = 30;
const CARRIER_WAIT_MS = 50;

interface Placed {
  link?: number;
  viaLink?: number;
  nexthops?: Placed[];
  nexthopId?: number;
  preferredSource?: string;
  group?: unknown;
  to?: string;
  address?: string;
  mac?: string;
}

/** A route or a group that names an address or a nexthop may depend on any link. */
function touches(object: Placed, links: ReadonlySet<number | undefined>): boolean {
  return links.has(object.link) || links.has(object.viaLink) ||
    (object.nexthops?.some((hop) => links.has(hop.link)) ?? false) ||
    (object.preferredSource ?? object.nexthopId ?? object.group) !== undefined;
}

function linksInScope(scope: Scope, links: readonly Link[]): Set<number> | undefined {
  return (scope.links ?? scope.names) && new Set([...scope.links ?? [], ...links.map(({ index }) => index)]);
}

export async function listPart(
  handles: Handles,
  name: PartName,
  scope: Scope,
  links: readonly Link[],
): Promise<object[]> {
  const part = partOf(name);
  // A kernel may be built without nexthops, or without VLANs.
  const objects: Placed[] = await ignoreErrno("EOPNOTSUPP", part.list(handles)) ?? [];
  const only = scope.only && new Set(scope.only);
  // A route's siblings on other links decide its place, and an IPv6 route outlives the hop or source that it loses.
  const indexes = name === "routes" ? undefined : linksInScope(scope, links);
  return objects.filter((object) =>
    (only ? only.has(object.to ?? object.address ?? object.mac ?? "") : !part.isAutomatic?.(object)) &&
    (!indexes || touches(object, indexes))
  );
}

export async function listLinks(handles: Handles, { hasLinks, links, names }: Scope): Promise<Link[]> {
  const all = hasLinks ? await handles.net.links.list().toArray() : [];
  return links ?? names ? all.filter(({ index, name }) => links?.includes(index) || names?.includes(name)) : all;
}

/** The kernel acts on a change of carrier up to a second late. Asking about the link makes a recent kernel do it now. */
async function awaitCarrier({ net }: Handles, links: readonly Link[]): Promise<void> {
  const isLate = (link: Link | undefined) => link !== undefined && link.up && !link.carrier && link.operState === "up";
  for (const { index } of links.filter(({ up }) => up)) {
    for (
      let tries = 0;
      tries < MOST_CARRIER_WAITS && isLate(await ignoreErrno("ENODEV", net.links.get(index)));
      tries++
    ) {
      await new Promise((resolve) => setTimeout(resolve, CARRIER_WAIT_MS));
    }
  }
}

export async function capture(handles: Handles, scope: Scope): Promise<Configuration> {
  await awaitCarrier(handles, await listLinks(handles, scope));
  const configuration: Configuration = { links: await listLinks(handles, scope) };
  for (const name of scope.parts) configuration[name] = await listPart(handles, name, scope, configuration.links);
  return configuration;
}

/** With the links that go or lose their carrier with them: peers, those that sit on them, ports and masters. */
export function withDependants(all: readonly Link[], index: number): number[] {
  const found = new Set([index]);
  for (const member of found) {
    for (const link of all.filter((each) => each.parentNamespaceId === undefined)) {
      const peer = link.kind === "veth" ? link.options?.peer?.index : undefined;
      if (link.parent === member || link.master === member || peer === member) found.add(link.index);
      if (link.index === member && link.master) found.add(link.master);
    }
  }
  return [...found];
}

type Fields = Record<string, unknown>;

const NESTED = ["options", "port", "ipv4", "ipv6"];

/** Each field that the change altered, and that nobody has altered since, gets its old value. */
function revertFields(before: Fields, after: Fields, now: Fields, isTop = true): Fields {
  const result = { ...now };
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (isTop && NESTED.includes(key) && before[key] && after[key] && now[key]) {
      result[key] = revertFields(before[key] as Fields, after[key] as Fields, now[key] as Fields, false);
    } else if (fingerprint(now[key]) === fingerprint(after[key]) || (key === "port" && now.master === after.master)) {
      result[key] = before[key];
    }
  }
  return result;
}

function revertLinks(before: readonly Link[], after: readonly Link[], now: readonly Link[]): Link[] {
  const [old, changed] = [before, after].map((links) => new Map(links.map((link) => [link.index, link]))) as [
    Map<number, Link>,
    Map<number, Link>,
  ];
  const kept = now.flatMap((link) => {
    const [was, became] = [old.get(link.index), changed.get(link.index)];
    if (!became) return link;
    return was ? revertFields(was as never, became as never, link as never) as unknown as Link : [];
  });
  return [...kept, ...before.filter(({ index }) => !changed.has(index) && !now.some((link) => link.index === index))];
}

function revertPart(
  name: PartName,
  before: readonly object[],
  after: readonly object[],
  now: readonly object[],
): object[] {
  const part = partOf(name);
  const byIdentity = (objects: readonly object[]) =>
    new Map(objects.map((object) => [identityOf(name, object), object]));
  const [old, changed, present] = [byIdentity(before), byIdentity(after), byIdentity(now)];
  const others = [...present].filter(([identity]) => !old.has(identity) && !changed.has(identity)).map(([, object]) =>
    object
  );
  const overtaken = new Set(
    part.isShared
      ? [...changed].filter(([identity]) => !old.has(identity) && !present.has(identity)).map(([, object]) =>
        part.slot(object)
      )
      : [],
  );
  // Where someone has since put an object of their own in a slot, theirs stays.
  const taken = new Set(others.map(part.slot).filter((slot) => !part.isShared || overtaken.has(slot)));
  const restored = [...old].filter(([identity, object]) =>
    present.has(identity) || (!changed.has(identity) && !taken.has(part.slot(object)))
  );
  return [...restored.map(([identity, object]) => present.get(identity) ?? object), ...others];
}

/** What there would be now, had the change from `before` to `after` not been made. */
export function withoutChange(
  scope: Scope,
  before: Configuration,
  after: Configuration,
  now: Configuration,
): Configuration {
  const target: Configuration = { links: revertLinks(before.links, after.links, now.links) };
  for (const name of scope.parts) {
    target[name] = revertPart(name, before[name] ?? [], after[name] ?? [], now[name] ?? []);
  }
  const indexes = linksInScope(scope, [...before.links, ...after.links]);
  if (indexes && target.routes) {
    // Routes out of the step's reach were changed by others, even if during the step.
    const { slot } = partOf("routes");
    const seen = [...before.routes ?? [], ...after.routes ?? []];
    const reached = new Set(seen.filter((route) => touches(route, indexes)).map(slot));
    target.routes = [
      ...target.routes.filter((route) => reached.has(slot(route))),
      ...(now.routes ?? []).filter((route) => !reached.has(slot(route))),
    ];
  }
  return target;
}
