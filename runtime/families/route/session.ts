// The route module within a session, for its resources.

import type { LinkReference } from "../../model/addresses.ts";
import { changeEach, type Part, singleWrites } from "../../model/resource.ts";
import type { Session } from "../../model/session.ts";
import type { Step } from "../../model/step.ts";
import { RouteContext } from "./context.ts";
import { type RouteHandle, routeHandleOn } from "./handle.ts";

type PartName = Exclude<keyof RouteHandle & string, "namespaces" | "watch" | "raw" | "close">;

const openContext = ({ connection }: Session) => new RouteContext(connection);
const openHandle = (session: Session) => routeHandleOn(contextOf(session));

export function contextOf(session: Session): RouteContext {
  return session.use(openContext);
}

export function netOf(session: Session): RouteHandle {
  return session.use(openHandle);
}

export function routePart(
  name: PartName,
  reads = ["list", "get"],
  writes = singleWrites(name, "add", "replace", "delete"),
): Part {
  return { name, path: name, methods: (session) => netOf(session)[name], reads, writes };
}

/** Calls the method that is named for the step's action, on each object. */
export function changeThrough(methods: object, { action, objects }: Step): Promise<unknown[]> {
  return changeEach(
    objects,
    (object) => (methods as Record<string, (object: never) => Promise<unknown>>)[action]!(object),
  );
}

/** Copies with an index in place of each link's name. */
export async function withLinkIndex<T extends { link?: LinkReference | undefined }>(
  session: Session,
  objects: readonly T[],
): Promise<(T & { link: number })[]> {
  const call = session.connection.call("finding a link", undefined);
  const indexes = new Map<unknown, number | undefined>();
  for (const { link } of objects) {
    if (!indexes.has(link)) indexes.set(link, await contextOf(session).linkIndex(call, link));
  }
  return objects.map((object) => ({ ...object, link: indexes.get(object.link)! }));
}
