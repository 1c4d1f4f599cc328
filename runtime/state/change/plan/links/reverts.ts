// Remembers what each declared setting of a link was before, and with `revert` declares that again once it has left.

import { Invalid } from "../../../../base/input.ts";
import { quote } from "../../../../base/wording.ts";
import { LINK_FIELDS } from "../../../../families/route/link/fields.ts";
import { LINK_KINDS, parseOptions, parsePort } from "../../../../families/route/link/kinds/lookup.ts";
import { usualSettings } from "../../../../families/route/link/kinds/usual.ts";
import { valueAt, type Values } from "../../../../model/field.ts";
import type { Session } from "../../../../model/session.ts";
import type { Declared, LinkFields } from "../input.ts";
import { findLink, type Network } from "../network.ts";
import type { OwnerRecord } from "../ownership/record.ts";
import { agrees, FIXED, NESTED } from "./steps.ts";

const KIND = "link settings";

interface Context {
  readonly session: Session;
  readonly record: OwnerRecord;
  readonly next: OwnerRecord;
  readonly warnings: string[];
}

function settingPaths(link: LinkFields, kind: string | undefined): string[] {
  const isFixed = (path: string) =>
    path === "name" || path === "options.peer" || FIXED.includes(path) ||
    LINK_FIELDS.rows.get(path)?.role === "fixed" ||
    (path.startsWith("options.") &&
      LINK_KINDS.get(kind)?.fields.rows.get(path.slice("options.".length))?.role === "fixed");
  return Object.keys(link).flatMap((key) =>
    NESTED.includes(key) ? Object.keys(link[key] as Values).map((inner) => `${key}.${inner}`) : key
  ).filter((path) => !isFixed(path));
}

function remember({ links }: Declared, network: Network, { record, next }: Context): void {
  for (const link of links) {
    const found = findLink(network, link.name);
    for (const path of settingPaths(link, found?.kind ?? link.kind)) {
      const key = `${found?.name ?? link.name} ${path}`;
      const isNewPort = path.startsWith("port.") && link.master !== undefined && link.master !== found?.master;
      if (!record.of(KIND).has(key)) {
        record.of(KIND).set(key, found && !isNewPort ? { earlier: valueAt(found, path) ?? null } : {});
      }
      next.of(KIND).set(key, { earlier: record.of(KIND).get(key)!.earlier, value: valueAt(link, path) });
    }
  }
}

/** Not every field can be given the null that stands for its absence. */
function canBeSet(found: LinkFields, path: string, value: unknown, network: Network): boolean {
  const [key, inner] = path.split(".") as [string, string?];
  const change = inner ? { [inner]: value } : value;
  try {
    if (key === "options") parseOptions(found.kind, change);
    else if (key === "port") parsePort(findLink(network, found.master ?? "")?.kind, change);
    else LINK_FIELDS.parse({ [key]: change });
    return value !== undefined &&
      (key !== "master" || value === null || findLink(network, value as string) !== undefined);
  } catch (error) {
    if (error instanceof Invalid) return false;
    throw error;
  }
}

export async function withReverts(declared: Declared, network: Network, context: Context): Promise<Declared> {
  const { session, record, next, warnings } = context;
  remember(declared, network, context);
  if (!declared.revert) return declared;
  const links = new Map(declared.links.map((link) => [findLink(network, link.name)?.name ?? link.name, link]));
  const leaving = [...record.of(KIND)].filter(([key]) => !next.of(KIND).has(key));
  // A port's settings go with its master, so that comes first.
  leaving.sort(([one], [other]) => +other.endsWith(" master") - +one.endsWith(" master"));
  for (const [place, { earlier, value }] of leaving) {
    const [name, path] = place.split(" ") as [string, string];
    const [key, inner] = path.split(".") as [string, string?];
    const [found, link = { name }] = [findLink(network, name), links.get(name)];
    const goes = found?.group === declared.group && !links.has(name);
    const changesMaster = key === "port" && link.master !== undefined && link.master !== found?.master;
    // A value that another program has set since stays.
    if (!found || goes || changesMaster || !agrees(value, valueAt(found, path), inner, found.kind)) continue;
    const target = earlier !== undefined ? earlier : valueAt(await usualSettings(session, found), path);
    if (target !== undefined && agrees(target, valueAt(found, path), inner, found.kind)) continue;
    if (canBeSet(found, path, target, network)) {
      links.set(name, { ...link, [key]: inner ? { ...link[key] as Values, [inner]: target } : target });
    } else warnings.push(`the link ${quote(name)} keeps its ${path}, as there is no earlier value to give back`);
  }
  return { ...declared, links: [...links.values()] };
}
