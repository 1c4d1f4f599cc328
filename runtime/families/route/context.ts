// What the parts of the route module share: one connection, on which each family is bound when it is first used.

import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import type { Builders } from "../../codec/builders.ts";
import { Schema } from "../../codec/schema.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { Call } from "../../socket/call.ts";
import { Connection } from "../../socket/connection.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import { FamilyClient } from "../common/family-client.ts";
import { findLinkIndex } from "../common/link-lookup.ts";
import { briefLinkBuilders } from "./link/fields.ts";

export class RouteContext {
  readonly connection: Connection;
  readonly #clients = new Map<Spec<FamilyTypes> | Builders, FamilyClient<FamilyTypes>>();

  constructor(connection: Connection) {
    this.connection = connection;
  }

  client<Types extends FamilyTypes>(spec: Spec<Types>): FamilyClient<Types> {
    let client = this.#clients.get(spec);
    if (!client) this.#clients.set(spec, client = new FamilyClient(this.connection.bindRaw(Schema.ofBundled(spec))));
    return client as unknown as FamilyClient<Types>;
  }

  /** A client whose replies are what `builders` make of them. */
  building<Types extends FamilyTypes>(spec: Spec<Types>, builders: Builders): FamilyClient<Types> {
    let client = this.#clients.get(builders);
    if (!client) this.#clients.set(builders, client = new FamilyClient({ ...this.client(spec).binding, builders }));
    return client as unknown as FamilyClient<Types>;
  }

  /** A client whose replies hold only what a `Link` shows. */
  get links(): FamilyClient<LinkTypes> {
    return this.building(rtLink, briefLinkBuilders());
  }

  warn(operation: string, message: string): void {
    this.links.binding.onWarning?.({ message, operation, kernelMessage: "", attribute: undefined });
  }

  /** An index, or no link at all, is passed through unchecked. */
  linkIndex<Reference extends LinkReference | null | undefined>(
    call: Call,
    link: Reference,
  ): Promise<Exclude<Reference, LinkReference> | number> {
    return findLinkIndex(this.links, call, link);
  }
}
