// What the parts of the tc module share.

import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import tc, { type TcAttrs, type Types } from "../../../specs/generated/tc.ts";
import { matcher } from "../../base/equality.ts";
import { Schema } from "../../codec/schema.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Values } from "../../model/field.ts";
import { Call } from "../../socket/call.ts";
import { Connection } from "../../socket/connection.ts";
import { kernelTransport } from "../../transport/kernel/transport.ts";
import { collect, FamilyClient } from "../common/family-client.ts";
import { existingLinkIndex, findLinkIndex } from "../common/link-lookup.ts";
import type { AnyTcKind, WriteContext } from "./kind-definition.ts";

const STAND_IN_LINK = 1;

export class TcContext {
  readonly connection: Connection;
  readonly client: FamilyClient<Types>;
  readonly #links: FamilyClient<LinkTypes>;

  constructor(connection: Connection) {
    this.connection = connection;
    this.client = new FamilyClient(connection.bindRaw(Schema.ofBundled(tc)));
    this.#links = new FamilyClient(connection.bindRaw(Schema.ofBundled(rtLink)));
  }

  /** Whether the kernel is behind a relay. */
  isRemote(call: Call): boolean {
    return this.connection.transport !== kernelTransport &&
      this.connection.host(call.deadline).undoKeeper !== undefined;
  }

  warn(call: Call, operation: string, attribute: string, warning: string): void {
    this.client.binding.onWarning?.({
      message: `${call.attempt}: ${warning}`,
      operation,
      kernelMessage: "",
      attribute,
    });
  }

  linkIndex(call: Call, link: LinkReference): Promise<number> {
    return findLinkIndex(this.#links, call, link);
  }

  existingLink(call: Call, link: LinkReference): Promise<number> {
    return existingLinkIndex(this.#links, call, link);
  }

  /** Gives the options of a request, from a kind's checked ones. The links that they name are found between two passes. */
  async write(
    call: Call,
    kind: AnyTcKind,
    values: Values,
    context: Omit<WriteContext, "linkIndex">,
  ): Promise<object | undefined> {
    const indexes = new Map<string, number>();
    const linkIndex = (link: LinkReference) =>
      typeof link === "number" ? link : indexes.get(link) ?? indexes.set(link, STAND_IN_LINK).get(link)!;
    const write = () => call.check(() => kind.write(values, { ...context, linkIndex }), "options");
    const written = write();
    if (indexes.size === 0) return written;
    for (const name of indexes.keys()) indexes.set(name, await this.linkIndex(call, name));
    return write();
  }

  dump(call: Call, operation: "getqdisc" | "gettclass" | "gettfilter", request: object): Promise<TcAttrs[]> {
    return collect(call, () => this.client.pages(call, operation, request)) as Promise<TcAttrs[]>;
  }

  /** The kernel lists the qdiscs of every link, whichever is asked for. */
  async qdiscMessages(call: Call, link: LinkReference | undefined): Promise<TcAttrs[]> {
    const ifindex = link === undefined ? undefined : await this.existingLink(call, link);
    const all = await this.connection.shared.once("qdiscs", () => this.dump(call, "getqdisc", {}));
    return all.filter(matcher({ ifindex }));
  }
}
