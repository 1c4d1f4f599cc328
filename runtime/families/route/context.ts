// What the parts of the route module share: one connection, on which each family is bound when it is first used.

import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import { Schema } from "../../codec/schema.ts";
import type { Connection } from "../../socket/connection.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { findLinkIndex } from "../common/link-lookup.ts";
import { Speaker } from "../common/family-client.ts";
import { briefLinkBuilders } from "./link/fields.ts";

export class RouteContext {
  readonly connection: Connection;
  readonly #speakers = new Map<Spec<FamilyTypes>, Speaker<FamilyTypes>>();
  #briefLinks: Speaker<LinkTypes> | undefined;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  speaker<Types extends FamilyTypes>(spec: Spec<Types>): Speaker<Types> {
    let speaker = this.#speakers.get(spec);
    if (!speaker) this.#speakers.set(spec, speaker = new Speaker(this.connection.bindRaw(Schema.of(spec))));
    return speaker as unknown as Speaker<Types>;
  }

  get links(): Speaker<LinkTypes> {
    return this.speaker(rtLink);
  }

  /** Its replies hold only what a `Link` shows. */
  get briefLinks(): Speaker<LinkTypes> {
    return this.#briefLinks ??= new Speaker({ ...this.links.binding, builders: briefLinkBuilders() });
  }

  /** The index of a link that is given; undefined for none. */
  linkIndex(attempt: string, link: LinkReference, options?: CallOptions): Promise<number>;
  linkIndex(attempt: string, link: LinkReference | undefined, options?: CallOptions): Promise<number | undefined>;
  linkIndex(attempt: string, link: LinkReference | undefined, options?: CallOptions): Promise<number | undefined> {
    return link === undefined ? Promise.resolve(undefined) : findLinkIndex(this.briefLinks, attempt, link, options);
  }
}
