// What the parts of the tc module share.

import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import tc, { type Types } from "../../../specs/generated/tc.ts";
import { Schema } from "../../codec/schema.ts";
import type { Connection } from "../../socket/connection.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { Deadline } from "../../base/deadline.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { check } from "../../base/input.ts";
import { describeLink, findLinkIndex, selectLink } from "../common/legacy-lookup.ts";
import { FamilyClient } from "../common/legacy-client.ts";
import { INGRESS, makeHandle } from "./ids.ts";
import type { TcKindDefinition, WriteContext } from "./kind-definition.ts";

const SIDES = [makeHandle(0xffff, 0xfff2), makeHandle(0xffff, 0xfff3)];
const STAND_IN_LINK = 1;

export class TcContext {
  readonly connection: Connection;
  readonly client: FamilyClient<Types>;
  readonly links: FamilyClient<LinkTypes>;

  constructor(connection: Connection) {
    this.connection = connection;
    this.client = new FamilyClient(connection.bindRaw(Schema.of(tc)));
    this.links = new FamilyClient(connection.bindRaw(Schema.of(rtLink)));
  }

  linkIndex(attempt: string, link: LinkReference, options?: CallOptions): Promise<number> {
    return findLinkIndex(this.links, attempt, link, options);
  }

  /** Also checks an index, as the kernel's dumps take a missing link for an empty one. */
  async existingLink(attempt: string, link: LinkReference, options?: CallOptions): Promise<number> {
    const advice = { ENODEV: `${describeLink(link)} does not exist` };
    return (await this.links.do(attempt, "getlink", { ...selectLink(link), extMask: "skip-stats" }, options, advice))
      .ifiIndex;
  }

  /** Checks a kind's options, and gives those of the request. Links that they name are found between two passes. */
  async write(
    attempt: string,
    kind: TcKindDefinition<unknown>,
    options: unknown,
    context: Omit<WriteContext, "linkIndex">,
    call?: CallOptions,
  ): Promise<object | undefined> {
    const indexes = new Map<string, number>();
    const linkIndex = (link: LinkReference) =>
      typeof link === "number" ? link : indexes.get(link) ?? indexes.set(link, STAND_IN_LINK).get(link)!;
    const write = () =>
      check(attempt, options ?? {}, (value) => kind.write(value, { ...context, linkIndex }), "options");
    const written = write();
    if (indexes.size === 0) return written;
    for (const name of indexes.keys()) indexes.set(name, await this.linkIndex(attempt, name, call));
    return write();
  }

  /** The kernel lists the qdiscs of every link, whichever is asked for. */
  async qdiscMessages(attempt: string, link: LinkReference | undefined, deadline: Deadline) {
    const ifindex = link === undefined ? undefined : await this.existingLink(attempt, link, deadline.remaining());
    const pages = await Array.fromAsync(this.client.pages(attempt, "getqdisc", {}, deadline));
    return pages.flat().filter((message) => ifindex === undefined || message.ifindex === ifindex);
  }

  /** Each qdisc and class that may hold filters. */
  async *parentsOf(
    attempt: string,
    link: LinkReference | undefined,
    deadline: Deadline,
  ): AsyncGenerator<{ link: number; parent: number }, void> {
    const qdiscs = (await this.qdiscMessages(attempt, link, deadline)).filter(({ handle }) => handle !== 0);
    for (const [ifindex, own] of Map.groupBy(qdiscs, (qdisc) => qdisc.ifindex)) {
      const parents = new Set(own.flatMap(({ kind, handle }) => kind === "clsact" ? SIDES : handle));
      if (own.some(({ parent }) => parent !== INGRESS)) {
        for await (const page of this.client.pages(attempt, "gettclass", { ifindex }, deadline)) {
          // In other kinds, a class only shows its qdisc's filters again.
          for (const { kind, handle } of page) if (kind === "htb" || kind === "hfsc") parents.add(handle);
        }
      }
      for (const parent of parents) yield { link: ifindex, parent };
    }
  }
}
