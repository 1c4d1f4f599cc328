// The actions that translate addresses and ports.

import { anyObject, boolean, Invalid, objectOf, refuse, string, unchecked, within } from "../../../base/input.ts";
import { familyOfText, type IpFamily } from "../../../model/addresses.ts";
import { layoutOf } from "../set/definition.ts";
import { paddedSize } from "../set/elements.ts";
import { type DataType, TYPES } from "../values/data-types.ts";
import { formatSpan, parseSpan, type Span } from "../values/spans.ts";
import { type Attributes, defined } from "../wire/plain.ts";
import { FAMILY_NUMBERS } from "../wire/messages.ts";
import type { Cursor } from "./cursor.ts";
import { type Program, registerAt } from "./program.ts";

export const NAT_KINDS = ["snat", "dnat", "masquerade", "redirect"] as const;
/** The kernel sets these two by itself, from the registers that are given. */
export const IMPLIED_NAT_FLAGS = 1 | 2;
const HAS_PORTS = 2;
export const FLAGS = { random: 4, persistent: 8, fullyRandom: 16 };
const EXPRESSIONS = { snat: "nat", dnat: "nat", masquerade: "masq", redirect: "redir" };

type Kind = typeof NAT_KINDS[number];

interface Target {
  readonly family?: IpFamily | undefined;
  readonly addresses?: Span | undefined;
  readonly ports?: Span | undefined;
}

/** As in `10.0.0.5`, `10.0.0.5-10.0.0.9:80-89`, `[2001:db8::5]:80` and `:80`. */
function parseTarget(value: unknown): Target {
  const text = string(value);
  const [, given = text, ports] = /^(\[.*\]|[^:]*):([^:\]]+)$/.exec(text) ?? [];
  const address = given.replace(/[[\]]/g, "");
  if (address === "" && ports === undefined) throw new Invalid("must be an address, with or without a port");
  const family = address === "" ? undefined : familyOfText(address);
  return {
    family,
    addresses: family && parseSpan(TYPES[family], address),
    ports: ports === undefined ? undefined : parseSpan(TYPES.port, ports),
  };
}

function formatTarget(addresses: Span | undefined, ports: Span | undefined): string {
  const type = addresses?.[0].length === 32 ? TYPES.ipv6 : TYPES.ipv4;
  const address = addresses ? formatSpan(type, addresses) as string : "";
  if (!ports) return address;
  return `${type === TYPES.ipv6 ? `[${address}]` : address}:${formatSpan(TYPES.port, ports)}`;
}

function typesOfTarget(sample: unknown): DataType[] {
  const address = TYPES[familyOfText([sample].flat().find((part) => typeof part === "string") ?? "")];
  return Array.isArray(sample) ? [address, TYPES.port] : [address];
}

/** Gives the family, and the registers of the address and the port. */
function loadMap(program: Program, given: unknown): [IpFamily, Attributes] {
  const { map } = objectOf({ map: anyObject }, ["map"])(given);
  const { set, layout: { value } } = within("map", (lookup) => program.loadLookup(lookup, typesOfTarget), map);
  const [address, port, ...more] = value === "verdict" ? [] : value!;
  if (!address?.family || (port && port !== TYPES.port) || more.length > 0) {
    refuse("map", "must have as values an address, or an address and a port");
  }
  if (port && !program.known.has("ports")) program.known.checkFor("ports");
  program.emit("lookup", { set, sreg: 1, dreg: 1 });
  const register = port && registerAt(paddedSize(address) / 4);
  return [address.family, { regAddrMin: 1, regAddrMax: 1, regProtoMin: register, regProtoMax: register }];
}

function loadTarget(program: Program, { addresses, ports }: Target): Attributes {
  if (ports) program.need("ports");
  let next = 1;
  const load = (span: Span | undefined) => {
    if (!span) return [];
    const first = next;
    for (const end of new Set(span)) program.constant(end, next++);
    return [first, next - 1];
  };
  const [[regAddrMin, regAddrMax], [regProtoMin, regProtoMax]] = [load(addresses), load(ports)];
  return { regAddrMin, regAddrMax, regProtoMin, regProtoMax };
}

export function compileNat(program: Program, kind: Kind, action: unknown): void {
  const given = objectOf({ [kind]: unchecked, random: boolean, persistent: boolean, fullyRandom: boolean })(
    action,
  ) as Attributes;
  const options = Object.entries(FLAGS).reduce((flags, [name, bit]) => given[name] ? flags | bit : flags, 0);
  within(kind, (value) => {
    let family: IpFamily | undefined;
    let registers: Attributes;
    if (EXPRESSIONS[kind] !== "nat") {
      registers = loadTarget(program, { ports: value === true ? undefined : parseSpan(TYPES.port, value) });
    } else if (typeof value === "object") [family, registers] = loadMap(program, value);
    else {
      const target = parseTarget(value);
      [family, registers] = [target.family, loadTarget(program, target)];
    }
    const { known, scope } = program;
    if (family && !known.allows(family)) throw known.mixing(family);
    const flags = options | (registers.regProtoMin ? HAS_PORTS : 0);
    const own = EXPRESSIONS[kind] === "nat" &&
      {
        type: kind === "snat" ? 0 : 1,
        family: FAMILY_NUMBERS[family ? family === "ipv4" ? "ip" : "ip6" : scope.family],
      };
    program.emit(EXPRESSIONS[kind], defined({ ...own, ...registers, flags }));
  }, given[kind]);
}

export function decodeNat(cursor: Cursor): unknown {
  const start = cursor.at;
  const map = cursor.takeMap(1, (set) => layoutOf({ ...set, keyType: 0 }).value);
  if (!map) cursor.at = start;
  const constants: string[] = [];
  for (let constant; (constant = cursor.takeConstant(constants.length + 1));) constants.push(constant);
  const [nat, masquerade] = [cursor.take("nat"), cursor.take("masq")];
  const data = nat ?? masquerade ?? cursor.take("redir");
  if (!data) return undefined;
  const spanIn = (least?: number, most = least): Span | undefined =>
    least && constants[least - 1] && constants[most! - 1] ? [constants[least - 1]!, constants[most! - 1]!] : undefined;
  const ports = spanIn(data.regProtoMin, data.regProtoMax);
  const options = Object.fromEntries(
    Object.entries(FLAGS).filter(([, bit]) => data.flags & bit).map(([name]) => [name, true]),
  );
  if (nat) {
    const target = map ? { map } : formatTarget(spanIn(nat.regAddrMin, nat.regAddrMax), ports);
    return { [nat.type === 0 ? "snat" : "dnat"]: target, ...options };
  }
  const kind = masquerade ? "masquerade" : "redirect";
  if (!ports && Object.keys(options).length === 0) return kind;
  return { [kind]: ports ? formatSpan(TYPES.port, ports) : true, ...options };
}
