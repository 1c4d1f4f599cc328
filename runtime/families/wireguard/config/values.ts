// What reading and writing a configuration file agree on. No refusal shows a value, which could be a misplaced key.

import { integer, Invalid, listOf, objectOf, type Parse, string } from "../../../base/input.ts";
import type { WgQuickConfig } from "../types.ts";

export interface WgQuickKey {
  readonly name: string;
  readonly field: keyof WgQuickConfig;
  /** A list's items are separated by commas. A command takes a whole line, and a `#` in it is left to the shell. */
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

export function decimal(text: string): number {
  return integer(0, 0xffff)(/^\d+$/.test(text) ? Number(text) : NaN);
}

/** Seconds, or zero for off. */
export function keepalive(text: string): number {
  return text.toLowerCase() === "off" ? 0 : decimal(text);
}

export function fwmark(text: string): number | null {
  if (text.toLowerCase() === "off") return null;
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) <= 0xffffffff) return Number(text) || null;
  throw new Invalid("must be off or a number of 32 bits, in decimal or after 0x");
}

/** Accepts only text that would read back the same from one line of a file. */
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

const parserOf = ({ kind }: WgQuickKey) => kind === "single" ? wgQuickText(kind) : listOf(wgQuickText(kind));

export const wgQuickConfig: Parse<WgQuickConfig> = objectOf(
  Object.fromEntries(WG_QUICK_KEYS.map((key) => [key.field, parserOf(key)])),
) as Parse<WgQuickConfig>;
