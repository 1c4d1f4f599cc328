// What the Wi-Fi and SAR kinds of the state layer share.

import { BatchError } from "../../../base/errors.ts";
import type { Session } from "../../../model/session.ts";
import type { Act, Remaining, Step } from "../../../model/step.ts";
import { openWithLinks } from "../../common/with-links.ts";
import type { WifiContext } from "../context.ts";

/** Most routers' sets say nothing of Wi-Fi, and its spec is large. */
async function openContext({ options }: Session): Promise<WifiContext> {
  return await openWithLinks((await import("../../../../specs/generated/nl80211.ts")).default, options);
}

const opening = (session: Session) => session.own(openContext(session));

export function contextOf(session: Session): Promise<WifiContext> {
  return session.use(opening);
}

/** Takes a step of an undo, and gives it back if it is refused. */
export async function tryStep(act: Act, step: Step, object: object): Promise<Remaining[]> {
  try {
    await act(step);
    return [];
  } catch (error) {
    if (!(error instanceof BatchError)) throw error;
    return [{ action: step.action as "set", kind: step.kind, object, error: error.failures[0]!.error }];
  }
}
