// Declared configuration and its steps, as users see them.

import type { NewAddress } from "../../../families/route/address/fields.ts";
import type { LinkChange, NewLink } from "../../../families/route/link/types.ts";
import type { NewRoute, PlannedRoute } from "../../../families/route/route/types.ts";
import type { NewRule } from "../../../families/route/rule/types.ts";

/** What should exist. A list that is left out is empty. */
export interface Wanted {
  /** The protocol number that marks what is made. Sets with different owners leave each other alone. 201 if left out. */
  readonly owner?: number | undefined;
  /** One without a `kind` must exist already. */
  readonly links?: readonly NewLink[] | undefined;
  readonly addresses?: readonly NewAddress[] | undefined;
  readonly routes?: readonly NewRoute[] | undefined;
  readonly rules?: readonly NewRule[] | undefined;
}

/** An object that the kernel removes or resets along with a step, and that the plan does not make again. */
export interface PlanLoss {
  /** As in "route" or "filter". */
  type: string;
  /** With links by name. */
  object: object;
  /** An undo could not bring it back. */
  irreversible?: true;
}

/** One change, in the terms of the route module, with links by name. `before` is what it overwrites. */
export type PlanStep =
  & (
    | { type: "link"; action: "add"; object: NewLink }
    | { type: "link"; action: "set"; object: LinkChange & { name: string }; before: LinkChange }
    | { type: "link"; action: "delete"; object: { name: string } }
    | { type: "address"; action: "add" | "delete"; object: NewAddress }
    | { type: "address"; action: "replace"; object: NewAddress; before: NewAddress }
    | { type: "route"; action: "add" | "replace" | "delete"; object: PlannedRoute; before?: PlannedRoute }
    | { type: "rule"; action: "add" | "delete"; object: NewRule }
  )
  & { loses?: PlanLoss[] };
