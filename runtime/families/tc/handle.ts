// The handle that `openTc` gives.

import type { Types } from "../../../specs/generated/tc.ts";
import type { Connection } from "../../socket/connection.ts";
import type { Family } from "../../socket/family.ts";
import { TcContext } from "./context.ts";
import { filtersOn } from "./filter/filters.ts";
import type { Filters } from "./filter/types.ts";
import { nodesOn } from "./qdisc/nodes.ts";
import type { Classes, Qdiscs } from "./qdisc/types.ts";
import { type Watch, watchOn } from "./watch.ts";

/** The traffic control of one namespace. Its calls may overlap freely. */
export interface TcHandle extends AsyncDisposable {
  readonly qdiscs: Qdiscs;
  readonly classes: Classes;
  readonly filters: Filters;
  /** Changes as they happen, of the given types or of all. It is listening when this resolves. */
  readonly watch: Watch;
  /** The family in the terms of its spec. */
  readonly raw: Family<Types>;
  close(): Promise<void>;
}

export function tcHandleOn(connection: Connection): TcHandle {
  const context = new TcContext(connection);
  const close = () => connection.close();
  return {
    qdiscs: nodesOn(context, "qdisc"),
    classes: nodesOn(context, "class"),
    filters: filtersOn(context),
    watch: watchOn(context),
    raw: context.client.raw,
    close,
    [Symbol.asyncDispose]: close,
  };
}
