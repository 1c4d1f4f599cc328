// The words of `ip link`.

import { quote } from "../../../../base/wording.ts";
import { ignoreErrno } from "../../../../families/common/refusals.ts";
import { IPV4_FIELDS, IPV6_FIELDS } from "../../../../families/route/link/ip-settings.ts";
import {
  addRareKinds,
  LINK_KINDS,
  misspeltKind,
  PLAIN_KINDS,
  PORT_KINDS,
} from "../../../../families/route/link/kinds/lookup.ts";
import * as rareKinds from "../../../../families/route/link/kinds/rare/registry.ts";
import { LINKS } from "../../../../families/route/link/resource/resource.ts";
import { linkName } from "../../../../model/addresses.ts";
import type { Values } from "../../../../model/field.ts";
import type { Transaction } from "../../../../state/index.ts";
import { namespaceOf, UsageError } from "../../../command.ts";
import type { Methods, Verb, WritableKind } from "../kind.ts";
import type { Idiom, Scope, WordReader } from "../words/reader.ts";
import { keyNamed, objectAt, type Rows } from "../words/vocabulary.ts";
import { accepts } from "../words/value.ts";

addRareKinds(rareKinds);

const { rows: LINK_ROWS } = LINKS.fields;
const PEER_KEYS = ["index", "name", "mac", "mtu", "up", "netns"];
const SHARED_IDIOMS: Readonly<Record<string, Idiom>> = {
  down: (reader, link) => reader.set(link, "up", false),
  netns: (reader, link) => reader.set(link, "netns", namespaceOf({ netns: reader.take() })),
};

const setting = (key: string): Idiom => (reader, target) => reader.set(target, key, reader.take());

function nested(reader: WordReader, path: string, rows: Rows): Scope {
  return { rows, path, hasKernelNames: true, target: () => objectAt(reader.values, path) };
}

const readPeer: Idiom = (reader, options) => {
  const peer = objectAt(options, "peer");
  const rows = new Map([...LINK_ROWS].filter(([key]) => PEER_KEYS.includes(key)));
  const scope: Scope = { rows, idioms: SHARED_IDIOMS, target: () => peer };
  if (reader.next !== undefined && reader.next !== "down" && !keyNamed(scope, reader.next)) peer.name = reader.take();
  reader.enter(scope);
};

/** `dev` after a tunnel's type is the link that it is bound to. */
function idiomsOfKind(rows: Rows, parent: string): Record<string, Idiom> {
  const bothWays = (name: string): Idiom => (reader, options) => {
    const value = reader.takeValue(`input${name}`, rows.get(`input${name}`)!);
    for (const way of ["input", "output"]) reader.set(options, way + name, value);
  };
  return {
    ...parent === "tunnel" && { dev: (reader) => setting("parent")(reader, reader.values) },
    ...rows.has("peer") && { peer: readPeer },
    ...rows.has("inputKey") && { key: bothWays("Key") },
    ...rows.has("inputChecksum") && { csum: bothWays("Checksum"), seq: bothWays("Sequence") },
  };
}

const readKind: Idiom = (reader, link) => {
  const ports = [...PORT_KINDS.keys()].map((kind) => `${kind}_slave`);
  const kind = reader.take([...LINK_KINDS.keys(), ...PLAIN_KINDS.keys(), ...ports] as string[]);
  if (ports.includes(kind)) return reader.enter(nested(reader, "port", PORT_KINDS.get(kind.split("_")[0])!.rows));
  const meant = misspeltKind(kind);
  if (meant) reader.refuse(`has no value ${quote(kind)}; did you mean ${quote(meant)}?`);
  reader.set(link, "kind", kind);
  const { fields, parent } = LINK_KINDS.get(kind) ?? {};
  if (fields) reader.enter({ ...nested(reader, "options", fields.rows), idioms: idiomsOfKind(fields.rows, parent!) });
};

function hintAtKind(word: string): string | undefined {
  const tables = [
    ...[...LINK_KINDS].map(([kind, { fields }]) => [kind, fields] as const),
    ...[...PORT_KINDS].map(([kind, fields]) => [`${kind}_slave`, fields] as const),
  ];
  const kinds = tables.filter(([, { rows }]) => keyNamed({ rows, hasKernelNames: true }, word));
  return kinds[0] && `; it can follow ${kinds.slice(0, 3).map(([kind]) => `\`type ${kind}\``).join(" or ")}`;
}

/** In `set`, the first name is the link's present one, and a second is its new one. */
function prepare(reader: WordReader, verb: Verb, present: Values | undefined): void {
  const own = reader.scopes.pop()!;
  const name: Idiom = (_, link) =>
    setting(verb === "set" && link.name !== undefined ? "newName" : "name")(reader, link);
  const ipv6 = nested(reader, "ipv6", IPV6_FIELDS.rows);
  const addrgenmode: Idiom = () => setting("addressGeneration")(reader, ipv6.target());
  const nomaster: Idiom = (_, link) => reader.set(link, "master", null);
  reader.scopes.push(
    {
      ...own,
      readers: { kind: readKind, name },
      idioms: { ...SHARED_IDIOMS, dev: setting("name"), addrgenmode, nomaster },
    },
    { ...nested(reader, "ipv4", IPV4_FIELDS.rows), needsPath: true },
    { ...ipv6, needsPath: true },
  );
  const tables = {
    options: LINK_KINDS.get(present?.kind as string)?.fields,
    port: PORT_KINDS.get((present?.port as Values | undefined)?.kind as string),
  };
  for (const [path, fields] of Object.entries(tables)) {
    if (fields) reader.scopes.push(nested(reader, path, fields.rows));
  }
  reader.hint = (word) => reader.values.kind ? undefined : hintAtKind(word);
}

function methods({ links }: Transaction): Methods {
  const referenceTo = ({ name, index }: Values) => {
    if ((name ?? index) === undefined) throw new UsageError("say which link is meant, by its name");
    return (name ?? index) as string | number;
  };
  const change = ({ name, index, newName, ...changes }: Values) =>
    links.set(referenceTo({ name, index }), (newName ? { ...changes, name: newName } : changes) as never);
  return {
    list: (filter) => links.list(filter) as never,
    add: (link) => links.add(link as never),
    change,
    async replace(link) {
      return await (await ignoreErrno("ENODEV", links.get(referenceTo(link)))
        ? change(link)
        : links.add(link as never));
    },
    async delete({ name, index, kind, ...others }) {
      const [reference, [other]] = [referenceTo({ name, index }), Object.keys(others)];
      if (other) throw new UsageError(`\`link delete\` takes no ${other}; \`link flush\` deletes the links that match`);
      if (kind && (await links.get(reference)).kind !== kind) throw new UsageError(`the link is no ${kind}`);
      return await links.delete(reference);
    },
    deleteMany: (all) => links.deleteMany(all.map(({ index }) => index as number)),
  };
}

export const LINK: WritableKind = {
  resource: LINKS as never,
  examples: {
    add: "br0 up type bridge stp on",
    set: "v0 mtu 1400 up",
    replace: "br0 type bridge",
    delete: "br0",
    flush: "type veth",
  },
  operand: "name",
  prepare,
  async present([first, second], { links }) {
    const name = first === "dev" || first === "name" ? second : first;
    return accepts(linkName, name) ? await ignoreErrno("ENODEV", links.get(name!)) as Values | undefined : undefined;
  },
  finish(link, verb) {
    if (verb !== "add") return;
    // These are the defaults of `ip`, where the kernel has others.
    if (link.kind === "ipip") objectAt(link, "options").payload ??= "any";
    if (link.kind === "vxlan" && objectAt(link, "options").external) objectAt(link, "options").learning ??= false;
  },
  methods,
  filters: ["kind", "master"],
  // A card, or the loopback link, cannot be deleted.
  spares: ({ kind }) => kind === undefined,
};
