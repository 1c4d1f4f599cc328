// What reading and writing a configuration file agree on. No refusal shows a value, which could be a misplaced key.

import { scannedHasBitsAfter } from "../../../codec/ip.ts";
import { addressWithLength, formatPrefix, networkOf } from "../../../model/addresses.ts";
import { Invalid, type Parse, string } from "../../../base/input.ts";
import type { WgQuickConfig } from "../types.ts";

export interface WgQuickKey {
  readonly name: string;
  readonly field: keyof WgQuickConfig;
  /** A list has commas. A command has a line to itself, and a `#` in it is the shell's. */
  readonly kind: "list" | "single" | "command";
}

export const WG_QUICK_KEYS: readonly WgQuickKey[] = [
  { name: "Address", field: "address", kind: "list" },
  { name: "DNS", field: "dns", kind: "list" },
  { name: "MTU", field: "mtu", kind: "single" },
  { name: "Table", field: "table", kind: "single" },
  { name: "PreUp", field: "preUp", kind: "command" },
  { name: "PostUp", field: "postUp", kind: "command" },
  { name: "PreDown", field: "preDown", kind: "command" },
  { name: "PostDown", field: "postDown", kind: "command" },
  { name: "SaveConfig", field: "saveConfig", kind: "single" },
];

/** Text that reads back the same from one line of a file. */
export function wgQuickText(kind: WgQuickKey["kind"]): Parse<string> {
  return (value) => {
    const text = string(value);
    if (/(?!\t)[\p{Cc}\u2028\u2029]/u.test(text)) throw new Invalid("cannot hold a line break or control character");
    if (/[\p{Cs}\ufffd]/u.test(text)) throw new Invalid("must be valid UTF-8");
    if (kind !== "command" && text.includes("#")) throw new Invalid("cannot hold a #");
    if (kind === "list" && /[,\s]/.test(text.trim())) throw new Invalid("must be one item, with no comma or space");
    if (text.trim() === "") throw new Invalid("cannot be empty");
    return text.trim();
  };
}

/** Gives the network, as the kernel keeps it. */
export const allowedNetwork: Parse<string> = (value) => {
  try {
    const parsed = addressWithLength(value);
    return formatPrefix(scannedHasBitsAfter(parsed.length) ? networkOf(parsed) : parsed);
  } catch (error) {
    throw error instanceof Invalid ? new Invalid("must be an IP prefix, such as 10.0.0.0/24 or fd00::/64") : error;
  }
};
