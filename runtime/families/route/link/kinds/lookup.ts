// Finds the definition of a kind of link, or of port.

import { anyObject, Invalid, refuse, within } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import type { Values } from "../../../../model/field.ts";
import { BOND_PORT } from "./bond.ts";
import { BRIDGE_PORT } from "./bridge.ts";
import type { LinkKindDefinition } from "./definition.ts";
import * as registry from "./registry.ts";

export const LINK_KINDS: ReadonlyMap<string | undefined, LinkKindDefinition> = new Map(Object.entries(registry));

/** By the kind of the master. */
export const PORT_KINDS: ReadonlyMap<string | undefined, FieldTable<unknown, Values>> = new Map(
  Object.entries({ bridge: BRIDGE_PORT, bond: BOND_PORT }),
);

/** Checks the options of a link of this kind. A kind with no typed options takes none. */
export function parseOptions(kind: string | undefined, options: unknown = {}): Values {
  return within("options", (value) => {
    const fields = LINK_KINDS.get(kind)?.fields;
    if (fields) return fields.parse(value);
    if (Object.keys(anyObject(value)).length === 0) return {};
    throw new Invalid(`are not known for ${kind === undefined ? "a link without a kind" : `the kind ${kind}`}`);
  }, options);
}

export function parsePort(masterKind: string | undefined, port: unknown): Values {
  const fields = PORT_KINDS.get(masterKind) ?? refuse("port", "needs a master that is a bridge or a bond");
  return within("port", fields.parse, port);
}
