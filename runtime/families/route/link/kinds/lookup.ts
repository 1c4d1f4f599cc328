// Finds the definition of a kind of link, or of port.

import { anyObject, Invalid, refuse, within } from "../../../../base/input.ts";
import { nearMiss, quote } from "../../../../base/wording.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import type { Values } from "../../../../model/field.ts";
import { BOND_PORT } from "./bond.ts";
import { BRIDGE_PORT } from "./bridge.ts";
import type { LinkKindDefinition } from "./definition.ts";
import * as registry from "./registry.ts";

const kinds = new Map<string | undefined, LinkKindDefinition>(Object.entries(registry));
let hasRareKinds = false;

/** It has the rare kinds only after `loadKinds` or `addRareKinds`. */
export const LINK_KINDS: ReadonlyMap<string | undefined, LinkKindDefinition> = kinds;

/** What is known of the kinds that have no options. */
export const PLAIN_KINDS: ReadonlyMap<string | undefined, Partial<LinkKindDefinition>> = new Map([
  ["dummy", { parent: "none" }],
  ["ifb", { parent: "none" }],
  ["wireguard", { parent: "none", hasNoMac: true }],
]);

export function addRareKinds(rare: Readonly<Record<string, LinkKindDefinition>>): void {
  for (const [name, kind] of Object.entries(rare)) kinds.set(name, kind);
  hasRareKinds = true;
}

/** An IP tunnel keeps the index of the link that it is bound to, and works again when that index is back. */
export function outlivesParent(kind: string | undefined): boolean {
  return kind !== "vxlan" && kinds.get(kind)?.parent === "tunnel";
}

export function isRare(kind: string): boolean {
  return kinds.has(kind) && !(kind in registry);
}

export function mayBeUnloaded(kind: string | undefined): boolean {
  return !hasRareKinds && kind !== undefined && !kinds.has(kind) && !PLAIN_KINDS.has(kind);
}

export async function loadKinds(): Promise<void> {
  if (!hasRareKinds) addRareKinds(await import("./rare/registry.ts"));
}

/** By the kind of the master. */
export const PORT_KINDS: ReadonlyMap<string | undefined, FieldTable<unknown, Values>> = new Map(
  Object.entries({ bridge: BRIDGE_PORT, bond: BOND_PORT }),
);

/** The kind that an unknown one is a slip of the keyboard for. */
export function misspeltKind(kind: string): string | undefined {
  const known = [...kinds.keys(), ...PLAIN_KINDS.keys()] as string[];
  return known.includes(kind) ? undefined : nearMiss(kind, known);
}

/** Checks the options of a link of this kind. A kind with no typed options takes none. */
export function parseOptions(kind: string | undefined, options: unknown = {}): Values {
  return within("options", (value) => {
    const fields = LINK_KINDS.get(kind)?.fields;
    if (fields) return fields.parse(value);
    if (Object.keys(anyObject(value)).length === 0) return {};
    if (kind === undefined) throw new Invalid("are not known for a link without a kind");
    const meant = misspeltKind(kind);
    throw new Invalid(`are not known for the kind ${kind}${meant ? `; did you mean ${quote(meant)}?` : ""}`);
  }, options);
}

export function parsePort(masterKind: string | undefined, port: unknown): Values {
  const fields = PORT_KINDS.get(masterKind) ?? refuse("port", "needs a master that is a bridge or a bond");
  return within("port", fields.parse, port);
}
