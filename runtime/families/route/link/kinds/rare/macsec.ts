// The options of a MACsec link. Its secure associations are not among them, as the kernel never gives their keys.

import { integer, oneOf, type Open, refuse, string, u32 } from "../../../../../base/input.ts";
import { FieldTable } from "../../../../../model/field-table.ts";
import {
  alias,
  converted,
  type Field,
  fixed,
  hex64,
  named,
  plain,
  rest,
  since,
  toggle,
  type Values,
  type Wire,
} from "../../../../../model/field.ts";
import type { LinkKindDefinition, Untyped } from "../definition.ts";

/** A MACsec link. The options from `sci` on cannot be changed. */
export interface MacsecOptions extends Untyped {
  /** False if left out: frames are then signed, and anyone can read them. */
  encrypt: boolean;
  /** With false, frames leave as they are. */
  protect: boolean;
  validation: number | Open<"disabled" | "check" | "strict">;
  /** How far out of order a frame may be. It needs `replayProtect`. */
  replayWindow?: number;
  replayProtect: boolean;
  /** The number of the secure association to send with. */
  encodingSa: number;
  sendSci: boolean;
  endStation: boolean;
  singleCopyBroadcast: boolean;
  offload?: number | Open<"off" | "phy" | "mac">;
  /** The secure channel's id as 16 hex digits: a MAC address, then `port`. */
  sci: string;
  port: number;
  cipher: Open<keyof typeof CIPHERS>;
  icvLength: number;
}

/** The first has the id that Linux gave it before the standard did, and that it still lists. */
const CIPHERS = {
  "gcm-aes-128": 0x0080020001000001n,
  "gcm-aes-256": 0x0080c20001000002n,
  "gcm-aes-xpn-128": 0x0080c20001000003n,
  "gcm-aes-xpn-256": 0x0080c20001000004n,
} as const;
/** The kernel lets a link have several of these, and a message only one. */
const TAG_BITS = ["sendSci", "endStation", "singleCopyBroadcast"];

function cipher(): Field {
  const names = Object.keys(CIPHERS) as (keyof typeof CIPHERS)[];
  // A cipher that is newer than this table is listed by its id.
  const byId = hex64("cipherSuite");
  return converted(
    "cipherSuite",
    (value) => /^\d/.test(string(value)) ? byId.parse!(value) : oneOf(names)(value),
    (name) => CIPHERS[name as keyof typeof CIPHERS] ?? BigInt(`0x${name}`),
    (id: bigint, wire) => names.find((name) => CIPHERS[name] === id) ?? byId.fromWire!(id as never, wire),
  );
}

const fields = new FieldTable<MacsecOptions, Values>(() => ({
  encrypt: toggle("encrypt"),
  protect: toggle("protect"),
  validation: alias(named("validation", { disabled: 0, check: 1, strict: 2 }), "validate"),
  replayWindow: plain("window", u32, "window"),
  replayProtect: {
    ...toggle("replayProtect", "replay"),
    write(isOn: boolean, wire) {
      wire.replayProtect = Number(isOn);
      if (isOn) wire.window ??= 0;
    },
  },
  encodingSa: plain("encodingSa", integer(0, 3), "encodingsa"),
  sendSci: toggle("incSci", "send_sci"),
  endStation: toggle("es", "end_station"),
  singleCopyBroadcast: toggle("scb", "scb"),
  offload: since("6.3", named("offload", { off: 0, phy: 1, mac: 2 }), "off"),
  sci: fixed(hex64("sci")),
  port: fixed({
    ...plain("port", integer(0, 0xffff)),
    read: ({ sci }: { sci?: bigint }) => sci === undefined ? undefined : Number(sci & 0xffffn),
  }),
  cipher: fixed(cipher()),
  icvLength: fixed(plain("icvLen", integer(8, 16), "icvlen")),
  raw: rest(),
}));

export const macsec: LinkKindDefinition<MacsecOptions> = {
  fields,
  parent: "required",
  clash: "a MACsec link on that parent has the same sci",
  check(options, given = options) {
    const { sci, port } = given;
    if (sci && port !== undefined && parseInt((sci as string).slice(12), 16) !== port) {
      refuse("port", "must be the last four digits of sci, or be left out");
    }
    if (given.replayWindow !== undefined && !options.replayProtect) refuse("replayWindow", "needs replayProtect");
  },
  isSetAfterwards: (key) => key === "endStation" || key === "singleCopyBroadcast",
  plan(changes, current) {
    const groups = Map.groupBy(Object.entries(changes), ([key]) => TAG_BITS.indexOf(key));
    return [...groups.values()].map((entries): Wire => fields.write(Object.fromEntries(entries), current));
  },
};
