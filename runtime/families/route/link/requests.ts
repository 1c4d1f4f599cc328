// The requests about links that one call makes.

import rtLink, { type LinkAttrs, type LinkAttrsRequest } from "../../../../specs/generated/rt-link.ts";
import type { Advice } from "../../../base/errno.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import type { Values } from "../../../model/field.ts";
import { Call } from "../../../socket/call.ts";
import { nameOfNamespace, type Namespace } from "../../../transport/transport.ts";
import { adviceFor, NO_VF_DATA, selectLink } from "../../common/link-lookup.ts";
import { RouteContext } from "../context.ts";
import { hasUnreadOptions, linkBuilders, readRareOptions } from "./fields.ts";
import type { Link } from "./types.ts";

export class LinkRequests {
  readonly context: RouteContext;
  readonly call: Call;

  constructor(context: RouteContext, call: Call) {
    this.context = context;
    this.call = call;
  }

  get(link: LinkReference): Promise<LinkAttrs> {
    return this.context.links.get(this.call, "getlink", selectLink(link), () => adviceFor(link));
  }

  /** As `get`, but gives the link's object, which `readRareOptions` may have to complete. */
  read(link: LinkReference): Promise<Link> {
    const client = this.context.building(rtLink, linkBuilders());
    return client.get(this.call, "getlink", selectLink(link), () => adviceFor(link)) as Promise<unknown> as Promise<
      Link
    >;
  }

  /** One attempt at a dump. */
  async *pages(request: LinkAttrsRequest): AsyncGenerator<Link[], void> {
    const client = this.context.building(rtLink, linkBuilders());
    for await (const page of client.pages(this.call, "getlink", { ...request, extMask: NO_VF_DATA })) {
      const links = page as unknown[] as Link[];
      for (const link of links.filter(hasUnreadOptions)) await readRareOptions(link);
      yield links;
    }
  }

  /** `field` is named in a refusal. */
  async send(
    field: string,
    operation: "newlink" | "newlinkprop" | "dellinkprop",
    request: LinkAttrsRequest,
    advice?: Advice,
  ): Promise<void> {
    const fullAdvice = { EOPNOTSUPP: "this link or this kernel does not allow it", ...advice };
    await this.context.links.do(this.call.about(`${this.call.attempt}, ${field}`), operation, request, {}, fullAdvice);
  }

  warn(attribute: string, warning: string): void {
    const message = `${this.call.attempt}: ${warning}`;
    this.context.links.binding.onWarning?.({ message, operation: "newlink", kernelMessage: "", attribute });
  }

  /** Replaces the options that name a link with its index. An index is looked up too: a bond takes a missing primary for none. */
  async withIndexes(fields: FieldTable<unknown, Values> | undefined, values: Values): Promise<Values> {
    return await fields?.withLinks(values, async (link) => (await this.get(link)).ifiIndex) ?? values;
  }

  /** `use` gets the attributes that put a link in the namespace, which hold only while it runs. */
  inNamespace<T>(netns: Namespace | undefined, use: (place: LinkAttrsRequest) => Promise<T>): Promise<T> {
    if (netns === undefined) return use({});
    const name = nameOfNamespace(netns);
    if (typeof name === "number") return use({ netNsPid: name });
    return this.context.connection.withNamespaceFile(netns, this.call.deadline, (netNsFd) => use({ netNsFd }));
  }
}
