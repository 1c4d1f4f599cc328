// Views of the database on which every access first asks a manager.

import { PolicyError } from "../../base/errors.ts";
import { escapeControls } from "../../base/wording.ts";
import { planningOn } from "../change/plan/plan.ts";
import type { Runner } from "../change/transaction.ts";
import { keepingOn } from "../keep/keep.ts";
import { SOURCES_OF } from "../mirror/mirror.ts";
import { reportingOn } from "../mirror/report.ts";
import type { Guarding, State } from "../state.ts";
import { deepCopy } from "./copies.ts";
import { Gate, type Manager, type Tag } from "./gate.ts";
import { guardedReading, guardedWatch, listed, visibleSources } from "./reading.ts";
import { guardedTransacting, guardedWorkspaces, withSource } from "./transacting.ts";

const TAGS: readonly string[] = ["obj:list", "obj:read", "obj:modify"] satisfies Tag[];

/** Allows the tags that are `true` in the table, which it reads anew at each access. */
export function tagManager(tags: Readonly<Partial<Record<Tag, boolean>>>): Manager {
  if (typeof tags !== "object" || tags === null) throw new PolicyError("tags must be an object");
  for (const [tag, value] of Object.entries(tags)) {
    if (!TAGS.includes(tag)) {
      throw new PolicyError(`${escapeControls(tag)} is not a tag; give { TAG: true } for ${TAGS.join(", ")}`, tag);
    }
    if (value !== undefined && typeof value !== "boolean") throw new PolicyError(`${tag} must be true or false`, tag);
  }
  return { check: (_object, tag) => tags[tag] === true };
}

function guardedSources({ sources }: State, gate: Gate): State["sources"] {
  return {
    list: () => listed(gate, "sources", "list", undefined, () => visibleSources(gate, "list", sources.list())),
    async add({ transport, ...given }, options) {
      const source = deepCopy(given);
      const fields = { ...source, hasTransport: transport !== undefined };
      gate.demand({ kind: "sources", operation: "add", source: source.name, fields }, "obj:modify");
      await sources.add({ ...source, transport }, options);
    },
    async delete(name, options) {
      if (typeof name !== "string") throw new PolicyError("a source's name must be a string", "name");
      gate.demand({ kind: "sources", operation: "delete", source: name, fields: { name } }, "obj:modify");
      await sources.delete(name, options);
    },
  };
}

function viewOf(state: State, run: Runner, gate: Gate): State {
  const reading = guardedReading(state, gate);
  const transacting = guardedTransacting(state, gate);
  const close = async () => {
    gate.demand({ kind: "state", operation: "close" }, "obj:modify");
    await state.close();
  };
  return {
    ...reading,
    ...transacting,
    ...reportingOn(reading),
    ...planningOn(guardedWorkspaces(state, run, gate)),
    async keep(wanted, given) {
      const options = withSource(state, given);
      gate.demand({ kind: "state", operation: "keep", source: options.source }, "obj:modify");
      const keeping = keepingOn(SOURCES_OF.get(state)!, run, (own) => guardedWorkspaces(state, own, gate));
      return await keeping.keep(wanted, options);
    },
    sources: guardedSources(state, gate),
    async settled(given) {
      const options = deepCopy(given);
      gate.demand({ kind: "state", operation: "settled", source: options?.source }, "obj:list");
      await state.settled(options);
    },
    async waitFor(condition, options) {
      const demand = () => gate.demand({ kind: "state", operation: "waitFor" }, "obj:list");
      demand();
      return await state.waitFor(() => {
        demand();
        return condition();
      }, options);
    },
    watch: (types, options) => guardedWatch(state, gate, types, options) as never,
    guard: (manager, options) => viewOf(state, run, new Gate(manager, options, gate)),
    close,
    [Symbol.asyncDispose]: close,
  };
}

/** `state` is not used until `guard` is called. */
export function guardOn(state: State, run: Runner): Guarding {
  return { guard: (manager, options) => viewOf(state, run, new Gate(manager, options)) };
}
