// What a step on a link reaches in other namespaces.

import rtNsid from "../../../../../specs/generated/rt-nsid.ts";
import { quote } from "../../../../base/wording.ts";
import { Session } from "../../../../model/session.ts";
import type { Loss } from "../../../../model/step.ts";
import { nameOfNamespace, type Namespace, OWN_DESCRIPTORS } from "../../../../transport/transport.ts";
import { ignoreErrno, unlessUnable } from "../../../common/refusals.ts";
import { contextOf, netOf } from "../../session.ts";
import type { Link } from "../types.ts";

/** A link that a step puts in another namespace, by its name there. */
export interface SentLink {
  readonly netns: Namespace;
  readonly name: string;
  /** Its index here, if it is moved. */
  readonly index?: number;
  /** Its index there, once the step is settled. A pod soon renames its link. */
  readonly indexThere?: number | undefined;
}

/** As seen on the transport's host. */
const OWN_NAMESPACE = "/proc/thread-self/ns/net";

export function ownNamespace({ options }: Session): Namespace {
  return options.netns ?? OWN_NAMESPACE;
}

/** The id by which `there` knows the namespace of `session`, or -1. */
async function idOfOwnNamespace(session: Session, there: Session): Promise<number | undefined> {
  const call = there.connection.call("finding a namespace's id", undefined);
  const ask = (fd: number) => contextOf(there).client(rtNsid).get(call, "getnsid", { fd });
  return (await there.connection.withNamespaceFile(ownNamespace(session), call.deadline, ask)).nsid;
}

async function childrenIn(session: Session, netns: string, parents: ReadonlyMap<number, unknown>): Promise<Link[]> {
  await using there = await Session.open({ ...session.options, netns });
  const alike = (await netOf(there).links.list().toArray())
    .filter(({ parent, parentNamespaceId }) => parentNamespaceId !== undefined && parents.has(parent!));
  // A parent's index may count in a third namespace.
  const id = alike.length > 0 ? await unlessUnable(idOfOwnNamespace(session, there)) : undefined;
  return alike.filter(({ parentNamespaceId }) => id === undefined || parentNamespaceId === id);
}

/** The kernel deletes a link's children in other namespaces too. Only the named ones can be searched. */
export async function childrenElsewhere(
  session: Session,
  parents: ReadonlyMap<number, Pick<Link, "name">>,
): Promise<Loss[]> {
  const losses: Loss[] = [];
  for (const { name: netns } of await unlessUnable(netOf(session).namespaces.list().toArray()) ?? []) {
    for (const object of await unlessUnable(childrenIn(session, netns, parents)) ?? []) {
      const reason = `sits on ${quote(parents.get(object.parent!)!.name)} from the namespace ${quote(netns)}`;
      losses.push({ kind: "links", object, reason });
    }
  }
  return losses;
}

/** A descriptor may be closed before the undo, and means nothing to a watchdog, so its namespace is held open. */
export function lastingName(session: Session, { connection }: Session, netns: Namespace): Namespace {
  const isDescriptor = String(nameOfNamespace(netns)).startsWith(OWN_DESCRIPTORS);
  const pin = isDescriptor ? connection.host(connection.deadline("holding a namespace")).pin?.() : undefined;
  if (pin) void session.own(Promise.resolve({ close: () => Promise.resolve(pin.close()) }));
  return pin?.netns ?? netns;
}

/** `moved` is the link as it was here. With no `indexThere`, a renamed one is known by its kind and its address. */
export async function findSent(there: Session, sent: SentLink, moved?: Link): Promise<Link | undefined> {
  const { links } = netOf(there);
  const found = await ignoreErrno("ENODEV", links.get(sent.indexThere ?? sent.name));
  if (found || sent.indexThere !== undefined || !moved?.mac) return found;
  const alike = (await links.list().toArray()).filter(({ kind, mac }) => kind === moved.kind && mac === moved.mac);
  return alike.length === 1 ? alike[0] : undefined;
}

/** Adds `indexThere`, if the link has arrived. */
export async function locateSent(session: Session, sent: SentLink, moved?: Link): Promise<SentLink> {
  const locate = async () => {
    await using there = await Session.open({ ...session.options, netns: sent.netns });
    return (await findSent(there, sent, moved))?.index;
  };
  return { ...sent, indexThere: await unlessUnable(locate()) };
}
