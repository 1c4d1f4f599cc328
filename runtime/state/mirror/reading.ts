// Objects from the mirror's rows.

import { matcher } from "../../base/equality.ts";
import { PolicyError } from "../../base/errors.ts";
import { check } from "../../base/input.ts";
import { describeLink } from "../../families/common/link-lookup.ts";
import { localRefusal } from "../../families/common/refusals.ts";
import { isPaired } from "../../families/route/link/kinds/veth.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { type Kind, KINDS, type Mirrored, type Reading } from "../types.ts";
import { FIELDS_OF, matchParser } from "./match.ts";
import { type Cell, COLUMNS, readRow, sqlText } from "./schema.ts";
import type { Store } from "./store.ts";

type Fields = Record<string, unknown> & { source: string };

const DEFAULT_PREFIXES = ["0.0.0.0/0", "::/0"];

class Reader {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  #linksCalled(name: string): Fields[] {
    return this.#store.rows("links", "name = ? or instr(details, ?) > 0", sqlText(name), JSON.stringify(name))
      .map((row) => readRow("links", row)).filter((link) =>
        link.name === name || (link.altNames as string[]).includes(name)
      );
  }

  /** A veth's peer is described from its own row, so that the two cannot disagree. */
  #withPeer(link: Fields): Fields {
    const { kind, options, parentNamespaceId, source } = link as unknown as Mirrored<"links"> & {
      options?: { peer?: { index: number } };
    };
    const row = isPaired(kind) && parentNamespaceId === undefined && options?.peer &&
      this.#store.row("links", source, String(options.peer.index));
    if (!row) return link;
    const { name, mac, mtu, up } = readRow("links", row);
    Object.assign(options.peer!, { name, mac, mtu, up });
    return link;
  }

  /** The test for a value that one field cannot be compared with, or undefined for any other. */
  #specialTest(kind: Kind, key: string, value: unknown): ((object: Fields) => boolean) | undefined {
    const pathsOf = (object: Fields) => [object, ...object.nexthops as Fields[] ?? []];
    const isLink = FIELDS_OF[kind].rows.get(key)?.refersTo === "link";
    if (isLink && typeof value === "string") {
      const links = this.#linksCalled(value);
      return (object) =>
        pathsOf(object).some((path) => links.some((link) => link.source === object.source && link.index === path[key]));
    }
    if (kind !== "routes") return undefined;
    if (isLink || key === "via") return (route) => pathsOf(route).some((path) => path[key] === value);
    return key === "to" && value === "default" ? (route) => DEFAULT_PREFIXES.includes(route.to as string) : undefined;
  }

  list(kind: Kind, match: object = {}): Fields[] {
    const conditions = ["1"];
    const parameters: Cell[] = [];
    const tests = Object.entries(check(`listing ${kind}`, match, matchParser(kind))).map(([key, value]) => {
      const special = this.#specialTest(kind, key, value);
      const column = key === "source" ? { name: key, type: "text" } : COLUMNS[kind].find(({ field }) => field === key);
      // SQLite narrows the rows first, so that fewer objects are built.
      if (!special && column && typeof value === (column.type === "text" ? "string" : "number")) {
        conditions.push(`${column.name} = ?`);
        parameters.push(typeof value === "string" ? sqlText(value) : value as number);
      }
      return special ?? matcher({ [key]: value });
    });
    const objects = this.#store.rows(kind, conditions.join(" and "), ...parameters).map((row) => readRow(kind, row));
    const found = objects.filter((object) => tests.every((test) => test(object)));
    return kind === "links" ? found.map((link) => this.#withPeer(link)) : found;
  }

  link(link: LinkReference, source: string | undefined): Fields {
    const found = typeof link === "number"
      ? this.list("links", { index: link, source })
      : this.#linksCalled(link).filter((each) => (source ?? each.source) === each.source);
    return this.#withPeer(onlyOne(`getting ${describeLink(link)}`, found, "ENODEV"));
  }
}

function onlyOne(attempt: string, found: readonly Fields[], code: "ENODEV" | "ENOENT"): Fields {
  if (found.length > 1) throw new PolicyError(`${attempt}: ${found.length} fit; give the source, or more fields`);
  if (found.length === 0) throw localRefusal(attempt, "get", code, "the mirror has none");
  return found[0]!;
}

export function readingOn(store: Store): Reading {
  const reader = new Reader(store);
  const collections = KINDS.map((kind) => [kind, {
    list: (match?: object) => reader.list(kind, match),
    get: (match: object | LinkReference, options?: { source?: string }) =>
      kind === "links" && typeof match !== "object" ? reader.link(match, options?.source) : onlyOne(
        `getting one of the ${kind}`,
        reader.list(kind, match as object),
        kind === "links" ? "ENODEV" : "ENOENT",
      ),
  }]);
  const related: Reading["related"] = (link) => {
    const { source, index } = link ?? {};
    if (typeof source !== "string" || typeof index !== "number") {
      throw new PolicyError("related takes a link of the mirror", "link");
    }
    const [addresses, routes, neighbours] = (["addresses", "routes", "neighbours"] as const).map((kind) =>
      reader.list(kind, { source, link: index })
    );
    return { addresses, routes, neighbours, ports: reader.list("links", { source, master: index }) } as never;
  };
  return { ...Object.fromEntries(collections), related, query: (sql, parameters) => store.query(sql, parameters) };
}
