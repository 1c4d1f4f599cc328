// Links, as the state layer knows them.

import { quote } from "../../../../base/wording.ts";
import { changeEach, type Resource, singleWrites } from "../../../../model/resource.ts";
import type { Session } from "../../../../model/session.ts";
import type { Change, Loss } from "../../../../model/step.ts";
import { changeThrough, netOf, routePart } from "../../session.ts";
import { routesLost } from "../../sysctl/side-effects.ts";
import { LINK_FIELDS } from "../fields.ts";
import { addRareKinds } from "../kinds/lookup.ts";
import * as rareKinds from "../kinds/rare/registry.ts";
import type { Link, LinkChange } from "../types.ts";
import { findLinkNow } from "./converge.ts";
import { foreseeLinks, type LinkNote } from "./foresee.ts";
import { childrenElsewhere, locateSent } from "./other-namespaces.ts";
import { expectedPaths, revertLinks } from "./revert.ts";
import { linkWithIndexes } from "./settings.ts";

// Plans, snapshots and the mirror read a kind's fields where they cannot wait for it to be loaded.
addRareKinds(rareKinds);

const MOST_CARRIER_WAITS = 30;
const CARRIER_WAIT_MS = 50;

/** The kernel acts on a change of carrier up to a second late. Asking about the link makes a recent kernel do it now. */
async function awaitCarrier(session: Session, indexes: readonly number[]): Promise<void> {
  const isLate = (link: Link | undefined) => link !== undefined && link.up && !link.carrier && link.operState === "up";
  for (const index of indexes) {
    for (let tries = 0; tries < MOST_CARRIER_WAITS && isLate(await findLinkNow(session, index)); tries++) {
      await new Promise((resolve) => setTimeout(resolve, CARRIER_WAIT_MS));
    }
  }
}

const settle: Resource<Link>["settle"] = async (session, { reaches: [reach], note, losses = [] }, outcome) => {
  const { expected, watched, sent } = note as LinkNote;
  await awaitCarrier(session, watched);
  const changes: Change<Link>[] = [];
  for (const before of reach!.before) {
    const after = await findLinkNow(session, before.index);
    if (after ? expectedPaths(before, after, note as LinkNote).length > 0 : !expected[before.index]) {
      changes.push({ before, after });
    }
  }
  for (const [at, { name, kind }] of reach!.asked!.entries()) {
    const after = outcome?.results[at] as Link | undefined ?? await findLinkNow(session, name);
    if (after?.kind === kind) changes.push({ after });
  }
  // A link in another namespace stays if its parent's deletion was refused.
  const elsewhere = losses.filter(({ kind, isCheckedByUndo }) => kind === "links" && !isCheckedByUndo);
  const parents = new Map(reach!.before.map((link) => [link.index, link]));
  const alive = elsewhere.length > 0 ? await childrenElsewhere(session, parents) : [];
  const isAlive = (loss: Loss) =>
    alive.some(({ object, reason }) =>
      reason === loss.reason && (object as Link).index === (loss.object as Link).index
    );
  const moved = changes.find(({ before, after }) => !after && before!.index === sent?.index)?.before;
  const located = sent && (moved || !sent.index) && { sent: await locateSent(session, sent, moved) };
  return {
    changes,
    note: { ...note as LinkNote, ...located },
    losses: [...elsewhere.filter((loss) => !isAlive(loss)), ...await routesLost(session, losses)],
  };
};

export const LINKS: Resource<Link> = {
  name: "links",
  type: "link",
  fields: LINK_FIELDS,
  part: routePart("links", ["list", "get", "waitFor"], {
    ...singleWrites("links", "add", "delete"),
    deleteMany: (objects: unknown[]) => [{ kind: "links", action: "delete", objects }],
    set: (link: unknown, change: unknown) => [{ kind: "links", action: "set", objects: [link], change }],
  }),
  mirror: {
    columns: "index# name kind up? carrier? operState mtu# mac master# parent#",
    rowKey: ({ index }) => String(index),
  },
  describe: ({ name }) => `the link ${quote(name)}`,
  key: ({ index }) => String(index),
  withLinks: linkWithIndexes,
  list: (session) => netOf(session).links.list().toArray(),
  look: (session) => LINKS.list(session),
  foresee: foreseeLinks,
  settle,
  revert: revertLinks,
  change(session, step) {
    const { links } = netOf(session);
    if (step.action === "delete" && step.objects.length > 1) {
      return links.deleteMany(step.objects as Link[]).then(() => []);
    }
    if (step.action !== "set") return changeThrough(links, step);
    return changeEach(step.objects, (link) => links.set(link, step.change as LinkChange));
  },
};
