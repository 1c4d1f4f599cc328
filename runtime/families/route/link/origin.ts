// Where a link was listed. Its `parentNamespaceId` leads to another namespace from anywhere else.

import { NlwasmError, UnansweredError } from "../../../base/errors.ts";
import type { Call } from "../../../socket/call.ts";
import type { RouteContext } from "../context.ts";

interface Tied {
  readonly parentNamespaceId?: number | undefined;
  readonly listedIn?: string | undefined;
}

const identities = new WeakMap<RouteContext, string | undefined>();

/** The `listedIn` of the handle's links. A handle on a descriptor, a recording and an older relay cannot tell it. */
export async function identifyNamespace(context: RouteContext, { deadline }: Call): Promise<string | undefined> {
  if (identities.has(context)) return identities.get(context);
  try {
    identities.set(context, await deadline.race(Promise.resolve(context.connection.host(deadline).identify?.())));
  } catch (error) {
    if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
  }
  return identities.get(context);
}

/** Why a link cannot be made in the namespace `here`, if its id would tie it to the wrong one. */
export function misplacement({ parentNamespaceId, listedIn }: Tied, here: string | undefined): string | undefined {
  if (parentNamespaceId === undefined || !listedIn || !here || listedIn === here) return undefined;
  return `was listed in another namespace, or before a restart, so the id ${parentNamespaceId} may lead elsewhere here`;
}
