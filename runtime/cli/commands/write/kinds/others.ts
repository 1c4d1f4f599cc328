// The words for sysctls, WireGuard's devices and peers, the firewall's tables and elements, and flows.

import { listOf, string, u16, u32, unchecked } from "../../../../base/input.ts";
import { FLOWS } from "../../../../families/conntrack/resource.ts";
import { tableFamily } from "../../../../families/firewall/table/input.ts";
import { FIREWALL } from "../../../../families/firewall/undo/resource.ts";
import { SYSCTLS } from "../../../../families/route/sysctl/resource.ts";
import { DEVICES, PEERS } from "../../../../families/wireguard/resources.ts";
import { NlwasmError } from "../../../../base/errors.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import type { Field, Values } from "../../../../model/field.ts";
import { UsageError } from "../../../command.ts";
import type { Methods, WritableKind } from "../kind.ts";
import type { WordReader } from "../words/reader.ts";
import { objectAt } from "../words/vocabulary.ts";

const tableOf = (rows: Record<string, Field>) => new FieldTable<unknown, Values>(() => rows);

/** For a kind whose first words have no names. */
function takeInOrder(reader: WordReader, ...keys: string[]): void {
  for (const key of keys) if (reader.next !== undefined) reader.values[key] = reader.take();
}

export const SYSCTL: WritableKind = {
  resource: SYSCTLS as never,
  examples: { set: "net.ipv4.ip_forward=1" },
  prepare(reader) {
    if (reader.next === undefined) return;
    const [name, ...value] = reader.take().split("=");
    Object.assign(reader.values, { name, value: value.length > 0 ? value.join("=") : reader.next && reader.take() });
    if (!reader.values.value) throw new UsageError("give a sysctl and its value, as NAME=VALUE");
  },
  methods: ({ sysctl }) => ({ change: ({ name, value }: Values) => sysctl.set({ [name as string]: value as string }) }),
};

export const DEVICE: WritableKind = {
  resource: DEVICES as never,
  examples: { set: "wg0 listen-port 51820" },
  operand: "link",
  methods: ({ wireguard }) => ({ change: ({ link, ...own }: Values) => wireguard.set(link as string, own) }),
};

export const PEER: WritableKind = {
  resource: PEERS as never,
  examples: {
    add: "PUBLIC_KEY dev wg0 allowed-ips 10.9.0.2/32,10.2.0.0/16",
    set: "PUBLIC_KEY dev wg0 endpoint 192.0.2.9:51820",
    replace: "PUBLIC_KEY dev wg0 allowed-ips 10.9.0.2/32",
    delete: "PUBLIC_KEY dev wg0",
    flush: "dev wg0",
  },
  operand: "publicKey",
  idioms: { dev: (reader, peer) => reader.set(peer, "link", reader.take()) },
  methods({ wireguard }): Methods {
    const peersOn = async (link: unknown) => {
      if (link === undefined) throw new UsageError("say which device is meant, as in `dev wg0`");
      return (await wireguard.get(link as string)).peers.map((peer) => ({ ...peer, link }));
    };
    const write = async ({ link, ...peer }: Values, mustExist?: boolean) => {
      const exists = (await peersOn(link)).some(({ publicKey }) => publicKey === peer.publicKey);
      if (exists && mustExist === false) throw new NlwasmError("EEXIST", "the device has that peer already");
      if (!exists && mustExist) throw new NlwasmError("ENOENT", "the device has no such peer");
      return await wireguard.set(link as string, { peers: [peer as never] });
    };
    const removal = ({ publicKey }: Values) => ({ publicKey: publicKey as string, remove: true });
    return {
      list: ({ link }) => ({ toArray: () => peersOn(link) }),
      add: (peer) => write(peer, false),
      change: (peer) => write(peer, true),
      replace: (peer) => write({ allowedIps: [], persistentKeepaliveS: null, ...peer }),
      delete: (peer) => write({ link: peer.link, ...removal(peer) }, true),
      deleteMany: (peers) => wireguard.set(peers[0]!.link as string, { peers: peers.map(removal) }),
    };
  },
};

export const FIREWALL_TABLE: WritableKind = {
  resource: {
    ...FIREWALL,
    type: "table",
    fields: tableOf({ family: { parse: tableFamily }, name: { parse: string } }),
  },
  examples: { delete: "inet router" },
  prepare: (reader) => takeInOrder(reader, "family", "name"),
  methods: ({ firewall }) => ({ delete: (table: Values) => firewall.tables.delete(table as never) }),
};

export const ELEMENT: WritableKind = {
  resource: {
    ...FIREWALL,
    type: "element",
    fields: tableOf({
      family: { parse: tableFamily },
      table: { parse: string },
      set: { parse: string },
      elements: { parse: listOf(unchecked) },
    }),
  },
  examples: {
    add: "inet router banned 192.0.2.9 198.51.100.0/24",
    replace: "inet router banned 192.0.2.9",
    delete: "inet router banned 192.0.2.9",
    flush: "inet router banned",
  },
  prepare(reader, verb) {
    takeInOrder(reader, "family", "table", "set");
    if (verb === "flush" || reader.values.family === undefined) return;
    if (reader.next === undefined) throw new UsageError("give a family, a table, a set and at least one element");
    const elements: unknown[] = reader.values.elements = [];
    while (reader.next !== undefined) elements.push(reader.takeGuess());
  },
  filters: ["family", "table", "set"],
  methods({ firewall }): Methods {
    const calling = (method: "add" | "replace" | "delete") => ({ elements = [], ...set }: Values) =>
      firewall.elements[method](set as never, elements as never);
    return {
      list: (set) => ({ toArray: () => Promise.resolve([set]) }),
      add: calling("add"),
      replace: calling("replace"),
      delete: calling("delete"),
      deleteMany: ([set]) => calling("replace")(set!),
    };
  },
};

const TUPLE_ROWS = tableOf({
  from: { parse: string, aliases: ["src"] },
  to: { parse: string, aliases: ["dst"] },
  sourcePort: { parse: u16, aliases: ["sport"] },
  destinationPort: { parse: u16, aliases: ["dport"] },
}).rows;
const FLOW_FILTERS = ["family", "ipProtocol", "original", "reply", "mark", "zone"];

export const FLOW: WritableKind = {
  resource: FLOWS as never,
  examples: { flush: "ipProtocol udp from 10.1.0.0/24 reply.to 203.0.113.2" },
  idioms: {
    proto: (reader, flow) => reader.set(flow, "ipProtocol", reader.takeGuess()),
    mark: (reader, flow) => reader.set(flow, "mark", reader.takeValue("mark", { parse: u32 })),
  },
  prepare(reader) {
    const tuple = (path: string) => ({ rows: TUPLE_ROWS, path, target: () => objectAt(reader.values, path) });
    reader.scopes.push(tuple("original"), { ...tuple("reply"), needsPath: true });
  },
  filters: FLOW_FILTERS,
};
