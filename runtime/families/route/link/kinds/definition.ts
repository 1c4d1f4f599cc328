// What the module knows about one kind of link, or of port.

import type { LinkAttrsRequest } from "../../../../../specs/generated/rt-link.ts";
import type { FieldTable } from "../../../../model/field-table.ts";
import type { Values, Wire } from "../../../../model/field.ts";

/** What the options of every kind, and the settings of every port, may have beyond their own fields. */
export interface Untyped {
  /** The kernel's attributes that have no field here, under their names in the spec. `add` and `set` send them back. */
  raw?: Record<string, unknown>;
}

export interface LinkKindDefinition<Options = unknown> {
  /** Never set: it gives the public types their options. */
  readonly options?: Options;
  /** @internal Its reader is also given the link's message, of which it may use `link` and `linkinfo`. */
  readonly fields: FieldTable<Options, Values>;
  /** @internal The options that a new link must have. */
  readonly required?: readonly string[];
  /** @internal Whether it must sit on another link, is a tunnel that may be bound to one, or cannot have one. */
  readonly parent: "required" | "tunnel" | "none";
  /** @internal */
  readonly hasNoMac?: boolean;
  /** @internal The options that the kernel changes only while the link is down or has no ports. */
  readonly idleOnly?: readonly string[];
  /** @internal Why the kernel may call a new link busy. */
  readonly clash?: string;
  /** @internal The kernel recomputes the MTU on a change of options that does not state it. */
  readonly resetsMtu?: boolean;
  /** @internal Options that are newer than the first release, so that its recordings of `add` lack them. */
  readonly unrecorded?: readonly string[];
  /** @internal The request that makes a pair, where it is not a veth's. */
  joinPeer?(own: LinkAttrsRequest, peer: LinkAttrsRequest): LinkAttrsRequest;
  /** @internal Those of a link's options that the kernel may reset on a change of any other, and cannot be told again. */
  resetByChange?(options: Values): string[];
  /** @internal What a link with these options may have that the kernel does not list, so that it cannot be made again. */
  unlisted?(options: Values): string | undefined;
  /** @internal Whether an option must follow as a change, because the message that makes the link cannot have it. */
  isSetAfterwards?(key: string): boolean;
  /** @internal Throws `Invalid` for options that contradict each other. `options` are as they would be after a change. */
  check?(options: Values, given?: Values): void;
  /** @internal The messages for a change, where one with just `changes` would not do. */
  plan?(changes: Values, current: Wire, given: Values): Wire[];
}
