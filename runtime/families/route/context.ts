// What the parts of the route module share: one connection, on which each family is bound when it is first used.

import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import { Schema } from "../../codec/schema.ts";
import type { Connection } from "../../socket/connection.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { findLinkIndex } from "../common/legacy-lookup.ts";
import { FamilyClient } from "../common/legacy-client.ts";
import { briefLinkBuilders } from "./link/fields.ts";

export class RouteContext {
  readonly connection: Connection;
  readonly #clients = new Map<Spec<FamilyTypes>, FamilyClient<FamilyTypes>>();
  #briefLinks: FamilyClient<LinkTypes> | undefined;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  client<Types extends FamilyTypes>(spec: Spec<Types>): FamilyClient<Types> {
    let client = this.#clients.get(spec);
    if (!client) this.#clients.set(spec, client = new FamilyClient(this.connection.bindRaw(Schema.of(spec))));
    return client as unknown as FamilyClient<Types>;
  }

  get links(): FamilyClient<LinkTypes> {
    return this.client(rtLink);
  }

  /** Its replies hold only what a `Link` shows. */
  get briefLinks(): FamilyClient<LinkTypes> {
    return this.#briefLinks ??= new FamilyClient({ ...this.links.binding, builders: briefLinkBuilders() });
  }

  /** The index of a link that is given; undefined for none. */
  linkIndex(attempt: string, link: LinkReference, options?: CallOptions): Promise<number>;
  linkIndex(attempt: string, link: LinkReference | undefined, options?: CallOptions): Promise<number | undefined>;
  linkIndex(attempt: string, link: LinkReference | undefined, options?: CallOptions): Promise<number | undefined> {
    return link === undefined ? Promise.resolve(undefined) : findLinkIndex(this.briefLinks, attempt, link, options);
  }
}
