// A view's tables, SQL and changes.

import { derive } from "../../socket/event-queue.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { queryOver } from "../mirror/store.ts";
import {
  type Kind,
  KIND_OF_TYPE,
  KINDS,
  type Mirror,
  type Reading,
  type SourceStatus,
  type StateEvent,
} from "../types.ts";
import { deepCopy } from "./copies.ts";
import type { AccessKind, Gate } from "./gate.ts";

type Sourced = { source: string };
interface Table {
  list(match?: Partial<Sourced>): Sourced[];
  get(...args: unknown[]): Sourced;
}

export function tableOf(state: Reading, kind: Kind): Table {
  return state[kind] as unknown as Table;
}

function visible<T extends Sourced>(gate: Gate, kind: AccessKind, operation: string, objects: T[]): T[] {
  const sources = new Set(objects.map(({ source }) => source));
  const listable = new Set([...sources].filter((source) => gate.allows({ kind, operation, source }, "obj:list")));
  return objects.filter((fields) =>
    listable.has(fields.source) && gate.allows({ kind, operation, source: fields.source, fields }, "obj:read")
  );
}

export function visibleSources(gate: Gate, operation: string, statuses: SourceStatus[]): SourceStatus[] {
  return statuses.filter((fields) =>
    gate.allows({ kind: "sources", operation, source: fields.name }, "obj:list") &&
    gate.allows({ kind: "sources", operation, source: fields.name, fields }, "obj:read")
  );
}

/** Asks the manager before and after `list`, as a token that expires midway would silently shorten the list. */
export function listed<T>(
  gate: Gate,
  kind: AccessKind,
  operation: string,
  source: string | undefined,
  list: () => T,
): T {
  gate.demand({ kind, operation, source }, "obj:list");
  const result = list();
  gate.demand({ kind, operation, source }, "obj:list");
  return result;
}

function guardedTable(state: Reading, gate: Gate, kind: Kind): Table {
  return {
    list(given) {
      const match = deepCopy(given);
      const list = () => visible(gate, kind, "list", tableOf(state, kind).list(match));
      return listed(gate, kind, "list", match?.source, list);
    },
    get(...given) {
      const args = deepCopy(given) as (Partial<Sourced> | undefined)[];
      gate.demand({ kind, operation: "get", source: args[0]?.source ?? args[1]?.source }, "obj:read");
      const fields = tableOf(state, kind).get(...args);
      gate.demand({ kind, operation: "get", source: fields.source, fields }, "obj:read");
      return fields;
    },
  };
}

export function guardedReading(state: Mirror, gate: Gate): Reading {
  const tables = Object.fromEntries(KINDS.map((kind) => [kind, guardedTable(state, gate, kind)]));
  return {
    ...tables as unknown as Pick<Reading, Kind>,
    related({ source, index }) {
      const operation = "related";
      return listed(gate, "links", operation, source, () => {
        const [fields] = state.links.list({ source, index });
        gate.demand({ kind: "links", operation, source, fields }, "obj:read");
        const { addresses, routes, neighbours, ports } = state.related({ source, index });
        return {
          addresses: visible(gate, "addresses", operation, addresses),
          routes: visible(gate, "routes", operation, routes),
          neighbours: visible(gate, "neighbours", operation, neighbours),
          ports: visible(gate, "links", operation, ports),
        };
      });
    },
    query: (sql, parameters) =>
      listed(gate, "state", "query", undefined, () => {
        gate.demand({ kind: "state", operation: "query" }, "obj:read");
        const objectsOf = (kind: Kind) => visible(gate, kind, "query", tableOf(state, kind).list());
        return queryOver(visibleSources(gate, "query", state.sources.list()), objectsOf, sql, parameters);
      }),
  };
}

function isVisible(gate: Gate, change: StateEvent): boolean {
  if (change.type === "overrun") return true;
  if (change.type === "source") return visibleSources(gate, "watch", [change.object]).length > 0;
  const kind = KIND_OF_TYPE.get(change.type);
  return kind !== undefined && visible<Sourced>(gate, kind, "watch", [change.object]).length > 0;
}

export async function guardedWatch(
  state: Mirror,
  gate: Gate,
  ...given: Parameters<Mirror["watch"]>
): Promise<Subscription<StateEvent>> {
  const demand = () => {
    gate.demand({ kind: "state", operation: "watch" }, "obj:list");
    gate.demand({ kind: "state", operation: "watch" }, "obj:read");
  };
  demand();
  return derive(await state.watch(...deepCopy(given)), (change) => {
    demand();
    return isVisible(gate, change) ? deepCopy(change) : undefined;
  });
}
