// Brings a scope to a configuration. It goes in rounds, each from a fresh look, so that what one object needs of
// another, and what the kernel does as a side effect, need not be foreseen.

import { type RollbackError, UnansweredError } from "../../../base/errors.ts";
import { ignoreErrno } from "../../../families/common/refusals.ts";
import type { Link } from "../../../families/route/index.ts";
import { type Configuration, listLinks, listPart, type Scope } from "./config.ts";
import type { Handles } from "./handles.ts";
import { linkChange, linkToAdd } from "./links.ts";
import { identityOf, PART_NAMES, type PartName, partOf } from "./parts.ts";

export type Remaining = RollbackError["remaining"][number];

const MOST_ROUNDS = 16;
/** An IPv6 address cannot be a route's source until it has passed duplicate detection. */
const MOST_WAITS = 40;
const WAIT_MS = 100;

function withoutKeys({ privateKey: _private, presharedKey: _preshared, ...object }: Record<string, unknown>): object {
  return object;
}

class Convergence {
  failures: Remaining[] = [];
  hasActed = false;
  readonly #handles: Handles;
  readonly #scope: Scope;
  readonly #target: Configuration;
  /** Slots that have been written. The kernel may have normalised the value, so that it will never compare equal. */
  readonly #written = new Set<string>();

  constructor(handles: Handles, scope: Scope, target: Configuration) {
    this.#handles = handles;
    this.#scope = scope;
    this.#target = target;
  }

  async #try(
    action: Remaining["action"],
    kind: string,
    object: object,
    work: () => Promise<unknown>,
  ): Promise<boolean> {
    try {
      await work();
      return this.hasActed = true;
    } catch (error) {
      if (error instanceof UnansweredError && (error.code === "LOST" || error.code === "CLOSED")) throw error;
      this.failures.push({ action, kind, object: withoutKeys(object as never), error });
      return false;
    }
  }

  /** Each is looked at just before it is changed, as changing one changes others. */
  async #links(): Promise<Link[]> {
    const { links } = this.#handles.net;
    const wanted = new Map(this.#target.links.map((link) => [link.index, link]));
    for (const link of await listLinks(this.#handles, this.#scope)) {
      // Hardware cannot be deleted.
      if (link.kind === undefined || wanted.get(link.index)?.kind === link.kind) continue;
      await this.#try("delete", "links", link, () => ignoreErrno("ENODEV", links.delete(link.index)));
    }
    const look = (link: Link) => ignoreErrno("ENODEV", links.get(link.index));
    for (const link of wanted.values()) {
      if (await look(link)) continue;
      this.#written.delete(`links ${link.index}`);
      await this.#try("add", "links", link, () => links.add(linkToAdd(link) as never));
    }
    // Ports first: a master follows its ports' address and MTU unless it is given its own.
    const isMaster = (link: Link) =>
      Number(
        this.#target.links.some(({ master }) => master === link.index) || link.kind === "bridge" ||
          link.kind === "bond",
      );
    for (const link of [...wanted.values()].sort((one, other) => isMaster(one) - isMaster(other))) {
      const present = await look(link);
      const change = present && linkChange(link, present);
      const mark = `links ${link.index} ${Object.keys(change ?? {})}`;
      if (!change || this.#written.has(mark)) continue;
      if (await this.#try("set", "links", link, () => links.set(link.index, change))) this.#written.add(mark);
    }
    return await listLinks(this.#handles, this.#scope);
  }

  /** What is behind something that it should come before. What is missing is first added last, and moved in a later round. */
  #outOfOrder(name: PartName, wanted: ReadonlyMap<string, object>, present: ReadonlyMap<string, object>): string[] {
    const part = partOf(name);
    const groupOf = part.group ?? (part.isShared ? part.slot : undefined);
    if (!groupOf) return [];
    const grouped = (one: ReadonlyMap<string, object>, other: ReadonlyMap<string, object>) =>
      Map.groupBy([...one.keys()].filter((identity) => other.has(identity)), (identity) => groupOf(one.get(identity)!));
    const there = grouped(present, wanted);
    return [...grouped(wanted, present)].flatMap(([group, members]) => {
      const have = group === undefined ? [] : there.get(group)!;
      // The longest start of the wanted order that is there already stays.
      const kept = have.reduce((count, identity) => count + Number(identity === members[count]), 0);
      const mark = kept < have.length && `order ${have.join()}`;
      if (!mark || this.#written.has(mark)) return [];
      this.#written.add(mark);
      return members.slice(kept);
    });
  }

  async #part(name: PartName, links: readonly Link[]): Promise<void> {
    const [part, handles] = [partOf(name), this.#handles];
    const byIdentity = (objects: readonly object[]) =>
      new Map(objects.map((object) => [identityOf(name, object), object]));
    const wanted = byIdentity(this.#target[name] ?? []);
    const present = byIdentity(await listPart(handles, name, this.#scope, links));
    const mark = (object: object) => `${name} ${part.slot(object)}`;
    const crowds = Map.groupBy([...wanted.values(), ...present.values()], part.slot);
    const lacking = new Map(
      [...wanted].filter(([identity]) => !present.has(identity)).map((entry) => [part.slot(entry[1]), entry]),
    );
    for (const [identity, object] of [...present].filter(([identity]) => !wanted.has(identity))) {
      const [wantedIdentity, replacement] =
        crowds.get(part.slot(object))!.length === 2 && lacking.get(part.slot(object)) || [];
      if (!replacement) continue;
      // A replace may keep some of the old, so it is tried once. A later round then deletes and adds.
      const isWritten = !part.isShared && this.#written.has(mark(object));
      const mayReplace = !isWritten && !this.#written.has(`replaced ${mark(object)}`);
      this.#written.add(`replaced ${mark(object)}`);
      if (
        !isWritten &&
        !(mayReplace && await part.replace?.(handles, replacement).then(() => this.hasActed = true, () => false))
      ) continue;
      present.delete(identity);
      present.set(wantedIdentity!, replacement);
    }
    const leaving = new Set([
      ...[...present.keys()].filter((identity) => !wanted.has(identity)),
      ...this.#outOfOrder(name, wanted, present),
    ]);
    // Last first: secondary addresses before their primary, and leaves before their parents.
    for (const [identity, object] of [...present].reverse().filter(([identity]) => leaving.has(identity))) {
      const remove = () =>
        ignoreErrno("ENOENT", ignoreErrno("ESRCH", ignoreErrno("EADDRNOTAVAIL", part.delete(handles, object))));
      if (await this.#try("delete", name, object, remove)) present.delete(identity);
    }
    for (const [, object] of [...wanted].filter(([identity]) => !present.has(identity))) {
      if (await this.#try("add", name, object, () => part.add(handles, object))) this.#written.add(mark(object));
    }
  }

  async round(): Promise<void> {
    this.failures = [];
    this.hasActed = false;
    const links = this.#scope.hasLinks ? await this.#links() : [];
    for (const name of PART_NAMES.filter((each) => this.#scope.parts.includes(each))) await this.#part(name, links);
  }
}

/** Gives what could not be done. */
export async function converge(handles: Handles, scope: Scope, target: Configuration): Promise<Remaining[]> {
  const convergence = new Convergence(handles, scope, target);
  const isDetecting = async () =>
    convergence.failures.some(({ kind }) => kind === "routes") &&
    (await handles.net.addresses.list({ family: "ipv6" }).toArray()).some(({ tentative, dadFailed }) =>
      tentative && !dadFailed
    );
  for (let rounds = 0, waits = 0; rounds < MOST_ROUNDS;) {
    await convergence.round();
    if (convergence.hasActed) rounds++;
    else if (waits++ < MOST_WAITS && await isDetecting()) await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
    else break;
  }
  return convergence.failures;
}
