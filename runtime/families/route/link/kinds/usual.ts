// What a link has when it is made with no settings.

import type { Values } from "../../../../model/field.ts";
import type { Session } from "../../../../model/session.ts";

const OF_EVERY_LINK = { up: false, master: null, alias: null, altNames: [], promiscuous: false, allMulticast: false };

/** In the shape of a listed link, with null for what is absent. It leaves out what is not known. */
export function usualSettings(_session: Session, _link: Readonly<Values>): Promise<Values> {
  return Promise.resolve(OF_EVERY_LINK);
}
