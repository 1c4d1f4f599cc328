// A filter's actions, to the kernel and back.

import type { ActAttrs, PoliceAttrs } from "../../../../specs/generated/tc.ts";
import { anyObject, Invalid, listOf, oneOf, type Parse, refuse, within } from "../../../base/input.ts";
import type { Values, Wire } from "../../../model/field.ts";
import { type Doubt, doubtsAbout } from "../../../model/kept.ts";
import { lackedBy, pathsIn } from "../../../model/rest.ts";
import type { WriteContext } from "../kind-definition.ts";
import { readStats } from "../stats.ts";
import { parseOther, writeOther } from "./kinds/other.ts";
import { ACTION_KINDS, ACTIONS_BY_KERNEL_NAME } from "./kinds/registry.ts";
import { isDecoded, isShared, portableAction } from "./portable.ts";
import type { Action } from "./types.ts";

const MOST_ACTIONS = 32;

const action: Parse<Values> = (value) => {
  const given = anyObject(value).kind ?? refuse("kind", "is required");
  const kind = within("kind", oneOf([...ACTION_KINDS.keys() as Iterable<string>, "other"]), given);
  return (ACTION_KINDS.get(kind)?.fields.parse ?? parseOther)(value);
};

export const parseActions: Parse<Values[]> = (value) => {
  const actions = listOf(action)(value);
  // The kernel would drop the rest in silence.
  if (actions.length > MOST_ACTIONS) throw new Invalid(`must have at most ${MOST_ACTIONS} entries`);
  return actions;
};

/** An action's `raw` has the attributes beside its options, and under `options` those that no row has. */
export function writeAction(values: Values, context: WriteContext): Wire {
  const { options: raw, ...beside } = (values.raw ?? {}) as Wire;
  if (raw !== undefined && !isDecoded(raw)) refuse("raw.options", "must be an object");
  const kind = ACTION_KINDS.get(values.kind);
  const options = kind ? kind.write({ ...values, raw }, context) : writeOther(values.name, raw!);
  return portableAction({ ...beside, kind: kind?.name ?? values.name, options, cookie: values.cookie });
}

export function readAction(wire: ActAttrs): Action {
  const { kind: name = "", cookie, options, ...beside } = portableAction(wire as Wire);
  const typed = options ? ACTIONS_BY_KERNEL_NAME.get(name)?.read(options as Wire) : undefined;
  const { raw: untyped, ...values } = typed ?? { kind: "other", name, raw: options };
  const raw = untyped ? { ...beside, options: untyped } : beside;
  return {
    ...values,
    ...cookie ? { cookie } : {},
    ...Object.keys(raw).length > 0 && { raw },
    ...isShared(wire.options) && { shared: true },
    stats: readStats({ stats2: wire.stats }),
  } as Action;
}

/** The older way to police has an attribute of its own, and its counters in the filter's message. */
export function readOldPolice(options: PoliceAttrs, counters: { bytes?: bigint; packets?: number } = {}): Action {
  return readAction({ kind: "police", options, stats: { basic: counters, queue: counters } } as ActAttrs);
}

/** An untyped action may come back typed, so it is looked for under `wire`, which has the filter's options as they came. */
export function doubtsAboutActions(actions: readonly Values[] = []): Doubt[] {
  return actions.flatMap((values, at) => {
    const [kind, path] = [ACTION_KINDS.get(values.kind), `options.actions.${at}`];
    const dropped = (found: unknown) =>
      pathsIn(lackedBy(portableAction(values.raw as Wire), found as Wire) ?? {}).map((part) => `${path}.raw.${part}`);
    return kind ? doubtsAbout(kind.fields, values, path) : { path: `wire.act.${at}`, dropped };
  });
}
