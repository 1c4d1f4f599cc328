// Objects from the mirror's rows.

import { fingerprint } from "../../base/equality.ts";
import { PolicyError } from "../../base/errors.ts";
import { check, Invalid, type Parse } from "../../base/input.ts";
import { suggest } from "../../base/wording.ts";
import { describeLink } from "../../families/common/link-lookup.ts";
import { localRefusal } from "../../families/common/refusals.ts";
import { TABLES } from "../../families/route/names.ts";
import { addressWithLength, formatPrefix, ip, type LinkReference, mac } from "../../model/addresses.ts";
import { type Kind, KINDS, type Mirrored, type Reading } from "../types.ts";
import { type Cell, COLUMNS, readRow } from "./schema.ts";
import type { Store } from "./store.ts";

type Fields = Record<string, unknown> & { source: string };

const LINK_FIELDS = ["link", "master", "parent"];
const prefix: Parse<string> = (value) => formatPrefix(addressWithLength(value));
const address: Parse<string> = (value) => ip(value).address;
const SPELLINGS: Readonly<Record<string, Parse<unknown>>> = {
  to: prefix,
  from: prefix,
  via: address,
  mac,
  table: TABLES.parse,
};

function spelled(kind: Kind, field: string, value: unknown): unknown[] {
  if (field === "to" && value === "default") return ["0.0.0.0/0", "::/0"];
  const parse = field === "address" ? (kind === "addresses" ? prefix : address) : SPELLINGS[field];
  return [parse ? check(`listing ${kind}`, value, parse, field) : value];
}

class Reader {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  #linksCalled(name: string): Fields[] {
    return this.#store.rows("links", "name = ? or instr(details, ?) > 0", name.toWellFormed(), JSON.stringify(name))
      .map((row) => readRow("links", row)).filter((link) =>
        link.name === name || (link.altNames as string[]).includes(name)
      );
  }

  /** A veth's peer is described from its own row, so that the two cannot disagree. */
  #withPeer(link: Fields): Fields {
    const { kind, options, parentNamespaceId, source } = link as unknown as Mirrored<"links"> & {
      options?: { peer?: { index: number } };
    };
    const row = kind === "veth" && parentNamespaceId === undefined && options?.peer &&
      this.#store.row("links", source, String(options.peer.index));
    if (!row) return link;
    const { name, mac, mtu, up } = readRow("links", row);
    Object.assign(options.peer!, { name, mac, mtu, up });
    return link;
  }

  list(kind: Kind, match: object = {}): Fields[] {
    check(`listing ${kind}`, match, (value) => {
      if (typeof value !== "object" || value === null) throw new Invalid("must be an object of fields");
    });
    const conditions = ["1"];
    const parameters: Cell[] = [];
    const tests: ((object: Fields) => boolean)[] = [];
    for (const [field, value] of Object.entries(match).filter((entry) => entry[1] !== undefined)) {
      const column = field === "source"
        ? { name: field, type: "text" }
        : COLUMNS[kind].find((each) => each.field === field);
      if (!column) refuseNearMiss(kind, field);
      if (LINK_FIELDS.includes(field) || (field === "via" && kind === "routes")) {
        const wanted = field === "via" ? spelled(kind, field, value)[0] : value;
        const named = field !== "via" && typeof value === "string" ? this.#linksCalled(value) : undefined;
        const isIt = (source: string, own: unknown) =>
          named ? named.some((link) => link.source === source && link.index === own) : own === wanted;
        tests.push((object) =>
          [object, ...object.nexthops as Fields[] ?? []].some((path) => isIt(object.source, path[field]))
        );
        continue;
      }
      const choices = spelled(kind, field, value);
      const texts = choices.map((choice) => fingerprint(choice));
      tests.push((object) =>
        choices.includes(object[field]) || (typeof value === "object" && texts.includes(fingerprint(object[field])))
      );
      if (column && choices.length === 1 && typeof choices[0] === (column.type === "text" ? "string" : "number")) {
        conditions.push(`${column.name} = ?`);
        parameters.push(typeof choices[0] === "string" ? choices[0].toWellFormed() : choices[0] as number);
      }
    }
    const objects = this.#store.rows(kind, conditions.join(" and "), ...parameters).map((row) => readRow(kind, row));
    return objects.filter((object) => tests.every((test) => test(object))).map((object) =>
      kind === "links" ? this.#withPeer(object) : object
    );
  }

  link(link: LinkReference, source: string | undefined): Fields {
    const found = typeof link === "number"
      ? this.list("links", { index: link, source })
      : this.#linksCalled(link).filter((each) => (source ?? each.source) === each.source);
    return this.#withPeer(onlyOne(`getting ${describeLink(link)}`, found, "ENODEV"));
  }
}

/** Objects have more fields than columns, so only a name that is nearly a column's is known to be wrong. */
function refuseNearMiss(kind: Kind, field: string): void {
  const hint = field.length > 3 ? suggest(field, ["source", ...COLUMNS[kind].map((column) => column.field)]) : "";
  if (
    hint.includes("did you mean") &&
    !["nexthops", "label", "fwmask", "port", "stats", "goto", "home", "self"].includes(field)
  ) {
    throw new PolicyError(`listing ${kind}: ${field} is not a known key${hint}`, field);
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
