// The names that `ip` has for tables, protocols and scopes.

import { Invalid, type Numbering, numbering, type Open, type Parse } from "../../base/input.ts";
import { iproute2File, namesInFiles } from "../common/name-files.ts";

export type { Open };

/** A routing table's id, or its name, built in or from `rt_tables`. Results always give the id. */
export type Table = number | Open<"main" | "local" | "default">;

const PROTOCOL_NUMBERS = {
  unspec: 0,
  redirect: 1,
  kernel: 2,
  boot: 3,
  static: 4,
  gated: 8,
  ra: 9,
  mrt: 10,
  zebra: 11,
  bird: 12,
  dnrouted: 13,
  xorp: 14,
  ntk: 15,
  dhcp: 16,
  mrouted: 17,
  keepalived: 18,
  babel: 42,
  openr: 99,
  bgp: 186,
  isis: 187,
  ospf: 188,
  rip: 189,
  eigrp: 192,
};

/** Who made a route, a rule, a nexthop or a neighbour. */
export type Protocol = number | Open<keyof typeof PROTOCOL_NUMBERS>;

/** How far away an address or a destination is. */
export type Scope = number | Open<"global" | "site" | "link" | "host" | "nowhere">;

/** Ports or users, both ends included. */
export interface NumberRange {
  readonly start: number;
  readonly end: number;
}

/** An object that keeps the settings for which there is no field. */
export interface WithRaw {
  /** In the terms of the kernel's spec. `add` sends it back. */
  raw?: Record<string, unknown>;
}

export const tunnelId: Parse<bigint> = (value) => {
  const id = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof id === "bigint" && id === BigInt.asUintN(64, id)) return id;
  throw new Invalid("must be an integer from 0 to 2^64-1, and a bigint above 2^53-1");
};

export const MAIN_TABLE = 254;
export const LOCAL_TABLE = 255;

const namesIn = (file: string) => namesInFiles(iproute2File(file));

export const TABLES: Numbering<string> = numbering(
  { default: 253, main: MAIN_TABLE, local: LOCAL_TABLE },
  0xffffffff,
  namesIn("rt_tables"),
);
export const PROTOCOLS: Numbering<string> = numbering(PROTOCOL_NUMBERS, 0xff, namesIn("rt_protos"));
export const SCOPES: Numbering<string> = numbering(
  {
    global: 0,
    universe: 0,
    site: 200,
    link: 253,
    host: 254,
    nowhere: 255,
  },
  0xff,
  namesIn("rt_scopes"),
);
export const REALMS: Numbering<string> = numbering({}, 0xffff, namesIn("rt_realms"));
