// What the module knows about one kind of link, or of port.

import type { FieldMap, Values, Wire } from "../../../../model/legacy-map.ts";

export interface LinkKindDefinition {
  readonly fields: FieldMap<unknown>;
  /** The options that a new link must have. */
  readonly required?: readonly string[];
  /** The options that name another link. */
  readonly links?: readonly string[];
  /** Whether it must sit on another link, or is a tunnel that may be bound to one. */
  readonly parent?: "required" | "tunnel";
  /** If given, only these options go in the message that makes the link, and the others follow as a change. */
  readonly atCreation?: readonly string[];
  /** The kernel recomputes the MTU on a change of options that does not state it. */
  readonly resetsMtu?: boolean;
  /** Throws `Invalid` for options that contradict each other. It sees them as they would be afterwards. */
  check?(options: Values): void;
  /** The messages for a change, where one with just `changes` would not do. */
  plan?(changes: Values, current: Wire, given: Values): Wire[];
}
